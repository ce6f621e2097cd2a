// A topic's responses in the order in which the game tries them, for the world and for `sedge check`. Most responses
// that are tried fail a condition, and most conditions are shared by many. So the few fields that give the order are
// read by themselves, each distinct condition is decoded once, and the rest of a response only when it is asked for.

import { decodeLatin1 } from '../text/bytes';
import { entryOf } from '../text/maps';
import { Cursor } from './cursor';
import { formKey, hexId } from './form-ids';
import type { LoadOrder } from './load-order';
import type { Plugin, PluginRecord } from './plugin';
import type { Subrecord } from './records';
import type { Condition } from './types/conditions';
import { IS_GROUP, RESPONSE, type Response, type Topic } from './types/dialogue';
import type { Quest } from './types/quests';
import { formIn, readAs } from './values';

const DEEPEST_GROUP = 16;

export class ListedResponse {
  readonly record: PluginRecord;
  /** Fallout 4's groups that it is in, outermost first. Their conditions must hold too. */
  readonly groups: readonly Response[];
  private readonly reader: ResponseReader;
  private known: readonly Condition[] | undefined = undefined;

  constructor(record: PluginRecord, groups: readonly Response[], reader: ResponseReader) {
    this.record = record;
    this.groups = groups;
    this.reader = reader;
  }

  get values(): Response {
    return this.record.as(RESPONSE) as Response;
  }

  /** As in `values`, for much less. */
  get conditions(): readonly Condition[] {
    this.known ??= this.reader.conditionsOf(this.record);
    return this.known;
  }
}

export class ResponseReader {
  private readonly loadOrder: LoadOrder;
  private readonly decoded = new Map<Plugin, Map<string, readonly Condition[]>>();

  constructor(loadOrder: LoadOrder) {
    this.loadOrder = loadOrder;
  }

  /** Without the groups themselves: the members of one stand where it does. */
  responsesOf(topic: PluginRecord): ListedResponse[] {
    const all = inOrder(topic, this.loadOrder.childrenOf(topic.form).filter(isResponse));
    const groupKeys = new Set(all.filter(isGroup).map(({ form }) => formKey(form)));
    const members = new Map<string, PluginRecord[]>();
    for (const record of all) {
      const key = groupKeys.size > 0 && linkIn(record, 'GNAM');
      entryOf(members, key && groupKeys.has(key) ? key : '', () => []).push(record);
    }
    const listed = (key: string, groups: readonly Response[]): ListedResponse[] =>
      (members.get(key) ?? []).flatMap((record) => {
        if (!isGroup(record)) return new ListedResponse(record, groups, this);
        const inner = [...groups, record.as(RESPONSE) as Response];
        return groups.length < DEEPEST_GROUP ? listed(formKey(record.form), inner) : [];
      });
    return listed('', []);
  }

  conditionsOf({ plugin, raw, fields }: PluginRecord): Condition[] {
    const decoded = entryOf(this.decoded, plugin, () => new Map());
    const conditions: Subrecord[][] = [];
    for (const field of fields) {
      if (field.signature === 'CTDA') conditions.push([field]);
      else if (field.signature.startsWith('CIS')) conditions.at(-1)?.push(field);
    }
    return conditions.flatMap((own) => {
      const key = own.map(({ signature, bytes }) => signature + decodeLatin1(bytes)).join('');
      return entryOf(decoded, key, () => readAs(RESPONSE, plugin, raw, own).conditions);
    });
  }
}

function isResponse({ signature, plugin }: PluginRecord): boolean {
  return signature === RESPONSE.signature && RESPONSE.games.includes(plugin.game);
}

function isGroup({ raw }: PluginRecord): boolean {
  return (raw.flags & IS_GROUP) !== 0;
}

/** The key of the form in a field. It is empty if the field names none, and undefined if there is no such field. */
function linkIn({ plugin, raw, fields }: PluginRecord, wanted: string): string | undefined {
  const bytes = fields.find(({ signature }) => signature === wanted)?.bytes;
  if (!bytes || bytes.length < 4) return undefined;
  const form = formIn(plugin, new Cursor(bytes, wanted, plugin.failIn(raw)).u32());
  return form ? formKey(form) : '';
}

/** Each goes straight after the one that it names as previous. Another plugin's that says it has none goes first. */
function inOrder(topic: PluginRecord, records: readonly PluginRecord[]): PluginRecord[] {
  const keys = new Set(records.map(({ form }) => formKey(form)));
  const followers = new Map<string, PluginRecord[]>();
  const heads: PluginRecord[] = [];
  for (const record of records) {
    const previous = linkIn(record, 'PNAM');
    if (previous && keys.has(previous)) entryOf(followers, previous, () => []).push(record);
    else if (previous === '' && record.form.plugin !== topic.form.plugin) heads.unshift(record);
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

/** A scene's topics are exempt: published scenes give lines to actors whom their quest's conditions would silence. */
export function questConditionsFor({ subtype }: Topic, quest: Quest | undefined): readonly Condition[] {
  return (subtype !== 'scene' && quest?.dialogueConditions) || [];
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
