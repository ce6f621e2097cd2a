// Quests, their stages and their objectives. A quest starts and stops within the call that asks for it.

import { QUEST as QUEST_RECORD, type Stage } from '../../plugin/types/quests';
import { entryOf } from '../../text/maps';
import { Pause } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { stringsEqual } from '../../vm/values';
import { whyNot } from '../core/conditions';
import { raise } from '../core/events';
import type { Feature, TaskKind } from '../core/feature';
import { Hook, task } from '../core/feature';
import { callOn, globals, methods, recorded, required } from '../core/natives';
import type { AliasObject, Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import { findAs } from '../core/stand-ins';
import { QUEST_EVENT, type StoryEvent } from '../core/story-events';
import type { World } from '../core/world';
import { IS_ENGINE_BUSY } from '../core/world';
import { entriesOf } from '../magic/perk-entries';
import { PERK_ADDED } from '../magic/perks';
import { endRegistrations } from '../time/timers';
import { aliasesOf, forceAlias } from './aliases';
import { fillAliases } from './filling';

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

export const QUEST_STARTED: Hook<[quest: Form]> = new Hook();
/** Its aliases are still filled. */
export const QUEST_STOPPED: Hook<[quest: Form]> = new Hook();
export const STAGE_SET: Hook<[quest: Form]> = new Hook();

/** How many frames a quest's second OnInit waits for its first, which may never end. */
const LONGEST_FIRST_INIT = 600;

export const QUEST: Part<Form, QuestState> = new Part('quest', (quest) => ({
  // A master's quest is never started, but counts as running if the game starts it.
  isRunning: quest.world.plugins.isDormant(quest.record) && !!quest.as(QUEST_RECORD)?.startGameEnabled,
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

function isStartingUp(world: World): boolean {
  return (STARTING.peek(world)?.size ?? 0) > 0;
}

/** Every quest and alias gets its OnInit, and those that start with the game then get a second, unless they run once. */
export function beginQuests(world: World, isLoad: boolean): void {
  for (const record of world.plugins.recordsOf('Quest')) {
    const quest = world.forms.find(record.form) as Form;
    aliasesOf(quest);
    if (QUEST.peek(quest)) continue;
    QUEST.of(quest).isRunning =
      (quest.as(QUEST_RECORD)?.startGameEnabled ?? false) && canStart(quest, undefined, !isLoad);
    if (!QUEST.of(quest).isRunning) continue;
    STARTING.of(world).add(quest);
    FINISH_STARTING.schedule(world, quest.key, 'real', 0, { quest, frames: 0 });
  }
}

/** A test that stubs the sending of story events starts their quests itself. */
function isStoryStubbed({ program, session }: World): boolean {
  const senders = ['sendstoryevent', 'sendstoryeventandwait'].map((name) =>
    program.findClass('Keyword')?.findFunction(name),
  );
  return senders.some((code) => code && session.spy.stubs.has(code));
}

/** If it can, its aliases are filled. A master's quest needs no event, as nothing would ever send it one. */
function canStart(quest: Form, event: StoryEvent | undefined, isNewGame = false): boolean {
  const { world } = quest;
  const awaited = event || world.plugins.isDormant(quest.record) ? '' : quest.as(QUEST_RECORD)?.event;
  if (event) QUEST_EVENT.set(quest, event);
  const why =
    awaited && !isStoryStubbed(world)
      ? `only the story manager can start it, with the event ${awaited}`
      : fillAliases(quest, isNewGame);
  world.note('refused', quest, why ? `does not start: ${why}` : '');
  if (why) QUEST_EVENT.clear(quest);
  return !why;
}

/** Returns the stacks that the caller waits for. It is not running afterwards if an alias could not be filled. */
export function startQuest(quest: Form, event?: StoryEvent): Stack[] {
  if (QUEST.of(quest).isRunning || !canStart(quest, event)) return [];
  const resets = !quest.as(QUEST_RECORD)?.runOnce;
  if (resets) QUEST.clear(quest);
  QUEST.of(quest).isRunning = true;
  return completeStart(quest, resets);
}

function completeStart(quest: Form, mayReset: boolean): Stack[] {
  quest.world.note('quest', quest, 'starts');
  if (mayReset && !quest.as(QUEST_RECORD)?.runOnce) resetScripts(quest);
  for (const alias of aliasesOf(quest)) raise(alias, 'OnAliasInit');
  raise(quest, 'OnQuestInit');
  QUEST_STARTED.call(quest.world, quest);
  const stage = stagesOf(quest).find(({ startUp }) => startUp);
  return stage && !QUEST.of(quest).doneStages.has(stage.index) ? runStage(quest, stage.index) : [];
}

export function stopQuest(quest: Form): void {
  const state = QUEST.of(quest);
  if (!state.isRunning) return;
  const stage = stagesOf(quest).find(({ shutDown }) => shutDown);
  if (stage) runStage(quest, stage.index);
  state.isRunning = false;
  QUEST_EVENT.clear(quest);
  quest.world.note('quest', quest, 'stops');
  QUEST_STOPPED.call(quest.world, quest);
  raise(quest, 'OnQuestShutdown');
  endRegistrations(quest);
  for (const alias of aliasesOf(quest)) {
    raise(alias, 'OnAliasShutdown');
    forceAlias(alias);
    endRegistrations(alias);
  }
}

/** A quest that runs once is never reset. */
export function resetQuest(quest: Form): void {
  if (quest.as(QUEST_RECORD)?.runOnce) return;
  const { isRunning } = QUEST.of(quest);
  QUEST.clear(quest);
  QUEST.of(quest).isRunning = isRunning;
  resetScripts(quest);
  raise(quest, 'OnReset');
  for (const alias of aliasesOf(quest)) raise(alias, 'OnAliasReset');
}

/** Undefined if the quest has no such stage, or cannot start. One that no plugin at hand defines has every stage. */
export function setStage(quest: Form, index: number): Stack[] | undefined {
  const details = quest.as(QUEST_RECORD);
  if (details && !details.stages.some((stage) => stage.index === index)) return undefined;
  // Starting resets the scripts, which a quest that a test made must be spared: nothing would fill them again.
  const started = details ? startQuest(quest) : [];
  const state = QUEST.of(quest);
  if (details && !state.isRunning) return undefined;
  state.isRunning = true;
  return state.doneStages.has(index) && !details?.allowRepeatedStages
    ? started
    : [...started, ...runStage(quest, index)];
}

/** The highest stage that is done, which need not be the last that was set. */
export function currentStage(quest: Form): number {
  return Math.max(0, ...QUEST.of(quest).doneStages);
}

function stagesOf(quest: Form): readonly Stage[] {
  return quest.as(QUEST_RECORD)?.stages ?? [];
}

function resetScripts(quest: Form): void {
  for (const object of [quest, ...aliasesOf(quest)]) quest.world.scripts.reset(object);
}

/** Every entry whose conditions hold is applied. */
function runStage(quest: Form, index: number): Stack[] {
  const { world } = quest;
  const state = QUEST.of(quest);
  state.doneStages.add(index);
  STAGE_SET.call(world, quest);
  world.note('stage', quest, `reaches stage ${index}`);
  const entries = stagesOf(quest).find((stage) => stage.index === index)?.entries ?? [];
  if (entries.length === 0) raise(quest, 'OnStageSet', index, 0);
  const refusals = entries.map(({ conditions }) => whyNot(conditions, { owner: quest, subject: world.player, quest }));
  const reasons = refusals.flatMap((refusal, item) => (refusal ? `entry ${item} needs ${refusal.reason}` : []));
  if (reasons.length > 0) world.note('refused', quest, `leaves out part of stage ${index}: ${reasons.join('; ')}`);
  return entries.flatMap((entry, item) => {
    if (refusals[item]) return [];
    state.isCompleted ||= entry.completesQuest;
    raise(quest, 'OnStageSet', index, item);
    return world.scripts.runFragment(quest, item ? `${index}.${item}` : `${index}`);
  });
}

function setStagesOfPerk(_actor: Form, perk: Form): void {
  for (const { type, quest, stage } of entriesOf(perk)) {
    const found = type === 'quest' && findAs(perk.world, quest, 'Quest');
    if (found) setStage(found, stage);
  }
}

function objective(quest: Form, index: number): Objective {
  const { objectives } = QUEST.of(quest);
  return entryOf(objectives, index, () => ({ isDisplayed: false, isCompleted: false, isFailed: false }));
}

/** Each objective that has not ended yet, whether it is displayed or not. */
function markAll(quest: Form, mark: 'isCompleted' | 'isFailed'): void {
  for (const { index } of quest.as(QUEST_RECORD)?.objectives ?? []) objective(quest, index);
  for (const one of QUEST.of(quest).objectives.values()) one[mark] ||= !one.isCompleted && !one.isFailed;
}

/** `mayReopen` is undefined in Skyrim, which also gives False whenever it is given no objective. */
function modObjectiveGlobal(
  world: World,
  quest: Form,
  change: number,
  counter: Form | null,
  index: number,
  target: number,
  isUp: boolean,
  completes: boolean,
  _isForced: boolean,
  mayReopen?: boolean,
): boolean {
  const value = callOn(required(world, counter, 'global'), 'Mod', change) as number;
  callOn(quest, 'UpdateCurrentInstanceGlobal', counter);
  const isReached = isUp ? value >= target : value <= target;
  if (index < 0) return isReached && mayReopen !== undefined;
  const one = objective(quest, index);
  if (target > -1 && isReached) {
    one[completes ? 'isCompleted' : 'isFailed'] = true;
    return true;
  }
  if (target > -1 && mayReopen) one.isCompleted = false;
  one.isDisplayed = true;
  return false;
}

function awaitStage(_world: World, quest: Form, index: number): Pause {
  const stacks = setStage(quest, index);
  return new Pause({ stacks: stacks ?? [] }, stacks !== undefined);
}

function aliasById(world: World, quest: Form, id: number): AliasObject | undefined {
  return quest.isStandIn ? world.forms.alias(quest, id) : aliasesOf(quest).find((alias) => alias.id === id);
}

const isStageDone = (_world: World, quest: Form, index: number): boolean => QUEST.of(quest).doneStages.has(index);

export const QUESTS: Feature = {
  begin: beginQuests,
  tasks: [FINISH_STARTING],
  hooks: [PERK_ADDED.on(setStagesOfPerk), IS_ENGINE_BUSY.on(isStartingUp)],
  natives: [
    ...methods('Quest', {
      GetCurrentStageID: (_, quest) => currentStage(quest),
      GetStage: (_, quest) => currentStage(quest),
      IsActive: (_, quest) => QUEST.of(quest).isActive,
      IsCompleted: (_, quest) => QUEST.of(quest).isCompleted,
      IsRunning: (_, quest) => QUEST.of(quest).isRunning,
      IsStopped: (_, quest) => !QUEST.of(quest).isRunning,
      GetID: (_, quest) => quest.editorId,
      GetPriority: (_, quest) => quest.as(QUEST_RECORD)?.priority,
      GetNumAliases: (_, quest) => aliasesOf(quest).length,
      GetNthAlias: (_, quest, index: number) => aliasesOf(quest)[index],
      GetAliases: (_, quest) => aliasesOf(quest),
      GetAliasById: aliasById,
      GetAliasByName: (_, quest, name: string) => aliasesOf(quest).find((alias) => stringsEqual(alias.name, name)),
      Start: (_, quest) => new Pause({ stacks: startQuest(quest) }, QUEST.of(quest).isRunning),
      StartNoWait(_, quest) {
        startQuest(quest);
        return QUEST.of(quest).isRunning;
      },
      SetStageNoWait: (_, quest, index) => setStage(quest, index),
      Stop: (_, quest) => stopQuest(quest),
      Reset: (_, quest) => resetQuest(quest),
      SetCurrentStageID: awaitStage,
      SetStage: awaitStage,
      IsStageDone: isStageDone,
      GetStageDone: isStageDone,
      GetAlias: aliasById,
      SetActive: (_, quest, isActive: boolean) => Object.assign(QUEST.of(quest), { isActive }),
      CompleteQuest: (_, quest) => Object.assign(QUEST.of(quest), { isCompleted: true }),
      CompleteAllObjectives: (_, quest) => markAll(quest, 'isCompleted'),
      FailAllObjectives: (_, quest) => markAll(quest, 'isFailed'),
      HasObjective: (_, quest, index: number) => quest.as(QUEST_RECORD)?.objectives.some((one) => one.index === index),
      IsObjectiveCompleted: (_, quest, index: number) => objective(quest, index).isCompleted,
      IsObjectiveDisplayed: (_, quest, index: number) => objective(quest, index).isDisplayed,
      IsObjectiveFailed: (_, quest, index: number) => objective(quest, index).isFailed,
      SetObjectiveCompleted: (_, quest, index: number, isCompleted: boolean) =>
        Object.assign(objective(quest, index), { isCompleted }),
      SetObjectiveDisplayed: (_, quest, index: number, isDisplayed: boolean) =>
        Object.assign(objective(quest, index), { isDisplayed }),
      SetObjectiveFailed: (_, quest, index: number, isFailed: boolean) =>
        Object.assign(objective(quest, index), { isFailed }),
      SetObjectiveSkipped(_, quest, index) {
        objective(quest, index).isDisplayed &&= objective(quest, index).isCompleted;
      },
      SetObjectiveActive: (_, quest, index) =>
        Object.assign(objective(quest, index), { isDisplayed: true, isCompleted: false, isFailed: false }),
      SetObjectiveFailedIfNotCompleted(_, quest, index) {
        objective(quest, index).isFailed ||= !objective(quest, index).isCompleted;
      },
      ModObjectiveGlobal: modObjectiveGlobal,
    }),
    // A quest starts and stops within the call, so it is never seen between the two.
    ...recorded('Quest', { IsStarting: false, IsStopping: false }),
    ...globals('Quest', {
      GetQuest: (world, editorId) => world.forms.findByEditorId(editorId),
      GetQuestStageDone: (world, stage) =>
        isStageDone(world, required(world, stage?.QuestToSet ?? null, 'quest'), stage?.StageToSet ?? 0),
      SetQuestStage: (world, stage) =>
        awaitStage(world, required(world, stage?.QuestToSet ?? null, 'quest'), stage?.StageToSet ?? 0),
    }),
  ],
};
