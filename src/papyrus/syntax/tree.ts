import type { Name } from '../../text/names';
import type { Span } from '../../text/reporter';
import type { Token } from './tokens';

/** A name where it is written. One with a namespace is a single name that holds its colons. */
export interface Word extends Span {
  readonly name: Name;
}

export interface TypeNode extends Word {
  readonly isArray: boolean;
}

interface ExpressionBase extends Span {
  /** The operator or name whose line the node's instructions carry. */
  readonly at: number;
}

export const LARGEST_INT = 0x7fffffff;
export const SMALLEST_INT: number = -0x80000000;

export type LiteralType = 'int' | 'float' | 'bool' | 'string' | 'none';
export type LiteralValue = number | boolean | string | null;

export interface Literal extends ExpressionBase {
  readonly kind: 'literal';
  readonly type: LiteralType;
  /** A number is as written, not yet fitted to 32 bits. */
  readonly value: LiteralValue;
}

export interface NameExpression extends ExpressionBase {
  readonly kind: 'name';
  readonly name: Name;
}

export interface MemberExpression extends ExpressionBase {
  readonly kind: 'member';
  readonly target: Expression;
  readonly name: Name;
}

export interface Argument {
  readonly label: Word | undefined;
  readonly value: Expression;
}

export interface CallExpression extends ExpressionBase {
  readonly kind: 'call';
  readonly target: Expression | undefined;
  readonly name: Name;
  readonly args: readonly Argument[];
}

export interface IndexExpression extends ExpressionBase {
  readonly kind: 'index';
  readonly target: Expression;
  readonly index: Expression;
}

export interface UnaryExpression extends ExpressionBase {
  readonly kind: 'unary';
  readonly operator: Token.Minus | Token.Not;
  readonly operand: Expression;
}

export interface BinaryExpression extends ExpressionBase {
  readonly kind: 'binary';
  readonly operator: Token;
  readonly left: Expression;
  readonly right: Expression;
}

export interface TypeExpression extends ExpressionBase {
  readonly kind: 'as' | 'is';
  readonly operand: Expression;
  readonly type: TypeNode;
}

export interface NewExpression extends ExpressionBase {
  readonly kind: 'new';
  readonly type: TypeNode;
  /** Undefined for a struct. */
  readonly size: Expression | undefined;
}

export interface Parenthesized extends ExpressionBase {
  readonly kind: 'parentheses';
  readonly inner: Expression;
}

/** Stands where a syntax error was reported. */
export interface Missing extends ExpressionBase {
  readonly kind: 'missing';
}

export type Expression =
  | Literal
  | NameExpression
  | MemberExpression
  | CallExpression
  | IndexExpression
  | UnaryExpression
  | BinaryExpression
  | TypeExpression
  | NewExpression
  | Parenthesized
  | Missing;

export interface LocalStatement extends Span {
  readonly kind: 'local';
  readonly type: TypeNode;
  readonly word: Word;
  readonly value: Expression | undefined;
  readonly isConst: boolean;
}

export interface AssignStatement extends Span {
  readonly kind: 'assign';
  readonly at: number;
  readonly target: NameExpression | MemberExpression | IndexExpression;
  /** The arithmetic of `+=` and its like; undefined for `=`. */
  readonly operator: Token | undefined;
  readonly value: Expression;
}

export interface ExpressionStatement extends Span {
  readonly kind: 'evaluate';
  readonly value: Expression;
}

export interface ReturnStatement extends Span {
  readonly kind: 'return';
  readonly value: Expression | undefined;
}

/** The span of a statement with a body is that of its opening line. */
export interface Branch extends Span {
  readonly condition: Expression;
  readonly body: Block;
}

export interface IfStatement extends Span {
  readonly kind: 'if';
  readonly branches: readonly Branch[];
  readonly otherwise: Block;
}

export interface WhileStatement extends Branch {
  readonly kind: 'while';
}

export interface GuardedBlock extends Span {
  readonly guards: readonly Word[];
  readonly body: Block;
}

export interface LockStatement extends GuardedBlock {
  readonly kind: 'lock';
  /** Where EndLockGuard is. */
  readonly closeAt: number;
}

export interface TryLockStatement extends Span {
  readonly kind: 'tryLock';
  readonly branches: readonly GuardedBlock[];
  readonly otherwise: Block;
}

export type Statement =
  | LocalStatement
  | AssignStatement
  | ExpressionStatement
  | ReturnStatement
  | IfStatement
  | WhileStatement
  | LockStatement
  | TryLockStatement;

export type Block = readonly Statement[];

/** The flags that are keywords, in the order of their tokens. */
export enum Modifier {
  None = 0,
  Auto = 1,
  AutoReadOnly = 2,
  Global = 4,
  Native = 8,
  Const = 16,
  DebugOnly = 32,
  BetaOnly = 64,
  Private = 128,
  Protected = 256,
  Internal = 512,
  SelfOnly = 1024,
  ProtectsFunctionLogic = 2048,
  RequiresGuard = 4096,
  Access = Private | Protected | Internal,
}

/** What follows a declaration on its line. */
export interface Flags {
  readonly modifiers: Modifier;
  /** The words that the flags file must define. */
  readonly user: readonly Word[];
  readonly requiredGuards: readonly Word[];
}

export interface Declaration extends Word {
  readonly flags: Flags;
  readonly doc: string;
  /** It has a syntax error, so its uses are not checked against it. */
  readonly broken: boolean;
}

export interface VariableNode extends Declaration {
  readonly type: TypeNode;
  readonly initial: Literal | undefined;
}

export interface PropertyNode extends VariableNode {
  readonly getter: FunctionNode | undefined;
  readonly setter: FunctionNode | undefined;
  readonly group: Declaration | undefined;
  /** What the variable behind it is called, if it is Auto. */
  readonly variableName: string;
}

export interface ParameterNode extends Word {
  readonly type: TypeNode;
  readonly initial: Literal | undefined;
  /** The default as it is written, which is how Bethesda's compilers compare it. */
  readonly initialText?: string;
}

export interface FunctionNode extends Declaration {
  readonly isEvent: boolean;
  /** The script before the dot in `Event Actor.OnDeath`. */
  readonly sender: Word | undefined;
  readonly returnType: TypeNode | undefined;
  readonly parameters: readonly ParameterNode[];
  /** Empty for a native, and when only signatures were asked for. */
  readonly body: Block;
}

export interface StateNode extends Word {
  readonly isAuto: boolean;
  readonly functions: readonly FunctionNode[];
}

export interface StructNode extends Word {
  readonly members: readonly VariableNode[];
}

/** The Scriptname line. */
export interface ScriptHeading {
  readonly header: Declaration;
  readonly parent: Word | undefined;
}

export interface ScriptNode extends ScriptHeading {
  readonly imports: readonly Word[];
  readonly structs: readonly StructNode[];
  readonly variables: readonly VariableNode[];
  readonly guards: readonly Declaration[];
  readonly groups: readonly Declaration[];
  readonly properties: readonly PropertyNode[];
  readonly customEvents: readonly Word[];
  /** Those of the empty state. */
  readonly functions: readonly FunctionNode[];
  readonly states: readonly StateNode[];
  /** The first string that is not ASCII, which the file's code page decides. */
  readonly firstForeignString: Span | undefined;
}

/** What lies between the line that opens a block and the word that closes it, or would have. */
export interface BlockExtent extends Span {
  readonly closer: Token;
}

export function hasModifier(declaration: Declaration, modifier: Modifier): boolean {
  return (declaration.flags.modifiers & modifier) !== 0;
}

/** The span of the name in a call or a member access. */
export function nameSpan(node: CallExpression | MemberExpression | NameExpression): Span {
  return { start: node.at, end: node.at + node.name.text.length };
}
