// Leveled lists: their entries, and what they give. Resolving one draws random numbers, so a seed replays it.

import { LEVELED_ACTOR, LEVELED_ITEM, LEVELED_SPELL } from '../../plugin/types/basics';
import type { Condition } from '../../plugin/types/conditions';
import { STARFIELD_LEVELED_ITEM } from '../../plugin/types/starfield';
import { ScriptError } from '../../vm/natives';
import { holds } from '../core/conditions';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import type { World } from '../core/world';

const DEEPEST_NESTING = 16;
/** Bounds the work for lists that name one another. */
const MOST_LISTS = 1000;
/** The games count a list's entries in one byte. */
const MOST_ENTRIES = 255;

/** Asks for the player's level. */
export const PLAYER_LEVEL: Hook<[player: Form], number> = new Hook();

export interface LeveledEntry<Listed = Form> {
  readonly form: Listed;
  readonly level: number;
  readonly count: number;
  readonly conditions?: readonly Condition[] | undefined;
}

/** What scripts have added, which `Revert` takes away again. */
export const ADDED_ENTRIES: Part<Form, LeveledEntry<Form | null>[]> = new Part('added entries', () => []);
export const CHANCE_NONE: Part<Form, number> = new Part('chance none', () => 0);

const recordOf = (list: Form) => list.as(LEVELED_ITEM, LEVELED_ACTOR, LEVELED_SPELL, STARFIELD_LEVELED_ITEM);

/** In percent. */
export function chanceNoneOf(list: Form): number {
  return CHANCE_NONE.peek(list) ?? recordOf(list)?.chanceNone ?? 0;
}

/** The plugin's entries and those that scripts added, from the lowest level. */
export function leveledEntries(list: Form): LeveledEntry[] {
  const listed = (recordOf(list)?.entries ?? []).map(({ level, form, count, conditions }) => ({
    level,
    form: list.world.forms.find(form),
    count,
    conditions,
  }));
  return [...listed, ...(ADDED_ENTRIES.peek(list) ?? [])]
    .filter((entry): entry is LeveledEntry => Boolean(entry.form))
    .sort((a, b) => a.level - b.level);
}

/** What a leveled list gives at the player's level, with counts. Any other form gives itself, as does a stand-in. */
export function resolveLeveled(form: Form, count: number): [Form, number][] {
  const resolved: [Form, number][] = [];
  let budget = MOST_LISTS;
  const visit = (next: Form, number: number, depth: number): void => {
    if (next.isStandIn || !(next.is('LeveledItem') || next.is('LeveledActor'))) resolved.push([next, number]);
    else if (depth < DEEPEST_NESTING && budget-- > 0)
      for (const entry of chosenEntries(next)) visit(entry.form, number * entry.count, depth + 1);
  };
  visit(form, count, 0);
  return resolved;
}

function chosenEntries(list: Form): LeveledEntry[] {
  const { random, player } = list.world;
  if (random.below(100) < chanceNoneOf(list)) return [];
  const { useAll, allLevels, conditions } = recordOf(list) ?? {};
  // That they run on the player is a guess.
  const allow = (all: readonly Condition[] = []): boolean =>
    all.length === 0 || holds(all, { owner: list, subject: player, target: player });
  if (!allow(conditions)) return [];
  const entries = leveledEntries(list).filter((entry) => allow(entry.conditions));
  if (useAll) return entries;
  const reached = entries.filter(({ level }) => level <= (PLAYER_LEVEL.call(list.world, player)[0] ?? 1));
  const candidates = reached.filter(({ level }) => allLevels || level === reached.at(-1)?.level);
  return candidates.splice(random.below(candidates.length), 1);
}

function add(_world: World, list: Form, form: Form | null, level: number, count = 1): void {
  if (!form) throw new ScriptError('Cannot add a None form to a leveled list');
  if (leveledEntries(list).length >= MOST_ENTRIES) {
    throw new ScriptError(`A leveled list cannot have more than ${MOST_ENTRIES} entries`);
  }
  ADDED_ENTRIES.of(list).push({ form, level, count });
}

export const LEVELED_LISTS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods(['LeveledItem', 'LeveledActor', 'LeveledSpell'], {
      AddForm: add,
      Revert: (_, list) => ADDED_ENTRIES.clear(list),
      GetNumForms: (_, list) => leveledEntries(list).length,
      GetNthForm: (_, list, index: number) => leveledEntries(list)[index]?.form,
      GetNthLevel: (_, list, index: number) => leveledEntries(list)[index]?.level,
    }),
    ...methods(['LeveledItem', 'LeveledActor'], {
      GetNthCount: (_, list, index: number) => leveledEntries(list)[index]?.count,
    }),
    ...methods(['LeveledItem', 'LeveledSpell'], {
      GetChanceNone: (_, list) => chanceNoneOf(list),
      SetChanceNone: (_, list, percent: number) => CHANCE_NONE.set(list, percent & 0xff),
    }),
  ],
};
