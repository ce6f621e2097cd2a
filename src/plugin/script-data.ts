import type { Cursor } from './cursor';
import type { RecordContext } from './fields';
import type { AttachedScript, ElementType, Fragment, Property, PropertyValue } from './model';

/** By type number, from 1. An array's number is ten more than its element's. */
export const ELEMENT_TYPES: readonly ElementType[] = ['object', 'string', 'int', 'float', 'bool', 'var', 'struct'];
export const ARRAY_TYPES = 10;
export const NO_ALIAS = 0xffff;
/** From this version of the field on, the script that holds the fragments is given beside them, with its properties. */
export const FRAGMENT_SCRIPT_VERSION = 6;
const STATUS_VERSION = 4;
export const REMOVED = 2;
/** Papyrus has no struct in a struct. */
const DEEPEST_VALUE = 8;

export interface StageFragment extends Fragment {
  readonly stage: number;
  readonly entry: number;
}

/** A record's VMAD field. */
export interface ScriptData {
  readonly scripts: AttachedScript[];
  readonly fragments: Fragment[];
  readonly stageFragments: StageFragment[];
  readonly aliasScripts: Map<number, AttachedScript[]>;
}

export function readScriptData(cursor: Cursor | undefined, signature: string, context: RecordContext): ScriptData {
  const data: ScriptData = { scripts: [], fragments: [], stageFragments: [], aliasScripts: new Map() };
  if (cursor) new ScriptDataReader(cursor, context, data).read(signature);
  return data;
}

class ScriptDataReader {
  private readonly cursor: Cursor;
  private readonly context: RecordContext;
  private readonly data: ScriptData;
  private version = 0;
  private objectFormat = 0;

  constructor(cursor: Cursor, context: RecordContext, data: ScriptData) {
    this.cursor = cursor;
    this.context = context;
    this.data = data;
  }

  read(signature: string): void {
    for (const script of this.scripts()) this.data.scripts.push(script);
    if (this.cursor.remaining === 0) return;
    if (signature === 'QUST') this.questPart();
    else if (['INFO', 'PACK', 'SCEN'].includes(signature)) this.flaggedFragments(signature === 'SCEN');
    else if (['PERK', 'TERM', 'TMLM'].includes(signature)) this.numberedFragments();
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

  private script(): AttachedScript {
    const name = this.cursor.sizedText();
    // Where a record has no fragment script, the entry stops after its empty name.
    if (name === '' && this.version >= FRAGMENT_SCRIPT_VERSION) return { name, isRemoved: false, properties: [] };
    return { name, isRemoved: this.isRemoved(), properties: this.properties(this.cursor.u16(), 0) };
  }

  private isRemoved(): boolean {
    return this.version >= STATUS_VERSION && (this.cursor.u8() & REMOVED) !== 0;
  }

  private properties(count: number, depth: number): Property[] {
    const { cursor } = this;
    return cursor.list(count, () => {
      const name = cursor.sizedText();
      const type = cursor.u8();
      return { name, isRemoved: this.isRemoved(), value: this.value(type, depth) };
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
    return {
      type: 'array',
      element,
      items: element === 'var' ? [] : cursor.list(count, () => this.element(element, depth)),
    };
  }

  private element(type: ElementType, depth: number): PropertyValue {
    const { cursor } = this;
    switch (type) {
      case 'object': {
        const { formId, alias } = this.object();
        return { type, form: this.context.formOf(formId), alias: alias === NO_ALIAS ? undefined : alias };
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

  private fragmentScript(): void {
    if (this.version < FRAGMENT_SCRIPT_VERSION) {
      this.cursor.sizedText();
      return;
    }
    const script = this.script();
    if (script.name !== '') this.data.scripts.push(script);
  }

  /** Every kind of fragment ends in a byte of no known use and two names. */
  private fragment(): Fragment {
    const fragment = { script: this.cursor.skip(1).sizedText(), function: this.cursor.sizedText() };
    this.data.fragments.push(fragment);
    return fragment;
  }

  private questPart(): void {
    const { cursor, data } = this;
    const count = cursor.skip(1).u16();
    this.fragmentScript();
    for (let left = count; left > 0; left--) {
      data.stageFragments.push({ stage: cursor.u16(), entry: cursor.skip(2).i32(), ...this.fragment() });
    }
    for (let left = cursor.u16(); left > 0; left--) data.aliasScripts.set(this.object().alias, this.scripts());
  }

  /** One fragment for each bit of a byte: begin, end, change. */
  private flaggedFragments(hasPhases: boolean): void {
    const { cursor } = this;
    const flags = cursor.skip(1).u8();
    this.fragmentScript();
    for (let bits = flags; bits !== 0; bits &= bits - 1) this.fragment();
    if (hasPhases) this.fragmentsAfter(5);
  }

  private numberedFragments(): void {
    this.cursor.skip(1);
    this.fragmentScript();
    this.fragmentsAfter(4);
  }

  private fragmentsAfter(bytes: number): void {
    for (let left = this.cursor.u16(); left > 0; left--) {
      this.cursor.skip(bytes);
      this.fragment();
    }
  }
}
