import { FLORA, TREE } from '../../plugin/types/objects';
import { REFERENCES } from '../../plugin/types/places';
import { announce } from '../core/events';
import { type Feature, Hook } from '../core/feature';
import { getters, methods, required, setters } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import { baseOf, findAs } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import type { World } from '../core/world';
import { flagGetters, flagSetters, hasFlag, setFlag } from '../forms/flags';
import { addItem, countItems } from '../items/inventory';
import { locationOf } from '../places/placement';
import { mayBe } from '../references/object-reference';
import { SEAT, seat } from './furniture';
import { runActivationPerks } from './perk-choices';

const OPEN_STATES = { none: 0, open: 1, closed: 3 };
/** The classes of what an actor takes by activating it. */
const ITEM_CLASSES = ['Ammo', 'Armor', 'Ingredient', 'MiscObject', 'Potion', 'Scroll', 'Weapon'];
const PLANT_CLASSES = ['Flora', 'TreeObject'];

export const LOCK: Part<Form, { level: number; key: Form | null }> = new Part('lock', (reference) => {
  const { level = 0, key } = reference.as(...REFERENCES)?.lock ?? {};
  return { level, key: findAs(reference.world, key, 'Key') ?? null };
});

/** What is inside a trigger. */
export const TRIGGERED_BY: Part<Form, Set<Form>> = new Part('inside trigger', () => new Set());

/** A fragment that passes an activation on must not start itself again. */
function isInPerkFragment({ lastCall }: World): boolean {
  return lastCall?.stack.frames[0]?.self?.handle.className === 'Perk';
}

/** The player has activated an actor or a talking activator. */
export const SPOKEN_TO: Hook<[speaker: Form]> = new Hook();

/** Returns whether the game's own response took place. */
export function activate(target: Form, by: Form, onlyDefault: boolean): boolean {
  if (!onlyDefault) announce(target, 'OnActivate', by);
  const { world } = target;
  if (!onlyDefault && by === world.player && !isInPerkFragment(world) && runActivationPerks(target)) return false;
  if (!onlyDefault && hasFlag(target, 'activation blocked')) return false;
  if (by === world.player && target.is('Actor'))
    raiseStoryEvent(world, { type: 'AFAV', members: { L1: locationOf(target), R1: target } });
  const base = baseOf(target);
  if (!by.is('Actor')) return true;
  const { key } = LOCK.of(target);
  if (hasFlag(target, 'locked') && key && countItems(by, key) > 0) setLocked(target, false);
  if (hasFlag(target, 'locked')) return false;
  if (by === world.player && (target.is('Actor') || base.is('TalkingActivator'))) SPOKEN_TO.call(world, target);
  else if (base.is('Door')) setOpen(target, !hasFlag(target, 'open'), by);
  else if (base.is('Furniture')) seat(by, SEAT.peek(by) === target ? null : target);
  else if (base.is('Book')) readInPlace(by, target);
  else if (PLANT_CLASSES.some((className) => base.is(className))) harvest(by, target);
  else if (ITEM_CLASSES.some((className) => base.is(className))) addItem(by, target, 1);
  return true;
}

function harvest(picker: Form, plant: Form): void {
  const crop = picker.world.forms.find(baseOf(plant).as(FLORA, TREE)?.ingredient);
  if (setFlag(plant, 'harvested', true) && crop) addItem(picker, crop, 1);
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

/** Activating, and the locks, doors, plants and triggers that answer to it. */
export const ACTIVATION: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [LOCK],
  natives: methods('ObjectReference', {
    Activate: (world, self, by, onlyDefault) => activate(self, required(world, by, 'activator'), onlyDefault),
    Lock: (_, self, isLocked) => setLocked(self, isLocked),
    Unlock: (_, self) => setLocked(self, false),
    ...getters(LOCK, { GetLockLevel: 'level', GetKey: 'key' }),
    ...setters(LOCK, { SetLockLevel: 'level' }),
    SetOpen: (_, self, isOpen) => setOpen(self, isOpen, null),
    GetOpenState(_, self) {
      if (hasFlag(self, 'open')) return OPEN_STATES.open;
      const base = baseOf(self);
      return !base.record || base.is('Door') || base.is('Container') ? OPEN_STATES.closed : OPEN_STATES.none;
    },
    GetTriggerObjectCount: (_, self) => surviving(TRIGGERED_BY.of(self)).size,
    ...flagGetters({
      IsLocked: 'locked',
      IsActivationBlocked: 'activation blocked',
      IsHarvested: 'harvested',
    }),
    ...flagSetters({ BlockActivation: 'activation blocked' }),
    SetHarvested: (_, self, isHarvested) =>
      mayBe(baseOf(self), ...PLANT_CLASSES) && setFlag(self, 'harvested', isHarvested),
  }),
};
