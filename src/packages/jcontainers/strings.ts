import type { WorldNative } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import { keyItem } from './containers';
import { idToText, textToForm, textToId } from './form-text';
import { natives } from './natives';

const BLANK = /[ \n\r\t\f\b\u00a0\u2000\u2001\u2003-\u200b\u202f\u205f\u3000\ufeff]/;
const MOST_ROUNDS = 40;

/** The words of each line, cut at the blanks nearest to an even width. The blank of a cut leaves an empty first word. */
function roughLines(text: string, widest: number): string[][] {
  const letters = [...text];
  const width = letters.length / (1 + letters.length / widest);
  const isBlank = (at: number): boolean => BLANK.test(letters[at] ?? '');
  const lines: string[][] = [];
  for (let start = 0, end = 0; start < letters.length; start = end) {
    const middle = Math.min(start + Math.max(1, Math.trunc(width)), letters.length);
    let [left, right] = [middle, middle];
    while (left > start && !isBlank(left)) left--;
    while (right < letters.length && !isBlank(right)) right++;
    end = left > start && middle - left < (right - middle) * 1.2 ? left : right;
    lines.push(letters.slice(start, end).join('').split(BLANK));
  }
  return lines;
}

/** Moves words between neighbouring lines for as long as that makes their lengths no less even. */
function balance(lines: string[][]): void {
  const lengthOf = (words: readonly string[]): number => [...words.join(' ')].length;
  const lengths = lines.map(lengthOf);
  let total = lengths.reduce((sum, length) => sum + length, 0);
  let squares = lengths.reduce((sum, length) => sum + length ** 2, 0);
  const spread = (): number => squares * lines.length - total ** 2;
  const move = (upper: number, isDown: boolean): void => {
    const [above = [], below = []] = lines.slice(upper, upper + 2);
    if (isDown) below.unshift(...above.splice(-1));
    else above.push(...below.splice(0, 1));
    for (const at of [upper, upper + 1]) {
      const [before = 0, after] = [lengths[at], lengthOf(lines[at] ?? [])];
      [lengths[at], total, squares] = [after, total + after - before, squares + after ** 2 - before ** 2];
    }
  };
  for (let round = 0, last = -1; round < MOST_ROUNDS && lines.length > 1 && spread() !== last; round++) {
    last = spread();
    for (const [at, length] of lengths.entries()) {
      const before = spread();
      const isDown = length * lines.length < total === at > 0;
      move(Math.max(0, at - 1), isDown);
      if (spread() > before) move(Math.max(0, at - 1), !isDown);
    }
  }
}

export const STRINGS: readonly WorldNative[] = natives('JString', {
  wrap(heap, text: string, widest: number) {
    if (widest <= 0) return 0;
    heap.world.machine.overhead += text.length * MOST_ROUNDS;
    const lines = roughLines(text, widest);
    balance(lines);
    const texts = lines.map((words) => words.map((word) => `${word} `).join(''));
    return heap.idOf(heap.create('JArray', texts.map(keyItem)));
  },
  decodeFormStringToFormId: ({ world }, text: string) => textToId(world, text),
  decodeFormStringToForm: ({ world }, text: string) => textToForm(world, text),
  encodeFormToString: ({ world }, form: Form | null) => idToText(world, form?.id ?? 0),
  encodeFormIdToString: ({ world }, id: number) => idToText(world, id),
  generateUUID: ({ world: { random } }) =>
    'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
      (place === 'x' ? random.below(16) : 8 + random.below(4)).toString(16),
    ),
});
