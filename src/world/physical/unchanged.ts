import { type Form, GameObject } from '../objects';
import type { Part } from '../part';
import type { World } from '../world';
import { LOCK } from './activation';
import { ACTOR_BASE, RACE } from './actors';
import { CELL, PARENT_LOCATION } from './cells';
import { RANKS } from './factions';
import { FLAGS } from './flags';
import { ARMOR, ENCHANTED, WEAPON } from './gear';
import { MAGIC_EFFECT, MAGIC_ITEM } from './magic';
import { OWNED } from './ownership';
import { ENABLE_PARENT, PLACEMENT } from './placement';

function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other || one instanceof GameObject)
    return one === other;
  const contents = (of: object): unknown[] => (of instanceof Map || of instanceof Set ? [...of] : Object.values(of));
  const [ours, theirs] = [contents(one), contents(other)];
  return ours.length === theirs.length && ours.every((item, at) => isSame(item, theirs[at]));
}

/**
 * Drops the state that only repeats a form's record. The game saves changes alone, so a save that is loaded with a
 * later release of the plugin has that release's spells, armor and placements.
 */
export function forgetUnchanged(world: World): void {
  const ofBases = [ACTOR_BASE, RACE, ARMOR, WEAPON, ENCHANTED, MAGIC_ITEM, MAGIC_EFFECT, CELL, PARENT_LOCATION];
  const parts = [...ofBases, PLACEMENT, ENABLE_PARENT, FLAGS, LOCK, OWNED, RANKS] as Part<Form, unknown>[];
  for (const form of [...world.forms.live()].filter(({ record }) => record)) {
    for (const part of parts) {
      const present = part.peek(form);
      if (present === undefined) continue;
      part.clear(form);
      if (isSame(present, part.of(form))) part.clear(form);
      else part.set(form, present);
    }
  }
}
