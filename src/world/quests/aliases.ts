// What an alias holds, and what it lends to that. filling.ts decides what it holds when its quest starts.

import { QUEST } from '../../plugin/types/quests';
import type { HostValue } from '../../vm/natives';
import { aliasesHolding, RELAYS } from '../core/events';
import type { Feature } from '../core/feature';
import { callOn, complain, methods, required } from '../core/natives';
import type { AliasObject, Form } from '../core/objects';
import { HELD, heldBy } from '../core/objects';
import type { ObjectPart } from '../core/part';
import { Part } from '../core/part';
import { takenAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { keywordsOf } from '../forms/keywords';
import { addItem, isQuestItem, listedItems } from '../items/inventory';
import { refreshConstantEffects } from '../magic/applying';
import { checkProximity } from '../places/proximity';

/** The keywords that a reference has only through its aliases. */
const LENT_KEYWORDS: ObjectPart<Set<Form>> = new Part('lent keywords', () => new Set());
/** The ids of the aliases that a test has added to a quest. */
export const ADDED_ALIASES: ObjectPart<number[]> = new Part('added aliases', () => []);

export function aliasesOf(quest: Form): AliasObject[] {
  const ids = [...(quest.as(QUEST)?.aliases.map(({ id }) => id) ?? []), ...(ADDED_ALIASES.peek(quest) ?? [])];
  return ids.map((id) => quest.world.forms.alias(quest, id));
}

export function addToAlias(alias: AliasObject, form: Form): void {
  if (HELD.of(alias).has(form)) return;
  HELD.of(alias).add(form);
  applyAlias(alias, form);
  checkProximity(alias.world);
}

export function removeFromAlias(alias: AliasObject, form: Form): void {
  if (HELD.peek(alias)?.delete(form)) withdrawAlias(alias, form);
}

/** Gives a reference the alias's keywords, spells, factions and items, and relays its events to the alias. */
export function applyAlias(alias: AliasObject, form: Form): void {
  const { definition, world } = alias;
  RELAYS.of(form).add(alias);
  if (!definition || !form.is('ObjectReference')) return;
  for (const keyword of world.forms.findAll(definition.keywords)) {
    if (!keywordsOf(form).has(keyword)) LENT_KEYWORDS.of(form).add(keyword);
    keywordsOf(form).add(keyword);
  }
  for (const [item, count] of listedItems(
    form,
    definition.items.flatMap(({ item, count }) => (item ? { item, count } : [])),
  ))
    addItem(form, item, count);
  if (definition.spells.length > 0) refreshConstantEffects(takenAs(form, 'Actor'));
}

/** The items stay, as in the game. */
export function withdrawAlias(alias: AliasObject, form: Form): void {
  const { definition, world } = alias;
  RELAYS.peek(form)?.delete(alias);
  const kept = world.forms.findAll(aliasesHolding(form).flatMap((other) => other.definition?.keywords ?? []));
  for (const keyword of world.forms.findAll(definition?.keywords)) {
    if (!kept.includes(keyword) && LENT_KEYWORDS.of(form).delete(keyword)) keywordsOf(form).delete(keyword);
  }
  if (definition?.spells.length) refreshConstantEffects(form);
}

/** With no form, empties it. */
export function forceAlias(alias: AliasObject, form?: Form | null): void {
  for (const old of heldBy(alias)) if (old !== form) removeFromAlias(alias, old);
  if (form) addToAlias(alias, form);
}

const held = (_world: World, alias: AliasObject): Form | undefined => heldBy(alias)[0];
const heldAt = (_world: World, alias: AliasObject, index: number): Form | undefined => heldBy(alias)[index];
const actorsIn = (alias: AliasObject): Form[] => heldBy(alias).filter((form) => form.is('Actor'));

function force(world: World, alias: AliasObject, form: Form | null): void {
  const kind = alias.is('LocationAlias') ? 'location' : 'reference';
  if (form) forceAlias(alias, form);
  else complain(world, `${alias.describe()}: Cannot force the alias's ${kind} to a None ${kind}.`);
}

/** An alias that no plugin at hand defines is taken to be optional. */
function clear(world: World, alias: AliasObject): void {
  if (alias.definition?.optional ?? true) forceAlias(alias);
  else complain(world, `${alias.describe()}: Cannot clear a non-optional alias.`);
}

type Passing = (world: World, alias: AliasObject, ...given: HostValue[]) => boolean;

/** Passes its arguments and then `rest` to a function of all that the alias holds of a class. False if there is none. */
export function onEach(className: string, name: string, ...rest: HostValue[]): Passing {
  return (_, alias, ...given) => {
    const references = heldBy(alias).filter((form) => form.is(className));
    for (const reference of references) callOn(reference, name, ...given, ...rest);
    return references.length > 0;
  };
}

const onReferences = (name: string): Passing => onEach('ObjectReference', name);
const onActors = (name: string): Passing => onEach('Actor', name);
/** With no offset, and facing as the target does. */
const moveTo = onEach('ObjectReference', 'MoveTo', 0, 0, 0, true);

function getValue(_world: World, alias: AliasObject, value: Form | null): number | undefined {
  const [actor] = actorsIn(alias);
  return actor && (callOn(actor, 'GetValue', value) as number | undefined);
}

function addAll(world: World, alias: AliasObject, references: readonly (Form | null)[]): void {
  for (const reference of references) {
    if (reference) addToAlias(alias, reference);
    else complain(world, `${alias.describe()}: Cannot add a None reference.`);
  }
}

/** Without wrapping it stops, and gives False, as soon as it has used the last target. */
function linkCollection(
  world: World,
  alias: AliasObject,
  other: AliasObject | null,
  keyword: Form | null,
  wraps: boolean,
) {
  const targets = heldBy(required(world, other, 'collection'));
  for (const [index, reference] of heldBy(alias).entries()) {
    if (targets.length === 0) complain(world, 'Cannot link a collection to one that is empty');
    callOn(reference, 'SetLinkedRef', targets[index % targets.length], keyword);
    if (!wraps && index + 1 >= targets.length) return false;
  }
  return true;
}

export const ALIASES: Feature = {
  natives: [
    ...methods('Alias', {
      GetOwningQuest: (_, alias) => alias.quest,
      GetName: (_, alias) => alias.name,
      GetID: (_, alias) => alias.id,
      IsFilled: (_, alias) => heldBy(alias).length > 0,
    }),
    ...methods('ReferenceAlias', {
      GetReference: held,
      GetRef: held,
      GetActorReference: held,
      GetActorRef: held,
      ForceRefTo: force,
      Clear: clear,
      ForceRefIfEmpty(world, alias, reference) {
        if (held(world, alias)) return false;
        force(world, alias, reference);
        return true;
      },
      TryToClear(world, alias) {
        if (!held(world, alias)) return false;
        clear(world, alias);
        return true;
      },
      ApplyToRef: (world, alias, reference) => applyAlias(alias, required(world, reference, 'reference')),
      RemoveFromRef(world, alias, reference) {
        if (reference !== held(world, alias)) withdrawAlias(alias, required(world, reference, 'reference'));
      },
      TryToEnable: onReferences('Enable'),
      TryToEnableNoWait: onReferences('EnableNoWait'),
      TryToDisable: onReferences('Disable'),
      TryToDisableNoWait: onReferences('DisableNoWait'),
      TryToMoveTo: moveTo,
      TryToReset: onReferences('Reset'),
      TryToAddToFaction: onActors('AddToFaction'),
      TryToRemoveFromFaction: onActors('RemoveFromFaction'),
      TryToKill: onActors('Kill'),
      TryToStopCombat: onActors('StopCombat'),
      TryToEvaluatePackage: onActors('EvaluatePackage'),
      TryToGetValue: getValue,
      TryToGetActorValue: getValue,
      TryToSetValue: onActors('SetValue'),
      TryToSetActorValue: onActors('SetValue'),
    }),
    ...methods('RefCollectionAlias', {
      GetCount: (_, alias) => heldBy(alias).length,
      GetAt: heldAt,
      GetActorAt: heldAt,
      GetArray: (_, alias) => heldBy(alias),
      GetActorArray: (_, alias) => actorsIn(alias),
      Find: (_, alias, reference) => heldBy(alias).indexOf(reference as Form),
      AddRef: (world, alias, reference) => addAll(world, alias, [reference]),
      AddArray: addAll,
      AddRefCollection: (world, alias, other) => addAll(world, alias, heldBy(required(world, other, 'collection'))),
      RemoveRef: (world, alias, reference) => removeFromAlias(alias, required(world, reference, 'reference')),
      RemoveAll: (_, alias) => forceAlias(alias),
      EnableAll: onReferences('EnableNoWait'),
      DisableAll: onReferences('DisableNoWait'),
      MoveAllTo: moveTo,
      ResetAll: onReferences('Reset'),
      AddToFaction: onActors('AddToFaction'),
      RemoveFromFaction: onActors('RemoveFromFaction'),
      RemoveFromAllFactions: onActors('RemoveFromAllFactions'),
      KillAll: onActors('Kill'),
      EvaluateAll: onActors('EvaluatePackage'),
      StartCombatAll: onActors('StartCombat'),
      SetValue: onActors('SetValue'),
      SetEssential: onActors('SetEssential'),
      SetProtected: onActors('SetProtected'),
      BlockActivation: onReferences('BlockActivation'),
      LinkCollectionTo: linkCollection,
    }),
    ...methods('LocationAlias', { GetLocation: held, ForceLocationTo: force, Clear: clear }),
  ],
};

const referenceAliases = (_world: World, self: Form) =>
  aliasesHolding(self).filter((alias) => alias.is('ReferenceAlias'));

export const ALIASES_OF_REFERENCES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('ObjectReference', {
    IsQuestItem: (_, self) => isQuestItem(self),
    GetReferenceAliases: referenceAliases,
    GetNumReferenceAliases: (world, self) => referenceAliases(world, self).length,
    GetNthReferenceAlias: (world, self, index: number) => referenceAliases(world, self)[index],
  }),
};
