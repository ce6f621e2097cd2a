import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Diagnostic } from '../../text/diagnostic';
import { Findings } from './findings';

export interface Panel {
  readonly title: string;
  /** Shown beside the title, unless it is 0. */
  readonly count?: number;
  readonly content: ComponentChildren;
}

interface WorkbenchProps {
  readonly toolbar?: ComponentChildren;
  /** The menu itself. */
  readonly children?: ComponentChildren;
  /** The tabs at the side, before that of the findings. */
  readonly panels?: readonly Panel[];
  /** Always in sight, under the tabs. */
  readonly footer?: Panel;
  readonly findings: readonly Diagnostic[];
  /** The files of the menu that is open, whose findings come before the rest. */
  readonly files?: readonly string[];
  /** Why the user's last action was not done. */
  readonly refusal?: string;
}

/** The layout that every view shares: a toolbar, the menu, and what there is to know about it. */
export function Workbench({
  toolbar,
  children,
  panels = [],
  footer,
  findings,
  files,
  refusal,
}: WorkbenchProps): JSX.Element {
  const [chosen, choose] = useState<string>();
  const findingsTab = {
    title: 'Findings',
    count: findings.length,
    content: <Findings findings={findings} files={files} />,
  };
  const tabs: readonly Panel[] = [...panels, findingsTab];
  const shown = tabs.find(({ title }) => title === chosen) ?? (tabs[0] as Panel);
  const worst = findings.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
  return (
    <>
      <div class="toolbar">{toolbar}</div>
      <main class="stage">
        {children}
        {refusal && (
          <p class="refusal" role="alert">
            {refusal}
          </p>
        )}
      </main>
      <aside class="side">
        <div class="tabs" role="tablist">
          {tabs.map((tab) => (
            <button
              key={tab.title}
              type="button"
              role="tab"
              aria-selected={tab === shown}
              onClick={() => choose(tab.title)}
            >
              {tab.title}
              {Boolean(tab.count) && <span class={`count ${tab === findingsTab ? worst : ''}`}>{tab.count}</span>}
            </button>
          ))}
        </div>
        <div class="panel" role="tabpanel" aria-label={shown.title}>
          {shown.content}
        </div>
        {footer && (
          <section class="side-footer" aria-label={footer.title}>
            <h2>{footer.title}</h2>
            {footer.content}
          </section>
        )}
      </aside>
    </>
  );
}
