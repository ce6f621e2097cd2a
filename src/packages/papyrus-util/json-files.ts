import type { WorldPart } from '../../world/core/part';
import { Part } from '../../world/core/part';
import type { World } from '../../world/core/world';
import { readForScript, readTextFile, scriptPath, writeTextFile } from '../../world/scripting/text-files';
import { type JsonObject, jsonText, parseJson } from './json-values';

export const JSON_FOLDER = 'SKSE/Plugins/StorageUtilData';

export interface JsonFile {
  readonly path: string;
  readonly root: JsonObject;
  /** Whether there was such a file. */
  readonly exists: boolean;
  /** Why it could not be read; empty if it could. */
  readonly error: string;
  isChanged: boolean;
}

/** By path in lower case. Saving the game writes and empties it, so no save holds it and a load starts afresh. */
const OPEN_FILES: WorldPart<Map<string, JsonFile>> = new Part('open JSON files', () => new Map());

function jsonPath(name: string): string {
  return scriptPath(JSON_FOLDER, name.includes('.json') ? name : `${name || 'noname'}.json`);
}

export function isOnDisk({ session }: World, name: string): boolean {
  return name !== '' && readForScript(() => session.files.read(jsonPath(name))) !== undefined;
}

/** The root, or else the place and cause of what is wrong. */
function rootOf(text: string, path: string): JsonObject | string {
  const parsed = parseJson(text);
  if ('cause' in parsed) return `${path}(${text.slice(0, parsed.start).split(/\r\n?|\n/).length}): ${parsed.cause}`;
  return parsed.json instanceof Map ? parsed.json : `${path}: its content must be an object in braces`;
}

/** A file that is missing or faulty is empty, as PapyrusUtil has it. */
export function openJson(world: World, name: string): JsonFile {
  const path = jsonPath(name);
  const open = OPEN_FILES.of(world);
  let file = open.get(path.toLowerCase());
  if (!file) {
    const text = readTextFile(world, path);
    const exists = text !== undefined;
    const root = exists ? rootOf(text, path) : new Map();
    const error = typeof root === 'string' ? root : '';
    if (error) world.machine.report('warning', `JsonUtil cannot read ${error}`);
    file = { path, root: typeof root === 'string' ? new Map() : root, exists, error, isChanged: false };
    open.set(path.toLowerCase(), file);
  }
  return file;
}

/** The root of a file that is about to be changed. */
export function editJson(world: World, name: string): JsonObject {
  const file = openJson(world, name);
  file.isChanged = true;
  return file.root;
}

function write(world: World, { path, root }: JsonFile): void {
  writeTextFile(world, path, `${jsonText(root)}\n`);
}

/** Whether it was written. */
export function closeJson(world: World, name: string, savesChanges: boolean): boolean {
  const file = openJson(world, name);
  OPEN_FILES.of(world).delete(file.path.toLowerCase());
  if (savesChanges && file.isChanged) write(world, file);
  return savesChanges && file.isChanged;
}

export function closeAllJson(world: World): void {
  for (const file of OPEN_FILES.peek(world)?.values() ?? []) if (file.isChanged) write(world, file);
  OPEN_FILES.clear(world);
}
