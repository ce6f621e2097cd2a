import { aliasesHolding, announce } from '../core/events';
import type { Feature, TaskKind } from '../core/feature';
import { Hook, task } from '../core/feature';
import { labelOf } from '../core/labels';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { include, Part } from '../core/part';
import { baseOf } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import type { World } from '../core/world';
import { flagGetters, flagSetters, hasFlag, setFlag } from '../forms/flags';
import { locationOf } from '../places/placement';
import { ACTOR_BASE } from './actor-bases';
import { actorValue, currentValue, HEALTH, HEALTH_CHANGED, maximumValue } from './actor-values';
import { leaveCombat } from './combat';
import { relationshipRank } from './relationships';

export const DIED: Hook<[actor: Form]> = new Hook();
export const RESURRECTED: Hook<[actor: Form]> = new Hook();

/** A guess. */
const BLEEDOUT_SECONDS = 10;

export const KILLER: Part<Form, Form | null> = new Part('killer', () => null);

export const RECOVER: TaskKind<{ actor: Form | null }> = task('recover from bleedout', (_world, { actor }) => {
  if (actor && hasFlag(actor, 'bleeding out') && !hasFlag(actor, 'no bleedout recovery')) heal(actor);
});

type Sparing = 'essential' | 'protected';

/** What one actor is not, whatever its base says. */
const NOT_SPARED = new Part<Form, Set<Sparing>>('not spared', () => new Set());

/** By an alias that holds it, by its own flag, or else by its base's. */
export function isSpared(actor: Form, as: Sparing): boolean {
  const byAlias = aliasesHolding(actor).some(({ definition }) => definition?.[as]);
  return byAlias || hasFlag(actor, as) || (hasFlag(baseOf(actor), as) && !NOT_SPARED.peek(actor)?.has(as));
}

export function overrideSpared(actor: Form, as: Sparing, isSet: boolean): void {
  setFlag(actor, as, isSet);
  include(NOT_SPARED.of(actor), as, !isSet);
}

export function healthChanged(actor: Form, cause: Form | null): void {
  if (currentValue(actor, HEALTH) > 0) setFlag(actor, 'bleeding out', false);
  else if (cause !== actor.world.player && isSpared(actor, 'protected')) bleedOut(actor);
  else kill(actor, cause);
}

/** An essential actor only falls. */
export function kill(actor: Form, killer: Form | null): void {
  if (hasFlag(actor, 'dead')) return;
  drainHealth(actor);
  if (isSpared(actor, 'essential')) {
    bleedOut(actor);
    return;
  }
  KILLER.set(actor, killer);
  if (hasFlag(actor, 'deferring death')) announce(actor, 'OnDeferredKill', killer);
  else die(actor, killer);
}

function drainHealth(actor: Form): void {
  const health = actorValue(actor, HEALTH);
  health.damage = Math.min(health.damage, -maximumValue(actor, HEALTH));
}

function bleedOut(actor: Form): void {
  if (hasFlag(actor, 'dead') || !setFlag(actor, 'bleeding out', true)) return;
  announce(actor, 'OnEnterBleedout');
  RECOVER.schedule(actor.world, actor.key, 'play', BLEEDOUT_SECONDS, { actor });
}

function die(actor: Form, killer: Form | null): void {
  setFlag(actor, 'dead', true);
  setFlag(actor, 'bleeding out', false);
  ACTOR_BASE.of(baseOf(actor)).deadCount++;
  actor.world.note('death', actor, killer ? `is killed by ${labelOf(killer)}` : 'dies');
  announce(actor, 'OnDying', killer);
  announce(actor, 'OnDeath', killer);
  if (killer) announce(killer, 'OnKill', actor);
  const rank = killer ? relationshipRank(actor, killer) : 0;
  raiseStoryEvent(actor.world, {
    type: 'KILL',
    members: { R1: actor, R2: killer, L1: locationOf(actor), V1: 0, V2: rank },
  });
  leaveCombat(actor);
  DIED.call(actor.world, actor);
}

export function heal(actor: Form): void {
  if (hasFlag(actor, 'dead')) return;
  actorValue(actor, HEALTH).damage = 0;
  setFlag(actor, 'bleeding out', false);
}

export function resurrect(actor: Form): void {
  setFlag(actor, 'dead', false);
  KILLER.clear(actor);
  heal(actor);
  RESURRECTED.call(actor.world, actor);
}

const killBy = (_world: World, self: Form, killer: Form | null): void => kill(self, killer);

/** Dying, bleeding out and coming back. */
export const LIFE: Feature = {
  games: ['skyrim', 'fallout4'],
  tasks: [RECOVER],
  hooks: [HEALTH_CHANGED.on(healthChanged)],
  natives: methods('Actor', {
    Kill: killBy,
    KillSilent: killBy,
    StartDeferredKill: (_, self) => setFlag(self, 'deferring death', true),
    EndDeferredKill(_, self) {
      if (setFlag(self, 'deferring death', false) && currentValue(self, HEALTH) <= 0) kill(self, KILLER.of(self));
    },
    Resurrect: (_, self) => resurrect(self),
    ResetHealthAndLimbs: (_, self) => heal(self),
    GetKiller: (_, self) => (hasFlag(self, 'dead') ? KILLER.of(self) : null),
    IsEssential: (_, self) => isSpared(self, 'essential'),
    IsProtected: (_, self) => isSpared(self, 'protected'),
    ...flagGetters({
      IsDead: 'dead',
      IsBleedingOut: 'bleeding out',
      GetNoBleedoutRecovery: 'no bleedout recovery',
    }),
    SetEssential: (_, self, isSet) => overrideSpared(self, 'essential', isSet),
    SetProtected: (_, self, isSet) => overrideSpared(self, 'protected', isSet),
    ...flagSetters({ SetNoBleedoutRecovery: 'no bleedout recovery' }),
  }),
};

/** Skyrim can change only the base, and leaves alone one that other actors share. */
export const KILL_ESSENTIAL_BY_BASE: Feature = {
  games: ['skyrim'],
  natives: methods('Actor', {
    KillEssential(_, self, killer) {
      if (ACTOR_BASE.of(baseOf(self)).isUnique) setFlag(baseOf(self), 'essential', false);
      kill(self, killer);
    },
  }),
};

export const KILL_ESSENTIAL_BY_ACTOR: Feature = {
  games: ['fallout4'],
  natives: methods('Actor', {
    KillEssential(_, self, killer) {
      overrideSpared(self, 'essential', false);
      overrideSpared(self, 'protected', false);
      kill(self, killer);
    },
  }),
};
