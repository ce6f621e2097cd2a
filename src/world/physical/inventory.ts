import type { ItemCount } from '../../plugin/model';
import { ScriptError } from '../../vm/natives';
import { surviving } from '../containers';
import { raiseWhere } from '../events';
import { keywordsOf, weightOf } from '../form-facts';
import type { Form } from '../objects';
import { Part } from '../part';
import { createReference } from '../references';
import { baseOf } from './actors';
import { outfitOf, unequip } from './equipment';
import { waysOf } from './game-ways';
import { resolveLeveled } from './leveled';
import { announceLoading, beside, reloading } from './movement';
import { isLoaded, PLACEMENT, relocate } from './placement';
import { announce, spread } from './support';
import { subscriberFor, Watches } from './watches';

/** `filter` is null if it lets everything through, or if its plugin is gone. */
export const INVENTORY_FILTERS: Watches<{ filter: Form | null }> = new Watches('inventory filters');

/** How many of each base object, with those that are carried as references. */
const INVENTORY = new Part<Form, Map<Form, number>>('inventory', (container) => {
  const base = baseOf(container);
  const counts = new Map(outfitOf(container).map((part) => [part, 1]));
  for (const [item, count] of listedItems(base, (base.details('container') ?? base.details('actor-base'))?.inventory)) {
    counts.set(item, (counts.get(item) ?? 0) + count);
  }
  return counts;
});
/** The references among them. One that is true was made only to run its base's scripts, and events do not name it. */
const CARRIED = new Part<Form, Map<Form, boolean>>('carried references', () => new Map());
/** How many items a reference in the world stands for. */
const STACK_SIZE = new Part<Form, number>('stack size', () => 1);

export function listedItems({ world }: Form, items: readonly ItemCount[] = []): [Form, number][] {
  return items.flatMap(({ item, count }) => {
    const form = world.forms.find(item);
    return form && count > 0 ? resolveLeveled(form, count) : [];
  });
}

export function inventoryOf(container: Form): ReadonlyMap<Form, number> {
  return surviving(INVENTORY.of(container));
}

export function resetInventory(container: Form): void {
  for (const item of inventoryOf(container).keys()) unequip(container, item);
  for (const carried of surviving(CARRIED.of(container)).keys()) relocate(carried, { cell: null, container: null });
  INVENTORY.clear(container);
  CARRIED.clear(container);
}

/** Whether a base object, a reference, a keyword or a list of these takes in an item. */
export function matchesItem(filter: Form, item: Form, reference?: Form | null): boolean {
  return spread(filter).some((one) => one === item || one === reference || keywordsOf(item).has(one));
}

function itemsMatching(container: Form, filter: Form | null): Form[] {
  const inventory = inventoryOf(container);
  if (filter && inventory.has(filter)) return [filter];
  return [...inventory.keys()].filter((item) => !filter || matchesItem(filter, item));
}

export function countItems(container: Form, filter: Form | null): number {
  if (filter?.is('ObjectReference')) return CARRIED.of(container).has(filter) ? 1 : 0;
  return itemsMatching(container, filter).reduce((sum, item) => sum + (inventoryOf(container).get(item) ?? 0), 0);
}

export function sumOverItems(container: Form, measure: (item: Form) => number): number {
  return [...inventoryOf(container)].reduce((sum, [item, count]) => sum + measure(item) * count, 0);
}

export function carriedWeight(container: Form): number {
  return sumOverItems(container, weightOf);
}

export function carriedReferences(container: Form, item: Form): Form[] {
  return [...surviving(CARRIED.of(container)).keys()].filter((carried) => carried.base === item);
}

/** The reference that events name beside a base object. */
export function persistentReference(container: Form, item: Form): Form | undefined {
  return carriedReferences(container, item).find((carried) => !CARRIED.of(container).get(carried));
}

/** Takes a base object, a reference, a leveled list or a form list. */
export function addItem(container: Form, added: Form, count: number): void {
  for (const form of spread(added)) {
    if (form.is('ObjectReference')) pickUp(container, form);
    else for (const [item, number] of resolveLeveled(form, count)) receive(container, item, number, null);
  }
}

function isWithin(inner: Form, outer: Form): boolean {
  const { container } = PLACEMENT.of(inner);
  return inner === outer || (container !== null && isWithin(container, outer));
}

function pickUp(container: Form, reference: Form): void {
  if (reference.is('Actor') || isWithin(container, reference))
    throw new ScriptError(`Cannot add${reference.describe()} to${container.describe()}: it cannot be carried there`);
  const source = PLACEMENT.of(reference).container;
  if (source) removeItem(source, reference, 1, container);
  else reloading([reference], () => receive(container, baseOf(reference), STACK_SIZE.of(reference), null, reference));
  STACK_SIZE.clear(reference);
}

/** A negative count removes all. With no destination the items cease to be. */
export function removeItem(container: Form, removed: Form | null, count: number, destination: Form | null): void {
  if (destination === container) return;
  const reference = removed?.is('ObjectReference') ? removed : undefined;
  if (reference && !CARRIED.of(container).has(reference)) return;
  for (const item of reference ? [baseOf(reference)] : itemsMatching(container, removed)) {
    const held = inventoryOf(container).get(item) ?? 0;
    const number = reference ? 1 : count < 0 ? held : Math.min(count, held);
    if (number === 0) continue;
    const leaving = reference ? [reference] : carriedReferences(container, item).slice(held - number);
    if (destination && leaving.some((carried) => isWithin(destination, carried))) continue;
    const named = leaving.find((carried) => !CARRIED.of(container).get(carried));
    release(container, item, number, destination, leaving, named);
    if (destination) receive(destination, item, number, container, named, leaving);
    else for (const carried of leaving) relocate(carried, { cell: null });
  }
}

/** Undefined if the container has none. */
export function dropItem(container: Form, dropped: Form, count: number): Form | undefined {
  const isReference = dropped.is('ObjectReference');
  const item = isReference ? baseOf(dropped) : dropped;
  const number = Math.min(count, countItems(container, dropped));
  if (number <= 0) return undefined;
  const reference = isReference ? dropped : (carriedReferences(container, item)[0] ?? createReference(item));
  release(container, item, number, null, [reference], reference);
  STACK_SIZE.set(reference, number);
  if (isLoaded(reference)) announceLoading(reference, true);
  return reference;
}

/** Puts a carried reference on the ground. */
export function takeOut(reference: Form): void {
  const { container } = PLACEMENT.of(reference);
  if (container) dropItem(container, reference, 1);
}

function release(from: Form, item: Form, count: number, to: Form | null, leaving: Form[], named?: Form): void {
  const left = (inventoryOf(from).get(item) ?? 0) - count;
  if (left > 0) INVENTORY.of(from).set(item, left);
  else {
    unequip(from, item);
    INVENTORY.of(from).delete(item);
  }
  for (const carried of leaving) {
    CARRIED.of(from).delete(carried);
    relocate(carried, { ...beside(from), container: null });
    if (!to) announce(carried, 'OnContainerChanged', null, from);
  }
  announceItem(from, 'OnItemRemoved', item, count, named, to);
}

function receive(to: Form, item: Form, count: number, from: Form | null, named?: Form, moving?: Form[]): void {
  INVENTORY.of(to).set(item, Math.min((inventoryOf(to).get(item) ?? 0) + count, 2 ** 31 - 1));
  const arriving = [...(moving ?? (named ? [named] : []))];
  // One reference runs the scripts for a whole stack, where the game has one for each item.
  if (arriving.length === 0 && item.data?.scripts.length) {
    arriving.push(carriedReferences(to, item)[0] ?? createReference(item));
  }
  for (const carried of arriving) {
    CARRIED.of(to).set(carried, carried !== named && CARRIED.of(to).get(carried) !== false);
    relocate(carried, { container: to });
    announce(carried, 'OnContainerChanged', to, from);
  }
  announceItem(to, 'OnItemAdded', item, count, named, from);
}

function announceItem(
  container: Form,
  event: string,
  item: Form,
  count: number,
  reference: Form | undefined,
  other: Form | null,
): void {
  const { world } = container;
  const hearsUnfiltered = !waysOf(world).eventsNeedAsking;
  raiseWhere(
    (receiver) => {
      const filters = INVENTORY_FILTERS.of(world, subscriberFor(receiver));
      if (filters.length === 0) return hearsUnfiltered;
      return filters.some(({ filter }) => !filter || matchesItem(filter, item, reference));
    },
    container,
    event,
    item,
    count,
    reference,
    other,
  );
}
