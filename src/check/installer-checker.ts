import { basename, dirname, join, relative, sep } from 'node:path';
import { ASSET_FOLDER } from '../data/data-folder';
import type { FileTree } from '../data/file-tree';
import { VISIBLE } from '../data/listing';
import { type FoundFile, walkFiles } from '../data/walk-files';
import { checkSources, lackingCopies, type OpenInstaller, openInstaller } from '../fomod/check';
import { type Copy, copiesOf, type Installer, picturesOf } from '../fomod/model';
import { INSTALLER_FILE, installerIn, Sources, sourcePath } from '../fomod/sources';
import { pathInside } from '../host/paths';
import { isBackup } from '../project/layout';
import type { Mod } from '../project/mod';
import type { ModPlaces } from '../project/mod-data';
import { allScripts } from '../project/plan';
import { pluginNameOf } from '../project/plugins/plugin-files';
import { scriptNamer } from '../project/script-names';
import { sameName } from '../text/caseless';
import { byPosition, type Diagnostic, InputError, unlessFaulty } from '../text/diagnostic';
import type { Checker } from './checker';

export const INSTALLER_CHECKER: Checker = {
  noun: 'installer',
  find: findInstallers,
  check: (mod, paths) => paths.flatMap((path) => loadInstaller(path, mod).findings),
};

export interface ModInstaller {
  /** The folder that holds `fomod`. */
  readonly root: string;
  /** Undefined if the file cannot be read as an installer. */
  readonly installer: Installer | undefined;
  /** With what a build would make. */
  readonly sources: Sources;
  readonly findings: readonly Diagnostic[];
}

/** How far below the top of a repository `fomod` is looked for, as in `packaging/resources`. */
const DEEPEST_ROOT = 2;
/** Other programs make these, so a repository seldom holds them. */
const BUILT_ELSEWHERE = /\.(?:dll|pdb|exe|swf|bsa|ba2|pex)$|(?:^|[\\/])(?:sk|f4|sf|nv|ob)se(?:[\\/]plugins)?[\\/]?$/i;

/** The mod's own comes first. */
export function findInstallers({ onlyFile, files, data }: Mod): string[] {
  if (onlyFile) return sameName(basename(onlyFile), INSTALLER_FILE) ? [onlyFile] : [];
  const { repository, folder, isBare } = data.places as ModPlaces;
  const enters = (path: string): boolean =>
    relative(repository, path).split(sep).length <= DEEPEST_ROOT &&
    !ASSET_FOLDER.test(basename(path)) &&
    !/^tests?$/i.test(basename(path)) &&
    !isBackup(path, repository);
  const below = isBare ? [] : (unlessFaulty(() => files.walk(repository, enters)) ?? []);
  const roots = below.filter((listing) => listing.find('fomod')).map(({ path }) => path);
  return [...new Set([folder, ...roots])].flatMap((root) => installerIn(root, files) ?? []);
}

/** A faulty file is a finding, never an exception. */
export function loadInstaller(path: string, mod: Mod): ModInstaller {
  const root = dirname(dirname(path));
  try {
    const opened = openInstaller(mod.text(path).source);
    const { installer } = opened;
    const present = filesNamedBy(installer, root, mod.files).filter(({ isReadable }) => isReadable);
    const isRelease = mod.files.archiveOf(path) !== undefined;
    const sources = new Sources([
      ...present.map(({ name }) => name),
      ...(isRelease ? [] : builtFiles(installer, root, mod)),
    ]);
    const lacks = isRelease
      ? checkSources(opened, sources, namesUnder(root, mod.files))
      : checkWorkingFolder(opened, sources, root, mod);
    return { root, installer, sources, findings: [...opened.findings, ...lacks].sort(byPosition) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { root, installer: undefined, sources: new Sources([]), findings: [error.diagnostic] };
  }
}

/** What lies at each path that an installer names, by its path from the folder that holds `fomod`. */
export function filesNamedBy(installer: Installer, root: string, files: FileTree): FoundFile[] {
  const written = [
    ...copiesOf(installer).map(({ source }) => source),
    ...picturesOf(installer).map(({ path }) => path),
  ];
  const names = new Set(written.flatMap((each) => (each === '' ? [] : (sourcePath(each) ?? []))));
  return [...names].flatMap((named) => {
    const path = files.resolve(root, named);
    const name = relative(root, path).replaceAll(sep, '/');
    if (named !== '' && files.kindOf(path) === 'file') return { name, path, isReadable: true };
    return walkFiles(files, path).map((file) => ({ ...file, name: name ? `${name}/${file.name}` : file.name }));
  });
}

function namesUnder(root: string, files: FileTree): (folder: string) => string[] {
  return (folder) => unlessFaulty(() => files.list(files.resolve(root, folder)).matching(VISIBLE)) ?? [];
}

/** What `sedge build --archive` would add to the folder. */
function builtFiles(installer: Installer, root: string, { plan, data, files }: Mod): string[] {
  const nameOf = scriptNamer(plan.settings.imports);
  const scripts = allScripts(plan).map((path) =>
    join(plan.settings.output, `${nameOf(path).replaceAll(':', sep)}.pex`),
  );
  const plugins = data.plugins.map((path) => join(dirname(path), pluginNameOf(path)));
  const stems = plugins.map((path) => path.slice(0, -'.esp'.length).toLowerCase());
  const besidePlugins = copiesOf(installer).flatMap(({ source }) => {
    const path = files.resolve(root, sourcePath(source) ?? '');
    const stem = /^(.+?)(?: - \w+)?\.(?:bsa|ba2)$/i.exec(path)?.[1];
    return stem && stems.includes(stem.toLowerCase()) ? path : [];
  });
  return [...scripts, ...plugins, ...besidePlugins].flatMap(
    (path) => pathInside(root, path)?.replaceAll(sep, '/') ?? [],
  );
}

/** Many authors gather their release with a script of their own, so a repository may rightly lack what its installer names. */
function checkWorkingFolder(opened: OpenInstaller, sources: Sources, root: string, mod: Mod): Diagnostic[] {
  const countOf = (copies: readonly Copy[]): number => new Set(copies.map(({ source }) => source.toLowerCase())).size;
  const lacking = lackingCopies(opened.installer, sources);
  const [absent, named] = [countOf(lacking), countOf(copiesOf(opened.installer))];
  // Asked about by itself, an installer is taken for the top of a mod, even if nothing lies beside it.
  const isAlone = mod.onlyFile !== undefined && namesUnder(root, mod.files)('').length === 1;
  const isApart = isAlone || (root !== mod.dataFolder && root !== mod.data.places?.repository);
  const [first] = lacking;
  if (first && absent * 2 > named && (isApart || absent > 2)) {
    const message = `${absent} of the ${named} files and folders that this installer names are not beside it, such as ${first.source}; if a script gathers the release, check the zip that it makes`;
    const { start, end } = first.span;
    return [opened.source.diagnostic('warning', 'installer-missing-file', message, start, end)];
  }
  return checkSources(opened, sources, namesUnder(root, mod.files), ({ source }) =>
    BUILT_ELSEWHERE.test(source) ? 'it must be built before the mod is packed' : undefined,
  );
}
