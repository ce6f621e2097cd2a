// Turns any plugin into text. Each record is parsed and written again at once, and a field that does not come back
// as it was is kept raw instead. So the text is right even where the schema is wrong, or the plugin is odd.

import { gameNamed } from '../../games/games';
import { sameName } from '../../text/caseless';
import { decodeUtf8 } from '../../text/decode';
import { inputError, unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import { Reporter } from '../../text/reporter';
import { SourceFile } from '../../text/source-file';
import { NO_SCRIPTS } from '../declarations';
import { formKey, PLAYER_ID } from '../form-ids';
import type { LoadOrder } from '../load-order';
import { LOAD_RULES, sizeByName } from '../load-rules';
import type { FormRef } from '../model';
import { LOCALIZED, MASTER_FLAG, type Plugin, type PluginRecord } from '../plugin';
import { readSubrecords, type Subrecord } from '../records';
import { Json, type Plain } from '../schema/json';
import { stringId } from '../schema/value-types';
import { recordTypeOf } from '../types';
import { HEADER } from '../types/header';
import type { Quest } from '../types/quests';
import { type AnyValues, readAs } from '../values';
import { idText, isName } from './form-names';
import { CELL_GROUPS, PERSISTENT } from './groups';
import { Lock } from './lock';
import { DERIVED_HEADER_KEYS } from './make-plugin';
import { CHILDREN, holderOf, OTHER } from './outline';
import { FORMAT_VERSION } from './plugin-settings';
import { type Draft, PluginText } from './plugin-text';
import { withoutSeal } from './seal';
import { showRecord } from './show-record';

type Table = Map<string, Plain>;

export interface Unpacked {
  /** The whole text, as one object. */
  readonly root: Table;
  readonly recordCount: number;
}

/** Fields that say what is wrong with them only when they are parsed, and are the likeliest cause when that fails. */
const USUAL_SUSPECTS = ['VMAD', 'CTDA'];
/** After this many fields, all of a record's are kept raw. */
const MOST_TRIES = 8;

/** One record on its way into text. */
interface Item {
  readonly record: PluginRecord;
  readonly key: string;
  readonly keptRaw: Set<string>;
  readonly children: Item[];
  parent: Item | undefined;
  previous: Item | undefined;
  values: AnyValues | undefined;
  shown: Table;
  hasRawFields: boolean;
}

/** With `masters`, their forms are named by their editor ids. Throws an InputError if the plugin is damaged. */
export function unpack(plugin: Plugin, masters?: LoadOrder): Unpacked {
  return new Unpacker(plugin, masters).run();
}

class Unpacker {
  private readonly plugin: Plugin;
  private readonly masters: LoadOrder | undefined;
  private readonly items: Item[] = [];
  private readonly byForm = new Map<string, Item>();
  private readonly takenNames = new Set(['playerref']);
  private readonly external = new Map<string, { readonly name: string; readonly form: FormRef } | undefined>();
  private readonly aliasNames = new Map<Item, ReadonlyMap<number, string>>();
  private readonly formVersion: number;

  constructor(plugin: Plugin, masters: LoadOrder | undefined) {
    this.plugin = plugin;
    this.masters = masters;
    const counts = new Map<number, number>([[plugin.header.version, 0]]);
    for (const { raw } of plugin.records) counts.set(raw.version, (counts.get(raw.version) ?? 0) + 1);
    [this.formVersion] = [...counts].reduce((most, other) => (other[1] > most[1] ? other : most));
  }

  run(): Unpacked {
    for (const record of this.plugin.records) this.add(record);
    for (const item of this.items) this.place(item);
    const quests = this.items.filter(({ record }) => record.signature === 'QUST');
    const others = this.items.filter(({ record }) => record.signature !== 'QUST');
    // Any record can name a quest's aliases, so all are shown again if a quest had to change.
    for (let isSettled = false; !isSettled; ) {
      for (const item of [...quests, ...quests, ...others]) this.show(item);
      const text = this.read();
      const drafts = new Map(text.drafts.map((draft) => [draft.entry.name, draft]));
      const mend = (item: Item): boolean => this.mend(item, text, drafts.get(item.key));
      isSettled = !quests.map(mend).includes(true);
      if (isSettled) for (const item of others) mend(item);
    }
    return { root: this.root(), recordCount: this.items.length };
  }

  private add(record: PluginRecord): void {
    const { editorId = '', form } = record;
    let key =
      isName(editorId) && !this.takenNames.has(editorId.toLowerCase()) ? editorId : idText(form, this.plugin.name);
    for (let nth = 2; this.takenNames.has(key.toLowerCase()); nth++) key = `${idText(form, this.plugin.name)}#${nth}`;
    this.takenNames.add(key.toLowerCase());
    const item: Item = {
      record,
      key,
      keptRaw: new Set(),
      children: [],
      parent: undefined,
      previous: undefined,
      values: undefined,
      shown: new Map(),
      hasRawFields: false,
    };
    this.items.push(item);
    this.byForm.set(formKey(form), item);
  }

  private place(item: Item): void {
    const { parent, signature } = item.record;
    const holder = parent && this.byForm.get(formKey(parent.form));
    const kind = holder?.record.signature ?? '';
    if (!parent) return;
    if (!holder || (kind !== holderOf(signature, this.plugin.format) && !CHILDREN[kind]?.includes(signature))) {
      throw inputError(
        'bad-plugin',
        `${item.key} stands under ${idText(parent.form)}, and the plugin has no record of that to hold it`,
        this.plugin.path,
      );
    }
    [item.parent, item.previous] = [holder, holder.children.at(-1)];
    holder.children.push(item);
  }

  private nameOf(form: FormRef): string {
    const own = this.byForm.get(formKey(form))?.key;
    if (own && isName(own)) return own;
    if (form.id === PLAYER_ID && sameName(form.plugin, gameNamed(this.plugin.game).install.master)) return 'PlayerRef';
    return (own ? undefined : this.externalName(form)) ?? idText(form, this.plugin.name);
  }

  private externalName(form: FormRef): string | undefined {
    if (!this.masters || form.plugin === this.plugin.name) return undefined;
    return entryOf(this.external, formKey(form), () => {
      const name = unlessFaulty(() => this.masters?.find(form)?.editorId) ?? '';
      const isFree = isName(name) && this.takenNames.size < this.takenNames.add(name.toLowerCase()).size;
      return isFree ? { name, form } : undefined;
    })?.name;
  }

  private show(item: Item): void {
    const { record, key, keptRaw, parent } = item;
    const ownQuest = (): FormRef | undefined => {
      const holder = record.signature === 'INFO' ? parent : item;
      const values = holder?.values ?? unlessFaulty(() => holder?.record.values);
      return record.signature === 'QUST' ? record.form : (values as { quest?: FormRef } | undefined)?.quest;
    };
    const naming = {
      childCount: item.children.length,
      previous: item.previous?.record.form,
      nameOf: (form: FormRef) => this.nameOf(form),
      aliasName: (id: number, quest = ownQuest()) =>
        quest && this.aliasNames.get(this.byForm.get(formKey(quest)) as Item)?.get(id),
    };
    const attempt = () => showRecord(record, naming, { keptRaw, localizedText: stringId });
    const { values, shown, hasRawFields } = unlessFaulty(attempt) ?? (keptRaw.add('VMAD') && attempt());
    if (record.signature === 'QUST') this.aliasNames.set(item, uniqueAliasNames(values as Quest));

    const table: Table = new Map(isName(key) ? [['id', idText(record.form, this.plugin.name)]] : []);
    const holder = holderOf(record.signature, this.plugin.format);
    if (holder === 'QUST' && parent && shown.get('quest') !== this.nameOf(parent.record.form))
      table.set('in', this.nameOf(parent.record.form));
    if (holder && !parent) table.set('in', null);
    const group = Object.keys(CELL_GROUPS).find((name) => CELL_GROUPS[name] === record.parent?.groupType);
    if (holder === 'CELL' && group && group !== (record.raw.flags & PERSISTENT ? 'persistent' : 'temporary'))
      table.set('cellGroup', group);
    if (record.raw.version !== this.formVersion) table.set('formVersion', record.raw.version);
    if (shown.get('editorId') === key && isName(key)) shown.delete('editorId');
    Object.assign(item, { values, hasRawFields, shown: new Map([...table, ...shown]) });
  }

  /** Whether it had to be changed. */
  private mend(item: Item, text: PluginText, draft: Draft | undefined): boolean {
    const { record, keptRaw } = item;
    const before = keptRaw.size;
    for (let tries = 0; draft && tries <= MOST_TRIES + 1; tries++) {
      const json = asJson(item.shown, item.key);
      const parsed = text.parse({ ...draft, json });
      const fields = json.reporter.errorCount === 0 ? text.fieldsOf(parsed, this.plugin.numbering).fields : undefined;
      const wrong = fields
        ? firstDifference(record.fields, fields)
        : USUAL_SUSPECTS.find((one) => !keptRaw.has(one) && record.fields.some(({ signature }) => signature === one));
      if (fields && wrong === undefined) return keptRaw.size > before;
      if (wrong && !keptRaw.has(wrong) && tries < MOST_TRIES) keptRaw.add(wrong);
      else
        for (const { signature } of record.fields)
          if (signature !== 'EDID' || !isName(item.key) || tries >= MOST_TRIES) keptRaw.add(signature);
      this.show(item);
    }
    throw inputError('bad-plugin', `Sedge cannot write the record ${item.key} as text`, this.plugin.path);
  }

  private read(): PluginText {
    const { name, game } = this.plugin;
    return new PluginText(asJson(this.root(), 'the file'), [], {
      name,
      game: gameNamed(game),
      catalog: NO_SCRIPTS,
      masters: undefined,
      lock: new Lock(undefined),
    });
  }

  private root(): Table {
    const { plugin } = this;
    const { masters, header, format } = plugin;
    const sizes = plugin.numbering.masters.filter(
      ({ name }) => LOAD_RULES[plugin.game].numbersSizesApart && !sizeByName(name, plugin.game),
    );
    const external = [...this.external.values()].flatMap((one) => (one ? [[one.name, idText(one.form)] as const] : []));
    const settings: [string, Plain | false][] = [
      ['format', FORMAT_VERSION],
      ['game', plugin.game],
      ['unpacked', true],
      ['author', plugin.author !== 'DEFAULT' && plugin.author],
      ['description', withoutSeal(plugin.description) || false],
      ['light', (header.flags & format.lightFlag) !== 0],
      ['medium', plugin.size === 'medium'],
      ['master', (header.flags & MASTER_FLAG) !== 0 && !/\.es[ml]$/i.test(plugin.name)],
      ['localized', plugin.isLocalized],
      ['encoding', this.isUtf8() && 'utf-8'],
      ['formVersion', this.formVersion !== format.written.recordVersion && this.formVersion],
      ['masters', [...masters]],
      ['masterSizes', sizes.length > 0 && new Map(sizes.map(({ name, size }) => [name, size]))],
      ['rawMasters', this.items.some(({ hasRawFields }) => hasRawFields) && [...masters]],
      ['header', this.header()],
      ['external', external.length > 0 && new Map(external.sort(([a], [b]) => (a < b ? -1 : 1)))],
    ];
    const isTop = ({ parent }: Item): boolean => !parent || parent.record.signature === 'QUST';
    return new Map([
      ...(settings.filter(([, value]) => value !== false) as [string, Plain][]),
      ...this.tables(this.items.filter(isTop)),
    ]);
  }

  private tables(items: readonly Item[]): Table {
    const tables: Table = new Map();
    const tableIn = (outer: Table, name: string): Table => entryOf(outer, name, () => new Map()) as Table;
    for (const { record, key, shown, children } of items) {
      const { table } = recordTypeOf(record.signature, this.plugin.game);
      const holder = table === OTHER ? tableIn(tableIn(tables, OTHER), record.signature) : tableIn(tables, table);
      holder.set(
        key,
        record.signature === 'QUST' || children.length === 0 ? shown : new Map([...shown, ...this.tables(children)]),
      );
    }
    return tables;
  }

  private header(): Table {
    const { plugin } = this;
    const { header, format } = plugin;
    const stated =
      format.lightFlag | MASTER_FLAG | LOCALIZED | (plugin.size === 'medium' ? LOAD_RULES[plugin.game].mediumFlag : 0);
    const values = readAs(
      HEADER,
      plugin,
      { ...header, flags: header.flags & ~stated },
      readSubrecords(header, plugin.failIn(header)),
    );
    const place = { format, formVersion: header.version, values: {}, index: 0, childCount: 0, previous: undefined };
    const shown = HEADER.group.show(values, {
      ...place,
      nameOf: (form) => this.nameOf(form),
      aliasName: () => undefined,
      meetRawField() {},
    }) as Table;
    // The seal needs a description, so the header is written in the usual layout.
    for (const key of [...DERIVED_HEADER_KEYS, 'layout']) shown.delete(key);
    if (header.version !== this.formVersion) shown.set('formVersion', header.version);
    return shown;
  }

  private utf8: boolean | undefined = undefined;

  /** Text in a code page is hardly ever valid UTF-8 by chance, so the plugin's texts vote. */
  private isUtf8(): boolean {
    const votes = (): number =>
      this.items.reduce((sum, { record }) => sum + record.fields.reduce((inner, field) => inner + voteOf(field), 0), 0);
    this.utf8 ??= !this.plugin.isLocalized && votes() > 0;
    return this.utf8;
  }
}

const SHOWN_TEXTS = ['FULL', 'DESC', 'NAM1', 'ITXT', 'CNAM', 'NNAM', 'RNAM'];

function voteOf({ signature, bytes }: Subrecord): number {
  const isText = SHOWN_TEXTS.includes(signature) && bytes.length > 4 && bytes.indexOf(0) === bytes.length - 1;
  return isText && bytes.some((byte) => byte > 0x7f) ? (decodeUtf8(bytes) === undefined ? -1 : 1) : 0;
}

function uniqueAliasNames({ aliases = [] }: Quest): Map<number, string> {
  const counts = new Map<string | number, number>();
  const keysOf = (alias: Quest['aliases'][number]) => [alias.id, (alias.name ?? '').toLowerCase()];
  for (const key of aliases.flatMap(keysOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const named = aliases.filter(
    (alias) => isName(alias.name ?? '') && keysOf(alias).every((key) => counts.get(key) === 1),
  );
  return new Map(named.map(({ id, name }) => [id, name as string]));
}

function asJson(plain: Plain, label: string): Json {
  return new Json(null, { start: 0, end: 0 }, new Reporter(new SourceFile('', '')), label).derive(plain);
}

/** The signature of the first of the original's fields that did not come back. Empty if there are too many. */
export function firstDifference(original: readonly Subrecord[], made: readonly Subrecord[]): string | undefined {
  const isSame = ({ signature, bytes }: Subrecord, other: Subrecord | undefined): boolean =>
    signature === other?.signature &&
    bytes.length === other.bytes.length &&
    bytes.every((byte, at) => byte === other.bytes[at]);
  return (
    original.find((field, at) => !isSame(field, made[at]))?.signature ??
    (made.length > original.length ? '' : undefined)
  );
}
