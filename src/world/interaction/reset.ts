import { ACTOR_VALUES } from '../actors/actor-values';
import { KILLER } from '../actors/life';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { FLAGS } from '../forms/flags';
import { resetInventory } from '../items/inventory';
import { dispelMagic, refreshConstantEffects } from '../magic/applying';
import { isCellAttached, referencesInCell } from '../places/cells';
import { beside, ENTERING_CELL, move, reloading } from '../places/movement';
import { editorPlacement } from '../places/placement';
import { DAMAGE } from '../references/destruction';
import { LOCK } from './activation';

const AWAITS_RESET = new Part<Form, boolean>('awaits reset', () => false);

/** Puts a reference and its scripts back as its plugin has them, at `target` if there is one. */
export function resetReference(reference: Form, target: Form | null): void {
  dispelMagic(reference, () => true);
  reloading([reference], () => FLAGS.clear(reference));
  resetInventory(reference);
  for (const part of [ACTOR_VALUES, KILLER, LOCK, DAMAGE]) part.clear(reference);
  const { cell, position, angle } = target ? beside(target) : editorPlacement(reference);
  if (target || reference.record) move(reference, { cell, position, angle });
  reference.world.scripts.reset(reference);
  announce(reference, 'OnReset');
  if (reference.is('Actor')) refreshConstantEffects(reference);
}

/** A cell that a script has marked is reset when it next loads. */
function resetIfMarked(cell: Form): void {
  if (!AWAITS_RESET.peek(cell) || isCellAttached(cell.world, cell)) return;
  AWAITS_RESET.clear(cell);
  for (const reference of referencesInCell(cell)) resetReference(reference, null);
}

/** A reset undoes the state of every subject, which is why it comes after them. */
export const RESET: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [ENTERING_CELL.on(resetIfMarked)],
  natives: [
    ...methods('ObjectReference', {
      Reset: (_, self, target) => resetReference(self, target),
    }),
    ...methods('Cell', { Reset: (_, cell) => AWAITS_RESET.set(cell, true) }),
  ],
};
