import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { MenuView } from '../../../mcm/panels/model';
import type { McmRules } from '../../../mcm/rules';
import { EditorDialog, MessageDialog } from './dialogs';
import { isForField, moveFocus } from './keyboard';
import { Markup } from './markup';
import { RowView } from './rows';
import { StorageTag } from './storage';
import type { Act } from './use-game';

interface MenuProps {
  readonly view: MenuView;
  readonly rules: McmRules;
  readonly isBusy: boolean;
  /** The slot of the one row that the mouse and the keys both act on. The focus follows it. */
  readonly current: number;
  readonly setCurrent: (slot: number) => void;
  readonly act: Act;
}

/** The menu as the game arranges it: pages at the left, options beside them, help underneath. */
export function MenuPanel({ view, rules, isBusy, current, setCurrent, act }: MenuProps): JSX.Element {
  const { layout, name, title, pages, page, rows, picture, info, dialog, message } = view;
  const currentRow = rows.find(({ slot }) => slot === current);
  const enter = (slot: number): void => {
    if (slot !== current) act({ type: 'highlight', slot });
    setCurrent(slot);
  };
  useLayoutEffect(() => {
    const reset = (event: KeyboardEvent): void => {
      const isPlainR = event.code === 'KeyR' && !event.ctrlKey && !event.metaKey && !event.defaultPrevented;
      if (isPlainR && currentRow && !dialog && !message && !isForField(event)) act({ type: 'reset', slot: current });
    };
    addEventListener('keydown', reset);
    return () => removeEventListener('keydown', reset);
  });
  const pageButton = (text: string, index: number): JSX.Element => (
    <button
      key={index}
      type="button"
      class={`mcm-stop ${index < 0 ? 'mcm-name' : ''}`}
      aria-current={index === page ? 'page' : undefined}
      onFocus={() => setCurrent(-1)}
      onClick={() => {
        setCurrent(-1);
        act({ type: 'page', index });
      }}
    >
      <Markup text={text} />
    </button>
  );
  return (
    <div class={`mcm ${layout}`} aria-busy={isBusy}>
      <section class="mcm-sheet" aria-label="Settings menu" inert={Boolean(dialog || message)} onKeyDown={moveFocus}>
        <nav class="mcm-pages" aria-label="Pages">
          {pageButton(name, -1)}
          {pages.map((text, index) => text !== '' && pageButton(text, index))}
        </nav>
        <h2 class="mcm-title">
          <Markup text={title} />
          {isBusy && !message && (
            <span class="mcm-waiting">The script has not answered. Utility.Wait lasts until the menu closes.</span>
          )}
        </h2>
        <div key={page} class="mcm-rows">
          {picture !== undefined && <div class="mcm-picture">Custom content {picture}</div>}
          {rows.length === 0 && view.switches.length > 0 && (
            <p class="empty">Hidden switches keep this page blank. You can flip them at the side.</p>
          )}
          {rows.map((row) => (
            <RowView
              key={row.slot}
              row={row}
              isCurrent={row === currentRow}
              act={act}
              onEnter={() => enter(row.slot)}
            />
          ))}
        </div>
        <footer class="mcm-help">
          <p role="status">{layout === 'list' ? <Markup text={info} /> : info}</p>
          <div class="mcm-hints">
            {currentRow?.storage && (
              <span class="mcm-place">
                <StorageTag storage={currentRow.storage} /> <code>{currentRow.storage.name}</code>
              </span>
            )}
            <span>
              <kbd>Enter</kbd> Select
            </span>
            <span>
              <kbd>R</kbd> Default
            </span>
          </div>
        </footer>
      </section>
      {message && (
        <MessageDialog key={message.text} message={message} onAnswer={(accepts) => act({ type: 'answer', accepts })} />
      )}
      {dialog && !message && (
        <EditorDialog
          title={rows.find(({ slot }) => slot === dialog.slot)?.label ?? ''}
          editor={dialog.editor}
          rules={rules}
          onEntry={(entry) => act({ type: 'change', slot: dialog.slot, entry })}
          onCancel={() => act({ type: 'dismiss' })}
        />
      )}
    </div>
  );
}
