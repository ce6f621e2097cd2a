// Filling a quest's aliases as it starts. They are tried in order, and all or none are filled: one that is not optional
// and is known to stay empty keeps the quest from starting. One that we cannot fill, but the game might, never does.

import type { Alias } from '../../plugin/types/quests';
import { aliasesHolding } from '../core/events';
import { labelOf } from '../core/labels';
import type { AliasObject, Form } from '../core/objects';
import { heldBy } from '../core/objects';
import { takenAs } from '../core/stand-ins';
import { hasFlag } from '../forms/flags';
import { placeReference, uniqueActorOf } from '../references/creation';
import { aliasesOf, forceAlias } from './aliases';

type Filling =
  /** `create` is the base of a reference that is made only if the quest starts. */
  { readonly form?: Form; readonly create?: Form } | { readonly refused: string } | { readonly skipped: string };

function isReserved(reference: Form, quest: Form): boolean {
  return aliasesHolding(reference).some((other) => other.quest !== quest && other.definition?.reserves);
}

/**
 * A quest that starts with a new game takes reserved references, as the Creation Kit's wiki has it. That it also takes
 * disabled ones is inferred from a published mod, whose quests have 72 such aliases.
 */
function vetted(alias: AliasObject, form: Form, isNewGame: boolean): Filling {
  const { kind, allowDead, allowDisabled, allowDestroyed, allowReserved } = alias.definition as Alias;
  if (kind === 'location') return { form: takenAs(form, 'Location') };
  takenAs(form, 'ObjectReference');
  const faults = [
    ['dead', allowDead, hasFlag(form, 'dead')],
    ['disabled', allowDisabled, !isNewGame && hasFlag(form, 'disabled')],
    ['destroyed', allowDestroyed, hasFlag(form, 'destroyed')],
    ['reserved by another quest', allowReserved, !isNewGame && isReserved(form, alias.quest)],
    ['deleted', false, hasFlag(form, 'deleted')],
  ] as const;
  const fault = faults.find(([, isAllowed, isSo]) => isSo && !isAllowed);
  return fault ? { refused: `${labelOf(form)} is ${fault[0]}` } : { form };
}

function searches({ conditions, inAlias, nearAlias, fromEvent }: Alias): boolean {
  return conditions.length > 0 || inAlias >= 0 || nearAlias >= 0 || fromEvent !== '';
}

function fillingOf(alias: AliasObject, isNewGame: boolean): Filling {
  const { forms } = alias.world;
  const definition = alias.definition as Alias;
  const { reference, location, uniqueActor, create, externalQuest, externalAlias } = definition;
  const link = reference ?? location ?? uniqueActor ?? create ?? externalQuest;
  if (!link) return searches(definition) ? { skipped: 'conditions and story events are not evaluated' } : {};
  const named = forms.find(link);
  if (!named) return { refused: 'the form that it names does not exist' };
  if (link === create) return { create: named };
  if (link !== externalQuest) {
    const form = link === uniqueActor ? uniqueActorOf(named) : named;
    return form ? vetted(alias, form, isNewGame) : { refused: `${labelOf(named)} is nowhere` };
  }
  const source = forms.alias(named, externalAlias);
  const [form] = heldBy(source);
  if (form) return vetted(alias, form, true);
  const isKnown =
    source.definition && !searches(source.definition) && !isNewGame && !alias.world.plugins.isDormant(named.record);
  const why = `it copies ${source.describe()}, which is empty`;
  return isKnown ? { refused: why } : { skipped: why };
}

/** Returns whether the quest can start. */
export function fillAliases(quest: Form, isNewGame = false): boolean {
  const { world } = quest;
  const aliases = aliasesOf(quest).filter(({ definition }) => definition);
  const fillings = aliases.map((alias) => [alias, fillingOf(alias, isNewGame)] as const);
  for (const [alias, filling] of fillings) {
    if (!('refused' in filling) || alias.definition?.optional) continue;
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
