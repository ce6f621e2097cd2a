import { type Feature, globals } from '../feature';
import { Part, type WorldPart } from '../part';
import type { World } from '../world';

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
  flags: readonly boolean[],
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
  natives: globals('Game', {
    DisablePlayerControls: (world, ...flags: boolean[]) =>
      switchControls(DISABLED.of(world), COMMON_CONTROLS, flags, false),
    EnablePlayerControls: (world, ...flags: boolean[]) =>
      switchControls(DISABLED.of(world), COMMON_CONTROLS, flags, true),
    EnableFastTravel: (world, isEnabled: boolean) =>
      switchControls(DISABLED.of(world), ['FastTravel'], [true], isEnabled),
    ...controlQueries(COMMON_CONTROLS, (world, control) => !DISABLED.peek(world)?.has(control)),
  }),
};
