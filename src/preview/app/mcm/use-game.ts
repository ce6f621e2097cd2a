import { useEffect, useRef, useState } from 'preact/hooks';
import type { McmRequest, McmState, PlayerAction } from '../../mcm/protocol';
import { request } from '../requests';

/** Scripts go on running between clicks, and the game's clock moves only when it is looked at. */
const LOOK_INTERVAL_MS = 400;

export type Act = (action: PlayerAction) => void;

/** Sends the player's actions one at a time, in order, and gives the game as it then is. */
export function useGame(menu: string, revision: string): { state: McmState | undefined; act: Act } {
  const [state, setState] = useState<McmState>();
  const waiting = useRef<McmRequest[]>([]).current;

  const sendAll = async (): Promise<void> => {
    for (let next = waiting[0]; next; next = waiting[0]) {
      // The frame tells of a server that has stopped.
      await request<McmState>('mcm', 'act', next).then(setState, () => {});
      waiting.shift();
    }
  };
  const act: Act = (action) => {
    // Only the last of the rows that the mouse passed over matters.
    if (action.type === 'highlight' && waiting.length > 1 && waiting.at(-1)?.action.type === 'highlight') waiting.pop();
    if (waiting.push({ menu, action }) === 1) sendAll();
  };

  useEffect(() => {
    act({ type: 'open' });
  }, [menu]);
  useEffect(() => {
    act({ type: 'look' });
    const timer = setInterval(
      () => waiting.length === 0 && !document.hidden && act({ type: 'look' }),
      LOOK_INTERVAL_MS,
    );
    return () => clearInterval(timer);
  }, [menu, revision]);
  return { state, act };
}
