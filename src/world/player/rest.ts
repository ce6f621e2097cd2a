import type { GameId } from '../../games/profile';
import { publish } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { Form } from '../core/objects';
import { REGISTRANTS, registrations } from '../core/subscriptions';
import type { World } from '../core/world';
import { daysPassed, HOURS_PER_DAY, skipHours } from '../time/calendar';
import { closeMenu, openMenu } from '../ui/menus';

/** Skyrim has events for sleep alone; later games name the player in them, and add the bed and waiting. */
const TOPICS = { skyrimSleep: 'sleep', sleep: 'player sleep', wait: 'player wait' };

const MENUS: Readonly<Record<GameId, string>> = {
  skyrim: 'Sleep/Wait Menu',
  fallout4: 'SleepWaitMenu',
  starfield: 'SleepWaitMenu',
};

export interface Rest {
  readonly isSleep: boolean;
  readonly bed: Form | null;
}

export function startRest(world: World, { isSleep, bed }: Rest, hours: number): void {
  openMenu(world, MENUS[world.game.id]);
  const times = [daysPassed(world), daysPassed(world) + hours / HOURS_PER_DAY];
  if (!isSleep) publish(world, TOPICS.wait, 'OnPlayerWaitStart', ...times);
  else {
    publish(world, TOPICS.skyrimSleep, 'OnSleepStart', ...times);
    publish(world, TOPICS.sleep, 'OnPlayerSleepStart', ...times, bed);
  }
}

export function endRest(world: World, { isSleep, bed }: Rest, hours: number, isInterrupted: boolean): void {
  skipHours(world, hours);
  closeMenu(world, MENUS[world.game.id]);
  if (!isSleep) publish(world, TOPICS.wait, 'OnPlayerWaitStop', isInterrupted);
  else {
    publish(world, TOPICS.skyrimSleep, 'OnSleepStop', isInterrupted);
    publish(world, TOPICS.sleep, 'OnPlayerSleepStop', isInterrupted, bed);
  }
}

/** Sleeping and waiting. */
export const REST: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods(REGISTRANTS, {
      ...registrations('Sleep', TOPICS.skyrimSleep),
      ...registrations('PlayerSleep', TOPICS.sleep),
      ...registrations('PlayerWait', TOPICS.wait),
    }),
    ...globals('Game', { PassTime: skipHours }),
  ],
};
