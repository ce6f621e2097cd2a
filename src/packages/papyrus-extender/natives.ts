// The few functions of po3's Papyrus Extender that published mods call most. Most of them wait a frame.

import { toValue } from '../../vm/marshal';
import { ScriptError } from '../../vm/natives';
import type { PapyrusArray } from '../../vm/values';
import { publish } from '../../world/core/events';
import type { Feature } from '../../world/core/feature';
import { globals } from '../../world/core/natives';
import type { Form, GameObject } from '../../world/core/objects';
import { subscribe, unsubscribe } from '../../world/core/subscriptions';
import type { World } from '../../world/core/world';
import { hasFlag } from '../../world/forms/flags';
import { formTypeOf } from '../../world/forms/form';
import { keywordsOf } from '../../world/forms/keywords';
import { equipmentOf } from '../../world/items/equipment';
import { inventoryOf } from '../../world/items/inventory';
import { PARENT_LOCATION } from '../../world/places/locations';
import { WEATHER_CHANGED } from '../../world/places/weather';

const WEATHER_TOPIC = 'po3:weather';
const ANY_TYPE = 0;

/** With the extender's own words for an argument that is None. */
function given<Thing>(thing: Thing | null, what: string): Thing {
  if (!thing) throw new ScriptError(`${what} is None`);
  return thing;
}

function stringToInt(world: World, text: string): number {
  const value = /^0x[\da-f]+$/i.test(text) ? Number(text) : Number.parseInt(text, 10);
  if (text === '') return -1;
  if (Number.isNaN(value) || Math.abs(value) > 0xffffffff) {
    world.machine.report('error', 'String is out of range - cannot be converted to an integer', [world.call.stack]);
    return -1;
  }
  return value;
}

function addActor({ call, program }: World, actor: Form | null): boolean {
  const array = call.values[1] as PapyrusArray | null;
  const free = array?.items.indexOf(null) ?? -1;
  if (array && free >= 0) array.items[free] = toValue(program, actor, array.element);
  return free >= 0;
}

function itemsOfType(
  world: World,
  container: Form | null,
  type: number,
  skipsWorn: boolean,
  skipsFavourites: boolean,
  skipsQuestItems: boolean,
): Form[] {
  const holder = given(container, 'Object reference');
  if (skipsFavourites || skipsQuestItems) {
    world.note('guessed', holder, 'AddItemsOfTypeToArray takes none of its items for a favourite or a quest item');
  }
  const worn = skipsWorn && holder.is('Actor') ? equipmentOf(holder) : [];
  const items = [...inventoryOf(holder).keys()];
  return items.filter((item) => (type === ANY_TYPE || formTypeOf(item) === type) && !worn.includes(item));
}

export const PAPYRUS_EXTENDER: Feature = {
  hooks: [
    WEATHER_CHANGED.on((world, before, after) => {
      publish(world, WEATHER_TOPIC, 'OnWeatherChange', before, after);
    }),
  ],
  natives: [
    ...globals('PO3_SKSEFunctions', {
      AddActorToArray: addActor,
      AddItemsOfTypeToArray: itemsOfType,
      AddKeywordToForm: (_, form: Form | null, keyword: Form | null) =>
        keywordsOf(given(form, 'Form')).add(given(keyword, 'Keyword')),
      RemoveKeywordOnForm: (_, form: Form | null, keyword: Form | null) =>
        keywordsOf(given(form, 'Form')).delete(given(keyword, 'Keyword')),
      GetFormEditorID: (_, form: Form | null) => given(form, 'Form').editorId,
      GetFormFromEditorID: ({ forms }, editorId: string) => forms.findByEditorId(editorId),
      GetParentLocation: (_, location: Form | null) => PARENT_LOCATION.of(given(location, 'Location')),
      // There is no water here, so only a swimmer is in it.
      IsActorInWater: (_, actor: Form | null) => hasFlag(given(actor, 'Actor'), 'swimming'),
      IntToString: (_, value: number, isHex: boolean) =>
        isHex ? `0x${(value >>> 0).toString(16).toUpperCase()}` : String(value >>> 0),
      StringToInt: stringToInt,
    }),
    ...globals(
      'PO3_SKSEFunctions',
      {
        GenerateRandomInt: ({ random }, lowest: number, highest: number) => lowest + random.below(highest - lowest + 1),
        IsPluginFound: ({ plugins }, name: string) => plugins.prefixOf(name) !== undefined,
      },
      'immediate',
    ),
    ...['Form', 'Alias', 'AME'].flatMap((kind) =>
      globals(
        `PO3_Events_${kind}`,
        {
          RegisterForWeatherChange: (_: World, listener: GameObject | null) =>
            subscribe(given(listener, kind), WEATHER_TOPIC),
          UnregisterForWeatherChange: (_: World, listener: GameObject | null) =>
            unsubscribe(given(listener, kind), WEATHER_TOPIC),
        },
        'immediate',
      ),
    ),
  ],
};
