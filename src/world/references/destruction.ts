import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { baseOf } from '../core/stand-ins';
import { flagGetters, flagSetters, setFlag } from '../forms/flags';

export const DAMAGE: Part<Form, number> = new Part('object damage', () => 0);

/** Undefined for what cannot be destroyed, which includes every stand-in. */
function healthOf(reference: Form): number | undefined {
  return baseOf(reference).values?.destruction?.health;
}

/** Each stage begins at a percentage of the health. */
function stageOf(reference: Form): number {
  const health = healthOf(reference);
  if (!health || DAMAGE.of(reference) === 0) return 0;
  const left = 100 * Math.max(0, 1 - DAMAGE.of(reference) / health);
  return (baseOf(reference).values?.destruction?.stages ?? []).filter(({ healthPercent }) => left <= healthPercent)
    .length;
}

function setDamage(reference: Form, damage: number): void {
  const before = stageOf(reference);
  DAMAGE.set(reference, damage);
  if (stageOf(reference) !== before) announce(reference, 'OnDestructionStageChanged', before, stageOf(reference));
}

function repair(_world: unknown, reference: Form): void {
  setDamage(reference, 0);
  setFlag(reference, 'destroyed', false);
}

export const DESTRUCTION: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('ObjectReference', {
    DamageObject(_, self, damage) {
      setDamage(self, DAMAGE.of(self) + Math.max(0, damage));
      if (DAMAGE.of(self) >= (healthOf(self) ?? Infinity)) setFlag(self, 'destroyed', true);
    },
    GetCurrentDestructionStage: (_, self) => stageOf(self),
    ClearDestruction: repair,
    Repair: repair,
    ...flagGetters({ IsDestroyed: 'destroyed' }),
    ...flagSetters({ SetDestroyed: 'destroyed' }),
  }),
};
