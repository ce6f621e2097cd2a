import { ACTOR_VALUES, actorValue, keyOfForm } from '../actors/actor-values';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { gameForm } from '../core/stand-ins';
import type { World } from '../core/world';
import { addItem } from '../items/inventory';
import { distanceBetween } from '../places/placement';
import { linkedTo } from '../references/links';
import { OWNED } from './crime';

/** The keyword by which what is built is linked to its workshop. */
const WORKSHOP_ITEM = 0x54ba6;
/** A guess: the true area is a set of shapes in the game's master. */
const BUILDABLE_RADIUS = 5000;
const RESOURCE_OPTIONS = { damaged: 1, undamaged: 2 };

const builtAt = (world: World, workshop: Form): Form[] => linkedTo(workshop, gameForm(world, WORKSHOP_ITEM, 'Keyword'));

/** With no value, all that scripts have given or asked of it. */
function resourcesOf(reference: Form, value: Form | null): ReturnType<typeof actorValue>[] {
  const values = value ? [actorValue(reference, keyOfForm(value))] : [...ACTOR_VALUES.of(reference).values()];
  return values.filter(({ base }) => base !== 0);
}

function damageTo(_world: World, reference: Form, value: Form | null): number {
  return resourcesOf(reference, value).reduce((sum, { damage }) => sum - damage, 0);
}

/** Fallout 4's settlements. */
export const WORKSHOP: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('ObjectReference', {
    StoreInWorkshop: (world, self, item, count) => count > 0 && addItem(self, required(world, item, 'item'), count),
    IsWithinBuildableArea: (world, self, workshop) =>
      distanceBetween(self, required(world, workshop, 'workshop')) <= BUILDABLE_RADIUS,
    GetWorkshopOwnedObjects: (world, self, actor) =>
      builtAt(world, self).filter((built) => actor && [actor, actor.base].includes(OWNED.of(built).owner ?? undefined)),
    GetWorkshopResourceObjects: (world, self, value, option) =>
      builtAt(world, self).filter((built) => {
        const excluded = damageTo(world, built, value) > 0 ? RESOURCE_OPTIONS.undamaged : RESOURCE_OPTIONS.damaged;
        return resourcesOf(built, value).length > 0 && option !== excluded;
      }),
    GetResourceDamage: damageTo,
    GetWorkshopResourceDamage: (world, self, value) =>
      builtAt(world, self).reduce((sum, built) => sum + damageTo(world, built, value), 0),
  }),
};
