import { tidy } from '../values';
import type { Editor, Entry } from './model';

/** How far from a step a value may be, as a part of the step, for the error of 32-bit floats. */
const STEP_TOLERANCE = 1e-3;
const LONGEST_TEXT = 4096;
const HIGHEST_KEY = 281;

/** Why a player could not give this to an editor, or undefined if they could. */
export function whyNotEnterable(entry: Entry, editor: Editor, unboundKey: number): string | undefined {
  const numbers = Array.isArray(entry) && entry.every(Number.isFinite) ? (entry as readonly number[]) : [];
  if (editor.kind === 'text')
    return typeof entry === 'string' && entry.length <= LONGEST_TEXT
      ? undefined
      : `it takes up to ${LONGEST_TEXT} characters of text`;
  if (editor.kind === 'parts')
    return numbers.length === editor.names.length ? undefined : `it takes ${editor.names.join(', ')}`;
  if (editor.kind === 'key') {
    const [code = Number.NaN, modifiers = 0] = numbers;
    if (code === unboundKey) return editor.allowsNone ? undefined : 'its key cannot be taken away';
    if (!(code > 0 && code <= HIGHEST_KEY)) return `it takes a key code from 1 to ${HIGHEST_KEY}`;
    return modifiers === 0 || editor.allowsModifiers ? undefined : 'it takes no modifier keys';
  }
  if (typeof entry !== 'number' || !Number.isFinite(entry)) return 'it takes a number';
  if (editor.kind === 'list') return editor.options[entry] === undefined ? `it has no option ${entry}` : undefined;
  if (editor.kind === 'slider') return whyOffSlider(entry, editor);
  return editor.kind === 'float' || Number.isInteger(entry) ? undefined : 'it takes a whole number';
}

function whyOffSlider(value: number, { min, max, step, fallback }: Editor & { kind: 'slider' }): string | undefined {
  const slack = Math.abs(step) * STEP_TOLERANCE;
  if (value < min - slack || value > max + slack) return `it goes from ${tidy(min)} to ${tidy(max)}`;
  const isNear = (other: number): boolean => Math.abs(value - other) <= slack + Math.abs(value) * 1e-6;
  const isOnStep = [min, 0].some((origin) => isNear(origin + Math.round((value - origin) / step) * step));
  return isOnStep || isNear(max) || isNear(fallback ?? min) ? undefined : `it moves in steps of ${tidy(step)}`;
}
