/**
 * A mod's plugins, with the masters that are at hand. A master is looked for among the mod's own plugins, then its
 * imports, then in the game's Data. One that is absent or cannot be read is no fault: its forms are taken on trust.
 */
import { dirname } from 'node:path';
import type { ScriptCatalog } from '../../plugin/declarations';
import type { PluginSize } from '../../plugin/form-ids';
import { LoadOrder, type MasterSource } from '../../plugin/load-order';
import { sizeByName } from '../../plugin/load-rules';
import { Plugin, type PluginSurroundings } from '../../plugin/plugin';
import { type MadePlugin, makePlugin } from '../../plugin/text/make-plugin';
import { sameName } from '../../text/caseless';
import { type Diagnostic, fileDiagnostic, InputError } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source-file';
import type { Mod } from '../mod';
import { MasterFiles } from './master-files';
import { lockOfText, openPluginFile, PLUGIN_TEXT, partsOfText, pluginNameOf } from './plugin-files';
import { ModScriptCatalog } from './script-catalog';

type ReadPlugin = MadePlugin | { readonly plugin: Plugin };

export interface ModPlugins {
  /** The plugins that could be read or made, and the masters at hand. */
  readonly loadOrder: LoadOrder;
  /** Why each of the mod's other plugins could not. */
  readonly faults: readonly Diagnostic[];
  /** Of each master that was found and is left out. */
  readonly warnings: readonly Diagnostic[];
  /** By the file that each comes from, with those that the load order leaves out. */
  readonly byFile: ReadonlyMap<string, ReadPlugin>;
  readonly catalog: ScriptCatalog;
}

/** A plugin that has a text file is made from it, in memory. Writes nothing, and throws for no fault of a plugin. */
export function readModPlugins(mod: Mod): ModPlugins {
  const reader = new PluginReader(mod);
  const byFile = new Map<string, ReadPlugin>();
  const faults: Diagnostic[] = [];
  for (const path of mod.data.plugins) {
    const result = reader.read(path);
    if (Array.isArray(result)) faults.push(...result);
    else byFile.set(path, result);
  }
  const own = Array.from(byFile.values(), ({ plugin }) => plugin);
  const loadOrder = new LoadOrder(withoutTwins(own), reader.mastersOf(own));
  return { loadOrder, faults, warnings: reader.warnings, byFile, catalog: reader.catalog };
}

/** Reads each plugin once, be it the mod's or a master, and be it asked for by its path or by another plugin. */
export class PluginReader implements MasterSource {
  readonly catalog: ScriptCatalog;
  readonly warnings: Diagnostic[] = [];
  private readonly mod: Mod;
  private readonly masterFiles: MasterFiles;
  private readonly byPath = new Map<string, ReadPlugin | Diagnostic[]>();
  private readonly leftOut = new Set<string>();

  constructor(mod: Mod) {
    this.mod = mod;
    this.catalog = new ModScriptCatalog(mod);
    this.masterFiles = new MasterFiles(mod.files, mod.plan.game, mod.data.masterFolders);
  }

  get official(): Plugin[] {
    return this.masterFiles.officialNames().flatMap((name) => this.find(name) ?? []);
  }

  find(name: string): Plugin | undefined {
    const { data, plan } = this.mod;
    const own = data.plugins.find((path) => sameName(pluginNameOf(path), name));
    const path = own ?? (/\.es[pml]$/i.test(name) ? this.masterFiles.pathOf(name) : undefined);
    if (!path) return undefined;
    const result = this.read(path);
    const plugin = Array.isArray(result) ? undefined : result.plugin;
    if (own || plugin?.game === plan.game.id) return plugin;
    const cause = Array.isArray(result) ? result[0]?.message : `it is not for ${plan.game.title}`;
    if (cause && this.leftOut.size < this.leftOut.add(path).size) {
      const message = `this master is not loaded, so its forms are taken on trust: ${cause}`;
      this.warnings.push(fileDiagnostic('warning', 'master-not-loaded', message, path));
    }
    return undefined;
  }

  sizeOf(name: string): PluginSize | undefined {
    return this.find(name)?.size ?? sizeByName(name, this.mod.plan.game.id);
  }

  /** What the game always loads, then all that these plugins need, however indirectly. */
  mastersOf(plugins: readonly Plugin[]): Plugin[] {
    const found = new Set([...this.official, ...plugins]);
    for (const { masters } of found)
      for (const master of masters.flatMap((name) => this.find(name) ?? [])) found.add(master);
    return [...found].filter((plugin) => !plugins.includes(plugin));
  }

  /** The plugin, or why there is none. */
  read(path: string): ReadPlugin | Diagnostic[] {
    const known = this.byPath.get(path);
    if (known) return known;
    // Two texts may name each other. Each then finds the other absent while it is being made.
    this.byPath.set(path, []);
    try {
      this.byPath.set(path, PLUGIN_TEXT.test(path) ? makeFromText(path, this.mod, this) : this.open(path));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.byPath.set(path, [error.diagnostic]);
    }
    return this.read(path);
  }

  private open(path: string): ReadPlugin {
    const { files, data, plan } = this.mod;
    const name = pluginNameOf(path);
    const isOwn = data.plugins.includes(path);
    const tables = new MasterFiles(files, plan.game, [...data.shippedFolders, dirname(path), ...data.masterFolders]);
    const surroundings: PluginSurroundings = {
      sizeOf: (master) => this.sizeOf(master),
      stringTable: (kind) => tables.stringTable(name, kind),
    };
    const open = (): Plugin => new Plugin(openPluginFile(path, files), name, path, surroundings);
    // An editor checks a mod at every change, and the index of a game's master is worth keeping meanwhile.
    const plugin = sameName(name, plan.game.install.master) ? files.cached(path, 'plugin', open) : open();
    if (isOwn) plugin.countEntries();
    return { plugin };
  }
}

function makeFromText(path: string, mod: Mod, reader: PluginReader): MadePlugin | Diagnostic[] {
  const texts = [path, ...partsOfText(path, mod.files)].map((file) => mod.text(file));
  const [source, ...parts] = texts.map((text) => text.source) as [SourceFile, ...SourceFile[]];
  const lockPath = lockOfText(path, mod.files);
  const lock = mod.files.kindOf(lockPath) ? mod.text(lockPath).source : undefined;
  const made = makePlugin(source, pluginNameOf(path), mod.plan.game, reader.catalog, { parts, lock, masters: reader });
  if (Array.isArray(made)) return made;
  const guesses = texts
    .filter(({ guessedEncoding }) => guessedEncoding)
    .map(({ source: file }) => {
      const at = file.text.search(/\P{ASCII}/u);
      const message = 'this file is not Unicode, so it was read as Windows-1252';
      return file.diagnostic('warning', 'guessed-encoding', message, at, at + 1, { hint: 'save it as UTF-8' });
    });
  return { ...made, warnings: [...made.warnings, ...guesses] };
}

/** Authors keep an `.esp` copy of their `.esm` or `.esl` to edit, which players never load. */
function withoutTwins(plugins: readonly Plugin[]): Plugin[] {
  const names = new Set(plugins.map(({ name }) => name.toLowerCase()));
  const masters = new Set(plugins.flatMap(({ masters }) => masters.map((name) => name.toLowerCase())));
  return plugins.filter((plugin) => {
    const name = plugin.name.toLowerCase();
    const twins = name.endsWith('.esp') ? ['m', 'l'].map((letter) => name.slice(0, -1) + letter) : [];
    const isTwin = twins.some(
      (twin) => names.has(twin) && !plugin.masters.some((master) => master.toLowerCase() === twin),
    );
    return !isTwin || masters.has(name);
  });
}
