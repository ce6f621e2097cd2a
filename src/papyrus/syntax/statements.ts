import { parseExpression } from './expressions';
import type { TokenStream } from './token-stream';
import { keywordText, Token } from './tokens';
import type { AssignStatement, Block, Branch, Expression, GuardedBlock, Statement } from './tree';

const NO_STATEMENTS: Block = [];

/** Whether an expression reaches its value through `(…)` or `new`, and by how many steps after that. */
function stepsFromBrackets(expression: Expression): number | undefined {
  let steps = 0;
  for (let node: Expression | undefined = expression; node; steps++) {
    if (node.kind === 'parentheses') return steps;
    if (node.kind === 'new') return Number.POSITIVE_INFINITY;
    node = node.kind === 'member' || node.kind === 'index' || node.kind === 'call' ? node.target : undefined;
  }
  return undefined;
}

/** Parses the statements of one function. */
export class StatementParser {
  private readonly tokens: TokenStream;
  /** The words that would end each block that is open, innermost last. */
  private readonly closers: Token[] = [];

  constructor(tokens: TokenStream) {
    this.tokens = tokens;
  }

  /** Stops at EndFunction or EndEvent, or at something that shows that it is missing. */
  body(): Block {
    return this.block(Token.EndFunction);
  }

  private block(closer: Token): Block {
    const { tokens } = this;
    const statements: Statement[] = [];
    const start = tokens.previousEnd;
    tokens.enter();
    this.closers.push(closer);
    while (!this.atBlockEnd()) {
      const statement = this.statement();
      if (statement) statements.push(statement);
    }
    tokens.extents?.push({ start, end: tokens.start, closer });
    this.closers.pop();
    tokens.leave();
    return statements;
  }

  private atBlockEnd(): boolean {
    const { token } = this.tokens;
    if (token < Token.Int) return token === Token.EndOfFile;
    if (token < Token.ElseIf) return token <= Token.Var && this.atTypedFunction();
    if (token >= Token.EndFunction) return token <= Token.State;
    // A closing word of the wrong kind still ends the block, which spares a second error at the next.
    return this.closers.length > 1;
  }

  /** `Int Function Next()`, which means that the function before it was not closed. */
  private atTypedFunction(): boolean {
    return (this.tokens.peekWord() ?? this.afterType()) === Token.Function;
  }

  /** The token after the type that starts here, or undefined if no type does. */
  private afterType(): Token | undefined {
    const { tokens } = this;
    const { start, quiet, lineFailed } = tokens;
    // Failing the line beforehand keeps a failed guess from costing a message.
    tokens.quiet = tokens.lineFailed = true;
    tokens.typeName();
    const isType = !tokens.skip(Token.OpenBracket) || tokens.skip(Token.CloseBracket);
    const following = isType ? tokens.token : undefined;
    tokens.rewind(start);
    tokens.quiet = quiet;
    tokens.lineFailed = lineFailed;
    return following;
  }

  /** Whether the name that starts a statement is a type. */
  private atLocal(): boolean {
    const { tokens } = this;
    const character = tokens.peekCharacter();
    if (character === '.' || character === '(' || character === '=') return false;
    const following = tokens.peekWord() ?? this.afterType();
    if (following === undefined) return false;
    return (
      following === Token.Identifier || (following >= Token.Int && following !== Token.As && following !== Token.Is)
    );
  }

  /** Undefined after an error that leaves nothing worth checking. */
  private statement(): Statement | undefined {
    const { tokens } = this;
    switch (tokens.token) {
      case Token.Identifier:
        return this.atLocal() ? this.local() : this.assignmentOrExpression();
      case Token.If:
        return this.ifStatement();
      case Token.While:
        return this.whileStatement();
      case Token.Return:
        return this.returnStatement();
      case Token.LockGuard:
        return this.lockStatement();
      case Token.TryLockGuard:
        return this.tryLockStatement();
      default:
        if (tokens.token >= Token.ElseIf || tokens.is(Token.DocComment)) return this.misplaced();
        return tokens.atPrimitiveType() ? this.local() : this.assignmentOrExpression();
    }
  }

  private misplaced(): undefined {
    const { tokens } = this;
    if (tokens.token > Token.State && !tokens.excusesCloser())
      tokens.fail(`${keywordText(tokens.token)} cannot be inside a function`);
    else if (!tokens.is(Token.DocComment) && !tokens.excusesCloser())
      tokens.fail(`this ${keywordText(tokens.token)} has no block to belong to`);
    tokens.endLine();
    return undefined;
  }

  private local(): Statement | undefined {
    const { tokens } = this;
    const type = tokens.type();
    if (tokens.is(Token.Property)) tokens.fail('a property cannot be declared inside a function');
    const word = tokens.identifier('the name of a variable');
    const value = tokens.skip(Token.Assign) ? parseExpression(tokens) : undefined;
    if (!value && tokens.is(Token.Const)) tokens.fail('a Const variable needs a value');
    const isConst = tokens.skip(Token.Const);
    const end = tokens.previousEnd;
    const sound = tokens.endLine();
    if (!word.name.key) return undefined;
    return { kind: 'local', start: type.start, end, type, word, value: sound ? value : undefined, isConst };
  }

  private assignmentOrExpression(): Statement | undefined {
    const { tokens } = this;
    const left = parseExpression(tokens);
    const { token, start: at } = tokens;
    if (token < Token.Assign || token > Token.ModuloAssign) {
      return tokens.endLine() ? { kind: 'evaluate', start: left.start, end: left.end, value: left } : undefined;
    }
    const operator = token === Token.Assign ? undefined : token - Token.PlusAssign + Token.Plus;
    const target = this.assignable(left, operator !== undefined);
    tokens.next();
    const value = parseExpression(tokens);
    if (!tokens.endLine() || !target) return undefined;
    return { kind: 'assign', start: left.start, end: value.end, at, target, operator, value };
  }

  /** The game's grammar takes fewer targets than would make sense, and Sedge adds nothing to the language. */
  private assignable(target: Expression, isCompound: boolean): AssignStatement['target'] | undefined {
    const { tokens } = this;
    if (target.kind !== 'name' && target.kind !== 'member' && target.kind !== 'index') {
      tokens.fail('only a variable, a property or an array element can be assigned to', target);
      return undefined;
    }
    if ((stepsFromBrackets(target) ?? 0) > 1) {
      tokens.fail('this is too long a chain to assign to; put the part in brackets in a variable first', target);
    } else if (isCompound && target.kind === 'index') {
      const array = target.target;
      const isDotted = array.kind === 'member' || (array.kind === 'call' && array.target);
      if (isDotted || !tokens.syntax.dynamicArrays) {
        tokens.fail(
          `${tokens.describeToken()} cannot be used on this array element; write it out, as in a[i] = a[i] + 1`,
        );
      }
    }
    return target;
  }

  private returnStatement(): Statement {
    const { tokens } = this;
    const { start } = tokens;
    tokens.next();
    const end = tokens.previousEnd;
    if (!tokens.atLineEnd()) {
      const value = this.lastExpression();
      return { kind: 'return', start, end: value.end, value };
    }
    tokens.endLine();
    return { kind: 'return', start, end, value: undefined };
  }

  /** An expression and the end of its line. */
  private lastExpression(): Expression {
    const value = parseExpression(this.tokens);
    if (this.tokens.is(Token.Assign)) {
      this.tokens.fail('= assigns', this.tokens, 'syntax', {
        hint: 'write == to compare',
        fix: { written: '=', meant: '==' },
      });
    }
    return this.tokens.endLine() ? value : { kind: 'missing', start: value.start, end: value.end, at: value.at };
  }

  private branch(closer: Token): Branch {
    const { start } = this.tokens;
    this.tokens.next();
    const condition = this.lastExpression();
    return { start, end: condition.end, condition, body: this.block(closer) };
  }

  private ifStatement(): Statement {
    const { tokens } = this;
    const first = this.branch(Token.EndIf);
    const branches = [first];
    let otherwise: Block | undefined;
    while (tokens.is(Token.ElseIf) || tokens.is(Token.Else)) {
      if (otherwise) tokens.fail(`${keywordText(tokens.token)} cannot come after Else`);
      if (tokens.is(Token.ElseIf)) branches.push(this.branch(Token.EndIf));
      else otherwise = this.elseBlock(Token.EndIf);
    }
    this.close(Token.If, first.start, Token.EndIf);
    return { kind: 'if', start: first.start, end: first.end, branches, otherwise: otherwise ?? NO_STATEMENTS };
  }

  private elseBlock(closer: Token): Block | undefined {
    const { tokens } = this;
    const { start } = tokens;
    tokens.next();
    const meantElseIf = tokens.is(Token.If);
    if (meantElseIf) {
      const fix = { title: 'Change to ElseIf', replacements: [{ start, end: tokens.end, text: 'ElseIf' }] };
      tokens.fail('write ElseIf as one word', tokens, 'syntax', { fix });
    }
    tokens.endLine();
    const block = this.block(closer);
    return meantElseIf ? undefined : block;
  }

  private whileStatement(): Statement {
    const { start, end, condition, body } = this.branch(Token.EndWhile);
    this.close(Token.While, start, Token.EndWhile);
    return { kind: 'while', start, end, condition, body };
  }

  private guardedBlock(closer: Token): GuardedBlock {
    const { tokens } = this;
    const { start } = tokens;
    tokens.next();
    const guards = tokens.guardList().filter((guard) => guard.name.key);
    const end = tokens.previousEnd;
    tokens.endLine();
    return { start, end, guards, body: this.block(closer) };
  }

  private lockStatement(): Statement {
    const block = this.guardedBlock(Token.EndLockGuard);
    const closeAt = this.tokens.start;
    this.close(Token.LockGuard, block.start, Token.EndLockGuard);
    return { kind: 'lock', ...block, closeAt };
  }

  private tryLockStatement(): Statement {
    const first = this.guardedBlock(Token.EndTryLockGuard);
    const branches = [first];
    while (this.tokens.is(Token.ElseTryLockGuard)) branches.push(this.guardedBlock(Token.EndTryLockGuard));
    const otherwise = this.tokens.is(Token.Else) ? this.elseBlock(Token.EndTryLockGuard) : undefined;
    this.close(Token.TryLockGuard, first.start, Token.EndTryLockGuard);
    return { kind: 'tryLock', start: first.start, end: first.end, branches, otherwise: otherwise ?? NO_STATEMENTS };
  }

  private close(opener: Token, openedAt: number, closer: Token): void {
    const { tokens } = this;
    if (tokens.skip(closer)) {
      tokens.endLine();
      return;
    }
    tokens.unclosed(opener, openedAt, closer);
    const { token } = tokens;
    const wanted = token === Token.Else || token === Token.ElseIf ? Token.EndIf : token;
    // A closing word that no outer block wants was a slip for this one's.
    if (token >= Token.ElseIf && token < Token.EndFunction && !this.closers.includes(wanted)) {
      tokens.lineFailed = true;
      tokens.endLine();
    }
  }
}
