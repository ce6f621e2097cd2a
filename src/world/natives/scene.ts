import type { FormRef } from '../../plugin/model';
import type { RawEntry, RawGroup, RawRecord } from '../../plugin/records';
import { Halt, ScriptError } from '../../vm/natives';
import { type Feature, methods } from '../feature';
import type { Form } from '../objects';
import { Part } from '../part';
import { announce } from '../physical/support';
import { QUEST } from '../quests';
import { fieldsOf, formInField } from '../record-fields';
import { findAs } from '../stand-ins';
import type { World } from '../world';

const TOPIC_CHILDREN = 7;

const IS_PLAYING = new Part<Form, boolean>('playing', () => false);

function groupOf(record: RawRecord, entries: readonly RawEntry[]): RawGroup | undefined {
  for (const entry of entries) {
    if (!('entries' in entry)) continue;
    const group = entry.entries.includes(record) ? entry : groupOf(record, entry.entries);
    if (group) return group;
  }
  return undefined;
}

/** A plugin tells a line's topic only by the group that the line is in. */
function topicOf(line: Form): FormRef | undefined {
  const group = line.record && groupOf(line.record.raw, line.record.plugin.entries);
  return group?.type === TOPIC_CHILDREN ? fieldsOf(line)?.context.formOf(group.label) : undefined;
}

/** The same field names the packages of its actions, which come first. */
function questOfScene(scene: Form): Form | undefined {
  const fields = fieldsOf(scene);
  const last = fields?.all('PNAM').at(-1);
  return findAs(scene.world, last && fields?.context.formOf(last.u32()), 'Quest');
}

function known(form: Form | undefined, world: World): Form {
  if (form?.record) return form;
  throw new Halt(`${world.call.code.fullName} needs a record that no plugin at hand has; stub it with StubForm`);
}

function play(scene: Form, isPlaying: boolean): void {
  if ((IS_PLAYING.peek(scene) ?? false) === isPlaying) return;
  IS_PLAYING.set(scene, isPlaying);
  announce(scene, isPlaying ? 'OnBegin' : 'OnEnd');
}

/** Nothing is known of a stand-in's quest, so it is taken to run. */
function hasQuestStopped(scene: Form): boolean {
  const quest = questOfScene(scene);
  return quest?.record !== undefined && !QUEST.of(quest).isRunning;
}

function start(_world: World, scene: Form): void {
  if (hasQuestStopped(scene)) throw new ScriptError('Cannot start scene because its parent quest was not running');
  play(scene, true);
}

/** Scenes, which play until they are stopped, and the quests that own scenes, dialogue and packages. */
export const SCENES: Feature = {
  natives: [
    ...methods<Form>('Scene', {
      Start: start,
      ForceStart: start,
      Stop: (_, scene) => play(scene, false),
      IsPlaying: (_, scene) => (IS_PLAYING.peek(scene) ?? false) && !hasQuestStopped(scene),
      GetOwningQuest: (world, scene) => questOfScene(known(scene, world)),
    }),
    ...methods<Form>('TopicInfo', {
      GetOwningQuest: (world, line) => formInField(known(world.forms.find(topicOf(line)), world), 'QNAM', 'Quest'),
    }),
    ...methods<Form>('Package', { GetOwningQuest: (world, pack) => formInField(known(pack, world), 'QNAM', 'Quest') }),
  ],
};
