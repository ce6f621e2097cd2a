/**
 * Checks a release as the player gets it. Each zip that has been packed is opened again, its installer is followed if
 * it has one, and the archives that its plugins would load are opened in turn. The zips of one project are checked
 * together, since a patch in one may rely on the scripts in another.
 */
import { basename, dirname, join, sep } from 'node:path';
import { visit } from 'jsonc-parser';
import { filesIn } from '../../data/archives/archive';
import { openArchive } from '../../data/archives/open-archive';
import { decodeFile, type FileTree } from '../../data/file-tree';
import { baseName, hasExtension } from '../../data/paths';
import { checkSources, openInstaller } from '../../fomod/check';
import { copiesOf } from '../../fomod/model';
import { Sources } from '../../fomod/sources';
import { openFiles } from '../../host/files';
import type { PexFile } from '../../pex/model';
import { readPex } from '../../pex/reader';
import { formatOfHeader } from '../../plugin/header';
import { Plugin, type PluginRecord } from '../../plugin/plugin';
import { originOf } from '../../plugin/text/seal';
import { QUEST } from '../../plugin/types/quests';
import { CompiledScripts, scriptsNamedIn } from '../../project/compiled-scripts';
import { DATA_SUBFOLDER } from '../../project/layout';
import type { Plan } from '../../project/plan';
import { pluginNameOf } from '../../project/plugins/plugin-files';
import { isScriptName, scriptNamer } from '../../project/script-names';
import { sameName } from '../../text/caseless';
import {
  counted,
  type Diagnostic,
  fileDiagnostic,
  InputError,
  isError,
  type Severity,
  unlessFaulty,
} from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import type { PackedFile, ReleaseListener, Shipped } from './packer';
import { BINARY_PLUGIN, CONSOLE_ARCHIVE, staleTwins, stemOf } from './unshipped';

export interface PackedZip {
  readonly file: PackedFile;
  readonly shipped: readonly Shipped[];
}

/** A file in a zip, or in an archive in one. */
interface Entry {
  /** Its path in the player's Data, once that is known. */
  readonly name: string;
  /** What messages call it: the file that it was packed from, or its place in an archive. */
  readonly place: string;
  /** Where a zip's own entry is on the disk. An archive is opened there, since from the zip it would have to be held whole. */
  readonly path?: string;
  readonly archive?: string;
  read(): Uint8Array;
}

/** A script that something in the release names. */
interface Need {
  readonly script: string;
  readonly by: Entry;
  /** It cannot be one of the game's, so its absence is a fault even if the game's scripts are not at hand. */
  readonly isOwn: boolean;
}

const GAME_ARCHIVE = /\.(?:bsa|ba2)$/i;
const INSTALLER = /(?:^|\/)fomod\/moduleconfig\.xml$/i;
const MENU_FILE = /^mcm\/config\/[^/]+\/(?:config|keybinds)\.json$/i;
const MOST_NAMED = 5;
/** Enough of a plugin to tell its game. */
const HEAD_LENGTH = 4096;

/** Reports what is found, and returns false if any of it is an error. */
export function passesChecks(zips: readonly PackedZip[], plan: Plan, listener: ReleaseListener): boolean {
  const findings = new ReleaseChecker(plan).check(zips);
  for (const finding of findings) listener.diagnostic(finding);
  const errors = findings.filter(isError).length;
  const message = `the release has ${counted(errors, 'error')}, so this zip is not written`;
  for (const { file } of errors > 0 ? zips : [])
    listener.diagnostic(fileDiagnostic('error', 'release-incomplete', message, file.path));
  return errors === 0;
}

class ReleaseChecker {
  private readonly plan: Plan;
  private readonly files: FileTree = openFiles();
  private readonly findings: Diagnostic[] = [];
  /** The source of each script that the build compiles, by its lower-case name. */
  private readonly sources: ReadonlyMap<string, string>;
  private hasInstaller = false;

  constructor(plan: Plan) {
    this.plan = plan;
    const nameOf = scriptNamer(plan.settings.imports);
    this.sources = new Map(plan.scripts.map((path) => [nameOf(path).toLowerCase(), path]));
  }

  check(zips: readonly PackedZip[]): Diagnostic[] {
    const loose = zips.flatMap((zip) => this.installed(zip));
    const plugins = loose.filter(({ name }) => BINARY_PLUGIN.test(name) && !name.includes('/'));
    const archives = loose.filter((entry) => GAME_ARCHIVE.test(entry.name) && this.isLoaded(entry, plugins, loose));
    const data = [
      ...loose,
      ...distinct(archives).flatMap((archive) => this.attempt(() => this.entriesOf(archive)) ?? []),
    ];
    const names = new Set(data.map(({ name }) => name.toLowerCase()));
    const needs = [
      ...this.checkScripts(distinct(data.filter(({ name }) => hasExtension(name, '.pex')))),
      ...distinct(plugins).flatMap((plugin) => this.attempt(() => this.checkPlugin(plugin, names)) ?? []),
      ...data.filter(({ name }) => MENU_FILE.test(name)).flatMap((menu) => this.attempt(() => needsOfMenu(menu)) ?? []),
    ];
    this.checkNeeds(needs.filter(({ script }) => !names.has(pexName(script))));
    return this.findings;
  }

  /** Each file that a zip can put into Data, by its path there. */
  private installed({ file, shipped }: PackedZip): Entry[] {
    const origins = new Map(shipped.map(({ name, path }) => [name.toLowerCase(), path]));
    const entries = filesIn(openArchive(this.files.open(file.readAt))).map(({ name, file: packed }): Entry => {
      const path = origins.get(name.toLowerCase()) as string;
      // An archive that is still being prepared has only a scratch name.
      const place = basename(path).startsWith('.') ? join(file.path, name) : path;
      return { name, place, path, read: () => packed.read() };
    });
    const [installer] = entries
      .filter(({ name }) => INSTALLER.test(name))
      .sort((a, b) => a.name.length - b.name.length);
    if (installer) return this.attempt(() => this.followInstaller(installer, entries)) ?? [];

    for (const { stale, current, isCertain } of staleTwins(shipped, this.files))
      this.report(
        isCertain ? 'error' : 'warning',
        'release-stale',
        `${stale.name} is a twin of ${current.name}: with both, a player would get everything twice`,
        stale.path,
      );
    // Mod managers look for Data inside whatever folders it is wrapped in.
    const depthOf = ({ name }: Entry): number => {
      const parts = name.split('/');
      return BINARY_PLUGIN.test(name)
        ? parts.length - 1
        : parts.slice(0, -1).findIndex((part) => DATA_SUBFOLDER.test(part));
    };
    const leastOf = (some: readonly Entry[]): number =>
      some.map(depthOf).reduce((least, depth) => (depth >= 0 && depth < least ? depth : least), Infinity);
    const depth = [leastOf(entries.filter(({ name }) => BINARY_PLUGIN.test(name))), leastOf(entries), 0].find(
      Number.isFinite,
    );
    return entries.map((entry) => ({ ...entry, name: entry.name.split('/').slice(depth).join('/') }));
  }

  /** A fault of form leaves the release whole for those whose mod manager lets it pass, so it is only a warning here. */
  private followInstaller(config: Entry, entries: readonly Entry[]): Entry[] {
    this.hasInstaller = true;
    const prefix = config.name.slice(0, -'fomod/moduleconfig.xml'.length).toLowerCase();
    const inside = entries.filter(({ name }) => name.toLowerCase().startsWith(prefix));
    const byName = new Map(inside.map((entry) => [entry.name.slice(prefix.length), entry]));
    const sources = new Sources(byName.keys());
    const opened = openInstaller(decodeFile(config.place, config.read(), this.plan.settings.codePage).source);
    const namesIn = (folder: string): string[] => sources.under(folder).map(baseName);
    this.findings.push(
      ...opened.findings.map((finding): Diagnostic => ({ ...finding, severity: 'warning' })),
      ...checkSources(opened, sources, namesIn),
    );
    return copiesOf(opened.installer)
      .filter(({ source }) => source !== '')
      .flatMap((copy) => sources.expand(copy))
      .map(({ source, destination }) => ({ ...(byName.get(source) as Entry), name: destination }));
  }

  private isLoaded(archive: Entry, plugins: readonly Entry[], loose: readonly Entry[]): boolean {
    const name = archive.name.toLowerCase();
    const loads = (stem: string): boolean =>
      name.endsWith('.ba2') ? name.startsWith(stem) : name === `${stem}.bsa` || name === `${stem} - textures.bsa`;
    const listsIt = (ini: Entry): boolean =>
      /^[^/]*\.ini$/i.test(ini.name) &&
      decodeFile(ini.place, ini.read(), undefined).source.text.toLowerCase().includes(name);
    if (name.includes('/') || CONSOLE_ARCHIVE.test(name)) return false;
    // With no plugin at all, it is meant for one that the player has already.
    if (
      plugins.length === 0 ||
      plugins.some((plugin) => loads(stemOf(plugin.name).toLowerCase())) ||
      loose.some(listsIt)
    )
      return true;
    this.report(
      'warning',
      'archive-not-loaded',
      'no plugin of the release has the name that would load this archive',
      archive.place,
    );
    return false;
  }

  private entriesOf({ place, path, name: archive }: Entry): Entry[] {
    const opened = openArchive({ ...this.files.open(path as string), path: place });
    return filesIn(opened).map(({ name, file }) => ({
      name,
      place: place + sep + name.replaceAll('/', sep),
      archive,
      read: () => file.read(),
    }));
  }

  /** Every `.pex` must be whole, for this game, no test, and what the build made of its source. */
  private checkScripts(entries: readonly Entry[]): Need[] {
    const { game } = this.plan;
    const needs: Need[] = [];
    const [current, stale] = [new Set<string>(), [] as { key: string; entry: Entry }[]];
    for (const entry of entries) {
      const pex = this.attempt(() => readPex(entry.read(), entry.place));
      const [object] = pex?.objects ?? [];
      if (!pex || !object) continue;
      const key = object.name.toLowerCase();
      if (pex.gameNumber !== game.pex.gameNumber)
        this.report('error', 'release-other-game', `this script was not compiled for ${game.title}`, entry.place);
      else if (sameName(object.parent, 'SedgeTest'))
        this.report(
          'error',
          'release-stale',
          'this is a test, which cannot run in the game; delete the file',
          entry.place,
        );
      else if (this.differsFromBuild(key, pex)) stale.push({ key, entry });
      else current.add(key);
      // Only the mod's own scripts can be told here from the engine's classes and the types that are built in.
      const own = scriptsNamedIn(object).filter((name) => this.sources.has(name.toLowerCase()));
      needs.push(...own.map((script) => ({ script, by: entry, isOwn: true })));
      if (object.parent) needs.push({ script: object.parent, by: entry, isOwn: false });
    }
    // An old copy does no harm under a current one that is loose, or as an installer's option.
    const isHidden = ({ key, entry }: (typeof stale)[number]): boolean =>
      current.has(key) && (this.hasInstaller || entry.archive !== undefined);
    const groups = new Map<string, typeof stale>();
    for (const each of stale)
      entryOf(groups, `${isHidden(each)} ${each.entry.archive ?? each.entry.place}`, () => []).push(each);
    for (const [first, ...others] of groups.values()) {
      const { key, entry } = first as (typeof stale)[number];
      const more = others.length > 0 ? `, nor are ${others.length} more in its archive` : '';
      const advice = entry.archive ? 'pack the archive again, as --archive does' : 'replace this copy';
      const message = `this is not what the build made of ${basename(this.sources.get(key) as string)}${more}; ${advice}`;
      this.report(isHidden({ key, entry }) ? 'warning' : 'error', 'release-stale', message, entry.place);
    }
    return needs;
  }

  /** When a script was compiled does not count. */
  private differsFromBuild(key: string, { objects }: PexFile): boolean {
    const path = this.sources.has(key) ? this.outputOf(key) : undefined;
    const built = path && unlessFaulty(() => readPex(this.files.bytes(path), path));
    return Boolean(built) && JSON.stringify((built as PexFile).objects) !== JSON.stringify(objects);
  }

  private outputOf(key: string): string | undefined {
    return this.files.findFile(this.plan.settings.output, `${key.replaceAll(':', '/')}.pex`);
  }

  private checkPlugin(entry: Entry, names: ReadonlySet<string>): Need[] {
    const { files, plan } = this;
    const file = files.open(entry.path as string);
    if (!unlessFaulty(() => formatOfHeader(file.read(0, HEAD_LENGTH), file.path))) {
      const message = `this is not a plugin of ${plan.game.title}, so what it needs is not checked`;
      this.report('warning', 'plugin-other-game', message, entry.place);
      return [];
    }
    const plugin = new Plugin(file, entry.name, entry.place);
    const isFromText =
      files.findFile(dirname(file.path), `${basename(file.path)}.jsonc`) !== undefined &&
      originOf(entry.read()) === 'sedge';
    const lacks = (severity: Severity, what: string): void =>
      this.report(severity, 'release-missing-file', `the release lacks ${what}`, entry.place);
    for (const master of plugin.masters)
      if (!names.has(master.toLowerCase()) && plan.data.plugins.some((path) => sameName(pluginNameOf(path), master)))
        lacks('error', `${master}, which is this plugin's master`);
    const stem = stemOf(entry.name);
    if (!names.has(`seq/${stem.toLowerCase()}.seq`) && files.findFile(dirname(file.path), `Seq/${stem}.seq`))
      lacks(isFromText ? 'error' : 'warning', `Seq/${stem}.seq, without which this plugin's dialogue does not start`);
    if (plugin.isLocalized && ![...names].some((name) => name.startsWith(`strings/${stem.toLowerCase()}_`)))
      lacks('error', `Strings/${stem}_*.strings, which has all of this plugin's text`);
    return plugin.records.flatMap((record) =>
      scriptsOf(record).map((script) => {
        // The Creation Kit names a record's fragments after its id. The game's scripts for authors all start with "default".
        const isFragment =
          record.form.plugin === plugin.name &&
          Number.parseInt(/_[\da-f]{2}([\da-f]{6})$/i.exec(script)?.[1] ?? '', 16) === record.form.id;
        return { script, by: entry, isOwn: isFragment || (isFromText && !/^default/i.test(script)) };
      }),
    );
  }

  /** What the release lacks must be in the game or a library. */
  private checkNeeds(needs: readonly Need[]): void {
    if (needs.length === 0) return;
    const { library } = new CompiledScripts(this.plan, this.files);
    const hasGameScripts = library.source.has('form');
    const unknown = new Map<string, Need>();
    const seen = new Set<string>();
    for (const need of needs.toSorted((first, second) => Number(second.isOwn) - Number(first.isOwn))) {
      const { script, by, isOwn } = need;
      const key = script.toLowerCase();
      if (!isScriptName(key) || seen.size === seen.add(key).size) continue;
      const lack = `this needs the script ${script}`;
      if (this.sources.has(key) || this.outputOf(key))
        this.report(
          'error',
          'release-missing-script',
          `${lack}, which the mod has and the release does not install`,
          by.place,
        );
      else if (library.has(key)) continue;
      else if (isOwn || hasGameScripts)
        this.report(
          'error',
          'release-missing-script',
          `${lack}, which is not in the release, the game or a library; if it is another mod's or the game's, --import that`,
          by.place,
        );
      else unknown.set(key, need);
    }
    const [first] = unknown.values();
    if (!first) return;
    const list =
      Array.from(unknown.values(), ({ script }) => script)
        .slice(0, MOST_NAMED)
        .join(', ') + (unknown.size > MOST_NAMED ? ' and others' : '');
    const message = `the release lacks ${counted(unknown.size, 'script')} that may be the game's, which cannot be told until the game's scripts are imported: ${list}`;
    this.report('warning', 'release-missing-script', message, first.by.place);
  }

  private attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.findings.push({ ...error.diagnostic, severity: 'error' });
      return undefined;
    }
  }

  private report(severity: Severity, code: string, message: string, place: string): void {
    this.findings.push(fileDiagnostic(severity, code, message, place));
  }
}

/** An installer may put one file in several places. */
function distinct(entries: readonly Entry[]): Entry[] {
  return [...new Map(entries.toReversed().map((entry) => [entry.place, entry])).values()].reverse();
}

/** A script's path in Data, in lower case. */
export function pexName(script: string): string {
  return `scripts/${script.toLowerCase().replaceAll(':', '/')}.pex`;
}

function scriptsOf(record: PluginRecord): string[] {
  if (record.isDeleted) return [];
  const { scripts = [], fragments = [] } = record.values;
  const attached = [...scripts, ...(record.as(QUEST)?.aliases.flatMap((alias) => alias.scripts) ?? [])];
  return [
    ...attached.flatMap(({ name, isRemoved }) => (isRemoved ? [] : name)),
    ...fragments.map(({ script }) => script),
  ];
}

function needsOfMenu(menu: Entry): Need[] {
  const needs: Need[] = [];
  visit(decodeFile(menu.place, menu.read(), undefined).source.text, {
    onLiteralValue(script: unknown, _offset, _length, _line, _column, pathOf) {
      if (typeof script === 'string' && /^script(?:Name)?$/.test(String(pathOf().at(-1))))
        needs.push({ script, by: menu, isOwn: true });
    },
  });
  return needs;
}
