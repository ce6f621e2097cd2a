import { type Advice, recasing } from '../../text/advice';
import { sameName } from '../../text/caseless';
import type { Reporter, Span } from '../../text/reporter';
import type { Json } from './json';

/** What a JSON value must be. */
export type Shape =
  | 'text'
  | 'number'
  | 'count'
  | 'boolean'
  | 'scalar'
  | 'anything'
  | { readonly oneOf: readonly string[] }
  | { readonly each: Shape }
  | { readonly keys: Readonly<Record<string, Shape>>; readonly needs?: readonly string[] }
  /** Chosen by the type that the value has. */
  | { readonly either: () => Readonly<Partial<Record<Json['type'], Shape>>>; readonly expected: string };

const LARGEST_COUNT = 0xffffffff;

const PLAIN_SHAPES: Readonly<Record<Shape & string, [expected: string, fits: (json: Json) => boolean]>> = {
  text: ['text in quotes', ({ type }) => type === 'string'],
  number: ['a number', ({ type }) => type === 'number'],
  count: [
    'a whole number from 0',
    ({ isWhole, value }) => isWhole && Number(value) >= 0 && Number(value) <= LARGEST_COUNT,
  ],
  boolean: ['true or false', ({ type }) => type === 'boolean'],
  scalar: ['text, a number, true or false', ({ type }) => type === 'string' || type === 'number' || type === 'boolean'],
  anything: ['', () => true],
};

/** What a value of the shape is, in words. */
export function expectationOf(shape: Shape): string {
  if (typeof shape === 'string') return PLAIN_SHAPES[shape][0];
  if ('oneOf' in shape) return `one of ${shape.oneOf.filter(Boolean).join(', ')}`;
  return 'either' in shape ? shape.expected : 'each' in shape ? 'a list in [ ]' : 'an object in { }';
}

/** Reports where a file departs from its shape: as errors if the game then refuses it, or else as warnings. */
export class ShapeChecker {
  private readonly reporter: Reporter;
  private readonly isStrict: boolean;
  private readonly consequence: string;

  constructor(reporter: Reporter, isStrict: boolean, consequence: string) {
    this.reporter = reporter;
    this.isStrict = isStrict;
    this.consequence = consequence;
  }

  /** `name` is what messages call the value. */
  check(json: Json, shape: Shape, name: string): void {
    const misfits = (): void => this.report('mcm-bad-value', json, `${name} must be ${expectationOf(shape)}`);
    if (typeof shape === 'string') {
      const [, fits] = PLAIN_SHAPES[shape];
      if (!fits(json)) misfits();
    } else if ('oneOf' in shape) {
      if (shape.oneOf.includes(json.value as string)) return;
      const advice = this.suggest(String(json.value), shape.oneOf) ?? { hint: `use one of ${shape.oneOf.join(', ')}` };
      this.report('mcm-bad-value', json, `${name} cannot be ${JSON.stringify(json.value) ?? 'this'}`, advice);
    } else if ('either' in shape) {
      const chosen = shape.either()[json.type];
      if (chosen) this.check(json, chosen, name);
      else misfits();
    } else if ('each' in shape) {
      if (json.type !== 'array') misfits();
      for (const item of json.items) this.check(item, shape.each, `each entry of ${name}`);
    } else if (json.type === 'object') this.checkKeys(json, shape.keys, shape.needs ?? [], name);
    else misfits();
  }

  report(code: string, span: Span, fault: string, advice?: Advice): void {
    this.reporter[this.isStrict ? 'error' : 'warning'](code, span, `${fault}, so ${this.consequence}`, advice);
  }

  private checkKeys(json: Json, keys: Readonly<Record<string, Shape>>, needs: readonly string[], name: string): void {
    const seen = new Set<string>();
    for (const [keyJson, value] of json.members) {
      const key = keyJson.value as string;
      if (Object.hasOwn(keys, key)) this.check(value, keys[key] as Shape, key);
      else
        this.report(
          'mcm-unknown-key',
          keyJson,
          `${key} is not a key that belongs here`,
          this.suggest(key, Object.keys(keys)),
        );
      if (seen.has(key))
        this.reporter.warning('mcm-repeated', keyJson, `${key} is given twice, and the last one counts`);
      seen.add(key);
    }
    for (const key of needs) if (!seen.has(key)) this.report('mcm-missing-key', json, `${name} needs a ${key}`);
  }

  private suggest(word: string, known: readonly string[]): Advice | undefined {
    const sameLetters = known.find((other) => sameName(other, word));
    return sameLetters ? recasing(word, sameLetters) : this.reporter.suggest(word, known);
  }
}
