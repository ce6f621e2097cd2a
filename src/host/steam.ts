import { join } from 'node:path';
import type { FileTree } from '../data/file-tree';
import { unlessFaulty } from '../text/diagnostic';
import { type Environment, homeFolder, variableOf } from './environment';
import { readRegistry } from './programs';

const PLACES_AT_HOME = [
  '.local/share/Steam',
  '.steam/steam',
  '.var/app/com.valvesoftware.Steam/.local/share/Steam',
  'Library/Application Support/Steam',
];

/** Asking Windows starts a program, and a watch would do so at every round. */
let registeredRoot: readonly string[] | undefined;

/** The folders that Steam has installed games in, of those with these names. What cannot be read is passed over. */
export function findSteamGames(names: readonly string[], environment: Environment, files: FileTree): string[] {
  const libraries = new Set<string>();
  for (const root of steamRoots(environment)) {
    libraries.add(root);
    const list = files.findFile(root, 'steamapps/libraryfolders.vdf');
    const text = (list && unlessFaulty(() => files.text(list).source.text)) ?? '';
    // Older versions of Steam give each path under a number.
    for (const [, path = ''] of text.matchAll(/"(?:path|\d+)"[ \t]+"([^"\n]*[\\/][^"\n]*)"/gi))
      libraries.add(path.replaceAll('\\\\', '\\'));
  }
  return [...libraries].flatMap((library) =>
    files.kindOf(library) ? names.flatMap((name) => files.findFolder(library, `steamapps/common/${name}`) ?? []) : [],
  );
}

function steamRoots(environment: Environment): string[] {
  if (environment.SEDGE_STEAM_DIR) return [environment.SEDGE_STEAM_DIR];
  if (process.platform === 'win32') {
    registeredRoot ??= [readRegistry('HKCU\\Software\\Valve\\Steam', 'SteamPath', environment) ?? []].flat();
    const programs = variableOf(environment, 'ProgramFiles(x86)') ?? 'C:\\Program Files (x86)';
    return [...registeredRoot, join(programs, 'Steam')];
  }
  const home = homeFolder(environment);
  return home ? PLACES_AT_HOME.map((place) => join(home, place)) : [];
}
