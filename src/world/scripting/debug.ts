import { textOf } from '../../vm/text';
import { VAR } from '../../vm/types';
import type { Feature } from '../core/feature';
import { asRecorded, globals } from '../core/natives';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import { rulesOf } from '../core/rules';
import type { World } from '../core/world';
import { globalValue } from '../forms/global-variables';
import { notify } from '../ui/messages';

const OPEN_LOGS: WorldPart<Set<string>> = new Part('user logs', () => new Set());
const PREFIXES = ['', 'warning: ', 'error: '];

/** A trace is never a runtime error, whatever severity the script gives it. */
function trace({ machine }: World, text: string, severity = 0): void {
  machine.report('trace', (PREFIXES[severity] ?? '') + text);
}

function openLog(world: World, name: string): boolean {
  const logs = OPEN_LOGS.of(world);
  return !logs.has(name.toLowerCase()) && Boolean(logs.add(name.toLowerCase()));
}

function traceUser(world: World, name: string, text: string, severity: number): boolean {
  const isOpen = OPEN_LOGS.of(world).has(name.toLowerCase());
  if (isOpen) trace(world, `[${name}] ${text}`, severity);
  return isOpen;
}

function traceStack({ machine, call }: World, text: string, severity: number): void {
  machine.report('trace', (PREFIXES[severity] ?? '') + text, [call.stack]);
}

/** The script that the present call was given first. */
const callerText = ({ call }: World): string => textOf(call.values[0] ?? null, VAR);

export const DEBUG: Feature = {
  natives: [
    ...asRecorded(globals('Debug', { GetVersionNumber: (world) => rulesOf(world).version })),
    ...globals('Debug', {
      Trace: trace,
      TraceAndBox(world, text, severity) {
        notify(world, text);
        trace(world, text, severity);
      },
      TraceConditional: (world, text, isShown, severity) => isShown && trace(world, text, severity),
      TraceConditionalGlobal: (world, text, flag) => flag && globalValue(flag) !== 0 && trace(world, text),
      TraceSelf: (world, _script, name, text) => trace(world, `${callerText(world)}-->${name}(): ${text}`),
      OpenUserLog: openLog,
      CloseUserLog: (world, name) => OPEN_LOGS.of(world).delete(name.toLowerCase()),
      TraceUser: traceUser,
      TraceLog(world, _script, text, log, subLog, severity, alsoTraces, warns, namesLog, namesCaller) {
        const caller = `${callerText(world)}: `;
        const line = warns
          ? `WARNING!!! ${caller}${text}`
          : (namesLog ? `${log}: ` : '') + (namesCaller ? caller : '') + text;
        if (warns) trace(world, line, 1);
        if (alsoTraces) trace(world, line, severity);
        for (const name of subLog ? [log, `${log}_${subLog}`] : [log]) {
          openLog(world, name);
          traceUser(world, name, line, severity);
        }
        return true;
      },
    }),
    ...globals('Debug', { TraceStack: traceStack, TraceFunction: traceStack }, 'stopped'),
    ...globals(
      'Game',
      { Warning: (world, text) => trace(world, text, 1), Error: (world, text) => traceStack(world, text, 2) },
      'stopped',
    ),
    ...globals('Utility', { GetCurrentStackID: ({ call }) => call.stack.id }),
  ],
};
