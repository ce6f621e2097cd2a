import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Reporter, Span } from '../../text/reporter';

/** The format needs ten. The parser recurses, so it must not be given a file that goes on and on. */
const DEEPEST = 32;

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

/** Allows comments and trailing commas. Undefined after an error; only the first is reported, as the rest follow from it. */
export function parseJson(reporter: Reporter): Json | undefined {
  const { text } = reporter.source;
  const tooDeep = findTooDeep(text);
  if (tooDeep !== undefined) {
    reporter.error('bad-plugin-text', { start: tooDeep, end: tooDeep + 1 }, `this is nested more than ${DEEPEST} deep`);
    return undefined;
  }
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [fault] = errors;
  if (!fault) return root && new Json(root);
  const cause = printParseErrorCode(fault.error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  const span = { start: fault.offset, end: fault.offset + fault.length };
  reporter.error('bad-plugin-text', span, `this is not valid JSON: ${cause}`);
  return undefined;
}

function findTooDeep(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const first = text.charAt(scanner.getTokenOffset());
    if (first === '{' || first === '[') closers.push(first === '{' ? '}' : ']');
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > DEEPEST) return scanner.getTokenOffset();
  }
  return undefined;
}
