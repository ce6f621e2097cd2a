// The VMAD field: a record's scripts with their properties, and then, for the kinds of record that have them, its
// fragments and the scripts of its aliases.

import { Bytes } from './bytes';
import type { Cursor } from './cursor';
import type { AttachedScript, ElementType, FormRef, Fragment, Property, PropertyValue } from './model';
import type { Reading, Writing } from './schema/notation';

/** By type number, from 1. An array's number is ten more than its element's. */
const ELEMENT_TYPES: readonly ElementType[] = ['object', 'string', 'int', 'float', 'bool', 'var', 'struct'];
const ARRAY_TYPES = 10;
const NO_ALIAS = 0xffff;
/** From this version of the field on, the script that holds the fragments is given beside them, with its properties. */
export const FRAGMENT_SCRIPT_VERSION = 6;
const STATUS_VERSION = 4;
/** The bits of a script's or a property's status. `edited` means inherited, for a script. */
export const STATUS = { edited: 1, removed: 2 } as const;
/** Papyrus has no struct in a struct. */
const DEEPEST_VALUE = 8;
const MOMENTS = ['begin', 'end', 'change'];
const PHASE_MOMENTS = ['', 'start', 'end', 'both'];

/** What a kind of record runs its fragments at: a quest's stages, a beginning and an end, those and phases, or items. */
export type FragmentKind = 'stages' | 'moments' | 'phases' | 'numbers';

/** What each kind's triggers look like, with examples. */
export const TRIGGERS: Readonly<Record<FragmentKind, readonly [RegExp, string]>> = {
  stages: [/^\d{1,5}(?:\.\d{1,5})?$/, 'a stage such as "10", or "10.1" for its second entry'],
  moments: [/^(?:begin|end|change)$/, '"begin", "end" or "change"'],
  phases: [
    /^(?:begin|end|phase \d{1,5} (?:start|end|both))$/,
    '"begin", "end", or a phase as in "phase 0 start" or "phase 0 end"',
  ],
  numbers: [/^\d{1,9}$/, 'the number of an entry or a menu item, such as "1"'],
};

export interface ScriptData {
  readonly version: number;
  readonly objectFormat: number;
  readonly scripts: readonly AttachedScript[];
  readonly fragments: FragmentData | undefined;
}

export interface FragmentData {
  readonly version: number;
  /** A byte of no known use before each fragment's names. */
  readonly marker: number;
  /** Before `FRAGMENT_SCRIPT_VERSION` only its name counts. That is empty if there is none. */
  readonly holder: AttachedScript;
  readonly all: readonly Fragment[];
  readonly aliasScripts: readonly (readonly [alias: number, scripts: readonly AttachedScript[]])[];
}

export function bareScript(name: string): AttachedScript {
  return { name, status: 0, isRemoved: false, properties: [] };
}

/** Where a quest has no fragment script, the entry stops after its empty name. */
function isOnlyNamed(holder: string, kind: FragmentKind, version: number): boolean {
  return version < FRAGMENT_SCRIPT_VERSION || (holder === '' && kind === 'stages');
}

export class ScriptDataReader {
  private readonly cursor: Cursor;
  private readonly at: Reading;
  private version = 0;
  private objectFormat = 0;

  constructor(cursor: Cursor, at: Reading) {
    this.cursor = cursor;
    this.at = at;
  }

  read(kind: FragmentKind | undefined): ScriptData {
    const scripts = this.scripts();
    const { version, objectFormat } = this;
    return {
      version,
      objectFormat,
      scripts,
      fragments: kind && this.cursor.remaining > 0 ? this.fragments(kind) : undefined,
    };
  }

  private scripts(): AttachedScript[] {
    const { cursor } = this;
    this.version = cursor.u16();
    this.objectFormat = cursor.u16();
    if (this.objectFormat !== 1 && this.objectFormat !== 2) {
      cursor.fail(`its scripts use object format ${this.objectFormat}, and only 1 and 2 exist`);
    }
    return cursor.list(cursor.u16(), () => this.script());
  }

  private script(name = this.cursor.sizedText()): AttachedScript {
    return { name, ...this.status(0), properties: this.properties(this.cursor.u16(), 0) };
  }

  private status(usual: number): { status: number; isRemoved: boolean } {
    const status = this.version >= STATUS_VERSION ? this.cursor.u8() : usual;
    return { status, isRemoved: (status & STATUS.removed) !== 0 };
  }

  private properties(count: number, depth: number): Property[] {
    const { cursor } = this;
    return cursor.list(count, () => {
      const name = cursor.sizedText();
      const type = cursor.u8();
      return { name, ...this.status(STATUS.edited), value: this.value(type, depth) };
    });
  }

  private value(type: number, depth: number): PropertyValue {
    const { cursor } = this;
    if (type === 0) return { type: 'none' };
    if (depth > DEEPEST_VALUE) cursor.fail(`a property's value is nested more than ${DEEPEST_VALUE} deep`);
    const element = ELEMENT_TYPES[(type > ARRAY_TYPES ? type - ARRAY_TYPES : type) - 1];
    if (!element) return cursor.fail(`a property has type ${type}, which no game has`);
    if (type < ARRAY_TYPES) return this.element(element, depth);
    const count = cursor.u32();
    const items = element === 'var' ? [] : cursor.list(count, () => this.element(element, depth));
    return { type: 'array', element, items };
  }

  private element(type: ElementType, depth: number): PropertyValue {
    const { cursor } = this;
    switch (type) {
      case 'object': {
        const { formId, alias } = this.object();
        return { type, form: this.at.formOf(formId, [], 'scripts'), alias: alias === NO_ALIAS ? undefined : alias };
      }
      case 'string':
        return { type, value: cursor.sizedText() };
      case 'int':
        return { type, value: cursor.i32() };
      case 'float':
        return { type, value: cursor.f32() };
      case 'bool':
        return { type, value: cursor.u8() !== 0 };
      case 'var':
        // The Creation Kit cannot fill a Var, and stores nothing after its type.
        return { type, value: { type: 'none' } };
      case 'struct':
        return { type, members: this.properties(cursor.u32(), depth + 1) };
    }
  }

  private object(): { formId: number; alias: number } {
    const { cursor } = this;
    if (this.objectFormat === 2) return { alias: cursor.skip(2).u16(), formId: cursor.u32() };
    return { formId: cursor.u32(), alias: cursor.u32() & 0xffff };
  }

  private fragments(kind: FragmentKind): FragmentData {
    const { cursor } = this;
    const version = cursor.u8();
    const head = kind === 'stages' ? cursor.u16() : kind === 'numbers' ? 0 : cursor.u8();
    const name = cursor.sizedText();
    const holder = isOnlyNamed(name, kind, this.version) ? bareScript(name) : this.script(name);
    let marker = 1;
    const all: Fragment[] = [];
    const add = (trigger: string): void => {
      marker = cursor.u8();
      all.push({ trigger, script: cursor.sizedText(), function: cursor.sizedText() });
    };
    const times = (count: number, trigger: () => string): unknown => cursor.list(count, () => add(trigger()));

    if (kind === 'stages') times(head, () => `${cursor.u32()}.${cursor.u32()}`.replace(/\.0$/, ''));
    else if (kind === 'numbers') times(cursor.u16(), () => `${cursor.u32()}`);
    else for (const [bit, moment] of MOMENTS.entries()) if (head & (1 << bit)) add(moment);
    if (kind === 'phases') {
      times(cursor.u16(), () => {
        const moment = PHASE_MOMENTS[cursor.u8()];
        return `phase ${cursor.u32()} ${moment}`;
      });
    }
    const aliasScripts =
      kind === 'stages' ? cursor.list(cursor.u16(), () => [this.object().alias, this.scripts()] as const) : [];
    return { version, marker, holder, all, aliasScripts };
  }
}

export class ScriptDataWriter {
  private readonly bytes = new Bytes();
  private readonly data: ScriptData;
  private readonly at: Writing;

  constructor(data: ScriptData, at: Writing) {
    this.data = data;
    this.at = at;
  }

  write(kind: FragmentKind | undefined): Bytes {
    const { scripts, fragments } = this.data;
    this.scripts(scripts);
    if (kind && fragments) this.fragments(kind, fragments);
    return this.bytes;
  }

  private scripts(scripts: readonly AttachedScript[]): void {
    this.bytes.u16(this.data.version).u16(this.data.objectFormat).u16(scripts.length);
    for (const script of scripts) this.script(script);
  }

  private script({ name, properties, status }: AttachedScript): void {
    this.text(name);
    this.status(status);
    this.bytes.u16(properties.length);
    this.properties(properties);
  }

  private status(status: number): void {
    if (this.data.version >= STATUS_VERSION) this.bytes.u8(status);
  }

  private properties(properties: readonly Property[]): void {
    for (const { name, value, status } of properties) {
      const type = value.type === 'array' ? value.element : value.type;
      this.text(name);
      this.bytes.u8(ELEMENT_TYPES.indexOf(type as ElementType) + 1 + (value.type === 'array' ? ARRAY_TYPES : 0));
      this.status(status);
      this.value(value);
    }
  }

  private value(value: PropertyValue): void {
    const { bytes } = this;
    if (value.type === 'object') this.object(value.form, value.alias ?? NO_ALIAS);
    else if (value.type === 'string') this.text(value.value);
    else if (value.type === 'int') bytes.u32(value.value);
    else if (value.type === 'float') bytes.f32(value.value);
    else if (value.type === 'bool') bytes.u8(Number(value.value));
    else if (value.type === 'struct') {
      bytes.u32(value.members.length);
      this.properties(value.members);
    } else if (value.type === 'array') {
      bytes.u32(value.items.length);
      for (const item of value.items) this.value(item);
    }
  }

  private object(form: FormRef | undefined, alias: number): void {
    const formId = this.at.formId(form);
    if (this.data.objectFormat === 2) this.bytes.u16(0).u16(alias).u32(formId);
    else this.bytes.u32(formId).u32(alias);
  }

  private fragments(kind: FragmentKind, { version, marker, holder, all, aliasScripts }: FragmentData): void {
    const { bytes } = this;
    const byMoment = MOMENTS.map((moment) => all.find(({ trigger }) => trigger === moment));
    const others = all.filter((fragment) => !byMoment.includes(fragment));
    const names = (fragment: Fragment): void => {
      bytes.u8(marker);
      this.text(fragment.script);
      this.text(fragment.function);
    };

    bytes.u8(version);
    if (kind === 'stages') bytes.u16(all.length);
    else if (kind !== 'numbers') bytes.u8(byMoment.reduce((bits, one, bit) => (one ? bits | (1 << bit) : bits), 0));
    if (isOnlyNamed(holder.name, kind, this.data.version)) this.text(holder.name);
    else this.script(holder);
    for (const fragment of byMoment) if (fragment) names(fragment);
    if (kind === 'numbers' || kind === 'phases') bytes.u16(others.length);
    for (const fragment of others) {
      const [first = '', second = '0', third = ''] = fragment.trigger.split(/[ .]/);
      if (kind === 'phases') bytes.u8(PHASE_MOMENTS.indexOf(third)).u32(Number(second));
      else bytes.u32(Number(first));
      if (kind === 'stages') bytes.u32(Number(second));
      names(fragment);
    }
    if (kind !== 'stages') return;
    bytes.u16(aliasScripts.length);
    for (const [alias, scripts] of aliasScripts) {
      this.object(this.at.form, alias);
      this.scripts(scripts);
    }
  }

  /** In UTF-8 whatever the plugin's other text is in, as a script's own strings are. */
  private text(text: string): void {
    const encoded = new TextEncoder().encode(text);
    this.bytes.u16(encoded.length).raw(encoded);
  }
}
