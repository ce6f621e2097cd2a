import { ALIAS_FLAGS } from '../../plugin/quest';
import { aliasesHolding } from '../aliases';
import type { Form } from '../objects';
import { Part } from '../part';
import { type TaskKind, task } from '../tasks';
import { actorValue, currentValue, HEALTH, maximumValue } from './actor-values';
import { ACTOR_BASE, baseOf } from './actors';
import { leaveCombat } from './combat';
import { dispelOnDeath, refreshConstantEffects } from './effects';
import { hasFlag, setFlag } from './flags';
import { announce } from './support';

/** A guess. */
const BLEEDOUT_SECONDS = 10;

export const KILLER: Part<Form, Form | null> = new Part('killer', () => null);

export const RECOVER: TaskKind<{ actor: Form | null }> = task('recover from bleedout', (_world, { actor }) => {
  if (actor && hasFlag(actor, 'bleeding out') && !hasFlag(actor, 'no bleedout recovery')) heal(actor);
});

/** By its own flag, its base's or that of an alias that holds it. */
export function isSpared(actor: Form, as: 'essential' | 'protected'): boolean {
  const byAlias = aliasesHolding(actor).some(({ definition }) => ((definition?.flags ?? 0) & ALIAS_FLAGS[as]) !== 0);
  return byAlias || hasFlag(actor, as) || hasFlag(baseOf(actor), as);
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
  announce(actor, 'OnDying', killer);
  announce(actor, 'OnDeath', killer);
  if (killer) announce(killer, 'OnKill', actor);
  leaveCombat(actor);
  dispelOnDeath(actor);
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
  refreshConstantEffects(actor);
}
