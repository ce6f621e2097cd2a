import { ScriptError } from '../../vm/natives';
import type { WorldNative } from '../../world/core/natives';
import { globals } from '../../world/core/natives';
import type { World } from '../../world/core/world';
import { checkArraySize } from '../../world/scripting/arrays';
import { editJson, isOnDisk, openJson } from './json-files';
import { decode, encode, isFormText, type Json, parseJson, sortedKeys } from './json-values';
import { identityOf, STORED_TYPES, type Stored, type StoredType } from './keyed-values';

const DEEPEST_PATH = 32;

type Step = string | number;

/** `.shops.smith[2]` has three steps. Its keys keep their case. */
function stepsOf(path: string): Step[] {
  return Array.from(path.matchAll(/\[(\d+)\]|[^.[\]]+/g), ([key, index]) => (index ? Number(index) : key));
}

function childOf(json: Json, step: Step): Json {
  if (typeof step === 'number') return (Array.isArray(json) ? json[step] : null) ?? null;
  return (json instanceof Map ? json.get(step) : null) ?? null;
}

function resolve(world: World, file: string, path: string): Json {
  return path === '' ? null : stepsOf(path).reduce(childOf, openJson(world, file).root);
}

function itemsOf(world: World, file: string, path: string): Json[] {
  const json = resolve(world, file, path);
  return Array.isArray(json) ? json : [];
}

/** Makes the objects and arrays that lead to the value. PapyrusUtil crashes the game where this throws. */
function place(world: World, file: string, path: string, value: Json): void {
  const steps = stepsOf(path);
  if (steps.length > DEEPEST_PATH) throw new ScriptError(`The JSON path has more than ${DEEPEST_PATH} steps`);
  const put = (json: Json, depth: number): Json => {
    const step = steps[depth];
    if (step === undefined) return value;
    const holder = json ?? (typeof step === 'number' ? [] : new Map());
    if (typeof step === 'string' && holder instanceof Map)
      return holder.set(step, put(childOf(holder, step), depth + 1));
    if (typeof step === 'string' || !Array.isArray(holder)) {
      throw new ScriptError(`The JSON path "${path}" does not fit what ${file} holds at "${step}"`);
    }
    if (step > holder.length) checkArraySize(world, step + 1);
    const child = put(childOf(holder, step), depth + 1);
    while (holder.length < step) holder.push(null);
    holder[step] = child;
    return holder;
  };
  const root = editJson(world, file);
  if (steps.length > 0) put(root, 0);
  else if (value instanceof Map) {
    root.clear();
    for (const [key, member] of value) root.set(key, member);
  }
}

function functionsOf(type: StoredType): WorldNative[] {
  const read = (world: World, json: Json, missing: Stored): Stored => {
    const value = decode(world, type, json);
    return value === undefined ? missing : value;
  };
  return globals(
    'JsonUtil',
    {
      [`GetPath${type}Value`]: (world, file: string, path: string, missing: Stored) =>
        read(world, resolve(world, file, path), missing),
      [`SetPath${type}Value`]: (world, file: string, path: string, value: Stored) =>
        place(world, file, path, encode(type, value)),
      [`Path${type}Elements`]: (world, file: string, path: string, invalid: Stored) =>
        itemsOf(world, file, path).map((json) => read(world, json, invalid)),
      [`FindPath${type}Element`]: (world, file: string, path: string, value: Stored) =>
        itemsOf(world, file, path).findIndex((json) => identityOf(decode(world, type, json)) === identityOf(value)),
      [`SetPath${type}Array`](world, file: string, path: string, values: readonly Stored[], appends: boolean) {
        const kept = appends ? itemsOf(world, file, path) : [];
        place(world, file, path, kept.concat(values.map((value) => encode(type, value))));
      },
    },
    'immediate',
  );
}

/** PapyrusUtil clears nothing in a file that has never been saved. */
function clear(world: World, file: string, path: string): void {
  const steps = stepsOf(path);
  const last = steps.pop();
  if (!isOnDisk(world, file) || resolve(world, file, path) === null) return;
  const holder = steps.reduce(childOf, editJson(world, file));
  if (holder instanceof Map && last === undefined) holder.clear();
  else if (holder instanceof Map) holder.delete(last as string);
}

function reading<Result>(read: (json: Json) => Result): (world: World, file: string, path: string) => Result {
  return (world, file, path) => read(resolve(world, file, path));
}

/** JsonUtil's functions for JSON of any shape. */
export const JSON_PATHS: readonly WorldNative[] = [
  ...STORED_TYPES.flatMap(functionsOf),
  ...globals(
    'JsonUtil',
    {
      GetPathBoolValue: (world, file: string, path: string, missing: boolean) =>
        Boolean(decode(world, 'Int', resolve(world, file, path)) ?? missing),
      SetRawPathValue(world, file: string, path: string, text: string) {
        if (path === '' || text === '') return false;
        const parsed = parseJson(text);
        place(world, file, path, 'json' in parsed ? parsed.json : null);
        return 'json' in parsed;
      },
      PathCount: reading((json) => (Array.isArray(json) ? json.length : json instanceof Map ? json.size : -1)),
      PathMembers: reading((json) => (json instanceof Map ? sortedKeys(json) : [])),
      CanResolvePath: reading((json) => json !== null),
      IsPathString: reading((json) => typeof json === 'string'),
      IsPathNumber: reading((json) => typeof json === 'number'),
      IsPathBool: reading((json) => typeof json === 'boolean'),
      IsPathForm: reading(isFormText),
      IsPathArray: reading(Array.isArray),
      IsPathObject: reading((json) => json instanceof Map),
      ClearPath: clear,
      ClearPathIndex(world, file: string, path: string, index: number) {
        if (index < 0 || !isOnDisk(world, file)) return;
        if (itemsOf(world, file, path).splice(index, 1).length > 0) editJson(world, file);
      },
    },
    'immediate',
  ),
];
