// The player's conversation. There is at most one. It starts with a greeting, and after each response it goes on by
// itself, offers a menu of topics, or ends. While a scene leads it, as in Fallout 4, scene-dialogue.ts does all that.

import { formKey } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import { type ListedResponse, responseName } from '../../plugin/responses';
import { RESPONSE } from '../../plugin/types/dialogue';
import { nameOf } from '../core/conditions';
import { announce } from '../core/events';
import { type Feature, Hook } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, type WorldPart } from '../core/part';
import type { World } from '../core/world';
import { flagGetters, hasFlag, setFlag } from '../forms/flags';
import { liveReferences } from '../places/placement';
import { menuNames } from '../ui/menu-names';
import { closeMenu, openMenu } from '../ui/menus';
import { catalogOf, type ListedTopic, startsBranch } from './catalog';
import type { Choice, Offer, Withheld } from './choice';
import { pickReply, promptOf, type Reply, type Voices, whySilent } from './responses';
import { noteSilence, SPEECH_BEGAN, SPEECH_ENDED, type Speech, speak, topicName, withoutChance } from './speech';

/** More responses in a row than this, with no choice between them, are taken to go round in a circle. */
const LONGEST_RUN = 100;
/** The seconds for which a choice is still taken to be meant for a conversation that has ended. */
const MEMORY = 5;

export interface Conversation {
  readonly speaker: Form;
  /** The speech that it waits for. */
  speech: number | undefined;
  /** The response whose links are the menu. With none, the top-level topics are. */
  linkedFrom: Form | null;
  /** The scene that leads it. */
  scene: Form | null;
  /** The state of the random numbers with which the menu is worked out, so that it is the same each time. */
  luck: number;
  run: number;
  isLeaving: boolean;
}

interface Talk {
  present: Conversation | null;
  /** Of the present conversation, or else of the last. */
  speaker: Form | null;
  /** When the last ended, on the real clock. */
  endedAt?: number;
  /** What has been said in it since a test last asked. */
  unread: string[];
}

export const TALK: WorldPart<Talk> = new Part('conversation', () => ({ present: null, speaker: null, unread: [] }));
export const HAS_TALKED: Part<Form, boolean> = new Part('has talked to player', () => false);
/** The first topic of an exclusive branch that the actor has entered, and has not left. */
const EXCLUSIVE_TOPIC: Part<Form, Form | null> = new Part('exclusive topic', () => null);

export const CONVERSATION_ENDED: Hook<[conversation: Conversation]> = new Hook();

export function conversationOf(world: World): Conversation | undefined {
  const present = TALK.peek(world)?.present;
  return present?.speaker ? present : undefined;
}

export function withPlayer(speaker: Form): Voices {
  return { speaker, listener: speaker.world.player };
}

function dialogueMenu({ game }: World): string {
  return menuNames(game.id).find((name) => /^dialogue ?menu$/i.test(name)) as string;
}

export function openConversation(speaker: Form): Conversation {
  const { world } = speaker;
  endConversation(world);
  const present = { speaker, speech: undefined, linkedFrom: null, scene: null, luck: 0, run: 0, isLeaving: false };
  TALK.set(world, { present, speaker, unread: [] });
  setFlag(speaker, 'in dialogue', true);
  world.note('speech', speaker, 'begins a conversation with the player');
  announce(speaker, 'OnPlayerDialogueTarget');
  openMenu(world, dialogueMenu(world));
  return present;
}

export function endConversation(world: World): void {
  const conversation = conversationOf(world);
  if (!conversation) return;
  Object.assign(TALK.of(world), { present: null, endedAt: world.machine.clock.seconds('real') });
  setFlag(conversation.speaker, 'in dialogue', false);
  HAS_TALKED.set(conversation.speaker, true);
  world.note('speech', conversation.speaker, 'ends the conversation');
  closeMenu(world, dialogueMenu(world));
  CONVERSATION_ENDED.call(world, conversation);
}

export function drawLuck({ random }: World): number {
  return random.below(2 ** 31);
}

function respond(conversation: Conversation, reply: Reply): void {
  const { speaker } = conversation;
  const { branch } = reply.topic;
  if (branch) EXCLUSIVE_TOPIC.set(speaker, (branch.exclusive && speaker.world.forms.find(branch.topic)) || null);
  conversation.speech = speak(reply, speaker).id;
}

/** Begins a conversation with the response that these topics give. False, with no conversation, if they give none. */
export function forceGreet(speaker: Form, topics: readonly ListedTopic[]): boolean {
  const reply = pickReply(topics, withPlayer(speaker));
  if (reply) respond(openConversation(speaker), reply);
  return reply !== undefined;
}

/** Begins a conversation as the player does. */
export function greet(speaker: Form): void {
  const { world } = speaker;
  const catalog = catalogOf(world);
  const voices = withPlayer(speaker);
  const conversation = openConversation(speaker);
  const exclusive = catalog.topic(EXCLUSIVE_TOPIC.peek(speaker)?.ref);
  const greetings = [catalog.ofSubtype('greeting'), catalog.ofSubtype('hello')];
  for (const topics of [...[exclusive ?? [], catalog.blocking].flat().map((topic) => [topic]), ...greetings]) {
    const reply = pickReply(topics, voices);
    if (!reply) continue;
    respond(conversation, reply);
    return;
  }
  noteSilence(greetings.flat(), voices);
  showMenu(conversation, null);
}

/** The player walks away, and the speaker has the last word. */
export function walkAway(conversation: Conversation): void {
  const { speaker, linkedFrom } = conversation;
  const catalog = catalogOf(speaker.world);
  const parting = catalog.topic(linkedFrom?.as(RESPONSE)?.walkAwayTopic);
  const voices = withPlayer(speaker);
  const reply = (parting && pickReply([parting], voices)) ?? pickReply(catalog.ofSubtype('goodbye'), voices);
  conversation.isLeaving = true;
  if (reply) respond(conversation, reply);
  else endConversation(speaker.world);
}

function topicsOf(world: World, links: readonly (FormRef | undefined)[] = []): ListedTopic[] {
  return links.flatMap((link) => catalogOf(world).topic(link) ?? []);
}

function goOn(world: World, { id, response }: Speech): void {
  const conversation = conversationOf(world);
  if (conversation?.speech !== id) return;
  conversation.speech = undefined;
  if (conversation.scene) return;
  const values = response?.as(RESPONSE);
  const { speaker } = conversation;
  if (!values || values.goodbye || conversation.isLeaving || hasFlag(speaker, 'dead')) {
    endConversation(world);
    return;
  }
  for (const topic of values.invisibleContinue ? topicsOf(world, values.linksTo) : []) {
    const reply = pickReply([topic], withPlayer(speaker));
    if (!reply) continue;
    if (++conversation.run <= LONGEST_RUN) {
      respond(conversation, reply);
      return;
    }
    world.note('skipped', speaker, `stops after ${LONGEST_RUN} responses in a row, which seem to go round in a circle`);
    break;
  }
  showMenu(conversation, values.invisibleContinue ? null : response);
}

/** Links that lead to nothing give way to the top-level topics, and an empty menu ends the conversation. */
function showMenu(conversation: Conversation, response: Form | null): void {
  const { world } = conversation.speaker;
  Object.assign(conversation, { linkedFrom: response, luck: drawLuck(world), run: 0 });
  if (response && hasMenu(conversation)) return;
  conversation.linkedFrom = null;
  if (!hasMenu(conversation)) endConversation(world);
}

function hasMenu({ speaker, linkedFrom, luck }: Conversation): boolean {
  const { world } = speaker;
  return withoutChance(world, luck, () =>
    menuTopics(world, linkedFrom).some((topic) => pickReply([topic], withPlayer(speaker))),
  );
}

function menuTopics(world: World, linkedFrom: Form | null): readonly ListedTopic[] {
  const values = linkedFrom?.as(RESPONSE);
  if (!values) return catalogOf(world).topLevel;
  const hidden = values.walkAwayHidden && values.walkAwayTopic && formKey(values.walkAwayTopic);
  return topicsOf(world, values.linksTo).filter(({ record }) => formKey(record.form) !== hidden);
}

/** The game's own words for a topic of rumours that has no prompt are a setting, which is in its master. */
const RUMORS_PROMPT = 'Rumors';

function menuOf(conversation: Conversation): Choice[] {
  const { speaker, linkedFrom, luck } = conversation;
  const { world } = speaker;
  const topics = menuTopics(world, linkedFrom);
  const rumors = topics.filter(({ values }) => values.subtype === 'rumors');
  return withoutChance(world, luck, () =>
    topics.flatMap((topic): Choice | [] => {
      const isRumor = topic.values.subtype === 'rumors';
      const reply =
        isRumor && topic !== rumors[0] ? undefined : pickReply(isRumor ? rumors : [topic], withPlayer(speaker));
      if (!reply) return [];
      return {
        text: promptOf(world, reply) || (isRumor ? RUMORS_PROMPT : '...'),
        names: [reply.topic.record.editorId, reply.response.record.editorId],
        take: () => respond(conversation, reply),
      };
    }),
  );
}

/** One for the topic, and one for each response that has a prompt or a name of its own. */
export function withheldOf(topic: ListedTopic, voices: Voices, otherwise: () => string): Withheld[] {
  const why = (responses?: readonly ListedResponse[]) => () =>
    `for ${topicName(topic)}, ${whySilent(topic, voices, responses) ?? otherwise()}`;
  return [
    { text: topic.values.prompt ?? '', names: [topic.record.editorId], why: why() },
    ...topic.responses
      .filter(({ values, record }) => values.prompt || record.editorId)
      .map((one) => ({ text: one.values.prompt ?? '', names: [one.record.editorId], why: why([one]) })),
  ];
}

/** Why a topic that has an open response is not on the menu. */
function whyElsewhere(world: World, topic: ListedTopic, speaker: Form): string {
  const conversation = conversationOf(world);
  const linkedFrom = conversation?.linkedFrom ?? null;
  if (conversation && menuTopics(world, linkedFrom).includes(topic)) return 'another of its responses comes first';
  if (startsBranch(topic) && topic.branch?.topLevel) {
    const [record, values] = [linkedFrom?.record, linkedFrom?.as(RESPONSE)];
    if (record && values)
      return `it is a top-level topic, and the menu is now the links of ${responseName({ record, values })}`;
    return `the conversation with ${nameOf(speaker)} has ended`;
  }
  if (topic.values.subtype === 'scene') return 'its scene does not offer it now';
  const key = formKey(topic.record.form);
  const leads = ({ values }: ListedResponse): boolean =>
    !!values.linksTo?.some((link) => link && formKey(link) === key);
  const source = catalogOf(world).all.find(({ responses }) => responses.some(leads));
  if (source) return `it is on offer only after ${topicName(source)}`;
  return topic.values.branch && !topic.branch
    ? `its branch is in ${topic.values.branch.plugin}, which is not at hand`
    : 'no top-level branch starts with it, and no response links to it';
}

/** The menu of topics. Just after a conversation it has no choices, and can still say why. */
export function topicOffer(world: World): Offer | undefined {
  const { speaker, endedAt = Infinity } = TALK.peek(world) ?? {};
  if (!speaker || world.machine.clock.seconds('real') > endedAt + MEMORY) return undefined;
  const conversation = conversationOf(world);
  return {
    choices: conversation && !conversation.scene && conversation.speech === undefined ? menuOf(conversation) : [],
    withheld: () =>
      catalogOf(world).all.flatMap((topic) =>
        withheldOf(topic, withPlayer(speaker), () => whyElsewhere(world, topic, speaker)),
      ),
  };
}

function overhear(world: World, { speaker, scene, words }: Speech): void {
  const conversation = conversationOf(world);
  const isPart = conversation && (speaker === conversation.speaker || (scene && scene === conversation.scene));
  if (isPart && words) TALK.of(world).unread.push(words);
}

export const CONVERSATION: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [SPEECH_BEGAN.on(overhear), SPEECH_ENDED.on(goOn)],
  natives: [
    ...methods('ObjectReference', flagGetters({ IsInDialogueWithPlayer: 'in dialogue' })),
    ...methods('Actor', {
      GetDialogueTarget(world, self) {
        if (self !== world.player) return hasFlag(self, 'in dialogue') ? world.player : null;
        return liveReferences(world).find((other) => hasFlag(other, 'in dialogue'));
      },
    }),
  ],
};
