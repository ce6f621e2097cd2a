import { type Feature, methods } from '../../feature';
import type { Form, GameObject } from '../../objects';
import { caller, subscribe, unsubscribe } from '../../subscriptions';
import type { World } from '../../world';
import { HIT_WATCHES, MAGIC_WATCHES, RADIATION_WATCHES, type StrikeWatch } from '../hits';
import { TELEPORT } from '../movement';
import { canSee, checkProximity, DISTANCE_WATCHES, type DistanceWatch, SIGHT_WATCHES } from '../proximity';
import { required } from '../support';
import type { Watches } from '../watches';

type Named = GameObject | null;
type Registration = (world: World, self: GameObject, ...given: never[]) => unknown;

/** `awaited` is whether it waits to see or to lose sight; a state that already holds is reported at once. */
function watchSight(awaited?: boolean): Registration {
  return (world, _, seeing: Form | null, seen: Form | null) => {
    const [viewer, target] = [required(world, seeing, 'viewer'), required(world, seen, 'target')];
    const wasSeen = !(awaited ?? canSee(viewer, target));
    const same = (other: { viewer: Named; target: Named }): boolean =>
      other.viewer === viewer && other.target === target;
    SIGHT_WATCHES.add(world, { viewer, target, wasSeen, repeats: awaited === undefined }, same);
    checkProximity(world);
  };
}

const isBetween = (watch: DistanceWatch, one: Named, other: Named): boolean =>
  (watch.one === one && watch.other === other) || (watch.one === other && watch.other === one);

function watchDistance(event: DistanceWatch['event']): Registration {
  return (world, _, one: Named, other: Named, distance: number) => {
    const watch = { one: required(world, one, 'object'), other: required(world, other, 'object'), distance, event };
    DISTANCE_WATCHES.add(world, watch, (known) => known.event === event && isBetween(known, one, other));
    checkProximity(world);
  };
}

/** After the target and the striker come the forms, the manners and last whether to match. */
function strikeNatives(name: string, watches: Watches<StrikeWatch>, formCount: number): Record<string, Registration> {
  const termsOf = (target: Named, striker: Named, rest: unknown[]): StrikeWatch => ({
    target,
    striker,
    forms: rest.slice(0, formCount) as (Form | null)[],
    manner: rest.slice(formCount, -1) as number[],
    match: rest.at(-1) as boolean,
  });
  const sameAs = (terms: StrikeWatch) => (other: StrikeWatch) => {
    const others = Object.values(other).flat();
    return Object.values(terms)
      .flat()
      .every((term, at) => term === others[at]);
  };
  return {
    [`RegisterFor${name}Event`](world, _, target: Named, striker: Named, ...rest: unknown[]) {
      const terms = termsOf(required(world, target, 'target'), striker, rest);
      watches.add(world, terms, sameAs(terms));
    },
    [`UnregisterFor${name}Event`]: (world, _, target: Named, striker: Named, ...rest: unknown[]) =>
      watches.remove(world, caller(world), sameAs(termsOf(target, striker, rest))),
    [`UnregisterForAll${name}Events`]: (world, _, target: Named) =>
      watches.remove(world, caller(world), (watch) => !target || watch.target === target),
  };
}

/** Registering for sight, distance, hits, magic effects, radiation and teleports. */
export const REGISTRATIONS: Feature = {
  natives: methods(['Form', 'Alias', 'ActiveMagicEffect', 'ScriptObject'], {
    RegisterForLOS: watchSight(),
    RegisterForSingleLOSGain: watchSight(true),
    RegisterForSingleLOSLost: watchSight(false),
    RegisterForDetectionLOSGain: watchSight(true),
    RegisterForDetectionLOSLost: watchSight(false),
    RegisterForDirectLOSGain: watchSight(true),
    RegisterForDirectLOSLost: watchSight(false),
    UnregisterForLOS: (world, _, viewer: Named, target: Named) =>
      SIGHT_WATCHES.remove(world, caller(world), (watch) => watch.viewer === viewer && watch.target === target),
    RegisterForDistanceLessThanEvent: watchDistance('OnDistanceLessThan'),
    RegisterForDistanceGreaterThanEvent: watchDistance('OnDistanceGreaterThan'),
    UnregisterForDistanceEvents: (world, _, one: Named, other: Named) =>
      DISTANCE_WATCHES.remove(world, caller(world), (watch) => isBetween(watch, one, other)),
    RegisterForPlayerTeleport: (world) => subscribe(caller(world), TELEPORT),
    UnregisterForPlayerTeleport: (world) => unsubscribe(caller(world), TELEPORT),
    RegisterForRadiationDamageEvent: (world, _, target: Named) =>
      RADIATION_WATCHES.add(world, { target: required(world, target, 'target') }, (other) => other.target === target),
    UnregisterForRadiationDamageEvent: (world, _, target: Named) =>
      RADIATION_WATCHES.remove(world, caller(world), (watch) => watch.target === target),
    UnregisterForAllRadiationDamageEvents: (world) => RADIATION_WATCHES.remove(world, caller(world), () => true),
    ...strikeNatives('Hit', HIT_WATCHES, 2),
    ...strikeNatives('MagicEffectApply', MAGIC_WATCHES, 1),
  }),
};
