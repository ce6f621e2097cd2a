/** `isText` tells that the argument is linked text. The result is rounded to 32 bits by the caller. */
export type Arithmetic = (value: number, argument: number, isText: boolean) => number;

export interface Operator {
  /** The usual spelling, in lower case. */
  readonly name: string;
  /**
   * `random` is given a fraction from 0 up to 1 in place of the working value. `reference` only names a tile for the
   * keyboard. `extension` belongs to a script extender's plugin and is accepted, but not simulated.
   */
  readonly role: 'copy' | 'arithmetic' | 'random' | 'reference' | 'extension';
  readonly apply: Arithmetic;
}

interface OperatorSet {
  readonly arithmetic: Readonly<Record<string, Arithmetic>>;
  readonly random: Arithmetic;
  readonly aliases: Readonly<Record<string, string>>;
  readonly extensions: readonly string[];
}

export const RADIANS_PER_DEGREE: number = Math.PI / 180;

const keep: Arithmetic = (value) => value;

/** The operators of every game, with those of one added. Comparisons give that game's true and false. */
export function operatorTable(yes: number, no: number, own: OperatorSet): Map<string, Operator> {
  const arithmetic: Record<string, Arithmetic> = {
    add: (v, a) => v + a,
    sub: (v, a) => v - a,
    mul: (v, a) => v * a,
    div: (v, a) => (a === 0 ? v : v / a),
    min: (v, a) => Math.min(v, a),
    max: (v, a) => Math.max(v, a),
    floor: (v, a) => Math.floor(Math.fround(v + a)),
    ceil: (v, a) => Math.ceil(Math.fround(v + a)),
    abs: (v, a) => Math.abs(v + a),
    eq: (v, a) => (v === a ? yes : no),
    neq: (v, a) => (v !== a ? yes : no),
    lt: (v, a) => (v < a ? yes : no),
    lte: (v, a) => (v <= a ? yes : no),
    gt: (v, a) => (v > a ? yes : no),
    gte: (v, a) => (v >= a ? yes : no),
    ...own.arithmetic,
  };
  const table = new Map<string, Operator>();
  const add = (name: string, role: Operator['role'], apply: Arithmetic): unknown =>
    table.set(name, { name, role, apply });
  add('copy', 'copy', (_, a) => a);
  add('rand', 'random', own.random);
  add('ref', 'reference', keep);
  for (const [name, apply] of Object.entries(arithmetic)) add(name, 'arithmetic', apply);
  for (const name of own.extensions) add(name, 'extension', keep);
  for (const [alias, name] of Object.entries({ mult: 'mul', ...own.aliases }))
    table.set(alias, table.get(name) as Operator);
  return table;
}

/** Rounds as the processor does: a half goes to the even neighbour. */
export function roundToEven(number: number): number {
  const rounded = Math.round(number);
  return rounded - number === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}
