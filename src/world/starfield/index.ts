// The functions that Starfield declares otherwise than Fallout 4, with more parameters or with a result. Each runs
// Fallout 4's native and adds the difference. A further argument that would change what happens is never just dropped.

import type { HostValue } from '../../vm/natives';
import { Halt } from '../../vm/natives';
import { FEATURES as actors } from '../actors';
import { enemiesOf } from '../actors/combat';
import type { Feature } from '../core/feature';
import type { WorldNative } from '../core/natives';
import { callOn, globals, methods, recorded, silent } from '../core/natives';
import type { AliasObject, Form } from '../core/objects';
import { heldBy } from '../core/objects';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { FEATURES as interaction } from '../interaction';
import { FEATURES as items } from '../items';
import { countItems, money } from '../items/inventory';
import { FEATURES as magic } from '../magic';
import { FEATURES as places } from '../places';
import { PLACEMENT } from '../places/placement';
import { addToAlias, forceAlias, onEach } from '../quests/aliases';
import { FEATURES as references } from '../references';
import { linkedRef } from '../references/links';
import { RESEARCH } from './research';

const EARLIER: ReadonlyMap<string, WorldNative> = new Map(
  [...places, ...references, ...actors, ...items, ...magic, ...interaction]
    .filter(({ games }) => games?.includes('fallout4') ?? true)
    .flatMap(({ natives = [] }) => natives)
    .map((native) => [native.name.toLowerCase(), native]),
);

/** Runs Fallout 4's native of the present call's name, or of another. */
function asBefore({ call }: World, values = call.values, name = call.code.fullName): HostValue {
  return (EARLIER.get(name.toLowerCase()) as WorldNative).run({ ...call, values }) as HostValue;
}

function moveTo(
  world: World,
  _self: Form,
  target: Form | null,
  x: number,
  y: number,
  _z: number,
  _turns: boolean,
  isRelative: boolean,
) {
  const heading = isRelative && target ? (PLACEMENT.of(target).angle[2] * Math.PI) / 180 : 0;
  const [sine, cosine] = [Math.sin(heading), Math.cos(heading)];
  asBefore(world, world.call.values.with(1, x * cosine + y * sine).with(2, y * cosine - x * sine));
}

/** `offsets` has a position and then a rotation. That they go along the world's axes is a guess. */
function placed(world: World, reference: Form | undefined, offsets: readonly number[], alias: AliasObject | null) {
  if (!reference) return undefined;
  if (offsets.some((offset) => offset !== 0)) {
    const { position, angle } = PLACEMENT.of(reference);
    world.note('guessed', reference, "is offset along the world's axes, whichever way its origin faces");
    callOn(reference, 'SetPosition', ...position.map((at, axis) => at + (offsets[axis] ?? 0)));
    callOn(reference, 'SetAngle', ...angle.map((at, axis) => at + (offsets[3 + axis] ?? 0)));
  }
  if (alias) (alias.is('RefCollectionAlias') ? addToAlias : forceAlias)(alias, reference);
  return reference;
}

/** Runs the native, and gives how much less there is afterwards. */
function taken(world: World, count: () => number): number {
  const before = count();
  asBefore(world);
  return before - count();
}

/** The game's scripts do not say what the result means. */
function enable(world: World): boolean {
  asBefore(world);
  return true;
}

/** Starfield moved these up from Actor, so that ships have them. */
function onActor(world: World, self: Form): HostValue {
  const { code, values } = world.call;
  if (!self.is('Actor')) throw new Halt(`${code.fullName} is simulated only for an actor`);
  return asBefore(world, values, `Actor.${code.name}`);
}

const CHANGED: Feature = {
  games: ['starfield'],
  natives: [
    ...methods<Form>('ObjectReference', {
      MoveTo: moveTo,
      AddSpell: onActor,
      DispelSpell: onActor,
      Enable: enable,
      EnableNoWait: enable,
      SetLinkedRef: (world) => asBefore(world),
      PlaceAtMe: (
        world,
        _,
        _base,
        _count,
        _persists,
        _isOff,
        _isTemporary,
        offsets: number[],
        alias: AliasObject | null,
      ) => placed(world, asBefore(world) as Form | undefined, offsets, alias),
      PlaceActorAtMe(world, _, _base, _level, _place, _persists, isDisabled: boolean, _isTemporary, offsets: number[]) {
        const actor = asBefore(world) as Form | undefined;
        if (actor && isDisabled) callOn(actor, 'Disable');
        return placed(world, actor, offsets, null);
      },
      RemoveItem: (world, self) => taken(world, () => countItems(self, null)),
      RemoveItemByComponent: (world, self, component: Form | null) =>
        taken(world, () => callOn(self, 'GetComponentCount', component) as number),
      RemoveAllItems(world, _, _to, _keepsOwner, respectsCapacity: boolean) {
        if (respectsCapacity)
          throw new Halt('ObjectReference.RemoveAllItems is not simulated with abRespectTargetCapacity');
        asBefore(world);
      },
      Lock(world, self, _isLocked, _isOwner, traverses: boolean) {
        if (traverses && linkedRef(self, null))
          world.note('skipped', self, 'leaves the locks that are linked to it alone');
        asBefore(world);
      },
    }),
    ...methods<Form>('Actor', {
      StartCombat(world, self, target: Form | null) {
        asBefore(world);
        return enemiesOf(self).includes(target as Form);
      },
      IsBleedingOut: (_, self) =>
        hasFlag(self, 'bleeding out') ? 1 + Number(hasFlag(self, 'no bleedout recovery')) : 0,
    }),
    // These work on any reference, where Fallout 4's need an actor.
    ...methods('ReferenceAlias', {
      TryToGetValue: (_, alias, value) => heldBy(alias).map((one) => callOn(one, 'GetValue', value) as number)[0],
      TryToSetValue: onEach('ObjectReference', 'SetValue'),
      TryToSetActorValue: onEach('ObjectReference', 'SetValue'),
    }),
    // The game's script forgets to return the value.
    ...recorded('ReferenceAlias', { TryToGetActorValue: 0 }),
    ...methods('RefCollectionAlias', {
      StartCombatAll: (world, alias, target) =>
        target?.is('Actor') && onEach('Actor', 'StartCombat')(world, alias, target),
    }),
    ...globals('Game', { GetCredits: money }),
    // The game's scripts say that it is for form ids, so its eight digits are a guess.
    ...globals('Utility', { IntToHex: (_, value) => (value >>> 0).toString(16).toUpperCase().padStart(8, '0') }),
    ...recorded('WwiseEvent', { Play: 1, PlayAndWait: true, StopInstance: null }),
    ...recorded('Actor', silent('OpenInventory')),
    ...recorded('ObjectReference', silent('SetMotionType')),
    ...recorded('Message', silent('ShowAsHelpMessage')),
  ],
};

export const FEATURES: readonly Feature[] = [CHANGED, RESEARCH];
