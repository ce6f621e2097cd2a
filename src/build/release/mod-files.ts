/** Decides which of a mod's files a release has, when no project file lists them. */
import { basename, dirname, join, relative, sep } from 'node:path';
import { filesNamedBy } from '../../check/installer-checker';
import type { FileTree } from '../../data/file-tree';
import { VISIBLE } from '../../data/listing';
import { hasExtension } from '../../data/paths';
import { walkFiles } from '../../data/walk-files';
import { copiesOf, type Installer, picturesOf } from '../../fomod/model';
import { INSTALLER_FOLDER, Sources } from '../../fomod/sources';
import { isWithin, pathInside } from '../../host/paths';
import type { Cache } from '../../project/build-cache';
import { DATA_SUBFOLDER } from '../../project/layout';
import type { Mod } from '../../project/mod';
import type { ModPlaces } from '../../project/mod-data';
import { pluginNameOf } from '../../project/plugins/plugin-files';
import { isTestsFolder } from '../../project/test-folders';
import { entryOf } from '../../text/maps';
import type { Shipped } from './packer';
import { BINARY_PLUGIN, CONSOLE_ARCHIVE, LEFTOVER, PLUGIN_SOURCE, stemOf } from './unshipped';

const DATA_FILE = /^(?!meta\.ini$).*\.(?:es[pml]|bsa|ba2|ini|modgroups)$/i;
/**
 * Sources are packed from the list of what was built, since copies of other people's lie among them. A menu's saved
 * settings are the author's own, and would replace each player's.
 */
const NOT_DATA = /\.(?:psc|pas|ppj|flg)$|^mcm\/settings\//i;
/** What Sedge itself reads or writes at the top of a mod. */
const OUR_OWN = /^(?:dist|coverage)(?:\/|$)|\.ppj$/i;

export class ModFiles {
  /** The folder that the release is named after, and whose `dist` it goes into. */
  readonly home: string;
  /** Backups that lay among the files, by their paths in the release. */
  private readonly leftovers = new Set<string>();
  private readonly mod: Mod;
  private readonly built: Cache['scripts'];
  private readonly files: FileTree;
  /** The sources and outputs of the tests. */
  private readonly tests = new Set<string>();

  /** `built` is from the build that has just ended, and `files` has been opened since. */
  constructor(mod: Mod, built: Cache['scripts'], files: FileTree) {
    const { plan, dataFolder } = mod;
    // A project file can be above the Data folder, or among the sources inside it.
    this.home = plan.folder.startsWith(dataFolder + sep) ? dataFolder : plan.folder;
    this.mod = mod;
    this.built = built;
    this.files = files;
    for (const script of plan.scripts) {
      const { isTest = false, outputs = {} } = built.get(script) ?? {};
      if (isTest || slashed(this.home, script).split('/').slice(0, -1).some(isTestsFolder))
        for (const path of [script, ...Object.keys(outputs)]) this.tests.add(path);
    }
  }

  /** What the games and their extenders read, by its path in Data. */
  dataFiles(): Shipped[] {
    const { files, mod } = this;
    const { dataFolder, data, plan } = mod;
    // Files whose names differ only in case are all kept here, for the packer to refuse.
    const found = new Map<string, Shipped[]>();
    const replace = (name: string, path: string): void => void found.set(name.toLowerCase(), [{ name, path }]);
    // A repository may keep its plugin and its art apart from its scripts. A plugin outside it may lie in the game's own Data.
    const { repository } = data.places as ModPlaces;
    const apart = data.plugins.map(dirname).filter((folder) => folder !== dataFolder && isWithin(repository, folder));
    for (const folder of new Set([dataFolder, ...apart])) {
      const above = new Set(found.keys());
      for (const file of this.readByGames(folder)) {
        const isPassedOver =
          above.has(file.name.toLowerCase()) || (folder !== dataFolder && BINARY_PLUGIN.test(file.name));
        if (!isPassedOver) entryOf(found, file.name.toLowerCase(), () => []).push(file);
      }
    }
    for (const source of data.plugins) {
      const [name, folder] = [pluginNameOf(source), dirname(source)];
      for (const written of LEFTOVER.test(name) ? [] : [name, `Seq/${stemOf(name)}.seq`]) {
        const path = files.findFile(folder, written);
        if (path) replace(slashed(folder, path), path);
      }
    }
    const scriptsFolder = files.list(dataFolder).find('scripts') ?? 'Scripts';
    for (const script of plan.scripts) {
      const source = { name: slashed(dataFolder, script), path: script };
      if (DATA_SUBFOLDER.test(source.name.split('/')[0] as string) && this.ships(source)) replace(source.name, script);
      for (const path of Object.keys(this.built.get(script)?.outputs ?? {}).filter((file) =>
        hasExtension(file, '.pex'),
      )) {
        const name = `${scriptsFolder}/${slashed(plan.settings.output, path)}`;
        if (this.tests.has(path)) found.delete(name.toLowerCase());
        else replace(name, path);
      }
    }
    return [...found.values()].flat();
  }

  /** The installer and all that it names, by their paths from `root`. `made` lie elsewhere, and come before what is there. */
  installerFiles(installer: Installer, root: string, made: readonly Shipped[]): Shipped[] {
    const copies = copiesOf(installer).filter(({ source }) => source !== '');
    const madeNames = new Set(made.map(({ name }) => name.toLowerCase()));
    const onDisk = filesNamedBy(installer, root, this.files).filter(({ name }) => !madeNames.has(name.toLowerCase()));
    const candidates = [...made, ...onDisk];
    const sources = new Sources(candidates.map(({ name }) => name));
    const keysOf = (names: readonly string[]): Set<string> => new Set(names.map((name) => name.toLowerCase()));
    const named = [...copies.map(({ source }) => source), ...picturesOf(installer).map(({ path }) => path)];
    const exact = keysOf(named.flatMap((written) => sources.file(written) ?? []));
    const inFolders = keysOf(copies.flatMap(({ source }) => sources.under(source)));
    const isWanted = (file: Shipped): boolean =>
      exact.has(file.name.toLowerCase()) ||
      (inFolders.has(file.name.toLowerCase()) &&
        !OUR_OWN.test(file.name) &&
        !/(?:^|\/)mcm\/settings\//i.test(file.name) &&
        this.ships(file));
    const folder = this.files.resolve(root, INSTALLER_FOLDER);
    const own = this.under(folder, basename(folder)).filter((file) => this.ships(file));
    return [...new Map([...own, ...candidates.filter(isWanted)].map((file) => [file.name, file])).values()];
  }

  /** The entries of `root` of which nothing is shipped, and then the backups that lay among what is. */
  leftOut(root: string, shipped: readonly Shipped[]): string[] {
    const topOf = (path: string): string => pathInside(root, path)?.split(sep)[0] ?? '';
    const tops = new Set(shipped.flatMap(({ name, path }) => [name, topOf(path)].map((each) => each.toLowerCase())));
    const isSilent = (name: string): boolean =>
      OUR_OWN.test(name) || PLUGIN_SOURCE.test(name) || /\.jsonc$/i.test(name);
    const unused = this.files
      .list(root)
      .matching(VISIBLE)
      .filter((name) => !tops.has(name.toLowerCase()) && !isSilent(name));
    return [...new Set([...unused.sort(), ...this.leftovers])];
  }

  private readByGames(folder: string): Shipped[] {
    const found = this.files
      .list(folder)
      .matching(VISIBLE)
      .flatMap((name) => {
        const path = join(folder, name);
        if (this.files.kindOf(path) === 'folder') return DATA_SUBFOLDER.test(name) ? this.under(path, name) : [];
        return DATA_FILE.test(name) && !CONSOLE_ARCHIVE.test(name) ? { name, path } : [];
      });
    return found.filter((file) => !NOT_DATA.test(file.name) && this.ships(file));
  }

  private under(folder: string, prefix: string): Shipped[] {
    return walkFiles(this.files, folder).map(({ name, path }) => ({ name: `${prefix}/${name}`, path }));
  }

  private ships({ name, path }: Shipped): boolean {
    const leftover = LEFTOVER.exec(name);
    if (leftover) this.leftovers.add(name.slice(0, leftover.index + leftover[0].length));
    return !leftover && !PLUGIN_SOURCE.test(name) && !this.tests.has(path);
  }
}

export function slashed(root: string, path: string): string {
  return relative(root, path).replaceAll(sep, '/');
}
