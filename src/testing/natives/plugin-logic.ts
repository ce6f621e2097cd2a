// What a test can ask of, and do with, the logic that is in a plugin: conditions, perks, recipes and story events.

import type { Conditions } from '../../plugin/types/conditions';
import { FALLOUT4_ENTRY_POINTS, SKYRIM_ENTRY_POINTS } from '../../plugin/types/entry-points';
import { Halt } from '../../vm/natives';
import { whyNot } from '../../world/core/conditions';
import type { Feature } from '../../world/core/feature';
import { labelOf } from '../../world/core/labels';
import { globals } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import { raiseStoryEvent } from '../../world/core/story-events';
import type { World } from '../../world/core/world';
import { oneOf, present } from '../../world/fixtures';
import { craft } from '../../world/interaction/workbench';
import { withPerks } from '../../world/magic/perk-entries';
import { STORY_EVENTS } from '../../world/quests/story-manager';
import { completeResearch } from '../../world/starfield/research';
import { settling } from './settling';

type Given = Form | null;

const ENTRY_POINTS = [...new Set([...SKYRIM_ENTRY_POINTS, ...FALLOUT4_ENTRY_POINTS])];

function reasonOf(world: World, given: Given, subject: Given, target: Given, quest: Given): string {
  const owner = present(given);
  const { conditions } = (owner.values ?? {}) as Partial<Conditions>;
  if (!conditions) throw new Halt(`${labelOf(owner)} has no list of conditions of its own`);
  const context = { owner, subject: subject ?? world.player, target: target ?? undefined, quest: quest ?? undefined };
  return whyNot(conditions, context)?.reason ?? '';
}

function sendEvent(world: World, name: string, ...given: [Given, Given, Given, Given, number, number, Given]): void {
  const type = oneOf(Object.keys(STORY_EVENTS), name, 'a type of story event');
  const [R1, R2, L1, F1, V1, V2, L2] = given;
  raiseStoryEvent(world, { type, members: { R1, R2, L1, L2, F1, O1: F1, K1: F1, V1, V2 } });
}

export const PLUGIN_LOGIC: Feature = {
  natives: [
    ...globals('SedgePlayer', { SedgeCraft: (_, recipe: Given) => craft(present(recipe)) }, 'stopped'),
    ...globals(
      'SedgePlayer',
      settling({ CompleteResearch: (_, project: Given) => completeResearch(present(project)) }),
      'stopped',
    ),
    ...globals(
      'SedgeWorld',
      {
        WhyNot: reasonOf,
        PerkValue: (_, owner: Given, point: string, value: number, second: Given, third: Given) =>
          withPerks(present(owner), oneOf(ENTRY_POINTS, point, 'an entry point'), value, [second, third]),
        ...settling({ RaiseStoryEvent: sendEvent }),
      },
      'stopped',
    ),
  ],
};
