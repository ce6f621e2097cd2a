import type { Diagnostic } from '../text/diagnostic';

/** A user's text must not be able to end the line or act on the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\t -~\xa0-\uffff]/g, '?');
}

/** The line that Bethesda's compiler prints and editors parse, with our code at its end. */
export function plainDiagnostic({ file, line, column, severity, message, code }: Diagnostic): string {
  const label = severity === 'error' ? '' : `${severity}: `;
  return `${printable(`${file || '<unknown>'}(${line},${column}): ${label}${message} [${code}]`)}\n`;
}

/** The command with which GitHub Actions shows a finding on its line. `file` is relative to the repository. */
export function annotation({ line, column, length, severity, message, code }: Diagnostic, file: string): string {
  const escaped = (text: string, special: RegExp): string => printable(text).replace(special, encodeURIComponent);
  const place = line > 0 ? { line, ...(length > 0 && { col: column + 1, endColumn: column + length }) } : {};
  const properties = Object.entries({ ...(file && { file, ...place }), title: code });
  const list = properties.map(([name, value]) => `${name}=${escaped(String(value), /[%:,]/g)}`).join(',');
  return `::${severity === 'info' ? 'notice' : severity} ${list}::${escaped(message, /%/g)}\n`;
}

/** For a person at a terminal: the same line, then the source with the fault underlined, then its other places. */
export function richDiagnostic(diagnostic: Diagnostic, hasColour: boolean): string {
  const { file, line, column, length, severity, message, code, excerpt, fix, related = [] } = diagnostic;
  // Loaded here because finding the package costs every start a millisecond or two.
  const colours = (require('picocolors') as typeof import('picocolors')).createColors(hasColour);
  const tint = { error: colours.red, warning: colours.yellow, info: colours.cyan }[severity];
  const place = file && `${colours.bold(printable(line ? `${file}(${line},${column}):` : `${file}:`))} `;
  const heading = `${place}${tint(colours.bold(`${severity}:`))} ${printable(message)} ${colours.dim(`[${code}]`)}\n`;
  const notes = related.map((other) => {
    const where = other.line ? `${other.file}(${other.line},${other.column})` : other.file;
    return `      ${colours.dim('=')} ${printable(`${where}: ${other.message}`)}\n`;
  });
  if (fix?.isSafe) notes.push(`      ${colours.dim('=')} sedge check --fix will do this: ${printable(fix.title)}\n`);
  if (!excerpt) return heading + notes.join('');

  const shown = (text: string): string => printable(text).replaceAll('\t', '    ');
  const gutter = String(line).padStart(5);
  const indent = ' '.repeat(shown(excerpt.slice(0, column)).length);
  const marks = '^'.repeat(Math.max(1, shown(excerpt.slice(column, column + length)).length));
  return `${heading}${colours.dim(`${gutter} |`)} ${shown(excerpt)}\n${colours.dim(`${' '.repeat(gutter.length)} |`)} ${indent}${tint(marks)}\n${notes.join('')}`;
}
