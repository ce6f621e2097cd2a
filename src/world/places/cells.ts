import type { Feature } from '../core/feature';
import { methods, recorded, silent } from '../core/natives';
import type { Form } from '../core/objects';
import { baseOf } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { formTypeOf } from '../forms/form';
import { cachedList, cellOf, isAttached, liveReferences, PLACEMENT } from './placement';
import { CELL, recordsPlacedIn, spaceOf } from './spaces';

/** A type is one of SKSE's numbers, or 0 for any. Only the base's counts, so actors are found by 43 and not by 62. */
function referencesOfType(world: World, cell: Form, type: number): readonly Form[] {
  const isOfType = (base: Form): boolean => base.className !== 'Form' && formTypeOf(base) === type;
  return cachedList(world, `${cell.key} ${type}`, () =>
    referencesInCell(cell).filter((reference) => type === 0 || isOfType(baseOf(reference))),
  );
}

export function referencesInCell(cell: Form): Form[] {
  const { world } = cell;
  for (const { form, parent } of recordsPlacedIn(spaceOf(cell))) {
    if (world.forms.find(parent?.form) === cell) world.forms.find(form);
  }
  return liveReferences(world).filter(
    (reference) => cellOf(reference) === cell && !PLACEMENT.of(reference).container && !hasFlag(reference, 'deleted'),
  );
}

export function isCellAttached(world: World, cell: Form): boolean {
  return cellOf(world.player) === cell || liveReferences(world).some((one) => cellOf(one) === cell && isAttached(one));
}

export const CELLS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('Cell', {
      IsInterior: (_, cell) => CELL.of(cell).worldSpace === null,
      IsAttached: isCellAttached,
      IsLoaded: isCellAttached,
      GetNumRefs: (world, cell, type) => referencesOfType(world, cell, type).length,
      GetNthRef: (world, cell, index, type) => referencesOfType(world, cell, type)[index],
    }),
    ...recorded('Cell', silent('SetFogColor SetFogPlanes SetFogPower SetPublic')),
  ],
};
