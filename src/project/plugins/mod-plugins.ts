import type { ScriptCatalog } from '../../plugin/declarations';
import { LoadOrder } from '../../plugin/load-order';
import { Plugin } from '../../plugin/plugin';
import { type MadePlugin, makePlugin } from '../../plugin/text/make-plugin';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import type { Mod } from '../mod';
import { PLUGIN_TEXT, pluginNameOf, readPluginBytes } from './plugin-files';
import { ModScriptCatalog } from './script-catalog';

export interface ModPlugins {
  /** The plugins that could be read or made. */
  readonly loadOrder: LoadOrder;
  /** Why each of the others could not. */
  readonly faults: readonly Diagnostic[];
  /** By the file that each comes from, with those that the load order leaves out. */
  readonly byFile: ReadonlyMap<string, MadePlugin | { readonly plugin: Plugin }>;
  readonly catalog: ScriptCatalog;
}

/** A plugin that has a text file is made from it, in memory. Writes nothing, and throws for no fault of a plugin. */
export function readModPlugins(mod: Mod): ModPlugins {
  const catalog = new ModScriptCatalog(mod);
  const byFile = new Map<string, MadePlugin | { plugin: Plugin }>();
  const faults: Diagnostic[] = [];
  for (const path of mod.data.plugins) {
    try {
      const result = PLUGIN_TEXT.test(path) ? makeFromText(path, mod, catalog) : readBinary(path, mod);
      if (Array.isArray(result)) faults.push(...result);
      else byFile.set(path, result);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.diagnostic);
    }
  }
  const plugins = Array.from(byFile.values(), ({ plugin }) => plugin);
  return { loadOrder: new LoadOrder(withoutTwins(plugins)), faults, byFile, catalog };
}

function readBinary(path: string, mod: Mod): { plugin: Plugin } {
  const plugin = new Plugin(readPluginBytes(path, mod.files), pluginNameOf(path), path);
  plugin.countEntries();
  return { plugin };
}

function makeFromText(path: string, mod: Mod, catalog: ScriptCatalog): MadePlugin | Diagnostic[] {
  const { source, guessedEncoding } = mod.text(path);
  const made = makePlugin(source, pluginNameOf(path), mod.plan.game, catalog);
  if (Array.isArray(made) || !guessedEncoding) return made;
  const at = source.text.search(/\P{ASCII}/u);
  const message = 'this file is not Unicode, so it was read as Windows-1252; save it as UTF-8';
  return {
    ...made,
    warnings: [...made.warnings, source.diagnostic('warning', 'guessed-encoding', message, at, at + 1)],
  };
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
