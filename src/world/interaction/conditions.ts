import { SETTINGS } from '../actors/actor';
import { about, type ConditionSource, like, using } from '../core/condition-functions';
import type { Feature } from '../core/feature';
import type { Form } from '../core/objects';
import { isAmong } from '../forms/conditions';
import { keywordsOf } from '../forms/keywords';
import { countItems } from '../items/inventory';
import { LOCK } from './activation';
import { isOffLimits, owns } from './crime';
import { SEAT } from './furniture';

type Given = Form | null;

/** Of the faction that is named, or else of the one that the subject reports crimes to. */
const bounty = (native: string): ConditionSource =>
  using(`Faction.${native}`, 'Actor', (ask, { subject }, faction: Given) =>
    ask(faction ?? SETTINGS.of(subject).crimeFaction),
  );

export const INTERACTION_CONDITIONS: Feature = {
  conditions: {
    GetLocked: like('ObjectReference.IsLocked'),
    GetLockLevel: like('ObjectReference.GetLockLevel'),
    GetOpenState: like('ObjectReference.GetOpenState'),
    HasKey: about('Actor', ({ subject }, locked: Given) => {
      const key = locked && LOCK.of(locked).key;
      return key !== null && countItems(subject, key) > 0;
    }),
    GetSitting: like('Actor.GetSitState'),
    GetSleeping: like('Actor.GetSleepState'),
    IsCurrentFurnitureRef: about('Actor', ({ subject }, seat: Given) => seat !== null && SEAT.of(subject) === seat),
    IsCurrentFurnitureObj: about('Actor', ({ subject }, named: Given) => isAmong(SEAT.of(subject)?.base, named)),
    CurrentFurnitureHasKeyword: about('Actor', ({ subject }, keyword: Form) => {
      const seat = SEAT.of(subject);
      return seat !== null && keywordsOf(seat).has(keyword);
    }),
    IsOwnedBy: about('ObjectReference', ({ subject }, actor: Given) => !!actor && owns(actor, subject)),
    WouldBeStealing: about('Actor', ({ subject }, taken: Given) => !!taken && isOffLimits(subject, taken)),
    GetCrimeGold: bounty('GetCrimeGold'),
    GetCrimeGoldViolent: bounty('GetCrimeGoldViolent'),
    GetCrimeGoldNonviolent: bounty('GetCrimeGoldNonViolent'),
    CanPayCrimeGold: bounty('CanPayCrimeGold'),
  },
};
