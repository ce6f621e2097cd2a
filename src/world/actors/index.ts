import type { Feature } from '../core/feature';
import { ACTOR } from './actor';
import { ACTOR_BASES } from './actor-bases';
import { ACTOR_VALUE_NATIVES } from './actor-values';
import { COMBAT } from './combat';
import { ACTOR_CONDITIONS } from './conditions';
import { FACTIONS } from './factions';
import { HITS } from './hits';
import { KILL_ESSENTIAL_BY_ACTOR, KILL_ESSENTIAL_BY_BASE, LIFE } from './life';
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
  KILL_ESSENTIAL_BY_BASE,
  KILL_ESSENTIAL_BY_ACTOR,
  RACES,
  RELATIONSHIP_NATIVES,
  ACTOR_CONDITIONS,
];
