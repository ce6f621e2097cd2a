// AI packages, as far as a quest depends on them. An actor runs the first package that is open, out of its scene's, its
// aliases' and its base's. Nothing walks: an actor that is sent somewhere arrives there a moment later, and then says
// or greets if the package has a topic. Only the mod's own packages are run, so the rest of a game's people stand still.

import type { GameId } from '../../games/profile';
import type { FormRef } from '../../plugin/model';
import { ACTOR_BASE } from '../../plugin/types/actors';
import { subtypeNamed } from '../../plugin/types/dialogue';
import { PACKAGE, type Package, type PackageInput } from '../../plugin/types/packages';
import { QUEST } from '../../plugin/types/quests';
import { SETTINGS } from '../actors/actor';
import { type ConditionContext, whyNot } from '../core/conditions';
import { aliasesHolding, announce } from '../core/events';
import { type Feature, task } from '../core/feature';
import { labelOf } from '../core/labels';
import { methods } from '../core/natives';
import { type Form, heldBy } from '../core/objects';
import { Part, type WorldPart } from '../core/part';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { beside, move } from '../places/movement';
import { cellOf, distanceBetween, editorPlacement, isAttached, isDisabled, isLoaded } from '../places/placement';
import { QUEST_STARTED, QUEST_STOPPED, STAGE_SET } from '../quests/quests';
import { linkedRef } from '../references/links';
import { hourOfDay } from '../time/calendar';
import { catalogOf, type ListedTopic } from './catalog';
import { CONVERSATION_ENDED, conversationOf, forceGreet, withPlayer } from './conversation';
import { isGoingOn, noteSilence, say } from './speech';

/** Actors think again this soon after a change, and ever more seldom while nothing comes of it. */
const SOONEST = 0.5;
const LATEST = 10;
/** By then, those outside the loaded area think only once in so many rounds. */
const FAR_ROUNDS = 12;
/** The procedures with no end of their own. */
const ENDLESS = ['Sandbox', 'Sleep', 'Follow', 'HoldPosition'];
/** The main procedures of the games' commonest templates, by their ids. Any other is taken to travel, and then to end. */
const TEMPLATES: Readonly<Record<GameId, Readonly<Record<number, string>>>> = {
  skyrim: { 246212: 'ForceGreet', 115284: 'Sandbox', 104215: 'Sleep', 873229: 'Follow' },
  fallout4: { 97195: 'ForceGreet', 11441: 'Sandbox' },
  starfield: {},
};

interface Errand {
  readonly package: Form | null;
  /** Whose aliases it names. */
  readonly quest: Form | null;
  step: 'going' | 'arrived' | 'speaking' | 'done';
  speech?: number | undefined;
  hasComplained?: boolean;
}

const ERRAND: Part<Form, Errand | null> = new Part('errand', () => null);
/** What an actor's scene has it do. */
export const SCENE_PACKAGES: Part<Form, { readonly quest: Form | null; readonly packages: (Form | null)[] } | null> =
  new Part('scene packages', () => null);
/** The seconds until actors next think. */
const PACE: WorldPart<number> = new Part('pace of thought', () => SOONEST);

export function canAct(actor: Form): boolean {
  return !hasFlag(actor, 'dead') && !hasFlag(actor, 'deleted') && !isDisabled(actor);
}

/** The player's is -2 in Fallout 4. */
export function inAlias(world: World, quest: Form | null | undefined, id: number): Form | undefined {
  if (id === -2) return world.player;
  return quest && id >= 0 ? heldBy(world.forms.alias(quest, id))[0] : undefined;
}

/** The reference or the cell that an input names, if it names one. */
function formOf({ place, target, type }: PackageInput, actor: Form, quest: Form | null): Form | undefined {
  const { world } = actor;
  const { type: kind, at } = (type === 'Location' ? place : target) ?? {};
  if (kind === 'alias') return inAlias(world, quest, at as number);
  if (kind === 'reference') return findAs(world, at as FormRef | undefined, 'ObjectReference');
  if (kind === 'cell') return findAs(world, at as FormRef | undefined, 'Cell');
  if (kind !== 'linkedReference') return undefined;
  return linkedRef(actor, findAs(world, at as FormRef | undefined, 'Keyword') ?? null) ?? undefined;
}

function isOnSchedule(world: World, { hour, minutes }: Package): boolean {
  return hour < 0 || ((hourOfDay(world) - hour + 24) % 24) * 60 < Math.max(minutes, 60);
}

function isOpen(pack: Form, actor: Form, quest: Form | null): boolean {
  const values = pack.as(PACKAGE);
  if (!values) return true;
  const context: ConditionContext = {
    owner: pack,
    subject: actor,
    quest: quest ?? undefined,
    packageData(index) {
      const input = values.inputs[values.inputIndexes.indexOf(index)];
      return input && (formOf(input, actor, quest) ?? Number(input.value ?? 0));
    },
  };
  return isOnSchedule(actor.world, values) && !whyNot(values.conditions, context);
}

function pickPackage(actor: Form): Pick<Errand, 'package' | 'quest'> | undefined {
  const { world } = actor;
  const { loadOrder } = world.plugins;
  const own = (links: readonly (FormRef | undefined)[] = []): Form[] =>
    world.forms.findAll(
      links.filter((link) => {
        const record = link && loadOrder.find(link);
        return record && !world.plugins.isDormant(record);
      }),
    );
  const priority = (quest: Form): number => quest.as(QUEST)?.priority ?? 0;
  const lists = [
    SCENE_PACKAGES.peek(actor),
    ...aliasesHolding(actor)
      .sort((a, b) => priority(b.quest) - priority(a.quest))
      .map(({ quest, definition }) => ({ quest, packages: own(definition?.packages) })),
    { quest: null, packages: own(actor.base?.as(ACTOR_BASE)?.packages) },
  ];
  for (const list of lists) {
    for (const pack of list?.packages ?? []) {
      const quest = findAs(world, pack?.as(PACKAGE)?.quest, 'Quest') ?? list?.quest ?? null;
      if (pack && isOpen(pack, actor, quest)) return { package: pack, quest };
    }
  }
  return undefined;
}

/** Its own, or its template's. Of a template that is not at hand, only the commonest are known. */
function proceduresOf(world: World, values: Package): readonly (string | undefined)[] {
  const { template } = values;
  const source = template ? world.plugins.loadOrder.find(template)?.as(PACKAGE) : values;
  if (source) return source.procedures.map(({ procedure }) => procedure);
  const isGames = template?.plugin.toLowerCase() === world.game.install.master.toLowerCase();
  return isGames ? [TEMPLATES[world.game.id][template.id]] : [];
}

function topicsIn(world: World, { inputs }: Package): ListedTopic[] {
  const catalog = catalogOf(world);
  return inputs
    .flatMap(({ topics, topic }) => [topic, ...topics.map((one) => one.topic)])
    .flatMap((topic) => {
      if (typeof topic !== 'string') return catalog.topic(topic) ?? [];
      const subtype = subtypeNamed(topic);
      return [...(subtype === 'hello' ? catalog.ofSubtype('greeting') : []), ...catalog.ofSubtype(subtype)];
    });
}

/** To the first place that it names, or with none to the first reference. */
function arrive(actor: Form, { inputs }: Package, quest: Form | null, isFollowing: boolean): void {
  const first = (type: string): PackageInput | undefined => inputs.find((input) => input.type === type);
  const input = (isFollowing ? undefined : first('Location')) ?? first('SingleRef');
  if (!input || actor === actor.world.player) return;
  const goal = formOf(input, actor, quest);
  if (goal?.is('Cell')) {
    if (cellOf(actor) !== goal) move(actor, { cell: goal });
  } else if (goal?.is('ObjectReference')) {
    if (distanceBetween(actor, goal) > (input.place?.radius ?? 0)) move(actor, beside(goal));
  } else if (input.place?.type === 'editorLocation' && actor.record) {
    const { cell, position } = editorPlacement(actor);
    if (cell) move(actor, { cell, position });
  }
}

/** The second place of a ForceGreet is where the player must come to set it off. */
function isPlayerInReach(actor: Form, { inputs }: Package, quest: Form | null): boolean {
  const { player } = actor.world;
  const trigger = inputs.filter(({ type }) => type === 'Location')[1];
  const centre = (trigger && formOf(trigger, actor, quest)) ?? actor;
  if (centre.is('Cell')) return cellOf(player) === centre;
  if (!trigger?.place?.radius || centre === player) return isLoaded(actor);
  return distanceBetween(centre, player) <= trigger.place.radius;
}

/** Returns whether anything came of it. */
function carryOn(actor: Form, errand: Errand): boolean {
  const { world } = actor;
  const values = errand.package?.as(PACKAGE);
  if (errand.step === 'done') return false;
  if (!values) {
    world.note('skipped', errand.package ?? actor, 'ends at once, as no plugin at hand has the package');
    return finish(actor, errand);
  }
  const procedures = proceduresOf(world, values);
  const isGreeting = procedures.includes('ForceGreet');
  if (errand.step === 'speaking') {
    const isBusy = isGreeting ? conversationOf(world)?.speaker === actor : isGoingOn(world, errand.speech);
    return isBusy || finish(actor, errand);
  }
  const isNew = errand.step === 'going';
  if (isNew) arrive(actor, values, errand.quest, procedures.includes('Follow'));
  errand.step = 'arrived';
  const topics = topicsIn(world, values);
  if (isGreeting) {
    if (conversationOf(world) || !isPlayerInReach(actor, values, errand.quest)) return isNew;
    if (!forceGreet(actor, topics)) {
      if (!errand.hasComplained) noteSilence(topics, withPlayer(actor));
      errand.hasComplained = true;
      return isNew;
    }
    move(actor, beside(world.player));
  } else if (topics.length > 0) {
    const target = values.inputs.find(({ type }) => type === 'SingleRef');
    errand.speech = say(topics, { speaker: actor, listener: target && formOf(target, actor, errand.quest) })?.id;
  } else {
    return procedures.some((name) => ENDLESS.includes(name ?? '')) ? isNew : finish(actor, errand);
  }
  errand.step = 'speaking';
  return true;
}

function mark(actor: Form, pack: Form | null, trigger: string, moment: string): void {
  if (!pack) return;
  announce(pack, `On${moment}`, actor);
  pack.world.scripts.runFragment(pack, trigger, [actor]);
  announce(actor, `OnPackage${moment}`, pack);
}

function finish(actor: Form, errand: Errand): true {
  errand.step = 'done';
  mark(actor, errand.package, 'end', 'End');
  return true;
}

/** Makes the actor take up the package that is due. Returns whether that is a change. */
export function evaluatePackage(actor: Form): boolean {
  const old = ERRAND.peek(actor);
  const due = canAct(actor) && !hasFlag(actor, 'ai disabled') ? pickPackage(actor) : undefined;
  if ((old?.package ?? undefined) === due?.package) return false;
  const pack = due?.package ?? null;
  ERRAND.set(actor, due ? { ...due, step: 'going' } : null);
  SETTINGS.of(actor).package = pack;
  if (pack) actor.world.note('package', actor, () => `takes up ${labelOf(pack)}`);
  mark(actor, old?.package ?? null, 'change', 'Change');
  mark(actor, pack, 'begin', 'Start');
  return true;
}

/** A conversation sets a package aside, unless that package or a scene has brought it about. */
function isInterrupted(actor: Form): boolean {
  const conversation = conversationOf(actor.world);
  const errand = ERRAND.peek(actor);
  return conversation?.speaker === actor && !conversation.scene && !!errand && errand.step !== 'speaking';
}

export function isOnTheWay(actor: Form): boolean {
  return ERRAND.peek(actor)?.step === 'going';
}

/** `waiting` if it has gone as far as it can by itself, and undefined if the actor runs none of these. */
export function progressWith(actor: Form, packages: readonly (Form | null)[]): 'busy' | 'waiting' | 'done' | undefined {
  const errand = ERRAND.peek(actor);
  if (!errand || !packages.includes(errand.package)) return undefined;
  return errand.step === 'done' ? 'done' : errand.step === 'arrived' ? 'waiting' : 'busy';
}

/** Its data counts the rounds since anything happened. */
const THINK = task<number>('think', (world, rounds) => {
  const minds = (actor: Form): boolean => !!SCENE_PACKAGES.peek(actor) || (actor !== world.player && isAttached(actor));
  const hasFarTurn = PACE.of(world) < LATEST || rounds % FAR_ROUNDS === 0;
  let isEventful = false;
  for (const actor of liveActors(world)) {
    const isNear = minds(actor);
    if (!isNear && (!hasFarTurn || actor === world.player)) continue;
    const isNew = evaluatePackage(actor);
    const errand = ERRAND.peek(actor);
    // One that is far away does not keep the others thinking, so it arrives at once.
    const hasMoved = (isNew && isNear) || (!!errand && carryOn(actor, errand));
    isEventful ||= hasMoved && (isNear || errand?.step === 'speaking');
  }
  PACE.set(world, isEventful ? SOONEST : Math.min(LATEST, PACE.of(world) * 2));
  THINK.schedule(world, '', 'play', PACE.of(world), isEventful ? 0 : rounds + 1);
});

function liveActors(world: World): Form[] {
  const actors: Form[] = [];
  for (const object of world.forms.objects.values()) if (object.className === 'Actor') actors.push(object as Form);
  return actors;
}

/** Something has happened that may change what actors do. */
export function rouse(world: World, isNeeded: boolean = world.plugins.recordsOf('Package').length > 0): void {
  if (!isNeeded || PACE.peek(world) === SOONEST) return;
  PACE.set(world, SOONEST);
  THINK.schedule(world, '', 'play', SOONEST, 0);
}

const rouseFor = ({ world }: Form): void => rouse(world);

export const PACKAGES: Feature = {
  games: ['skyrim', 'fallout4'],
  begin: (world) => rouse(world),
  tasks: [THINK],
  hooks: [
    QUEST_STARTED.on(rouseFor),
    QUEST_STOPPED.on(rouseFor),
    STAGE_SET.on(rouseFor),
    CONVERSATION_ENDED.on(({ speaker }) => rouseFor(speaker)),
  ],
  natives: [
    ...methods('Actor', {
      GetCurrentPackage: (_, self) => (isInterrupted(self) ? null : SETTINGS.of(self).package),
      EvaluatePackage(world, self) {
        if (self !== world.player) evaluatePackage(self);
        rouse(world);
      },
      MoveToPackageLocation(world, self) {
        const errand = ERRAND.peek(self);
        const values = errand?.package?.as(PACKAGE);
        if (errand && values) arrive(self, values, errand.quest, proceduresOf(world, values).includes('Follow'));
      },
    }),
  ],
};
