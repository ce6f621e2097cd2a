import type { FormRef } from '../../plugin/model';
import { TOPIC } from '../../plugin/types/dialogue';
import { PACKAGE } from '../../plugin/types/packages';
import { SCENE } from '../../plugin/types/scenes';
import { Halt, ScriptError } from '../../vm/natives';
import { SETTINGS } from '../actors/actor';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { flagGetters, hasFlag } from '../forms/flags';
import { liveReferences } from '../places/placement';
import { QUEST } from '../quests/quests';

const IS_PLAYING = new Part<Form, boolean>('playing', () => false);

function owningQuest(world: World, values: { readonly quest: FormRef | undefined } | undefined): Form | undefined {
  if (values) return findAs(world, values.quest, 'Quest');
  throw new Halt(`${world.call.code.fullName} needs a record that no plugin at hand has; stub it with StubForm`);
}

function play(scene: Form, isPlaying: boolean): void {
  if ((IS_PLAYING.peek(scene) ?? false) === isPlaying) return;
  IS_PLAYING.set(scene, isPlaying);
  announce(scene, isPlaying ? 'OnBegin' : 'OnEnd');
}

/** Nothing is known of a stand-in's quest, so it is taken to run. */
function hasQuestStopped(scene: Form): boolean {
  const quest = findAs(scene.world, scene.as(SCENE)?.quest, 'Quest');
  return quest?.record !== undefined && !QUEST.of(quest).isRunning;
}

function start(_world: World, scene: Form): void {
  if (hasQuestStopped(scene)) throw new ScriptError('Cannot start scene because its parent quest was not running');
  play(scene, true);
}

/** Scenes, which play until they are stopped, and the quests that own scenes, dialogue and packages. */
export const SCENES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('Scene', {
      Start: start,
      ForceStart: start,
      Stop: (_, scene) => play(scene, false),
      IsPlaying: (_, scene) => (IS_PLAYING.peek(scene) ?? false) && !hasQuestStopped(scene),
      GetOwningQuest: (world, scene) => owningQuest(world, scene.as(SCENE)),
    }),
    ...methods('TopicInfo', {
      GetOwningQuest: (world, line) => owningQuest(world, world.forms.find(line.record?.parent?.form)?.as(TOPIC)),
    }),
    ...methods('Package', { GetOwningQuest: (world, pack) => owningQuest(world, pack.as(PACKAGE)) }),
    ...methods('ObjectReference', {
      GetCurrentScene: (_, self) => SETTINGS.peek(self)?.scene,
      ...flagGetters({
        IsInDialogueWithPlayer: 'in dialogue',
      }),
    }),
    ...methods('Actor', {
      GetDialogueTarget(world, self) {
        if (self !== world.player) return hasFlag(self, 'in dialogue') ? world.player : null;
        return liveReferences(world).find((other) => hasFlag(other, 'in dialogue'));
      },
      IsInScene: (_, self) => SETTINGS.of(self).scene !== null,
    }),
  ],
};
