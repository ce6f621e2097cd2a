import { REACTIONS } from '../../../plugin/form-data';
import { type Feature, globals, methods } from '../../feature';
import { getters, setters, tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import { Part } from '../../part';
import { formInField } from '../../record-fields';
import type { World } from '../../world';
import { SEAT, seat } from '../activation';
import { currentValue, HEALTH } from '../actor-values';
import { ACTOR_BASE, baseOf, CHANGED_RACE, isChild, levelOf, raceOf } from '../actors';
import { enemiesOf, leaveCombat, startCombat } from '../combat';
import { refreshConstantEffects } from '../effects';
import { factionsOf, reactionTo } from '../factions';
import { type Flag, flagGetters, flagSetters, hasFlag, setFlag } from '../flags';
import { carriedWeight } from '../inventory';
import { heal, isSpared, KILLER, kill, RECOVER, resurrect } from '../life';
import { liveReferences } from '../placement';
import { canSee } from '../proximity';
import { announce, required } from '../support';

/** Of both GetSitState and GetSleepState. Sitting down and getting up take no time. */
const SETTLED = 3;
const CRUISING = 2;

interface Settings {
  crimeFaction: Form | null;
  voiceRecoveryTime: number;
  /** In place of its base's. */
  voiceType: Form | null;
  /** No AI runs, so only a test sets these three. */
  package: Form | null;
  lightLevel: number;
  scene: Form | null;
}

export const SETTINGS: Part<Form, Settings> = new Part('actor settings', (actor) => ({
  crimeFaction: formInField(baseOf(actor), 'CRIF', 'Faction'),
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
  IsInPowerArmor: 'in power armor',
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

export function setRace(actor: Form, race: Form | null): void {
  const old = raceOf(actor);
  CHANGED_RACE.set(actor, race);
  if (raceOf(actor) === old) return;
  refreshConstantEffects(actor);
  announce(actor, 'OnRaceSwitchComplete');
}

function isHostile(actor: Form, other: Form): boolean {
  const factions = factionsOf(actor);
  const hatesPlayer = other === actor.world.player && factions.some((faction) => hasFlag(faction, 'hates player'));
  return hatesPlayer || enemiesOf(actor).includes(other) || reactionTo(factions, other) === REACTIONS.enemy;
}

const sees = (world: World, self: Form, other: Form | null): boolean => canSee(self, required(world, other, 'target'));
const killBy = (_world: World, self: Form, killer: Form | null): void => kill(self, killer);

export const ACTOR: Feature = {
  tasks: [RECOVER],
  natives: [
    ...methods<Form>('ObjectReference', {
      HasDirectLOS: sees,
      GetCurrentScene: (_, self) => SETTINGS.peek(self)?.scene,

      GetVoiceType: (_, self) =>
        self.is('Actor') ? (SETTINGS.of(self).voiceType ?? ACTOR_BASE.of(baseOf(self)).voiceType) : null,
    }),
    ...methods<Form>('Actor', {
      GetActorBase: (_, self) => baseOf(self),
      GetLeveledActorBase: (_, self) => baseOf(self),
      GetRace: (_, self) => raceOf(self),
      SetRace: (_, self, race: Form | null) => setRace(self, race),
      IsChild: (_, self) => isChild(self),
      GetLevel: (_, self) => levelOf(baseOf(self)),
      ...getters(SETTINGS, {
        GetCrimeFaction: 'crimeFaction',
        GetVoiceRecoveryTime: 'voiceRecoveryTime',
        GetCurrentPackage: 'package',
        GetLightLevel: 'lightLevel',
      }),
      ...setters(SETTINGS, {
        SetCrimeFaction: 'crimeFaction',
        SetVoiceRecoveryTime: 'voiceRecoveryTime',
        SetOverrideVoiceType: 'voiceType',
      }),

      Kill: killBy,
      KillSilent: killBy,
      KillEssential(_, self, killer: Form | null) {
        for (const form of [self, baseOf(self)]) setFlag(form, 'essential', false);
        kill(self, killer);
      },
      StartDeferredKill: (_, self) => setFlag(self, 'deferring death', true),
      EndDeferredKill(_, self) {
        if (setFlag(self, 'deferring death', false) && currentValue(self, HEALTH) <= 0) kill(self, KILLER.of(self));
      },
      Resurrect: (_, self) => resurrect(self),
      ResetHealthAndLimbs: (_, self) => heal(self),
      GetKiller: (_, self) => (hasFlag(self, 'dead') ? KILLER.of(self) : null),
      IsEssential: (_, self) => isSpared(self, 'essential'),
      IsProtected: (_, self) => isSpared(self, 'protected'),

      StartCombat: (world, self, target: Form | null) => startCombat(self, required(world, target, 'target')),
      SendAssaultAlarm({ player }, self) {
        setFlag(self, 'alarmed', true);
        startCombat(self, player);
      },
      StopCombat: (_, self) => leaveCombat(self),
      StopCombatAlarm(_, self) {
        for (const actor of [self, ...enemiesOf(self)]) setFlag(actor, 'alarmed', false);
        leaveCombat(self);
      },
      IsInCombat: (_, self) => enemiesOf(self).length > 0,
      GetCombatState: (_, self) => Math.min(1, enemiesOf(self).length),
      GetCombatTarget: (_, self) => enemiesOf(self)[0],
      GetAllCombatTargets: (_, self) => enemiesOf(self),
      IsHostileToActor: (world, self, other: Form | null) => isHostile(self, required(world, other, 'actor')),
      HasLOS: sees,
      HasDetectionLOS: sees,
      IsDetectedBy: (world, self, other: Form | null) => canSee(required(world, other, 'actor'), self),

      GetSitState: (_, self) => (SEAT.of(self) && !hasFlag(self, 'sleeping') ? SETTLED : 0),
      GetSleepState: (_, self) => (hasFlag(self, 'sleeping') ? SETTLED : 0),
      GetFlyingState: (_, self) => (hasFlag(self, 'flying') ? CRUISING : 0),
      GetFurnitureReference: (_, self) => SEAT.of(self),
      SnapIntoInteraction(world, self, furniture: Form | null) {
        seat(self, required(world, furniture, 'furniture'));
        return true;
      },
      GetDialogueTarget(world, self) {
        if (self !== world.player) return hasFlag(self, 'in dialogue') ? world.player : null;
        return liveReferences(world).find((other) => hasFlag(other, 'in dialogue'));
      },
      IsInScene: (_, self) => SETTINGS.of(self).scene !== null,
      IsOverEncumbered: (_, self) => carriedWeight(self) > currentValue(self, 'carryweight'),
      StartSneaking: (_, self) => changeState(self, 'sneaking', !hasFlag(self, 'sneaking')),
      DrawWeapon: (_, self) => setFlag(self, 'weapon drawn', true),
      SheatheWeapon: (_, self) => setFlag(self, 'weapon drawn', false),
      SwitchToPowerArmor: (_, self, frame: Form | null) => setFlag(self, 'in power armor', frame !== null),
      Dismount: (_, self) => setFlag(self, 'on mount', false),
      ClearArrested: (_, self) => setFlag(self, 'arrested', false),
      SetUnconscious(_, self, isUnconscious: boolean) {
        if (setFlag(self, 'unconscious', isUnconscious)) announce(self, 'OnConsciousnessStateChanged', isUnconscious);
        return true;
      },
      SendLycanthropyStateChanged: (_, self, is: boolean) => announce(self, 'OnLycanthropyStateChanged', is),
      SendVampirismStateChanged: (_, self, is: boolean) => announce(self, 'OnVampirismStateChanged', is),
      StartVampireFeed: (_, self, target: Form | null) => announce(self, 'OnVampireFeed', target),
      ...tabulate<Flag>({ IsAIEnabled: 'ai disabled', IsAllowedToFly: 'grounded' }, (flag) => (_, self) => {
        return !hasFlag(self, flag);
      }),
      ...tabulate<Flag>(
        { EnableAI: 'ai disabled', SetAllowFlying: 'grounded', SetAllowFlyingEx: 'grounded' },
        (flag) => (_, self, isAllowed: boolean) => setFlag(self, flag, !isAllowed),
      ),
      ...flagGetters({
        ...OBSERVED_STATES,
        IsDead: 'dead',
        IsBleedingOut: 'bleeding out',
        IsUnconscious: 'unconscious',
        IsAlerted: 'alerted',
        IsBribed: 'bribed',
        IsDoingFavor: 'doing favor',
        IsGhost: 'ghost',
        IsIntimidated: 'intimidated',
        IsPlayerTeammate: 'teammate',
        GetNoBleedoutRecovery: 'no bleedout recovery',
        GetPlayerControls: 'player controlled',
      }),
      ...flagSetters({
        SetAlert: 'alerted',
        SetBribed: 'bribed',
        SetDoingFavor: 'doing favor',
        SetEssential: 'essential',
        SetGhost: 'ghost',
        SetIntimidated: 'intimidated',
        SetNoBleedoutRecovery: 'no bleedout recovery',
        SetPlayerControls: 'player controlled',
        SetPlayerTeammate: 'teammate',
        SetProtected: 'protected',
      }),
    }),
    ...globals('Game', {
      GetPlayerLevel: ({ player }) => levelOf(baseOf(player)),
      SetPlayerLevel: ({ player }, level: number) => Object.assign(ACTOR_BASE.of(baseOf(player)), { level }),
      GetPlayerFollowers: (world) => liveReferences(world).filter((actor) => hasFlag(actor, 'teammate')),
    }),
  ],
};
