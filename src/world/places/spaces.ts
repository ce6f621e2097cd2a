// Which worldspace and location each cell is in, and what the plugins place there. A space is what positions are
// measured in: a worldspace, or an interior cell.

import { formKey } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import { CELL as CELL_RECORD } from '../../plugin/types/places';
import { entryOf } from '../../text/maps';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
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

/** A plugin says which worldspace a cell is in only by the group that holds it. */
function worldSpaceOf(cell: PluginRecord | undefined): FormRef | undefined {
  return cell?.parent?.form;
}

/** What the mod's own plugins place, by the key of its worldspace or interior cell. */
const PLACED = new Part<Session, Map<string, PluginRecord[]>>('references by space', (session) => {
  const { plugins } = session.installed;
  const placed = new Map<string, PluginRecord[]>();
  for (const record of [...plugins.recordsOf('ObjectReference'), ...plugins.recordsOf('Actor')]) {
    const cell = record.parent?.form;
    if (!cell) continue;
    const key = formKey(worldSpaceOf(plugins.loadOrder.find(cell)) ?? cell);
    entryOf(placed, key, () => []).push(record);
  }
  return placed;
});

/** A cell of which nothing is known is an interior. */
export const CELL: Part<Form, CellState> = new Part('cell', (cell) => {
  const { world } = cell;
  const worldSpace = findAs(world, worldSpaceOf(cell.record), 'WorldSpace');
  return {
    worldSpace: worldSpace ?? null,
    location: findAs(world, cell.as(CELL_RECORD)?.location, 'Location') ?? null,
  };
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
