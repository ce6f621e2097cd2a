import { GLOBAL } from '../../plugin/types/basics';
import { floatToInt } from '../../vm/text';
import type { Feature } from '../core/feature';
import { complain, methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import type { World } from '../core/world';
import type { GameDate } from '../time/calendar';
import { changeDate, dateOf, daysPassed, hourOfDay, setDaysPassed, setHourOfDay } from '../time/calendar';

interface ClockGlobal {
  get(world: World): number;
  set(world: World, value: number): void;
}

function dateGlobal(part: keyof GameDate): ClockGlobal {
  return { get: (world) => dateOf(world)[part], set: (world, value) => changeDate(world, { [part]: value | 0 }) };
}

/** The globals that are the engine's own clock, by form id. */
const CLOCK_GLOBALS: ReadonlyMap<number, ClockGlobal> = new Map([
  [0x35, dateGlobal('year')],
  [0x36, dateGlobal('month')],
  [0x37, dateGlobal('day')],
  [0x38, { get: hourOfDay, set: setHourOfDay }],
  [0x39, { get: daysPassed, set: setDaysPassed }],
  [
    0x3a,
    {
      get: ({ machine }: World) => machine.clock.timeScale,
      set: ({ machine }: World, value: number) => {
        machine.clock.timeScale = Number.isFinite(value) ? Math.max(0, value) : 0;
      },
    },
  ],
]);

const VALUE = new Part<Form, number>('value', (form) => form.as(GLOBAL)?.value ?? 0);

export function globalValue(variable: Form): number {
  return CLOCK_GLOBALS.get(variable.id)?.get(variable.world) ?? VALUE.of(variable);
}

/** A global is stored as a Float, whatever its declared type. */
export function setGlobal(variable: Form, value: number): void {
  const special = CLOCK_GLOBALS.get(variable.id);
  if (special) special.set(variable.world, value);
  else VALUE.set(variable, Math.fround(value));
}

const get = (_world: World, variable: Form): number => globalValue(variable);

function set(world: World, variable: Form, value: number): void {
  if (variable.as(GLOBAL)?.constant)
    complain(world, `${variable.describe()}: Cannot set the value of a constant GlobalVariable`);
  else setGlobal(variable, value);
}

export const GLOBAL_VARIABLES: Feature = {
  natives: methods('GlobalVariable', {
    GetValue: get,
    'Value.Get': get,
    GetValueInt: (_, variable) => floatToInt(globalValue(variable)),
    SetValue: set,
    'Value.Set': set,
    SetValueInt: set,
    Mod(world, variable, change) {
      set(world, variable, globalValue(variable) + change);
      return globalValue(variable);
    },
  }),
};
