import { entryOf } from '../../text/maps';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import { formInField, formsInField } from '../core/record-fields';
import type { World } from '../core/world';
import { flagGetters, hasFlag, setFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { editorPlacement, liveReferences, locationOf } from './placement';
import { CELL } from './spaces';

export const PARENT_LOCATION: Part<Form, Form | null> = new Part('parent location', (location) =>
  formInField(location, 'PNAM', 'Location'),
);
const KEYWORD_DATA = new Part<Form, Map<Form, number>>('keyword data', () => new Map());
/** By keyword. */
const LINKED_LOCATIONS = new Part<Form, Map<Form, Set<Form>>>('linked locations', () => new Map());

/** A location and those that it is inside, from the smallest. */
export function withParents(location: Form | null): Form[] {
  const chain = new Set<Form>();
  for (let next = location; next && !chain.has(next); next = PARENT_LOCATION.of(next)) chain.add(next);
  return [...chain];
}

const REF_TYPES = new Part<Form, Set<Form>>(
  'location ref types',
  (reference) => new Set(formsInField(reference, 'XLRT')),
);

const hasRefType = (world: World, reference: Form, type: Form | null): boolean =>
  REF_TYPES.of(reference).has(required(world, type, 'ref type'));

/** Of the references that have been reached so far. */
function ofRefType(world: World, place: Form, type: Form | null): Form[] {
  return liveReferences(world).filter(
    (reference) => withParents(locationOf(reference)).includes(place) && hasRefType(world, reference, type),
  );
}

const keyword = (world: World, given: Form | null): Form => required(world, given, 'keyword');
const location = (world: World, given: Form | null): Form => required(world, given, 'location');
const dataOf = (world: World, self: Form, key: Form | null): number =>
  KEYWORD_DATA.of(self).get(keyword(world, key)) ?? 0;

function linkedTo(world: World, self: Form, key: Form | null): Set<Form> {
  return surviving(entryOf(LINKED_LOCATIONS.of(self), keyword(world, key), () => new Set()));
}

/** With a keyword, the shared parent must have it. */
function haveCommonParent(one: Form, other: Form, filter: Form | null): boolean {
  const others = withParents(other);
  return withParents(one).some((parent) => others.includes(parent) && (!filter || keywordsOf(parent).has(filter)));
}

export const LOCATIONS: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [PARENT_LOCATION],
  natives: [
    ...methods<Form>('ObjectReference', {
      GetCurrentLocation: (_, self) => locationOf(self),
      GetEditorLocation: (_, self) => CELL.of(editorPlacement(self).cell as Form).location,
      IsInLocation: (_, self, location: Form | null) =>
        location !== null && withParents(locationOf(self)).includes(location),
      HasRefType: hasRefType,
      HasLocRefType: hasRefType,
      GetLocRefTypes: (_, self) => [...surviving(REF_TYPES.of(self))],
      SetLocRefType: (world, self, _place: Form | null, type: Form | null) =>
        REF_TYPES.of(self).add(required(world, type, 'ref type')),
    }),
    ...methods<Form>('Location', {
      HasRefType: (world, self, type: Form | null) => ofRefType(world, self, type).length > 0,
      ...tabulate(
        { GetRefTypeAliveCount: false, GetRefTypeDeadCount: true },
        (isDead) => (world, self, type: Form | null) =>
          ofRefType(world, self, type).filter((one) => hasFlag(one, 'dead') === isDead).length,
      ),
      GetParent: (_, self) => PARENT_LOCATION.of(self),
      SetParent: (_, self, parent: Form | null) => PARENT_LOCATION.set(self, parent),
      IsChild: (world, self, other: Form | null) => withParents(location(world, other)).indexOf(self) > 0,
      HasCommonParent: (world, self, other: Form | null, filter: Form | null) =>
        haveCommonParent(self, location(world, other), filter),
      IsSameLocation: (_, self, other: Form | null, filter: Form | null) =>
        self === other || (other !== null && filter !== null && haveCommonParent(self, other, filter)),
      IsLoaded: ({ player }, self) => withParents(locationOf(player)).includes(self),
      ...flagGetters({ IsCleared: 'cleared', HasEverBeenCleared: 'ever cleared' }),
      SetCleared(_, self, isCleared: boolean) {
        if (!setFlag(self, 'cleared', isCleared) || !isCleared) return;
        setFlag(self, 'ever cleared', true);
        announce(self, 'OnLocationCleared');
      },
      GetKeywordData: dataOf,
      SetKeywordData: (world, self, key: Form | null, value: number) =>
        KEYWORD_DATA.of(self).set(keyword(world, key), value),
      ModifyKeywordData: (world, self, key: Form | null, by: number) =>
        KEYWORD_DATA.of(self).set(keyword(world, key), Math.fround(dataOf(world, self, key) + by)),
      AddLinkedLocation(world, self, other: Form | null, key: Form | null) {
        linkedTo(world, self, key).add(location(world, other));
        linkedTo(world, location(world, other), key).add(self);
      },
      RemoveLinkedLocation(world, self, other: Form | null, key: Form | null) {
        linkedTo(world, self, key).delete(location(world, other));
        linkedTo(world, location(world, other), key).delete(self);
      },
      IsLinkedLocation: (world, self, other: Form | null, key: Form | null) =>
        linkedTo(world, self, key).has(location(world, other)),
      GetAllLinkedLocations: (world, self, key: Form | null) => [...linkedTo(world, self, key)],
    }),
  ],
};
