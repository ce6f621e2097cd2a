// The order in which the game tries a topic's responses, for the world and for `sedge check`.

import { entryOf } from '../text/maps';
import { formKey, hexId } from './form-ids';
import type { LoadOrder } from './load-order';
import type { PluginRecord } from './plugin';
import { RESPONSE, type Response } from './types/dialogue';

export interface ListedResponse {
  readonly record: PluginRecord;
  readonly values: Response;
  /** Fallout 4's groups that it is in, outermost first. Their conditions must hold too. */
  readonly groups: readonly Response[];
}

const DEEPEST_GROUP = 16;

/** Without the groups themselves: the members of one stand where it does. */
export function responsesOf(topic: PluginRecord, loadOrder: LoadOrder): ListedResponse[] {
  const all = inOrder(topic, loadOrder.childrenOf(topic.form)).flatMap((record) => {
    const values = record.as(RESPONSE);
    return values ? { record, values } : [];
  });
  const groupKeys = new Set(all.filter(({ values }) => values.isGroup).map(({ record }) => formKey(record.form)));
  const members = new Map<string, typeof all>();
  for (const one of all) {
    const key = one.values.group ? formKey(one.values.group) : '';
    entryOf(members, groupKeys.has(key) ? key : '', () => []).push(one);
  }
  const listed = (key: string, groups: readonly Response[]): ListedResponse[] =>
    (members.get(key) ?? []).flatMap(({ record, values }) => {
      if (!values.isGroup) return { record, values, groups };
      return groups.length < DEEPEST_GROUP ? listed(formKey(record.form), [...groups, values]) : [];
    });
  return listed('', []);
}

/** Each goes straight after the one that it names as previous. Another plugin's that says it has none goes first. */
function inOrder(topic: PluginRecord, records: readonly PluginRecord[]): PluginRecord[] {
  const keys = new Set(records.map(({ form }) => formKey(form)));
  const followers = new Map<string, PluginRecord[]>();
  const heads: PluginRecord[] = [];
  for (const record of records) {
    const previous = record.as(RESPONSE)?.previous;
    const isAdded = record.form.plugin !== topic.form.plugin;
    if (previous && keys.has(formKey(previous))) entryOf(followers, formKey(previous), () => []).push(record);
    else if (!previous && isAdded && record.fields.some(({ signature }) => signature === 'PNAM')) heads.unshift(record);
    else heads.push(record);
  }
  const ordered = new Set<PluginRecord>();
  const pending = heads.reverse();
  for (let record = pending.pop(); record; record = pending.pop()) {
    ordered.add(record);
    for (const follower of followers.get(formKey(record.form)) ?? []) pending.push(follower);
  }
  // Those that name each other in a circle come last.
  return [...new Set([...ordered, ...records])];
}

export function isRandom({ values, groups }: ListedResponse): boolean {
  return values.random || !!groups.at(-1)?.forcesSubtitle;
}

/** Few responses have an editor id, so one is known by its id and its first words. */
export function responseName({ record, values }: Pick<ListedResponse, 'record' | 'values'>): string {
  const words = (values.lines[0]?.text ?? '').trim();
  const quoted = words && ` "${words.length > 30 ? `${words.slice(0, 30).trimEnd()}…` : words}"`;
  return record.editorId || `response ${hexId(record.form.id)}${quoted}`;
}
