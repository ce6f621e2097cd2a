import { about, likeOfParameter } from '../core/condition-functions';
import type { Feature } from '../core/feature';
import { type AliasObject, HELD } from '../core/objects';

export const QUEST_CONDITIONS: Feature = {
  conditions: {
    GetStage: likeOfParameter('Quest.GetStage'),
    GetStageDone: likeOfParameter('Quest.GetStageDone'),
    GetQuestRunning: likeOfParameter('Quest.IsRunning'),
    GetQuestCompleted: likeOfParameter('Quest.IsCompleted'),
    GetIsAliasRef: about(
      'Form',
      ({ subject }, alias: AliasObject | null) => !!alias && !!HELD.peek(alias)?.has(subject),
    ),
  },
};
