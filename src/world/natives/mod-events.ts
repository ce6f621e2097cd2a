import type { HostValue } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { VarFloat } from '../../vm/values';
import { publish } from '../events';
import { type Feature, globals, methods } from '../feature';
import { AliasObject, Form, type GameObject } from '../objects';
import { Part, type WorldPart } from '../part';
import { endTopics } from '../registrations';
import { caller, EXTENDER, subscribe, unsubscribe } from '../subscriptions';
import type { World } from '../world';
import { REGISTRANTS } from './updates';

const TOPIC = `${EXTENDER}mod:`;

interface Unsent {
  readonly name: string;
  readonly given: HostValue[];
}

const UNSENT: WorldPart<{ last: number; events: Map<number, Unsent> }> = new Part('unsent mod events', () => ({
  last: 0,
  events: new Map(),
}));

function sendModEvent(world: World, name: string, ...given: readonly HostValue[]): Stack[] {
  return publish(world, TOPIC + name, '', ...given);
}

function push(world: World, handle: number, value: HostValue): void {
  UNSENT.of(world).events.get(handle)?.given.push(value);
}

function senderOf(self: GameObject): Form | null {
  return self instanceof Form ? self : self instanceof AliasObject ? self.quest : null;
}

export const MOD_EVENTS: Feature = {
  natives: [
    ...methods(
      REGISTRANTS,
      {
        RegisterForModEvent: (world, _, name: string, callback: string) =>
          subscribe(caller(world), TOPIC + name, callback),
        UnregisterForModEvent: (world, _, name: string) => unsubscribe(caller(world), TOPIC + name),
        UnregisterForAllModEvents: endTopics(TOPIC),
        SendModEvent: (world, self, name: string, text: string, number: number) =>
          sendModEvent(world, name, name, text, new VarFloat(number), senderOf(self)),
      },
      'immediate',
    ),
    ...globals(
      'ModEvent',
      {
        Create(world, name: string) {
          const unsent = UNSENT.of(world);
          unsent.events.set(++unsent.last, { name, given: [] });
          return unsent.last;
        },
        Send(world, handle: number) {
          const { events } = UNSENT.of(world);
          const event = events.get(handle);
          if (event) sendModEvent(world, event.name, ...event.given);
          return events.delete(handle);
        },
        Release: (world, handle: number) => UNSENT.of(world).events.delete(handle),
        PushBool: push,
        PushInt: push,
        PushFloat: (world, handle: number, value: number) => push(world, handle, new VarFloat(value)),
        PushString: push,
        PushForm: push,
      },
      'immediate',
    ),
  ],
};
