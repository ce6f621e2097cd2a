import { Pause } from '../../vm/natives';
import type { Feature } from '../core/feature';
import { methods, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { baseOf } from '../core/stand-ins';
import { FLAGS, flagGetters, flagSetters, setFlag } from '../forms/flags';
import { nameOf, setName } from '../forms/form';
import { deleteReference, enableByScript } from '../places/movement';
import { enableParentOf, isAttached, isDisabled } from '../places/placement';

const DELETION_POLL_SECONDS = 5;

/**
 * Whether a base object may be of one of these classes. Nothing is known of an absent master's until a script takes it
 * for something, or of the activator that is made up for a reference with no base.
 */
export function mayBe(base: Form, ...classNames: string[]): boolean {
  const isUnknown = base.isStandIn ? base.className === 'Form' : !base.ref && base.className === 'Activator';
  return isUnknown || classNames.some((className) => base.is(className));
}

/** From the corners of the base's bounding box. 0 if no plugin at hand has them. */
function extent(reference: Form, axis: number): number {
  const corners = baseOf(reference).values?.bounds ?? [];
  return (corners[axis + 3] ?? 0) - (corners[axis] ?? 0);
}

/** What a reference is, and whether it is there. */
export const OBJECT_REFERENCE: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [FLAGS],
  natives: methods('ObjectReference', {
    GetBaseObject: (_, self) => baseOf(self),
    GetSelfAsActor: (_, self) => self,
    IsCreated: (_, self) => self.ref === undefined,
    GetDisplayName: (_, self) => nameOf(self),
    SetDisplayName(_, self, name) {
      setName(self, name);
      return true;
    },
    ...tabulate({ GetWidth: 0, GetLength: 1, GetHeight: 2 }, (axis) => (_, self) => extent(self, axis)),
    ...tabulate(
      { Enable: true, EnableNoWait: true, Disable: false, DisableNoWait: false },
      (isEnabled) => (_, self) => enableByScript(self, isEnabled),
    ),
    IsDisabled: (_, self) => isDisabled(self),
    IsEnabled: (_, self) => !isDisabled(self),
    GetEnableParent: (_, self) => enableParentOf(self),
    Delete: (_, self) => deleteReference(self),
    // Its caller waits for as long as the player stays.
    DeleteWhenAble: (_, self) =>
      isAttached(self)
        ? new Pause({ clock: 'play', seconds: DELETION_POLL_SECONDS, retries: true })
        : deleteReference(self),
    AddToMap(_, self, allowsTravel) {
      setFlag(self, 'on map', true);
      if (allowsTravel) setFlag(self, 'fast travel target', true);
    },
    ...flagGetters({
      IsDeleted: 'deleted',
      IsIgnoringFriendlyHits: 'ignores friendly hits',
      IsRadioOn: 'radio on',
      IsPowered: 'powered',
      IsMapMarkerVisible: 'on map',
      CanFastTravelToMarker: 'fast travel target',
    }),
    ...flagSetters({
      IgnoreFriendlyHits: 'ignores friendly hits',
      SetRadioOn: 'radio on',
    }),
  }),
};
