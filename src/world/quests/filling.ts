// Filling a quest's aliases as it starts. They are tried in order, and all or none are filled: one that is not optional
// and is known to stay empty keeps the quest from starting. One that we cannot fill, but the game might, never does.

import type { Alias } from '../../plugin/model';
import { ALIAS_FLAGS } from '../../plugin/quest';
import { aliasesHolding } from '../core/events';
import { labelOf } from '../core/labels';
import type { AliasObject, Form } from '../core/objects';
import { heldBy } from '../core/objects';
import { takenAs } from '../core/stand-ins';
import { hasFlag } from '../forms/flags';
import { placeReference, uniqueActorOf } from '../references/creation';
import { aliasesOf, forceAlias } from './aliases';

const FLAGS = { ...ALIAS_FLAGS, reserves: 0x1, allowDestroyed: 0x1000 };

type Filling =
  /** `create` is the base of a reference that is made only if the quest starts. */
  { readonly form?: Form; readonly create?: Form } | { readonly refused: string } | { readonly skipped: string };

function isReserved(reference: Form, quest: Form): boolean {
  return aliasesHolding(reference).some(
    (other) => other.quest !== quest && (other.definition?.flags ?? 0) & FLAGS.reserves,
  );
}

/**
 * A quest that starts with a new game takes reserved references, as the Creation Kit's wiki has it. That it also takes
 * disabled ones is inferred from a published mod, whose quests have 72 such aliases.
 */
function vetted(alias: AliasObject, form: Form, isNewGame: boolean): Filling {
  const { kind, flags } = alias.definition as Alias;
  if (kind === 'location') return { form: takenAs(form, 'Location') };
  takenAs(form, 'ObjectReference');
  const faults = [
    ['dead', FLAGS.allowDead, hasFlag(form, 'dead')],
    ['disabled', FLAGS.allowDisabled, !isNewGame && hasFlag(form, 'disabled')],
    ['destroyed', FLAGS.allowDestroyed, hasFlag(form, 'destroyed')],
    ['reserved by another quest', FLAGS.allowReserved, !isNewGame && isReserved(form, alias.quest)],
    ['deleted', 0, hasFlag(form, 'deleted')],
  ] as const;
  const fault = faults.find(([, allowance, isSo]) => isSo && !(flags & allowance));
  return fault ? { refused: `${labelOf(form)} is ${fault[0]}` } : { form };
}

function fillingOf(alias: AliasObject, isNewGame: boolean): Filling {
  const { forms } = alias.world;
  const { fill } = alias.definition as Alias;
  if (fill.type === 'none') return {};
  if (fill.type === 'search') return { skipped: 'conditions and story events are not evaluated' };
  const named = forms.find(fill.type === 'external' ? fill.quest : fill.form);
  if (!named) return { refused: 'the form that it names does not exist' };
  if (fill.type === 'created') return { create: named };
  if (fill.type !== 'external') {
    const form = fill.type === 'forced' ? named : uniqueActorOf(named);
    return form ? vetted(alias, form, isNewGame) : { refused: `${labelOf(named)} is nowhere` };
  }
  const source = forms.alias(named, fill.alias);
  const [form] = heldBy(source);
  if (form) return vetted(alias, form, true);
  const isKnown = source.definition && source.definition.fill.type !== 'search' && !isNewGame;
  const why = `it copies ${source.describe()}, which is empty`;
  return isKnown ? { refused: why } : { skipped: why };
}

/** Returns whether the quest can start. */
export function fillAliases(quest: Form, isNewGame = false): boolean {
  const { world } = quest;
  const aliases = aliasesOf(quest).filter(({ definition }) => definition);
  const fillings = aliases.map((alias) => [alias, fillingOf(alias, isNewGame)] as const);
  for (const [alias, filling] of fillings) {
    if (!('refused' in filling) || alias.definition?.isOptional) continue;
    world.note('quest', quest, `does not start: its alias ${alias.name} is not optional, and ${filling.refused}`);
    return false;
  }
  for (const [alias, filling] of fillings) {
    if ('skipped' in filling) world.note('skipped', alias, `stays empty: ${filling.skipped}`);
    else if ('refused' in filling) world.note('quest', alias, `stays empty: ${filling.refused}`);
    const { form, create } = filling as { form?: Form; create?: Form };
    forceAlias(alias, create ? placeReference(create, world.player) : form);
  }
  return true;
}
