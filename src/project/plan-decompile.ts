import { dirname } from 'node:path';
import type { FileTree } from '../data/file-tree';

import type { GameProfile } from '../games/profile';
import type { Library } from '../papyrus/semantics/library';
import { type Diagnostic, InputError, inputError } from '../text/diagnostic';
import { compilerFor } from './compiler-for';
import { requireImports, sourceFoldersOf } from './imports/dependencies';
import { findGameInstall } from './imports/game-install';
import { distinctRoots, rootOf } from './imports/import-roots';
import { ModData } from './mod-data';
import { type Options, settingsFrom } from './plan';

/** The `.pex` files at a path, loose ones before those in archives. An archive that cannot be read goes to `faults`. */
export function findCompiledFiles(path: string, files: FileTree, faults: Diagnostic[]): string[] {
  if (!files.kindOf(path)) throw inputError('no-input', `${path} does not exist`);
  if (files.kindOf(path) === 'file' && !files.isArchive(path)) return [path];
  const found: string[] = [];
  const roots = [path];
  for (const root of roots) {
    try {
      for (const listing of files.walk(root)) {
        for (const name of listing.withExtension('.pex')) found.push(listing.child(name));
        // A release is often a zip that holds a BSA, but a zip that only lies in a folder is a copy or a backup.
        for (const name of listing.matching(/^[^.].*\.(?:bsa|ba2)$/i)) roots.push(listing.child(name));
      }
    } catch (error) {
      if (!(error instanceof InputError) || root === path) throw error;
      faults.push(error.diagnostic);
    }
  }
  if (found.length + faults.length === 0) throw inputError('no-input', `there are no .pex files in ${path}`);
  return found;
}

/** The folder of all compiled scripts, in which one that has this name lies at this path. */
export function scriptsFolderOf(path: string, scriptName: string): string {
  return scriptName.split(':').reduce((folder) => dirname(folder), path);
}

/** What decompiled scripts are compiled against: the imports that were named, any `neighbours`, and the game. */
export function importsForDecompiling(
  game: GameProfile,
  neighbours: readonly string[],
  options: Options,
  files: FileTree,
): Library {
  const given = requireImports(options.currentFolder, options.imports, files);
  const folders = sourceFoldersOf(given, files);
  const install = findGameInstall(game, folders, options.gameFolder, options.environment, files);
  const imports = distinctRoots([...folders, ...install.sources].map((folder) => rootOf(folder, files)));
  const settings = settingsFrom(game, { imports, flagsFile: undefined, output: '' }, options, 'check');
  const data = new ModData(files, [...neighbours, ...given], undefined, install.data);
  return compilerFor({ settings, data }, files).library;
}
