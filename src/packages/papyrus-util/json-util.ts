import type { Feature } from '../../world/core/feature';
import type { WorldNative } from '../../world/core/natives';
import { globals } from '../../world/core/natives';
import type { World } from '../../world/core/world';
import { readForScript, scriptPath } from '../../world/scripting/text-files';
import { closeAllJson, closeJson, editJson, isOnDisk, JSON_FOLDER, openJson } from './json-files';
import { JSON_PATHS } from './json-paths';
import { decode, encode } from './json-values';
import { listFunctions } from './keyed-lists';
import {
  ALL_SHELVES,
  keysWithPrefix,
  type Shelf,
  STORED_TYPES,
  type Store,
  type StoredType,
  shelfName,
  valueFunctions,
  waitingAFrame,
} from './keyed-values';

const STORE: Store<string> = {
  read(world, file, name) {
    const shelf = openJson(world, file).root.get(name);
    return shelf instanceof Map ? shelf : undefined;
  },
  write(world, file, name) {
    const root = editJson(world, file);
    if (!(root.get(name) instanceof Map)) root.set(name, new Map());
    return root.get(name) as Shelf;
  },
  encode,
  decode,
  insert: 'InsertAt',
  startsListsAtZero: false,
  hidesBadIndexes: true,
  dropsDefaultOfNoKey: true,
  truncatesSums: true,
};

function countPrefix(...names: readonly string[]): (world: World, file: string, prefix: string) => number {
  return (world, file, prefix) => names.flatMap((name) => keysWithPrefix(STORE.read(world, file, name), prefix)).length;
}

function functionsOf(type: StoredType): WorldNative[] {
  const counts = {
    [`Count${type}ValuePrefix`]: countPrefix(shelfName(type, false)),
    [`Count${type}ListPrefix`]: countPrefix(shelfName(type, true)),
  };
  return [
    ...valueFunctions('JsonUtil', STORE, type),
    ...listFunctions('JsonUtil', STORE, type),
    ...globals('JsonUtil', counts, 'immediate'),
  ];
}

/** PapyrusUtil's values and lists in files, which no save holds. */
export const JSON_UTIL: Feature = {
  saving: closeAllJson,
  natives: waitingAFrame(/\.(?:Load|Save|Unload|JsonInFolder|CountAllPrefix|SetRawPathValue|SetPath\w+Array)$/, [
    ...STORED_TYPES.flatMap(functionsOf),
    ...JSON_PATHS,
    ...globals(
      'JsonUtil',
      {
        Load(world, name: string) {
          closeJson(world, name, false);
          const { exists, error } = openJson(world, name);
          return exists && error === '';
        },
        Save: (world, name: string) => closeJson(world, name, true),
        Unload: closeJson,
        IsGood: (world, name: string) => openJson(world, name).error === '',
        IsPendingSave: (world, name: string) => openJson(world, name).isChanged,
        GetErrors: (world, name: string) => openJson(world, name).error,
        JsonExists: isOnDisk,
        JsonInFolder: ({ session }, folder: string) =>
          readForScript(() => (folder === '' ? [] : session.files.list(scriptPath(JSON_FOLDER, folder))))
            .filter((name) => /\.json$/i.test(name))
            .sort(),
        ClearAll: (world, name: string) => editJson(world, name).clear(),
        CountAllPrefix: countPrefix(...ALL_SHELVES),
      },
      'immediate',
    ),
  ]),
};
