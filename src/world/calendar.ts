import { FRAMES_PER_SECOND } from '../vm/clock';
import { Part, type WorldPart } from './part';
import type { World } from './world';

export const SECONDS_PER_HOUR = 3600;
const HOURS_PER_DAY = 24;
/** A new game begins at eight in the morning of its first day. */
const FIRST_HOUR = 8;

/** What scripts have added to the calendar by setting its globals, which rings no alarm. */
const SHIFT: WorldPart<number> = new Part('calendar shift', () => 0);

export function daysPassed(world: World): number {
  return (FIRST_HOUR + world.machine.clock.seconds('game') / SECONDS_PER_HOUR) / HOURS_PER_DAY + SHIFT.of(world);
}

export function setDaysPassed(world: World, days: number): void {
  SHIFT.set(world, SHIFT.of(world) + days - daysPassed(world));
}

export function hourOfDay(world: World): number {
  return (daysPassed(world) % 1) * HOURS_PER_DAY;
}

export function setHourOfDay(world: World, hour: number): void {
  setDaysPassed(world, Math.floor(daysPassed(world)) + hour / HOURS_PER_DAY);
}

/** Moves game time alone, as sleeping and waiting do. */
export function skipHours(world: World, hours: number): void {
  world.machine.clock.now.game += Math.max(0, hours) * SECONDS_PER_HOUR * FRAMES_PER_SECOND;
}
