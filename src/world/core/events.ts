// The engine's events. Each starts a stack on every script that handles it, and the sender never waits.

import { Instance } from '../../vm/instance';
import type { HostValue } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import type { Form, GameObject } from './objects';
import { AliasObject } from './objects';
import type { ObjectPart } from './part';
import { Part } from './part';
import type { Subscriber } from './subscriptions';
import { subscribersOf } from './subscriptions';
import type { World } from './world';

/** The aliases that hold a reference and the magic effects on it, which get its events too. */
export const RELAYS: ObjectPart<Set<GameObject>> = new Part('relays', () => new Set());

export function aliasesHolding(form: Form): AliasObject[] {
  return [...(RELAYS.peek(form) ?? [])].filter((relay) => relay instanceof AliasObject);
}

export function remoteTopic(source: GameObject, event: string): string {
  return `remote:${source.key}:${event}`;
}

/** Starts the event on one script, or on every script of an object. Nothing is relayed. */
export function send(to: Subscriber, event: string, ...given: readonly HostValue[]): Stack[] {
  const instances = to instanceof Instance ? [to] : to.instances;
  return instances.flatMap((instance) => {
    return (instance.handle as GameObject).world.machine.send(instance, event, given) ?? [];
  });
}

/** Raises an event as the engine does: on the object, on its relays, and on whoever registered for it from afar. */
export function raise(object: GameObject, event: string, ...given: readonly HostValue[]): Stack[] {
  return raiseWhere(() => true, object, event, ...given);
}

/** As `raise`, for an event that each script can filter. */
export function raiseWhere(
  accepts: (receiver: Instance) => boolean,
  object: GameObject,
  event: string,
  ...given: readonly HostValue[]
): Stack[] {
  return [object, ...(RELAYS.peek(object) ?? [])].flatMap((source) => {
    // A collection must be told which of its references the event is about.
    const values = source !== object && source.className === 'RefCollectionAlias' ? [object, ...given] : given;
    return [
      ...source.instances.filter(accepts).flatMap((instance) => send(instance, event, ...values)),
      ...subscribersOf(source.world, remoteTopic(source, event)).flatMap(([listener]) =>
        listener instanceof Instance && accepts(listener) ? sendRemote(listener, source, event, values) : [],
      ),
    ];
  });
}

/** A remote handler is named after the class that declares the event, which is one of the source's ancestors. */
function sendRemote(listener: Instance, source: GameObject, event: string, given: readonly HostValue[]): Stack[] {
  for (let owner = source.world.program.findClass(source.className); owner; owner = owner.parent) {
    const handler = `::remote_${owner.name}_${event}`;
    if (listener.script.handles(handler.toLowerCase())) return send(listener, handler, source, ...given);
  }
  return [];
}

/** Sends an event to all who registered for the topic: the one that they named, or else `event`. */
export function publish(world: World, topic: string, event: string, ...given: readonly HostValue[]): Stack[] {
  return subscribersOf(world, topic).flatMap(([subscriber, callback]) => send(subscriber, callback || event, ...given));
}

function declares({ program }: World, className: string, name: string): boolean {
  return program.findClass(className)?.findFunction(name.toLowerCase()) !== undefined;
}

/** Raises an event if this game has it: in another, a mod may use the name for a function of its own. */
export function announce(object: GameObject, event: string, ...given: readonly HostValue[]): void {
  if (declares(object.world, object.className, event)) raise(object, event, ...given);
}
