// Starfield's research projects, which recipes ask about. None is complete in a new game.

import { using } from '../core/condition-functions';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { SEAT } from '../interaction/furniture';
import { locationOf } from '../places/placement';

const IS_RESEARCHED: Part<Form, boolean> = new Part('researched', () => false);

export function completeResearch(project: Form): void {
  const { player } = project.world;
  if (IS_RESEARCHED.peek(project)) return;
  IS_RESEARCHED.set(project, true);
  announce(player, 'OnPlayerCompleteResearch', SEAT.of(player), locationOf(player), project);
}

export const RESEARCH: Feature = {
  games: ['starfield'],
  natives: globals('Game', { IsResearchComplete: (_, project) => !!project && !!IS_RESEARCHED.peek(project) }),
  conditions: {
    IsResearchComplete: using('Game.IsResearchComplete', undefined, (ask, _, project: Form | null) =>
      ask(null, project),
    ),
  },
};
