import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { canBeUsed, type Editor, type Row } from '../../../mcm/panels/model';
import { tidy } from '../../../mcm/values';
import { Markup } from './markup';
import type { Act } from './use-game';

interface RowProps {
  readonly row: Row;
  readonly isCurrent: boolean;
  readonly act: Act;
  readonly onEnter: () => void;
}

const MOST_BLANK_LINES = 20;

export function RowView({ row, isCurrent, act, onEnter }: RowProps): JSX.Element {
  const { kind, slot, label, text, look, editor } = row;
  if (kind === 'empty' || row.isHidden)
    return <div class="mcm-row" style={{ '--lines': Math.min(look?.lines ?? 1, MOST_BLANK_LINES) }} />;
  if (kind === 'image') return <div class="mcm-picture inline">Image {text}</div>;
  if (kind === 'header')
    return (
      <h3 class={`mcm-row mcm-header ${row.isDisabled ? 'faded' : ''}`}>
        <span class="mcm-label">
          <Markup text={label} />
        </span>
      </h3>
    );
  if (kind === 'paragraph')
    return (
      <p class="mcm-paragraph" style={{ textAlign: look?.align }}>
        {look?.isMarkup ? <Markup text={label} /> : label}
      </p>
    );

  const onKeyDown = (event: KeyboardEvent): void => {
    const sign = event.key === 'ArrowRight' ? 1 : event.key === 'ArrowLeft' ? -1 : 0;
    if (event.code === 'KeyR' && !event.ctrlKey && !event.metaKey) act({ type: 'reset', slot });
    if (sign === 0 || kind !== 'stepper' || editor?.kind !== 'list') return;
    event.preventDefault();
    if (editor.options[editor.start + sign] !== undefined) act({ type: 'change', slot, entry: editor.start + sign });
  };
  const shared = {
    class: `mcm-row mcm-control mcm-stop ${isCurrent ? 'current' : ''}`,
    onPointerEnter: () => canBeUsed(row) && onEnter(),
    onFocusIn: onEnter,
    onKeyDown,
  };
  const name = (
    <span class="mcm-label">
      <Markup text={label} />
    </span>
  );
  if (editor?.kind === 'slider')
    return (
      <InlineSlider
        shared={shared}
        name={name}
        editor={editor}
        onChange={(entry) => act({ type: 'change', slot, entry })}
      />
    );
  const switchProps = kind === 'toggle' ? ({ role: 'switch', 'aria-checked': Boolean(row.value) } as const) : {};
  return (
    <button
      type="button"
      {...shared}
      {...switchProps}
      disabled={row.isDisabled}
      onClick={() => act({ type: 'select', slot })}
    >
      {name}
      <RowValue row={row} />
    </button>
  );
}

function RowValue({ row: { kind, text, value } }: { readonly row: Row }): JSX.Element {
  if (kind === 'toggle') return <span class={`mcm-toggle ${value ? 'on' : ''}`} />;
  if (kind === 'color') return <span class="mcm-swatch" title={text} style={{ background: text }} />;
  if (kind === 'keymap') return <kbd class={text ? '' : 'unset'}>{text || 'None'}</kbd>;
  return (
    <span class={`mcm-value ${kind}`}>
      {kind === 'input' ? <span class="mcm-line">{text}</span> : <Markup text={text} />}
    </span>
  );
}

interface InlineSliderProps {
  readonly shared: Record<string, unknown>;
  readonly name: JSX.Element;
  readonly editor: Editor & { kind: 'slider' };
  readonly onChange: (value: number) => void;
}

function InlineSlider({ shared, name, editor: { min, max, step, start }, onChange }: InlineSliderProps): JSX.Element {
  const [value, setValue] = useState(start);
  useLayoutEffect(() => setValue(start), [start]);
  return (
    <label {...shared}>
      {name}
      <span class="mcm-value">{tidy(value)}</span>
      <input
        type="range"
        {...{ min, max, step }}
        value={value}
        onInput={({ currentTarget }) => setValue(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
        onKeyDown={(event) => /Left|Right/.test(event.key) && event.stopPropagation()}
      />
    </label>
  );
}
