import { entryOf } from '../../text/maps';
import { folded } from '../../vm/values';
import type { Feature } from '../../world/core/feature';
import type { WorldNative } from '../../world/core/natives';
import { globals } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import { Part } from '../../world/core/part';
import type { World } from '../../world/core/world';
import { formTypeOf } from '../../world/forms/form';
import { ascending } from './array-helpers';
import { type KeyedList, listFunctions, onLists } from './keyed-lists';
import {
  ALL_SHELVES,
  keysWithPrefix,
  type Shelf,
  STORED_TYPES,
  type Store,
  type Stored,
  type StoredType,
  shelfName,
  valueFunctions,
  waitingAFrame,
} from './keyed-values';

type Owner = Form | null;

/** What is stored on None is the world's. */
const SHELVES = new Part<Form | World, Map<string, Shelf>>('StorageUtil', () => new Map());

const STORE: Store<Owner> = {
  read: (world, owner, name) => SHELVES.peek(owner ?? world)?.get(name),
  write(world, owner, name) {
    const shelves = SHELVES.of(owner ?? world);
    return entryOf(shelves, name, () => new Map());
  },
  encode: (_, value) => value,
  decode: (_world, _type, cell) => cell as Stored,
  insert: 'Insert',
  startsListsAtZero: true,
  hidesBadIndexes: false,
  dropsDefaultOfNoKey: false,
  truncatesSums: false,
};

function everyOwner(world: World): Owner[] {
  return [null, ...[...world.forms.live()].filter((form) => SHELVES.peek(form))];
}

/** Counts or clears the keys of some shelves that start alike, on one form (`own`) or on all (`shared`). */
function prefixFunctions(shared: string, own: string, names: readonly string[]): WorldNative[] {
  const visit = (world: World, owners: readonly Owner[], prefix: string, clears: boolean): number => {
    let count = 0;
    for (const shelf of owners.flatMap((owner) => names.map((name) => STORE.read(world, owner, name)))) {
      const keys = keysWithPrefix(shelf, prefix);
      count += keys.length;
      if (clears) for (const key of keys) shelf?.delete(key);
    }
    return count;
  };
  return ['Count', 'Clear'].flatMap((verb) =>
    globals(
      'StorageUtil',
      {
        [`${verb}${shared}Prefix`]: (world, prefix: string) =>
          visit(world, everyOwner(world), prefix, verb === 'Clear'),
        [`${verb}${own}Prefix`]: (world, owner: Owner, prefix: string) =>
          visit(world, [owner], prefix, verb === 'Clear'),
      },
      'immediate',
    ),
  );
}

function pluck(_world: World, list: KeyedList<Owner>, index: number, missing?: Stored): Stored | undefined {
  if (!list.has(index)) return missing;
  const value = list.at(index);
  list.splice(index, 1);
  return value;
}

function functionsOf(type: StoredType): WorldNative[] {
  const pluckValue = (world: World, owner: Owner, key: string, missing: Stored): unknown => {
    const shelf = STORE.read(world, owner, shelfName(type, false));
    const value = shelf?.get(folded(key));
    return shelf?.delete(folded(key)) ? value : missing;
  };
  return [
    ...valueFunctions('StorageUtil', STORE, type),
    ...globals('StorageUtil', { [`Pluck${type}Value`]: pluckValue }, 'immediate'),
    ...listFunctions('StorageUtil', STORE, type),
    ...onLists('StorageUtil', STORE, type, {
      Pluck: pluck,
      Shift: (world, list) => pluck(world, list, 0),
      Pop: (world, list) => pluck(world, list, list.length - 1),
      Sort: (_, list) => list.replace(list.values().sort(ascending)),
    }),
    ...prefixFunctions(`${type}Value`, `Obj${type}Value`, [shelfName(type, false)]),
    ...prefixFunctions(`${type}List`, `Obj${type}List`, [shelfName(type, true)]),
  ];
}

function filterByTypes(_world: World, list: KeyedList<Owner>, types: readonly number[], matches: boolean): unknown {
  if (types.length === 0) return [];
  return (list.values() as Owner[]).filter((form) => form && types.includes(formTypeOf(form)) === matches);
}

/** PapyrusUtil's values and lists on forms, which saves hold. */
export const STORAGE_UTIL: Feature = {
  natives: waitingAFrame(/\.(?:Clear(?!Obj)|CountAll)/, [
    ...STORED_TYPES.flatMap(functionsOf),
    ...prefixFunctions('All', 'AllObj', ALL_SHELVES),
    ...onLists('StorageUtil', STORE, 'Form', {
      FilterByTypes: filterByTypes,
      FilterByType: (world, list, type: number, matches: boolean) => filterByTypes(world, list, [type], matches),
    }),
  ]),
};
