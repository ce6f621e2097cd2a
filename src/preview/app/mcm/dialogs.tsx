import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { codeOfKey } from '../../../mcm/keys';
import { withoutMarkup } from '../../../mcm/markup';
import type { Editor, Entry, Message } from '../../../mcm/panels/model';
import { formatSlider, hexColor } from '../../../mcm/panels/wording';
import type { McmRules } from '../../../mcm/rules';
import { tidy } from '../../../mcm/values';
import { keyOfEvent, moveFocus, useKeys } from './keyboard';
import { Markup } from './markup';

interface DialogProps {
  readonly title: string;
  readonly children: ComponentChildren;
  readonly buttons?: ComponentChildren;
  readonly acceptLabel?: string;
  readonly cancelLabel?: string;
  readonly onAccept?: () => void;
  readonly onCancel: () => void;
  readonly onKeyDown?: (event: KeyboardEvent) => void;
}

/** It takes the focus, and gives it back to the row that opened it. */
function Dialog({
  title,
  children,
  buttons,
  acceptLabel = 'Accept',
  cancelLabel = 'Cancel',
  onAccept,
  onCancel,
  onKeyDown,
}: DialogProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  useKeys(form);
  useLayoutEffect(() => {
    const opener = document.querySelector<HTMLElement>('.mcm-control.current');
    const first = ['[aria-selected=true]', 'input, .mcm-stop', '.primary'].map((choice) =>
      form.current?.querySelector<HTMLElement>(choice),
    );
    (first.find(Boolean) ?? form.current)?.focus();
    return () => queueMicrotask(() => (opener?.querySelector('input') ?? opener)?.focus());
  }, []);
  return (
    <div class="mcm-veil" role="dialog" aria-label={title || 'Message'}>
      <form
        ref={form}
        class="mcm-dialog"
        tabIndex={-1}
        onSubmit={(event) => {
          event.preventDefault();
          onAccept?.();
        }}
        onKeyDown={(event) => (event.key === 'Escape' ? onCancel() : onKeyDown?.(event))}
      >
        {title && <h3>{title}</h3>}
        {children}
        <div class="mcm-buttons">
          {buttons}
          {cancelLabel && (
            <button type="button" class="cancel" onClick={onCancel}>
              {cancelLabel}
            </button>
          )}
          {onAccept && (
            <button type="submit" class="primary">
              {acceptLabel}
            </button>
          )}
        </div>
      </form>
    </div>
  );
}

export function MessageDialog({
  message,
  onAnswer,
}: {
  readonly message: Message;
  readonly onAnswer: (accepts: boolean) => void;
}): JSX.Element {
  const { text, accept, cancel } = message;
  return (
    <Dialog
      title=""
      acceptLabel={accept}
      cancelLabel={cancel}
      onAccept={() => onAnswer(true)}
      onCancel={() => onAnswer(cancel === '')}
    >
      <p class="mcm-message">{text}</p>
    </Dialog>
  );
}

interface EditorProps<Kind extends Editor['kind'] = Editor['kind']> {
  readonly title: string;
  readonly editor: Editor & { kind: Kind };
  readonly rules: McmRules;
  readonly onEntry: (entry: Entry) => void;
  readonly onCancel: () => void;
}

export function EditorDialog({ editor, ...rest }: EditorProps): JSX.Element {
  const props = { ...rest, title: withoutMarkup(rest.title) };
  if (editor.kind === 'slider') return <SliderDialog {...props} editor={editor} />;
  if (editor.kind === 'list') return <ListDialog {...props} editor={editor} />;
  if (editor.kind === 'color') return <ColorDialog {...props} editor={editor} />;
  if (editor.kind === 'key') return <KeyDialog {...props} editor={editor} />;
  return <FieldsDialog {...props} editor={editor} />;
}

function DefaultButton({
  value,
  onChoose,
}: {
  readonly value: number | undefined;
  readonly onChoose: (value: number) => void;
}): JSX.Element | null {
  return value === undefined ? null : (
    <button type="button" onClick={() => onChoose(value)}>
      Default
    </button>
  );
}

function SliderDialog({ title, editor, onEntry, onCancel }: EditorProps<'slider'>): JSX.Element {
  const { format, fallback } = editor;
  const [min, max, step] = [tidy(editor.min), tidy(editor.max), tidy(editor.step)];
  const within = (number: number): number => Math.max(min, Math.min(tidy(number), max));
  const [value, setValue] = useState(within(editor.start));
  const buttons = <DefaultButton value={fallback} onChoose={(chosen) => setValue(within(chosen))} />;
  return (
    <Dialog {...{ title, buttons, onCancel }} onAccept={() => onEntry(value)}>
      <output class="mcm-readout">{withoutMarkup(formatSlider(format, value))}</output>
      <div class="mcm-scale">
        <span>{min}</span>
        <input
          type="range"
          aria-label={title}
          {...{ min, max, step }}
          value={value}
          onInput={({ currentTarget }) => setValue(currentTarget.valueAsNumber)}
        />
        <span>{max}</span>
      </div>
    </Dialog>
  );
}

function ListDialog({
  title,
  editor: { options, start, fallback = -1 },
  onEntry,
  onCancel,
}: EditorProps<'list'>): JSX.Element {
  const buttons = <DefaultButton value={options[fallback] === undefined ? undefined : fallback} onChoose={onEntry} />;
  return (
    <Dialog {...{ title, buttons, onCancel }} onKeyDown={moveFocus}>
      <div class="mcm-options" role="listbox" aria-label={title}>
        {options.map((option, index) => (
          <button
            key={index}
            type="button"
            class="mcm-stop"
            role="option"
            aria-selected={index === start}
            onClick={() => onEntry(index)}
          >
            <Markup text={option || ' '} />
          </button>
        ))}
        {options.length === 0 && <p class="empty">There is nothing to choose.</p>}
      </div>
    </Dialog>
  );
}

function ColorDialog({
  title,
  editor: { start, fallback = -1 },
  onEntry,
  onCancel,
}: EditorProps<'color'>): JSX.Element {
  const [color, setColor] = useState(hexColor(start));
  const buttons = (
    <DefaultButton value={fallback < 0 ? undefined : fallback} onChoose={(chosen) => setColor(hexColor(chosen))} />
  );
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => setColor(currentTarget.value);
  return (
    <Dialog {...{ title, buttons, onCancel }} onAccept={() => onEntry(Number.parseInt(color.slice(1), 16))}>
      <div class="mcm-scale">
        <input type="text" aria-label={title} required pattern="#[0-9a-fA-F]{6}" value={color} onInput={onInput} />
        <input type="color" aria-label="Pick a colour" value={color} onInput={onInput} />
      </div>
    </Dialog>
  );
}

function KeyDialog({ title, editor, rules, onEntry, onCancel }: EditorProps<'key'>): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    // Tab and the keys that press a button must still reach the buttons.
    if (event.key === 'Tab' || (event.target as HTMLElement).matches('.mcm-buttons *')) return;
    event.preventDefault();
    const key = keyOfEvent(event, rules, editor.allowsModifiers);
    if (key) onEntry(key);
  };
  const onMouseDown = ({ button }: MouseEvent): void => {
    // A browser numbers the middle button before the right one.
    const code = codeOfKey(`Mouse${[1, 3, 2, 4, 5][button]}`, rules.keyCodes);
    if (code !== undefined) onEntry([code, 0]);
  };
  const buttons = editor.allowsNone && (
    <button type="button" onClick={() => onEntry([rules.unboundKey, 0])}>
      Unmap
    </button>
  );
  return (
    <Dialog {...{ title, buttons, onCancel, onKeyDown }}>
      <button
        type="button"
        class="mcm-stop mcm-catcher"
        onMouseDown={onMouseDown}
        onContextMenu={(event) => event.preventDefault()}
      >
        Press a key, or a mouse button here
      </button>
    </Dialog>
  );
}

function FieldsDialog({
  title,
  editor,
  onEntry,
  onCancel,
}: EditorProps<'text' | 'int' | 'float' | 'parts'>): JSX.Element {
  const [texts, setTexts] = useState(editor.kind === 'parts' ? editor.start.map(String) : [editor.start]);
  const names = editor.kind === 'parts' ? editor.names : [''];
  const entry =
    editor.kind === 'parts' ? texts.map(Number) : editor.kind === 'text' ? String(texts[0]) : Number(texts[0]);
  const kind =
    editor.kind === 'text'
      ? {}
      : ({ type: 'number', required: true, step: editor.kind === 'int' ? 1 : 'any' } as const);
  return (
    <Dialog {...{ title, onCancel }} onAccept={() => onEntry(entry)}>
      {names.map((name, index) => (
        <label key={name} class="mcm-scale">
          {name && <span>{name}</span>}
          <input
            aria-label={name || title}
            {...kind}
            value={texts[index]}
            onInput={({ currentTarget }) => setTexts(texts.with(index, currentTarget.value))}
          />
        </label>
      ))}
    </Dialog>
  );
}
