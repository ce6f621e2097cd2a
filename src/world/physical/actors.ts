import { RACE_FLAGS } from '../../plugin/form-data';
import { keywordsOf } from '../form-facts';
import type { Form } from '../objects';
import { Part } from '../part';
import { fieldsOf, formInField } from '../record-fields';
import { findAs, gameForm, takenAs } from '../stand-ins';
import type { World } from '../world';
import { waysOf } from './game-ways';

export interface ActorBaseState {
  race: Form | null;
  isUnique: boolean;
  /** 0 for male and 1 for female. */
  sex: number;
  level: number;
  deadCount: number;
  actorClass: Form | null;
  voiceType: Form | null;
  combatStyle: Form | null;
  giftFilter: Form | null;
  outfit: Form | null;
  sleepOutfit: Form | null;
  height: number;
  weight: number;
}

const ADULT_RACE = 0x13746;
const NPC_KEYWORD = 0x13794;

/** A stand-in is taken for a unique adult: the actors that scripts name mostly are. */
export const ACTOR_BASE: Part<Form, ActorBaseState> = new Part('actor base', (base) => {
  const { world } = base;
  const details = base.details('actor-base');
  const fields = fieldsOf(base);
  return {
    race: findAs(world, details?.race, 'Race') ?? usualRace(world, false),
    isUnique: details?.isUnique ?? base.isStandIn,
    sex: details?.isFemale ? 1 : 0,
    level: details?.level ?? 1,
    deadCount: 0,
    actorClass: formInField(base, 'CNAM', 'Class'),
    voiceType: formInField(base, 'VTCK', 'VoiceType'),
    combatStyle: formInField(base, 'ZNAM', 'CombatStyle'),
    giftFilter: formInField(base, 'GNAM', 'FormList'),
    outfit: formInField(base, 'DOFT', 'Outfit'),
    sleepOutfit: formInField(base, 'SOFT', 'Outfit'),
    height: fields?.at('NAM6', 0)?.f32() ?? 1,
    weight: fields?.at('NAM7', 0)?.f32() ?? 50,
  };
});

export const RACE: Part<Form, { flags: number }> = new Part('race', (race) => {
  const isChild = waysOf(race.world).childRaceIds.includes(race.id);
  const guessed = RACE_FLAGS.walks | RACE_FLAGS.swims | (isChild ? RACE_FLAGS.child : RACE_FLAGS.playable);
  return { flags: fieldsOf(race)?.at('DATA', 32)?.u32() ?? guessed };
});

/** The race that a script has given one actor. */
export const CHANGED_RACE: Part<Form, Form | null> = new Part('changed race', () => null);

export function usualRace(world: World, isChild: boolean): Form {
  const id = isChild ? waysOf(world).childRaceIds[0] : ADULT_RACE;
  const race = id === undefined ? world.forms.create('Race') : gameForm(world, id, 'Race');
  if (!race.record) keywordsOf(race).add(gameForm(world, NPC_KEYWORD, 'Keyword'));
  if (race.isStandIn) race.editorId = waysOf(world)[isChild ? 'childRace' : 'adultRace'];
  if (isChild) RACE.of(race).flags |= RACE_FLAGS.child;
  return race;
}

/** A stand-in reference gets a base of its own when one is first needed. */
export function baseOf(reference: Form): Form {
  const isActor = reference.is('Actor');
  if (!reference.base) {
    reference.madeFrom = reference.world.forms.create(isActor ? 'ActorBase' : 'Activator');
    if (isActor) ACTOR_BASE.of(reference.madeFrom).isUnique = true;
  }
  const base = reference.base as Form;
  return isActor ? takenAs(base, 'ActorBase') : base;
}

export function raceOf(actor: Form): Form {
  return CHANGED_RACE.peek(actor) ?? ACTOR_BASE.of(baseOf(actor)).race ?? usualRace(actor.world, false);
}

export function isChild(actor: Form): boolean {
  return (RACE.of(raceOf(actor)).flags & RACE_FLAGS.child) !== 0;
}

export function levelOf(base: Form): number {
  const { level } = ACTOR_BASE.of(base);
  if (!base.details('actor-base')?.scalesWithPlayer) return level;
  return Math.max(1, Math.floor(level * ACTOR_BASE.of(baseOf(base.world.player)).level));
}
