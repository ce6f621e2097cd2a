// Puts records into the tree of groups that the game expects.

import type { PluginFormat } from '../formats';
import { CHILD_GROUP } from '../plugin';
import { groupLabel, type RawEntry, type RawGroup, type RawRecord, type Subrecord } from '../records';
import type { Draft } from './plugin-text';

/** The types of the groups that divide cells. That of a block's parts is one more. */
const BLOCKS = { interior: 2, exterior: 4 };
export const PERSISTENT = 0x400;
/** The groups within a cell's, by the names that the text has for them. */
export const CELL_GROUPS: Readonly<Record<string, number>> = {
  persistent: CHILD_GROUP.persistent,
  temporary: CHILD_GROUP.temporary,
  distant: 10,
};

type Written = RawRecord & { readonly fields: readonly Subrecord[] };

function groupOf(type: number, label: number, entries: readonly RawEntry[]): RawGroup[] {
  return entries.length > 0 ? [{ label: label >>> 0, type, stamp: 0, revision: 0, entries }] : [];
}

function bucketed<Item>(items: readonly Item[], keyOf: (item: Item) => number): [number, Item[]][] {
  const buckets = new Map<number, Item[]>();
  for (const item of items) if (!buckets.get(keyOf(item))?.push(item)) buckets.set(keyOf(item), [item]);
  return [...buckets];
}

export function topGroups(records: ReadonlyMap<Draft, Written>, { groupOrder }: PluginFormat): RawGroup[] {
  const recordOf = (draft: Draft): Written => records.get(draft) as Written;

  const withChildren = (draft: Draft): RawEntry[] => {
    const record = recordOf(draft);
    const { signature, children } = draft;
    if (signature === 'WRLD') return [record, ...groupOf(CHILD_GROUP.world, record.formId, exteriors(children))];
    if (signature !== 'CELL') {
      const type = signature === 'DIAL' ? CHILD_GROUP.topic : CHILD_GROUP.quest;
      return [record, ...groupOf(type, record.formId, children.flatMap(withChildren))];
    }
    const typeOf = (child: Draft): number =>
      CELL_GROUPS[
        child.json.get('cellGroup')?.text?.toLowerCase() ??
          (recordOf(child).flags & PERSISTENT ? 'persistent' : 'temporary')
      ] as number;
    const inner = bucketed(children, typeOf).sort(([a], [b]) => a - b);
    return [
      record,
      ...groupOf(
        CHILD_GROUP.cell,
        record.formId,
        inner.flatMap(([type, all]) => groupOf(type, record.formId, all.map(recordOf))),
      ),
    ];
  };

  const inBlocks = (
    cells: readonly Draft[],
    type: number,
    labels: (cell: Draft) => readonly [number, number],
  ): RawGroup[] =>
    bucketed(cells, (cell) => labels(cell)[0]).flatMap(([block, all]) => {
      const parts = bucketed(all, (cell) => labels(cell)[1]);
      return groupOf(
        type,
        block,
        parts.flatMap(([part, some]) => groupOf(type + 1, part, some.flatMap(withChildren))),
      );
    });

  /** An exterior's block is 32 cells square, and a part of one 8. */
  const exteriors = (cells: readonly Draft[]): RawEntry[] => {
    const isPersistent = (cell: Draft): boolean => (recordOf(cell).flags & PERSISTENT) !== 0;
    const labels = (cell: Draft): [number, number] => {
      const [x, y] = gridOf(recordOf(cell));
      return [((x >> 5) << 16) | ((y >> 5) & 0xffff), ((x >> 3) << 16) | ((y >> 3) & 0xffff)];
    };
    return [
      ...cells.filter(isPersistent).flatMap(withChildren),
      ...inBlocks(
        cells.filter((cell) => !isPersistent(cell)),
        BLOCKS.exterior,
        labels,
      ),
    ];
  };

  /** An interior's block is the last decimal digit of its id, and its part the digit before. */
  const interiors = (cells: readonly Draft[]): RawEntry[] =>
    inBlocks(cells, BLOCKS.interior, (cell) => {
      const id = recordOf(cell).formId & 0xffffff;
      return [id % 10, Math.floor(id / 10) % 10];
    });

  const rank = ([, [first]]: [number, Draft[]]): number => groupOrder.indexOf(first?.signature ?? '') >>> 0;
  return bucketed(
    [...records.keys()].filter(({ parent }) => !parent),
    ({ signature }) => groupLabel(signature),
  )
    .sort((a, b) => rank(a) - rank(b))
    .flatMap(([label, all]) =>
      groupOf(0, label, label === groupLabel('CELL') ? interiors(all) : all.flatMap(withChildren)),
    );
}

/** From the fields, since the text of a cell may have them as raw bytes. */
function gridOf({ fields }: Written): [x: number, y: number] {
  const bytes = fields.find(({ signature }) => signature === 'XCLC')?.bytes;
  if (!bytes || bytes.length < 8) return [0, 0];
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return [view.getInt32(0, true), view.getInt32(4, true)];
}

export function countEntries(entries: readonly RawEntry[]): number {
  return entries.reduce((sum, entry) => sum + 1 + ('entries' in entry ? countEntries(entry.entries) : 0), 0);
}
