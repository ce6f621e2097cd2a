import { ScriptError } from '../../vm/natives';
import { folded } from '../../vm/values';
import { publish } from '../core/events';
import type { Feature } from '../core/feature';
import { asRecorded, methods, recorded, silent } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { caller, EXTENDER, REGISTRANTS, registrations, subscribe, unsubscribe } from '../core/subscriptions';
import type { World } from '../core/world';
import { distanceBetween } from '../places/placement';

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

/** By kind and name in lower case. No animation runs, so they hold only what scripts put in them. */
const ANIMATION_VARIABLES = new Part<Form, Map<string, boolean | number>>('animation variables', () => new Map());

const variableNatives = ['Bool', 'Int', 'Float'].flatMap((kind) =>
  methods('ObjectReference', {
    [`GetAnimationVariable${kind}`]: (_, self, name: string) =>
      ANIMATION_VARIABLES.of(self).get(`${kind} ${folded(name)}`),
    [`SetAnimationVariable${kind}`]: (_, self, name: string, value: boolean | number) =>
      ANIMATION_VARIABLES.of(self).set(`${kind} ${folded(name)}`, value),
  }),
);

function play(world: World, reference: Form): boolean {
  if (!reference.is('Actor')) return true;
  throw new ScriptError(`Cannot call ${world.call.code.name}() on an actor: use PlayIdle or Debug.SendAnimationEvent`);
}

/** No animation plays, so only a test raises its events, and physics and speech are only recorded. */
export const ANIMATION: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods(REGISTRANTS, {
      RegisterForAnimationEvent(world, _, source: Form | null, name: string) {
        if (!source) throw new ScriptError('Cannot register for animation events from a None object');
        subscribe(caller(world), topicOf(source, name));
        return true;
      },
      UnregisterForAnimationEvent: (world, _, source: Form | null, name: string) =>
        source && unsubscribe(caller(world), topicOf(source, name)),
      ...registrations('ActorAction', ACTION_TOPIC),
    }),
    ...variableNatives,
    ...asRecorded(
      methods('ObjectReference', {
        PlayAnimation: play,
        PlayAnimationAndWait: play,
        RampRumble: ({ player }, self, power, _seconds, reach) => power > 0 && distanceBetween(player, self) < reach,
      }),
    ),
    ...recorded('ObjectReference', {
      ...silent(`ApplyHavokImpulse ForceAddRagdollToWorld ForceRemoveRagdollFromWorld KnockAreaEffect PushActorAway
        PlayTerrainEffect SetMotionType CreateDetectionEvent SetActorCause SetNoFavorAllowed InterruptCast
        TetherToHorse AttachTo PauseAudio ResumeAudio PreloadExteriorCell PreloadTargetArea SetActivateTextOverride
        AddTextReplacementData SetDirectAtTarget MoveToNearestNavmeshLocation SetAttractionActive ApplyFanMotor
        ApplyConveyorBelt SetConveyorBeltVelocity ReverseConveyorBelt SetRadioVolume SetPersistLoc
        ClearFromOldLocations`),
      PlayGamebryoAnimation: true,
      PlayImpactEffect: true,
      PlaySyncedAnimationSS: true,
      PlaySyncedAnimationAndWaitSS: true,
      WaitForAnimationEvent: true,
      AddDependentAnimatedObjectReference: true,
      RemoveDependentAnimatedObjectReference: true,
    }),
  ],
};
