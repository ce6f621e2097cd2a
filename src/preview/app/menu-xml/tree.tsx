import './tree.css';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { TileRow } from '../../menu-xml/protocol';
import type { MenuControl } from './use-menu';

interface TreeProps {
  readonly tiles: readonly TileRow[];
  readonly control: MenuControl;
  point(path: string): void;
}

/** A small menu is shown whole. */
const MOST_TILES_UNFOLDED = 40;

export function Tree({ tiles, control, point }: TreeProps): JSX.Element {
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [filter, setFilter] = useState('');
  const chosenRow = useRef<HTMLDivElement>(null);
  const chosen = control.selection.tile;
  const ancestorsOf = (tile: TileRow | undefined): TileRow[] => {
    const parent = tile && tiles[tile.parent];
    return parent ? [parent, ...ancestorsOf(parent)] : [];
  };
  const isOpen = ({ path, parent }: TileRow): boolean =>
    toggled.get(path) ?? (parent < 0 || tiles.length <= MOST_TILES_UNFOLDED);
  const setOpen = (rows: readonly TileRow[], open: boolean): void =>
    setToggled(new Map([...toggled, ...rows.map(({ path }) => [path, open] as const)]));

  useEffect(() => setOpen(ancestorsOf(tiles.find(({ path }) => path === chosen)), true), [chosen]);
  const wanted = filter.trim().toLowerCase();
  const rows = tiles.filter((tile) =>
    wanted ? tile.name.toLowerCase().includes(wanted) : ancestorsOf(tile).every(isOpen),
  );
  const at = rows.findIndex(({ path }) => path === chosen);
  useEffect(() => {
    chosenRow.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen, at >= 0]);

  const parents = new Set(tiles.map(({ parent }) => tiles[parent]));
  const choose = (tile: TileRow | undefined): void => tile && control.select({ tile: tile.path, trait: '' });
  const press = (event: KeyboardEvent): void => {
    const row = rows[at];
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') choose(rows[at + (event.key === 'ArrowDown' ? 1 : -1)]);
    else if (event.key === 'ArrowRight' && row) setOpen([row], true);
    else if (event.key === 'ArrowLeft' && row && parents.has(row) && isOpen(row)) setOpen([row], false);
    else if (event.key === 'ArrowLeft') choose(ancestorsOf(row)[0]);
    else return;
    event.preventDefault();
  };

  return (
    <>
      <Filter label="Find a tile" text={filter} change={setFilter} />
      <div
        class="xml-tree"
        role="tree"
        aria-label="Tiles"
        tabIndex={0}
        onKeyDown={press}
        onMouseLeave={() => point('')}
      >
        {rows.map((tile) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the tree takes the keys for all its rows
          <div
            key={tile.path}
            ref={tile.path === chosen ? chosenRow : null}
            role="treeitem"
            tabIndex={-1}
            aria-label={tile.name}
            aria-level={ancestorsOf(tile).length + 1}
            aria-selected={tile.path === chosen}
            aria-expanded={parents.has(tile) ? isOpen(tile) : undefined}
            class={tile.isShown ? '' : 'hidden'}
            title={tile.path}
            style={{ '--level': wanted ? 0 : ancestorsOf(tile).length }}
            onClick={() => choose(tile)}
            onMouseEnter={() => point(tile.path)}
          >
            <button
              type="button"
              tabIndex={-1}
              aria-label={isOpen(tile) ? 'Fold' : 'Unfold'}
              onClick={() => setOpen([tile], !isOpen(tile))}
            />
            <span class="name">{tile.name}</span>
            <span class="xml-tag">{tile.isShown ? tile.kind : `${tile.kind}, hidden`}</span>
          </div>
        ))}
      </div>
      {rows.length === 0 && <p class="empty">{wanted ? 'No tile has such a name.' : 'This file has no tiles.'}</p>}
    </>
  );
}

export function Filter({
  label,
  text,
  change,
}: {
  label: string;
  text: string;
  change(text: string): void;
}): JSX.Element {
  return (
    <div class="xml-filter">
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={text}
        onInput={(event) => change(event.currentTarget.value)}
      />
    </div>
  );
}
