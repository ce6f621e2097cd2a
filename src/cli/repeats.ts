import { counted, type Diagnostic, fileDiagnostic, isError, withHint } from '../text/diagnostic';
import { entryOf } from '../text/maps';

/** Enough to show what the finding is and how it varies. */
const MOST_ALIKE = 10;

interface Tally {
  count: number;
  /** The first that was not shown, and the files of all such. */
  firstHidden: Diagnostic | undefined;
  readonly files: Set<string>;
}

/** Keeps hundreds of one finding from burying the rest. Warnings are alike if they share a code, and errors only if they say the same. */
export class RepeatFilter {
  private readonly tallies = new Map<string, Tally>();

  shows(diagnostic: Diagnostic): boolean {
    const key = isError(diagnostic) ? diagnostic.message : diagnostic.code;
    const tally = entryOf(this.tallies, key, () => ({ count: 0, firstHidden: undefined, files: new Set<string>() }));
    if (++tally.count <= MOST_ALIKE) return true;
    tally.firstHidden ??= diagnostic;
    tally.files.add(diagnostic.file);
    return false;
  }

  /** One finding for each kind that was cut short. */
  summaries(hint: string): Diagnostic[] {
    return [...this.tallies.values()].flatMap(({ count, firstHidden, files }) => {
      if (!firstHidden) return [];
      const hidden = count - MOST_ALIKE;
      if (hidden === 1) return firstHidden;
      const { severity, code, file, line } = firstHidden;
      const message = `${hidden} more like this, from here on${files.size > 1 ? `, in ${counted(files.size, 'file')}` : ''}`;
      return withHint(fileDiagnostic(severity, code, message, file, line), hint);
    });
  }
}
