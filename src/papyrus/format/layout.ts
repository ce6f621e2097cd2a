/**
 * What lies between two tokens: blanks, line ends, comments and the backslash that continues a line.
 *
 * The Creation Kit writes the part of a fragment script between its first and last marker, and reads it back line by
 * line. There only the author's own code is formatted, from the margin, since that is how the Kit's text box shows it.
 */
import type { Replacement } from '../../text/advice';
import { Char } from '../syntax/scanner';

const MARKER =
  /;(?:(BEGIN|END) (FRAGMENT CODE|CODE|FRAGMENT|ALIAS PROPERTY|AUTOCAST)\b|NEXT FRAGMENT INDEX|ALIAS PROPERTY TYPE)/y;

function isBlank(code: number): boolean {
  return code === Char.Space || code === Char.Tab || code === Char.FormFeed;
}

export class Layout {
  readonly replacements: Replacement[] = [];
  private readonly text: string;
  private readonly unit: string;
  private readonly indents: string[] = [];
  private isInKitsPart = false;
  /** The depth that is written at the margin, while in the author's code of a fragment. */
  private margin: number | undefined = undefined;

  constructor(text: string, unit: string) {
    this.text = text;
    this.unit = unit;
  }

  replace(start: number, end: number, text: string): void {
    if (end - start === text.length && (start === end || this.text.startsWith(text, start))) return;
    if (!this.isInKitsPart || this.margin !== undefined) this.replacements.push({ start, end, text });
  }

  /** `depth` is that of any line that continues this one. */
  withinLine(from: number, to: number, depth: number, needsSpace: boolean): void {
    const at = this.skipBlanks(from);
    if (at === to) this.replace(from, to, needsSpace ? ' ' : '');
    else this.betweenLines(from, to, depth, depth, false);
  }

  /** Comments go at `depth`, and the token that follows at `nextDepth`. */
  betweenLines(from: number, to: number, depth: number, nextDepth: number, continuesBlock: boolean): void {
    const { text } = this;
    let startsLine = from === 0;
    for (let start = from; ; ) {
      const at = this.skipBlanks(start);
      const code = text.charCodeAt(at);
      if (at >= to) {
        this.replace(start, to, to === text.length ? '' : startsLine ? this.indent(nextDepth) : ' ');
        return;
      }
      if (code === Char.LineFeed || code === Char.Return) {
        this.replace(start, at, '');
        start = at + 1;
        startsLine = true;
        continue;
      }
      if (!startsLine) this.replace(start, at, ' ');
      else if (!this.takeMarker(at, depth)) {
        // A comment that is not indented past an Else is about the Else.
        const isAboutNext = continuesBlock && at - start <= this.indentBefore(to);
        const leadsNext =
          code === Char.Semicolon &&
          text.charCodeAt(at + 1) === Char.Slash &&
          this.skipBlanks(this.endOfComment(at)) === to &&
          to < text.length;
        this.replace(start, at, this.indent(isAboutNext || leadsNext ? nextDepth : depth));
      }
      start = code === Char.Semicolon ? this.endOfComment(at) : at + 1;
      startsLine = false;
    }
  }

  /** Returns whether the comment is one of the Kit's, which stays where it is. */
  private takeMarker(at: number, depth: number): boolean {
    MARKER.lastIndex = at;
    const match = MARKER.exec(this.text);
    if (!match) return false;
    const [, edge, part] = match;
    if (part === 'FRAGMENT CODE') this.isInKitsPart = edge === 'BEGIN';
    if (part === 'FRAGMENT CODE' || part === 'CODE')
      this.margin = part === 'CODE' && edge === 'BEGIN' ? depth : undefined;
    return true;
  }

  /** Less any blanks at the end of a line comment. */
  private endOfComment(start: number): number {
    const { text } = this;
    if (text.charCodeAt(start + 1) === Char.Slash) return text.indexOf('/;', start + 2) + 2;
    let end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    while (isBlank(text.charCodeAt(end - 1)) || text.charCodeAt(end - 1) === Char.Return) end--;
    return end;
  }

  private indentBefore(offset: number): number {
    let start = offset;
    while (isBlank(this.text.charCodeAt(start - 1))) start--;
    return offset - start;
  }

  private skipBlanks(from: number): number {
    let at = from;
    while (isBlank(this.text.charCodeAt(at))) at++;
    return at;
  }

  private indent(depth: number): string {
    const levels = Math.max(0, depth - (this.margin ?? 0));
    this.indents[levels] ??= this.unit.repeat(levels);
    return this.indents[levels];
  }
}
