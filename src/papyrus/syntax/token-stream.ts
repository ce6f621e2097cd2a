import type { Syntax } from '../../games/profile';
import type { Advice } from '../../text/advice';
import { joinedName, type Name } from '../../text/names';
import type { Reporter, Span } from '../../text/reporter';
import type { Lexicon } from './lexicon';
import { Scanner } from './scanner';
import { keywordText, laterGameHint, Token } from './tokens';
import type { BlockExtent, TypeNode, Word } from './tree';

/** These bound the depth of every later walk of the tree. */
export const DEEPEST_NESTING = 200;
export const MOST_OPERATIONS_IN_A_LINE = 1000;

/**
 * Tokens, and the rules for errors that all parts of the parser share. A line is the unit of
 * recovery: it gets at most one error, and parsing takes up again at the next.
 */
export class TokenStream extends Scanner {
  readonly syntax: Syntax;
  readonly reporter: Reporter;
  lineFailed = false;
  /** Errors are not reported while looking ahead, in a skipped body, or after a limit was passed. */
  quiet = false;
  firstForeignString: Span | undefined = undefined;
  /** Blocks that an error cut short or kept from opening. Their closing words are not further errors. */
  excusedClosers = 0;
  /** Collected only for an editor; the compiler has no use for where a block ends. */
  readonly extents: BlockExtent[] | undefined;
  private nesting = 0;
  private operations = 0;

  constructor(reporter: Reporter, lexicon: Lexicon, extents?: BlockExtent[]) {
    super(reporter.source.text, lexicon);
    this.syntax = lexicon.syntax;
    this.reporter = reporter;
    this.extents = extents;
  }

  protected override reportScanError(start: number, end: number, message: string): void {
    this.fail(message, { start, end });
    // A comment that is never closed has swallowed whatever would have closed the open blocks.
    if (this.end === this.text.length || this.text.startsWith(';/', start)) this.quiet = true;
  }

  /** A method, because the type checker cannot see that `next` changes `token`. */
  is(token: Token): boolean {
    return this.token === token;
  }

  atLineEnd(): boolean {
    return this.token === Token.Newline || this.token === Token.EndOfFile;
  }

  skip(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: Token, description: string): void {
    if (this.token === token) this.next();
    else this.expected(description);
  }

  expected(description: string): void {
    this.fail(`expected ${description}, but found ${this.describeToken()}`);
  }

  fail(message: string, span: Span = this, code = 'syntax', advice?: Advice): void {
    if (!this.lineFailed) this.report(message, span, code, advice);
    this.lineFailed = true;
  }

  /** Reports an error that leaves the current line fit to parse. */
  report(message: string, span: Span = this, code = 'syntax', advice?: Advice): void {
    if (!this.quiet) this.reporter.error(code, span, message, advice);
    if (this.reporter.full) this.abandon();
  }

  /** Ends the line and moves to the first token of the next that has one. Returns whether the line was sound. */
  endLine(): boolean {
    if (this.token !== Token.Newline && !this.atLineEnd()) {
      const advice = this.is(Token.Identifier) ? laterGameHint(this.name.key, this.syntax) : undefined;
      this.fail(this.explainLeftover(), this, 'syntax', advice);
      while (!this.atLineEnd()) this.next();
    }
    const sound = !this.lineFailed;
    this.lineFailed = false;
    this.operations = 0;
    this.next();
    return sound;
  }

  /** Pair with `leave`. */
  enter(): void {
    if (++this.nesting <= DEEPEST_NESTING) return;
    this.report(`this is nested more than ${DEEPEST_NESTING} levels deep`, this, 'too-complex');
    this.abandon();
  }

  leave(): void {
    this.nesting--;
  }

  countOperation(): void {
    if (++this.operations <= MOST_OPERATIONS_IN_A_LINE) return;
    this.fail(`this line has more than ${MOST_OPERATIONS_IN_A_LINE} operations; split it up`, this, 'too-complex');
  }

  /** A name, or an empty one after an error. */
  identifier(description: string): Word {
    const { name, start, end, token } = this;
    if (token === Token.Identifier) {
      this.next();
      return { name, start, end };
    }
    this.expectedName(description);
    return { name: this.names.empty, start, end: start };
  }

  expectedName(description: string): void {
    if (this.token >= Token.Int) this.fail(`${this.name.text} is a keyword, so it cannot be ${description}`);
    else this.expected(description);
  }

  /** A name that may have namespaces. */
  qualifiedName(description: string): Word {
    const first = this.identifier(description);
    if (this.token !== Token.Colon) return first;
    return { name: this.restOfName(first.name, description), start: first.start, end: this.previousEnd };
  }

  /** The whole of a name, from the colon after its first namespace. */
  restOfName(first: Name, description: string): Name {
    if (!this.syntax.extended) this.fail('only Fallout 4 and Starfield have namespaces');
    const parts = [first.text];
    while (this.skip(Token.Colon)) parts.push(this.identifier(description).name.text);
    return joinedName(parts.join(':'));
  }

  atPrimitiveType(): boolean {
    return this.token >= Token.Int && this.token <= Token.Var;
  }

  /** A type's name without brackets. */
  typeName(): Word {
    if (!this.atPrimitiveType()) return this.qualifiedName('a type');
    const { name, start, end } = this;
    this.next();
    return { name, start, end };
  }

  type(): TypeNode {
    const { name, start, end } = this.typeName();
    if (this.token !== Token.OpenBracket) return { name, start, end, isArray: false };
    this.next();
    if (!this.skip(Token.CloseBracket)) this.fail('a type has no size; write Int[] values = new Int[10]');
    if (this.is(Token.OpenBracket)) this.fail('Papyrus has no arrays of arrays');
    return { name, start, end, isArray: true };
  }

  /** Guard names, with or without brackets around them. */
  guardList(): Word[] {
    const bracketed = this.skip(Token.OpenParen);
    const guards: Word[] = [];
    do guards.push(this.identifier('the name of a guard'));
    while (this.skip(Token.Comma));
    if (bracketed) this.expect(Token.CloseParen, "')'");
    return guards;
  }

  /** Reports that a block's closing word is missing here. */
  unclosed(opener: Token, openedAt: number, closer: Token): void {
    const line = this.reporter.source.lineAt(openedAt);
    this.report(
      `expected ${keywordText(closer)} to close the ${keywordText(opener)} on line ${line}, but found ${this.describeToken()}`,
      this,
      'syntax',
      {
        related: [
          { message: 'the block opens here', span: { start: openedAt, end: openedAt + keywordText(opener).length } },
        ],
      },
    );
    this.excusedClosers++;
    if (this.is(Token.EndOfFile)) this.quiet = true;
  }

  /** Whether the current token is a closing word that an earlier error accounts for. */
  excusesCloser(): boolean {
    if (this.excusedClosers === 0 || this.token < Token.Int || !keywordText(this.token).startsWith('End')) return false;
    this.excusedClosers--;
    this.lineFailed = true;
    return true;
  }

  describeToken(): string {
    if (this.token === Token.Newline) return 'the end of the line';
    if (this.token === Token.EndOfFile) return 'the end of the file';
    if (this.token === Token.StringLiteral) return 'a string';
    if (this.token === Token.DocComment) return 'a doc comment';
    return `'${this.text.slice(this.start, Math.min(this.end, this.start + 60))}'`;
  }

  private explainLeftover(): string {
    if (this.token === Token.DocComment) {
      return 'a doc comment goes on its own line, after the first line of a script, property or function';
    }
    const isNumber = this.token === Token.IntLiteral || this.token === Token.FloatLiteral;
    if (isNumber && this.text.charAt(this.start) === '-') {
      return `${this.describeToken()} is read as a negative number here; put a space after the minus to subtract`;
    }
    return `expected the end of the line, but found ${this.describeToken()}`;
  }

  private abandon(): void {
    this.quiet = this.lineFailed = true;
    this.rewind(this.text.length);
  }
}
