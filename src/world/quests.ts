import type { Stage } from '../plugin/model';
import type { Stack } from '../vm/stack';
import { aliasesOf, fillAliases, forceAlias } from './aliases';
import { raise } from './events';
import type { Form } from './objects';
import { Part, type WorldPart } from './part';
import { type TaskKind, task } from './tasks';
import { endRegistrations } from './timers';
import type { World } from './world';

export interface Objective {
  isDisplayed: boolean;
  isCompleted: boolean;
  isFailed: boolean;
}

export interface QuestState {
  isRunning: boolean;
  isActive: boolean;
  isCompleted: boolean;
  readonly doneStages: Set<number>;
  readonly objectives: Map<number, Objective>;
}

/** How many frames a quest's second OnInit waits for its first, which may never end. */
const LONGEST_FIRST_INIT = 600;

export const QUEST: Part<Form, QuestState> = new Part('quest', () => ({
  isRunning: false,
  isActive: false,
  isCompleted: false,
  doneStages: new Set(),
  objectives: new Map(),
}));

/** The start-game quests that are still in their first OnInit. */
const STARTING: WorldPart<Set<Form>> = new Part('starting quests', () => new Set());

export const FINISH_STARTING: TaskKind<{ quest: Form | null; frames: number }> = task(
  'finish starting',
  (world, { quest, frames }) => {
    if (!quest) return;
    const isInitializing = [quest, ...aliasesOf(quest)].some(({ instances }) =>
      instances.some((one) => one.initializer),
    );
    if (isInitializing && frames < LONGEST_FIRST_INIT) {
      FINISH_STARTING.schedule(world, quest.key, 'real', 0, { quest, frames: frames + 1 });
    } else if (STARTING.of(world).delete(quest) && QUEST.of(quest).isRunning) {
      completeStart(quest, true);
    }
  },
);

export function isStartingUp(world: World): boolean {
  return (STARTING.peek(world)?.size ?? 0) > 0;
}

/** Every quest and alias gets its OnInit, and those that start with the game then get a second, unless they run once. */
export function beginQuests(world: World): void {
  for (const record of world.content.recordsOf('Quest')) {
    const quest = world.forms.find(record.form) as Form;
    aliasesOf(quest);
    if (QUEST.peek(quest)) continue;
    QUEST.of(quest).isRunning = quest.details('quest')?.startGameEnabled ?? false;
    if (!QUEST.of(quest).isRunning) continue;
    fillAliases(quest);
    STARTING.of(world).add(quest);
    FINISH_STARTING.schedule(world, quest.key, 'real', 0, { quest, frames: 0 });
  }
}

/** Returns the stacks that the caller waits for. */
export function startQuest(quest: Form): Stack[] {
  if (QUEST.of(quest).isRunning) return [];
  const resets = !quest.details('quest')?.runOnce;
  if (resets) QUEST.clear(quest);
  QUEST.of(quest).isRunning = true;
  fillAliases(quest);
  return completeStart(quest, resets);
}

function completeStart(quest: Form, mayReset: boolean): Stack[] {
  if (mayReset && !quest.details('quest')?.runOnce) resetScripts(quest);
  for (const alias of aliasesOf(quest)) raise(alias, 'OnAliasInit');
  raise(quest, 'OnQuestInit');
  const stage = stagesOf(quest).find(({ isStartUp }) => isStartUp);
  return stage && !QUEST.of(quest).doneStages.has(stage.index) ? runStage(quest, stage.index) : [];
}

export function stopQuest(quest: Form): void {
  const state = QUEST.of(quest);
  if (!state.isRunning) return;
  const stage = stagesOf(quest).find(({ isShutDown }) => isShutDown);
  if (stage) runStage(quest, stage.index);
  state.isRunning = false;
  raise(quest, 'OnQuestShutdown');
  endRegistrations(quest);
  for (const alias of aliasesOf(quest)) {
    raise(alias, 'OnAliasShutdown');
    forceAlias(alias);
    endRegistrations(alias);
  }
}

export function resetQuest(quest: Form): void {
  const { isRunning } = QUEST.of(quest);
  QUEST.clear(quest);
  QUEST.of(quest).isRunning = isRunning;
  resetScripts(quest);
  raise(quest, 'OnReset');
  for (const alias of aliasesOf(quest)) raise(alias, 'OnAliasReset');
}

/** Undefined if the quest has no such stage. One that no plugin at hand defines has every stage. */
export function setStage(quest: Form, index: number): Stack[] | undefined {
  const details = quest.details('quest');
  if (details && !details.stages.some((stage) => stage.index === index)) return undefined;
  // Starting resets the scripts, which a quest that a test made must be spared: nothing would fill them again.
  const started = details ? startQuest(quest) : [];
  const state = QUEST.of(quest);
  state.isRunning = true;
  return state.doneStages.has(index) && !details?.allowsRepeatedStages
    ? started
    : [...started, ...runStage(quest, index)];
}

/** The highest stage that is done, which need not be the last that was set. */
export function currentStage(quest: Form): number {
  return Math.max(0, ...QUEST.of(quest).doneStages);
}

function stagesOf(quest: Form): readonly Stage[] {
  return quest.details('quest')?.stages ?? [];
}

function resetScripts(quest: Form): void {
  for (const object of [quest, ...aliasesOf(quest)]) quest.world.scripts.reset(object);
}

/** The conditions of a stage's entries are not evaluated: the first entry that has none runs, or else the first. */
function runStage(quest: Form, index: number): Stack[] {
  const state = QUEST.of(quest);
  state.doneStages.add(index);
  const entries = stagesOf(quest).find((stage) => stage.index === index)?.entries ?? [];
  const entry = entries.find(({ hasConditions }) => !hasConditions) ?? entries[0];
  state.isCompleted ||= entry?.completesQuest ?? false;
  raise(quest, 'OnStageSet', index, entry ? entries.indexOf(entry) : 0);
  const fragment = entry?.fragment;
  const instance = fragment && quest.instances.find(({ script }) => script.is(fragment.script.toLowerCase()));
  return [(instance && quest.world.machine.send(instance, fragment.function, [])) ?? []].flat();
}
