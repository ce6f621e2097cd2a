import type { GameProfile } from '../games/profile';
import type { Feature } from './feature';
import { ALIASES } from './natives/alias';
import { DEBUG } from './natives/debug';
import { FORM_LOOKUP } from './natives/form-lookup';
import { GLOBAL_VARIABLES } from './natives/global-variable';
import { MATH } from './natives/math';
import { MOD_EVENTS } from './natives/mod-events';
import { QUESTS } from './natives/quest';
import { SCRIPT_OBJECT } from './natives/script-object';
import { UPDATES } from './natives/updates';
import { UTILITY } from './natives/utility';
import { PHYSICAL_WORLD } from './physical-world';
import { SYSTEMS } from './systems';

const SCRIPTING = [
  QUESTS,
  ALIASES,
  FORM_LOOKUP,
  GLOBAL_VARIABLES,
  UPDATES,
  MOD_EVENTS,
  SCRIPT_OBJECT,
  UTILITY,
  MATH,
  DEBUG,
];

/** All that is simulated of a game. */
export function featuresOf({ id }: GameProfile): readonly Feature[] {
  return [...SCRIPTING, ...PHYSICAL_WORLD[id], ...SYSTEMS[id]];
}
