import { formKey } from '../plugin/form-ids';
import type { Vector } from '../plugin/model';
import { setName } from './form-facts';
import type { Form } from './objects';
import { Part } from './part';
import { ACTOR_BASE, usualRace } from './physical/actors';
import { setFlag } from './physical/flags';
import { announceLoading, beside } from './physical/movement';
import { isLoaded, relocate } from './physical/placement';
import { takenAs } from './stand-ins';
import type { World } from './world';

/** Where a test's references are put: an arm's length in front of a player who has not turned. */
const BESIDE_PLAYER: Vector = [0, 100, 0];

const UNIQUE_ACTOR = new Part<Form, Form | null>('unique actor', (base) => {
  const { world } = base;
  if (base === world.player.base) return world.player;
  const placed = world.content.recordsOf('Actor').find(({ data: { details } }) => {
    return details.kind === 'reference' && details.base && formKey(details.base) === base.key;
  });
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

/** A unique NPC beside the player. */
export function newActor(world: World, name: string, isChild = false): Form {
  const base = world.forms.create('ActorBase', name);
  setName(base, name);
  Object.assign(ACTOR_BASE.of(base), { race: usualRace(world, isChild), isUnique: true });
  return newReference(world, base);
}

/** The one actor of a unique base, made if no plugin at hand places it. */
export function uniqueActorOf(base: Form): Form | undefined {
  return UNIQUE_ACTOR.of(base) ?? undefined;
}
