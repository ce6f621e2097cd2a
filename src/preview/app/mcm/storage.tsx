import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { withoutMarkup } from '../../../mcm/markup';
import type { MenuView, Storage } from '../../../mcm/panels/model';
import type { Act } from './use-game';

const KINDS: Readonly<Record<Storage['kind'], { readonly name: string; readonly lasts: string }>> = {
  setting: { name: 'Mod setting', lasts: 'installed' },
  keybind: { name: 'Keybind', lasts: 'installed' },
  property: { name: 'Property', lasts: 'saved' },
  global: { name: 'Global', lasts: 'saved' },
  variable: { name: 'Written to', lasts: 'saved' },
  script: { name: 'Script', lasts: 'scripted' },
  none: { name: 'Nowhere', lasts: 'lost' },
};

const GROUPS = [
  {
    lasts: 'installed',
    title: 'The same in every save',
    detail: '',
  },
  {
    lasts: 'saved',
    title: 'Part of this save',
    detail: 'A new game starts afresh',
  },
  { lasts: 'scripted', title: 'Up to the script', detail: 'Change one to see which variables and globals it writes' },
  { lasts: 'lost', title: 'Not stored', detail: 'What the player chooses is lost' },
];

export function StorageTag({ storage: { kind } }: { readonly storage: Storage }): JSX.Element {
  return <span class={`mcm-tag ${KINDS[kind].lasts}`}>{KINDS[kind].name}</span>;
}

interface ValuesProps {
  readonly view: MenuView;
  readonly current: number;
  readonly act: Act;
}

/** The values of a page, by how long they last, and the switches that the player cannot see. */
export function StoredValues({ view: { rows, switches, layout }, current, act }: ValuesProps): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void list.current?.querySelector('.current')?.scrollIntoView({ block: 'nearest' }), [current]);
  const inReadingOrder = layout === 'columns' ? rows.toSorted((a, b) => (a.slot % 2) - (b.slot % 2)) : rows;
  const stored = inReadingOrder.flatMap((row) => (row.storage && !row.isHidden ? [{ row, storage: row.storage }] : []));
  return (
    <div ref={list} class="mcm-values">
      {stored.length === 0 && <p class="empty">This page shows no values.</p>}
      {GROUPS.map(({ lasts, title, detail }) => {
        const members = stored.filter(({ storage }) => KINDS[storage.kind].lasts === lasts);
        const files = [...new Set(members.flatMap(({ storage }) => storage.file ?? []))];
        return (
          members.length > 0 && (
            <section key={lasts} class={lasts} aria-label={title}>
              <h3>{title}</h3>
              <p>{detail || `In ${files.join(' and ')}`}</p>
              <ul>
                {members.map(({ row, storage }) => (
                  <li key={row.slot} class={row.slot === current ? 'current' : ''}>
                    <span>{withoutMarkup(row.label)}</span>
                    <span class="value">{row.kind === 'input' ? String(row.value) : withoutMarkup(row.text)}</span>
                    {(storage.name || storage.note) && <Place storage={storage} />}
                  </li>
                ))}
              </ul>
            </section>
          )
        );
      })}
      {switches.length > 0 && (
        <section class="scripted" aria-label="Hidden switches">
          <h3>Hidden switches</h3>
          <p>Scripts set these. Flip one to see its group.</p>
          <ul>
            {switches.map(({ group, isOn, storage }, index) => (
              <li key={index}>
                <span>Group {group}</span>
                <input
                  type="checkbox"
                  aria-label={`Group ${group}`}
                  checked={isOn}
                  onChange={() => act({ type: 'flip', index })}
                />
                {storage && <Place storage={storage} />}
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

function Place({ storage: { kind, name, note } }: { readonly storage: Storage }): JSX.Element {
  return (
    <span class="where">
      {KINDS[kind].name} <code>{name}</code> {note && `· ${note}`}
    </span>
  );
}
