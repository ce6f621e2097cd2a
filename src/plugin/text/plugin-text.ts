// A plugin's text, read. First every record is given its form, so that any can name any other. Then each is parsed,
// which completes the list of masters. Only then can any be written, since a form id counts the masters.

import { zlibSync } from 'fflate';
import type { GameProfile } from '../../games/profile';
import { sameName } from '../../text/caseless';
import { Bytes, encodePluginText } from '../bytes';
import type { ScriptCatalog } from '../declarations';
import { FIRST_ID, formKey, type MasterNumbering, type PluginSize, SIZES } from '../form-ids';
import { PLUGIN_FORMATS, type PluginFormat } from '../formats';
import type { MasterSource } from '../load-order';
import type { FormRef } from '../model';
import { COMPRESSED, type RawRecord, type Subrecord } from '../records';
import type { Json } from '../schema/json';
import type { Parsing, Place, Writing } from '../schema/notation';
import type { RecordType, RecordValues } from '../schema/record-type';
import { oneOf, u16 } from '../schema/value-types';
import { PROPERTY_STATUSES, SCRIPT_STATUSES } from '../types/scripts';
import { writeFields } from '../write-records';
import { Attachments, readKey } from './attachments';
import { FormNames, isFormId, isName, OWN_ID } from './form-names';
import type { Lock } from './lock';
import { CHILDREN, holderOf, type Outlined, outline, PLACE_KEYS, tablesWithin } from './outline';
import { patched } from './patches';
import { type PluginSettings, readSettings } from './plugin-settings';
import { Sites } from './sites';

export interface Surroundings {
  readonly name: string;
  readonly game: GameProfile;
  readonly catalog: ScriptCatalog;
  readonly masters: MasterSource | undefined;
  readonly lock: Lock;
}

/** A record that has its form and its place. */
export interface Draft extends Pick<Outlined, 'entry' | 'signature' | 'type'> {
  readonly form: FormRef;
  /** With all that its master says, for a patch. */
  json: Json;
  parent: Draft | undefined;
  readonly children: Draft[];
  /** Among its parent's children. */
  previous: Draft | undefined;
}

export interface Parsed {
  readonly form: FormRef;
  readonly signature: string;
  readonly type: RecordType;
  readonly values: RecordValues;
  readonly formVersion: number;
}

export class PluginText {
  readonly format: PluginFormat;
  readonly settings: PluginSettings;
  readonly names: FormNames;
  readonly drafts: Draft[] = [];
  readonly sites: Sites = new Sites();
  /** The first raw field that may hold form ids, outside a patch. */
  firstRawField: Json | undefined = undefined;
  private readonly around: Surroundings;
  private readonly attachments: Attachments;
  private readonly byForm = new Map<string, Draft>();

  /** `parts` are the other files of a text that is split. */
  constructor(root: Json, parts: readonly Json[], around: Surroundings) {
    const { name, game, catalog, masters, lock } = around;
    this.around = around;
    this.format = PLUGIN_FORMATS[game.id];
    this.names = new FormNames(name, game, masters, lock);
    this.attachments = new Attachments(this.names, catalog);
    this.settings = readSettings(root, parts, name, game, this.names);
    const outlined = [root, ...parts].flatMap((file) => outline(file, this.format, game.title));
    const drafts = new Map<Outlined | undefined, Draft>();
    for (const one of outlined) {
      const draft = this.draft(one, drafts.get(one.within));
      if (draft) drafts.set(one, draft);
    }
    for (const draft of this.drafts) this.place(draft);
  }

  /** Reports what is wrong with it. */
  parse(draft: Draft): Parsed {
    const { entry, json, form, signature, type } = draft;
    const isPatch = json.get('patch')?.isTrue === true;
    const written = json.get('formVersion');
    const at = this.parsing(draft, isPatch || this.settings.isUnpacked);
    const formVersion = written ? u16.parse(written, at) : this.settings.formVersion;
    const implied = isName(entry.name) && !json.get('editorId') && !isPatch;
    const whole = implied ? json.derive(json.toMap().set('editorId', entry.key)) : json;
    const place = {
      formVersion,
      childCount: draft.children.length,
      previous: isPatch ? undefined : draft.previous?.form,
    };
    const values = type.group.parse(whole, { ...at, ...place }, [...PLACE_KEYS, ...tablesWithin(signature)]);
    return { form, signature, type, values, formVersion };
  }

  parsing(draft: Pick<Draft, 'form'> & Partial<Draft>, isUnpacked: boolean): Parsing {
    const { names, sites, settings } = this;
    const { form } = draft;
    return {
      ...this.placeOf(settings.formVersion),
      isLocalized: settings.isLocalized,
      isUnpacked,
      form(json) {
        const named = names.form(json);
        if (named) sites.add({ form, named }, json);
        return named;
      },
      aliasId: (json, quest = this.questOf(draft)) =>
        quest
          ? names.aliasId(json, quest, json.text as string)
          : json.report(`${json.text} can be an alias only where there is a quest`),
      scripts: (json, alias) =>
        json.asTable().map((entry) => {
          const script = readKey(entry.name, SCRIPT_STATUSES).name;
          sites.add({ form, alias, script }, entry.key);
          for (const { name, value } of entry.value.entries)
            sites.add({ form, alias, script, member: readKey(name, PROPERTY_STATUSES).name }, value);
          return this.attachments.script(entry, isUnpacked);
        }),
      locateFragment(script, name, json) {
        sites.add({ form, script }, json);
        sites.add({ form, script, member: `${name}()` }, json);
      },
      locateCondition: (name, json) => sites.add({ form, member: name }, json),
      meetRawField: (json) => {
        if (!draft.json?.get('patch')?.isTrue) this.firstRawField ??= json;
      },
    };
  }

  fieldsOf(
    { form, type, values, formVersion }: Parsed,
    numbering: MasterNumbering,
  ): { fields: Subrecord[]; headerFlags: number } {
    const at: Writing = {
      ...this.placeOf(formVersion),
      form,
      isLocalized: this.settings.isLocalized,
      unused: [],
      formId: (named) => (named ? (numbering.idOf(named) as number) : 0),
      encode: this.settings.isUtf8 ? (text) => new TextEncoder().encode(text) : encodePluginText,
    };
    return type.write(values, at);
  }

  write(parsed: Parsed, numbering: MasterNumbering): RawRecord & { readonly fields: readonly Subrecord[] } {
    const { fields, headerFlags: flags } = this.fieldsOf(parsed, numbering);
    const plain = writeFields(fields);
    const data = flags & COMPRESSED ? new Bytes().u32(plain.length).raw(zlibSync(plain)).done() : plain;
    const formId = parsed.signature === 'TES4' ? 0 : (numbering.idOf(parsed.form) as number);
    return {
      signature: parsed.signature,
      flags,
      formId,
      stamp: 0,
      version: parsed.formVersion,
      revision: 0,
      data,
      fields,
    };
  }

  private placeOf(formVersion: number): Place {
    return { format: this.format, formVersion, values: {}, index: 0, childCount: 0, previous: undefined };
  }

  private draft({ entry, signature, type }: Outlined, parent: Draft | undefined): Draft | undefined {
    const { name, key, value } = entry;
    const { names, settings, around } = this;
    const isPatch = value.get('patch')?.isTrue === true;
    const label = name.replace(/#\d+$/, '');
    if (!isName(name) && !isFormId(label)) return key.fail('must be an editor id, of letters, digits and underscores');
    const written = value.get('id') ?? (isFormId(label) || isPatch ? key.derive(label) : value.fail('needs an "id"'));
    if (!written) return undefined;
    if (!isFormId(written.text ?? '') && !(isPatch && written.text))
      return written.fail('must be a form id in hexadecimal, such as "0x800"');
    const form = names.form(written);
    if (!form) return undefined;
    if (isPatch && sameName(form.plugin, around.name)) return written.report("only a master's record can be patched");
    const fault = this.faultOfId(form, OWN_ID.test(written.text ?? ''));
    if (fault && settings.isUnpacked) written.reporter.warning('bad-plugin-form', written, fault);
    else if (fault) written.report(fault, undefined, 'bad-plugin-form');
    const json = isPatch ? patched(value, form, { signature, type }, names, around.lock) : value;
    if (isName(name)) names.define(entry, form);
    if (!json) return undefined;
    if (signature === 'QUST') names.defineAliases(form, json.get('aliases'));
    const draft = { entry, signature, type, form, json, parent, children: [], previous: undefined };
    this.sites.add({ form }, key);
    this.byForm.set(formKey(form), draft);
    this.drafts.push(draft);
    return draft;
  }

  private faultOfId(form: FormRef, isOwn: boolean): string | undefined {
    const owner = this.byForm.get(formKey(form))?.entry.name;
    const { size, hasLowIds } = this.settings;
    const last = (of: PluginSize): number => 2 ** SIZES[of].idBits - 1;
    if (owner) return `${owner} has this id already`;
    if (isOwn && form.id < FIRST_ID && !hasLowIds) return 'ids start at 0x800; those below belong to the engine';
    return isOwn && form.id > last(size)
      ? `the ids of a ${size} plugin end at 0x${last(size).toString(16).toUpperCase()}`
      : undefined;
  }

  /** Finds what it stands under, if the text does not show that by nesting. */
  private place(draft: Draft): void {
    const { json, signature } = draft;
    const holder = holderOf(signature, this.format);
    const written = json.get('in') ?? (holder === 'QUST' ? json.get('quest') : undefined);
    if (written && written.type !== 'null') {
      const form = this.names.form(written);
      draft.parent = form && this.byForm.get(formKey(form));
      const hint = `add an override of it, as in "${written.text}": { "patch": true }`;
      if (form && !draft.parent)
        written.report(`${json.label} stands under ${written.text}, which this plugin must then have too`, { hint });
    } else if (holder && !draft.parent && !written) {
      json.fail(
        holder === 'QUST'
          ? 'needs a "quest"'
          : `must be written within ${holder === 'DIAL' ? 'a topic' : 'a cell'}, or name one under "in"`,
      );
    }
    const { parent } = draft;
    if (!parent) return;
    if (parent.signature !== holder && !CHILDREN[parent.signature]?.includes(signature)) {
      draft.parent = json.fail(`cannot stand under ${parent.entry.name}`);
      return;
    }
    draft.previous = parent.children.at(-1);
    parent.children.push(draft);
    const group = json.get('cellGroup');
    if (group) oneOf(group, ['persistent', 'temporary', 'distant']);
  }

  private questOf({ signature, form, json, parent }: Pick<Draft, 'form'> & Partial<Draft>): FormRef | undefined {
    if (signature === 'QUST') return form;
    const written = (signature === 'INFO' ? parent?.json : json)?.get('quest');
    return written?.text === undefined ? undefined : this.names.form(written);
  }
}
