import { type Advice, respelling } from './advice';
import type { Diagnostic, Severity } from './diagnostic';
import type { SourceFile } from './source-file';
import { closestName } from './suggest';

/** A stretch of a source file, as offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Past this, a file is not a script with mistakes but something else altogether. */
export const MOST_ERRORS = 200;

/** Each looks through every name in reach, so without a bound the cost would be the square of a file's length. */
const MOST_SUGGESTIONS = 30;

/** Collects the findings about one file. */
export class Reporter {
  readonly source: SourceFile;
  readonly diagnostics: Diagnostic[] = [];
  errorCount = 0;
  private suggestions = 0;

  constructor(source: SourceFile) {
    this.source = source;
  }

  /** True once errors are no longer kept, so that callers can skip the search for a suggestion. */
  get full(): boolean {
    return this.errorCount > MOST_ERRORS;
  }

  /** The hint and the fix for a name that misspells one of the candidates. */
  suggest(name: string, candidates: Iterable<string>): Advice | undefined {
    return this.suggestions++ < MOST_SUGGESTIONS ? respelling(name, closestName(name, candidates)) : undefined;
  }

  error(code: string, span: Span, message: string, advice?: Advice): void {
    if (this.full) return;
    this.errorCount++;
    if (this.full)
      this.add('error', 'too-many-errors', span, `more than ${MOST_ERRORS} errors; the rest are not shown`);
    else this.add('error', code, span, message, advice);
  }

  /** Forgets the findings so far, for a reader that starts again. */
  clear(): void {
    this.diagnostics.length = this.errorCount = 0;
  }

  warning(code: string, span: Span, message: string, advice?: Advice): void {
    this.add('warning', code, span, message, advice);
  }

  private add(severity: Severity, code: string, span: Span, message: string, advice?: Advice): void {
    this.diagnostics.push(this.source.diagnostic(severity, code, message, span.start, span.end, advice));
  }
}
