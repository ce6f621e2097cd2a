import type { GameId } from '../../games/profile';
import { publish } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import { EXTENDER, REGISTRANTS, registrations } from '../core/subscriptions';
import type { World } from '../core/world';

const CAMERA_TOPIC = `${EXTENDER}camera`;
const CROSSHAIR_TOPIC = `${EXTENDER}crosshair`;
const FIRST_PERSON = 0;
const VATS = 2;
/** The games' numbers for that state of the camera. Starfield's is a guess, which no script can read. */
const THIRD_PERSON: Readonly<Record<GameId, number>> = { skyrim: 9, fallout4: 8, starfield: 8 };
const FIRST_FIELD_OF_VIEW = 80;

interface View {
  state: number;
  crosshair: Form | null;
  worldLens: number;
  firstPersonLens: number;
}

const VIEW: WorldPart<View> = new Part('view', () => ({
  state: FIRST_PERSON,
  crosshair: null,
  worldLens: FIRST_FIELD_OF_VIEW,
  firstPersonLens: FIRST_FIELD_OF_VIEW,
}));

export function setCameraState(world: World, state: number): void {
  const view = VIEW.of(world);
  if (view.state !== state) publish(world, CAMERA_TOPIC, 'OnPlayerCameraState', view.state, state);
  view.state = state;
}

export function crosshairOf(world: World): Form | null {
  return VIEW.of(world).crosshair;
}

export function setCrosshair(world: World, target: Form | null): void {
  const view = VIEW.of(world);
  if (view.crosshair !== target) publish(world, CROSSHAIR_TOPIC, 'OnCrosshairRefChange', target);
  view.crosshair = target;
}

const GetCameraState = (world: World): number => VIEW.of(world).state;

const FIELDS_OF_VIEW = Object.entries({ World: 'worldLens', FirstPerson: 'firstPersonLens' } as const).flatMap(
  ([name, lens]) =>
    ['FieldOfView', 'FOV'].flatMap((spelling) =>
      globals('Camera', {
        [`Get${name}${spelling}`]: (world) => VIEW.of(world)[lens],
        [`Set${name}${spelling}`](world, degrees: number) {
          VIEW.of(world)[lens] = degrees;
        },
      }),
    ),
);

export const CAMERA: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...globals('Game', {
      GetCameraState,
      ForceFirstPerson: (world) => setCameraState(world, FIRST_PERSON),
      ForceThirdPerson: (world) => setCameraState(world, THIRD_PERSON[world.game.id]),
      GetCurrentCrosshairRef: crosshairOf,
      IsVATSPlaybackActive: (world) => GetCameraState(world) === VATS,
    }),
    ...globals('Camera', { GetCameraState }),
    ...FIELDS_OF_VIEW,
    ...methods(REGISTRANTS, {
      ...registrations('CameraState', CAMERA_TOPIC),
      ...registrations('CrosshairRef', CROSSHAIR_TOPIC),
    }),
  ],
};
