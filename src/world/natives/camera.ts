import { publish } from '../events';
import { type Feature, globals, methods } from '../feature';
import type { Form } from '../objects';
import { Part, type WorldPart } from '../part';
import { registrations } from '../registrations';
import { EXTENDER } from '../subscriptions';
import type { World } from '../world';
import { REGISTRANTS } from './updates';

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
export function camera(thirdPerson: number): Feature {
  return {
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
