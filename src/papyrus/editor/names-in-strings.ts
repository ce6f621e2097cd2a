import { Op } from '../../pex/opcodes';
import type { Analysis } from '../compiler';
import type { Value } from '../semantics/checked';
import { forEachValue, functionsOf } from '../semantics/walk';
import { versionsIn } from './entities';
import type { Recorder } from './recorder';

/** The functions whose last argument is the name of a state or a function of the object that they are called on. */
export const TAKES_A_NAME: ReadonlyMap<string, 'state' | 'function'> = new Map([
  ['gotostate', 'state'],
  ['registerformodevent', 'function'],
  ['registerforexternalevent', 'function'],
]);

/** Notes the names that the game looks up as it runs, and that the compiler takes for any string. */
export function noteNamesInStrings({ context, script }: Analysis, recorder: Recorder): void {
  const note = (object: Value | undefined, kind: 'state' | 'function', name: Value | undefined): void => {
    if (object?.type.kind !== 'object' || name?.kind !== 'constant' || typeof name.value !== 'string') return;
    const [entity] = versionsIn(context.lineageOf(object.type.name).scripts, kind, name.value.toLowerCase());
    if (entity && name.length > 0) recorder.note({ start: name.at, end: name.at + name.length }, entity);
  };
  const noteIfState = (call: Value | undefined, name: Value | undefined): void => {
    if (call?.kind === 'call' && call.callee.node.name.key === 'getstate') note(call.operands[1], 'state', name);
  };
  for (const { body } of functionsOf(script)) {
    forEachValue(body, (value) => {
      if (value.kind === 'call' && value.op === Op.CallMethod) {
        const kind = TAKES_A_NAME.get(value.callee.node.name.key);
        if (kind) note(value.operands[1], kind, value.operands.at(-1));
      } else if (value.kind === 'operation' && value.op === Op.CompareEq) {
        noteIfState(value.operands[0], value.operands[1]);
        noteIfState(value.operands[1], value.operands[0]);
      }
    });
  }
}
