import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import type { Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import type { World } from '../core/world';
import { globalValue } from '../forms/global-variables';
import { notify } from '../ui/messages';

const OPEN_LOGS: WorldPart<Set<string>> = new Part('user logs', () => new Set());
const PREFIXES = ['', 'warning: ', 'error: '];

/** A trace is never a runtime error, whatever severity the script gives it. */
function trace({ machine }: World, text: string, severity = 0): void {
  machine.report('trace', (PREFIXES[severity] ?? '') + text);
}

export const DEBUG: Feature = {
  natives: [
    ...globals(
      'Debug',
      {
        Trace: trace,
        TraceAndBox(world, text: string, severity: number) {
          trace(world, text, severity);
          notify(world, text);
        },
        TraceConditional: (world, text: string, isShown: boolean, severity = 0) =>
          isShown && trace(world, text, severity),
        TraceConditionalGlobal: (world, text: string, flag: Form | null) =>
          flag && globalValue(flag) !== 0 && trace(world, text),
        TraceSelf: (world, _script: unknown, name: string, text: string) => trace(world, `${name}(): ${text}`),
        OpenUserLog: (world, name: string) => {
          const logs = OPEN_LOGS.of(world);
          return !logs.has(name.toLowerCase()) && Boolean(logs.add(name.toLowerCase()));
        },
        CloseUserLog: (world, name: string) => OPEN_LOGS.of(world).delete(name.toLowerCase()),
        TraceUser(world, name: string, text: string, severity: number) {
          const isOpen = OPEN_LOGS.of(world).has(name.toLowerCase());
          if (isOpen) trace(world, `[${name}] ${text}`, severity);
          return isOpen;
        },
      },
      'immediate',
    ),
    ...globals(
      'Debug',
      {
        TraceStack: ({ machine, call }, text: string) => machine.report('trace', text, [call.stack]),
        TraceFunction: ({ machine, call }, text: string) => machine.report('trace', text, [call.stack]),
      },
      'stopped',
    ),
    ...globals(
      'Game',
      {
        Warning: (world, text: string) => trace(world, text, 1),
        Error: (world, text: string) => trace(world, text, 2),
      },
      'immediate',
    ),
    ...globals(
      'Utility',
      {
        GetCurrentStackID: ({ call }) => call.stack.id,
      },
      'immediate',
    ),
  ],
};
