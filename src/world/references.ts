import type { Form } from './objects';
import { Part } from './part';
import type { World } from './world';

const UNIQUE_ACTOR = new Part<Form, Form | null>('unique actor', (base) => {
  const { world } = base;
  if (base === world.player.base) return world.player;
  const placed = world.content.recordsOf('Actor').map(({ form }) => world.forms.find(form));
  const actorBase = world.program.findClass('ActorBase');
  if (actorBase) base.assume(actorBase);
  return placed.find((actor) => actor?.base === base) ?? placeReference(base, world.player);
});

/** Makes a reference to a base object, with the base's scripts. */
export function placeReference(base: Form, _beside: Form): Form {
  const { forms, scripts } = base.world;
  const reference = forms.create(base.is('ActorBase') ? 'Actor' : 'ObjectReference', '', base);
  scripts.bringToLife(reference);
  return reference;
}

export function newReference(world: World, base?: Form | null): Form {
  return placeReference(base ?? world.forms.create('Activator'), world.player);
}

/** A unique NPC beside the player. */
export function newActor(world: World, name: string, _isChild = false): Form {
  return placeReference(world.forms.create('ActorBase', name), world.player);
}

/** The one actor of a unique base, made if no plugin at hand places it. */
export function uniqueActorOf(base: Form): Form | undefined {
  return UNIQUE_ACTOR.of(base) ?? undefined;
}
