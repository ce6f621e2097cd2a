import { entryOf } from '../../../text/maps';
import { surviving } from '../../containers';
import { type Feature, methods } from '../../feature';
import { keywordsOf } from '../../form-facts';
import { formTypeOf } from '../../form-types';
import { tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import { Part } from '../../part';
import { formsInField } from '../../record-fields';
import type { World } from '../../world';
import { resetReference } from '../activation';
import { baseOf } from '../actors';
import { CELL, PARENT_LOCATION, recordsPlacedIn, spaceOf, withParents } from '../cells';
import { census } from '../census';
import { flagGetters, hasFlag, setFlag } from '../flags';
import { cellOf, isAttached, liveReferences, locationOf, PLACEMENT } from '../placement';
import { announce, required } from '../support';

const KEYWORD_DATA = new Part<Form, Map<Form, number>>('keyword data', () => new Map());
/** By keyword. */
const LINKED_LOCATIONS = new Part<Form, Map<Form, Set<Form>>>('linked locations', () => new Map());

/** A type is one of SKSE's numbers, of the reference or of its base. 0 is any. */
function referencesOfType(world: World, cell: Form, type: number): readonly Form[] {
  const isOfType = (form: Form): boolean => form.className !== 'Form' && formTypeOf(form) === type;
  return census(world, `${cell.key} ${type}`, () =>
    referencesIn(cell).filter((reference) => type === 0 || isOfType(reference) || isOfType(baseOf(reference))),
  );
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

function referencesIn(cell: Form): Form[] {
  const { world } = cell;
  for (const { form, data } of recordsPlacedIn(spaceOf(cell))) {
    if (data.details.kind === 'reference' && world.forms.find(data.details.cell) === cell) world.forms.find(form);
  }
  return liveReferences(world).filter(
    (reference) => cellOf(reference) === cell && !PLACEMENT.of(reference).container && !hasFlag(reference, 'deleted'),
  );
}

const isCellAttached = (world: World, cell: Form): boolean =>
  cellOf(world.player) === cell || liveReferences(world).some((one) => cellOf(one) === cell && isAttached(one));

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

/** Cells and locations. */
export const CELLS: Feature = {
  natives: [
    ...methods<Form>('Cell', {
      IsInterior: (_, cell) => CELL.of(cell).worldSpace === null,
      IsAttached: isCellAttached,
      IsLoaded: isCellAttached,
      GetNumRefs: (world, cell, type: number) => referencesOfType(world, cell, type).length,
      GetNthRef: (world, cell, index: number, type: number) => referencesOfType(world, cell, type)[index],
      Reset(world, cell) {
        for (const reference of referencesIn(cell)) if (reference !== world.player) resetReference(reference, null);
      },
    }),
    ...methods<Form>('ObjectReference', {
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
