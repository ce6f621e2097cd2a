import { digest } from '../host/digest';
import type { Dependencies } from '../papyrus/semantics/context';
import type { Library } from '../papyrus/semantics/library';
import { hasChangingData, type Script } from '../papyrus/semantics/script';

/** A script is replaced when its text changes, so under a watch its digest serves every later round. */
const digests = new WeakMap<Script, string>();

/** Sums up what a library says about other scripts, in a form that can be compared with a later library's. */
export class LibraryFacts {
  private readonly library: Library;
  private readonly answers = new Map<string, string>();

  constructor(library: Library) {
    this.library = library;
  }

  /** A line for each question (a letter for its kind, then a key) and its answer. */
  record({ signatures, names, data }: Dependencies): string {
    const ask = (kind: string, keys: Set<string>): string[] => [...keys].map((key) => this.line(kind + key));
    return [...ask('s', signatures), ...ask('n', names), ...ask('d', data)].join('\n');
  }

  stillHold(record: string): boolean {
    return record === '' || record.split('\n').every((line) => this.line(line.slice(0, line.indexOf('='))) === line);
  }

  private line(question: string): string {
    let line = this.answers.get(question);
    if (line === undefined) {
      line = `${question}=${this.answer(question.charAt(0), question.slice(1))}`;
      this.answers.set(question, line);
    }
    return line;
  }

  private answer(kind: string, key: string): string {
    const { library } = this;
    if (kind === 'n') {
      const origin = library.originOf(key);
      return `${origin ?? ''}${origin && library.reserves(key) ? 'r' : ''}${library.hasNamespace(key) ? 'n' : ''}`;
    }
    const script = library.script(key);
    if (!script) return '';
    if (kind === 'd') return String(hasChangingData(script));
    let known = digests.get(script);
    if (known === undefined) {
      known = digest(script.outline.visibleText());
      digests.set(script, known);
    }
    return `${known}${library.originOf(key) === 'compiled' ? 'c' : ''}`;
  }
}
