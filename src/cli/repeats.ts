import { counted, type Diagnostic, fileDiagnostic, isError, withHint } from '../text/diagnostic';

/** Enough to show what the finding is and how it varies. */
const MOST_OF_A_CODE = 10;

interface Tally {
  count: number;
  /** The first that was not shown, and the files of all such. */
  firstHidden: Diagnostic | undefined;
  readonly files: Set<string>;
}

/** Keeps hundreds of one warning from burying the rest. Every error is shown. */
export class RepeatFilter {
  private readonly tallies = new Map<string, Tally>();

  shows(diagnostic: Diagnostic): boolean {
    if (isError(diagnostic)) return true;
    const tally = this.tallies.get(diagnostic.code) ?? { count: 0, firstHidden: undefined, files: new Set() };
    this.tallies.set(diagnostic.code, tally);
    if (++tally.count <= MOST_OF_A_CODE) return true;
    tally.firstHidden ??= diagnostic;
    tally.files.add(diagnostic.file);
    return false;
  }

  /** One finding for each code that was cut short. */
  summaries(hint: string): Diagnostic[] {
    return [...this.tallies.values()].flatMap(({ count, firstHidden, files }) => {
      if (!firstHidden) return [];
      const hidden = count - MOST_OF_A_CODE;
      if (hidden === 1) return firstHidden;
      const { severity, code, file, line } = firstHidden;
      const message = `${hidden} more like this, from here on${files.size > 1 ? `, in ${counted(files.size, 'file')}` : ''}`;
      return withHint(fileDiagnostic(severity, code, message, file, line), hint);
    });
  }
}
