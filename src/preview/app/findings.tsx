import type { JSX } from 'preact';
import type { Diagnostic } from '../../text/diagnostic';
import type { ShownFinding } from '../protocol';

interface FindingsProps {
  readonly findings: readonly ShownFinding[];
  /** The files of the menu that is open. */
  readonly files?: readonly string[];
}

const GROUPS = ['New since the preview started', 'In this menu', 'Elsewhere in the mod'];

/** What the user has just broken comes first, then what concerns the open menu; in each group, the errors. */
export function Findings({ findings, files }: FindingsProps): JSX.Element {
  if (findings.length === 0) return <p class="empty">Nothing found.</p>;
  const own = files && new Set(files);
  const groupOf = ({ isNew, file }: ShownFinding): number => (isNew ? 0 : !own || own.has(file) ? 1 : 2);
  const errorsFirst = findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  const hasHeadings = findings.some((finding) => groupOf(finding) !== 1);
  return (
    <div class="findings">
      {GROUPS.map((title, group) => {
        const members = errorsFirst.filter((finding) => groupOf(finding) === group);
        return (
          members.length > 0 && (
            <section key={title} aria-label={title}>
              {hasHeadings && <h3>{title}</h3>}
              <ul>
                {members.map((finding, index) => (
                  <li key={index}>
                    <Finding finding={finding} />
                  </li>
                ))}
              </ul>
            </section>
          )
        );
      })}
    </div>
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
