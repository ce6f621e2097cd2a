import { useEffect, useRef, useState } from 'preact/hooks';
import type { McmRequest, McmState, PlayerAction } from '../../mcm/protocol';
import { request } from '../requests';

/** Scripts go on running between clicks, and the game's clock moves only when it is looked at. */
const LOOK_INTERVAL_MS = 400;
const TAB = crypto.randomUUID();

export type Act = (action: PlayerAction) => void;

export interface GameControl {
  readonly state: McmState | undefined;
  /** Why the player's last action was not done, or empty. */
  readonly refusal: string;
  readonly act: Act;
}

/** Sends the player's actions one at a time, in order, and gives the game as it then is. */
export function useGame(menu: string, revision: string): GameControl {
  const [state, setState] = useState<McmState>();
  const [refusal, setRefusal] = useState('');
  const waiting = useRef<McmRequest[]>([]).current;

  const send = async (next: McmRequest): Promise<void> => {
    const answer = await request<McmState>('mcm', 'act', next).catch((error: Error) => error);
    if (!(answer instanceof Error)) setState(answer);
    const isDeliberate = next.action.type !== 'look' && next.action.type !== 'highlight';
    if (isDeliberate) setRefusal((answer instanceof Error ? answer.message : answer.refusal) ?? '');
  };
  const sendAll = async (): Promise<void> => {
    for (let next = waiting[0]; next; next = waiting[0]) {
      await send(next);
      waiting.shift();
    }
  };
  const act: Act = (action) => {
    // Only the last of the rows that the mouse passed over matters.
    if (action.type === 'highlight' && waiting.length > 1 && waiting.at(-1)?.action.type === 'highlight') waiting.pop();
    if (waiting.push({ tab: TAB, menu, action }) === 1) sendAll();
  };

  useEffect(() => {
    act({ type: 'open' });
    const resume = (): void => act({ type: 'resume' });
    addEventListener('focus', resume);
    return () => removeEventListener('focus', resume);
  }, [menu]);
  useEffect(() => {
    setRefusal('');
    act({ type: 'look' });
    const timer = setInterval(
      () => waiting.length === 0 && !document.hidden && act({ type: 'look' }),
      LOOK_INTERVAL_MS,
    );
    return () => clearInterval(timer);
  }, [menu, revision]);
  return { state, refusal, act };
}
