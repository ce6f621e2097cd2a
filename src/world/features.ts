// The simulated game, by subject. A subject imports only the core and the subjects before it in docs/architecture.md,
// and reaches a later one through a Hook.

import { FEATURES as actors } from './actors';
import type { Feature } from './core/feature';
import { FEATURES as dialogue } from './dialogue';
import { FEATURES as forms } from './forms';
import { FEATURES as interaction } from './interaction';
import { FEATURES as items } from './items';
import { FEATURES as magic } from './magic';
import { FEATURES as places } from './places';
import { FEATURES as player } from './player';
import { FEATURES as quests } from './quests';
import { FEATURES as references } from './references';
import { FEATURES as scripting } from './scripting';
import { FEATURES as time } from './time';
import { FEATURES as ui } from './ui';

/**
 * By folder, in the order in which they start. That order decides which OnInit runs first, so a seed replays a run
 * only while quests start before persistent references, and those before the player's abilities.
 */
export const SUBJECTS: Readonly<Record<string, readonly Feature[]>> = {
  quests,
  time,
  forms,
  places,
  references,
  actors,
  items,
  magic,
  interaction,
  dialogue,
  ui,
  player,
  scripting,
};

export const ENGINE_FEATURES: readonly Feature[] = Object.values(SUBJECTS).flat();
