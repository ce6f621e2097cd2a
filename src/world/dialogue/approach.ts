// What happens when the player activates someone who can talk.

import { SCENE } from '../../plugin/types/scenes';
import { SETTINGS } from '../actors/actor';
import type { Feature } from '../core/feature';
import { labelOf } from '../core/labels';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { SPOKEN_TO } from '../interaction/activation';
import { conversationOf, endConversation, greet } from './conversation';
import { inAlias } from './packages';
import { leaveScene, resumeScene } from './scene-dialogue';
import { questOfScene } from './scenes';

/** What `AllowPCDialogue` has said. */
const MAY_TALK = new Part<Form, boolean>('may talk', () => true);

/** Ends the present conversation with no last word. */
export function dropConversation(world: World): void {
  const scene = conversationOf(world)?.scene;
  if (scene) leaveScene(scene);
  else endConversation(world);
}

function whyDeaf(speaker: Form): string | undefined {
  const scene = SETTINGS.peek(speaker)?.scene;
  const roles = scene?.as(SCENE)?.actors.filter(({ noActivation }) => noActivation) ?? [];
  if (scene && roles.some(({ alias }) => inAlias(scene.world, questOfScene(scene), alias) === speaker))
    return `its scene ${labelOf(scene)} allows no activation`;
  return MAY_TALK.peek(speaker) === false ? 'AllowPCDialogue(False) was called on it' : undefined;
}

function approach(speaker: Form): void {
  const { world } = speaker;
  if (speaker === world.player || hasFlag(speaker, 'dead') || world.plugins.recordsOf('Topic').length === 0) return;
  dropConversation(world);
  if (resumeScene(speaker)) return;
  const reason = whyDeaf(speaker);
  if (reason) world.note('refused', speaker, `does not talk, as ${reason}`);
  else greet(speaker);
}

export const APPROACH: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [SPOKEN_TO.on(approach)],
  natives: methods('Actor', { AllowPCDialogue: (_, self, mayTalk) => MAY_TALK.set(self, mayTalk) }),
};
