import type { Vector } from '../../../plugin/model';
import { ScriptError } from '../../../vm/natives';
import { type Feature, globals, methods } from '../../feature';
import { getters, setters, tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import { Part } from '../../part';
import { task } from '../../tasks';
import type { World } from '../../world';
import { CELL, withParents } from '../cells';
import { beside, type Destination, move } from '../movement';
import {
  cellOf,
  distanceBetween,
  editorPlacement,
  isAttached,
  isLoaded,
  locationOf,
  PLACEMENT,
  positionOf,
  separation,
} from '../placement';
import { announce, required } from '../support';

const DEGREES_PER_RADIAN = 180 / Math.PI;

const IS_TRANSLATING = new Part<Form, boolean>('translating', () => false);

/** A reference stays where it was until it arrives. */
const ARRIVE = task<{ reference: Form | null; to: Destination }>('arrive', (_world, { reference, to }) => {
  if (!reference) return;
  IS_TRANSLATING.clear(reference);
  announce(reference, 'OnTranslationAlmostComplete');
  move(reference, to);
  announce(reference, 'OnTranslationComplete');
});

function translate(world: World, reference: Form, position: Vector, angle: Vector, speed: number): void {
  if (!isLoaded(reference)) throw new ScriptError(`${reference.describe()} does not have 3d and cannot be translated`);
  const seconds = speed > 0 ? separation(positionOf(reference), position) / speed : 0;
  IS_TRANSLATING.set(reference, true);
  ARRIVE.schedule(world, reference.key, 'play', seconds, { reference, to: { position, angle } });
}

function translateToRef(world: World, reference: Form, target: Form | null, speed: number): void {
  const { position, angle } = beside(required(world, target, 'target'));
  translate(world, reference, position, angle, speed);
}

function moveTo(world: World, self: Form, target: Form | null, x = 0, y = 0, z = 0, matchesRotation = true): void {
  const { angle, ...place } = beside(required(world, target, 'target'), [x, y, z]);
  move(self, matchesRotation ? { angle, ...place } : place);
}

/** From -180 to 180, with the right-hand side positive. */
function headingAngle(from: Form, to: Form): number {
  const [[x, y], [toX, toY]] = [positionOf(from), positionOf(to)];
  const turn = Math.atan2(toX - x, toY - y) * DEGREES_PER_RADIAN - PLACEMENT.of(from).angle[2];
  return turn - 360 * Math.round(turn / 360);
}

const moveOnto = (world: World, self: Form, target: Form | null): void => moveTo(world, self, target);

export const POSITION: Feature = {
  tasks: [ARRIVE],
  natives: [
    ...methods<Form>('ObjectReference', {
      ...tabulate(
        { GetPositionX: 0, GetPositionY: 1, GetPositionZ: 2, 'X.Get': 0, 'Y.Get': 1, 'Z.Get': 2 },
        (axis) => (_, self) => positionOf(self)[axis],
      ),
      ...tabulate({ GetAngleX: 0, GetAngleY: 1, GetAngleZ: 2 }, (axis) => (_, self) => PLACEMENT.of(self).angle[axis]),
      ...getters(PLACEMENT, { GetScale: 'scale', GetContainer: 'container' }),
      ...setters(PLACEMENT, { SetScale: 'scale' }),
      SetPosition: (_, self, ...position: Vector) => move(self, { position }),
      SetAngle: (_, self, ...angle: Vector) => move(self, { angle }),
      GetDistance: (world, self, other: Form | null) => distanceBetween(self, required(world, other, 'reference')),
      GetHeadingAngle: (world, self, other: Form | null) => headingAngle(self, required(world, other, 'reference')),
      GetParentCell: (_, self) => (PLACEMENT.of(self).container ? null : cellOf(self)),
      GetWorldSpace: (_, self) => CELL.of(cellOf(self)).worldSpace,
      IsInInterior: (_, self) => CELL.of(cellOf(self)).worldSpace === null,
      GetCurrentLocation: (_, self) => locationOf(self),
      GetEditorLocation: (_, self) => CELL.of(editorPlacement(self).cell as Form).location,
      IsInLocation: (_, self, location: Form | null) =>
        location !== null && withParents(locationOf(self)).includes(location),
      Is3DLoaded: (_, self) => isLoaded(self),
      WaitFor3DLoad: (_, self) => isLoaded(self),
      IsNearPlayer: (_, self) => isAttached(self),
      MoveTo: moveTo,
      MoveToNode: moveOnto,
      MoveToInteractionLocation: moveOnto,
      MoveToIfUnloaded(world, self, target: Form | null, ...offset: Vector) {
        if (isLoaded(self)) return false;
        moveTo(world, self, target, ...offset);
        return true;
      },
      MoveToMyEditorLocation(_, self) {
        const { cell, position, angle } = editorPlacement(self);
        if (self.record) move(self, { cell, position, angle });
      },
      TranslateTo: (world, self, x: number, y: number, z: number, ax: number, ay: number, az: number, speed: number) =>
        translate(world, self, [x, y, z], [ax, ay, az], speed),
      SplineTranslateTo(world, self, ...[x, y, z, ax, ay, az, , speed]: [...Vector, ...Vector, number, number]) {
        translate(world, self, [x, y, z], [ax, ay, az], speed);
      },
      TranslateToRef: translateToRef,
      SplineTranslateToRef: (world, self, target: Form | null, _tangent: number, speed: number) =>
        translateToRef(world, self, target, speed),
      StopTranslation(world, self) {
        if (IS_TRANSLATING.peek(self)) announce(self, 'OnTranslationFailed');
        IS_TRANSLATING.clear(self);
        ARRIVE.cancel(world, self.key);
      },
    }),
    ...methods<Form>('Actor', {
      PathToReference(world, self, target: Form | null) {
        moveOnto(world, self, target);
        return true;
      },
    }),
    ...globals('Game', {
      FastTravel(world, destination: Form | null) {
        moveOnto(world, world.player, destination);
        announce(world.player, 'OnPlayerFastTravelEnd', 0);
      },
    }),
  ],
};
