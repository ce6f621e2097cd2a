import type { Feature } from '../core/feature';
import { ACTOR } from './actor';
import { ACTOR_BASES } from './actor-bases';
import { ACTOR_VALUE_NATIVES } from './actor-values';
import { COMBAT } from './combat';
import { FACTIONS } from './factions';
import { HITS } from './hits';
import { LIFE } from './life';
import { RACES } from './races';
import { RELATIONSHIP_NATIVES } from './relationships';

export const FEATURES: readonly Feature[] = [
  ACTOR_BASES,
  ACTOR_VALUE_NATIVES,
  ACTOR,
  COMBAT,
  FACTIONS,
  HITS,
  LIFE,
  RACES,
  RELATIONSHIP_NATIVES,
];
