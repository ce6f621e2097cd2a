// Which response an actor gives. The responses of some topics are tried from the top, and the first that is open wins.
// Asking makes no form of a response: only one that is said has state.

import { formKey } from '../../plugin/form-ids';
import { isRandom, type ListedResponse, questConditionsFor, responseName } from '../../plugin/responses';
import { RESPONSE } from '../../plugin/types/dialogue';
import { QUEST as QUEST_RECORD } from '../../plugin/types/quests';
import { type ConditionContext, nameOf, whyNot } from '../core/conditions';
import { labelOf } from '../core/labels';
import { type Form, heldBy } from '../core/objects';
import { Part } from '../core/part';
import { baseOf, findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { nameOf as shownName } from '../forms/form';
import { globalValue } from '../forms/global-variables';
import { aliasesOf } from '../quests/aliases';
import { QUEST } from '../quests/quests';
import { daysPassed, HOURS_PER_DAY } from '../time/calendar';
import type { ListedTopic } from './catalog';

/** Who speaks, and to whom. */
export interface Voices {
  readonly speaker: Form;
  readonly listener: Form | undefined;
}

export interface Reply {
  readonly topic: ListedTopic;
  readonly response: ListedResponse;
}

/** Why something cannot be, in words that are made only if they are needed. */
export type Obstacle = { readonly reason: string };

class Need implements Obstacle {
  private readonly who: string;
  private readonly refusal: Obstacle;

  constructor(who: string, refusal: Obstacle) {
    this.who = who;
    this.refusal = refusal;
  }

  get reason(): string {
    return `${this.who}needs ${this.refusal.reason}`;
  }
}

const MOST_REASONS = 3;

/** Of a response: who has said it, and on which day of the game they last did. */
export const SAID: Part<Form, Map<Form, number>> = new Part('said', () => new Map());
/** Of a topic that goes through all its random responses before it repeats one: those of the present round. */
const ROUND: Part<Form, Set<Form>> = new Part('round of responses', () => new Set());

function existing(world: World, { record }: ListedResponse | ListedTopic): Form | undefined {
  return world.forms.objects.get(formKey(record.form)) as Form | undefined;
}

export function questOf(world: World, { values }: ListedTopic): Form | undefined {
  return findAs(world, values.quest, 'Quest');
}

/** Nothing is known of a stand-in, so it is taken to run. */
export function hasStopped(quest: Form | undefined): boolean {
  return quest?.record !== undefined && !QUEST.of(quest).isRunning;
}

function contextOf(topic: ListedTopic, { speaker, listener }: Voices): ConditionContext {
  const quest = questOf(speaker.world, topic);
  return { owner: quest ?? speaker, subject: speaker, target: listener, quest };
}

function questObstacle(topic: ListedTopic, context: ConditionContext): Obstacle | undefined {
  const { quest } = context;
  if (!quest) return undefined;
  if (hasStopped(quest)) return { reason: `its quest ${labelOf(quest)} is not running` };
  const refusal = whyNot(questConditionsFor(topic.values, quest.as(QUEST_RECORD)), context);
  return refusal && new Need(`all dialogue of ${labelOf(quest)} `, refusal);
}

function responseObstacle(response: ListedResponse, context: ConditionContext): Obstacle | undefined {
  let refusal: Obstacle | undefined;
  for (const group of response.groups) refusal ??= whyNot(group.conditions, context);
  refusal ??= whyNot(response.conditions, context);
  return refusal ? new Need('', refusal) : spentObstacle(response, context.subject as Form);
}

function spentObstacle(response: ListedResponse, speaker: Form): Obstacle | undefined {
  const { world } = speaker;
  const form = existing(world, response);
  const day = form && SAID.peek(form)?.get(speaker);
  if (day === undefined) return undefined;
  const { sayOnce, hoursUntilReset, resetGlobal } = response.values;
  if (sayOnce) return { reason: `is said only once, and ${nameOf(speaker)} has said it` };
  const global = findAs(world, resetGlobal, 'GlobalVariable');
  const hours = global ? globalValue(global) : hoursUntilReset;
  const hoursLeft = hours - (daysPassed(world) - day) * HOURS_PER_DAY;
  return hours > 0 && hoursLeft > 0 ? { reason: `cannot be said again for ${hoursLeft.toFixed(1)} hours` } : undefined;
}

function* openReplies(topics: readonly ListedTopic[], voices: Voices): Generator<Reply> {
  for (const topic of topics) {
    const context = contextOf(topic, voices);
    if (questObstacle(topic, context)) continue;
    for (const response of topic.responses) if (!responseObstacle(response, context)) yield { topic, response };
  }
}

/** A random response draws lots with the open ones after it, up to one that is not random or that ends the run. */
export function pickReply(topics: readonly ListedTopic[], voices: Voices): Reply | undefined {
  const lots: Reply[] = [];
  for (const reply of openReplies(topics, voices)) {
    const { values, groups } = reply.response;
    const group = lots[0]?.response.groups.at(-1);
    if (lots.length > 0 && (!isRandom(reply.response) || (group && !group.random && groups.at(-1) !== group))) break;
    lots.push(reply);
    if (!isRandom(reply.response) || values.randomEnd) break;
  }
  if (lots.length < 2) return lots[0];
  const { world } = voices.speaker;
  const fresh = lots.filter((reply) => !isInRound(world, reply));
  const left = fresh.length > 0 ? fresh : lots;
  return left[world.random.below(left.length)];
}

function isInRound(world: World, { topic, response }: Reply): boolean {
  const form = topic.values.allBeforeRepeating ? existing(world, topic) : undefined;
  return !!form && !!ROUND.peek(form)?.has(existing(world, response) as Form);
}

/** Gives the response's form. */
export function markSaid({ topic, response }: Reply, speaker: Form): Form {
  const { world } = speaker;
  const form = world.forms.find(response.record.form) as Form;
  SAID.of(form).set(speaker, daysPassed(world));
  if (topic.values.allBeforeRepeating) {
    const round = ROUND.of(world.forms.find(topic.record.form) as Form);
    if (round.has(form)) round.clear();
    round.add(form);
  }
  return form;
}

export function listReasons(reasons: readonly string[]): string {
  const more = reasons.length > MOST_REASONS ? `; and ${reasons.length - MOST_REASONS} more` : '';
  return reasons.slice(0, MOST_REASONS).join('; ') + more;
}

/** Why none of these responses of a topic can be said. Undefined if one can. */
export function whySilent(
  topic: ListedTopic,
  voices: Voices,
  responses: readonly ListedResponse[] = topic.responses,
): string | undefined {
  const context = contextOf(topic, voices);
  const ofQuest = questObstacle(topic, context);
  if (ofQuest) return ofQuest.reason;
  if (responses.length === 0) return 'it has no response';
  const reasons = responses.map((response) => {
    const obstacle = responseObstacle(response, context);
    return obstacle && `${responseName(response)} ${obstacle.reason}`;
  });
  return reasons.includes(undefined) ? undefined : listReasons(reasons as string[]);
}

/** Its own lines, or those that it shares. */
export function linesOf(world: World, { topic, response }: Reply): string[] {
  const { shares, lines } = response.values;
  const shared = shares && world.plugins.loadOrder.find(shares)?.as(RESPONSE);
  return (shared?.lines ?? lines).map(({ text }) => filledIn(world, text ?? '', topic).trim()).filter(Boolean);
}

export function promptOf(world: World, { topic, response }: Reply): string {
  return filledIn(world, response.values.prompt || topic.values.prompt || '', topic);
}

/** Puts names and numbers in the place of `<Alias=Name>` and `<Global=Name>`. */
function filledIn(world: World, text: string, topic: ListedTopic): string {
  return text.replace(/<(alias(?:\.shortname)?|global)=([^<>]+)>/gi, (tag, kind: string, name: string) => {
    if (kind.toLowerCase() === 'global') {
      const global = world.forms.findByEditorId(name);
      return global?.is('GlobalVariable') ? String(Number(globalValue(global).toFixed(2))) : tag;
    }
    const quest = questOf(world, topic);
    const alias = quest && aliasesOf(quest).find((one) => one.name.toLowerCase() === name.toLowerCase());
    const held = alias ? heldBy(alias)[0] : name.toLowerCase() === 'player' ? world.player : undefined;
    return (held && (shownName(held) || (held.is('ObjectReference') && shownName(baseOf(held))))) || tag;
  });
}
