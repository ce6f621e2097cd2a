import { folded } from '../../../vm/values';
import { type Feature, methods, recorded } from '../../feature';
import { silent } from '../../native-tables';
import type { Form } from '../../objects';
import { Part } from '../../part';

/** By kind and name in lower case. No animation runs, so they hold only what scripts put in them. */
const ANIMATION_VARIABLES = new Part<Form, Map<string, boolean | number>>('animation variables', () => new Map());

const variableNatives = ['Bool', 'Int', 'Float'].flatMap((kind) =>
  methods<Form>('ObjectReference', {
    [`GetAnimationVariable${kind}`]: (_, self, name: string) =>
      ANIMATION_VARIABLES.of(self).get(`${kind} ${folded(name)}`),
    [`SetAnimationVariable${kind}`]: (_, self, name: string, value: boolean | number) =>
      ANIMATION_VARIABLES.of(self).set(`${kind} ${folded(name)}`, value),
  }),
);

/** Animation, looks, physics, speech and hints to the AI, none of which a script can read back. */
export const PRESENTATION: Feature = {
  natives: [
    ...variableNatives,
    ...recorded('ObjectReference', {
      ...silent(`ApplyHavokImpulse ForceAddRagdollToWorld ForceRemoveRagdollFromWorld KnockAreaEffect PushActorAway
        PlayTerrainEffect SetMotionType Say SayCustom CreateDetectionEvent SetActorCause SetNoFavorAllowed InterruptCast
        TetherToHorse AttachTo PauseAudio ResumeAudio PreloadExteriorCell PreloadTargetArea SetActivateTextOverride
        AddTextReplacementData SetDirectAtTarget MoveToNearestNavmeshLocation SetAttractionActive ApplyFanMotor
        ApplyConveyorBelt SetConveyorBeltVelocity ReverseConveyorBelt SetRadioVolume SetPersistLoc
        ClearFromOldLocations`),
      PlayAnimation: true,
      PlayAnimationAndWait: true,
      PlayGamebryoAnimation: true,
      PlayImpactEffect: true,
      PlaySyncedAnimationSS: true,
      PlaySyncedAnimationAndWaitSS: true,
      WaitForAnimationEvent: true,
      AddDependentAnimatedObjectReference: true,
      RemoveDependentAnimatedObjectReference: true,
      RampRumble: true,
    }),
    ...recorded('Actor', {
      ...silent(`EvaluatePackage ResetAI SetAlpha SetLookAt ClearLookAt SetHeadTracking SetExpressionOverride
        ClearExpressionOverride SetExpressionPhoneme SetExpressionModifier ResetExpressionOverrides SetEyeTexture
        ClearExtraArrows AttachAshPile PlaySubGraphAnimation SetSubGraphFloatVariable SetNotShowOnStealthMeter
        QueueNiNodeUpdate QueueUpdate RegenerateHead UpdateWeight SetDontMove KeepOffsetFromActor
        ClearKeepOffsetFromActor AllowPCDialogue AllowBleedoutDialogue SetVehicle SetCriticalStage OpenInventory
        ShowBarterMenu AttemptAnimationSetSwitch ChangeAnimFaceArchetype SetAvoidPlayer SetCanDoCommand
        SetHasCharGenSkeleton MarkItemAsFavorite SetAnimArchetypeConfident SetAnimArchetypeDepressed
        SetAnimArchetypeElderly SetAnimArchetypeFriendly SetAnimArchetypeIrritated SetAnimArchetypeNeutral
        SetAnimArchetypeNervous ChangeHeadPart ReplaceHeadPart Dismember SetAttackActorOnSight
        MoveToPackageLocation`),
      SetRestrained: true,
      PlayIdle: true,
      PlayIdleWithTarget: true,
      PlayIdleAction: true,
      ChangeAnimArchetype: true,
      ChangeAnimFlavor: true,
    }),
    ...recorded('Cell', silent('SetFogColor SetFogPlanes SetFogPower SetPublic')),
    ...recorded('Spell', silent('Preload Unload')),
    ...recorded('Weapon', silent('Fire')),
  ],
};
