// Fallout 4's dialogue, which is made of scenes. A greeting starts a scene, an action of that offers the player four
// topics and has an answer to each, and any response can end the scene or go on to a phase of any other.

import { RESPONSE } from '../../plugin/types/dialogue';
import { SCENE, type SceneAction } from '../../plugin/types/scenes';
import type { Link, Text } from '../../plugin/types/shared';
import { SETTINGS } from '../actors/actor';
import { holds } from '../core/conditions';
import type { Feature } from '../core/feature';
import { labelOf } from '../core/labels';
import type { Form } from '../core/objects';
import { Part, type WorldPart } from '../core/part';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { catalogOf, type ListedTopic } from './catalog';
import type { Choice, Offer } from './choice';
import { conversationOf, drawLuck, endConversation, openConversation, withheldOf, withPlayer } from './conversation';
import { inAlias } from './packages';
import { hasStopped, linesOf, pickReply, promptOf } from './responses';
import {
  type Cue,
  contextOf,
  type Doing,
  isPlaying,
  jumpTo,
  nudge,
  PERFORM_DIALOGUE,
  type Progress,
  performances,
  questOfScene,
  SCENE_ENDED,
  setStall,
  startScene,
  stopScene,
} from './scenes';
import { isGoingOn, isTalking, SPEECH_ENDED, type Speech, say, speak, withoutChance } from './speech';

const TONES = ['Positive', 'Negative', 'Neutral', 'Question'] as const;
type Tone = (typeof TONES)[number];

/** That of the player's last choice. */
const LAST_TONE: WorldPart<Tone> = new Part('last tone', () => 'Positive');

function topicFor(world: World, action: SceneAction, side: 'player' | 'npc', tone: Tone): ListedTopic | undefined {
  return catalogOf(world).topic(action[`${side}${tone}`]);
}

/** The scene `from` ends, unless it is the one to go to, and the conversation that it led goes along. */
function goTo(world: World, link: Link, phaseName: Text, phaseIndex: number, from: Form | null, leads: boolean): void {
  const scene = findAs(world, link, 'Scene');
  if (!scene) return;
  if (hasStopped(questOfScene(scene))) {
    world.note('refused', scene, 'does not start, as its quest is not running');
    return;
  }
  const named = phaseName ? (scene.as(SCENE)?.phases.findIndex(({ name }) => name === phaseName) ?? -1) : -1;
  const phase = named >= 0 ? named : phaseIndex;
  const conversation = conversationOf(world);
  if (conversation && leads && scene.record) conversation.scene = scene;
  if (from && from !== scene) stopScene(from);
  if (isPlaying(scene)) jumpTo(scene, phase);
  else startScene(scene, true, phase);
}

function afterResponse(world: World, { id, response, scene: own, speaker }: Speech): void {
  const values = response?.as(RESPONSE);
  const conversation = conversationOf(world);
  const isGreeting = conversation?.speech === id;
  const present = own ?? (speaker && SETTINGS.peek(speaker)?.scene) ?? null;
  if (values?.startsScene) {
    goTo(world, values.startsScene, values.startPhase, 0, own, isGreeting || (!!own && conversation?.scene === own));
  } else if (values?.endsScene && present) {
    stopScene(present);
  } else if (isGreeting && present && hasPlayerDialogue(present)) {
    conversation.scene = present;
  }
}

function hasPlayerDialogue(scene: Form): boolean {
  return !!scene.as(SCENE)?.actions.some(({ type }) => type === 'playerDialogue');
}

function perform(cue: Cue): Progress {
  const { scene, action, doing, actor } = cue;
  const { world } = scene;
  if (action.type === 'startScene') {
    const next = action.scenes.find(({ conditions }) => holds(conditions, contextOf(scene)));
    if (next) goTo(world, next.scene, next.phase, next.phaseIndex ?? 0, scene, conversationOf(world)?.scene === scene);
    return 'complete';
  }
  if (isGoingOn(world, doing.speech)) return 'busy';
  if (doing.isAnswered) return 'complete';
  if (isTalking(actor)) return 'busy';
  if (action.type === 'playerDialogue' && !doing.tone) return awaitChoice(cue);
  const tone = (doing.tone as Tone | undefined) ?? LAST_TONE.of(world);
  const reversed = action.type === 'npcResponse' ? topicFor(world, action, 'player', tone) : undefined;
  const answer = reversed ?? topicFor(world, action, 'npc', tone);
  doing.isAnswered = true;
  // Authors leave the topic of an answer empty when there is to be none.
  if (answer?.responses.length) doing.speech = say([answer], withPlayer(actor), scene)?.id;
  return 'busy';
}

/** The scene turns to the player once. A player who then walks away must come back and talk. */
function awaitChoice({ scene, doing, actor }: Cue): Progress {
  const { world } = scene;
  const conversation = conversationOf(world);
  if (doing.luck !== undefined || (conversation && conversation.scene !== scene && conversation.speaker !== actor))
    return 'waiting';
  doing.luck = drawLuck(world);
  (conversation ?? openConversation(actor)).scene = scene;
  return 'waiting';
}

function openQuestion(scene: Form): { action: SceneAction; doing: Doing; actor: Form } | undefined {
  const performance = performances(scene.world).get(scene);
  for (const action of scene.as(SCENE)?.actions ?? []) {
    const doing = action.type === 'playerDialogue' ? performance?.doing.get(action.index) : undefined;
    const actor = doing && inAlias(scene.world, questOfScene(scene), action.alias);
    if (doing?.luck !== undefined && !doing.tone && actor) return { action, doing, actor };
  }
  return undefined;
}

/** Takes up a conversation that the player has walked away from. False if the actor's scene waits for no choice. */
export function resumeScene(actor: Form): boolean {
  const scene = SETTINGS.peek(actor)?.scene;
  if (!scene || openQuestion(scene)?.actor !== actor) return false;
  openConversation(actor).scene = scene;
  return true;
}

/** Whether the scene that leads the conversation has more to do before the player can choose. */
export function isLeadingOn(scene: Form): boolean {
  const performance = performances(scene.world).get(scene);
  return performance !== undefined && performance.stall === undefined && !openQuestion(scene);
}

export function sceneOffer(scene: Form): Offer {
  const { world } = scene;
  const question = openQuestion(scene);
  // The conditions of the player's lines are asked of the one who is spoken to, as those of a prompt are in Skyrim.
  const voices = withPlayer(question?.actor ?? conversationOf(world)?.speaker ?? world.player);
  const topics = TONES.flatMap((tone) => {
    const topic = question && topicFor(world, question.action, 'player', tone);
    return topic ? { tone, topic } : [];
  });
  const choices = withoutChance(world, question?.doing.luck ?? 0, () =>
    topics.flatMap(({ tone, topic }): Choice | [] => {
      const reply = pickReply([topic], voices);
      if (!reply || !question) return [];
      const words = linesOf(world, reply).join(' ');
      return {
        text: promptOf(world, reply) || words || tone,
        names: [tone, words, topic.record.editorId, reply.response.record.editorId],
        take() {
          LAST_TONE.set(world, tone);
          Object.assign(question.doing, { tone, speech: speak(reply, world.player, scene, question.actor).id });
          setStall(scene);
          nudge(scene);
        },
      };
    }),
  );
  const elsewhere = (): string => {
    const { phase, stall } = performances(world).get(scene) ?? {};
    return `${labelOf(scene)} does not offer it in phase ${phase}${stall && !question ? `, where it waits for ${stall}` : ''}`;
  };
  const withheld = (listed: readonly ListedTopic[], otherwise: () => string) =>
    listed.flatMap((topic) => withheldOf(topic, voices, otherwise));
  const here = topics.map(({ topic }) => topic);
  const others = (): ListedTopic[] =>
    catalogOf(world)
      .ofSubtype('scene')
      .filter((topic) => !here.includes(topic));
  return {
    choices,
    withheld: () => [...withheld(here, () => 'another of its responses comes first'), ...withheld(others(), elsewhere)],
  };
}

/** A scene that is only dialogue ends with the conversation. */
export function leaveScene(scene: Form): void {
  endConversation(scene.world);
  if (scene.as(SCENE)?.isPlayerDialogue) stopScene(scene);
}

export const SCENE_DIALOGUE: Feature = {
  hooks: [
    SPEECH_ENDED.on(afterResponse),
    PERFORM_DIALOGUE.on(perform),
    SCENE_ENDED.on((scene) => {
      if (conversationOf(scene.world)?.scene === scene) endConversation(scene.world);
    }),
  ],
};
