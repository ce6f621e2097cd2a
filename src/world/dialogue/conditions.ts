import { SETTINGS } from '../actors/actor';
import { type Argument, about, general, like, likeOfParameter, returnsParameter } from '../core/condition-functions';
import type { Feature } from '../core/feature';
import { Form } from '../core/objects';
import { conversationOf, HAS_TALKED } from './conversation';
import { isOnTheWay, progressWith, SCENE_PACKAGES } from './packages';
import { seemsToTalk } from './speech';

const hasTalked = (actor: Argument): boolean => actor instanceof Form && !!HAS_TALKED.peek(actor);

export const DIALOGUE_CONDITIONS: Feature = {
  conditions: {
    IsInDialogueWithPlayer: like('ObjectReference.IsInDialogueWithPlayer'),
    IsMyDialogueTargetPlayer: like('ObjectReference.IsInDialogueWithPlayer'),
    IsInDialogueCamera: general(({ world }) => conversationOf(world) !== undefined),
    IsTalking: about('ObjectReference', ({ subject }) => seemsToTalk(subject)),
    GetTalkedToPC: about('ObjectReference', ({ subject }) => hasTalked(subject)),
    GetTalkedToPCParam: general((_, actor: Argument) => hasTalked(actor)),
    IsInFavorState: like('Actor.IsDoingFavor'),
    IsInScene: about('ObjectReference', ({ subject }) => !!SETTINGS.peek(subject)?.scene),
    IsScenePlaying: likeOfParameter('Scene.IsPlaying'),
    IsSceneActionComplete: likeOfParameter('Scene.IsActionComplete'),
    IsScenePackageRunning: about('Actor', ({ subject }) => {
      return progressWith(subject, SCENE_PACKAGES.peek(subject)?.packages ?? []) !== undefined;
    }),
    IsMoving: about('ObjectReference', ({ subject }) => isOnTheWay(subject)),
    GetIsCurrentPackage: returnsParameter('Actor.GetCurrentPackage'),
    GetNumericPackageData: general(({ context }, index: number) => Number(context.packageData?.(index)) || 0),
    IsNullPackageData: general(({ context }, index: number) => !context.packageData?.(index)),
  },
};
