import { ScriptError } from '../../vm/natives';
import type { Value } from '../../vm/values';
import { PapyrusArray } from '../../vm/values';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import type { World } from '../core/world';

/** The extenders set no limit but memory, and crash the game past it. */
const LARGEST_ARRAY = 1_000_000;

export function checkArraySize({ machine }: World, size: number): void {
  if (size < 0 || size > LARGEST_ARRAY) {
    throw new ScriptError(`Cannot make an array of ${size} elements: the size must be from 0 to ${LARGEST_ARRAY}`);
  }
  // So that a loop that makes large arrays is found to be endless as soon as any other.
  machine.overhead += size;
}

/** The elements of an array argument of the present call, as the VM has them. */
export function itemsAt({ call }: World, index: number): Value[] {
  return (call.values[index] as PapyrusArray | null)?.items ?? [];
}

/** An array of the type that the present call returns. */
export function arrayResult(world: World, items: Value[]): PapyrusArray {
  checkArraySize(world, items.length);
  return new PapyrusArray(world.call.code.returnType, items);
}

function resized(world: World, items: readonly Value[], size: number, filler: Value | undefined): PapyrusArray {
  checkArraySize(world, size);
  const result = items.slice(0, size);
  while (result.length < size) result.push(filler ?? null);
  return arrayResult(world, result);
}

/** For a function whose parameters are a size and a filler. */
export function createArray(world: World, size: number): PapyrusArray {
  return resized(world, [], size, world.call.values[1]);
}

/** For a function whose parameters are an array, a size and a filler. */
export function resizeArray(world: World, _source: unknown, size: number): PapyrusArray {
  return resized(world, itemsAt(world, 0), size, world.call.values[2]);
}

/** The arrays of SKSE's and F4SE's Utility. */
export const ARRAYS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...['Int', 'Float', 'Bool', 'String', 'Form', 'Alias'].flatMap((type) =>
      globals('Utility', { [`Create${type}Array`]: createArray, [`Resize${type}Array`]: resizeArray }),
    ),
    ...globals('Utility', {
      VarArrayToVar: (world) => arrayOfVars(world, itemsAt(world, 0)),
      VarToVarArray(world) {
        const [packed] = world.call.values;
        return packed instanceof PapyrusArray ? packed : [];
      },
    }),
  ],
};

function arrayOfVars({ program }: World, items: readonly Value[]): PapyrusArray {
  return new PapyrusArray(program.types.named('Var[]'), [...items]);
}
