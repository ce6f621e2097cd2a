import type { Feature } from '../core/feature';
import { ALIASES, ALIASES_OF_REFERENCES } from './aliases';
import { COMMON_PROPERTIES } from './common-properties';
import { QUEST_CONDITIONS } from './conditions';
import { QUESTS } from './quests';
import { STORY_MANAGER } from './story-manager';

export const FEATURES: readonly Feature[] = [
  ALIASES,
  ALIASES_OF_REFERENCES,
  COMMON_PROPERTIES,
  QUESTS,
  QUEST_CONDITIONS,
  STORY_MANAGER,
];
