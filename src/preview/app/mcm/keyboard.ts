import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { codeOfKey, type Key } from '../../../mcm/keys';
import type { McmRules } from '../../../mcm/rules';

/** The game's key for a press. Where modifiers count, one that is pressed alone is no key yet. */
export function keyOfEvent(event: KeyboardEvent, rules: McmRules, allowsModifiers: boolean): Key | undefined {
  const code = codeOfKey(event.code, rules.keyCodes);
  if (code === undefined || (allowsModifiers && /^(?:Shift|Control|Alt)/.test(event.code))) return undefined;
  const modifiers = Number(event.shiftKey) | (Number(event.ctrlKey) << 1) | (Number(event.altKey) << 2);
  return [code, allowsModifiers ? modifiers : 0];
}

const DIRECTIONS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

/** Moves the focus to the nearest `.mcm-stop` in the direction of an arrow key, as a game's menu does. */
export function moveFocus(event: KeyboardEvent): void {
  const direction = DIRECTIONS[event.key];
  const from = (event.target as HTMLElement).closest('.mcm-stop');
  if (!direction || !from || event.defaultPrevented) return;
  event.preventDefault();
  const [x, y] = direction;
  const origin = from.getBoundingClientRect();
  const stops = (event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('.mcm-stop:not(:disabled)');
  const [nearest] = Array.from(stops, (stop) => {
    const { left, top } = stop.getBoundingClientRect();
    const [across, down] = [left - origin.left, top - origin.top];
    const isAhead = x === 0 ? down * y > 1 && Math.abs(across) < 1 : across * x > 1;
    return { stop, distance: isAhead ? Math.abs(across) * 100 + Math.abs(down) : Number.POSITIVE_INFINITY };
  })
    .filter(({ distance }) => Number.isFinite(distance))
    .sort((a, b) => a.distance - b.distance);
  nearest?.stop.focus();
}

/** Whether a key is meant for a field or a list of the page itself. */
export function isForField({ target }: Event): boolean {
  return target instanceof Element && target.matches('select, textarea, input:not([type=range], [type=checkbox])');
}

/** While it is mounted, a part of the page gets the keys back after each click that does not need them for itself. */
export function useKeys(part: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    let last = part.current;
    const remember = ({ target }: Event): void => {
      if (target !== part.current && part.current?.contains(target as Node)) last = target as HTMLElement;
    };
    const restore = (event: MouseEvent): void => {
      // A click with no count comes from the keyboard.
      if (event.detail > 0 && !isForField(event)) last?.focus();
    };
    addEventListener('focusin', remember);
    addEventListener('click', restore);
    return () => {
      removeEventListener('focusin', remember);
      removeEventListener('click', restore);
    };
  }, []);
}
