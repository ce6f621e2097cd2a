// A group is a run of fields that is one object: a record, or a stage, an alias or an effect within one. Fields carry
// no brackets, and one signature can mean several things, so a field is known by the first member that can take it
// after the member that was read last.

import type { PluginFormat } from '../formats';
import type { Subrecord } from '../records';
import type { Json, Plain } from './json';
import {
  arrange,
  LAYOUT_SCHEMAS,
  type Layout,
  parseLayout,
  rawKeyOf,
  type Step,
  Stored,
  showLayout,
  signatureOf,
  USUAL_LAYOUT,
} from './layout';
import type { FieldStream, Member, Members } from './members';
import type { Describing, JsonSchema, Notation, Parsing, Reading, Showing, Values, Writing } from './notation';
import type { Merged } from './parts';
import { objectSchema, Settings } from './settings';

const STORED: unique symbol = Symbol('stored');
const LAYOUT_KEYS = Object.keys(LAYOUT_SCHEMAS);

function newValues(settings: Settings, stored: Stored): Values {
  return Object.defineProperty(settings.blank(), STORED, { value: stored });
}

export function storedOf(values: Values): Stored {
  return (values as { [STORED]?: Stored })[STORED] as Stored;
}

/** A shorter way to write a group's object. */
export interface Shorthand {
  shorten(shown: Map<string, Plain>, at: Showing): Plain;
  /** Undefined after an error. */
  expand(json: Json, at: Parsing): Json | undefined;
  schema(whole: JsonSchema): JsonSchema;
}

export interface GroupOptions {
  /** Of a group that many kinds of record have. The JSON Schema defines it once. */
  readonly name?: string;
  readonly shorthand?: Shorthand;
  /** Reports settings that are each right, and wrong together. */
  check?(json: Json, values: never, at: Parsing): void;
}

/** A group's members in one game. */
class Shape {
  readonly members: readonly Member[];
  readonly ids: string[] = [];
  readonly byId = new Map<string, number>();
  readonly bySignature = new Map<string, number[]>();
  readonly settings: Settings;
  readonly starts: readonly string[];
  readonly isClosed: boolean;

  constructor(all: readonly Member[], format: PluginFormat) {
    const members = all.filter(({ games }) => games?.includes(format.game) ?? true);
    this.members = members;
    for (const [index, member] of members.entries()) {
      const starts = member.starts(format);
      const first = rawKeyOf(starts[0] ?? '');
      let id = member.role === 'raw' ? `(${first})` : first;
      for (let nth = 2; this.byId.has(id); nth++) id = `${first}#${nth}`;
      this.ids.push(id);
      this.byId.set(id, index);
      for (const signature of starts)
        this.bySignature.set(signature, [...(this.bySignature.get(signature) ?? []), index]);
    }
    this.settings = new Settings(
      members.flatMap(({ settings, applies }) => settings.map((one) => ({ ...one, applies }))),
    );
    const lead = members.findIndex(({ presence }) => presence === 'always');
    const leading = members.filter(
      ({ selects }, index) => index <= Math.max(lead, 0) || (selects && members[lead]?.selects),
    );
    this.starts = leading.flatMap((member) => member.starts(format));
    this.isClosed = members.some(({ role }) => role === 'closer');
  }

  mayHoldForms({ raw }: Stored): boolean {
    return [...(raw?.keys() ?? [])].some((key) => !key.endsWith('.unused') && !this.byId.has(`(${key})`));
  }

  /** The steps that the text calls for. */
  steps(values: Values, stored: Stored, has: (key: string) => boolean, layout: Layout): Step[] {
    const wanted: string[] = [];
    const addRaw = (key: string): void => {
      for (const _ of stored.raw?.get(key) ?? []) wanted.push(`(${key})`);
    };
    const addUnplaced = (): void => {
      for (const key of stored.rawFields) if (!this.byId.has(`(${key})`)) addRaw(key);
    };
    const named = new Set(layout.steps.map(({ id }) => id));
    for (const [index, { presence, settings, applies, role }] of this.members.entries()) {
      const id = this.ids[index] as string;
      if (role === 'closer') addUnplaced();
      if (role === 'raw') addRaw(id.slice(1, -1));
      if (role === 'raw' || (applies && !applies(values))) continue;
      const isGiven = settings.some(({ key }) => has(key) && !isNothing(values[key]));
      const isUsual = presence === 'given' ? isGiven : presence === 'always' || presence(values);
      if (named.has(id) || (isUsual && (isGiven || !layout.omitted.includes(id)))) wanted.push(id);
    }
    if (!this.isClosed) addUnplaced();
    const last = this.members.length - (this.isClosed ? 1.5 : 0);
    return arrange(layout.steps, wanted, (id) => this.byId.get(id) ?? last);
  }
}

function isNothing(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** `Item` is the type of its values. */
export class Group<Item = unknown> implements Notation<Item | undefined> {
  readonly initial: undefined = undefined;
  private readonly members: readonly Member[];
  private readonly options: GroupOptions;
  private readonly shapes = new Map<PluginFormat, Shape>();

  constructor(members: readonly Member[], options: GroupOptions = {}) {
    this.members = members;
    this.options = options;
  }

  with(options: GroupOptions): Group<Item> {
    return new Group(this.members, { ...this.options, ...options });
  }

  starts(format: PluginFormat): readonly string[] {
    return this.shape(format).starts;
  }

  signatures(format: PluginFormat): string[] {
    return this.shape(format).members.flatMap((member) => member.signatures(format));
  }

  /** A record takes every field that is left. Any other group ends at its closer, or at a field that is not its own. */
  read(stream: FieldStream, outer: Reading, isRecord = false): Item {
    const shape = this.shape(outer.format);
    const { members, ids } = shape;
    const stored = new Stored();
    const at = { ...outer, values: newValues(shape.settings, stored) };
    const isBounded = isRecord || shape.isClosed;
    const done = new Set<number>();
    let last = -1;
    let hasSelected = false;
    const memberFor = ({ signature }: Subrecord): number | undefined => {
      const free = shape.bySignature.get(signature)?.filter((index) => {
        const { applies, selects } = members[index] as Member;
        return !done.has(index) && (selects ? !hasSelected : (applies?.(at.values) ?? true));
      });
      return free?.find((index) => index > last) ?? (isBounded ? free?.at(-1) : undefined);
    };
    const keepRaw = (): void => {
      const { signature, bytes } = stream.fields[stream.next++] as Subrecord;
      stored.addRaw(rawKeyOf(signature), bytes);
      stored.steps.push({ id: `(${rawKeyOf(signature)})` });
    };

    for (let field = stream.fields[stream.next]; field; field = stream.fields[stream.next]) {
      const index = at.keptRaw?.has(field.signature) ? undefined : memberFor(field);
      const member = members[index ?? -1];
      if (index !== undefined && member && member.role !== 'raw') {
        const id = ids[index] as string;
        if (member.selects) [at.values[member.selects[0]], hasSelected] = [member.selects[1], true];
        stored.steps.push({ id, length: member.read(stream, at, stored, id) });
        done.add(index);
        last = index;
        if (member.role === 'closer') break;
      } else if (member || isRecord || (shape.isClosed && !shape.starts.includes(field.signature))) {
        keepRaw();
      } else {
        // Fields that nothing declares are this group's if it, or the list that it is in, goes on after them.
        let end = stream.next;
        const isUnknown = ({ signature }: Subrecord): boolean =>
          !at.declared.has(signature) || !!at.keptRaw?.has(signature);
        while (end < stream.fields.length && isUnknown(stream.fields[end] as Subrecord)) end++;
        const after = end > stream.next ? stream.fields[end] : undefined;
        if (!after || (memberFor(after) === undefined && !shape.starts.includes(after.signature))) break;
        while (stream.next < end) keepRaw();
      }
    }
    for (const finish of stored.later) finish();
    return at.values as Item;
  }

  write(item: Item, fields: Subrecord[], outer: Writing): void {
    const { members, byId } = this.shape(outer.format);
    const at = { ...outer, values: item as Values };
    const stored = storedOf(at.values);
    const taken = new Map<string, number>();
    for (const step of stored.steps) {
      const { id } = step;
      if (id.startsWith('(')) {
        const [key, nth] = [id.slice(1, -1), taken.get(id) ?? 0];
        fields.push({ signature: signatureOf(key), bytes: stored.raw?.get(key)?.[nth] as Uint8Array });
        taken.set(id, nth + 1);
      } else {
        members[byId.get(id) as number]?.write(fields, at, stored, step);
      }
    }
  }

  show(item: Item | undefined, outer: Showing): Plain {
    if (!item) return null;
    const at = { ...outer, values: item as Values };
    const shown = this.showWhole(at);
    return this.options.shorthand?.shorten(shown, at) ?? shown;
  }

  /** `others` are the keys that the caller reads. */
  parse(written: Json, outer: Parsing, others: readonly string[] = []): Item {
    const shape = this.shape(outer.format);
    const stored = new Stored();
    const at = { ...outer, values: newValues(shape.settings, stored) };
    const { shorthand, check } = this.options;
    const json = shorthand ? shorthand.expand(written, at) : written;
    if (!json) return at.values as Item;
    stored.given = shape.settings.parse(json, at, [...others, ...LAYOUT_KEYS]);
    const [raw, layout] = [json.get('raw'), json.get('layout')];
    if (raw) stored.parseRaw(raw);
    if (raw && shape.mayHoldForms(stored)) at.meetRawField(raw);
    const asked = layout ? parseLayout(layout, (id) => shape.byId.has(id)) : USUAL_LAYOUT;
    stored.steps = shape.steps(at.values, stored, (key) => stored.given.has(key), asked);
    check?.(json, at.values as never, at);
    return at.values as Item;
  }

  schema(at: Describing, others: Record<string, JsonSchema> = {}): JsonSchema {
    const { name, shorthand } = this.options;
    const make = (): JsonSchema => {
      const layouts = Object.entries(LAYOUT_SCHEMAS).map(([key, schema]) => [key, at.define(key, () => schema)]);
      const whole = objectSchema({
        ...others,
        ...this.shape(at.format).settings.schema(at),
        ...Object.fromEntries(layouts),
      });
      return shorthand?.schema(whole) ?? whole;
    };
    return name ? at.define(name, make) : make();
  }

  private showWhole(at: Showing): Map<string, Plain> {
    const shape = this.shape(at.format);
    const { values } = at;
    const stored = storedOf(values);
    const there = new Set(stored.steps.map(({ id }) => id));
    const shown = new Map<string, Plain>();
    for (const [index, { settings, presence, applies, starts }] of shape.members.entries()) {
      const hasFields = starts(at.format).length > 0;
      if ((hasFields && !there.has(shape.ids[index] as string)) || (applies && !applies(values))) continue;
      const length = stored.steps.find(({ id }) => id === shape.ids[index])?.length;
      Settings.show(settings, at, shown, presence === 'given' && length !== 0);
    }

    const stepsFor = (layout: Layout): Step[] => shape.steps(values, stored, (key) => shown.has(key), layout);
    const usual = new Set(stepsFor(USUAL_LAYOUT).map(({ id }) => id));
    const omitted = [...usual].filter((id) => !there.has(id));
    const brief = { steps: stored.steps.filter(({ id, length }) => !usual.has(id) || length !== undefined), omitted };
    const isEnough = stepsFor(brief).every(({ id }, index) => id === stored.steps[index]?.id);
    const layout = showLayout(isEnough ? brief : { steps: stored.steps, omitted });
    if (shape.mayHoldForms(stored)) at.meetRawField();
    if (stored.raw) shown.set('raw', stored.showRaw());
    if (layout) shown.set('layout', layout);
    return shown;
  }

  private shape(format: PluginFormat): Shape {
    const shape = this.shapes.get(format) ?? new Shape(this.members, format);
    this.shapes.set(format, shape);
    return shape;
  }
}

export function group<const All extends readonly Members[]>(...given: All): Group<Merged<All>> {
  return new Group(given.flatMap(({ all }) => all));
}
