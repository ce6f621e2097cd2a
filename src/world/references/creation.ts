// How references come to be: placed by a plugin, made by a script, or made for a test.

import { formKey } from '../../plugin/form-ids';
import type { Vector } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import { PLACED_ACTOR } from '../../plugin/types/places';
import { ScriptError } from '../../vm/natives';
import { raise } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { baseOf, takenAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { setFlag } from '../forms/flags';
import { resolveLeveled } from '../forms/leveled-lists';
import { announceLoading, beside } from '../places/movement';
import { isLoaded, relocate } from '../places/placement';

/** The game has no limit, but more than this is a script's mistake and would fill the memory. */
const MOST_PLACED_AT_ONCE = 10_000;
/** Where a test's references are put: an arm's length in front of a player who has not turned. */
const BESIDE_PLAYER: Vector = [0, 100, 0];

const UNIQUE_ACTOR = new Part<Form, Form | null>('unique actor', (base) => {
  const { world } = base;
  if (base === world.player.base) return world.player;
  const placing = (records: readonly PluginRecord[]): PluginRecord | undefined =>
    records.find((record) => {
      const placed = record.as(PLACED_ACTOR)?.base;
      return placed && formKey(placed) === base.key;
    });
  const { loadOrder } = world.plugins;
  const home = base.ref && loadOrder.named(base.ref.plugin);
  // The game's own actors are many, so they are read only for a master's base that the mod does not place.
  const placed =
    placing(world.plugins.recordsOf('Actor')) ??
    (home && !loadOrder.isOwn(home) ? placing(loadOrder.recordsOf(PLACED_ACTOR.signature)) : undefined);
  return world.forms.find(placed?.form) ?? newReference(world, takenAs(base, 'ActorBase'));
});

/** Makes a reference to a base object, with the base's scripts, that is nowhere yet. */
export function createReference(base: Form): Form {
  const { forms, scripts } = base.world;
  const isActor = base.is('ActorBase') || base.is('LeveledActor');
  const reference = forms.create(isActor ? 'Actor' : 'ObjectReference', '', base);
  if (isActor && !base.ref && !UNIQUE_ACTOR.peek(base)) UNIQUE_ACTOR.set(base, reference);
  scripts.bringToLife(reference);
  return reference;
}

export function placeReference(base: Form, at: Form, options: { offset?: Vector; isDisabled?: boolean } = {}): Form {
  const reference = createReference(base);
  relocate(reference, beside(at, options.offset));
  setFlag(reference, 'disabled', options.isDisabled ?? false);
  if (isLoaded(reference)) announceLoading(reference, true);
  return reference;
}

export function newReference(world: World, base?: Form | null): Form {
  return placeReference(base ?? world.forms.create('Activator'), world.player, { offset: BESIDE_PLAYER });
}
/** The one actor of a unique base, made if no plugin at hand places it. */
export function uniqueActorOf(base: Form): Form | undefined {
  return UNIQUE_ACTOR.of(base) ?? undefined;
}

function placeAtMe(world: World, self: Form, base: Form | null, count = 1, _persists = false, isDisabled = false) {
  if (count > MOST_PLACED_AT_ONCE) throw new ScriptError(`Cannot place more than ${MOST_PLACED_AT_ONCE} objects`);
  let last: Form | undefined;
  for (const [item, number] of resolveLeveled(required(world, base, 'object'), count)) {
    const placed = item.is('ObjectReference') ? baseOf(item) : item;
    for (let left = Math.min(number, MOST_PLACED_AT_ONCE); left > 0; left--)
      last = placeReference(placed, self, { isDisabled });
  }
  return last;
}

/** Persistent references start with the game; the others when they are first reached. */
function wakePersistent(world: World, isLoad: boolean): void {
  for (const { form } of world.plugins.persistentReferences) world.forms.find(form);
  if (isLoad) raise(world.player, 'OnPlayerLoadGame');
}

export const PERSISTENT_REFERENCES: Feature = { begin: wakePersistent };

export const PLACING: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('ObjectReference', {
    PlaceAtMe: placeAtMe,
    PlaceActorAtMe: (world, self, base) => placeAtMe(world, self, base),
    PlaceAtNode: (world, self, _node, base, count, persists, off) => placeAtMe(world, self, base, count, persists, off),
  }),
};
