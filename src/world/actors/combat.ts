import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part, surviving } from '../core/part';
import { hasFlag, setFlag } from '../forms/flags';
import { factionsOf, REACTIONS, reactionTo } from './factions';

/** Each actor that is fighting, with its enemies. Its target is the first. */
const FIGHTS: WorldPart<Map<Form, Set<Form>>> = new Part('fights', () => new Map());

export function enemiesOf(actor: Form): Form[] {
  return [...surviving(FIGHTS.peek(actor.world)?.get(actor) ?? new Set<Form>())];
}

/** The target fights back. Nobody strikes a blow unless a test says so. */
export function startCombat(attacker: Form, target: Form): void {
  if (attacker === target || hasFlag(attacker, 'dead') || hasFlag(target, 'dead')) return;
  setEnemies(attacker, [target, ...enemiesOf(attacker)]);
  setEnemies(target, [...enemiesOf(target), attacker]);
}

export function leaveCombat(actor: Form): void {
  for (const enemy of enemiesOf(actor)) {
    setEnemies(
      enemy,
      enemiesOf(enemy).filter((other) => other !== actor),
    );
  }
  setEnemies(actor, []);
}

function setEnemies(actor: Form, enemies: readonly Form[]): void {
  const { world } = actor;
  const wasFighting = enemiesOf(actor).length > 0;
  const [target] = enemies;
  if (target) FIGHTS.of(world).set(actor, new Set(enemies));
  else FIGHTS.of(world).delete(actor);
  // The games never send this event to the player.
  if (wasFighting !== (target !== undefined) && actor !== world.player)
    announce(actor, 'OnCombatStateChanged', target, target ? 1 : 0);
}

function isHostile(actor: Form, other: Form): boolean {
  const factions = factionsOf(actor);
  const hatesPlayer = other === actor.world.player && factions.some((faction) => hasFlag(faction, 'hates player'));
  return hatesPlayer || enemiesOf(actor).includes(other) || reactionTo(factions, other) === REACTIONS.enemy;
}

export const COMBAT: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('Actor', {
    StartCombat: (world, self, target) => startCombat(self, required(world, target, 'target')),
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
    IsHostileToActor: (world, self, other) => isHostile(self, required(world, other, 'actor')),
  }),
};
