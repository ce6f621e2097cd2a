import type { MenuView, Row } from '../../mcm/panels/model';
import type { Game } from './game';
import type { PlayerAction } from './protocol';

const MOST_NAMES = 4;

/** Nothing says where a script-built menu keeps a value, so this watches what changes when the player uses a control. */
export class Writes {
  private readonly byRow = new Map<string, string>();

  watch(game: Game, action: PlayerAction, perform: () => void): void {
    const view = game.mcm.current?.view();
    const row =
      'slot' in action && action.type !== 'highlight' ? view?.rows.find(({ slot }) => slot === action.slot) : undefined;
    const before = row?.storage?.kind === 'script' ? game.values() : undefined;
    const key = view && row && keyOf(view, row);
    perform();
    const changed = before
      ? [...game.values()].filter(([name, value]) => before.has(name) && before.get(name) !== value)
      : [];
    const names = changed
      .map(([name]) => name)
      .sort((a, b) => Number(b.startsWith('global ')) - Number(a.startsWith('global ')));
    if (key && names.length > 0)
      this.byRow.set(key, names.slice(0, MOST_NAMES).join(', ') + (names.length > MOST_NAMES ? ' and more' : ''));
  }

  addedTo(view: MenuView): MenuView {
    const rows = view.rows.map((row): Row => {
      const name = this.byRow.get(keyOf(view, row));
      return name && row.storage?.kind === 'script' ? { ...row, storage: { kind: 'variable', name, note: '' } } : row;
    });
    return { ...view, rows };
  }
}

function keyOf({ name, page }: MenuView, { slot, label }: Row): string {
  return JSON.stringify([name, page, slot, label]);
}
