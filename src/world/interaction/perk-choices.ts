// What the player's perks add to activating a reference.

import type { Stack } from '../../vm/stack';
import type { Refusal } from '../core/conditions';
import type { Form } from '../core/objects';
import { applyMagic } from '../magic/applying';
import { type Entry, entriesAt, entriesInForce } from '../magic/perk-entries';

const POINT = 'activate';

export interface ActivationChoice {
  readonly label: string;
  readonly perk: Form;
  /** Undefined if it is on offer. */
  readonly refusal: Refusal | undefined;
  choose(): Stack[];
}

function run({ perk, entry }: Entry, target: Form): Stack[] {
  const { world } = perk;
  const spell = world.forms.find(entry.form);
  if (spell) applyMagic(spell, target, world.player);
  return world.scripts.runFragment(perk, String(entry.id), [target, world.player]);
}

/** Those that wait for the player to pick them. */
export function activationChoices(target: Form): ActivationChoice[] {
  return entriesAt(target.world.player, POINT, [target])
    .filter(({ entry }) => !entry.runsAtOnce)
    .map((one) => ({
      label: one.entry.label || one.perk.editorId,
      perk: one.perk,
      refusal: one.refusal,
      choose: () => run(one, target),
    }));
}

/**
 * Runs the entries that need no choice: those that run at once, and a lone one that takes the place of the game's own
 * response. Returns whether that response is replaced.
 */
export function runActivationPerks(target: Form): boolean {
  const entries = entriesInForce(target.world.player, POINT, [target]);
  const offered = entries.filter(({ entry }) => !entry.runsAtOnce);
  const running = entries.filter(({ entry }) => entry.runsAtOnce || (entry.replacesDefault && offered.length === 1));
  for (const one of running) run(one, target);
  return entries.some(({ entry }) => entry.replacesDefault);
}
