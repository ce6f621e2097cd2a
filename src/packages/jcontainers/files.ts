// JContainers' paths start at the game's folder. Those under `Data` are the mod's files, as other natives see them.
// Every other path, the player's documents included, names a file that exists only in the session's memory.

import { DataOverlay } from '../../data/data-folder';
import { decodeUtf8, hasUtf8Mark } from '../../text/decode';
import type { JsonFault } from '../../text/json-tree';
import type { WorldNative } from '../../world/core/natives';
import { Part } from '../../world/core/part';
import type { Session } from '../../world/core/session';
import { readForScript, scriptPath } from '../../world/scripting/text-files';
import { type Container, objectItem } from './containers';
import type { Heap } from './heap';
import { fromJson, toJson } from './json';
import { natives } from './natives';

const API_VERSION = 4;
const FEATURE_VERSION = 2;
const GAME_FOLDER = 'C/Games/Skyrim Special Edition';
const USER_FOLDER = 'C:/Users/Player/Documents/My Games/Skyrim Special Edition/JCUser/';

const OUTSIDE_DATA = new Part<Session, DataOverlay>('files outside Data', () => new DataOverlay());

interface Place {
  readonly files: DataOverlay;
  readonly path: string;
}

function placeOf({ world: { session } }: Heap, written: string): Place {
  const path = /^[a-z]:/i.test(written) ? scriptPath(written.replace(':', '/')) : scriptPath(GAME_FOLDER, written);
  const data = `${GAME_FOLDER}/Data/`;
  const isInData = `${path}/`.toLowerCase().startsWith(data.toLowerCase());
  return isInData ? { files: session.files, path: path.slice(data.length) } : { files: OUTSIDE_DATA.of(session), path };
}

/** The names of the files and folders in a folder. */
function namesIn({ files, path }: Place): string[] {
  const names = readForScript(() => [...files.list(path), ...files.folders(path)]);
  return names.sort((a, b) => (a.toUpperCase() < b.toUpperCase() ? -1 : 1));
}

/** The extension has its dot, and its letter case counts. */
function contentsOf(heap: Heap, folder: string, extension: string): { name: string; path: string }[] {
  const start = folder.replaceAll('\\', '/').replace(/\/?$/, '/');
  return namesIn(placeOf(heap, folder))
    .filter((name) => extension === '' || /\.[^.]*$/.exec(name)?.[0] === extension)
    .map((name) => ({ name, path: start + name }));
}

function remove({ files, path }: Place): void {
  const below = (name: string): string => (path ? `${path}/${name}` : name);
  for (const name of namesIn({ files, path })) remove({ files, path: below(name) });
  files.remove(path);
}

function parse(heap: Heap, text: string, source: string): Container | undefined {
  const read: Container | JsonFault = fromJson(heap, text);
  if (!('cause' in read)) return read;
  heap.report('warning', `cannot read ${source}(${text.slice(0, read.start).split(/\r\n?|\n/).length}): ${read.cause}`);
  return undefined;
}

/** A missing file is no fault: scripts try for their settings so. */
function readFile(heap: Heap, written: string): Container | undefined {
  const { files, path } = placeOf(heap, written);
  const bytes = readForScript(() => files.read(path));
  if (!bytes) return undefined;
  heap.world.machine.overhead += bytes.length * 8;
  const text = hasUtf8Mark(bytes) ? undefined : decodeUtf8(bytes);
  if (text !== undefined) return parse(heap, text, written);
  heap.report('warning', `cannot read ${written}: JContainers takes only UTF-8 with no byte order mark`);
  return undefined;
}

function writeFile(heap: Heap, container: Container | undefined, written: string): void {
  const { files, path } = placeOf(heap, written);
  if (container) files.write(path, new TextEncoder().encode(toJson(heap, container)));
}

export const FILES: readonly WorldNative[] = [
  ...natives('JValue', {
    objectFromPrototype: (heap, text: string) => heap.idOf(parse(heap, text, 'the prototype')),
    readFromFile: (heap, path: string) => heap.idOf(readFile(heap, path)),
    readFromDirectory(heap, folder: string, extension: string) {
      const map = heap.create('JMap');
      for (const { name, path } of contentsOf(heap, folder, extension)) {
        const read = readFile(heap, path);
        if (read) heap.put(map, name, objectItem(read));
      }
      return heap.idOf(map);
    },
    writeToFile: (heap, id: number, path: string) => writeFile(heap, heap.find(id), path),
    toJsonString(heap, id: number) {
      const container = heap.find(id);
      return container && toJson(heap, container);
    },
  }),
  ...natives('JDB', { writeToFile: (heap, path: string) => writeFile(heap, heap.root, path) }),
  ...natives('JContainers', {
    __isInstalled: () => true,
    // The script's own body asks for exactly the version that it came with.
    isInstalled: () => true,
    APIVersion: () => API_VERSION,
    featureVersion: () => FEATURE_VERSION,
    userDirectory: () => USER_FOLDER,
    fileExistsAtPath(heap, written: string) {
      const place = placeOf(heap, written);
      const isFile = readForScript(() => place.files.read(place.path)) !== undefined;
      return written !== '' && (isFile || namesIn(place).length > 0);
    },
    contentsOfDirectoryAtPath: (heap, folder: string, extension: string) =>
      contentsOf(heap, folder, extension).map(({ path }) => path),
    removeFileAtPath(heap, written: string) {
      if (written !== '') remove(placeOf(heap, written));
    },
  }),
];
