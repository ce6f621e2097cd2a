import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import type { Folders } from '../../data/file-tree';
import { GAMES } from '../../games/games';
import type { GameProfile } from '../../games/profile';

// Each function reads the game from one kind of evidence, and gives undefined if that does not tell.

const HEAD_SIZE = 4096;

export function gameOfFlagsFile(written: string | undefined): GameProfile | undefined {
  const name = basename(written?.replaceAll('\\', '/') ?? '').toLowerCase();
  return GAMES.find((game) => game.flagsFileName.toLowerCase() === name);
}

/** From the flags file or the engine scripts that the folders hold. */
export function gameOfImports(paths: readonly string[], folders: Folders): GameProfile | undefined {
  const holds = (name: string): boolean => paths.some((path) => folders.list(path).find(name.toLowerCase()));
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

/** From the master that a plugin in the folder names. */
export function gameOfPlugins(folder: string, folders: Folders): GameProfile | undefined {
  const listing = folders.list(folder);
  for (const name of ['.esp', '.esm', '.esl'].flatMap((extension) => listing.withExtension(extension))) {
    const header = readHead(listing.child(name)).toString('latin1').toLowerCase();
    const game = GAMES.find(({ install }) => header.includes(`\0${install.master.toLowerCase()}\0`));
    if (game) return game;
  }
  return undefined;
}

/** From a script that was compiled into the folder before. */
export function gameOfCompiledScripts(folder: string, folders: Folders): GameProfile | undefined {
  for (const listing of folders.walk(folder)) {
    const [name] = listing.withExtension('.pex');
    const header = name ? readHead(listing.child(name)) : undefined;
    if (!header || header.length < 8) continue;
    const gameNumber = header[0] === 0xfa ? header.readUInt16BE(6) : header.readUInt16LE(6);
    return GAMES.find((game) => game.pex.gameNumber === gameNumber);
  }
  return undefined;
}

function readHead(path: string): Buffer {
  const head = Buffer.alloc(HEAD_SIZE);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return head.subarray(0, readSync(descriptor, head));
  } catch {
    return head.subarray(0, 0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
