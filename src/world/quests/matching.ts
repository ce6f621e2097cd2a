// Searching for what fits an alias. The candidates are what the mod's plugins and the test have put in the world: the
// game's own references are never searched, so a search that only they could satisfy is skipped, and not refused.

import { FIRST_ID } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import { ACTOR_BASE } from '../../plugin/types/actors';
import { REFERENCES } from '../../plugin/types/places';
import type { Alias } from '../../plugin/types/quests';
import { counted } from '../../text/diagnostic';
import { nameOf, type Refusal, whyNot } from '../core/conditions';
import { aliasesHolding } from '../core/events';
import { labelOf } from '../core/labels';
import { type AliasObject, type Form, heldBy } from '../core/objects';
import { findAs, takenAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { ofRefType, withParents } from '../places/locations';
import { distanceBetween, isAttached, isDisabled, liveReferences, locationOf, surroundings } from '../places/placement';
import { linkedRef, linkedTo } from '../references/links';
import { aliasesOf } from './aliases';

/** The `nearType` that takes what the other alias links to. */
const FOLLOWS_LINK = 1;

export interface Attempt {
  readonly alias: AliasObject;
  readonly definition: Alias;
  readonly isNewGame: boolean;
  /** The ids of the aliases before it that were skipped. */
  readonly unknown: ReadonlySet<number>;
}

export type Lack = { readonly refused: string } | { readonly skipped: string };
export type Filling = { readonly forms: readonly Form[]; readonly isCreated?: boolean } | Lack;

export function searches({ conditions, inAlias, nearAlias, fromEvent }: Alias): boolean {
  return conditions.length > 0 || inAlias >= 0 || nearAlias >= 0 || fromEvent !== '';
}

function isReserved(form: Form, quest: Form): boolean {
  return aliasesHolding(form).some((other) => other.quest !== quest && other.definition?.reserves);
}

/**
 * A quest that starts with a new game takes reserved references, as the Creation Kit's wiki has it. That it also takes
 * disabled ones is inferred from a published mod, whose quests have 72 such aliases.
 */
export function faultOf({ alias, definition, isNewGame }: Attempt, form: Form): string | undefined {
  const isPlace = definition.kind === 'location';
  takenAs(form, isPlace ? 'Location' : 'ObjectReference');
  const isSearch = searches(definition);
  if (isPlace && !isSearch) return undefined;
  const isTaken = isSearch && !definition.fromEvent && aliasesOf(alias.quest).some((one) => heldBy(one).includes(form));
  const faults = [
    ['dead', definition.allowDead, hasFlag(form, 'dead')],
    ['disabled', definition.allowDisabled, (isSearch || !isNewGame) && !isPlace && isDisabled(form)],
    ['destroyed', definition.allowDestroyed, hasFlag(form, 'destroyed')],
    ['cleared', definition.allowCleared, hasFlag(form, 'cleared')],
    ['reserved by another quest', definition.allowReserved, !isNewGame && isReserved(form, alias.quest)],
    ['in another of its aliases', definition.allowReuse, isTaken],
    ['no actor', !definition.actorsOnly, isSearch && !isPlace && !form.is('Actor')],
    ['deleted', false, hasFlag(form, 'deleted')],
  ] as const;
  const fault = faults.find(([, isAllowed, isSo]) => isSo && !isAllowed);
  return fault && `${nameOf(form)} is ${fault[0]}`;
}

/** Undefined if that other alias of the quest holds something. */
export function whyEmpty({ alias, unknown }: Attempt, id: number): Lack | undefined {
  const other = alias.world.forms.alias(alias.quest, id);
  if (heldBy(other).length > 0) return undefined;
  const why = `it needs the alias ${other.name}, which is empty`;
  return unknown.has(id) ? { skipped: why } : { refused: why };
}

/** By how many conditions it passed, and then by how narrowly it missed. Of equals, an actor is the likelier meant. */
function nearness({ position, shortfall }: Refusal, subject: Form): number {
  return position + 1 / (2 + shortfall + (subject.is('Actor') ? 0 : 0.5));
}

/** Those of the candidates that fit, or else the reason of the one that got furthest. */
export function matching(attempt: Attempt, candidates: readonly Form[], what = 'candidate'): Filling {
  const { alias, definition } = attempt;
  const fitting: Form[] = [];
  let nearest = { progress: -1, why: (): string => `there is no ${what}`, isGuess: false };
  for (const subject of candidates) {
    const refusal = whyNot(definition.conditions, { owner: alias, subject, quest: alias.quest });
    const fault = refusal ? undefined : faultOf(attempt, subject);
    const progress = refusal ? nearness(refusal, subject) : definition.conditions.length;
    if (!refusal && !fault) fitting.push(subject);
    else if (progress > nearest.progress)
      nearest = { progress, why: () => fault ?? `it needs ${refusal?.reason}`, isGuess: refusal?.isGuess ?? false };
  }
  if (fitting.length > 0) return { forms: choose(attempt, fitting) };
  const why =
    candidates.length > 1 ? `none of ${counted(candidates.length, what)} fits: ${nearest.why()}` : nearest.why();
  return nearest.isGuess || needsUnknown(attempt) ? { skipped: why } : { refused: why };
}

/** The closest if the alias asks for that, and otherwise any. */
function choose({ alias, definition }: Attempt, fitting: Form[]): Form[] {
  const { world } = alias;
  const { closest, closestTo = -1, collection, mostMembers, kind } = definition;
  const [origin = world.player] = closestTo < 0 ? [] : heldBy(world.forms.alias(alias.quest, closestTo));
  const isSorted = kind === 'reference' && (closest || closestTo >= 0);
  if (isSorted) fitting.sort((one, other) => distanceBetween(origin, one) - distanceBetween(origin, other));
  if (collection) return fitting.slice(0, mostMembers || undefined);
  return [fitting[isSorted || fitting.length === 1 ? 0 : world.random.below(fitting.length)] as Form];
}

function needsUnknown({ definition, unknown }: Attempt): boolean {
  return definition.conditions.some(
    ({ runOn, parameter1, parameter3, usesAliases, function: name }) =>
      (runOn === 'Alias' && unknown.has(parameter3 as number)) ||
      ((usesAliases || String(name).includes('Alias')) && unknown.has(parameter1 as number)),
  );
}

function isOwn({ plugins: { loadOrder } }: World, form: FormRef): boolean {
  const plugin = loadOrder.named(form.plugin);
  return plugin !== undefined && loadOrder.isOwn(plugin);
}

/** Whether what it asks of a candidate is all in the game's own terms, such as a keyword of the game's. */
function mayFindInGame({ alias: { world }, definition }: Attempt): boolean {
  const named = definition.conditions.flatMap(({ runOn, parameter1, value, comparison }) => {
    const excludes = comparison === '==' ? value === 0 : comparison === '!=' && value === 1;
    return runOn === 'Subject' && !excludes && typeof parameter1 === 'object' ? parameter1 : [];
  });
  const isGames = (form: FormRef): boolean => !isOwn(world, form) && form.id >= FIRST_ID;
  return named.length > 0 && named.every(isGames);
}

/** Beyond the loaded area the game finds only persistent references and unique actors. */
function findableReferences(world: World): Form[] {
  const { forms, plugins } = world;
  const isUnique = (base: FormRef | undefined): boolean =>
    !!base && !!plugins.loadOrder.find(base)?.as(ACTOR_BASE)?.unique;
  const uniques = plugins.recordsOf('Actor').filter((record) => isUnique(record.as(...REFERENCES)?.base));
  const lasting = new Set(forms.findAll([...plugins.persistentReferences, ...uniques].map(({ form }) => form)));
  surroundings(world);
  return liveReferences(world).filter((one) => !one.record || lasting.has(one) || isAttached(one));
}

function everyLocation({ forms, plugins }: World): Form[] {
  forms.findAll(plugins.loadOrder.recordsOf('LCTN').map(({ form }) => form));
  return [...forms.live()].filter((form) => form.is('Location'));
}

/** Through another alias: in its location, around its reference, or linked with it. */
function searchFrom(attempt: Attempt, other: Form): Filling {
  const { world } = other;
  const { kind, nearAlias, nearType, refType, locationKeyword } = attempt.definition;
  if (nearAlias >= 0) {
    const linked = nearType === FOLLOWS_LINK ? [linkedRef(other, null) ?? []].flat() : linkedTo(other, null);
    return matching(attempt, linked, 'linked reference');
  }
  if (kind === 'reference') {
    const type = findAs(world, refType, 'LocationRefType');
    const inside = type
      ? ofRefType(world, other, type)
      : findableReferences(world).filter((one) => withParents(locationOf(one)).includes(other));
    return inside.length > 0
      ? matching(attempt, inside)
      : { refused: `${labelOf(other)} has no ${type ? labelOf(type) : 'reference'}` };
  }
  const keyword = findAs(world, locationKeyword, 'Keyword');
  const around = withParents(other.is('Location') ? other : locationOf(other));
  const place = around.find((one) => !keyword || keywordsOf(one).has(keyword));
  return place
    ? matching(attempt, [place])
    : { refused: `${nameOf(other)} is in no location${keyword ? ` with ${labelOf(keyword)}` : ''}` };
}

export function search(attempt: Attempt): Filling {
  const { alias, definition, isNewGame } = attempt;
  const { world, quest } = alias;
  const otherId = definition.nearAlias >= 0 ? definition.nearAlias : definition.inAlias;
  const lack = otherId >= 0 ? whyEmpty(attempt, otherId) : undefined;
  const [other] = otherId >= 0 ? heldBy(world.forms.alias(quest, otherId)) : [];
  let found: Filling;
  if (lack) return lack;
  if (other) found = searchFrom(attempt, other);
  else if (definition.kind === 'location') found = matching(attempt, everyLocation(world), 'location');
  else
    found = matching(attempt, definition.inLoadedArea ? surroundings(world) : findableReferences(world), 'reference');
  // A new game's player is nowhere in particular, so what lies around is not known then.
  const isOpen = other
    ? (other.ref !== undefined && !isOwn(world, other.ref) && other !== world.player) ||
      (isNewGame && other === world.player)
    : (isNewGame || !definition.inLoadedArea) && mayFindInGame(attempt);
  if (!('refused' in found) || !(isOpen || world.plugins.isDormant(quest.record))) return found;
  return { skipped: `${found.refused}; the game's own forms are not searched` };
}
