import type { Diagnostic } from '../../text/diagnostic';
import type {
  Declaration,
  FunctionNode,
  PropertyNode,
  ScriptNode,
  StructNode,
  VariableNode,
  Word,
} from '../syntax/tree';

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

/** A script's declarations by name. It depends on no other script, so it stays valid until its own text changes. */
export class Script {
  readonly node: ScriptNode;
  readonly key: string;
  readonly name: string;
  /** The first syntax error among its declarations, which may be the reason that one cannot be found. */
  readonly fault: Diagnostic | undefined;
  /** Those of the empty state, less the handlers of other scripts' events. */
  readonly functions: ReadonlyMap<string, FunctionNode>;
  readonly properties: ReadonlyMap<string, PropertyNode>;
  readonly variables: ReadonlyMap<string, VariableNode>;
  readonly structs: ReadonlyMap<string, StructNode>;
  readonly customEvents: ReadonlyMap<string, Word>;
  readonly guards: ReadonlyMap<string, Declaration>;

  constructor(node: ScriptNode, fault: Diagnostic | undefined) {
    this.node = node;
    this.key = node.header.name.key;
    this.name = node.header.name.text;
    this.fault = fault;
    this.functions = byKey(node.functions.filter((fn) => !fn.sender));
    this.properties = byKey(node.properties);
    this.variables = byKey(node.variables);
    this.structs = byKey(node.structs);
    this.customEvents = byKey(node.customEvents);
    this.guards = byKey(node.guards);
  }
}

/** A declaration with the script that makes it. */
export interface Member<Node> {
  readonly node: Node;
  readonly owner: Script;
}

export function* spellings(nodes: Iterable<Word>): Iterable<string> {
  for (const node of nodes) yield node.name.text;
}
