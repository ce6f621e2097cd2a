import type { Vector } from '../../plugin/model';
import type { Feature } from '../core/feature';
import { globals, methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import type { World } from '../core/world';
import { spread } from '../forms/form-lists';
import { keywordsOf } from '../forms/keywords';
import { isAttached, isDisabled, positionOf, separation, surroundings } from './placement';

type Wanted = (reference: Form) => boolean;
type Choose = (world: World, found: readonly Form[]) => Form | undefined;

/** The nearest first. Only the area that is loaded around the player is searched. */
function within(world: World, center: Vector, radius: number, wanted: Wanted): Form[] {
  const distance = (reference: Form): number => separation(center, positionOf(reference));
  return surroundings(world)
    .filter((reference) => distance(reference) <= radius && wanted(reference))
    .sort((one, other) => distance(one) - distance(other));
}

function around(world: World, center: Form | null, radius: number, wanted: Wanted): Form[] {
  return within(world, positionOf(required(world, center, 'center')), radius, wanted);
}

function ofType(world: World, baseOrList: Form | null): Wanted {
  const bases = new Set<Form | undefined>(spread(required(world, baseOrList, 'object')));
  return (reference) => bases.has(reference.base);
}

const isActor: Wanted = (reference) => reference.is('Actor') && !isDisabled(reference);

function finders(kind: string, choose: Choose): Parameters<typeof globals>[1] {
  const at = (world: World, base: Form | null, x: number, y: number, z: number, radius: number) =>
    choose(world, within(world, [x, y, z], radius, ofType(world, base)));
  const fromRef = (world: World, base: Form | null, center: Form | null, radius: number) =>
    choose(world, around(world, center, radius, ofType(world, base)));
  return {
    [`Find${kind}ReferenceOfType`]: at,
    [`Find${kind}ReferenceOfAnyTypeInList`]: at,
    [`Find${kind}ReferenceOfTypeFromRef`]: fromRef,
    [`Find${kind}ReferenceOfAnyTypeInListFromRef`]: fromRef,
    [`Find${kind}Actor`]: (world, x: number, y: number, z: number, radius: number) =>
      choose(world, within(world, [x, y, z], radius, isActor)),
    [`Find${kind}ActorFromRef`]: (world, center: Form | null, radius: number) =>
      choose(world, around(world, center, radius, isActor)),
  };
}

export const SEARCH: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...globals('Game', {
      ...finders('Closest', (_, found) => found[0]),
      ...finders('Random', ({ random }, found) => found[random.below(found.length)]),
    }),
    ...methods('ObjectReference', {
      FindAllReferencesOfType: (world, self, base, radius) =>
        isAttached(self) ? around(world, self, radius, ofType(world, base)) : [],
      FindAllReferencesWithKeyword(world, self, keywordOrList, radius) {
        const keywords = spread(required(world, keywordOrList, 'keyword'));
        const hasOne: Wanted = (reference) => keywords.some((keyword) => keywordsOf(reference).has(keyword));
        return isAttached(self) ? around(world, self, radius, hasOne) : [];
      },
    }),
  ],
};
