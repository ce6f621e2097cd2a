import type { Diagnostic } from '../../text/diagnostic';
import type {
  Declaration,
  FunctionNode,
  PropertyNode,
  ScriptHeading,
  ScriptNode,
  StructNode,
  VariableNode,
  Word,
} from '../syntax/tree';
import { hasModifier, Modifier } from '../syntax/tree';

/** A script's declarations by name. It depends on no other script, so it stays valid until its own text changes. */
export interface Script extends ScriptHeading {
  readonly key: string;
  readonly name: string;
  /** In the empty state, and not a handler of another script's event. */
  findFunction(key: string): FunctionNode | undefined;
  findProperty(key: string): PropertyNode | undefined;
  /** Everything else. For an import this costs a parse of all its declarations. */
  readonly whole: ParsedScript;
}

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();

/** The first of each name wins; a second is reported when its script is compiled. */
function byKey<Node extends Word>(nodes: readonly Node[]): ReadonlyMap<string, Node> {
  if (nodes.length === 0) return NOTHING;
  const map = new Map<string, Node>();
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index] as Node;
    map.set(node.name.key, node);
  }
  return map;
}

export class ParsedScript implements Script {
  readonly key: string;
  readonly name: string;
  readonly header: Declaration;
  readonly parent: Word | undefined;
  readonly whole: ParsedScript = this;
  readonly node: ScriptNode;
  /** The first syntax error among its declarations, which may be the reason that one cannot be found. */
  readonly fault: Diagnostic | undefined;
  readonly functions: ReadonlyMap<string, FunctionNode>;
  readonly properties: ReadonlyMap<string, PropertyNode>;
  readonly variables: ReadonlyMap<string, VariableNode>;
  readonly structs: ReadonlyMap<string, StructNode>;
  readonly customEvents: ReadonlyMap<string, Word>;
  readonly guards: ReadonlyMap<string, Declaration>;

  constructor(node: ScriptNode, fault: Diagnostic | undefined) {
    this.key = node.header.name.key;
    this.name = node.header.name.text;
    this.header = node.header;
    this.parent = node.parent;
    this.node = node;
    this.fault = fault;
    this.functions = byKey(node.functions.filter(isOwnFunction));
    this.properties = byKey(node.properties);
    this.variables = byKey(node.variables);
    this.structs = byKey(node.structs);
    this.customEvents = byKey(node.customEvents);
    this.guards = byKey(node.guards);
  }

  findFunction(key: string): FunctionNode | undefined {
    return this.functions.get(key);
  }

  findProperty(key: string): PropertyNode | undefined {
    return this.properties.get(key);
  }
}

function isOwnFunction(fn: FunctionNode): boolean {
  return !fn.sender;
}

/** A declaration with the script that makes it. */
export interface Member<Node> {
  readonly node: Node;
  readonly owner: Script;
}

export function* spellings(nodes: Iterable<Word>): Iterable<string> {
  for (const node of nodes) yield node.name.text;
}

export function eventNames({ whole: { node } }: Script): string[] {
  return [...spellings(node.functions.filter((fn) => fn.isEvent))];
}

export function customEventNames({ whole: { node } }: Script): string[] {
  return [...spellings(node.customEvents)];
}

/** Whether any of the script's data can change, which its descendants must know if they are Const. */
export function hasChangingData(script: Script): boolean {
  if (hasModifier(script.header, Modifier.Native)) return false;
  const { variables, properties } = script.whole.node;
  const data = [...variables, ...properties.filter((property) => hasModifier(property, Modifier.Auto))];
  return data.some((declaration) => !hasModifier(declaration, Modifier.Const));
}
