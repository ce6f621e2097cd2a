// Filling and emptying aliases, and what an alias lends to whatever it holds.

import type { AliasFill } from '../../plugin/model';
import { actorValue, adjustValue, currentValue, keyOfForm } from '../actors/actor-values';
import { leaveCombat, startCombat } from '../actors/combat';
import { addToFaction, RANKS } from '../actors/factions';
import { kill } from '../actors/life';
import { aliasesHolding, RELAYS } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { AliasObject, Form } from '../core/objects';
import { HELD, heldBy } from '../core/objects';
import type { ObjectPart } from '../core/part';
import { Part } from '../core/part';
import { takenAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { setFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { resetReference } from '../interaction/reset';
import { addItem, listedItems } from '../items/inventory';
import { refreshConstantEffects } from '../magic/effects';
import { beside, enableByScript, move } from '../places/movement';
import { checkProximity } from '../places/proximity';
import { placeReference, uniqueActorOf } from '../references/creation';
import { setLinkedRef } from '../references/links';

const QUEST_OBJECT = 0x4;

/** The keywords that a reference has only through its aliases. */
const LENT_KEYWORDS: ObjectPart<Set<Form>> = new Part('lent keywords', () => new Set());
/** The ids of the aliases that a test has added to a quest. */
export const ADDED_ALIASES: ObjectPart<number[]> = new Part('added aliases', () => []);

export function aliasesOf(quest: Form): AliasObject[] {
  const ids = [...(quest.details('quest')?.aliases.map(({ id }) => id) ?? []), ...(ADDED_ALIASES.peek(quest) ?? [])];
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
  for (const [item, count] of listedItems(form, definition.inventory)) addItem(form, item, count);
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

/** An alias that is filled by conditions stays empty: they are not evaluated. */
export function fillAliases(quest: Form): void {
  for (const alias of aliasesOf(quest)) {
    const { definition, world } = alias;
    const form = definition && filling(world, definition.fill);
    if (form) takenAs(form, definition.kind === 'location' ? 'Location' : 'ObjectReference');
    if (definition) forceAlias(alias, form);
  }
}

function filling(world: World, fill: AliasFill): Form | undefined {
  if (fill.type === 'search' || fill.type === 'none') return undefined;
  const form = world.forms.find(fill.type === 'external' ? fill.quest : fill.form);
  if (!form || fill.type === 'forced') return form;
  if (fill.type === 'external') return heldBy(world.forms.alias(form, fill.alias))[0];
  return fill.type === 'unique-actor' ? uniqueActorOf(form) : placeReference(form, world.player);
}

/** Something that an alias can have done to what it holds, with the native's first two arguments. */
type Action = (reference: Form, first: never, second: never) => unknown;
type AliasNative = (world: World, alias: AliasObject, first: never, second: never) => unknown;

const held = (_world: World, alias: AliasObject): Form | undefined => heldBy(alias)[0];
const heldAt = (_world: World, alias: AliasObject, index: number): Form | undefined => heldBy(alias)[index];
const force = (_world: World, alias: AliasObject, form?: Form | null): void => forceAlias(alias, form);
const given = (of: Form, form: Form | null, what: string): Form => required(of.world, form, what);

/** Acts on all that the alias holds of a class, and returns whether there was any. */
function onEach(className: string, action: Action): AliasNative {
  return (_, alias, first, second) => {
    const references = heldBy(alias).filter((form) => form.is(className));
    for (const reference of references) action(reference, first, second);
    return references.length > 0;
  };
}

const onReferences = (action: Action): AliasNative => onEach('ObjectReference', action);
const onActors = (action: Action): AliasNative => onEach('Actor', action);

const enable = onReferences((reference) => enableByScript(reference, true));
const disable = onReferences((reference) => enableByScript(reference, false));
const moveTo = onReferences((reference, to: Form | null) => move(reference, beside(given(reference, to, 'target'))));
const reset = onReferences((reference) => resetReference(reference, null));
const join = onActors((actor, faction: Form | null) => addToFaction(actor, given(actor, faction, 'faction')));
const leave = onActors((actor, faction: Form | null) => RANKS.of(actor).delete(given(actor, faction, 'faction')));
const killAll = onActors((actor, killer?: Form | null) => kill(actor, killer ?? null));
/** No AI runs, so there is nothing to evaluate. */
const evaluate = onActors(() => undefined);
const setValue = onReferences((reference, value: Form | null, to: number) => {
  const key = keyOfForm(given(reference, value, 'value'));
  adjustValue(reference, key, 'base', to - actorValue(reference, key).base);
});

function getValue(world: World, alias: AliasObject, value: Form | null): number | undefined {
  const reference = held(world, alias);
  return reference && currentValue(reference, keyOfForm(required(world, value, 'value')));
}

function addAll(alias: AliasObject, references: readonly (Form | null)[]): void {
  for (const reference of references) if (reference) addToAlias(alias, reference);
}

export const ALIASES: Feature = {
  natives: [
    ...methods<AliasObject>(
      'Alias',
      { GetOwningQuest: (_, alias) => alias.quest, GetName: (_, alias) => alias.name, GetID: (_, alias) => alias.id },
      'immediate',
    ),
    ...methods<AliasObject>('ReferenceAlias', {
      GetReference: held,
      GetRef: held,
      GetActorReference: held,
      GetActorRef: held,
      ForceRefTo: force,
      Clear: force,
      ForceRefIfEmpty(world, alias, reference: Form | null) {
        if (held(world, alias)) return false;
        forceAlias(alias, reference);
        return true;
      },
      TryToClear(world, alias) {
        const wasFilled = held(world, alias) !== undefined;
        forceAlias(alias);
        return wasFilled;
      },
      ApplyToRef: (world, alias, reference: Form | null) => applyAlias(alias, required(world, reference, 'reference')),
      RemoveFromRef(world, alias, reference: Form | null) {
        if (reference !== held(world, alias)) withdrawAlias(alias, required(world, reference, 'reference'));
      },
      TryToEnable: enable,
      TryToEnableNoWait: enable,
      TryToDisable: disable,
      TryToDisableNoWait: disable,
      TryToMoveTo: moveTo,
      TryToReset: reset,
      TryToAddToFaction: join,
      TryToRemoveFromFaction: leave,
      TryToKill: killAll,
      TryToStopCombat: onActors(leaveCombat),
      TryToEvaluatePackage: evaluate,
      TryToGetValue: getValue,
      TryToGetActorValue: getValue,
      TryToSetValue: setValue,
      TryToSetActorValue: setValue,
    }),
    ...methods<AliasObject>('RefCollectionAlias', {
      GetCount: (_, alias) => heldBy(alias).length,
      GetAt: heldAt,
      GetActorAt: heldAt,
      Find: (_, alias, reference: Form) => heldBy(alias).indexOf(reference),
      AddRef: (world, alias, reference: Form | null) => addToAlias(alias, required(world, reference, 'reference')),
      AddArray: (_, alias, references: (Form | null)[]) => addAll(alias, references),
      AddRefCollection: (world, alias, other: AliasObject | null) =>
        addAll(alias, heldBy(required(world, other, 'collection'))),
      RemoveRef: (world, alias, reference: Form | null) =>
        removeFromAlias(alias, required(world, reference, 'reference')),
      RemoveAll: force,
      EnableAll: enable,
      DisableAll: disable,
      MoveAllTo: moveTo,
      ResetAll: reset,
      AddToFaction: join,
      RemoveFromFaction: leave,
      RemoveFromAllFactions: onActors((actor) => RANKS.of(actor).clear()),
      KillAll: killAll,
      EvaluateAll: evaluate,
      StartCombatAll: onActors((actor, target: Form | null) => startCombat(actor, given(actor, target, 'target'))),
      SetValue: setValue,
      SetEssential: onActors((actor, isSet: boolean) => setFlag(actor, 'essential', isSet)),
      SetProtected: onActors((actor, isSet: boolean) => setFlag(actor, 'protected', isSet)),
      BlockActivation: onReferences((reference, isSet: boolean) => setFlag(reference, 'activation blocked', isSet)),
      LinkCollectionTo(world, alias, other: AliasObject | null, keyword: Form | null, wraps: boolean) {
        const targets = heldBy(required(world, other, 'collection'));
        for (const [index, reference] of heldBy(alias).entries()) {
          const target = targets[wraps ? index % targets.length : index];
          if (target) setLinkedRef(reference, target, keyword);
        }
        return true;
      },
    }),
    ...methods<AliasObject>('LocationAlias', { GetLocation: held, ForceLocationTo: force, Clear: force }),
  ],
};

const referenceAliases = (_world: World, self: Form) =>
  aliasesHolding(self).filter((alias) => alias.is('ReferenceAlias'));

export const ALIASES_OF_REFERENCES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods<Form>('ObjectReference', {
    IsQuestItem: (_, self) => aliasesHolding(self).some(({ definition }) => (definition?.flags ?? 0) & QUEST_OBJECT),
    GetReferenceAliases: referenceAliases,
    GetNumReferenceAliases: (world, self) => referenceAliases(world, self).length,
    GetNthReferenceAlias: (world, self, index: number) => referenceAliases(world, self)[index],
  }),
};
