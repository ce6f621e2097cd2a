import { Instance } from '../../vm/instance';
import { folded, type Value } from '../../vm/values';
import type { Feature } from '../../world/core/feature';
import type { WorldNative } from '../../world/core/natives';
import { globals } from '../../world/core/natives';
import { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import { arrayResult, createArray, itemsAt, resizeArray } from '../../world/scripting/arrays';
import { identityOf } from './keyed-values';

const VERSION = 45;

/** Numbers by value, text by character code and forms by id. */
export function ascending(a: unknown, b: unknown): number {
  const rank = (value: unknown): number => (value instanceof Form ? value.id : ((value ?? 0) as number));
  return rank(a) < rank(b) ? -1 : rank(a) > rank(b) ? 1 : 0;
}

function identity(value: Value | undefined): unknown {
  return value instanceof Instance ? value.handle : identityOf(value);
}

function distinct(items: readonly Value[]): Value[] {
  const seen = new Set<unknown>();
  return items.filter((item) => !seen.has(identity(item)) && seen.add(identity(item)));
}

/** The items that are among the others, or else those that are not. */
function sifted(items: readonly Value[], others: readonly (Value | undefined)[], isAmong: boolean): Value[] {
  const known = new Set(others.map(identity));
  return items.filter((item) => known.has(identity(item)) === isAmong);
}

const without = (world: World, value: Value | undefined) =>
  arrayResult(world, sifted(itemsAt(world, 0), [value], false));
const countOf = (world: World, value: Value | undefined) => sifted(itemsAt(world, 0), [value], true).length;

function difference(world: World, _a: unknown, _b: unknown, comparesBoth: boolean, keepsRepeats: boolean): Value {
  const [first, second] = [itemsAt(world, 0), itemsAt(world, 1)];
  const found = sifted(first, second, false).concat(comparesBoth ? sifted(second, first, false) : []);
  return arrayResult(world, keepsRepeats ? found : distinct(found));
}

function functionsOf(type: string): WorldNative[] {
  const comparisons = {
    [`RemoveDupe${type}`]: (world: World) => arrayResult(world, distinct(itemsAt(world, 0))),
    [`GetDiff${type}`]: difference,
    [`GetMatching${type}`]: (world: World) =>
      arrayResult(world, distinct(sifted(itemsAt(world, 0), itemsAt(world, 1), true))),
  };
  return globals(
    'PapyrusUtil',
    {
      [`${type}Array`]: createArray,
      [`Resize${type}Array`]: resizeArray,
      [`Push${type}`]: (world) => arrayResult(world, [...itemsAt(world, 0), world.call.values[1] ?? null]),
      [`Remove${type}`]: (world) => without(world, world.call.values[1]),
      [`Count${type}`]: (world) => countOf(world, world.call.values[1]),
      [`Merge${type}Array`](world, _a: unknown, _b: unknown, dropsRepeats: boolean) {
        const merged = itemsAt(world, 0).concat(itemsAt(world, 1));
        return arrayResult(world, dropsRepeats ? distinct(merged) : merged);
      },
      [`Slice${type}Array`]: (world, _items: unknown, first: number, last: number) =>
        arrayResult(world, itemsAt(world, 0).slice(first >>> 0, last < 0 ? undefined : last + 1)),
      ...(type !== 'Bool' && comparisons),
    },
    'immediate',
  );
}

function numberFunctions(type: string, round: (value: number) => number): WorldNative[] {
  return globals(
    'PapyrusUtil',
    {
      [`Add${type}Values`]: (_, values: readonly number[]) => values.reduce((sum, value) => round(sum + value), 0),
      [`Clamp${type}`]: (_, value: number, lowest: number, highest: number) =>
        value >= highest ? highest : Math.max(value, lowest),
      [`Wrap${type}`]: (_, value: number, end: number, start: number) =>
        value > end ? start : value < start ? end : value,
      [`Sign${type}`]: (_, isNegative: boolean, value: number) => (isNegative ? 0 - Math.abs(value) : Math.abs(value)),
    },
    'immediate',
  );
}

function sort(_world: World, items: unknown[], isDescending: boolean): void {
  items.sort(ascending);
  if (isDescending) items.reverse();
}

/** Unlike StringUtil's, it takes the delimiter whole, keeps empty pieces and trims each. */
function split(_world: World, text: string, delimiter: string): string[] {
  if (folded(text) === folded(delimiter)) return [];
  let end = 0;
  return (delimiter ? folded(text).split(folded(delimiter)) : [text]).map(({ length }) => {
    const start = end;
    end += length + delimiter.length;
    return text.slice(start, start + length).trim();
  });
}

/** The script that is itself named PapyrusUtil. */
export const ARRAY_HELPERS: Feature = {
  natives: [
    ...['Int', 'Float', 'Bool', 'String', 'Form', 'Alias', 'Actor', 'ObjRef'].flatMap(functionsOf),
    ...numberFunctions('Int', (value) => value | 0),
    ...numberFunctions('Float', Math.fround),
    ...globals(
      'PapyrusUtil',
      {
        GetVersion: () => VERSION,
        GetScriptVersion: () => VERSION,
        SortIntArray: sort,
        SortFloatArray: sort,
        SortStringArray: sort,
        ClearEmpty: (world) => without(world, ''),
        ClearNone: (world) => without(world, null),
        CountNone: (world) => countOf(world, null),
        CountTrue: (world) => countOf(world, true),
        CountFalse: (world) => countOf(world, false),
        StringSplit: split,
        StringJoin: (_, pieces: readonly string[], delimiter: string) => pieces.join(delimiter),
      },
      'immediate',
    ),
  ],
};
