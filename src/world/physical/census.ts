import type { Form } from '../objects';
import { Part } from '../part';
import type { Session } from '../session';
import type { World } from '../world';

interface Census {
  readonly objectCount: number;
  readonly lists: Map<string, readonly Form[]>;
}

/** Not saved, and weak so that it keeps no world alive. */
const CENSUS = new Part<Session, WeakMap<World, Census>>('census', () => new WeakMap());

/**
 * A list of references that holds until one is made, moved or deleted. Scripts walk a cell by index, so without it a
 * walk would cost the square of the cell's size.
 */
export function census(world: World, key: string, list: () => readonly Form[]): readonly Form[] {
  const known = current(world).lists.get(key);
  if (known) return known;
  const found = list();
  current(world).lists.set(key, found);
  return found;
}

export function forgetCensus(world: World): void {
  CENSUS.of(world.session).delete(world);
}

function current(world: World): Census {
  const all = CENSUS.of(world.session);
  const objectCount = world.forms.objects.size;
  if (all.get(world)?.objectCount !== objectCount) all.set(world, { objectCount, lists: new Map() });
  return all.get(world) as Census;
}
