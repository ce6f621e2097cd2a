import { addToAlias, applyAlias, forceAlias, heldBy, removeFromAlias, withdrawAlias } from '../aliases';
import { type Feature, methods } from '../feature';
import type { AliasObject, Form } from '../objects';
import { resetReference } from '../physical/activation';
import { actorValue, adjustValue, currentValue, keyOfForm } from '../physical/actor-values';
import { leaveCombat, startCombat } from '../physical/combat';
import { addToFaction, RANKS } from '../physical/factions';
import { setFlag } from '../physical/flags';
import { kill } from '../physical/life';
import { setLinkedRef } from '../physical/links';
import { beside, enableByScript, move } from '../physical/movement';
import { required } from '../physical/support';
import type { World } from '../world';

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
