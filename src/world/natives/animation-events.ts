import { ScriptError } from '../../vm/natives';
import { publish } from '../events';
import { type Feature, methods } from '../feature';
import type { Form } from '../objects';
import { registrations } from '../registrations';
import { caller, EXTENDER, subscribe, unsubscribe } from '../subscriptions';
import type { World } from '../world';
import { REGISTRANTS } from './updates';

const ACTION_TOPIC = `${EXTENDER}action:`;

function topicOf(source: Form, name: string): string {
  return `animation:${source.key}:${name}`;
}

export function raiseAnimationEvent(world: World, source: Form, name: string): void {
  publish(world, topicOf(source, name), 'OnAnimationEvent', source, name);
}

export function raiseActorAction(world: World, action: number, actor: Form, source: Form | null, slot: number): void {
  publish(world, ACTION_TOPIC + action, 'OnActorAction', action, actor, source, slot);
}

/** No animation plays, so only a test raises these. */
export const ANIMATION_EVENTS: Feature = {
  natives: methods(REGISTRANTS, {
    RegisterForAnimationEvent(world, _, source: Form | null, name: string) {
      if (!source) throw new ScriptError('Cannot register for animation events from a None object');
      subscribe(caller(world), topicOf(source, name));
      return true;
    },
    UnregisterForAnimationEvent: (world, _, source: Form | null, name: string) =>
      source && unsubscribe(caller(world), topicOf(source, name)),
    ...registrations('ActorAction', ACTION_TOPIC),
  }),
};
