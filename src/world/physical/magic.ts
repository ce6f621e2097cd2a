import { EFFECT_FLAGS } from '../../plugin/magic';
import { aliasesHolding } from '../aliases';
import { surviving } from '../containers';
import type { Form } from '../objects';
import { Part } from '../part';
import { fieldsOf } from '../record-fields';
import { findAs } from '../stand-ins';
import { SKYRIM_VALUES } from './actor-value-names';
import { keyOfForm, type ValueKey } from './actor-values';
import { baseOf, raceOf } from './actors';

export interface ItemEffect {
  readonly effect: Form | null;
  magnitude: number;
  area: number;
  /** In seconds. */
  duration: number;
  readonly hasConditions: boolean;
}

/** Of a spell, scroll, potion, ingredient or enchantment. */
export interface MagicItemState {
  readonly effects: ItemEffect[];
  /** An ability or a disease: it acts for as long as an actor has it. */
  isConstant: boolean;
  isFood: boolean;
  isPoison: boolean;
}

export interface MagicEffectState {
  flags: number;
  /** The actor value that it changes. */
  value: ValueKey | null;
  /** Those that a test gave it. */
  readonly scripts: string[];
  /** A test's word on whether its conditions hold. */
  conditionsHold?: boolean;
}

/** The archetypes that change an actor value: plainly, by absorbing, with a second value, and at its peak. */
const MODIFIERS: readonly number[] = [0, 4, 5, 34];

export const MAGIC_ITEM: Part<Form, MagicItemState> = new Part('magic item', (item) => {
  const details = item.details('magic');
  return {
    effects: (details?.effects ?? []).map(({ magicEffect, ...sizes }) => ({
      effect: findAs(item.world, magicEffect, 'MagicEffect') ?? null,
      ...sizes,
    })),
    isConstant: ['ability', 'disease', 'addiction'].includes(details?.spellType ?? ''),
    isFood: details?.isFood ?? false,
    isPoison: details?.isPoison ?? false,
  };
});

export const MAGIC_EFFECT: Part<Form, MagicEffectState> = new Part('magic effect', (effect) => {
  const details = effect.details('magic-effect');
  const changed = details && MODIFIERS.includes(details.archetype) ? details.actorValue : undefined;
  const form = typeof changed === 'number' ? undefined : effect.world.forms.find(changed);
  const value = typeof changed === 'number' ? SKYRIM_VALUES[changed]?.toLowerCase() : form && keyOfForm(form);
  return { flags: details?.flags ?? 0, value: value ?? null, scripts: [] };
});

/** The spells and shouts that scripts have given an actor. */
export const ADDED_SPELLS: Part<Form, Set<Form>> = new Part('spells', () => new Set());

/** Those that the record of an actor base or a race lists. */
export function innateSpells(owner: Form): Form[] {
  return owner.world.forms.findAll(fieldsOf(owner)?.forms('SPLO'));
}

export function spellsOf(actor: Form): Set<Form> {
  const lent = aliasesHolding(actor).flatMap(({ definition }) => definition?.spells ?? []);
  return new Set([
    ...innateSpells(baseOf(actor)),
    ...innateSpells(raceOf(actor)),
    ...actor.world.forms.findAll(lent),
    ...surviving(ADDED_SPELLS.of(actor)),
  ]);
}

export function hasEffectFlag(effect: Form | null, flag: number): boolean {
  return effect !== null && (MAGIC_EFFECT.of(effect).flags & flag) !== 0;
}

export function isHostile(item: Form): boolean {
  return MAGIC_ITEM.of(item).effects.some(({ effect }) => hasEffectFlag(effect, EFFECT_FLAGS.hostile));
}
