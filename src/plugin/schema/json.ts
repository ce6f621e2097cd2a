import type { Node } from 'jsonc-parser';
import type { Advice } from '../../text/advice';
import { parseJsonTree } from '../../text/json-tree';
import type { Reporter, Span } from '../../text/reporter';

/** JSON to be written. An object is a Map, which keeps the order of keys such as `10`. */
export type Plain = null | boolean | number | string | Plain[] | Map<string, Plain>;
/** What `Json.derive` takes: new values around ones that were written. */
export type Derived = Json | null | boolean | number | string | Derived[] | Map<string, Derived>;

export interface Entry {
  readonly name: string;
  readonly key: Json;
  readonly value: Json;
}

type Content = null | boolean | number | string | readonly Json[] | ReadonlyMap<string, Entry>;

const TYPE_NAMES = {
  object: 'an object, in { }',
  array: 'a list, in [ ]',
  string: 'text, in quotes',
  number: 'a number',
  boolean: 'true or false',
  null: 'null',
} as const;

/** A value of a plugin's text, which knows where it is written. The getters give undefined for another type. */
export class Json implements Span {
  readonly start: number;
  readonly end: number;
  readonly reporter: Reporter;
  /** What a message calls it. */
  readonly label: string;
  /** Where a message about all of it points: at its key, if it has one. */
  readonly head: Span;
  private readonly content: Content;

  constructor(content: Content, span: Span, reporter: Reporter, label: string, head: Span = span) {
    this.content = content;
    this.start = span.start;
    this.end = span.end;
    this.reporter = reporter;
    this.label = label;
    this.head = head;
  }

  get type(): keyof typeof TYPE_NAMES {
    const { content } = this;
    if (content === null) return 'null';
    return Array.isArray(content) ? 'array' : (typeof content as 'object' | 'string' | 'number' | 'boolean');
  }

  get text(): string | undefined {
    return typeof this.content === 'string' ? this.content : undefined;
  }

  get number(): number | undefined {
    return typeof this.content === 'number' ? this.content : undefined;
  }

  get isTrue(): boolean {
    return this.content === true;
  }

  get items(): readonly Json[] {
    return Array.isArray(this.content) ? this.content : [];
  }

  get entries(): Entry[] {
    return this.content instanceof Map ? [...this.content.values()] : [];
  }

  entry(name: string): Entry | undefined {
    return this.content instanceof Map ? this.content.get(name) : undefined;
  }

  get(name: string): Json | undefined {
    return this.entry(name)?.value;
  }

  /** The entries of the object under a key, which are known by their names in any letter case. */
  table(name: string): Entry[] {
    return this.get(name)?.asTable() ?? [];
  }

  asTable(): Entry[] {
    const seen = new Set<string>();
    return (this.expect('object') ? this.entries : []).filter(({ name, key }) => {
      const isNew = seen.size < seen.add(name.toLowerCase()).size;
      if (!isNew) key.report(`${name} is given twice`);
      return isNew;
    });
  }

  /** Reports it if it is of another type. */
  expect(type: keyof typeof TYPE_NAMES): boolean {
    if (this.type !== type) this.fail(`must be ${TYPE_NAMES[type]}`);
    return this.type === type;
  }

  /** Reports a sentence that starts with its label. */
  fail(predicate: string, advice?: Advice): undefined {
    return this.report(`${this.label} ${predicate}`, advice);
  }

  report(message: string, advice?: Advice, code = 'bad-plugin-text'): undefined {
    const isLong = this.type === 'object' || this.type === 'array';
    this.reporter.error(code, isLong ? this.head : this, message, advice);
    return undefined;
  }

  /** A value that this one stands for. Whatever is new in it has this one's place. */
  derive(value: Derived, label: string = this.label): Json {
    if (value instanceof Json) return value;
    const made = (content: Content, as: string): Json => new Json(content, this, this.reporter, as, this.head);
    if (Array.isArray(value)) {
      const items = value.map((item) => this.derive(item, `an item of ${label}`));
      return made(items, label);
    }
    if (!(value instanceof Map)) return made(value, label);
    const entries = Array.from(value, ([name, inner]): [string, Entry] => [
      name,
      { name, key: this.entry(name)?.key ?? made(name, name), value: this.derive(inner, name) },
    ]);
    return made(new Map(entries), label);
  }

  /** Its entries as a Map that can be changed and given to `derive`. */
  toMap(): Map<string, Derived> {
    return new Map(this.entries.map(({ name, value }) => [name, value]));
  }

  toPlain(): Plain {
    if (this.type === 'array') return this.items.map((item) => item.toPlain());
    if (this.type === 'object') return new Map(this.entries.map(({ name, value }) => [name, value.toPlain()]));
    return this.content as Plain;
  }
}

/** Undefined after a syntax error. */
export function parseJson(reporter: Reporter): Json | undefined {
  const tree = parseJsonTree(reporter.source.text, { comments: true, trailingCommas: true, looseEscapes: false });
  if (!('cause' in tree)) return jsonOf(tree, reporter, 'the file', { start: tree.offset, end: tree.offset + 1 });
  reporter.error('bad-plugin-text', tree, tree.cause);
  return undefined;
}

function jsonOf(node: Node, reporter: Reporter, label: string, head?: Span): Json {
  const span = { start: node.offset, end: node.offset + node.length };
  const { children = [] } = node;
  if (node.type === 'array') {
    const itemLabel = `an item of ${label}`;
    const items = children.map((child) => jsonOf(child, reporter, itemLabel));
    return new Json(items, span, reporter, label, head);
  }
  if (node.type !== 'object') return new Json(node.value, span, reporter, label, head);
  const entries = new Map<string, Entry>();
  for (const property of children) {
    const [keyNode, valueNode] = property.children as [Node, Node];
    const name: string = keyNode.value;
    const key = jsonOf(keyNode, reporter, JSON.stringify(name));
    if (entries.has(name)) key.report(`${name} is given twice`);
    else entries.set(name, { name, key, value: jsonOf(valueNode, reporter, name, key) });
  }
  return new Json(entries, span, reporter, label, head);
}

export function isSame(a: Plain | undefined, b: Plain | undefined): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  if (a instanceof Map && b instanceof Map) return isSame([...a], [...b]);
  return Object.is(a, b);
}

const LINE_WIDTH = 120;

/** Whatever fits a line is kept on one, so that a change shows in a diff beside what it belongs to. */
export function printJson(value: Plain, indent = '', taken = 0): string {
  const line = onOneLine(value, LINE_WIDTH - indent.length - taken - 1);
  if (line !== undefined) return line;
  const inner = `${indent}  `;
  if (value instanceof Map) {
    const lines = Array.from(value, ([key, item]) => {
      const lead = `${JSON.stringify(key)}: `;
      return inner + lead + printJson(item, inner, lead.length);
    });
    return `{\n${lines.join(',\n')}\n${indent}}`;
  }
  const items = (value as Plain[]).map((item) => printJson(item, inner));
  const isNumeric = (value as Plain[]).flat().every((item) => typeof item === 'number');
  const lines = isNumeric ? filled(items, LINE_WIDTH - inner.length) : items;
  return `[\n${lines.map((text) => inner + text).join(',\n')}\n${indent}]`;
}

function filled(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length + 3 <= width) lines[lines.length - 1] = `${last}, ${item}`;
    else lines.push(item);
  }
  return lines;
}

/** Undefined if it is a list or an object that needs more room. */
function onOneLine(value: Plain, room: number): string | undefined {
  if (value === null || typeof value !== 'object') return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  const isList = Array.isArray(value);
  let text = '';
  for (const [key, item] of value.entries()) {
    text += (text ? ', ' : '') + (isList ? '' : `${JSON.stringify(key)}: `);
    const shown = onOneLine(item, room - text.length);
    if (shown === undefined || text.length + shown.length + 4 > room) return undefined;
    text += shown;
  }
  if (isList) return `[${text}]`;
  return text ? `{ ${text} }` : '{}';
}
