import { type Feature, methods } from '../../feature';
import type { Form } from '../../objects';
import { Part } from '../../part';
import { fieldsOf } from '../../record-fields';
import { baseOf } from '../actors';
import { setFlag } from '../flags';
import { announce } from '../support';

const DAMAGE = new Part<Form, number>('object damage', () => 0);

/** Undefined for what cannot be destroyed, which includes every stand-in. */
function healthOf(reference: Form): number | undefined {
  return fieldsOf(baseOf(reference))?.at('DEST', 0)?.i32();
}

/** Each stage begins at a percentage of the health. */
function stageOf(reference: Form): number {
  const health = healthOf(reference);
  if (!health || DAMAGE.of(reference) === 0) return 0;
  const left = 100 * Math.max(0, 1 - DAMAGE.of(reference) / health);
  return (fieldsOf(baseOf(reference))?.all('DSTD') ?? []).filter((stage) => left <= stage.u8()).length;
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
  natives: methods<Form>('ObjectReference', {
    DamageObject(_, self, damage: number) {
      setDamage(self, DAMAGE.of(self) + Math.max(0, damage));
      if (DAMAGE.of(self) >= (healthOf(self) ?? Infinity)) setFlag(self, 'destroyed', true);
    },
    GetCurrentDestructionStage: (_, self) => stageOf(self),
    ClearDestruction: repair,
    Repair: repair,
  }),
};
