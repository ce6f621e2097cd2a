import { archivesIn } from '../../data/data-folder';
import type { FileTree } from '../../data/file-tree';
import type { GameProfile } from '../../games/profile';
import type { Environment } from '../../host/environment';
import { findSteamGames } from '../../host/steam';
import { inputError, unlessFaulty } from '../../text/diagnostic';
import { sourceFoldersOf } from './dependencies';

export interface GameInstall {
  /** The folders with its script sources, in import order. There are none without the Creation Kit. */
  readonly sources: readonly string[];
  /** Its Data folder, unless only the sources were named. */
  readonly data: string | undefined;
}

const NO_GAME: GameInstall = { sources: [], data: undefined };

/** Steam is not searched if the mod's own `imports` hold the game's sources already. */
export function findGameInstall(
  game: GameProfile,
  imports: readonly string[],
  setting: string | undefined,
  environment: Environment,
  files: FileTree,
): GameInstall {
  const chosen = setting ?? environment[`SEDGE_${game.id.toUpperCase()}_DIR`];
  if (chosen) {
    const install = installIn(game, files.resolve('.', chosen), files);
    if (install) return install;
    const { master, sourceFolders } = game.install;
    throw inputError(
      'missing-folder',
      `${chosen} is set as the folder of ${game.title}, but has no script sources in ${sourceFolders.join(' or ')}, and no Data/${master}`,
    );
  }
  if (imports.some((path) => holdsGameSources(path, files))) return NO_GAME;
  const installs = findSteamGames(game.install.steamFolders, environment, files).flatMap(
    (folder) => unlessFaulty(() => installIn(game, folder, files)) ?? [],
  );
  return installs.find(({ sources }) => sources.length > 0) ?? installs[0] ?? NO_GAME;
}

/** The script extenders ship a Form.psc of their own, but no Debug.psc. */
function holdsGameSources(folder: string, files: FileTree): boolean {
  return holdsEngineScripts(folder, files) && files.list(folder).find('debug.psc') !== undefined;
}

function holdsEngineScripts(folder: string, files: FileTree): boolean {
  return files.list(folder).find('form.psc') !== undefined;
}

/** A setting may also name the Data folder, the sources themselves, or the zip that holds them. */
function installIn({ install }: GameProfile, folder: string, files: FileTree): GameInstall | undefined {
  const inside = (relative: string): string | string[] => files.findFolder(folder, relative) ?? [];
  const loose = install.sourceFolders.flatMap(inside);
  const isUnpacked = loose.some((path) => holdsGameSources(path, files));
  const zipped = isUnpacked ? [] : sourceFoldersOf(install.sourceArchives.flatMap(inside), files);
  const named = (): string[] => (files.findFolder(folder, '.') ? sourceFoldersOf([folder], files) : []);
  const holdsEngine = (paths: string[]): boolean => paths.some((path) => holdsEngineScripts(path, files));
  const data = [files.findFolder(folder, 'Data'), folder].find(
    (path) => path && (files.list(path).find(install.master.toLowerCase()) || archivesIn(files, path).length > 0),
  );
  const sources = holdsEngine([...loose, ...zipped]) ? [...loose, ...zipped] : [named()].find(holdsEngine);
  return sources || data ? { sources: sources ?? loose, data } : undefined;
}
