import type { Syntax } from '../../games/profile';
import { FIRST_BUFFER_SIZE } from '../../text/bytes';
import { NameTable } from '../../text/names';
import { keywordsOf } from './tokens';

const UTF8 = new TextEncoder();
/** Stands for every character beyond ASCII, since none of them is part of a name or an operator. */
const FOREIGN = 0xff;
/** How far past the end of the text the scanner may look. */
const LOOKAHEAD = 2;

/** Text as one byte a character, which is quicker to scan than a string and has the same offsets. */
export class CharacterCodes {
  bytes: Uint8Array = new Uint8Array(FIRST_BUFFER_SIZE);

  /** Returns whether the text is all ASCII. */
  load(text: string): boolean {
    const { length } = text;
    if (length + LOOKAHEAD > this.bytes.length) this.bytes = new Uint8Array(length * 2 + LOOKAHEAD);
    const { bytes } = this;
    const { read, written } = UTF8.encodeInto(text, bytes);
    const isAscii = read === length && written === length;
    for (let at = 0; !isAscii && at < length; at++)
      bytes[at] = text.charCodeAt(at) < 0x80 ? text.charCodeAt(at) : FOREIGN;
    bytes[length] = bytes[length + 1] = 0;
    return isAscii;
  }
}

/** What the scanner keeps from one script of a game to the next. It serves one script at a time. */
export class Lexicon {
  readonly syntax: Syntax;
  readonly names: NameTable;
  readonly codes: CharacterCodes = new CharacterCodes();

  constructor(syntax: Syntax) {
    this.syntax = syntax;
    this.names = new NameTable(keywordsOf(syntax));
  }
}
