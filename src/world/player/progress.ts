import { folded } from '../../vm/values';
import { send } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import { caller, endTopics, REGISTRANTS, subscribe, subscribersOf, unsubscribe } from '../core/subscriptions';
import type { World } from '../core/world';
import { setKnownToPlayer } from '../forms/form';

/** Skyrim registers for every statistic at once, and later games for one, until it reaches a threshold. */
const TOPIC = 'stat:';
const MOST_PERK_POINTS = 255;

/** By name in lower case. */
const STATS: WorldPart<Map<string, number>> = new Part('statistics', () => new Map());
const PERK_POINTS: WorldPart<number> = new Part('perk points', () => 0);
export const EXPERIENCE: WorldPart<number> = new Part('experience', () => 0);
const IS_UNLOCKED = new Part<Form, boolean>('unlocked word', () => false);

function statOf(world: World, name: string): number {
  return STATS.peek(world)?.get(folded(name)) ?? 0;
}

function announceThresholds(world: World, name: string): void {
  const value = statOf(world, name);
  for (const [subscriber, threshold] of subscribersOf(world, TOPIC + name)) {
    if (value < Number(threshold)) continue;
    unsubscribe(subscriber, TOPIC + name);
    send(subscriber, 'OnTrackedStatsEvent', name, value);
  }
}

function setStat(world: World, name: string, value: number): void {
  if (name === '') return;
  STATS.of(world).set(folded(name), value | 0);
  for (const [subscriber] of subscribersOf(world, TOPIC)) send(subscriber, 'OnTrackedStatsEvent', name, value | 0);
  announceThresholds(world, name);
}

function watchStat(world: World, name = '', threshold = 0): void {
  subscribe(caller(world), TOPIC + name, String(threshold));
  if (name !== '') announceThresholds(world, name);
}

function setPerkPoints(world: World, points: number): void {
  PERK_POINTS.set(world, Math.max(0, Math.min(MOST_PERK_POINTS, points)));
}

const addPerkPoints = (world: World, points: number): void => setPerkPoints(world, PERK_POINTS.of(world) + points);

/** The player's statistics, perk points and words of power. */
export const PROGRESS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...globals('Game', {
      QueryStat: statOf,
      IncrementStat: (world, name: string, amount: number) => setStat(world, name, statOf(world, name) + amount),
      // SKSE writes the number itself, so no event tells of it.
      SetMiscStat: (world, name, value) => STATS.of(world).set(folded(name), value),
      GetPerkPoints: (world) => PERK_POINTS.of(world),
      SetPerkPoints: (world, points) => setPerkPoints(world, points >>> 0),
      AddPerkPoints: addPerkPoints,
      ModPerkPoints: addPerkPoints,
      GetPlayerExperience: (world) => EXPERIENCE.of(world),
      SetPlayerExperience: (world, experience: number) => EXPERIENCE.set(world, experience),
      TeachWord: (_, word: Form | null) => word && setKnownToPlayer(word, true),
      UnlockWord: (_, word: Form | null) => word && IS_UNLOCKED.set(word, true),
      IsWordUnlocked: (_, word: Form | null) => word !== null && IS_UNLOCKED.peek(word) === true,
    }),
    ...methods(REGISTRANTS, {
      RegisterForTrackedStatsEvent: (world, _, name?: string, threshold?: number) => watchStat(world, name, threshold),
      UnregisterForTrackedStatsEvent: (world, _, name?: string) => unsubscribe(caller(world), TOPIC + (name ?? '')),
      UnregisterForAllTrackedStatsEvents: endTopics(TOPIC),
    }),
  ],
};
