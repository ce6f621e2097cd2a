import type { SourceFile } from '../../text/source-file';
import { brief, type Place } from '../findings';

/** `whole` is an element with no other inside it. A `fault` stops the game's parser, and its `text` says why. */
export type TokenKind = 'open' | 'close' | 'whole' | 'text' | 'fault' | 'endless';

export class Token implements Place {
  readonly kind: TokenKind;
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
  /** The tag's name as written, and in lower case. */
  readonly tag: string;
  readonly key: string;
  /** Trimmed. */
  text: string | undefined;
  name: string | undefined = undefined;
  src: string | undefined = undefined;
  trait: string | undefined = undefined;
  isTraitBeforeSrc = false;

  constructor(kind: TokenKind, source: SourceFile, start: number, end: number, tag: string, text: string | undefined) {
    this.kind = kind;
    this.source = source;
    this.start = start;
    this.end = end;
    this.tag = tag;
    this.key = tag.toLowerCase();
    this.text = text;
  }
}

/**
 * The usual forms of a tag, with the space before it: an end tag; a link; a start tag with a name; a start tag with,
 * perhaps, its text and its own end tag. One pattern takes them all because it runs as machine code from the start,
 * while a menu is read before the same steps in JavaScript would have been compiled.
 */
const USUAL_TAG =
  /([\0- ]*)<(?:\/(\w[\w+-]*)>|(\w[\w+-]*)(?:[\0- ]+src="([^"<]+)"[\0- ]+trait="([^"<]+)"[\0- ]*\/>|[\0- ]+name="([^"<]+)">|>(?:([^<>]*)<\/\3>)?))/y;
const TAG_NAME = /<[\0- ]*(\/?)[\0- ]*((?:[^\0- >/]|\/(?!>))*)/y;
const TAG_END = /[\0- ]*(\/?)>/y;
/** Only double quotes delimit, and one may come in the middle of a value. */
const ATTRIBUTE = /[\0- ]*([^\0- =>]*)[\0- ]*(=?)[\0- ]*((?:"[^"]*"|[^\0- ">/]+|\/(?!>))*)/y;

/** Cuts a file up as the games do, who know nothing of nesting at this stage. It goes on past a fault. */
export function tokenize(source: SourceFile): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    USUAL_TAG.lastIndex = at;
    const match = USUAL_TAG.exec(text);
    if (!match) {
      at = readUnusual(source, at, tokens);
      continue;
    }
    const start = at + (match[1] as string).length;
    at = USUAL_TAG.lastIndex;
    const content = match[7];
    const kind = match[2] ? 'close' : content !== undefined || match[4] ? 'whole' : 'open';
    const token = new Token(kind, source, start, at, (match[2] ?? match[3]) as string, content?.trim());
    token.src = match[4];
    token.trait = match[5];
    token.name = match[6];
    tokens.push(token);
  }
  return tokens;
}

/** Reads text and comments up to a tag, or else that tag. Returns where it stopped. */
function readUnusual(source: SourceFile, from: number, tokens: Token[]): number {
  const { text } = source;
  let content = '';
  let [start, end, at] = [from, from, from];
  for (;;) {
    const next = text.indexOf('<', at);
    const piece = text.slice(at, next < 0 ? undefined : next);
    const stray = piece.indexOf('>');
    if (stray >= 0) {
      const cause = piece.endsWith('--', stray) ? 'this --> ends no comment' : 'this > is outside any tag';
      tokens.push(new Token('fault', source, at + stray, at + stray + 1, '', cause));
    }
    const isBlank = piece.trim() === '';
    if (!isBlank && content === '') start = at + piece.length - piece.trimStart().length;
    if (!isBlank) end = at + piece.trimEnd().length;
    if (!isBlank || content !== '') content += piece;
    at += piece.length;
    if (!text.startsWith('<!--', at)) break;
    const close = text.indexOf('-->', at + 2);
    if (close < 0) tokens.push(new Token('endless', source, at, at + 4, '', 'comment'));
    at = close < 0 ? text.length : close + 3;
  }
  if (content !== '') tokens.push(new Token('text', source, start, end, '', content.trim()));
  return at > from ? at : readTag(source, at, tokens);
}

function readTag(source: SourceFile, start: number, tokens: Token[]): number {
  const { text } = source;
  const [opening = '', slash, tag = ''] = matchAt(TAG_NAME, text, start) ?? [];
  const attributes = new Map<string, string>();
  let fault = tag === '' ? 'this tag has no name' : undefined;
  let at = start + opening.length;
  let ending = matchAt(TAG_END, text, at);
  for (; !ending; ending = matchAt(TAG_END, text, at)) {
    const [written = '', name = '', equals, value = ''] = matchAt(ATTRIBUTE, text, at) ?? [];
    if (written === '') {
      tokens.push(new Token('endless', source, start, start + opening.length, tag, 'tag'));
      return text.length;
    }
    const unquoted = value.replaceAll('"', '');
    if (name === '' && equals) fault ??= `an attribute of <${brief(tag)}> has no name`;
    else if (name !== '' && (!equals || unquoted === ''))
      fault ??= name.startsWith('<')
        ? `<${slash}${brief(tag)} lacks its >`
        : `the attribute ${brief(name)} of <${brief(tag)}> has no value`;
    else if (name !== '') attributes.set(name.toLowerCase(), unquoted);
    // A word with no value has taken the next one for its value, and that may be a good attribute.
    at += equals ? written.length : written.length - value.length || written.length;
  }
  const end = at + ending[0].length;
  if (fault) tokens.push(new Token('fault', source, start, end, tag, fault));
  if (tag === '') return end;

  const kind = slash ? 'close' : ending[1] ? 'whole' : 'open';
  const token = new Token(kind, source, start, end, tag, attributes.get('value')?.trim());
  const order = [...attributes.keys()];
  token.name = attributes.get('name');
  token.src = attributes.get('src');
  token.trait = attributes.get('trait');
  token.isTraitBeforeSrc = token.trait !== undefined && order.indexOf('trait') < order.indexOf('src');
  tokens.push(token);
  return end;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
