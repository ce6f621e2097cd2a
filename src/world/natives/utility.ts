import { Pause, ScriptError } from '../../vm/natives';
import { dateText, daysPassed, SECONDS_PER_HOUR } from '../calendar';
import { type Feature, globals } from '../feature';

export const UTILITY: Feature = {
  natives: [
    ...globals(
      'Utility',
      {
        Wait: (_, seconds: number) => new Pause({ clock: 'play', seconds }),
        WaitMenuMode: (_, seconds: number) => new Pause({ clock: 'real', seconds }),
        WaitGameTime: (_, hours: number) => new Pause({ clock: 'game', seconds: hours * SECONDS_PER_HOUR }),
      },
      'stopped',
    ),
    ...globals(
      'Utility',
      {
        GetCurrentGameTime: daysPassed,
        GetCurrentRealTime: ({ machine }) => machine.clock.seconds('real'),
        GameTimeToString: dateText,
        GetCurrentStackID: ({ call }) => call.stack.id,
        IsInMenuMode: ({ machine }) => machine.clock.isPaused,
        RandomInt({ random }, lowest: number, highest: number) {
          if (lowest > highest)
            throw new ScriptError(`RandomInt: the minimum ${lowest} is above the maximum ${highest}`);
          return lowest + random.below(highest - lowest + 1);
        },
        RandomFloat: ({ random }, lowest: number, highest: number) => lowest + random.next() * (highest - lowest),
      },
      'immediate',
    ),
  ],
};
