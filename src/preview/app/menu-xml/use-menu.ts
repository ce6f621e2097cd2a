import { useEffect, useRef, useState } from 'preact/hooks';
import type { Action, MenuView, Selection } from '../../menu-xml/protocol';
import { request } from '../requests';

export interface MenuControl {
  readonly view: MenuView | undefined;
  /** Why the last action was refused, or empty. */
  readonly refusal: string;
  readonly selection: Selection;
  act(action: Action): void;
  select(selection: Selection): void;
}

const NOTHING: Selection = { tile: '', trait: '' };

/** The server's menu. Actions are sent one at a time, so that they happen in the order in which they were made. */
export function useMenu(menu: string, revision: string): MenuControl {
  const [view, setView] = useState<MenuView>();
  const [refusal, setRefusal] = useState('');
  const [selection, setSelection] = useState(NOTHING);
  const line = useRef({ selection, sent: Promise.resolve(), last: undefined as Action | undefined }).current;
  // The tab keeps each menu's selection, so that it outlasts a reload of the page.
  const storageKey = `selection ${menu}`;

  const act = (action: Action): void => {
    line.last = action;
    line.sent = line.sent.then(async () => {
      // The mouse can cross tiles faster than they are drawn.
      if (action !== line.last && (action.kind === 'hover' || action.kind === 'look')) return;
      try {
        setView(await request<MenuView>('menu-xml', 'act', { menu, action, selection: line.selection }));
        setRefusal('');
      } catch (error) {
        setRefusal((error as Error).message);
      }
    });
  };
  const select = (chosen: Selection): void => {
    line.selection = chosen;
    sessionStorage.setItem(storageKey, JSON.stringify(chosen));
    setSelection(chosen);
    act({ kind: 'look' });
  };

  useEffect(() => select(JSON.parse(sessionStorage.getItem(storageKey) ?? 'null') ?? NOTHING), [menu, revision]);
  return { view: view?.menu === menu ? view : undefined, refusal, selection, act, select };
}
