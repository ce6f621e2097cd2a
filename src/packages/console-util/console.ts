import type { Feature } from '../../world/core/feature';
import { asRecorded, globals, recorded } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { WorldPart } from '../../world/core/part';
import { Part } from '../../world/core/part';

const SELECTED: WorldPart<Form | null> = new Part('console selection', () => null);

/** There is no console: a test sees a command among the recorded calls, and a failure tells that it was not run. */
export const CONSOLE_UTIL: Feature = {
  natives: [
    ...globals('ConsoleUtil', {
      GetSelectedReference: (world) => SELECTED.of(world),
      SetSelectedReference: (world, reference: Form | null) => SELECTED.set(world, reference),
    }),
    ...asRecorded(
      globals('ConsoleUtil', {
        ExecuteCommand(world, command: string) {
          const text = `the console command "${command}" is recorded, and not run`;
          world.note('skipped', undefined, text);
          world.machine.report('warning', text);
        },
      }),
    ),
    ...recorded('ConsoleUtil', { PrintMessage: null }),
  ],
};
