// Which perks an actor has, and what their entries do to a value. Nothing here changes the world: perks.ts does.

import { ACTOR_BASE } from '../../plugin/types/actors';
import { PERK, type PerkEntry } from '../../plugin/types/perks';
import { STARFIELD_PERK } from '../../plugin/types/starfield';
import { currentValue, keyInRecord } from '../actors/actor-values';
import { type Refusal, whyNot } from '../core/conditions';
import type { Form, GameObject } from '../core/objects';
import { Part, surviving } from '../core/part';
import { baseOf, findAs } from '../core/stand-ins';

export const PERKS: Part<Form, Set<Form>> = new Part('perks', (actor) => {
  const listed = baseOf(actor).as(ACTOR_BASE)?.perks ?? [];
  return new Set(actor.world.forms.findAll(listed.map(({ perk }) => perk)));
});

/** By the active effect that lends it. */
export const LENT_PERKS: Part<Form, Map<GameObject, Form | null>> = new Part('lent perks', () => new Map());

export function perksOf(actor: Form): Set<Form> {
  return surviving(new Set([...PERKS.of(actor), ...(LENT_PERKS.peek(actor)?.values() ?? [])] as Form[]));
}

/** A script can give only a perk's first rank. */
export function entriesOf(perk: Form): PerkEntry[] {
  const entries = perk.as(PERK)?.entries ?? perk.as(STARFIELD_PERK)?.ranks[0]?.entries ?? [];
  return entries.filter(({ rank }) => rank === 0);
}

export function abilitiesFromPerks(actor: Form): Form[] {
  const entries = [...perksOf(actor)].flatMap(entriesOf);
  return entries.flatMap(({ type, ability }) => (type === 'ability' && findAs(actor.world, ability, 'Spell')) || []);
}

export interface Entry {
  readonly perk: Form;
  readonly entry: PerkEntry;
  readonly refusal: Refusal | undefined;
}

/** What the tabs of an entry point's conditions run on, after the first, which has the perk's owner. */
export type Subjects = readonly (Form | null | undefined)[];

/** In the order in which they apply, from the highest priority. `points` has the names that the games give one point. */
export function entriesAt(owner: Form, points: string, subjects: Subjects = []): Entry[] {
  if (!owner.is('Actor')) return [];
  const names = points.split(' ');
  const item = subjects.find((one) => one && !one.is('ObjectReference')) ?? undefined;
  const target = subjects.find((one) => one?.is('ObjectReference')) ?? undefined;
  const refusalOf = (perk: Form, { tabs }: PerkEntry): Refusal | undefined => {
    for (const { tab, conditions } of tabs) {
      const subject = tab === 0 ? owner : (subjects[tab - 1] ?? undefined);
      const refusal = whyNot(conditions, { owner: perk, subject, target: subject === target ? owner : target, item });
      if (refusal) return refusal;
    }
    return undefined;
  };
  return [...perksOf(owner)]
    .flatMap((perk) =>
      entriesOf(perk)
        .filter(({ type, entryPoint }) => type === 'entryPoint' && names.includes(entryPoint as string))
        .map((entry) => ({ perk, entry, refusal: refusalOf(perk, entry) })),
    )
    .sort((one, other) => other.entry.priority - one.entry.priority);
}

/** Those whose conditions hold. The timeline is told of a perk that has none that do. */
export function entriesInForce(owner: Form, points: string, subjects: Subjects = []): Entry[] {
  const entries = entriesAt(owner, points, subjects);
  const inForce = entries.filter(({ refusal }) => !refusal);
  for (const { perk, entry, refusal } of entries) {
    const isIdle = !inForce.some((one) => one.perk === perk);
    owner.world.note('refused', perk, isIdle ? `does nothing at ${entry.entryPoint}: it needs ${refusal?.reason}` : '');
  }
  return inForce;
}

function operate(owner: Form, value: number, entry: PerkEntry): number {
  const key = keyInRecord(owner.world, entry.actorValue);
  const scaled = key ? currentValue(owner, key) * entry.value : 0;
  switch (entry.operation) {
    case 'set':
      return entry.value;
    case 'add':
      return value + entry.value;
    case 'multiply':
      return value * entry.value;
    case 'addRange':
      return value + entry.value + owner.world.random.next() * (entry.highValue - entry.value);
    case 'absolute':
      return Math.abs(value);
    case 'negativeAbsolute':
      return -Math.abs(value);
    case 'addActorValue':
      return value + scaled;
    case 'setToActorValue':
      return scaled;
    case 'multiplyByActorValue':
      return value * scaled;
    case 'multiplyByOnePlusActorValue':
      return value * (1 + scaled);
    default:
      return value;
  }
}

/** A value as the owner's perks change it at an entry point. */
export function withPerks(owner: Form | null, points: string, value: number, subjects: Subjects = []): number {
  const entries = owner ? entriesInForce(owner, points, subjects) : [];
  return entries.reduce((sum, { entry }) => Math.fround(operate(owner as Form, sum, entry)), value);
}
