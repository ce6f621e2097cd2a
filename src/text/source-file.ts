import { type Advice, advised } from './advice';
import type { Diagnostic, Severity } from './diagnostic';

const LONGEST_EXCERPT = 400;
const NEARBY = 400;
const LONE_CARRIAGE_RETURN = /\r(?!\n)/;

/** Text with the means to turn an offset into a line, which is worked out only on demand. */
export class SourceFile {
  readonly path: string;
  /** Every line ends in `\n`, perhaps after `\r`. Offsets are those of the original text. */
  readonly text: string;
  private knownStarts: number[] | undefined = undefined;
  private lastLine = 0;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = LONE_CARRIAGE_RETURN.test(text) ? text.replace(/\r+\n?/g, endLines) : text;
  }

  /** The offset of each line, and then one that is past the text. */
  get lineStarts(): readonly number[] {
    this.knownStarts ??= findLineStarts(this.text);
    return this.knownStarts;
  }

  /** The line of an offset, from 1. */
  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = this.lastLine;
    // Callers mostly ask about the line that they asked about last, or one soon after it.
    const isNear = offset >= (starts[low] as number) && offset - (starts[low] as number) < NEARBY;
    if (isNear) while (offset >= (starts[low + 1] as number) && low < starts.length - 2) low++;
    else {
      low = 0;
      for (let high = starts.length - 2; low < high; ) {
        const middle = (low + high + 1) >> 1;
        if ((starts[middle] as number) <= offset) low = middle;
        else high = middle - 1;
      }
    }
    this.lastLine = low;
    return low + 1;
  }

  /** Where a line starts; the end of the text for one that is past it. */
  startOfLine(line: number): number {
    return Math.min(this.lineStarts[line - 1] ?? Number.POSITIVE_INFINITY, this.text.length);
  }

  diagnostic(
    severity: Severity,
    code: string,
    message: string,
    start: number,
    end: number,
    advice?: Advice,
  ): Diagnostic {
    const line = this.lineAt(start);
    const starts = this.lineStarts;
    const lineStart = starts[line - 1] as number;
    const lineEnd = (starts[line] as number) - 1;
    const excerpt = lineEnd - lineStart > LONGEST_EXCERPT ? '' : this.text.slice(lineStart, lineEnd).trimEnd();
    const length = Math.max(0, Math.min(end, lineEnd) - start);
    const diagnostic = { severity, code, message, file: this.path, line, column: start - lineStart, length, excerpt };
    return advice ? advised(diagnostic, this, { start, end }, advice) : diagnostic;
  }
}

/** CR CR LF, which a double conversion leaves, is one line end; a CR by itself is one too. */
function endLines(run: string): string {
  return run.endsWith('\n') ? run : '\n'.repeat(run.length);
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  starts.push(text.length + 1);
  return starts;
}
