import './values.css';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Action, TraitRow } from '../../menu-xml/protocol';
import { Filter } from './tree';
import type { MenuControl } from './use-menu';

/** The traits that scripts and the engine would set, by tile. */
export function Values({ inputs, control }: { inputs: readonly TraitRow[]; control: MenuControl }): JSX.Element {
  const [filter, setFilter] = useState('');
  const rows = inputs.filter(({ tile, name }) => `${tile}/${name}`.toLowerCase().includes(filter.trim().toLowerCase()));
  if (inputs.length === 0) return <p class="empty">This menu reads no value that a script would set.</p>;
  return (
    <>
      <Filter label="Find a value" text={filter} change={setFilter} />
      {rows.map((row, index) => (
        <div key={`${row.tile}/${row.name}`}>
          {row.tile !== rows[index - 1]?.tile && <h3 class="xml-group">{row.tile}</h3>}
          <TraitLine row={row} control={control} isOpen={false} />
        </div>
      ))}
    </>
  );
}

interface TraitLineProps {
  readonly row: TraitRow;
  readonly control: MenuControl;
  /** Its explanation is shown. */
  readonly isOpen: boolean;
}

/** The start of a number, an entity or a quoted text, which waits until it is whole or is entered. */
const UNFINISHED = /^\s*(?:[-+]?\.?|&[\w-]*|"[^"]*)$/;

const TAGS: Readonly<Record<TraitRow['origin'], string>> = {
  absent: 'undefined',
  default: 'default',
  engine: 'engine',
  written: '',
  set: '',
};

/** A trait's name, which explains it, and its value, which can be typed over. The arrow keys step a number, and Escape cancels. */
export function TraitLine({ row, control, isOpen }: TraitLineProps): JSX.Element {
  const { tile, name, value, origin, hasOperators } = row;
  const path = `${tile}/${name}`;
  const [draft, setDraft] = useState<string>();
  const undoing = useRef<Action | undefined>(undefined);
  const write = (typed: string): void => {
    if (draft === undefined)
      undoing.current = origin === 'set' ? { kind: 'set', path, typed: value } : { kind: 'unset', path };
    setDraft(typed);
    if (!UNFINISHED.test(typed)) control.act({ kind: 'set', path, typed });
  };
  const finish = (): void => {
    if (draft !== undefined && UNFINISHED.test(draft)) control.act({ kind: 'set', path, typed: draft });
    setDraft(undefined);
  };
  const cancel = (): void => {
    if (draft !== undefined && undoing.current) control.act(undoing.current);
    setDraft(undefined);
  };
  const press = (event: KeyboardEvent): void => {
    const direction = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
    const stepped = Number(draft ?? value) + direction * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
    if (event.key === 'Enter') finish();
    if (event.key === 'Escape') cancel();
    if (direction === 0 || Number.isNaN(stepped)) return;
    event.preventDefault();
    write(String(Number(stepped.toFixed(6))));
  };
  return (
    <div class={`xml-trait ${origin}`}>
      <button
        type="button"
        class="name"
        aria-expanded={isOpen}
        title={`Why ${name} has this value`}
        onClick={() => control.select({ tile, trait: isOpen ? '' : name })}
      >
        {name}
      </button>
      {origin === 'set' ? (
        <button
          type="button"
          class="xml-tag"
          aria-label={`Undo ${name}`}
          onClick={() => control.act({ kind: 'unset', path })}
        >
          undo
        </button>
      ) : (
        <span class="xml-tag">{hasOperators ? 'formula' : TAGS[origin]}</span>
      )}
      <input
        aria-label={path}
        spellcheck={false}
        value={draft ?? value}
        onInput={(event) => write(event.currentTarget.value)}
        onKeyDown={press}
        onBlur={finish}
      />
    </div>
  );
}
