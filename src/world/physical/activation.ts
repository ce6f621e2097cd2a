import { surviving } from '../containers';
import type { Form } from '../objects';
import { Part } from '../part';
import { fieldsOf, formAt } from '../record-fields';
import { ACTOR_VALUES } from './actor-values';
import { baseOf } from './actors';
import { activeEffects, dispel, refreshConstantEffects } from './effects';
import { FLAGS, hasFlag, setFlag } from './flags';
import { addItem, countItems, resetInventory } from './inventory';
import { KILLER } from './life';
import { beside, move, reloading } from './movement';
import { editorPlacement } from './placement';
import { announce } from './support';

/** The classes of what an actor takes by activating it. */
const ITEM_CLASSES = ['Ammo', 'Armor', 'Ingredient', 'MiscObject', 'Potion', 'Scroll', 'Weapon'];

export const LOCK: Part<Form, { level: number; key: Form | null }> = new Part('lock', (reference) => ({
  level: fieldsOf(reference)?.first('XLOC')?.u8() ?? 0,
  key: formAt(reference, 'XLOC', 4, 'Key'),
}));

/** What is inside a trigger. */
export const TRIGGERED_BY: Part<Form, Set<Form>> = new Part('inside trigger', () => new Set());
/** The furniture that an actor is using. */
export const SEAT: Part<Form, Form | null> = new Part('seat', () => null);
const USERS = new Part<Form, Set<Form>>('furniture users', () => new Set());

/** Returns whether the game's own response took place. */
export function activate(target: Form, by: Form, onlyDefault: boolean): boolean {
  if (!onlyDefault) announce(target, 'OnActivate', by);
  if (!onlyDefault && hasFlag(target, 'activation blocked')) return false;
  const base = baseOf(target);
  if (!by.is('Actor')) return true;
  const { key } = LOCK.of(target);
  if (hasFlag(target, 'locked') && key && countItems(by, key) > 0) setLocked(target, false);
  if (hasFlag(target, 'locked')) return false;
  if (base.is('Door')) setOpen(target, !hasFlag(target, 'open'), by);
  else if (base.is('Furniture')) seat(by, SEAT.peek(by) === target ? null : target);
  else if (base.is('Book')) readInPlace(by, target);
  else if (base.is('Flora')) setFlag(target, 'harvested', true);
  else if (ITEM_CLASSES.some((className) => base.is(className))) addItem(by, target, 1);
  return true;
}

function readInPlace(reader: Form, book: Form): void {
  setFlag(baseOf(book), 'read', true);
  if (reader === reader.world.player) announce(book, 'OnRead');
}

export function setLocked(reference: Form, isLocked: boolean): void {
  if (setFlag(reference, 'locked', isLocked)) announce(reference, 'OnLockStateChanged');
}

export function setOpen(reference: Form, isOpen: boolean, by: Form | null): void {
  if (setFlag(reference, 'open', isOpen)) announce(reference, isOpen ? 'OnOpen' : 'OnClose', by);
}

export function usersOf(furniture: Form): Form[] {
  return [...surviving(USERS.of(furniture))];
}

/** With no furniture, the actor gets up. */
export function seat(actor: Form, furniture: Form | null): void {
  const old = SEAT.of(actor);
  if (old === furniture) return;
  SEAT.set(actor, furniture);
  if (old) {
    USERS.of(old).delete(actor);
    announce(actor, 'OnGetUp', old);
    announce(old, 'OnExitFurniture', actor);
  }
  if (!furniture) return;
  USERS.of(furniture).add(actor);
  move(actor, beside(furniture));
  announce(actor, 'OnSit', furniture);
}

/** Puts a reference and its scripts back as its plugin has them, at `target` if there is one. */
export function resetReference(reference: Form, target: Form | null): void {
  for (const active of activeEffects(reference)) dispel(active);
  reloading([reference], () => FLAGS.clear(reference));
  resetInventory(reference);
  for (const part of [ACTOR_VALUES, KILLER, LOCK]) part.clear(reference);
  const { cell, position, angle } = target ? beside(target) : editorPlacement(reference);
  if (target || reference.record) move(reference, { cell, position, angle });
  reference.world.scripts.reset(reference);
  announce(reference, 'OnReset');
  if (reference.is('Actor')) refreshConstantEffects(reference);
}
