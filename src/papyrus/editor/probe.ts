import { MOST_ERRORS, Reporter, type Span } from '../../text/reporter';
import { SourceFile } from '../../text/source-file';
import { type ArrayMethod, arrayMethodsOf } from '../semantics/array-methods';
import type { CheckedFunction, Local, Value } from '../semantics/checked';
import { Context } from '../semantics/context';
import { checkExpression } from '../semantics/expressions';
import { FunctionScope } from '../semantics/function-scope';
import type { Entity } from '../semantics/observer';
import type { Script } from '../semantics/script';
import { type Type, UNKNOWN } from '../semantics/types';
import { functionsOf } from '../semantics/walk';
import { parseExpression } from '../syntax/expressions';
import { TokenStream } from '../syntax/token-stream';
import { Token } from '../syntax/tokens';
import type { Expression } from '../syntax/tree';
import { chainStart } from './cursor';
import { knownAncestry, memberIn } from './entities';
import type { Lexeme } from './lexemes';
import { Recorder } from './recorder';
import type { ScriptView } from './script-view';

/** What stands before a dot: a value, or a script that is named for its Global functions. */
export type Receiver = { readonly value: Value } | { readonly script: Script };

export type Callee =
  | (Entity & { readonly kind: 'function' })
  | { readonly kind: 'arrayMethod'; readonly method: ArrayMethod; readonly array: Type };

/** Asks the compiler about a part of a half-typed line, in the scope of that place. Its errors go nowhere. */
export class Probe {
  readonly fn: CheckedFunction;
  /** The parameters, and the locals that are declared so far in the blocks around the place. */
  readonly locals: readonly Local[];
  private readonly view: ScriptView;

  /** Undefined outside a function's body. */
  static at(view: ScriptView, offset: number): Probe | undefined {
    const body = view.blockAt(offset, Token.EndFunction);
    if (!body) return undefined;
    const earlier = functionsOf(view.analysis.script).filter(({ node }) => node.start < body.start);
    const fn = earlier.sort((a, b) => a.node.start - b.node.start).at(-1);
    return fn && new Probe(view, fn, offset);
  }

  private constructor(view: ScriptView, fn: CheckedFunction, offset: number) {
    const isInReach = ({ word }: Local): boolean => word.end < offset && offset <= (view.blockAt(word.start)?.end ?? 0);
    this.view = view;
    this.fn = fn;
    this.locals = [...fn.parameters, ...fn.locals.filter(isInReach)];
  }

  /** `dot` is the index of a dot in the line. */
  receiver(line: readonly Lexeme[], dot: number): Receiver | undefined {
    if (dot < 1) return undefined;
    const { node, value } = this.check(chainSpan(line, dot - 1), '');
    const script = value.type === UNKNOWN && node.kind === 'name' ? this.view.context.script(node.name.key) : undefined;
    return script ? { script } : { value };
  }

  /** The type of the expression that some tokens make. */
  typeOf(tokens: readonly Lexeme[]): Type {
    const [first, last] = [tokens[0], tokens.at(-1)];
    return first && last ? this.check({ start: first.start, end: last.end }, '').value.type : UNKNOWN;
  }

  /** What the name at an index of the line stands for, with `suffix` written after it. */
  entity(line: readonly Lexeme[], index: number, suffix: '' | '()'): Entity | undefined {
    const span = chainSpan(line, index);
    const { recorder, context } = this.check(span, suffix);
    const found = recorder.occurrences(context).find(({ end }) => end === span.end)?.entity;
    return found ?? (suffix ? this.inheritedPastMissing(line, index) : undefined);
  }

  /** The compiler stops at a missing ancestor. */
  private inheritedPastMissing(line: readonly Lexeme[], index: number): Entity | undefined {
    const { context } = this.view;
    const receiver = line[index - 1]?.token === Token.Dot ? this.receiver(line, index - 1) : undefined;
    const type = receiver ? ('value' in receiver ? receiver.value.type : UNKNOWN) : context.selfType;
    if (type.kind !== 'object' || !context.lineageOf(type.name).missing) return undefined;
    return memberIn(knownAncestry(context, type.name), 'function', (line[index] as Lexeme).name.key);
  }

  callee(line: readonly Lexeme[], nameIndex: number): Callee | undefined {
    const entity = this.entity(line, nameIndex, '()');
    if (entity?.kind === 'function') return entity;
    const receiver = line[nameIndex - 1]?.token === Token.Dot ? this.receiver(line, nameIndex - 1) : undefined;
    if (!receiver || !('value' in receiver) || receiver.value.type.kind !== 'array') return undefined;
    const key = line[nameIndex]?.name.key;
    const method = arrayMethodsOf(this.view.context.game).find(({ name }) => name.toLowerCase() === key);
    return method && { kind: 'arrayMethod', method, array: receiver.value.type };
  }

  private check(span: Span, suffix: string): { node: Expression; value: Value; recorder: Recorder; context: Context } {
    const { library, self } = this.view.context;
    // The text before the span is kept, because in Skyrim it matters whether a call comes after an Import.
    const reporter = new Reporter(new SourceFile('', this.view.source.text.slice(0, span.end) + suffix));
    const tokens = new TokenStream(reporter, library.lexicon);
    tokens.rewind(span.start);
    const node = parseExpression(tokens);
    const recorder = new Recorder();
    const context = new Context(library, self, reporter, undefined, recorder);
    const scope = new FunctionScope(context, this.fn.node, this.fn.returnType);
    for (const { word, type } of this.locals) scope.declareParameter(word, type);
    // A full reporter spares the search for a suggestion, which for a script's name goes through all the game's.
    reporter.errorCount = MOST_ERRORS + 1;
    return { node, value: checkExpression(scope, node), recorder, context };
  }
}

function chainSpan(line: readonly Lexeme[], last: number): Span {
  return { start: (line[chainStart(line, last)] as Lexeme).start, end: (line[last] as Lexeme).end };
}
