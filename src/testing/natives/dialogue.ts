// Talking and using terminals, as a test does them. SedgePlayer.psc starts each, waits, and then reads what was said.

import { quoted } from '../../pex/literal-text';
import { Halt } from '../../vm/natives';
import { folded } from '../../vm/values';
import { nameOf } from '../../world/core/conditions';
import { announce } from '../../world/core/events';
import type { Feature } from '../../world/core/feature';
import { labelOf } from '../../world/core/labels';
import { globals } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import { dropConversation } from '../../world/dialogue/approach';
import type { Choice, Offer } from '../../world/dialogue/choice';
import { conversationOf, TALK, topicOffer, walkAway } from '../../world/dialogue/conversation';
import { canAct } from '../../world/dialogue/packages';
import { listReasons } from '../../world/dialogue/responses';
import { isLeadingOn, leaveScene, sceneOffer } from '../../world/dialogue/scene-dialogue';
import { performances } from '../../world/dialogue/scenes';
import { HEARD, withoutChance } from '../../world/dialogue/speech';
import { closeTerminal, openTerminal, terminalOf, terminalOffer, terminalText } from '../../world/dialogue/terminals';
import { present } from '../../world/fixtures';
import { activate } from '../../world/interaction/activation';
import { activationChoices } from '../../world/interaction/perk-choices';
import { crosshairOf } from '../../world/player/camera';
import { waitWhile } from './settling';

/** Seconds, after which a test has its turn even if the others have not finished. */
const LONGEST_SPEECH = 600;

function talk(world: World, speaker: Form): void {
  if (speaker === world.player) throw new Halt('the player cannot talk to the player');
  if (!canAct(speaker)) throw new Halt(`the player cannot talk to ${nameOf(speaker)}, who is dead or disabled`);
  closeTerminal(world);
  // The speaker has begun it, and the test has yet to hear how.
  if (conversationOf(world)?.speaker === speaker && TALK.of(world).unread.length > 0) return;
  dropConversation(world);
  TALK.of(world).unread = [];
  if (!activate(speaker, world.player, false))
    world.note('refused', speaker, 'does not talk, as its activation is blocked or a perk replaces it');
}

function useTerminal(world: World, form: Form): void {
  const terminal = terminalOf(form);
  if (!terminal) throw new Halt(`${labelOf(form)} is no terminal that a plugin at hand has, and does not lead to one`);
  dropConversation(world);
  const reference = form.is('ObjectReference') ? form : null;
  if (reference) announce(reference, 'OnActivate', world.player);
  openTerminal(terminal, reference);
}

/** What the player's perks offer to do with the reference under the crosshair. */
function perkOffer(world: World): Offer | undefined {
  const target = crosshairOf(world);
  const all = (target ? activationChoices(target) : []).map(({ label, perk, refusal, choose }) => ({
    text: label,
    names: [perk.editorId],
    refusal,
    take: choose,
    why: () => `the perk ${labelOf(perk)} needs ${refusal?.reason}`,
  }));
  if (all.length === 0) return undefined;
  return { choices: all.filter(({ refusal }) => !refusal), withheld: () => all.filter(({ refusal }) => refusal) };
}

function offerOf(world: World): Offer | undefined {
  const conversation = conversationOf(world);
  if (conversation?.scene) return terminalOffer(world) ?? sceneOffer(conversation.scene);
  return terminalOffer(world) ?? (conversation ? undefined : perkOffer(world)) ?? topicOffer(world);
}

/** Those with this very text or name, or else those whose text has it. */
function matching<One extends Pick<Choice, 'text' | 'names'>>(all: readonly One[], part: string): One[] {
  const key = folded(part);
  const exact = all.filter(({ text, names }) => [text, ...names].some((name) => name && folded(name) === key));
  return exact.length > 0 ? exact : all.filter(({ text }) => folded(text).includes(key));
}

function whyNoOffer(world: World): string {
  const waits = [...performances(world)].flatMap(([scene, { stall }]) =>
    stall ? `${labelOf(scene)} waits for ${stall}` : [],
  );
  return listReasons(['no conversation or terminal is open, which Talk and UseTerminal begin', ...waits]);
}

function choose(world: World, part: string): void {
  const offer = offerOf(world);
  if (!offer) throw new Halt(`${quoted(part)} is not on offer: ${whyNoOffer(world)}`);
  const listed = (choices: readonly Choice[]): string => choices.map(({ text }) => quoted(text)).join(', ');
  const found = matching(offer.choices, part);
  const [choice] = found;
  if (found.some(({ text }) => text !== choice?.text))
    throw new Halt(`${quoted(part)} fits more than one choice: ${listed(found)}`);
  if (choice) {
    TALK.of(world).unread = [];
    choice.take();
    return;
  }
  const reasons = withoutChance(world, conversationOf(world)?.luck ?? 0, () =>
    matching(offer.withheld(), part).map((one) => one.why()),
  );
  const why = reasons.length > 0 ? listReasons([...new Set(reasons)]) : 'nothing has that text or editor id';
  const rest = offer.choices.length > 0 ? `The choices are ${listed(offer.choices)}` : 'There are no choices now';
  throw new Halt(`${quoted(part)} is not on offer: ${why}. ${rest}`);
}

function leave(world: World): void {
  closeTerminal(world);
  const conversation = conversationOf(world);
  if (conversation?.scene) leaveScene(conversation.scene);
  else if (conversation) walkAway(conversation);
}

function isAnyoneSpeaking(world: World): boolean {
  const conversation = conversationOf(world);
  if (!conversation) return false;
  // A scene stands still under a menu that only the test can close.
  const isLed = !!conversation.scene && !world.machine.clock.isPaused && isLeadingOn(conversation.scene);
  return conversation.speech !== undefined || isLed;
}

export const DIALOGUE: Feature = {
  natives: globals(
    'SedgePlayer',
    {
      SedgeTalk: (world, speaker: Form | null) => talk(world, present(speaker)),
      SedgeUseTerminal: (world, form: Form | null) => useTerminal(world, present(form)),
      SedgeChoices: (world) => offerOf(world)?.choices.map(({ text }) => text) ?? [],
      SedgeChoose: choose,
      SedgeLeave: leave,
      SedgeAwaitTurn: (world) => waitWhile(world, isAnyoneSpeaking(world), LONGEST_SPEECH),
      SedgeRead: (world) => terminalText(world) ?? TALK.of(world).unread.splice(0).join(' '),
      WasSaid: ({ session }, part: string) =>
        [...HEARD.of(session)].some((text) => folded(text).includes(folded(part))),
    },
    'stopped',
  ),
};
