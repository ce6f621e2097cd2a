import { ScriptError } from '../../../vm/natives';
import { aliasesHolding } from '../../aliases';
import { surviving } from '../../containers';
import { type Feature, methods } from '../../feature';
import { nameOf, setName } from '../../form-facts';
import { getters, setters, tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import { fieldsOf } from '../../record-fields';
import { placeReference } from '../../references';
import type { World } from '../../world';
import { activate, LOCK, resetReference, setLocked, setOpen, TRIGGERED_BY, usersOf } from '../activation';
import { baseOf } from '../actors';
import { flagGetters, flagSetters, hasFlag, setFlag } from '../flags';
import { resolveLeveled } from '../leveled';
import { deleteReference, enableByScript } from '../movement';
import { enableParentOf, isAttached, isDisabled } from '../placement';
import { required } from '../support';

const OPEN_STATES = { none: 0, open: 1, closed: 3 };
const QUEST_OBJECT = 0x4;
/** The game has no limit, but more than this is a script's mistake and would fill the memory. */
const MOST_PLACED_AT_ONCE = 10_000;

function placeAtMe(world: World, self: Form, base: Form | null, count = 1, _persists = false, isDisabled = false) {
  if (count > MOST_PLACED_AT_ONCE) throw new ScriptError(`Cannot place more than ${MOST_PLACED_AT_ONCE} objects`);
  let last: Form | undefined;
  for (const [item, number] of resolveLeveled(required(world, base, 'object'), count)) {
    const placed = item.is('ObjectReference') ? baseOf(item) : item;
    for (let left = Math.min(number, MOST_PLACED_AT_ONCE); left > 0; left--)
      last = placeReference(placed, self, { isDisabled });
  }
  return last;
}

/** From the corners of the base's bounding box. 0 if no plugin at hand has them. */
function extent(reference: Form, axis: number): number {
  const bounds = fieldsOf(baseOf(reference))?.first('OBND');
  const corners = bounds?.list(6, () => (bounds.u16() << 16) >> 16) ?? [];
  return (corners[axis + 3] ?? 0) - (corners[axis] ?? 0);
}

const referenceAliases = (_world: World, self: Form) =>
  aliasesHolding(self).filter((alias) => alias.is('ReferenceAlias'));

export const OBJECT_REFERENCE: Feature = {
  natives: methods<Form>('ObjectReference', {
    GetBaseObject: (_, self) => baseOf(self),
    GetSelfAsActor: (_, self) => self,
    IsCreated: (_, self) => self.ref === undefined,
    GetDisplayName: (_, self) => nameOf(self),
    SetDisplayName(_, self, name: string) {
      setName(self, name);
      return true;
    },
    ...tabulate({ GetWidth: 0, GetLength: 1, GetHeight: 2 }, (axis) => (_, self) => extent(self, axis)),
    PlaceAtMe: placeAtMe,
    PlaceActorAtMe: (world, self, base: Form | null) => placeAtMe(world, self, base),
    PlaceAtNode: (world, self, _node: string, base: Form | null, count: number, persists: boolean, off: boolean) =>
      placeAtMe(world, self, base, count, persists, off),
    ...tabulate(
      { Enable: true, EnableNoWait: true, Disable: false, DisableNoWait: false },
      (isEnabled) => (_, self) => enableByScript(self, isEnabled),
    ),
    IsDisabled: (_, self) => isDisabled(self),
    IsEnabled: (_, self) => !isDisabled(self),
    GetEnableParent: (_, self) => enableParentOf(self),
    Delete: (_, self) => deleteReference(self),
    DeleteWhenAble: (_, self) =>
      isAttached(self) ? setFlag(self, 'deleted when detached', true) : deleteReference(self),
    Reset: (_, self, target: Form | null) => resetReference(self, target),
    Activate: (world, self, by: Form | null, onlyDefault: boolean) =>
      activate(self, required(world, by, 'activator'), onlyDefault),
    Lock: (_, self, isLocked: boolean) => setLocked(self, isLocked),
    Unlock: (_, self) => setLocked(self, false),
    ...getters(LOCK, { GetLockLevel: 'level', GetKey: 'key' }),
    ...setters(LOCK, { SetLockLevel: 'level' }),
    SetOpen: (_, self, isOpen: boolean) => setOpen(self, isOpen, null),
    GetOpenState(_, self) {
      if (hasFlag(self, 'open')) return OPEN_STATES.open;
      const base = baseOf(self);
      return !base.record || base.is('Door') || base.is('Container') ? OPEN_STATES.closed : OPEN_STATES.none;
    },
    IsFurnitureInUse: (_, self) => usersOf(self).length > 0,
    IsFurnitureMarkerInUse: (_, self, marker: number) => marker >= 0 && usersOf(self).length > marker,
    GetTriggerObjectCount: (_, self) => surviving(TRIGGERED_BY.of(self)).size,
    AddToMap(_, self, allowsTravel: boolean) {
      setFlag(self, 'on map', true);
      if (allowsTravel) setFlag(self, 'fast travel target', true);
    },
    ...flagGetters({
      IsDeleted: 'deleted',
      IsDestroyed: 'destroyed',
      IsLocked: 'locked',
      IsActivationBlocked: 'activation blocked',
      IsIgnoringFriendlyHits: 'ignores friendly hits',
      IsHarvested: 'harvested',
      IsRadioOn: 'radio on',
      IsPowered: 'powered',
      IsInDialogueWithPlayer: 'in dialogue',
      IsMapMarkerVisible: 'on map',
      CanFastTravelToMarker: 'fast travel target',
    }),
    ...flagSetters({
      BlockActivation: 'activation blocked',
      IgnoreFriendlyHits: 'ignores friendly hits',
      SetDestroyed: 'destroyed',
      SetRadioOn: 'radio on',
      SetHarvested: 'harvested',
    }),
    IsQuestItem: (_, self) => aliasesHolding(self).some(({ definition }) => (definition?.flags ?? 0) & QUEST_OBJECT),
    GetReferenceAliases: referenceAliases,
    GetNumReferenceAliases: (world, self) => referenceAliases(world, self).length,
    GetNthReferenceAlias: (world, self, index: number) => referenceAliases(world, self)[index],
  }),
};
