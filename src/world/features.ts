// The simulated game, by subject. A subject imports only the core and the subjects before it in docs/architecture.md,
// and reaches a later one through a Hook.

import type { GameProfile } from '../games/profile';
import { FEATURES as actors } from './actors';
import type { Feature } from './core/feature';
import { rulesOfGame } from './core/rules';
import { timingIn } from './core/timing';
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
import { FEATURES as starfield } from './starfield';
import { inheritedBy } from './starfield/inheritance';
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
  starfield,
};

export const ENGINE_FEATURES: readonly Feature[] = Object.values(SUBJECTS).flat();

/** The engine as one game has it: with what it inherits, and with each native's timing there. */
export function engineFeatures(game: GameProfile): Feature[] {
  const timingOf = timingIn(game.id);
  const isInherited = rulesOfGame(game).inheritsFallout4 ? inheritedBy(game) : undefined;
  return ENGINE_FEATURES.map((feature) => {
    const { games = [game.id], natives = [] } = feature;
    const isOwn = games.includes(game.id);
    if (!isOwn && !(isInherited && games.includes('fallout4'))) return feature;
    const kept = isOwn ? natives : natives.filter((native) => isInherited?.(native));
    return { ...feature, games: [game.id], natives: kept.map((native) => ({ ...native, timing: timingOf(native) })) };
  });
}
