import { type Feature, globals, recorded } from '../feature';
import { Part, type WorldPart } from '../part';
import type { World } from '../world';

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
        TraceAndBox: trace,
        TraceConditional: (world, text: string, isShown: boolean) => isShown && trace(world, text),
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
    ...recorded(
      'Debug',
      {
        SendAnimationEvent: null,
        StartScriptProfiling: null,
        StopScriptProfiling: null,
        StartStackProfiling: null,
        StopStackProfiling: null,
        TakeScreenshot: null,
      },
      'immediate',
    ),
  ],
};
