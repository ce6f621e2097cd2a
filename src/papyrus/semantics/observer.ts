import type { Span } from '../../text/reporter';
import type {
  BlockExtent,
  CallExpression,
  Declaration,
  FunctionNode,
  ParameterNode,
  PropertyNode,
  StructNode,
  VariableNode,
  Word,
} from '../syntax/tree';
import type { Local } from './checked';
import type { Member } from './script';
import type { Type } from './types';
import type { Use } from './variables';

interface Named<Kind, Node> extends Member<Node> {
  readonly kind: Kind;
}

/** Whatever a name can stand for. */
export type Entity =
  | Named<'script' | 'guard' | 'group', Declaration>
  | Named<'function', FunctionNode>
  | Named<'property', PropertyNode>
  | Named<'variable', VariableNode>
  | Named<'struct', StructNode>
  | Named<'state' | 'customEvent', Word>
  | (Named<'member', VariableNode> & { readonly struct: StructNode })
  | (Named<'parameter', ParameterNode> & { readonly fn: FunctionNode })
  | (Named<'local', Word> & { readonly local: Local });

/** Is told what each name stands for as the compiler resolves it, so that an editor cannot disagree with the compiler. */
export interface Observer {
  readonly extents: BlockExtent[];
  /** The span may be that of a string that holds the name. A place may be noted more than once. */
  note(span: Span, entity: Entity, use?: Use): void;
  noteLocal(span: Span, local: Local, fn: FunctionNode, use: Use): void;
  noteCall(call: CallExpression, callee: Member<FunctionNode>): void;
  noteType(word: Word, type: Type): void;
}
