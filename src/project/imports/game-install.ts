import { execFileSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Folders } from '../../data/file-tree';
import type { GameProfile } from '../../games/profile';
import { FileReader } from '../../host/write';
import { inputError } from '../../text/diagnostic';

export type Environment = Readonly<Record<string, string | undefined>>;

function gameFolderVariable(game: GameProfile): string {
  return `SEDGE_${game.id.toUpperCase()}_DIR`;
}

/**
 * The folders with an installed game's script sources, in import order. There are none if it is not installed or they
 * are still zipped. Steam is not searched if the mod's own `imports` hold them already.
 */
export function findGameSources(
  game: GameProfile,
  imports: readonly string[],
  setting: string | undefined,
  environment: Environment,
  folders: Folders,
): string[] {
  const chosen = setting ?? environment[gameFolderVariable(game)];
  if (chosen) {
    const sources = sourcesIn(game, folders.resolve('.', chosen), folders);
    if (sources.length > 0) return sources;
    const wanted = game.install.sourceFolders.join(' or ');
    throw inputError(
      'missing-folder',
      `${chosen} is set as the folder of ${game.title}, but has no script sources in ${wanted}`,
    );
  }
  if (imports.some((path) => holdsGameSources(path, folders))) return [];
  for (const library of steamLibraries(environment, folders)) {
    for (const name of game.install.steamFolders) {
      const sources = sourcesIn(game, folders.resolve(library, `steamapps/common/${name}`), folders);
      if (sources.length > 0) return sources;
    }
  }
  return [];
}

/** The script extenders ship a Form.psc of their own, but no Debug.psc. */
function holdsGameSources(folder: string, folders: Folders): boolean {
  return holdsEngineScripts(folder, folders) && folders.list(folder).find('debug.psc') !== undefined;
}

function holdsEngineScripts(folder: string, folders: Folders): boolean {
  return folders.list(folder).find('form.psc') !== undefined;
}

function sourcesIn(game: GameProfile, folder: string, folders: Folders): string[] {
  const found = game.install.sourceFolders.flatMap((relative) => folders.findFolder(folder, relative) ?? []);
  // A setting may name the sources themselves.
  return [found, [folder]].find((paths) => paths.some((path) => holdsEngineScripts(path, folders))) ?? [];
}

function steamLibraries(environment: Environment, folders: Folders): string[] {
  const libraries = new Set<string>();
  for (const root of steamRoots(environment)) {
    libraries.add(root);
    const list = folders.findFile(root, 'steamapps/libraryfolders.vdf');
    const text = list ? new FileReader().text(list).source.text : '';
    // Older versions of Steam give each path under a number.
    for (const [, path = ''] of text.matchAll(/"(?:path|\d+)"[ \t]+"([^"\n]*[\\/][^"\n]*)"/gi))
      libraries.add(path.replaceAll('\\\\', '\\'));
  }
  return [...libraries];
}

function steamRoots(environment: Environment): string[] {
  if (environment.SEDGE_STEAM_DIR) return [environment.SEDGE_STEAM_DIR];
  if (process.platform === 'win32') {
    return [registeredSteamRoot(), join(environment['ProgramFiles(x86)'] ?? 'C:\\Program Files (x86)', 'Steam')].filter(
      Boolean,
    );
  }
  const places = [
    '.local/share/Steam',
    '.steam/steam',
    '.var/app/com.valvesoftware.Steam/.local/share/Steam',
    'Library/Application Support/Steam',
  ];
  return places.map((place) => join(environment.HOME ?? homedir(), place));
}

function registeredSteamRoot(): string {
  try {
    const query = ['query', 'HKCU\\Software\\Valve\\Steam', '/v', 'SteamPath'];
    const answer = execFileSync('reg', query, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
      windowsHide: true,
    });
    return /REG_SZ\s+(.+)/.exec(answer)?.[1]?.trim() ?? '';
  } catch {
    return '';
  }
}
