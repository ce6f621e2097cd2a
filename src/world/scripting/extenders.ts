// The script extenders' versions, and their mod events.

import type { GameId } from '../../games/profile';
import type { HostValue } from '../../vm/natives';
import { ScriptError } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { VarFloat } from '../../vm/values';
import { publish } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { GameObject } from '../core/objects';
import { AliasObject, Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import { caller, EXTENDER, endTopics, REGISTRANTS, subscribe, unsubscribe } from '../core/subscriptions';
import type { World } from '../core/world';

const NOT_INSTALLED = -1;

/** `plugins` has the versions of the extender's plugins that are simulated, by lower-case name. */
function extender(
  game: GameId,
  script: 'SKSE' | 'F4SE',
  version: readonly number[],
  plugins: Readonly<Record<string, number>>,
): Feature {
  const [major, minor, beta, release] = version;
  const installed = new Map(Object.entries(plugins));
  return {
    games: [game],
    natives: globals(script, {
      GetVersion: () => major,
      GetVersionMinor: () => minor,
      GetVersionBeta: () => beta,
      GetVersionRelease: () => release,
      GetScriptVersionRelease: () => release,
      GetPluginVersion: (_, name: string) => installed.get(name.toLowerCase()) ?? NOT_INSTALLED,
    }),
  };
}

export const SKSE: Feature = extender('skyrim', 'SKSE', [2, 2, 6, 72], { papyrusutil: 2 });
export const F4SE: Feature = extender('fallout4', 'F4SE', [0, 7, 3, 27], {});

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

function unsent(world: World, handle: number): Unsent {
  const event = UNSENT.of(world).events.get(handle);
  if (!event) throw new ScriptError(handle > 0 ? 'Failed to lookup object for given handle.' : 'Invalid handle.');
  return event;
}

function take(world: World, handle: number): Unsent {
  const event = unsent(world, handle);
  UNSENT.of(world).events.delete(handle);
  return event;
}

function push(world: World, handle: number, value: HostValue): void {
  unsent(world, handle).given.push(value);
}

function senderOf(self: GameObject): Form | null {
  return self instanceof Form ? self : self instanceof AliasObject ? self.quest : null;
}

export const MOD_EVENTS: Feature = {
  natives: [
    ...methods(REGISTRANTS, {
      RegisterForModEvent: (world, _, name: string, callback: string) =>
        subscribe(caller(world), TOPIC + name, callback),
      UnregisterForModEvent: (world, _, name: string) => unsubscribe(caller(world), TOPIC + name),
      UnregisterForAllModEvents: endTopics(TOPIC),
      SendModEvent: (world, self, name: string, text: string, number: number) =>
        sendModEvent(world, name, name, text, new VarFloat(number), senderOf(self)),
    }),
    ...globals('ModEvent', {
      Create(world, name: string) {
        const all = UNSENT.of(world);
        all.events.set(++all.last, { name, given: [] });
        return all.last;
      },
      Send(world, handle: number) {
        const { name, given } = take(world, handle);
        sendModEvent(world, name, ...given);
        return true;
      },
      Release: take,
      PushBool: push,
      PushInt: push,
      PushFloat: (world, handle: number, value: number) => push(world, handle, new VarFloat(value)),
      PushString: push,
      PushForm: push,
    }),
  ],
};
