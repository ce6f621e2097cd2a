import { basename } from 'node:path';
import type { FileTree } from '../../data/file-tree';
import { GAMES } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { decodeLatin1 } from '../../text/bytes';
import { unlessFaulty } from '../../text/diagnostic';

// Each function reads the game from one kind of evidence, and gives undefined if that does not tell.

const HEAD_SIZE = 4096;

export function gameOfFlagsFile(written: string | undefined): GameProfile | undefined {
  const name = basename(written?.replaceAll('\\', '/') ?? '').toLowerCase();
  return GAMES.find((game) => game.flagsFileName.toLowerCase() === name);
}

/** From the flags file or the engine scripts that the folders hold. */
export function gameOfImports(paths: readonly string[], files: FileTree): GameProfile | undefined {
  const holds = (name: string): boolean => paths.some((path) => files.list(path).find(name.toLowerCase()));
  const only = (games: readonly GameProfile[]): GameProfile | undefined => (games.length === 1 ? games[0] : undefined);
  const byFlags = only(GAMES.filter((game) => holds(game.flagsFileName)));
  if (byFlags) return byFlags;
  if (!holds('Form.psc')) return undefined;
  const fitting = GAMES.filter(({ rules }) => holds('ScriptObject.psc') === (rules.rootScript !== undefined));
  // Starfield inherited many of Fallout 4's classes, so the latest game whose own are here is the one.
  return only(fitting) ?? fitting.findLast((game) => game.install.telltaleScripts.some((name) => holds(`${name}.psc`)));
}

/** From the name of a game's folder in any of the paths, which need not exist here. */
export function gameOfPaths(paths: readonly string[]): GameProfile | undefined {
  const parts = new Set(paths.flatMap((path) => path.toLowerCase().split(/[\\/]/)));
  const [game, rival] = GAMES.filter(({ install }) =>
    install.steamFolders.some((name) => parts.has(name.toLowerCase())),
  );
  return rival ? undefined : game;
}

/** From the master that one of the plugins names, or what its text says. */
export function gameOfPlugins(plugins: readonly string[], files: FileTree): GameProfile | undefined {
  for (const path of plugins) {
    const game = /\.jsonc$/i.test(path) ? gameOfText(path, files) : gameOfHeader(path, files);
    if (game) return game;
  }
  return undefined;
}

function gameOfHeader(path: string, files: FileTree): GameProfile | undefined {
  const header = decodeLatin1(readHead(path, files)).toLowerCase();
  return GAMES.find(({ install }) => header.includes(`\0${install.master.toLowerCase()}\0`));
}

function gameOfText(path: string, files: FileTree): GameProfile | undefined {
  const text = unlessFaulty(() => files.text(path).source.text) ?? '';
  const said = /^[^/\n]*"game"\s*:\s*"(\w+)"/m.exec(text)?.[1];
  return GAMES.find(({ id }) => id === said?.toLowerCase());
}

/** From a script that was compiled into one of the folders before. */
export function gameOfCompiledScripts(folders: readonly string[], files: FileTree): GameProfile | undefined {
  for (const listing of folders.flatMap((folder) => unlessFaulty(() => files.walk(folder)) ?? [])) {
    const [name] = listing.withExtension('.pex');
    const header = name ? readHead(listing.child(name), files) : undefined;
    if (!header || header.length < 8) continue;
    const gameNumber = new DataView(header.buffer, header.byteOffset).getUint16(6, header[0] !== 0xfa);
    return GAMES.find((game) => game.pex.gameNumber === gameNumber);
  }
  return undefined;
}

function readHead(path: string, files: FileTree): Uint8Array {
  return unlessFaulty(() => files.open(path).read(0, HEAD_SIZE)) ?? new Uint8Array();
}
