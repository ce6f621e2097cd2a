import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { findGame, GAMES } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import type { Memory } from '../../project/batch/memory';
import { findLayout } from '../../project/build/layout';
import { FileReader } from '../../project/disk/files';
import { hasExtension, kindOf } from '../../project/disk/folders';
import { rootOfScript } from '../../project/imports/import-roots';
import { openMod } from '../../project/mod';
import { type Options, type Plan, settingsFrom } from '../../project/plan';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { isWithin, pathKey } from './paths';

/** Throws an InputError as `sedge check PATH` would. */
export async function planOf(path: string, options: Options, memory: Memory): Promise<Plan> {
  return (await openMod(path, options, memory)).plan;
}

/** The plan of the mod that a file is in. `root` is the workspace folder that holds the file, if one does. */
export async function planAround(
  path: string,
  root: string | undefined,
  options: Options,
  memory: Memory,
): Promise<Plan> {
  const isScript = hasExtension(path, '.psc');
  if (!isScript && root && isModFolder(root, memory)) return planOf(root, options, memory);
  const folder = dirname(path);
  let existing = path;
  while (!kindOf(existing) && existing !== dirname(existing)) existing = dirname(existing);
  // A script that is not saved yet has the plan of those beside it.
  const [sibling] = isScript && existing === folder ? memory.folders.list(folder).withExtension('.psc') : [];
  const plan = await planOf(sibling ? memory.folders.list(folder).child(sibling) : existing, options, memory);
  if (plan.projectFile || !root || isWithin(plan.folder, root) || !isScript) return plan;

  // Nothing marks where this mod starts, so the folder that the user opened does, unless that is far too much.
  const isMarked = findLayout(folder, memory.folders).dataFolder !== folder;
  if (isMarked || root === dirname(root) || isWithin(root, homedir())) return plan;
  const wider = await planOf(root, options, memory).catch(unlessInputError);
  return wider?.scripts.some((script) => pathKey(script) === pathKey(path)) ? wider : plan;
}

function unlessInputError(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}

/** Whether a folder says that it is one mod, and is not just a place where mods are kept. */
export function isModFolder(folder: string, { folders }: Memory): boolean {
  const listing = folders.list(folder);
  const hasOwnFiles = ['.ppj', '.psc'].some((extension) => listing.withExtension(extension).length > 0);
  return hasOwnFiles || findLayout(folder, folders).sourceFolders[0] !== folder;
}

/** A script's folder and the built-in API, for when there is nothing better: the editor must go on working. */
export function barePlan(path: string, given: GameProfile | undefined, options: Options, faults: Diagnostic[]): Plan {
  const game = given ?? findGame(options.game ?? '') ?? (GAMES[0] as GameProfile);
  const folder = dirname(path);
  const places = { imports: [rootOfScript(path, new FileReader())], flagsFile: undefined, output: folder };
  const settings = settingsFrom(game, places, { currentFolder: folder, environment: {} }, 'check');
  return { settings, scripts: [], game, gameReason: '', folder, projectFile: undefined, diagnostics: faults };
}
