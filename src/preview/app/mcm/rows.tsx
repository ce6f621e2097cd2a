import type { JSX, TargetedPointerEvent } from 'preact';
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

export function RowView(props: RowProps): JSX.Element {
  const { row, isCurrent, act, onEnter } = props;
  const { kind, slot, label, text, look } = row;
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

  const takeFocus = ({ currentTarget, buttons }: TargetedPointerEvent<HTMLElement>): void => {
    const control = currentTarget.querySelector<HTMLElement>('input, .mcm-control:enabled');
    if (buttons !== 0 || !control) return;
    control.focus({ preventScroll: true });
    // A window in the background sends no focus event.
    if (!document.hasFocus()) onEnter();
  };
  // The button lies beside its row, so the mouse crosses no other on its way there.
  return (
    <div class="mcm-slot" onPointerMove={takeFocus}>
      <Control {...props} />
      {isCurrent && canBeUsed(row) && (
        <button
          type="button"
          class="mcm-reset"
          tabIndex={-1}
          aria-label="Reset to default"
          title="Reset to default (R)"
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => act({ type: 'reset', slot })}
        >
          ↺
        </button>
      )}
    </div>
  );
}

function Control({ row, isCurrent, act, onEnter }: RowProps): JSX.Element {
  const { kind, slot, label, editor } = row;
  const steps = kind === 'stepper' && editor?.kind === 'list' ? editor : undefined;
  const step = (sign: number): void => {
    if (steps?.options[steps.start + sign] !== undefined) act({ type: 'change', slot, entry: steps.start + sign });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const sign = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
    if (sign === 0 || !steps) return;
    event.preventDefault();
    step(sign);
  };
  const onClick = ({ target }: MouseEvent): void => {
    const sign = (target as HTMLElement).dataset.step;
    if (sign) step(Number(sign));
    else act({ type: 'select', slot });
  };
  const shared = { class: `mcm-row mcm-control mcm-stop ${isCurrent ? 'current' : ''}`, onFocusIn: onEnter, onKeyDown };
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
    <button type="button" {...shared} {...switchProps} disabled={row.isDisabled} onClick={onClick}>
      {name}
      <RowValue row={row} />
    </button>
  );
}

function RowValue({ row: { kind, text, value, editor } }: { readonly row: Row }): JSX.Element {
  if (kind === 'toggle') return <span class={`mcm-toggle ${value ? 'on' : ''}`} />;
  if (kind === 'color') return <span class="mcm-swatch" title={text} style={{ background: text }} />;
  if (kind === 'keymap') return <kbd class={text ? '' : 'unset'}>{text || 'None'}</kbd>;
  if (kind === 'stepper' && editor?.kind === 'list') {
    const arrow = (sign: number, title: string): JSX.Element => (
      <span
        class={`mcm-arrow ${editor.options[editor.start + sign] === undefined ? 'faded' : ''}`}
        data-step={sign}
        title={title}
      />
    );
    return (
      <span class="mcm-value">
        {arrow(-1, 'Previous')}
        <Markup text={text} />
        {arrow(1, 'Next')}
      </span>
    );
  }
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
