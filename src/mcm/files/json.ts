import type { Node } from 'jsonc-parser';
import { parseJsonTree } from '../../text/json-tree';
import type { Reporter, Span } from '../../text/reporter';

/** A value in a JSON file, with its place. Asking for what it does not have gives undefined or nothing. */
export class Json implements Span {
  readonly type: Node['type'];
  readonly start: number;
  readonly end: number;
  /** Of a string, a number or a boolean. */
  readonly value: unknown;
  /** Of a number: whether it is written with neither a point nor an exponent. */
  readonly isWhole: boolean;
  readonly items: readonly Json[];
  /** In the order written, repeats included. */
  readonly members: readonly (readonly [key: Json, value: Json])[];

  constructor(node: Node, text: string) {
    const child = (inner: Node | undefined): Json => new Json(inner as Node, text);
    const children = node.children ?? [];
    this.type = node.type;
    this.start = node.offset;
    this.end = node.offset + node.length;
    this.value = node.type === 'string' ? unquoted(text.slice(this.start, this.end)) : node.value;
    this.isWhole = node.type === 'number' && /^-?\d+$/.test(text.slice(this.start, this.end));
    this.items = node.type === 'array' ? children.map(child) : [];
    this.members =
      node.type === 'object' ? children.map((pair) => [child(pair.children?.[0]), child(pair.children?.[1])]) : [];
  }

  get(key: string): Json | undefined {
    return this.members.findLast(([name]) => name.value === key)?.[1];
  }

  text(key: string): string | undefined {
    const value = this.get(key)?.value;
    return typeof value === 'string' ? value : undefined;
  }

  number(key: string): number | undefined {
    const value = this.get(key)?.value;
    return typeof value === 'number' ? value : undefined;
  }

  list(key: string): readonly Json[] {
    return this.get(key)?.items ?? [];
  }

  texts(key: string): string[] {
    return this.list(key).map(({ value }) => String(value ?? ''));
  }

  /** Where to point at a member: its value, or this object if it is absent. */
  at(key: string): Json {
    return this.get(key) ?? this;
  }
}

/** A backslash that starts no escape stands for itself. */
function unquoted(quoted: string): string {
  return JSON.parse(quoted.replace(/\\(["\\/bfnrtu])?/g, (whole, known) => (known ? whole : '\\\\')));
}

/**
 * Undefined after a syntax error, which is reported with its `consequence`; those after the first would be noise.
 * Unless `isStrict`, comments pass, and so does a backslash that starts no escape, as in ActionScript's parser.
 */
export function readJson(reporter: Reporter, isStrict: boolean, consequence: string): Json | undefined {
  const { text } = reporter.source;
  const tree = parseJsonTree(text, { comments: !isStrict, looseEscapes: !isStrict, trailingCommas: false });
  if (!('cause' in tree)) return new Json(tree, text);
  reporter.error('mcm-json', tree, `${tree.cause}, so ${consequence}`);
  return undefined;
}
