// Saying a response, for a conversation, a scene, a package or a script. It begins with its first fragment, lasts for
// as long as its words take, and is over once its last fragment has returned.

import { hexId } from '../../plugin/form-ids';
import { responseName } from '../../plugin/responses';
import { RESPONSE, TOPIC } from '../../plugin/types/dialogue';
import type { Stack } from '../../vm/stack';
import { announce } from '../core/events';
import { type Feature, Hook, task } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, type WorldPart } from '../core/part';
import type { Session } from '../core/session';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { forceAlias } from '../quests/aliases';
import { setStage } from '../quests/quests';
import { catalogOf, type ListedTopic } from './catalog';
import { linesOf, listReasons, markSaid, pickReply, type Reply, SAID, type Voices, whySilent } from './responses';

/** A guess at the pace of speech. The game goes by the length of the voice file. */
const LETTERS_PER_SECOND = 15;
const SHORTEST_LINE = 0.5;
/** How often fragments that are waited for are looked at. */
export const GLANCE = 0.1;

export interface Speech {
  readonly id: number;
  /** Null if their plugin has gone since a save. */
  readonly speaker: Form | null;
  readonly response: Form | null;
  readonly scene: Form | null;
  readonly words: string;
  readonly wasSaid: boolean;
  /** Once the words are over: the ids of the stacks that it waits for. */
  ending?: number[];
}

const SPEECHES: WorldPart<{ count: number; readonly going: Map<number, Speech> }> = new Part('speeches', () => ({
  count: 0,
  going: new Map(),
}));

/** All that has been said in a test. */
export const HEARD: Part<Session, Set<string>> = new Part('heard', () => new Set());

export const SPEECH_BEGAN: Hook<[world: World, speech: Speech]> = new Hook();
export const SPEECH_ENDED: Hook<[world: World, speech: Speech]> = new Hook();

export function isGoingOn(world: World, id: number | undefined): boolean {
  return id !== undefined && !!SPEECHES.peek(world)?.going.has(id);
}

export function isTalking(actor: Form): boolean {
  for (const { speaker } of SPEECHES.peek(actor.world)?.going.values() ?? []) if (speaker === actor) return true;
  return false;
}

/** A test can also say that it does, which holds up no scene. */
export function seemsToTalk(actor: Form): boolean {
  return isTalking(actor) || hasFlag(actor, 'talking');
}

export function areRunning({ machine }: World, stackIds: readonly number[]): boolean {
  return stackIds.length > 0 && [...machine.stacks].some(({ id }) => stackIds.includes(id));
}

export function questOfResponse({ world, record }: Form): Form | undefined {
  const topic = record?.parent && world.plugins.loadOrder.find(record.parent.form)?.as(TOPIC);
  return findAs(world, topic?.quest, 'Quest');
}

/** Fallout 4's records can set a stage with no fragment. -1 is none. */
export function setListedStage(quest: Form | undefined, stage: number | undefined): Stack[] {
  return (quest && stage !== undefined && stage >= 0 && setStage(quest, stage)) || [];
}

/** It counts as said by `subject`, of whom its conditions were asked. */
export function speak(reply: Reply, speaker: Form, scene: Form | null = null, subject: Form = speaker): Speech {
  const { world } = speaker;
  const { record, values } = reply.response;
  const wasSaid = !!SAID.peek(world.forms.find(record.form) as Form)?.size;
  const response = markSaid(reply, subject);
  const words = linesOf(world, reply).join(' ');
  const speeches = SPEECHES.of(world);
  const speech: Speech = { id: ++speeches.count, speaker, response, scene, words, wasSaid };
  speeches.going.set(speech.id, speech);
  HEARD.of(world.session).add(words);
  world.note('refused', speaker, '');
  world.note('speech', speaker, () => `says ${responseName(reply.response)}`);
  if (values.shares && !world.plugins.loadOrder.find(values.shares))
    world.note(
      'skipped',
      response,
      `has no words, as it shares those of ${values.shares.plugin}, which is not at hand`,
    );
  const quest = questOfResponse(response);
  if (quest && values.forcedAlias >= 0) forceAlias(world.forms.alias(quest, values.forcedAlias), speaker);
  SPEECH_BEGAN.call(world, world, speech);
  setListedStage(quest, values.stageAtBegin);
  announce(response, 'OnBegin', speaker, wasSaid);
  world.scripts.runFragment(response, 'begin', [speaker]);
  const seconds = Math.max(SHORTEST_LINE, words.length / LETTERS_PER_SECOND);
  FINISH.schedule(world, `${speech.id}`, 'real', seconds, speech.id);
  return speech;
}

const FINISH = task<number>('finish speech', (world, id) => {
  const { going } = SPEECHES.of(world);
  const speech = going.get(id);
  if (!speech) return;
  speech.ending ??= endWords(speech).map((stack) => stack.id);
  if (areRunning(world, speech.ending)) {
    FINISH.schedule(world, `${id}`, 'real', GLANCE, id);
    return;
  }
  going.delete(id);
  SPEECH_ENDED.call(world, world, speech);
});

function endWords({ response, speaker, wasSaid }: Speech): Stack[] {
  if (!response) return [];
  announce(response, 'OnEnd', speaker, wasSaid);
  return [
    ...setListedStage(questOfResponse(response), response.as(RESPONSE)?.stageAtEnd),
    ...response.world.scripts.runFragment(response, 'end', [speaker]),
  ];
}

export function topicName({ record, values }: ListedTopic): string {
  return record.editorId || (values.prompt ? `"${values.prompt}"` : `topic ${hexId(record.form.id)}`);
}

/** Says the response that these topics give, or else notes why there is none. */
export function say(topics: readonly ListedTopic[], voices: Voices, scene: Form | null = null): Speech | undefined {
  const reply = pickReply(topics, voices);
  if (!reply) noteSilence(topics, voices);
  return reply && speak(reply, voices.speaker, scene);
}

export function noteSilence(topics: readonly ListedTopic[], voices: Voices): void {
  const { world } = voices.speaker;
  const reasons = withoutChance(world, world.random.state, () =>
    topics.map((topic) => `for ${topicName(topic)}, ${whySilent(topic, voices) ?? 'chance went against it'}`),
  );
  if (reasons.length > 0) world.note('refused', voices.speaker, `says nothing: ${listReasons(reasons)}`);
}

/** Asks a question with the random numbers that follow from `state`, and leaves the world's as they were. */
export function withoutChance<Answer>({ random }: World, state: number, ask: () => Answer): Answer {
  const before = random.state;
  random.state = state;
  try {
    return ask();
  } finally {
    random.state = before;
  }
}

/** Conditions are asked of the actor whose voice is borrowed. */
function sayAs(
  topics: readonly ListedTopic[],
  self: Form,
  voice: Form | null,
  listener: Form | null | undefined,
): void {
  if (hasFlag(self, 'dead')) return;
  const voices = { speaker: voice ?? self, listener: listener ?? undefined };
  const reply = pickReply(topics, voices);
  if (reply) speak(reply, self, null, voices.speaker);
  else noteSilence(topics, voices);
}

export const SPEECH: Feature = {
  games: ['skyrim', 'fallout4'],
  tasks: [FINISH],
  natives: [
    ...methods('ObjectReference', {
      Say(world, self, given, voice, _isInHead, listener) {
        const form = required(world, given, 'topic');
        const topic = catalogOf(world).topic(form.ref);
        if (topic) sayAs([topic], self, voice, listener);
        else world.note('skipped', form, 'is not said, as no plugin at hand has its responses');
      },
      SayCustom(world, self, keyword, voice, _isInHead, listener) {
        const { ref } = required(world, keyword, 'keyword');
        sayAs(ref ? catalogOf(world).withKeyword(ref) : [], self, voice, listener);
      },
    }),
    ...methods('Actor', { IsTalking: (_, self) => seemsToTalk(self) }),
    ...methods('TopicInfo', { HasBeenSaid: (_, response) => !!SAID.peek(response)?.size }),
  ],
};
