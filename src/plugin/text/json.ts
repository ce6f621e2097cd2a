import type { Node } from 'jsonc-parser';
import { parseJsonTree } from '../../text/json-tree';
import type { Reporter, Span } from '../../text/reporter';

/** A value of a JSON file, with its place. The getters give undefined for a value of another type. */
export class Json implements Span {
  private readonly node: Node;

  constructor(node: Node) {
    this.node = node;
  }

  get start(): number {
    return this.node.offset;
  }

  get end(): number {
    return this.node.offset + this.node.length;
  }

  get type(): Node['type'] {
    return this.node.type;
  }

  get text(): string | undefined {
    return this.type === 'string' ? this.node.value : undefined;
  }

  get number(): number | undefined {
    return this.type === 'number' ? this.node.value : undefined;
  }

  get isTrue(): boolean {
    return this.node.value === true;
  }

  get items(): Json[] {
    return this.type === 'array' ? (this.node.children ?? []).map((child) => new Json(child)) : [];
  }

  get entries(): Entry[] {
    return (this.type === 'object' ? (this.node.children ?? []) : []).map(({ children = [] }) => {
      const [key, value] = children as [Node, Node];
      return { name: key.value, key: new Json(key), value: new Json(value) };
    });
  }

  get(name: string): Json | undefined {
    return this.entries.find((entry) => entry.name === name)?.value;
  }

  /** The entries of the object under a key; none if the key is absent. */
  table(name: string): Entry[] {
    return this.get(name)?.entries ?? [];
  }

  list(name: string): Json[] {
    return this.get(name)?.items ?? [];
  }

  /** The bits whose keys are true here. */
  flags(bits: Readonly<Record<string, number>>): number {
    return Object.entries(bits).reduce((flags, [name, bit]) => (this.get(name)?.isTrue ? flags | bit : flags), 0);
  }
}

export interface Entry {
  readonly name: string;
  readonly key: Json;
  readonly value: Json;
}

/** Undefined after a syntax error. */
export function parseJson(reporter: Reporter): Json | undefined {
  const tree = parseJsonTree(reporter.source.text, { comments: true, trailingCommas: true, looseEscapes: false });
  if (!('cause' in tree)) return new Json(tree);
  reporter.error('bad-plugin-text', tree, tree.cause);
  return undefined;
}
