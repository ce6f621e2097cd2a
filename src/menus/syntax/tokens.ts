import type { SourceFile } from '../../text/source-file';
import { brief, type Place } from '../findings';

/** `whole` is an element with no other inside it. A `fault` stops the game's parser, and its `text` says why. */
export type TokenKind = 'open' | 'close' | 'whole' | 'text' | 'fault' | 'endless';

/** What a token says. Menus repeat themselves, so tokens that are spelt alike share one. */
export interface Tag {
  readonly kind: TokenKind;
  /** The tag's name as written, and in lower case. */
  readonly written: string;
  readonly key: string;
  /** Trimmed. */
  readonly text: string | undefined;
  readonly name: string | undefined;
  readonly src: string | undefined;
  readonly trait: string | undefined;
  readonly isTraitBeforeSrc: boolean;
}

export interface Token extends Place {
  readonly tag: Tag;
}

/**
 * The usual forms of a tag: an end tag; a link; a start tag with a name; a start tag with, perhaps, its text and its
 * own end tag. One pattern takes them all because it runs as machine code from the start, while a menu has been read
 * before the same steps in JavaScript would have been compiled.
 */
const USUAL_TAG =
  /[\0- ]*<(?:\/(\w[\w+-]*)>|(\w[\w+-]*)(?:[\0- ]+src="([^"<\n]+)"[\0- ]+trait="([^"<\n]+)"[\0- ]*\/>|[\0- ]+name="([^"<\n]+)">|>(?:([^<>]*)<\/\2>)?))/y;
const COMMENT = /[\0- ]*<!(?=--).*?-->/sy;
const TAG_NAME = /<[\0- ]*(\/?)[\0- ]*((?:[^\0- >/]|\/(?!>))*)/y;
const TAG_END = /[\0- ]*(\/?)>/y;
/** Only double quotes delimit, and one may come in the middle of a value. One with no partner on its line stands alone. */
const ATTRIBUTE = /[\0- ]*([^\0- =>]*)[\0- ]*(=?)[\0- ]*((?:"[^"\n]*"|[^\0- ">/]+|\/(?!>)|")*)/y;

/** Cuts a file up as the games do, who know nothing of nesting at this stage. It goes on past a fault. */
export function tokenize(source: SourceFile, spellings: Map<string, Tag> = new Map()): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    USUAL_TAG.lastIndex = at;
    if (USUAL_TAG.test(text)) {
      const start = text.indexOf('<', at);
      at = USUAL_TAG.lastIndex;
      const spelling = text.slice(start, at);
      tokens.push({ source, start, end: at, tag: spellings.get(spelling) ?? readUsual(spelling, spellings) });
    } else {
      COMMENT.lastIndex = at;
      at = COMMENT.test(text) ? COMMENT.lastIndex : readUnusual(source, at, tokens);
    }
  }
  return tokens;
}

function readUsual(spelling: string, spellings: Map<string, Tag>): Tag {
  const match = matchAt(USUAL_TAG, spelling, 0) as RegExpExecArray;
  const content = match[6];
  const kind = match[1] ? 'close' : content !== undefined || match[3] ? 'whole' : 'open';
  const tag = makeTag(
    kind,
    (match[1] ?? match[2]) as string,
    content && trimmed(content),
    match[5],
    match[3],
    match[4],
  );
  spellings.set(spelling, tag);
  return tag;
}

function makeTag(
  kind: TokenKind,
  written: string,
  text: string | undefined,
  name?: string,
  src?: string,
  trait?: string,
): Tag {
  return { kind, written, key: written.toLowerCase(), text, name, src, trait, isTraitBeforeSrc: false };
}

function remark(kind: TokenKind, source: SourceFile, start: number, end: number, text: string): Token {
  return { source, start, end, tag: makeTag(kind, '', text) };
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
    // The games skip whatever comes before the first tag.
    if (stray >= 0 && at > 0) {
      const cause = piece.endsWith('--', stray) ? 'this --> ends no comment' : 'this > is outside any tag';
      tokens.push(remark('fault', source, at + stray, at + stray + 1, cause));
    }
    const core = trimmed(piece);
    const isBlank = core === '';
    if (!isBlank && content === '') start = at + piece.indexOf(core);
    if (!isBlank) end = at + piece.indexOf(core) + core.length;
    if (!isBlank || content !== '') content += piece;
    at += piece.length;
    if (!text.startsWith('<!--', at)) break;
    const close = text.indexOf('-->', at + 2);
    if (close < 0) tokens.push(remark('endless', source, at, at + 4, 'comment'));
    at = close < 0 ? text.length : close + 3;
  }
  if (content !== '') tokens.push(remark('text', source, start, end, trimmed(content)));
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
      tokens.push(remark('endless', source, start, start + opening.length, 'tag'));
      return text.length;
    }
    const unquoted = value.replaceAll('"', '');
    if ((value.length - unquoted.length) % 2 === 1) fault ??= `a quote in <${brief(tag)}> has no partner`;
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
  if (fault) tokens.push(remark('fault', source, start, end, fault));
  if (tag === '') return end;

  const kind = slash ? 'close' : ending[1] ? 'whole' : 'open';
  const [value, name, src, trait] = ['value', 'name', 'src', 'trait'].map((key) => attributes.get(key));
  const order = [...attributes.keys()];
  const isTraitBeforeSrc = trait !== undefined && order.indexOf('trait') < order.indexOf('src');
  tokens.push({
    source,
    start,
    end,
    tag: { ...makeTag(kind, tag, value && trimmed(value), name, src, trait), isTraitBeforeSrc },
  });
  return end;
}

/** A no-break space stays, and authors use one where they want a space at the end of a text. */
function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (start < end && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
