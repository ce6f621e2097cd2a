// Skyrim starts the dialogue of a quest that starts with the game only if Seq/NAME.seq lists the quest. The file is
// nothing but the quests' ids, as the plugin stores them, so it goes stale when the plugin gains a master.

import { viewOf } from '../text/bytes';
import { Bytes } from './bytes';
import { formKey } from './form-ids';
import type { Plugin, PluginRecord } from './plugin';
import { TOPIC } from './types/dialogue';
import { QUEST } from './types/quests';

export function seqPathOf({ name }: Plugin): string {
  return `Seq/${name.slice(0, -'.esp'.length)}.seq`;
}

function startingQuests(plugin: Plugin): PluginRecord[] {
  const quests = plugin.format.needsSeqFile ? plugin.recordsOf(QUEST.signature) : [];
  return quests.filter(
    (quest) => quest.form.plugin === plugin.name && !quest.isDeleted && quest.as(QUEST)?.startGameEnabled,
  );
}

/** Those of its own quests that start with the game and have dialogue. */
export function questsNeedingSeq(plugin: Plugin): PluginRecord[] {
  const quests = startingQuests(plugin);
  const topics = quests.length > 0 ? plugin.recordsOf(TOPIC.signature) : [];
  const spoken = new Set(topics.flatMap((topic) => topic.as(TOPIC)?.quest ?? []).map(formKey));
  return quests.filter(({ form }) => spoken.has(formKey(form)));
}

/** Undefined if the plugin needs none. Like the Creation Kit, it lists every quest that starts with the game. */
export function seqBytes(plugin: Plugin): Uint8Array | undefined {
  if (questsNeedingSeq(plugin).length === 0) return undefined;
  return startingQuests(plugin)
    .reduce((bytes, { raw }) => bytes.u32(raw.formId), new Bytes())
    .done();
}

export function questsNotListed(plugin: Plugin, seq: Uint8Array): PluginRecord[] {
  const view = viewOf(seq);
  const listed = new Set(Array.from({ length: seq.length >> 2 }, (_, index) => view.getUint32(index * 4, true)));
  return questsNeedingSeq(plugin).filter(({ raw }) => !listed.has(raw.formId));
}
