import { entryOf } from '../../text/maps';
import { Pause } from '../../vm/natives';
import { stringsEqual } from '../../vm/values';
import { aliasesOf } from '../aliases';
import { type Feature, globals, methods } from '../feature';
import type { AliasObject, Form } from '../objects';
import {
  beginQuests,
  currentStage,
  FINISH_STARTING,
  type Objective,
  QUEST,
  resetQuest,
  setStage,
  startQuest,
  stopQuest,
} from '../quests';
import type { World } from '../world';
import { globalValue, setGlobal } from './global-variable';

interface QuestStage {
  readonly QuestToSet: Form | null;
  readonly StageToSet: number;
}

function objective(quest: Form, index: number): Objective {
  const { objectives } = QUEST.of(quest);
  return entryOf(objectives, index, () => ({ isDisplayed: false, isCompleted: false, isFailed: false }));
}

function markAll(quest: Form, mark: 'isCompleted' | 'isFailed'): void {
  for (const one of QUEST.of(quest).objectives.values())
    one[mark] ||= one.isDisplayed && !one.isCompleted && !one.isFailed;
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
  natives: [
    ...methods<Form>(
      'Quest',
      {
        GetCurrentStageID: (_, quest) => currentStage(quest),
        GetStage: (_, quest) => currentStage(quest),
        IsActive: (_, quest) => QUEST.of(quest).isActive,
        IsCompleted: (_, quest) => QUEST.of(quest).isCompleted,
        IsRunning: (_, quest) => QUEST.of(quest).isRunning,
        IsStopped: (_, quest) => !QUEST.of(quest).isRunning,
        // A quest starts and stops within the call, so it is never seen between the two.
        IsStarting: () => false,
        IsStopping: () => false,
        GetID: (_, quest) => quest.editorId,
        GetPriority: (_, quest) => quest.details('quest')?.priority,
        GetNumAliases: (_, quest) => aliasesOf(quest).length,
        GetNthAlias: (_, quest, index: number) => aliasesOf(quest)[index],
        GetAliases: (_, quest) => aliasesOf(quest),
        GetAliasById: aliasById,
        GetAliasByName: (_, quest, name: string) => aliasesOf(quest).find((alias) => stringsEqual(alias.name, name)),
      },
      'immediate',
    ),
    ...methods<Form>('Quest', {
      Start: (_, quest) => new Pause({ stacks: startQuest(quest) }, true),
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
      HasObjective: (_, quest, index: number) => quest.details('quest')?.objectives.some((one) => one.index === index),
      IsObjectiveCompleted: (_, quest, index: number) => objective(quest, index).isCompleted,
      IsObjectiveDisplayed: (_, quest, index: number) => objective(quest, index).isDisplayed,
      IsObjectiveFailed: (_, quest, index: number) => objective(quest, index).isFailed,
      SetObjectiveCompleted: (_, quest, index: number, isCompleted: boolean) =>
        Object.assign(objective(quest, index), { isCompleted }),
      SetObjectiveDisplayed: (_, quest, index: number, isDisplayed: boolean) =>
        Object.assign(objective(quest, index), { isDisplayed }),
      SetObjectiveFailed: (_, quest, index: number, isFailed: boolean) =>
        Object.assign(objective(quest, index), { isFailed }),
      ModObjectiveGlobal(
        _,
        quest,
        change: number,
        counter: Form | null,
        index: number,
        target: number,
        isUp: boolean,
        completes: boolean,
        shows: boolean,
      ) {
        if (!counter) return false;
        setGlobal(counter, globalValue(counter) + change);
        if (index < 0) return false;
        const isReached = target > -1 && (isUp ? globalValue(counter) >= target : globalValue(counter) <= target);
        if (isReached) objective(quest, index)[completes ? 'isCompleted' : 'isFailed'] = true;
        else if (shows) objective(quest, index).isDisplayed = true;
        return isReached;
      },
    }),
    ...globals('Quest', {
      GetQuest: (world, editorId: string) => world.forms.findByEditorId(editorId),
      GetQuestStageDone: (world, stage: QuestStage | null) =>
        stage?.QuestToSet && isStageDone(world, stage.QuestToSet, stage.StageToSet),
      SetQuestStage: (world, stage: QuestStage | null) =>
        stage?.QuestToSet && awaitStage(world, stage.QuestToSet, stage.StageToSet),
    }),
  ],
};
