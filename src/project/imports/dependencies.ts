// What a user imports may be a folder of sources or of .pex files, another mod's folder, or an archive of any of those.
import type { Layer } from '../../data/data-folder';
import type { FileTree } from '../../data/file-tree';
import { inputError } from '../../text/diagnostic';
import { holdsScripts, SOURCE_FOLDERS, topOf } from '../layout';

/** The imports that the user named, each of which must exist. Throws an InputError if one is a damaged archive. */
export function requireImports(currentFolder: string, imports: readonly string[] = [], files: FileTree): string[] {
  return imports.map((written) => {
    const path = files.findFolder(currentFolder, written);
    if (path) return path;
    const fault = files.findFile(currentFolder, written) ? 'is not a folder, a zip, a BSA or a BA2' : 'does not exist';
    throw inputError('missing-folder', `the import folder ${written} ${fault}`);
  });
}

/** The folders in which to look for the imports' sources. A folder that was named comes before any that it leads to. */
export function sourceFoldersOf(imports: readonly string[], files: FileTree): string[] {
  const named = imports.flatMap((path) =>
    files.isArchive(path) ? sourcesUnder(topOf(path, files), files, true) : path,
  );
  return [
    ...new Set([...named, ...imports.flatMap((path) => (files.isArchive(path) ? [] : sourcesUnder(path, files)))]),
  ];
}

function sourcesUnder(folder: string, files: FileTree, standsAlone = false): string[] {
  const listing = files.list(folder);
  const isModFolder = ['data', 'scripts', 'source'].some((name) => listing.find(name)) && !holdsScripts(listing);
  const roots = isModFolder ? [folder, files.findFolder(folder, 'Data') ?? []].flat() : [];
  const found = roots.flatMap((root) => SOURCE_FOLDERS.flatMap((relative) => files.findFolder(root, relative) ?? []));
  return found.length === 0 && standsAlone ? [folder] : found;
}

/** The imports as layers of Data. One may itself be the folder of compiled scripts. */
export function layersOf(imports: readonly string[], files: FileTree): Layer[] {
  return imports.flatMap((path) => {
    const top = topOf(path, files);
    const data = files.list(top).find('data') ? files.findFolder(top, 'Data') : undefined;
    return [...new Set([path, top, data ?? top])].flatMap((root) => [{ root, mounts: { scripts: root } }, { root }]);
  });
}
