import { Instance } from '../../vm/instance';
import type { Value } from '../../vm/values';
import { PapyrusArray, Struct } from '../../vm/values';
import { RELAYS } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { GameObject, Transient } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import type { World } from '../core/world';

/** In the order of the parameters of `DisablePlayerControls`. */
export const COMMON_CONTROLS: readonly string[] = [
  'Movement',
  'Fighting',
  'CamSwitch',
  'Looking',
  'Sneaking',
  'Menu',
  'Activate',
  'Journal',
];

const DISABLED: WorldPart<Set<string>> = new Part('disabled controls', () => new Set());

/** Changes the controls whose flag is true, and leaves the others as they are. */
export function switchControls(
  disabled: Set<string>,
  controls: readonly string[],
  flags: readonly unknown[],
  isEnabled: boolean,
): void {
  for (const control of controls.filter((_, index) => flags[index])) {
    if (isEnabled) disabled.delete(control);
    else disabled.add(control);
  }
}

/** Game's `Is…ControlsEnabled`. Nothing but scripts ever blocks fast travel here. */
export function controlQueries(
  controls: readonly string[],
  isEnabled: (world: World, control: string) => boolean,
): Record<string, (world: World) => boolean> {
  const query = (control: string) => (world: World) => isEnabled(world, control);
  return {
    ...Object.fromEntries([...controls, 'FastTravel'].map((name) => [`Is${name}ControlsEnabled`, query(name)])),
    IsFastTravelEnabled: query('FastTravel'),
  };
}

/** Skyrim has one set of switches, which every mod shares. */
export const PLAYER_CONTROLS: Feature = {
  games: ['skyrim'],
  natives: globals('Game', {
    DisablePlayerControls: (world, ...flags) => switchControls(DISABLED.of(world), COMMON_CONTROLS, flags, false),
    EnablePlayerControls: (world, ...flags) => switchControls(DISABLED.of(world), COMMON_CONTROLS, flags, true),
    EnableFastTravel: (world, isEnabled: boolean) =>
      switchControls(DISABLED.of(world), ['FastTravel'], [true], isEnabled),
    ...controlQueries(COMMON_CONTROLS, (world, control) => !DISABLED.peek(world)?.has(control)),
  }),
};

const GROUPED_CONTROLS = [...COMMON_CONTROLS, 'VATS', 'Favorites', 'Running'];
const LAYER_CONTROLS = [...GROUPED_CONTROLS, 'FastTravel', 'Jumping', 'Sprinting', 'ZKey'];

/** Each layer that is not deleted, with the controls that it disables. */
const LAYERS: WorldPart<Map<Transient, Set<string>>> = new Part('input layers', () => new Map());

function disabledBy(layer: Transient): Set<string> {
  return LAYERS.of(layer.world).get(layer) as Set<string>;
}

function remove(world: World, layer: Transient): void {
  layer.hasEnded = true;
  LAYERS.of(world).delete(layer);
}

/** The objects that some variable or running function holds. Every stack must be stopped. */
function heldObjects({ forms, machine }: World): Set<unknown> {
  const held = new Set<unknown>();
  const hold = (values: readonly (Value | undefined)[]): void => {
    for (const value of values)
      if (typeof value === 'object') held.add(value instanceof Instance ? value.handle : value);
  };
  for (const object of forms.objects.values()) {
    for (const root of [object, ...(RELAYS.peek(object) ?? [])]) held.add(root);
  }
  for (const { frames, incoming } of machine.stacks) {
    hold([incoming]);
    // A temporary keeps a stale copy of what a call returned, which the game soon overwrites.
    for (const { code, slots } of frames) hold(slots.filter((_, at) => !code.slots[at]?.name.startsWith('::temp')));
  }
  for (const thing of held) {
    if (thing instanceof PapyrusArray) hold(thing.items);
    else if (thing instanceof Struct) hold(thing.fields);
    else for (const { variables } of (thing as GameObject | null)?.instances ?? []) hold(variables);
  }
  return held;
}

/** The game deletes a layer that no script holds any more, which many scripts rely on. */
function isEnabled(world: World, control: string): boolean {
  const blocking = [...(LAYERS.peek(world) ?? [])].filter(([, disabled]) => disabled.has(control));
  if (blocking.length === 0) return true;
  const held = heldObjects(world);
  world.machine.overhead += held.size;
  return !blocking.some(([layer]) => held.has(layer));
}

/** After Skyrim, a control works only while no layer disables it. */
export const INPUT_LAYERS: Feature = {
  games: ['fallout4'],
  natives: [
    ...globals('Game', controlQueries([...COMMON_CONTROLS, 'VATS', 'Favorites', 'Jumping'], isEnabled)),
    ...globals('InputEnableLayer', {
      Create(world) {
        const layer = world.forms.createTransient('InputEnableLayer', (serial) => `input layer ${serial}`);
        LAYERS.of(world).set(layer, new Set());
        return layer;
      },
    }),
    ...methods('InputEnableLayer', {
      Delete: remove,
      Reset: (_, layer) => disabledBy(layer).clear(),
      DisablePlayerControls: (_, layer, ...flags: boolean[]) =>
        switchControls(disabledBy(layer), GROUPED_CONTROLS, flags, false),
      EnablePlayerControls: (_, layer, ...flags: boolean[]) =>
        switchControls(disabledBy(layer), GROUPED_CONTROLS, flags, true),
    }),
    ...LAYER_CONTROLS.flatMap((control) =>
      methods('InputEnableLayer', {
        [`Enable${control}`]: (_, layer, isOn: boolean) => switchControls(disabledBy(layer), [control], [true], isOn),
        [`Is${control}Enabled`]: (_, layer) => !disabledBy(layer).has(control),
      }),
    ),
  ],
};
