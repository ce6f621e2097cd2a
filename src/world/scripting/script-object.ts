import type { Callable } from '../../vm/callable';
import { castObject } from '../../vm/casts';
import { Pause, ScriptError } from '../../vm/natives';
import { publish, remoteTopic } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods, selfOf } from '../core/natives';
import type { GameObject } from '../core/objects';
import { caller, EXTENDER, endTopics, subscribe, unsubscribe, unsubscribeWhere } from '../core/subscriptions';
import type { World } from '../core/world';
import { itemsAt } from './arrays';

function customTopic(sender: GameObject, name: string): string {
  return `custom:${sender.key}:${name}`;
}

function required(source: GameObject | null): GameObject {
  if (!source) throw new ScriptError('Cannot register for events from a None object');
  return source;
}

function functionOf(world: World, name: string): Callable {
  const { script, dispatch } = selfOf(world);
  const code = script.findFunction(name.toLowerCase(), dispatch.stateKey);
  if (!code) throw new ScriptError(`Method ${name} not found on ${script.name}. Aborting call and returning None`);
  return code;
}

function accessorOf(world: World, name: string, kind: 'getter' | 'setter'): Callable {
  const { script } = selfOf(world);
  const code = script.findProperty(name.toLowerCase())?.[kind];
  if (!code) throw new ScriptError(`Property ${name} not found on ${script.name}. Aborting call and returning None`);
  return code;
}

function globalOf({ program }: World, script: string, name: string): Callable {
  const code = program.findClass(script)?.findFunction(name.toLowerCase());
  if (code?.body.isGlobal) return code;
  throw new ScriptError(`Static function ${name} not found on object ${script}. Aborting call and returning None`);
}

/** Remote and custom events, and calls by name, of the games after Skyrim. */
export const SCRIPT_OBJECT: Feature = {
  natives: [
    ...methods('ScriptObject', { IsBoundGameObjectAvailable: (_, self) => self.isBound }).map((native) => ({
      ...native,
      allowsUnbound: true,
    })),
    ...methods('ScriptObject', {
      RegisterForRemoteEvent(world, _, source: GameObject | null, event: string) {
        subscribe(caller(world), remoteTopic(required(source), event));
        return true;
      },
      UnregisterForRemoteEvent: (world, _, source: GameObject | null, event: string) =>
        source && unsubscribe(caller(world), remoteTopic(source, event)),
      RegisterForCustomEvent: (world, _, sender: GameObject | null, name: string) =>
        subscribe(caller(world), customTopic(required(sender), name)),
      UnregisterForCustomEvent: (world, _, sender: GameObject | null, name: string) =>
        sender && unsubscribe(caller(world), customTopic(sender, name)),
      SendCustomEvent: (world, self, name: string) =>
        publish(world, customTopic(self, name), `::remote_${name}`, selfOf(world), world.call.values[1]),
      UnregisterForAllRemoteEvents: endTopics('remote:'),
      UnregisterForAllCustomEvents: endTopics('custom:'),
      UnregisterForAllEvents: (world) => unsubscribeWhere(caller(world), (topic) => !topic.startsWith(EXTENDER)),
      CastAs: (world, _, name: string) => castObject(world.program, selfOf(world), world.program.types.named(name)),
      CallFunctionNoWait: (world, _, name: string) =>
        world.machine.call(functionOf(world, name), selfOf(world), itemsAt(world, 1)),
      SetPropertyValueNoWait: (world, _, name: string) =>
        world.machine.call(accessorOf(world, name, 'setter'), selfOf(world), world.call.values.slice(1)),
    }),
    ...methods(
      'ScriptObject',
      {
        CallFunction: (world, _, name: string) =>
          new Pause({ call: functionOf(world, name), self: selfOf(world), given: itemsAt(world, 1) }),
        GetPropertyValue: (world, _, name: string) =>
          new Pause({ call: accessorOf(world, name, 'getter'), self: selfOf(world), given: [] }),
        SetPropertyValue: (world, _, name: string) =>
          new Pause({
            call: accessorOf(world, name, 'setter'),
            self: selfOf(world),
            given: world.call.values.slice(1),
          }),
      },
      'stopped',
    ),
    ...globals(
      'Utility',
      {
        CallGlobalFunction: (world, script: string, name: string) =>
          new Pause({ call: globalOf(world, script, name), self: null, given: itemsAt(world, 2) }),
        CallGlobalFunctionNoWait: (world, script: string, name: string) =>
          world.machine.call(globalOf(world, script, name), null, itemsAt(world, 2)),
      },
      'stopped',
    ),
  ],
};
