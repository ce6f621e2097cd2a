// The game's date and hour, which follow from the machine's game clock and what scripts have shifted them by.

import type { GameId } from '../../games/profile';
import { FRAMES_PER_SECOND } from '../../vm/clock';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import type { World } from '../core/world';

export const SECONDS_PER_HOUR = 3600;
export const HOURS_PER_DAY = 24;
/** A new game begins at eight in the morning of its first day. */
const FIRST_HOUR = 8;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_PER_YEAR = 365;

/** As the game's globals have it. */
export interface GameDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The date on which a new game begins, and the number that the game gives to the year's first month. */
const CALENDARS: Readonly<Record<GameId, { readonly start: GameDate; readonly firstMonth: number }>> = {
  skyrim: { start: { year: 201, month: 7, day: 17 }, firstMonth: 0 },
  fallout4: { start: { year: 287, month: 10, day: 23 }, firstMonth: 1 },
  starfield: { start: { year: 330, month: 5, day: 7 }, firstMonth: 1 },
};

/** The days by which scripts have moved the date, which leaves the count of days passed alone. */
const DATE_SHIFT: WorldPart<number> = new Part('date shift', () => 0);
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

function dayNumberOf(world: World, { year, month, day }: GameDate): number {
  const months = MONTH_LENGTHS.slice(0, Math.max(0, month - CALENDARS[world.game.id].firstMonth));
  return months.reduce((sum, length) => sum + length, year * DAYS_PER_YEAR + day - 1);
}

export function dateOf(world: World, days: number = daysPassed(world)): GameDate {
  const { start, firstMonth } = CALENDARS[world.game.id];
  const number = dayNumberOf(world, start) + Math.floor(days) + (DATE_SHIFT.peek(world) ?? 0);
  const year = Math.floor(number / DAYS_PER_YEAR);
  let day = number - year * DAYS_PER_YEAR;
  let month = 0;
  for (; day >= (MONTH_LENGTHS[month] ?? Infinity); month++) day -= MONTH_LENGTHS[month] as number;
  return { year, month: month + firstMonth, day: day + 1 };
}

export function changeDate(world: World, change: Partial<GameDate>): void {
  const today = dateOf(world);
  const days = dayNumberOf(world, { ...today, ...change }) - dayNumberOf(world, today);
  DATE_SHIFT.set(world, DATE_SHIFT.of(world) + days);
}

/** `MM/DD/YYYY HH:MM`, for a time in days passed. */
export function dateText(world: World, days: number): string {
  const minutesPerDay = HOURS_PER_DAY * 60;
  // A Float is a little off the minute that it stands for.
  const total = Math.floor(days * minutesPerDay + 0.01);
  const { year, month, day } = dateOf(world, total / minutesPerDay);
  const minutes = total - Math.floor(total / minutesPerDay) * minutesPerDay;
  const padded = (number: number, width = 2): string => String(number).padStart(width, '0');
  const date = `${padded(month + 1 - CALENDARS[world.game.id].firstMonth)}/${padded(day)}/${padded(year, 4)}`;
  return `${date} ${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}`;
}

export const CALENDAR: Feature = {
  natives: [
    ...globals('Utility', {
      GetCurrentGameTime: (world) => daysPassed(world),
      GetCurrentRealTime: ({ machine }) => machine.clock.seconds('real'),
      GameTimeToString: dateText,
      IsInMenuMode: ({ machine }) => machine.clock.isPaused,
      IsGameMenuPaused: ({ machine }) => machine.clock.isPaused,
    }),
    ...globals('Game', { GetRealHoursPassed: ({ machine }) => machine.clock.seconds('real') / SECONDS_PER_HOUR }),
    ...globals('Math', {
      HoursAsDays: (_, hours) => hours / HOURS_PER_DAY,
      MinutesAsDays: (_, minutes) => minutes / HOURS_PER_DAY / 60,
      SecondsAsDays: (_, seconds) => seconds / HOURS_PER_DAY / SECONDS_PER_HOUR,
      DaysAsHours: (_, days) => days * HOURS_PER_DAY,
      DaysAsMinutes: (_, days) => days * HOURS_PER_DAY * 60,
      DaysAsSeconds: (_, days) => days * HOURS_PER_DAY * SECONDS_PER_HOUR,
    }),
  ],
};
