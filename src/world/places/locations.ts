import { formKey } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import { LOCATION, REFERENCES } from '../../plugin/types/places';
import { entryOf } from '../../text/maps';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import type { Session } from '../core/session';
import { findAs } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import type { World } from '../core/world';
import { flagGetters, hasFlag, setFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { editorPlacement, liveReferences, locationOf } from './placement';
import { CELL } from './spaces';

export const PARENT_LOCATION: Part<Form, Form | null> = new Part(
  'parent location',
  (location) => findAs(location.world, location.as(LOCATION)?.parent, 'Location') ?? null,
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
  (reference) => new Set(reference.world.forms.findAll(reference.as(...REFERENCES)?.refTypes)),
);

const hasRefType = (world: World, reference: Form, type: Form | null): boolean =>
  REF_TYPES.of(reference).has(required(world, type, 'ref type'));

/** Where a script has given a reference its ref type. */
const ASSIGNED_LOCATION = new Part<Form, Form | null>('location of ref type', () => null);

export const editorLocationOf = (reference: Form): Form | null =>
  CELL.of(editorPlacement(reference).cell as Form).location;

/** What the mod's plugins place, by the key of each ref type that it has. */
const TYPED = new Part<Session, Map<string, FormRef[]>>('references by ref type', ({ installed: { plugins } }) => {
  const typed = new Map<string, FormRef[]>();
  for (const record of [...plugins.recordsOf('ObjectReference'), ...plugins.recordsOf('Actor')]) {
    for (const type of record.as(...REFERENCES)?.refTypes ?? [])
      if (type) entryOf(typed, formKey(type), () => []).push(record.form);
  }
  return typed;
});

/** Of the mod's references, and the others that have been reached. One belongs to its location wherever it goes. */
export function ofRefType(world: World, place: Form, type: Form | null): Form[] {
  if (type) world.forms.findAll(TYPED.of(world.session).get(type.key));
  const homeOf = (reference: Form): Form | null =>
    ASSIGNED_LOCATION.peek(reference) ?? (reference.record ? editorLocationOf : locationOf)(reference);
  return liveReferences(world).filter(
    (reference) => withParents(homeOf(reference)).includes(place) && hasRefType(world, reference, type),
  );
}

const keyword = (world: World, given: Form | null): Form => required(world, given, 'keyword');
const location = (world: World, given: Form | null): Form => required(world, given, 'location');
const dataOf = (world: World, self: Form, key: Form | null): number =>
  KEYWORD_DATA.of(self).get(keyword(world, key)) ?? 0;

function linkedTo(world: World, self: Form, key: Form | null): Set<Form> {
  return surviving(entryOf(LINKED_LOCATIONS.of(self), keyword(world, key), () => new Set()));
}

const parentsOf = (child: Form): Form[] => withParents(child).slice(1);

/** With a keyword, the shared parent must have it. No location is its own parent. */
function haveCommonParent(one: Form, other: Form, filter: Form | null): boolean {
  const others = parentsOf(other);
  return parentsOf(one).some((parent) => others.includes(parent) && (!filter || keywordsOf(parent).has(filter)));
}

function isSameLocation(world: World, self: Form, given: Form | null, filter: Form | null): boolean {
  if (self === given || !filter) return self === given;
  const other = location(world, given);
  if (haveCommonParent(self, other, filter)) return true;
  // If both have the keyword, the game asks only whether this one is inside the other.
  if (keywordsOf(other).has(filter)) return parentsOf(self).includes(other);
  return keywordsOf(self).has(filter) && parentsOf(other).includes(self);
}

export const LOCATIONS: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [PARENT_LOCATION],
  natives: [
    ...methods('ObjectReference', {
      GetCurrentLocation: (_, self) => locationOf(self),
      GetEditorLocation: (_, self) => editorLocationOf(self),
      // None is an error only for a reference that is in some location.
      IsInLocation: (world, self, place) =>
        locationOf(self) !== null && withParents(locationOf(self)).includes(location(world, place)),
      HasRefType: hasRefType,
      HasLocRefType: hasRefType,
      GetLocRefTypes: (_, self) => [...surviving(REF_TYPES.of(self))],
      SetLocRefType(world, self, place, type) {
        ASSIGNED_LOCATION.set(self, location(world, place));
        REF_TYPES.of(self).add(required(world, type, 'ref type'));
      },
    }),
    ...methods('Location', {
      HasRefType: (world, self, type) => ofRefType(world, self, type).length > 0,
      ...tabulate(
        { GetRefTypeAliveCount: false, GetRefTypeDeadCount: true },
        (isDead) => (world, self, type: Form | null) =>
          ofRefType(world, self, type).filter((one) => hasFlag(one, 'dead') === isDead).length,
      ),
      GetParent: (_, self) => PARENT_LOCATION.of(self),
      SetParent: (_, self, parent) => PARENT_LOCATION.set(self, parent),
      IsChild: (world, self, other) => parentsOf(location(world, other)).includes(self),
      HasCommonParent: (world, self, other, filter) => haveCommonParent(self, location(world, other), filter),
      IsSameLocation: isSameLocation,
      IsLoaded: ({ player }, self) => withParents(locationOf(player)).includes(self),
      ...flagGetters({ IsCleared: 'cleared', HasEverBeenCleared: 'ever cleared' }),
      SetCleared(world, self, isCleared) {
        if (!setFlag(self, 'cleared', isCleared) || !isCleared) return;
        setFlag(self, 'ever cleared', true);
        announce(self, 'OnLocationCleared');
        raiseStoryEvent(world, { type: 'CLRL', members: { L1: self } });
      },
      GetKeywordData: dataOf,
      SetKeywordData: (world, self, key, value) => KEYWORD_DATA.of(self).set(keyword(world, key), value),
      ModifyKeywordData: (world, self, key, by) =>
        KEYWORD_DATA.of(self).set(keyword(world, key), Math.fround(dataOf(world, self, key) + by)),
      AddLinkedLocation(world, self, other, key) {
        linkedTo(world, self, key).add(location(world, other));
        linkedTo(world, location(world, other), key).add(self);
      },
      RemoveLinkedLocation(world, self, other, key) {
        linkedTo(world, self, key).delete(location(world, other));
        linkedTo(world, location(world, other), key).delete(self);
      },
      IsLinkedLocation: (world, self, other, key) => linkedTo(world, self, key).has(location(world, other)),
      GetAllLinkedLocations: (world, self, key) => [...linkedTo(world, self, key)],
    }),
  ],
};
