// Which worldspace and location each cell is in, and what the plugins place there. A space is what positions are
// measured in: a worldspace, or an interior cell.

import { formKey } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import type { RawEntry, RawRecord } from '../../plugin/records';
import { entryOf } from '../../text/maps';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { formInField } from '../core/record-fields';
import type { Session } from '../core/session';
import { findAs, gameForm } from '../core/stand-ins';
import type { World } from '../core/world';

export interface CellState {
  /** Null for an interior. */
  worldSpace: Form | null;
  location: Form | null;
}

/** Tamriel in Skyrim, and the Commonwealth in Fallout 4. */
const MAIN_WORLD_SPACE = 0x3c;
const WORLD_CHILDREN = 1;

/** The worldspace of each exterior cell, by the cell's key. A plugin says so only by the group that the cell is in. */
const WORLD_SPACES = new Part<Session, Map<string, FormRef>>('worldspaces of cells', ({ installed }) => {
  const found = new Map<string, FormRef>();
  for (const plugin of installed.plugins.loadOrder.plugins) {
    const { formOf } = plugin.fieldsOf(plugin.entries[0] as RawRecord).context;
    const walk = (entries: readonly RawEntry[], space: FormRef | undefined): void => {
      for (const entry of entries) {
        if ('entries' in entry) walk(entry.entries, entry.type === WORLD_CHILDREN ? formOf(entry.label) : space);
        else if (space && entry.signature === 'CELL') found.set(formKey(formOf(entry.formId) ?? space), space);
      }
    };
    walk(plugin.entries, undefined);
  }
  return found;
});

/** What the plugins place, by the key of its worldspace or interior cell. */
const PLACED = new Part<Session, Map<string, PluginRecord[]>>('references by space', (session) => {
  const { plugins } = session.installed;
  const placed = new Map<string, PluginRecord[]>();
  for (const record of [...plugins.recordsOf('ObjectReference'), ...plugins.recordsOf('Actor')]) {
    const { details } = record.data;
    if (details.kind !== 'reference' || !details.cell) continue;
    const key = formKey(WORLD_SPACES.of(session).get(formKey(details.cell)) ?? details.cell);
    entryOf(placed, key, () => []).push(record);
  }
  return placed;
});

/** A cell of which nothing is known is an interior. */
export const CELL: Part<Form, CellState> = new Part('cell', (cell) => {
  const { world } = cell;
  const worldSpace = cell.ref && findAs(world, WORLD_SPACES.of(world.session).get(cell.key), 'WorldSpace');
  return { worldSpace: worldSpace ?? null, location: formInField(cell, 'XLCN', 'Location') };
});

const START = new Part<World, Form>('starting cell', (world) => newCell(world, mainWorldSpace(world), null));
const ELSEWHERE = new Part<World, Form>('cell of stand-ins', (world) => newCell(world, null, null));

export function mainWorldSpace(world: World): Form {
  return gameForm(world, MAIN_WORLD_SPACE, 'WorldSpace');
}

export function newCell(world: World, worldSpace: Form | null, location: Form | null): Form {
  const cell = world.forms.create('Cell');
  CELL.set(cell, { worldSpace, location });
  return cell;
}

/** Where the player begins: outdoors, in no location. */
export function startingCell(world: World): Form {
  return START.of(world);
}

/** Holds the references whose place is not known. */
export function unknownCell(world: World): Form {
  return ELSEWHERE.of(world);
}

/** What positions are measured in: a worldspace, or an interior cell. */
export function spaceOf(cell: Form): Form {
  return CELL.of(cell).worldSpace ?? cell;
}

export function recordsPlacedIn(space: Form): readonly PluginRecord[] {
  return PLACED.of(space.world.session).get(space.key) ?? [];
}
