import { relative } from 'node:path';
import { ASSET_FOLDER } from '../../data/data-folder';
import type { FileTree } from '../../data/file-tree';
import { baseName } from '../../data/paths';
import { unlessFaulty } from '../../text/diagnostic';
import { backupsLast, holdsScripts } from '../layout';
import { distinctRoots, type ImportRoot, rootOf } from './import-roots';

/**
 * The folders of a repository that hold scripts, wherever they are. Authors keep the headers of what they depend on
 * beside their sources, and tell only their own build script. A mod's tests are not among them, since they never ship.
 */
export function spareRoots(repository: string, files: FileTree): ImportRoot[] {
  const enters = (folder: string): boolean =>
    !ASSET_FOLDER.test(baseName(folder)) && relative(repository, folder).toLowerCase() !== 'tests';
  const listings = unlessFaulty(() => files.walk(repository, enters).filter(holdsScripts)) ?? [];
  return distinctRoots(backupsLast(listings, repository).map(({ path }) => rootOf(path, files)));
}
