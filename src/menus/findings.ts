import { type Advice, respelling } from '../text/advice';
import { type Diagnostic, fileDiagnostic, InputError, type Severity, withHint } from '../text/diagnostic';
import type { Span } from '../text/reporter';
import type { SourceFile } from '../text/source-file';
import { closestName } from '../text/suggest';

export interface Place extends Span {
  readonly source: SourceFile;
}

/** Past this, a file is not a menu with mistakes but something else altogether. */
const MOST_FOR_A_FILE = 500;
/** A suggestion looks through every name in reach, so without a bound the cost would be the square of a menu's size. */
const MOST_NAMES_COMPARED = 500_000;
const LONGEST_QUOTE = 120;

/** Collects findings. A prefab may be included a thousand times, so each place gets each code once. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new Map<string, Set<string>>();
  private namesCompared = 0;

  error(code: string, place: Place, message: string, advice?: Advice): void {
    this.report('error', code, place, message, advice);
  }

  warning(code: string, place: Place, message: string, advice?: Advice): void {
    this.report('warning', code, place, message, advice);
  }

  report(severity: Severity, code: string, place: Place | undefined, message: string, advice?: Advice): void {
    if (!place) {
      this.add(withHint(fileDiagnostic(severity, code, message), advice?.hint));
      return;
    }
    const { source, start, end } = place;
    // Errors are counted apart, so that a heap of warnings cannot hide one.
    if (this.isNew(`${severity} ${source.path}`, `${code} ${start}`))
      this.diagnostics.push(source.diagnostic(severity, code, message, start, end, advice));
  }

  add(diagnostic: Diagnostic): void {
    const { severity, file, code, line, message } = diagnostic;
    if (this.isNew(`${severity} ${file}`, `${code} ${line} ${message}`)) this.diagnostics.push(diagnostic);
  }

  /** Undefined if the input is at fault, which is then a finding. */
  unlessFaulty<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.add(error.diagnostic);
      return undefined;
    }
  }

  /** True the first time that it is asked about a topic, for what is said once however many places it touches. */
  isFirst(topic: string): boolean {
    return this.isNew(topic, '');
  }

  /** The hint and the fix for a name that misspells one of the candidates. */
  suggest(
    name: string,
    candidates: () => Iterable<string>,
    choose: typeof closestName = closestName,
  ): Advice | undefined {
    if (this.namesCompared > MOST_NAMES_COMPARED) return undefined;
    const names = [...candidates()];
    this.namesCompared += names.length + 1;
    return respelling(name, choose(name, names));
  }

  private isNew(group: string, key: string): boolean {
    const keys = this.seen.get(group) ?? new Set();
    if (keys.size >= MOST_FOR_A_FILE || keys.has(key)) return false;
    this.seen.set(group, keys.add(key));
    return true;
  }
}

/**
 * A suggestion for a name that may well be right: only a letter inside it that is left out, added or swapped counts.
 * Names such as `_row2`, `_offsetY` and `_offset` are near their fellows without being slips for them.
 */
export function closestSlip(name: string, candidates: Iterable<string>): string | undefined {
  const written = name.toLowerCase();
  const isSlipFor = (candidate: string): boolean => {
    const other = candidate.toLowerCase();
    const [short, long] = other.length < written.length ? [other, written] : [written, other];
    let at = 0;
    while (at < short.length && short[at] === long[at]) at++;
    if (at >= short.length || /\d/.test(long.charAt(at))) return false;
    if (short.length < long.length) return at > 1 && short.slice(at) === long.slice(at + 1);
    return short.slice(at) === long.charAt(at + 1) + long.charAt(at) + long.slice(at + 2);
  };
  return [...candidates].find(isSlipFor);
}

/** A user's text, short enough for a message. */
export function brief(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replace(/\s+/g, ' ');
  return text.length > LONGEST_QUOTE ? `${line}...` : line;
}
