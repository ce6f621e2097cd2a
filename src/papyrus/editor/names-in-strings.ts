import { Op } from '../../pex/opcodes';
import type { Analysis } from '../compiler';
import type { Constant, Local, Value } from '../semantics/checked';
import { forEachStep, forEachValue, functionsOf } from '../semantics/walk';
import { memberIn, scriptEntity } from './entities';
import type { Recorder } from './recorder';

type Named = 'state' | 'function' | 'property';

/** The functions that take the name of a member of the object that they are called on, with the argument's position. */
export const TAKES_A_NAME: ReadonlyMap<string, readonly [Named, number]> = new Map([
  ['gotostate', ['state', 0]],
  ['registerformodevent', ['function', 1]],
  ['registerforexternalevent', ['function', 1]],
  ['callfunction', ['function', 0]],
  ['callfunctionnowait', ['function', 0]],
  ['getpropertyvalue', ['property', 0]],
  ['setpropertyvalue', ['property', 0]],
  ['setpropertyvaluenowait', ['property', 0]],
]);

const CALLS_A_GLOBAL = /^callglobalfunction(?:nowait)?$/;
/** A call's operands start with its name and its object or script. */
const FIRST_ARGUMENT = 2;

function isWritten(value: Value | undefined): value is Constant & { readonly value: string } {
  return value?.kind === 'constant' && typeof value.value === 'string' && value.length > 0;
}

/** Notes the names that the game looks up as it runs, and that the compiler takes for any string. */
export function noteNamesInStrings({ context, script }: Analysis, recorder: Recorder): void {
  /** For a local, the script that CastAs named for it, or '' if it is given more than one. */
  const casts = new Map<Local, string>();
  const scriptOf = (object: Value | undefined): string | undefined => {
    const name =
      object?.kind === 'call' && object.callee.node.name.key === 'castas' ? object.operands[FIRST_ARGUMENT] : undefined;
    if (isWritten(name)) return name.value.toLowerCase();
    const cast = object?.kind === 'reference' && object.local ? casts.get(object.local) : undefined;
    return cast || (object?.type.kind === 'object' ? object.type.name : undefined);
  };
  const spanOf = ({ at, length }: Constant): { start: number; end: number } => ({ start: at, end: at + length });
  const note = (holder: string | undefined, kind: Named, name: Value | undefined): void => {
    if (!holder || !isWritten(name)) return;
    const entity = memberIn(context.lineageOf(holder).scripts, kind, name.value.toLowerCase());
    if (entity) recorder.note(spanOf(name), entity);
  };
  const noteScript = (name: Value | undefined): string | undefined => {
    const named = isWritten(name) && /^[\w:]+$/.test(name.value) ? context.script(name.value.toLowerCase()) : undefined;
    if (named) recorder.note(spanOf(name as Constant), scriptEntity(named));
    return named?.key;
  };
  const noteIfState = (call: Value | undefined, name: Value | undefined): void => {
    if (call?.kind === 'call' && call.callee.node.name.key === 'getstate')
      note(scriptOf(call.operands[1]), 'state', name);
  };

  for (const { body } of functionsOf(script)) {
    forEachStep(body, (step) => {
      if ((step.kind !== 'declare' && step.kind !== 'assign') || step.value?.kind !== 'call' || !step.target.local)
        return;
      const cast = step.value.callee.node.name.key === 'castas' ? (scriptOf(step.value) ?? '') : '';
      casts.set(step.target.local, (casts.get(step.target.local) ?? cast) === cast ? cast : '');
    });
    forEachValue(body, (value) => {
      if (value.kind === 'call' && value.op !== Op.CallParent) {
        const { key } = value.callee.node.name;
        const [kind, position = 0] = (value.op === Op.CallMethod && TAKES_A_NAME.get(key)) || [];
        const [, object, first, second] = value.operands;
        if (kind) note(scriptOf(object), kind, value.operands[FIRST_ARGUMENT + position]);
        else if (key === 'castas') noteScript(first);
        else if (CALLS_A_GLOBAL.test(key)) note(noteScript(first), 'function', second);
      } else if (value.kind === 'operation' && value.op === Op.CompareEq) {
        noteIfState(value.operands[0], value.operands[1]);
        noteIfState(value.operands[1], value.operands[0]);
      }
    });
  }
}
