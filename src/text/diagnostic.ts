export type Severity = 'error' | 'warning' | 'info';

/** A finding as plain data, so that it can cross to a worker or into a cache. */
export interface Diagnostic {
  readonly severity: Severity;
  /** Stable across releases; docs/diagnostics.md lists them. */
  readonly code: string;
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
}

export function fileDiagnostic(severity: Severity, code: string, message: string, file = '', line = 0): Diagnostic {
  return { severity, code, message, file, line, column: 0, length: 0, excerpt: '' };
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
