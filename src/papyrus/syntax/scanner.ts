import type { Name, NameTable } from '../../text/names';
import type { Lexicon } from './lexicon';
import { Token } from './tokens';

export enum Char {
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Percent = 37,
  Ampersand = 38,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  LowerX = 120,
  OpenBrace = 123,
  Bar = 124,
}

const LOWER_CASE_BIT = 32;
/** So few that no step of hashing leaves the integers that V8 keeps without allocating. */
const HASH_BITS = 0x1ffffff;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '"': '"', '\\': '\\' };

/** The order matters: a name goes on for as long as its characters are digits or above. */
enum Class {
  Symbol,
  Space,
  Digit,
  Letter,
}

const CLASSES = new Uint8Array(256)
  .fill(Class.Letter, 0x41, 0x5b)
  .fill(Class.Letter, 0x61, 0x7b)
  .fill(Class.Letter, Char.Underscore, Char.Underscore + 1)
  .fill(Class.Digit, Char.Zero, Char.Nine + 1)
  .fill(Class.Space, Char.Space, Char.Space + 1)
  .fill(Class.Space, Char.Tab, Char.Tab + 1)
  .fill(Class.Space, Char.FormFeed, Char.Return + 1);

const IS_HEX_DIGIT = new Uint8Array(256)
  .fill(1, Char.Zero, Char.Nine + 1)
  .fill(1, 0x41, 0x47)
  .fill(1, 0x61, 0x67);

/** The tokens that one character makes whatever follows it. Any other character has 0. */
const PUNCTUATION = Object.assign(new Uint8Array(256), {
  [Char.OpenParen]: Token.OpenParen,
  [Char.CloseParen]: Token.CloseParen,
  [Char.OpenBracket]: Token.OpenBracket,
  [Char.CloseBracket]: Token.CloseBracket,
  [Char.Dot]: Token.Dot,
  [Char.Comma]: Token.Comma,
  [Char.Colon]: Token.Colon,
}) as Uint8Array;

/** Produces one token at a time. Its state is the current token, so a saved `start` is enough to return to. */
export abstract class Scanner {
  /** A run of line ends and comments is one Newline. */
  token: Token = Token.Newline;
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** Of the latest identifier or keyword. */
  name: Name;
  /** Of the latest string, with its escapes applied. */
  string = '';
  readonly text: string;
  readonly isAscii: boolean;
  readonly names: NameTable;
  /** A byte for each character of the text, then zeros. */
  private readonly codes: Uint8Array;
  private readonly signedLiterals: boolean;
  /** The part of a string that stands for itself. */
  private readonly plainText = /[^"\\\n]*/y;

  constructor(text: string, { names, codes, syntax }: Lexicon) {
    this.text = text;
    this.isAscii = codes.load(text);
    this.codes = codes.bytes;
    this.names = names;
    this.name = names.empty;
    this.signedLiterals = syntax.signedLiterals;
  }

  protected abstract reportScanError(start: number, end: number, message: string): void;

  next(): void {
    const { codes } = this;
    let at = this.end;
    this.previousEnd = at;
    for (;;) {
      let code = codes[at] as number;
      let kind = CLASSES[code] as Class;
      while (kind === Class.Space) {
        code = codes[++at] as number;
        kind = CLASSES[code] as Class;
      }
      this.start = at;
      if (kind === Class.Letter) {
        const { names } = this;
        const start = at;
        let hash = names.seed;
        do {
          hash = ((hash << 5) + hash + (hash >>> 19) + code) & HASH_BITS;
          code = codes[++at] as number;
        } while ((CLASSES[code] as Class) >= Class.Digit);
        const name = names.find(codes, start, at, hash);
        this.end = at;
        this.name = name;
        this.token = name.keyword;
        return;
      }
      if (code === Char.LineFeed) {
        at++;
        if (this.token === Token.Newline) continue;
        this.end = at;
        this.token = Token.Newline;
        return;
      }
      if (code === Char.Semicolon) at = this.comment(at);
      else if (code === Char.Backslash) at = this.continuation(at);
      else {
        this.end = at + 1;
        this.token = PUNCTUATION[code] || (kind === Class.Digit ? this.number() : this.symbol(code));
        return;
      }
    }
  }

  /** Makes the token that starts at `offset` current. */
  rewind(offset: number): void {
    this.end = offset;
    this.next();
  }

  /** The first character after the current token and its spaces. */
  peekCharacter(): string {
    return String.fromCharCode(this.codes[this.nextCharacterAt()] as number);
  }

  /** The keyword, or Identifier, that directly follows the current token; undefined if no word does. */
  peekWord(): Token | undefined {
    const { token, start, end, previousEnd, name } = this;
    if (CLASSES[this.codeAt(this.nextCharacterAt())] !== Class.Letter) return undefined;
    this.next();
    const following = this.token;
    this.token = token;
    this.start = start;
    this.end = end;
    this.previousEnd = previousEnd;
    this.name = name;
    return following;
  }

  /** Moves to the next EndFunction or EndEvent that is not in a comment, or to the end of the file. */
  skipBody(): void {
    const { text } = this;
    while (this.token !== Token.EndFunction && this.token !== Token.EndEvent && this.token !== Token.EndOfFile) {
      if (this.token !== Token.Newline) {
        this.next();
        continue;
      }
      // Native code finds the end of a body far sooner than tokens would.
      const landmark = /;\/|\n[ \t\f]*end(?:function|event)/gi;
      landmark.lastIndex = this.start;
      if (!landmark.test(text)) this.rewind(text.length);
      // Only tokens can tell whether that is in a string or a comment, so scan the line that holds it.
      else this.rewind(Math.max(this.end, text.lastIndexOf('\n', landmark.lastIndex - 1) + 1));
    }
  }

  private nextCharacterAt(): number {
    let at = this.end;
    while (CLASSES[this.codes[at] as number] === Class.Space) at++;
    return at;
  }

  private codeAt(at: number): number {
    return this.codes[at] as number;
  }

  /** Returns where the comment ends. */
  private comment(start: number): number {
    const { text } = this;
    const isBlock = this.codes[start + 1] === Char.Slash;
    const end = isBlock ? text.indexOf('/;', start + 2) : text.indexOf('\n', start);
    if (end >= 0) return isBlock ? end + 2 : end;
    if (isBlock) this.reportScanError(start, start + 2, 'this comment is never closed with /;');
    return text.length;
  }

  /** Returns where the continued line starts. */
  private continuation(start: number): number {
    let at = start + 1;
    while (this.codeAt(at) === Char.Space || this.codeAt(at) === Char.Tab || this.codeAt(at) === Char.Return) at++;
    if (this.codeAt(at) === Char.LineFeed) return at + 1;
    this.reportScanError(start, start + 1, 'a \\ continues a line only when nothing follows it, not even a comment');
    // The author meant the next line to belong to this one.
    const lineEnd = this.codeAt(at) === Char.Semicolon ? this.text.indexOf('\n', at) : -1;
    return lineEnd < 0 ? at : lineEnd + 1;
  }

  private symbol(code: number): Token {
    switch (code) {
      case Char.Equals:
        return this.accept(Char.Equals) ? Token.Equal : Token.Assign;
      case Char.Quote:
        return this.stringLiteral();
      case Char.OpenBrace:
        return this.docComment();
      case Char.Bang:
        return this.accept(Char.Equals) ? Token.NotEqual : Token.Not;
      case Char.Less:
        return this.accept(Char.Equals) ? Token.LessOrEqual : Token.Less;
      case Char.Greater:
        return this.accept(Char.Equals) ? Token.GreaterOrEqual : Token.Greater;
      case Char.Plus:
        return this.accept(Char.Equals) ? Token.PlusAssign : Token.Plus;
      case Char.Minus:
        if (this.signedLiterals && CLASSES[this.codeAt(this.end)] === Class.Digit) return this.number();
        return this.accept(Char.Equals) ? Token.MinusAssign : Token.Minus;
      case Char.Star:
        return this.accept(Char.Equals) ? Token.TimesAssign : Token.Times;
      case Char.Slash:
        return this.accept(Char.Equals) ? Token.DivideAssign : Token.Divide;
      case Char.Percent:
        return this.accept(Char.Equals) ? Token.ModuloAssign : Token.Modulo;
      case Char.Ampersand:
        return this.accept(Char.Ampersand) ? Token.And : this.invalid('Papyrus has no & operator; "and" is &&');
      case Char.Bar:
        return this.accept(Char.Bar) ? Token.Or : this.invalid('Papyrus has no | operator; "or" is ||');
      default:
        return this.start >= this.text.length ? this.endOfFile() : this.strayCharacter();
    }
  }

  private endOfFile(): Token {
    this.start = this.end = this.text.length;
    return Token.EndOfFile;
  }

  private accept(code: Char): boolean {
    if (this.codes[this.end] !== code) return false;
    this.end++;
    return true;
  }

  private number(): Token {
    const { codes } = this;
    let token = Token.IntLiteral;
    let at = this.end;
    const hasHexPrefix = codes[this.start] === Char.Zero && ((codes[at] as number) | LOWER_CASE_BIT) === Char.LowerX;
    if (hasHexPrefix && IS_HEX_DIGIT[codes[at + 1] as number]) {
      for (at++; IS_HEX_DIGIT[codes[at] as number]; ) at++;
    } else {
      while (CLASSES[codes[at] as number] === Class.Digit) at++;
      if (codes[at] === Char.Dot && CLASSES[codes[at + 1] as number] === Class.Digit) {
        token = Token.FloatLiteral;
        for (at++; CLASSES[codes[at] as number] === Class.Digit; ) at++;
      }
    }
    this.end = at;
    return token;
  }

  private stringLiteral(): Token {
    const { text, codes, plainText } = this;
    let value = '';
    let pieceStart = this.end;
    let at = pieceStart;
    for (; at < text.length; at++) {
      plainText.lastIndex = at;
      plainText.test(text);
      at = plainText.lastIndex;
      const code = codes[at];
      if (code === Char.Quote) {
        this.string = value + text.slice(pieceStart, at);
        this.end = at + 1;
        return Token.StringLiteral;
      }
      if (code !== Char.Backslash) break;
      const escaped = ESCAPES[text.charAt(at + 1)];
      if (escaped === undefined) {
        this.reportScanError(
          at,
          at + 2,
          'a \\ in a string must be followed by n, t, " or \\; write \\\\ for a backslash',
        );
        continue;
      }
      value += text.slice(pieceStart, at) + escaped;
      pieceStart = ++at + 1;
    }
    this.end = at;
    return this.invalid('this string is not closed on its line');
  }

  private docComment(): Token {
    const close = this.text.indexOf('}', this.end);
    this.end = close < 0 ? this.text.length : close + 1;
    return close < 0 ? this.invalid('this doc comment is never closed with }') : Token.DocComment;
  }

  private strayCharacter(): Token {
    const point = this.text.codePointAt(this.start) as number;
    const character = String.fromCodePoint(point);
    this.end = this.start + character.length;
    const code = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /[\p{C}\p{Z}]/u.test(character) ? `the invisible character ${code}` : `the character ${character}`;
    const hint = "'‘’“”".includes(character) ? '; a string goes between plain double quotes' : '';
    return this.invalid(`${shown} can appear only in a string or a comment${hint}`);
  }

  private invalid(message: string): Token {
    this.reportScanError(this.start, this.end, message);
    return Token.Invalid;
  }
}
