import type { GameObject } from './objects';
import { caller, subscribe, unsubscribe, unsubscribeWhere } from './subscriptions';
import type { World } from './world';

type Registration = (world: World, self: GameObject, subject?: string | number) => void;

/**
 * `RegisterFor<name>`, `UnregisterFor<name>` and, with a plural, `UnregisterForAll<plural>`.
 * The topic is the prefix followed by their first argument, if they have one.
 */
export function registrations(name: string, prefix: string, plural?: string): Record<string, Registration> {
  return {
    [`RegisterFor${name}`]: (world, _, subject = '') => subscribe(caller(world), prefix + subject),
    [`UnregisterFor${name}`]: (world, _, subject = '') => unsubscribe(caller(world), prefix + subject),
    ...(plural && { [`UnregisterForAll${plural}`]: endTopics(prefix) }),
  };
}

/** A native that ends its caller's registrations for every topic with this prefix. */
export function endTopics(prefix: string): (world: World) => void {
  return (world) => unsubscribeWhere(caller(world), (topic) => topic.startsWith(prefix));
}
