// What containers and actors carry. Items of one base are alike, so an inventory is a count of each. A reference that
// is carried is counted too, and has the container in its placement.

import { ACTOR_BASE as ACTOR_RECORD } from '../../plugin/types/actors';
import { OUTFIT as OUTFIT_RECORD } from '../../plugin/types/items';
import { CONTAINER } from '../../plugin/types/objects';
import { REFERENCES } from '../../plugin/types/places';
import type { ItemCount } from '../../plugin/types/shared';
import { ScriptError } from '../../vm/natives';
import { ACTOR_BASE } from '../actors/actor-bases';
import { CARRIED_WEIGHT } from '../actors/actor-values';
import { aliasesHolding, announce, raiseWhere } from '../core/events';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import { globals, methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import { rulesOf } from '../core/rules';
import { baseOf, gameForm } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import { caller, subscriberFor, Watches } from '../core/subscriptions';
import type { World } from '../core/world';
import { setFlag } from '../forms/flags';
import { goldValueOf, weightOf } from '../forms/form';
import { addToList, spread } from '../forms/form-lists';
import { matchesItem } from '../forms/keywords';
import { resolveLeveled } from '../forms/leveled-lists';
import { announceLoading, beside, LEAVING_PLACE, reloading } from '../places/movement';
import { isLoaded, locationOf, PLACEMENT, relocate } from '../places/placement';
import { createReference } from '../references/creation';
import { mayBe } from '../references/object-reference';

const NO_TRANSFER_REASON = 0;
/** How the story manager is told that the player got an item, and lost one. */
const ACQUIRED = { pickedUp: 4, fromContainer: 5 };
const REMOVED = { byScript: 3, dropped: 4, intoContainer: 6 };

/** Asks how much an actor can carry. */
export const CARRYING_LIMIT: Hook<[actor: Form], number> = new Hook();
/** The last of an item is about to leave a container. */
export const RUNNING_OUT: Hook<[container: Form, item: Form]> = new Hook();

/** `filter` is null if it lets everything through, or if its plugin is gone. */
export const INVENTORY_FILTERS: Watches<{ filter: Form | null }> = new Watches('inventory filters');

export function partsOfOutfit(outfit: Form): Form[] {
  return outfit.world.forms.findAll(outfit.as(OUTFIT_RECORD)?.items);
}

/** With its leveled lists resolved, once for each actor. */
export const OUTFIT: Part<Form, Set<Form>> = new Part('outfit', (actor) => {
  const { outfit } = ACTOR_BASE.of(baseOf(actor));
  const parts = outfit ? partsOfOutfit(outfit) : [];
  return new Set(parts.flatMap((part) => resolveLeveled(part, 1)).map(([item]) => item));
});

/** What an actor begins with, and wears. */
export function outfitOf(actor: Form): Form[] {
  return actor.is('Actor') ? [...surviving(OUTFIT.of(actor))] : [];
}

/** How many of each base object, with those that are carried as references. */
const INVENTORY = new Part<Form, Map<Form, number>>('inventory', (container) => {
  const base = baseOf(container);
  const counts = new Map(outfitOf(container).map((part) => [part, 1]));
  for (const [item, count] of listedItems(base, (base.as(CONTAINER) ?? base.as(ACTOR_RECORD))?.items)) {
    counts.set(item, (counts.get(item) ?? 0) + count);
  }
  return counts;
});
/** The references among them. One that is true was made only to run its base's scripts, and events do not name it. */
const CARRIED = new Part<Form, Map<Form, boolean>>('carried references', () => new Map());
/** How many items a reference in the world stands for. */
const STACK_SIZE = new Part<Form, number>('stack size', (reference) =>
  Math.max(1, reference.as(...REFERENCES)?.count ?? 1),
);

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
  for (const item of inventoryOf(container).keys()) RUNNING_OUT.call(container.world, container, item);
  for (const carried of surviving(CARRIED.of(container)).keys()) relocate(carried, { cell: null, container: null });
  INVENTORY.clear(container);
  CARRIED.clear(container);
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
  STACK_SIZE.set(reference, 1);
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

export function isQuestItem(reference: Form): boolean {
  return aliasesHolding(reference).some(({ definition }) => definition?.questObject);
}

function removeAll(container: Form, destination: Form | null, removesQuestItems: boolean): void {
  for (const [item, count] of [...inventoryOf(container)]) {
    const carried = carriedReferences(container, item);
    if (removesQuestItems || !carried.some(isQuestItem)) removeItem(container, item, count, destination);
    else {
      for (const other of carried) if (!isQuestItem(other)) removeItem(container, other, 1, destination);
      removeItem(container, item, Math.max(0, count - carried.length), destination);
    }
  }
}

/** Undefined if the container has none. */
export function dropItem(container: Form, dropped: Form, count: number, isDisabled = false): Form | undefined {
  const isReference = dropped.is('ObjectReference');
  const item = isReference ? baseOf(dropped) : dropped;
  const number = Math.min(count, countItems(container, dropped));
  if (number <= 0) return undefined;
  const reference = isReference ? dropped : (carriedReferences(container, item)[0] ?? createReference(item));
  release(container, item, number, null, [reference], reference);
  STACK_SIZE.set(reference, number);
  if (isDisabled) setFlag(reference, 'disabled', true);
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
    RUNNING_OUT.call(from.world, from, item);
    INVENTORY.of(from).delete(item);
  }
  for (const carried of leaving) {
    CARRIED.of(from).delete(carried);
    relocate(carried, { ...beside(from), container: null });
    if (!to) announce(carried, 'OnContainerChanged', null, from);
  }
  announceItem(from, 'OnItemRemoved', item, count, named, to);
  if (from !== from.world.player) return;
  const how = to ? REMOVED.intoContainer : named ? REMOVED.dropped : REMOVED.byScript;
  raiseStoryEvent(from.world, { type: 'REMP', members: { R2: named, L1: locationOf(from), O1: item, V1: how } });
}

function receive(to: Form, item: Form, count: number, from: Form | null, named?: Form, moving?: Form[]): void {
  INVENTORY.of(to).set(item, Math.min((inventoryOf(to).get(item) ?? 0) + count, 2 ** 31 - 1));
  const arriving = [...(moving ?? (named ? [named] : []))];
  // One reference runs the scripts for a whole stack, where the game has one for each item.
  if (arriving.length === 0 && item.values?.scripts?.length) {
    arriving.push(carriedReferences(to, item)[0] ?? createReference(item));
  }
  for (const carried of arriving) {
    CARRIED.of(to).set(carried, carried !== named && CARRIED.of(to).get(carried) !== false);
    relocate(carried, { container: to });
    announce(carried, 'OnContainerChanged', to, from);
  }
  announceItem(to, 'OnItemAdded', item, count, named, from);
  if (to !== to.world.player || !(from || named)) return;
  const how = from ? ACQUIRED.fromContainer : ACQUIRED.pickedUp;
  raiseStoryEvent(to.world, { type: 'AIPL', members: { R2: from, L1: locationOf(to), O1: item, V1: how } });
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
  const { eventsNeedAsking, hasLongerEvents } = rulesOf(world);
  raiseWhere(
    (receiver) => {
      const filters = INVENTORY_FILTERS.of(world, subscriberFor(receiver));
      if (filters.length === 0) return !eventsNeedAsking;
      return filters.some(({ filter }) => !filter || matchesItem(filter, item, reference));
    },
    container,
    event,
    item,
    count,
    reference,
    other,
    ...(hasLongerEvents ? [NO_TRANSFER_REASON] : []),
  );
}

/** Gold in Skyrim, and bottle caps in Fallout 4. */
export function money(world: World): Form {
  return gameForm(world, 0xf, 'MiscObject');
}

const item = (world: World, given: Form | null): Form => required(world, given, 'item');
const kindsIn = (_world: World, container: Form): Form[] => [...inventoryOf(container).keys()];

/** What a reference carries as SKSE sees it, which is nothing unless its base is a container or an actor. */
function contentsOf(world: World, reference: Form): Form[] {
  return mayBe(baseOf(reference), 'Container', 'ActorBase', 'LeveledActor') ? kindsIn(world, reference) : [];
}

function itemOrAll(world: World, given: Form | null): Form | null {
  return rulesOf(world).hasItemWildcards ? given : item(world, given);
}

export const INVENTORY_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [LEAVING_PLACE.on(takeOut), CARRIED_WEIGHT.on(carriedWeight)],
  natives: [
    ...methods('ObjectReference', {
      AddItem({ machine, call }, self, added, count) {
        if (!added) throw new ScriptError('Cannot add None to a container');
        if (count > 1 && added.is('ObjectReference'))
          machine.report('warning', `Cannot add more than one of the reference${added.describe()}`, [call.stack]);
        if (count > 0) addItem(self, added, count);
      },
      RemoveItem: (world, self, removed, count, _isSilent, to) =>
        removeItem(self, item(world, removed), rulesOf(world).hasItemWildcards ? count : Math.max(0, count), to),
      RemoveAllItems: (_, self, to, _keepsOwner, removesQuestItems = false) => removeAll(self, to, removesQuestItems),
      GetItemCount: (world, self, counted) => countItems(self, itemOrAll(world, counted)),
      DropFirstObject(_, self, isDisabled) {
        const [first] = inventoryOf(self);
        return first && dropItem(self, ...first, isDisabled);
      },
      Drop: (_, self) => takeOut(self),
      ResetInventory: (_, self) => resetInventory(self),
      IsContainerEmpty: (_, self) => inventoryOf(self).size === 0,
      GetAllItemsCount: (_, self) => countItems(self, null),
      GetNumItems: (world, self) => contentsOf(world, self).length,
      GetNthForm: (world, self, index) => contentsOf(world, self)[index],
      GetContainerForms: kindsIn,
      GetInventoryItems: kindsIn,
      GetAllForms(world, self, list) {
        if (list) for (const kind of kindsIn(world, self)) addToList(world, list, kind);
      },
      GetTotalItemWeight: (world, self) => (contentsOf(world, self).length > 0 ? carriedWeight(self) : 0),
      GetInventoryWeight: (_, self) => carriedWeight(self),
      GetInventoryValue: (_, self) => sumOverItems(self, goldValueOf),
    }),
    ...methods('Actor', {
      GetGoldAmount: (world, self) => countItems(self, money(world)),
      IsOverEncumbered: (_, self) => carriedWeight(self) > (CARRYING_LIMIT.call(self.world, self)[0] ?? 0),
    }),
    ...methods(['ObjectReference', 'ReferenceAlias', 'ActiveMagicEffect', 'ScriptObject'], {
      AddInventoryEventFilter(world, _, given) {
        const filter = itemOrAll(world, given);
        INVENTORY_FILTERS.add(world, { filter }, (other) => other.filter === filter);
      },
      RemoveInventoryEventFilter: (world, _, filter) =>
        INVENTORY_FILTERS.remove(world, caller(world), (other) => other.filter === filter),
      RemoveAllInventoryEventFilters: (world) => INVENTORY_FILTERS.remove(world, caller(world), () => true),
    }),
    ...globals('Game', {
      GetCaps: money,
      GivePlayerCaps: (world, count) => count > 0 && addItem(world.player, money(world), count),
      RemovePlayerCaps: (world, count) => removeItem(world.player, money(world), Math.max(0, count), null),
    }),
  ],
};

export const DROPPING_ANYTHING: Feature = {
  games: ['skyrim'],
  natives: methods('ObjectReference', {
    DropObject: (world, self, dropped, count) => dropItem(self, item(world, dropped), count),
  }),
};

/** Later games drop a reference only by its own `Drop`. */
export const DROPPING_BASES: Feature = {
  games: ['fallout4'],
  natives: methods('ObjectReference', {
    DropObject: (world, self, dropped, count) =>
      item(world, dropped).is('ObjectReference') ? null : dropItem(self, item(world, dropped), count),
  }),
};
