import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import { hasFlag } from '../forms/flags';
import { beside, move } from '../places/movement';

/** Of both GetSitState and GetSleepState. Sitting down and getting up take no time. */
const SETTLED = 3;

/** The furniture that an actor is using. */
export const SEAT: Part<Form, Form | null> = new Part('seat', () => null);
const USERS = new Part<Form, Set<Form>>('furniture users', () => new Set());

export function usersOf(furniture: Form): Form[] {
  return [...surviving(USERS.of(furniture))];
}

/** With no furniture, the actor gets up. */
export function seat(actor: Form, furniture: Form | null): void {
  const old = SEAT.of(actor);
  if (old === furniture) return;
  SEAT.set(actor, furniture);
  if (old) {
    USERS.of(old).delete(actor);
    announce(actor, 'OnGetUp', old);
    announce(old, 'OnExitFurniture', actor);
  }
  if (!furniture) return;
  USERS.of(furniture).add(actor);
  move(actor, beside(furniture));
  announce(actor, 'OnSit', furniture);
}

export const FURNITURE: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('ObjectReference', {
      IsFurnitureInUse: (_, self) => usersOf(self).length > 0,
      IsFurnitureMarkerInUse: (_, self, marker) => marker >= 0 && usersOf(self).length > marker,
    }),
    ...methods('Actor', {
      GetSitState: (_, self) => (SEAT.of(self) && !hasFlag(self, 'sleeping') ? SETTLED : 0),
      GetSleepState: (_, self) => (hasFlag(self, 'sleeping') ? SETTLED : 0),
      GetFurnitureReference: (_, self) => SEAT.of(self),
      SnapIntoInteraction(world, self, furniture) {
        seat(self, required(world, furniture, 'furniture'));
        return true;
      },
    }),
  ],
};
