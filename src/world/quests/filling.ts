// Filling a quest's aliases as it starts. They are tried in order, each seeing those before it, and all or none are
// filled: one that is not optional and is known to stay empty keeps the quest from starting. One that we cannot fill,
// but the game might, never does. Until all have been tried, they only hold their forms, and lend them nothing.

import { MESSAGE } from '../../plugin/types/basics';
import type { Alias } from '../../plugin/types/quests';
import { labelOf } from '../core/labels';
import { type AliasObject, type Form, HELD, heldBy } from '../core/objects';
import { findAs } from '../core/stand-ins';
import { QUEST_EVENT } from '../core/story-events';
import { setFlag } from '../forms/flags';
import { setName } from '../forms/form';
import { resolveLeveled } from '../forms/leveled-lists';
import { addItem } from '../items/inventory';
import { announceLoading, beside, deleteReference } from '../places/movement';
import { isLoaded, relocate } from '../places/placement';
import { createReference, uniqueActorOf } from '../references/creation';
import { setLinkedRef } from '../references/links';
import { addToAlias, aliasesOf, forceAlias } from './aliases';
import { type Attempt, type Filling, faultOf, matching, search, searches, whyEmpty } from './matching';

function taking(attempt: Attempt, form: Form, isNewGame = attempt.isNewGame): Filling {
  const fault = faultOf({ ...attempt, isNewGame }, form);
  return fault ? { refused: fault } : { forms: [form] };
}

function copying(attempt: Attempt, quest: Form): Filling {
  const { world } = quest;
  const source = world.forms.alias(quest, attempt.definition.externalAlias);
  const held = heldBy(source);
  if (held[0]) return attempt.definition.collection ? { forms: held } : taking(attempt, held[0], true);
  const isKnown =
    source.definition && !searches(source.definition) && !attempt.isNewGame && !world.plugins.isDormant(quest.record);
  const why = `it copies ${labelOf(source)}, which is empty`;
  return isKnown ? { refused: why } : { skipped: why };
}

/** Where no alias is named, or we could not fill it, the player stands in. */
function anchorOf({ alias, definition }: Attempt): Form | undefined {
  return definition.createAlias < 0
    ? undefined
    : heldBy(alias.world.forms.alias(alias.quest, definition.createAlias))[0];
}

function creating(attempt: Attempt, base: Form): Filling {
  const { definition } = attempt;
  const lack = definition.createAlias < 0 ? undefined : whyEmpty(attempt, definition.createAlias);
  if (lack && 'refused' in lack) return lack;
  const [[chosen] = []] = resolveLeveled(base, 1);
  if (!chosen) return { refused: `${labelOf(base)} gives nothing` };
  const reference = createReference(chosen);
  const anchor = anchorOf(attempt);
  relocate(reference, beside(anchor?.is('ObjectReference') ? anchor : base.world.player));
  setFlag(reference, 'disabled', definition.initiallyDisabled);
  return { forms: [reference], isCreated: true };
}

function fromEvent(attempt: Attempt): Filling {
  const { alias, definition } = attempt;
  const event = QUEST_EVENT.peek(alias.quest);
  if (!event) return { skipped: 'it is filled from a story event, and none started the quest' };
  const member = event.members[definition.eventMember];
  if (!member || typeof member === 'number') return { refused: `the event has no ${definition.eventMember}` };
  return matching(attempt, [member]);
}

function fillingOf(attempt: Attempt): Filling {
  const { reference, location, uniqueActor, create, externalQuest } = attempt.definition;
  const link = reference ?? location ?? uniqueActor ?? create ?? externalQuest;
  if (attempt.definition.fromEvent) return fromEvent(attempt);
  if (!link) return searches(attempt.definition) ? search(attempt) : { forms: [] };
  const named = attempt.alias.world.forms.find(link);
  if (!named) return { refused: 'the form that it names does not exist' };
  if (link === create) return creating(attempt, named);
  if (link === externalQuest) return copying(attempt, named);
  const form = link === uniqueActor ? uniqueActorOf(named) : named;
  return form ? taking(attempt, form) : { refused: `${labelOf(named)} is nowhere` };
}

/** The alias, and the one that it forces its forms into. */
function takersOf({ alias, definition }: Attempt): AliasObject[] {
  return [alias, ...aliasesOf(alias.quest).filter(({ id }) => id === definition.forceInto)];
}

function settleIn(attempt: Attempt, filling: Filling): void {
  const { alias, definition } = attempt;
  const { world } = alias;
  if ('skipped' in filling) world.note('skipped', alias, `stays empty: ${filling.skipped}`);
  else world.note('refused', alias, 'refused' in filling ? `stays empty: ${filling.refused}` : '');
  if (!('forms' in filling)) return;
  for (const form of filling.forms) {
    const container = filling.isCreated && definition.createWhere === 'in' && !form.is('Actor') && anchorOf(attempt);
    if (!container && filling.isCreated && isLoaded(form)) announceLoading(form, true);
    for (const taker of takersOf(attempt)) (taker.is('RefCollectionAlias') ? addToAlias : forceAlias)(taker, form);
    if (container) addItem(container, form, 1);
    const title = world.forms.find(definition.displayName)?.as(MESSAGE)?.title;
    if (title) setName(form, title);
  }
}

function linkUp({ alias, definition }: Attempt): void {
  const { world, quest } = alias;
  for (const link of definition.linkedAliases ?? []) {
    const [target] = link.alias < 0 ? [] : heldBy(world.forms.alias(quest, link.alias));
    const keyword = findAs(world, link.keyword, 'Keyword') ?? null;
    if (target) for (const reference of heldBy(alias)) setLinkedRef(reference, target, keyword);
  }
}

/** Undefined if the quest can start, and otherwise why it cannot. */
export function fillAliases(quest: Form, isNewGame = false): string | undefined {
  const aliases = aliasesOf(quest).filter(({ definition }) => definition);
  const before = aliases.map(heldBy);
  const unknown = new Set<number>();
  const tried: [Attempt, Filling][] = [];
  let refusal: string | undefined;
  for (const alias of aliases) HELD.clear(alias);
  for (const alias of aliases) {
    const attempt = { alias, definition: alias.definition as Alias, isNewGame, unknown };
    const filling = fillingOf(attempt);
    tried.push([attempt, filling]);
    for (const taker of takersOf(attempt)) {
      if ('skipped' in filling) unknown.add(taker.id);
      else if ('forms' in filling && filling.forms.length > 0) HELD.set(taker, new Set(filling.forms));
    }
    if (!('refused' in filling) || attempt.definition.optional) continue;
    refusal = `its alias ${alias.name} is not optional, and ${filling.refused}`;
    break;
  }
  for (const [index, alias] of aliases.entries()) HELD.set(alias, new Set(before[index]));
  if (refusal) {
    for (const [, filling] of tried)
      if ('forms' in filling && filling.isCreated) filling.forms.forEach(deleteReference);
    return refusal;
  }
  for (const alias of aliases) forceAlias(alias);
  for (const [attempt, filling] of tried) settleIn(attempt, filling);
  for (const [attempt] of tried) linkUp(attempt);
  return undefined;
}
