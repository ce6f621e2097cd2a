import { ScriptError } from '../../../vm/natives';
import { type Feature, globals, methods } from '../../feature';
import { goldValueOf } from '../../form-facts';
import { addToList } from '../../natives/form-list';
import type { Form } from '../../objects';
import { gameForm } from '../../stand-ins';
import { caller } from '../../subscriptions';
import type { World } from '../../world';
import { waysOf } from '../game-ways';
import {
  addItem,
  carriedWeight,
  countItems,
  dropItem,
  INVENTORY_FILTERS,
  inventoryOf,
  removeItem,
  resetInventory,
  sumOverItems,
  takeOut,
} from '../inventory';
import { required } from '../support';

/** Gold in Skyrim, and bottle caps in Fallout 4. */
export function money(world: World): Form {
  return gameForm(world, 0xf, 'MiscObject');
}

const item = (world: World, given: Form | null): Form => required(world, given, 'item');
const kindsIn = (_world: World, container: Form): Form[] => [...inventoryOf(container).keys()];

function itemOrAll(world: World, given: Form | null): Form | null {
  return waysOf(world).hasItemWildcards ? given : item(world, given);
}

export const INVENTORY: Feature = {
  natives: [
    ...methods<Form>('ObjectReference', {
      AddItem(_, self, added: Form | null, count: number) {
        if (!added) throw new ScriptError('Cannot add None to a container');
        if (count > 0) addItem(self, added, count);
      },
      RemoveItem: (world, self, removed: Form | null, count: number, _isSilent: boolean, to: Form | null) =>
        removeItem(self, item(world, removed), waysOf(world).hasItemWildcards ? count : Math.max(0, count), to),
      RemoveAllItems: (_, self, to: Form | null) => removeItem(self, null, -1, to),
      GetItemCount: (world, self, counted: Form | null) => countItems(self, itemOrAll(world, counted)),
      DropObject: (world, self, dropped: Form | null, count: number) => dropItem(self, item(world, dropped), count),
      DropFirstObject(_, self) {
        const [first] = inventoryOf(self);
        return first && dropItem(self, ...first);
      },
      Drop: (_, self) => takeOut(self),
      ResetInventory: (_, self) => resetInventory(self),
      IsContainerEmpty: (_, self) => inventoryOf(self).size === 0,
      GetAllItemsCount: (_, self) => countItems(self, null),
      GetNumItems: (_, self) => inventoryOf(self).size,
      GetNthForm: (world, self, index: number) => kindsIn(world, self)[index],
      GetContainerForms: kindsIn,
      GetInventoryItems: kindsIn,
      GetAllForms(world, self, list: Form | null) {
        for (const kind of kindsIn(world, self)) addToList(world, required(world, list, 'list'), kind);
      },
      GetTotalItemWeight: (_, self) => carriedWeight(self),
      GetInventoryWeight: (_, self) => carriedWeight(self),
      GetInventoryValue: (_, self) => sumOverItems(self, goldValueOf),
    }),
    ...methods<Form>('Actor', { GetGoldAmount: (world, self) => countItems(self, money(world)) }),
    ...methods(
      ['ObjectReference', 'ReferenceAlias', 'ActiveMagicEffect', 'ScriptObject'],
      {
        AddInventoryEventFilter(world, _, given: Form | null) {
          const filter = itemOrAll(world, given);
          INVENTORY_FILTERS.add(world, { filter }, (other) => other.filter === filter);
        },
        RemoveInventoryEventFilter: (world, _, filter: Form | null) =>
          INVENTORY_FILTERS.remove(world, caller(world), (other) => other.filter === filter),
        RemoveAllInventoryEventFilters: (world) => INVENTORY_FILTERS.remove(world, caller(world), () => true),
      },
      'immediate',
    ),
    ...globals('Game', {
      GetCaps: money,
      GivePlayerCaps: (world, count: number) => count > 0 && addItem(world.player, money(world), count),
      RemovePlayerCaps: (world, count: number) => removeItem(world.player, money(world), Math.max(0, count), null),
    }),
  ],
};
