import { surviving } from '../containers';
import type { Form } from '../objects';
import { Part, type WorldPart } from '../part';
import { hasFlag } from './flags';
import { announce } from './support';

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
