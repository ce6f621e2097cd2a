import type { JSX } from 'preact';
import type { Diagnostic } from '../../text/diagnostic';

export function Findings({ findings }: { readonly findings: readonly Diagnostic[] }): JSX.Element {
  if (findings.length === 0) return <p class="empty">Nothing found.</p>;
  const errorsFirst = findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  return (
    <ul class="findings">
      {errorsFirst.map((finding, index) => (
        <li key={index}>
          <Finding finding={finding} />
        </li>
      ))}
    </ul>
  );
}

export function Finding({ finding }: { readonly finding: Diagnostic }): JSX.Element {
  const { severity, code, message, file, line, column, length, excerpt } = finding;
  const end = column + Math.max(1, length);
  return (
    <div class={`finding ${severity}`}>
      <div class="finding-head">
        <span class="severity">{severity}</span>
        <span class="place">{line > 0 ? `${file}:${line}` : file}</span>
      </div>
      <p>
        {message} <span class="code">{code}</span>
      </p>
      {excerpt && (
        <pre>
          {excerpt.slice(0, column).trimStart()}
          <mark>{excerpt.slice(column, end)}</mark>
          {excerpt.slice(end)}
        </pre>
      )}
    </div>
  );
}
