// A finding is plain data. Its hint, its fix and its other places are fields, so no code reads the English of a message.

export type Severity = 'error' | 'warning' | 'info';

/** Replaces a stretch of the finding's file. Lines count from 1 and columns from 0, as a finding's do. */
export interface Edit {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly text: string;
}

export interface Fix {
  /** As an editor's menu shows it: "Change to GetActorValue". */
  readonly title: string;
  /** The author can have meant nothing else, so `sedge check --fix` applies it unasked. */
  readonly isSafe: boolean;
  readonly edits: readonly Edit[];
}

/** Another place that explains a finding, such as the first of two declarations. */
export interface RelatedPlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly message: string;
}

/** A finding as plain data, so that it can cross to a worker or into a cache. */
export interface Diagnostic {
  readonly severity: Severity;
  /** Stable across releases; docs/findings.md lists them. */
  readonly code: string;
  /** All that is said, which ends with the hint if there is one. */
  readonly message: string;
  /** Empty when the finding has no place. */
  readonly file: string;
  /** From 1; 0 when the finding is about a whole file. */
  readonly line: number;
  /** From 0, in UTF-16 code units. */
  readonly column: number;
  /** How many characters of the line are at fault. */
  readonly length: number;
  /** The text of the line, or empty. */
  readonly excerpt: string;
  /** What to do about it: "did you mean GetActorValue?". */
  readonly hint?: string;
  readonly fix?: Fix;
  readonly related?: readonly RelatedPlace[];
}

export function fileDiagnostic(severity: Severity, code: string, message: string, file = '', line = 0): Diagnostic {
  return { severity, code, message, file, line, column: 0, length: 0, excerpt: '' };
}

export function withHint(diagnostic: Diagnostic, hint: string | undefined): Diagnostic {
  return hint ? { ...diagnostic, message: `${diagnostic.message}; ${hint}`, hint } : diagnostic;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

export function byPosition(a: Diagnostic, b: Diagnostic): number {
  return a.line - b.line || a.column - b.column;
}

/** Bad input that stops a whole job. Commands print it without a stack. */
export class InputError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.file ? `${diagnostic.file}: ${diagnostic.message}` : diagnostic.message);
    this.name = 'InputError';
    this.diagnostic = diagnostic;
  }

  /** By name, since a part of Sedge that is bundled apart has its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'InputError';
  }
}

export function inputError(code: string, message: string, file = '', line = 0): InputError {
  return new InputError(fileDiagnostic('error', code, message, file, line));
}

/** "1 script", "2 scripts". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Undefined if the input is at fault, for a caller that can do without it. Any other error passes through. */
export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
