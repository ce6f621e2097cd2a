// An actor's race, level and passing states. These change only when a script, a scene or a test says so.
// The other natives of `Actor` are with what they are about: life.ts, combat.ts, factions.ts, items/, magic/ and so on.

import { ACTOR_BASE as ACTOR_RECORD } from '../../plugin/types/actors';
import { TALKING_ACTIVATOR } from '../../plugin/types/objects';
import type { ScriptClass } from '../../vm/script-class';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import { getters, globals, methods, recorded, setters, silent, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { baseOf, findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import type { Flag } from '../forms/flags';
import { flagGetters, flagSetters, hasFlag, setFlag } from '../forms/flags';
import { setName } from '../forms/form';
import { IMPLIED_KEYWORDS, keywordsOf } from '../forms/keywords';
import { liveReferences } from '../places/placement';
import { newReference } from '../references/creation';
import { ACTOR_BASE, levelOf } from './actor-bases';
import { RACE, RACE_FLAGS, usualRace } from './races';

const CRUISING = 2;

export const RACE_CHANGED: Hook<[actor: Form]> = new Hook();

/** The race that a script has given one actor. */
export const CHANGED_RACE: Part<Form, Form | null> = new Part('changed race', () => null);

interface Settings {
  crimeFaction: Form | null;
  voiceRecoveryTime: number;
  /** In place of its base's. */
  voiceType: Form | null;
  /** Set by dialogue/, or by a test. */
  package: Form | null;
  lightLevel: number;
  scene: Form | null;
}

export const SETTINGS: Part<Form, Settings> = new Part('actor settings', (actor) => ({
  crimeFaction: findAs(actor.world, baseOf(actor).as(ACTOR_RECORD)?.crimeFaction, 'Faction') ?? null,
  voiceRecoveryTime: 0,
  voiceType: null,
  package: null,
  lightLevel: 100,
  scene: null,
}));

/** The states that only the player or the AI brings about, by the function that asks for each. */
export const OBSERVED_STATES: Readonly<Record<string, Flag>> = {
  IsAlarmed: 'alarmed',
  IsArrested: 'arrested',
  IsArrestingTarget: 'arresting',
  IsBeingRidden: 'being ridden',
  IsCommandedActor: 'commanded',
  IsFlying: 'flying',
  IsGuard: 'guard',
  IsInIronSights: 'in iron sights',
  IsInKillMove: 'in kill move',
  IsOnMount: 'on mount',
  IsRunning: 'running',
  IsSneaking: 'sneaking',
  IsSprinting: 'sprinting',
  IsSwimming: 'swimming',
  IsTalking: 'talking',
  IsTrespassing: 'trespassing',
  IsWeaponDrawn: 'weapon drawn',
};

const STARTING_EVENTS: Partial<Record<Flag, string>> = { sneaking: 'OnEnterSneaking', swimming: 'OnPlayerSwimming' };

export function changeState(actor: Form, flag: Flag, isOn: boolean): void {
  const event = STARTING_EVENTS[flag];
  if (setFlag(actor, flag, isOn) && isOn && event) announce(actor, event);
}

export function raceOf(actor: Form): Form {
  return CHANGED_RACE.peek(actor) ?? ACTOR_BASE.of(baseOf(actor)).race ?? usualRace(actor.world, false);
}

export function isChild(actor: Form): boolean {
  return (RACE.of(raceOf(actor)).flags & RACE_FLAGS.child) !== 0;
}

export function setRace(actor: Form, race: Form | null): void {
  const old = raceOf(actor);
  CHANGED_RACE.set(actor, race);
  if (raceOf(actor) === old) return;
  RACE_CHANGED.call(actor.world, actor);
  announce(actor, 'OnRaceSwitchComplete');
}

/** A unique NPC beside the player. */
export function newActor(world: World, name: string, isChild = false): Form {
  const base = world.forms.create('ActorBase', name);
  setName(base, name);
  Object.assign(ACTOR_BASE.of(base), { race: usualRace(world, isChild), isUnique: true });
  return newReference(world, base);
}

/** A form of any class of the engine's. A reference or an actor stands beside the player. */
export function createForm(world: World, engineClass: ScriptClass, editorId: string): Form {
  if (!engineClass.is('objectreference')) return world.forms.create(engineClass.name, editorId);
  return engineClass.is('actor') ? newActor(world, editorId) : newReference(world);
}

export const ACTOR: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [IMPLIED_KEYWORDS.on((form) => (form.className === 'Actor' ? [...keywordsOf(raceOf(form))] : []))],
  natives: [
    ...methods('ObjectReference', {
      GetVoiceType: (world, self) =>
        self.is('Actor')
          ? (SETTINGS.of(self).voiceType ?? ACTOR_BASE.of(baseOf(self)).voiceType)
          : findAs(world, baseOf(self).as(TALKING_ACTIVATOR)?.voice, 'VoiceType'),
    }),
    ...methods('Actor', {
      GetActorBase: (_, self) => baseOf(self),
      GetLeveledActorBase: (_, self) => baseOf(self),
      GetRace: (_, self) => raceOf(self),
      SetRace: (_, self, race) => setRace(self, race),
      IsChild: (_, self) => isChild(self),
      GetLevel: (_, self) => levelOf(baseOf(self)),
      ...getters(SETTINGS, {
        GetCrimeFaction: 'crimeFaction',
        GetVoiceRecoveryTime: 'voiceRecoveryTime',
        GetLightLevel: 'lightLevel',
      }),
      ...setters(SETTINGS, {
        SetCrimeFaction: 'crimeFaction',
        SetVoiceRecoveryTime: 'voiceRecoveryTime',
        SetOverrideVoiceType: 'voiceType',
      }),
      GetFlyingState: (_, self) => (hasFlag(self, 'flying') ? CRUISING : 0),
      StartSneaking: (_, self) => changeState(self, 'sneaking', !hasFlag(self, 'sneaking')),
      DrawWeapon: (_, self) => setFlag(self, 'weapon drawn', true),
      SheatheWeapon: (_, self) => setFlag(self, 'weapon drawn', false),
      SwitchToPowerArmor: (_, self, frame) => setFlag(self, 'in power armor', frame !== null),
      Dismount: (_, self) => setFlag(self, 'on mount', false),
      ClearArrested: (_, self) => setFlag(self, 'arrested', false),
      SetUnconscious(_, self, isUnconscious) {
        const isChange = setFlag(self, 'unconscious', isUnconscious);
        if (isChange) announce(self, 'OnConsciousnessStateChanged', isUnconscious);
        return isChange;
      },
      SendLycanthropyStateChanged: (_, self, is) => announce(self, 'OnLycanthropyStateChanged', is),
      SendVampirismStateChanged: (_, self, is) => announce(self, 'OnVampirismStateChanged', is),
      StartVampireFeed: (_, self, target) => announce(self, 'OnVampireFeed', target),
      ...tabulate<Flag>({ IsAIEnabled: 'ai disabled', IsAllowedToFly: 'grounded' }, (flag) => (_, self) => {
        return !hasFlag(self, flag);
      }),
      ...tabulate<Flag>(
        { EnableAI: 'ai disabled', SetAllowFlying: 'grounded', SetAllowFlyingEx: 'grounded' },
        (flag) => (_, self, isAllowed: boolean) => setFlag(self, flag, !isAllowed),
      ),
      ...flagGetters({
        ...OBSERVED_STATES,
        IsUnconscious: 'unconscious',
        IsAlerted: 'alerted',
        IsBribed: 'bribed',
        IsDoingFavor: 'doing favor',
        IsGhost: 'ghost',
        IsIntimidated: 'intimidated',
        IsPlayerTeammate: 'teammate',
        GetPlayerControls: 'player controlled',
      }),
      ...flagSetters({
        SetAlert: 'alerted',
        SetBribed: 'bribed',
        SetDoingFavor: 'doing favor',
        SetGhost: 'ghost',
        SetIntimidated: 'intimidated',
        SetPlayerControls: 'player controlled',
        SetPlayerTeammate: 'teammate',
      }),
    }),
    ...globals('Game', {
      GetPlayerLevel: ({ player }) => levelOf(baseOf(player)),
      SetPlayerLevel: ({ player }, level) => Object.assign(ACTOR_BASE.of(baseOf(player)), { level }),
      GetPlayerFollowers: (world) => liveReferences(world).filter((actor) => hasFlag(actor, 'teammate')),
    }),
    // Looks, idles and hints to the AI, none of which a script can read back.
    ...recorded('Actor', {
      ...silent(`ResetAI SetAlpha SetLookAt ClearLookAt SetHeadTracking SetExpressionOverride
        ClearExpressionOverride SetExpressionPhoneme SetExpressionModifier ResetExpressionOverrides SetEyeTexture
        ClearExtraArrows AttachAshPile PlaySubGraphAnimation SetSubGraphFloatVariable SetNotShowOnStealthMeter
        QueueNiNodeUpdate QueueUpdate RegenerateHead UpdateWeight SetDontMove KeepOffsetFromActor
        ClearKeepOffsetFromActor AllowBleedoutDialogue SetVehicle SetCriticalStage OpenInventory
        ShowBarterMenu AttemptAnimationSetSwitch ChangeAnimFaceArchetype SetAvoidPlayer SetCanDoCommand
        SetHasCharGenSkeleton MarkItemAsFavorite SetAnimArchetypeConfident SetAnimArchetypeDepressed
        SetAnimArchetypeElderly SetAnimArchetypeFriendly SetAnimArchetypeIrritated SetAnimArchetypeNeutral
        SetAnimArchetypeNervous ChangeHeadPart ReplaceHeadPart Dismember SetAttackActorOnSight`),
      SetRestrained: true,
      PlayIdle: true,
      PlayIdleWithTarget: true,
      PlayIdleAction: true,
      ChangeAnimArchetype: true,
      ChangeAnimFlavor: true,
    }),
  ],
};
