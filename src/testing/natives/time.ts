import { Halt, Pause } from '../../vm/natives';
import type { Feature } from '../../world/core/feature';
import { globals, methods, selfOf } from '../../world/core/natives';
import { requireFunction } from '../../world/fixtures';
import { SECONDS_PER_HOUR } from '../../world/time/calendar';
import { runOf } from '../test-run';
import { settled } from './settling';

/** Time, threads and saves. */
export const TIME: Feature = {
  natives: [
    ...methods(
      'SedgeTest',
      {
        Settle: settled,
        SedgeSleep: (_world, _, amount: number, isGameHours: boolean) =>
          new Pause(
            isGameHours ? { clock: 'game', seconds: amount * SECONDS_PER_HOUR } : { clock: 'real', seconds: amount },
          ),
        StartThread(world, _, name: string) {
          const self = selfOf(world);
          const code = requireFunction(self.script, name, self.dispatch.stateKey);
          runOf(world).threads.add(world.machine.call(code, code.body.isGlobal ? null : self, []).id);
        },
        JoinThreads(world) {
          const { threads } = runOf(world);
          return new Pause({
            stacks: [...world.machine.stacks].filter((one) => threads.has(one.id) && one !== world.call.stack),
          });
        },
        SedgeReload(world) {
          runOf(world).wantsReload = true;
          world.machine.isInterrupted = true;
          return new Pause({ clock: 'real', seconds: 0 });
        },
        StartFromSave(world, _, path: string) {
          const { acceptSave } = runOf(world);
          if (!acceptSave) throw new Halt('StartFromSave can only be called from BeforeGame');
          acceptSave(path);
        },
        AllowLongRun: (world, _, times: number) => runOf(world).allowMoreWork(times),
        InstructionCount: ({ machine }) => machine.instructions,
        DelayedCallCount: ({ machine }) => machine.delayedCalls,
      },
      'stopped',
    ),
    ...globals(
      'SedgePlayer',
      { SedgeHold: (_world, seconds: number) => new Pause({ clock: 'real', seconds }) },
      'stopped',
    ),
  ],
};
