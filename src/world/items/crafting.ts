import { MISC_ITEM } from '../../plugin/types/items';
import { entryOf } from '../../text/maps';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import type { World } from '../core/world';
import { countItems, inventoryOf, removeItem } from './inventory';

const MODS = new Part<Form, Set<Form>>('object mods', () => new Set());
/** On the items of a container, by their base. */
const ITEM_MODS = new Part<Form, Map<Form, Set<Form>>>('object mods of items', () => new Map());

const mod = (world: World, given: Form | null): Form => required(world, given, 'mod');

/** Undefined unless the container has exactly one, as the game cannot tell which of several is meant. */
function modsOfItem(world: World, container: Form, given: Form | null): Set<Form> | undefined {
  const item = required(world, given, 'item');
  if (countItems(container, item) !== 1) return undefined;
  return entryOf(ITEM_MODS.of(container), item, () => new Set());
}

/** How much of a component, or of all if it is None, one piece of junk yields. */
function yieldOf(item: Form, component: Form | null): number {
  if (item === component) return 1;
  const parts = componentsOf(item).filter(([part]) => !component || part === component);
  return parts.reduce((sum, [, count]) => sum + count, 0);
}

function componentsOf(item: Form): [Form, number][] {
  return (item.as(MISC_ITEM)?.components ?? []).flatMap(({ item: link, count }): [Form, number][] => {
    const component = item.world.forms.find(link);
    return component ? [[component, count]] : [];
  });
}

export function countComponents(container: Form, component: Form | null): number {
  return [...inventoryOf(container)].reduce((sum, [item, count]) => sum + count * yieldOf(item, component), 0);
}

export function removeByComponent(container: Form, component: Form, wanted: number, to: Form | null): void {
  let left = wanted < 0 ? Infinity : wanted;
  for (const [item, held] of [...inventoryOf(container)]) {
    const each = yieldOf(item, component);
    if (each === 0 || left <= 0) continue;
    const count = Math.min(held, Math.ceil(left / each));
    removeItem(container, item, count, to);
    left -= count * each;
  }
}

/** Fallout 4's crafting: components and object mods. A mod changes nothing of what it is attached to. */
export const CRAFTING: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('MiscObject', {
      GetObjectComponentCount: (world, item, component) => yieldOf(item, required(world, component, 'component')),
      GetMiscComponents: (_, item) => componentsOf(item).map(([object, count]) => ({ object, count })),
    }),
    ...methods('ObjectReference', {
      GetComponentCount: (_, self, component) => countComponents(self, component),
      RemoveItemByComponent: (world, self, component, count, _isSilent, to) =>
        removeByComponent(self, required(world, component, 'component'), count, to),
      AttachMod: (world, self, given) => MODS.of(self).add(mod(world, given)).size > 0,
      RemoveMod: (world, self, given) => MODS.of(self).delete(mod(world, given)),
      RemoveAllMods: (_, self) => MODS.clear(self),
      GetAllMods: (_, self) => [...surviving(MODS.of(self))],
      AttachModToInventoryItem: (world, self, item, given) =>
        modsOfItem(world, self, item)?.add(mod(world, given)) !== undefined,
      RemoveModFromInventoryItem: (world, self, item, given) =>
        modsOfItem(world, self, item)?.delete(mod(world, given)),
      RemoveAllModsFromInventoryItem: (world, self, item) => modsOfItem(world, self, item)?.clear(),
    }),
  ],
};

export function modsOnItem(container: Form, item: Form): Form[] {
  return [...surviving(ITEM_MODS.peek(container)?.get(item) ?? new Set<Form>())];
}
