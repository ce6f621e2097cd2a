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

/** `thirdPerson` is the game's number for that state of the camera. */
function camera(game: GameId, thirdPerson: number): Feature {
  return {
    games: [game],
    natives: [
      ...globals('Game', {
        GetCameraState,
        ForceFirstPerson: (world) => setCameraState(world, FIRST_PERSON),
        ForceThirdPerson: (world) => setCameraState(world, thirdPerson),
        GetCurrentCrosshairRef: (world) => VIEW.of(world).crosshair,
      }),
      ...globals('Camera', { GetCameraState }),
      ...FIELDS_OF_VIEW,
      ...methods(REGISTRANTS, {
        ...registrations('CameraState', CAMERA_TOPIC),
        ...registrations('CrosshairRef', CROSSHAIR_TOPIC),
      }),
    ],
  };
}

export const CAMERAS: readonly Feature[] = [camera('skyrim', 9), camera('fallout4', 8)];
