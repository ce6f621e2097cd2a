import { describe, expect, test } from 'vitest';
import { profileNamed } from '../../src/menus/profiles/profiles';
import { link, load, tile, traits } from './support';

const NONE = undefined;

/** The operator, the working value, the argument, and the result in Oblivion and in the Fallouts. */
const CASES = [
  ['copy', 3, 7, 7, 7],
  ['add', 3, 7, 10, 10],
  ['sub', 3, 7, -4, -4],
  ['mul', 3, 7, 21, 21],
  ['mult', 3, 7, 21, 21],
  ['div', 3, 4, 0.75, 0.75],
  ['div', 3, 0, 3, 3],
  ['min', 3, 7, 3, 3],
  ['max', 3, 7, 7, 7],
  ['mod', 7.5, 2, 1.5, 0],
  ['mod', -7, 3, 2, -1],
  ['mod', 7, 0, 7, 7],
  ['floor', 2.25, 0.5, 2, 2],
  ['floor', -2.5, 0, -3, -3],
  ['trunc', 2.75, 0.5, 3, NONE],
  ['ceil', 2.25, 1, 4, 4],
  ['abs', 2, -7, 5, 5],
  ['abs', -2, 0, 2, 2],
  ['round', 17, 5, NONE, 15],
  ['round', 2.5, 1, NONE, 3],
  ['round', 2.5, 0, NONE, 2.5],
  ['eq', 3, 3, 2, 1],
  ['eq', 3, 4, 1, 0],
  ['neq', 3, 3, 1, 0],
  ['neq', 3, 4, 2, 1],
  ['lt', 3, 4, 2, 1],
  ['lt', 3, 3, 1, 0],
  ['lte', 3, 3, 2, 1],
  ['lte', 4, 3, 1, 0],
  ['gt', 4, 3, 2, 1],
  ['gt', 3, 3, 1, 0],
  ['gte', 3, 3, 2, 1],
  ['gte', 3, 4, 1, 0],
  ['and', 2, 2, 2, 1],
  ['and', 2, 1, 1, 1],
  ['and', 2, 0, 1, 0],
  ['or', 1, 2, 2, 1],
  ['or', 1, 3, 1, 1],
  ['or', 0, 0, 1, 0],
  ['not', 9, 2, 1, 0],
  ['not', 9, 1, 2, 0],
  ['not', 9, 0, 2, 1],
  ['onlyif', 9, 2, 9, 9],
  ['onlyif', 9, 1, 0, 9],
  ['onlyif', 9, 0, 0, 0],
  ['onlyifnot', 9, 2, 0, 0],
  ['onlyifnot', 9, 1, 9, 0],
  ['onlyifnot', 9, 0, 0, 9],
  ['ref', 9, 4, 9, 9],
  ['ln', 100, 5, 4.6051702, NONE],
  ['log', 100, 1, 2, 0],
  ['log', 100, 100, 2, 4.6051702],
  ['ge', 3, 3, NONE, 1],
  ['le', 4, 3, NONE, 0],
  ['ne', 4, 3, NONE, 1],
  ['neg', 9, 4, NONE, -4],
  ['recipr', 9, 4, NONE, 0.25],
  ['recipr', 9, 0, NONE, 0],
  ['sqrt', 1, 9, NONE, 3],
  ['sqrt', 1, -9, NONE, 1],
  ['pow', 2, 10, NONE, 1024],
  ['land', 6, 3, NONE, 2],
  ['lor', 6, 3, NONE, 7],
  ['shl', 3, 2, NONE, 12],
  ['shl', 3, 32, NONE, 0],
  ['shr', -8, 2, NONE, -2],
  ['bt', 5, 2, NONE, 1],
  ['bt', 5, 1, NONE, 0],
  ['sin', 9, 30, NONE, 0.5],
  ['cos', 9, 60, NONE, 0.5],
  ['tan', 9, 45, NONE, 1],
  ['asin', 9, 0.5, NONE, 30],
  ['acos', 9, 0.5, NONE, 60],
  ['atan', 9, 1, NONE, 45],
  ['xxnOpSine', 9, 30, 0.5, NONE],
  ['xxnOpCosine', 9, 60, 0.5, NONE],
  ['xxnOpTangent', 9, 45, 1, NONE],
  ['xxnOpAtan2', 1, -1, 135, NONE],
  ['xxnOpBinaryAnd', 6, 3, 2, NONE],
  ['xxnOpBinaryOr', 6, 3, 7, NONE],
  ['xxnOpSetIfZero', 0, 3, 3, NONE],
  ['xxnOpSetIfZero', 4, 3, 4, NONE],
] as const;

describe.each(['oblivion', 'fallout3', 'newvegas'])('%s', (game) => {
  const isOblivion = game === 'oblivion';
  const pick = (oblivion, fallout) => (isOblivion ? oblivion : fallout);
  const resultOf = (formula, others = '', seed = 0) => load(`<_v>${formula}</_v>${others}`, { game, seed }).get('_v');

  test.each(CASES)('%s of %d and %d, as a constant, a link and a nested list', (name, v, a, oblivion, fallout) => {
    const forms = [`<${name}>${a}</${name}>`, link(name, 'me()', '_a'), `<${name}><copy>${a}</copy></${name}>`];
    const expected = pick(oblivion, fallout);
    for (const form of expected === NONE ? forms.slice(0, 2) : forms) {
      const menu = load(`<_a>${a}</_a><_v><copy>${v}</copy>${form}</_v>`, { game });
      expect(menu.get('_v')).toBe(expected ?? v);
      expect(menu.findings.map(({ code }) => code)).toEqual(expected === NONE ? ['unknown-tag'] : []);
    }
  });

  test('the table covers every operator that is simulated', () => {
    const tested = new Set(['rand', ...CASES.map(([name]) => name.toLowerCase())]);
    const untested = [...profileNamed(game).operators].filter(
      ([name, { role }]) => role !== 'extension' && !tested.has(name),
    );
    expect(untested).toEqual([]);
  });

  test('rand gives whole numbers in its range, and the same for the same seed', () => {
    const rolls = () => Array.from({ length: 60 }, (_, seed) => resultOf('<rand>3</rand>', '', seed));
    expect([...new Set(rolls())].sort()).toEqual(pick([1, 2, 3], [0, 1, 2]));
    expect(rolls()).toEqual(rolls());
  });

  test('every step is rounded to 32 bits', () => {
    expect(resultOf('<copy>16777216</copy><add>1</add><add>1</add>')).toBe(16777216);
    expect(resultOf('<copy>0.1</copy><add>0.2</add><eq>0.3</eq>')).toBe(pick(2, 1));
    expect(resultOf('<copy>1</copy><div>3</div>')).toBe(0.33333334);
  });

  test('entities', () => {
    const values = [
      'true',
      'FALSE',
      'left',
      'center',
      'right',
      'scale',
      'HUDMainMenu',
      'StatsMenu',
      'no_click_past',
      'does_not_stack',
    ];
    expect(values.map((name) => resultOf(` &${name}; `))).toEqual([
      ...pick([2, 1], [1, 0]),
      1,
      2,
      4,
      -1,
      1004,
      1003,
      102,
      6008,
    ]);
    expect(resultOf('&hudmain;')).toBe(pick('&hudmain;', 1));
    expect(resultOf('&true; twice')).toBe('&true; twice');
  });

  test('a nested list starts from the outer value only in Oblivion', () => {
    expect(resultOf('<copy>10</copy><add><add>1</add></add>')).toBe(pick(21, 11));
  });

  test('an empty operator has the argument 0', () => {
    expect(resultOf('<copy>2.5</copy><floor/><abs></abs>')).toBe(2);
  });

  test('evaluation goes on after onlyif', () => {
    expect(resultOf('<copy>9</copy><onlyif>&false;</onlyif><add>4</add>')).toBe(4);
  });

  test('linked text', () => {
    const text = '<_t>hello</_t>';
    expect(resultOf(link('copy', 'me()', '_t'), text)).toBe('hello');
    expect(resultOf(`<copy>5</copy>${link('onlyif', 'me()', '_t')}`, text)).toBe(pick('hello', 5));
    expect(resultOf(`<copy>1</copy>${link('and', 'me()', '_t')}`, text)).toBe(pick('hello', 1));
    expect(resultOf('<copy>hello</copy>')).toBe(0);
  });

  test('a computed string shows a whole number, once that has changed', () => {
    const menu = load(`<_n>0</_n>${tile('text', 't', { string: link('copy', 'parent()', '_n') })}`, { game });
    const after = (number) => {
      menu.set('_n', number);
      return menu.get('t/string');
    };
    expect([menu.get('t/string'), after(2.75), after(0)]).toEqual(['', pick('2', '3'), '0']);
  });

  describe('the underscore switch', () => {
    const cases = traits({ _c_0: 'zero', _c_1: 'one', _c_2: 'two', _n_1: 10, _a_b_1: 11, _a_1: 12 });
    const chosen = (v, name = '_c_') => resultOf(`<copy>${v}</copy>${link('copy', 'me()', name)}`, cases);

    test('reads the case that the working value names', () => {
      expect([chosen(1), chosen(2), chosen(1, '_n_'), chosen(7, '_n_')]).toEqual(['one', 'two', 10, 0]);
    });

    test('Oblivion truncates, ignores 0 and cuts the prefix short', () => {
      expect([chosen(1.75), chosen(0), chosen(1, '_a_b_')]).toEqual(pick(['one', 0, 12], ['two', 'zero', 11]));
    });

    test('follows both the choice and the chosen case', () => {
      const menu = load(
        traits({ _i: 1, _v: link('copy', 'me()', '_i') + link('copy', 'me()', '_n_'), _n_1: 10, _n_2: 20 }),
        { game },
      );
      const writes = [
        ['_i', 2],
        ['_n_2', 21],
        ['_n_1', 11],
        ['_i', 1],
      ];
      expect(
        writes.map(([path, value]) => {
          menu.set(path, value);
          return menu.get('_v');
        }),
      ).toEqual([20, 21, 21, 11]);
    });
  });

  test('a later constant wins, lists are joined, and only the Fallouts let a constant cancel a list', () => {
    expect(load('<x>1</x><x>2</x>', { game }).get('x')).toBe(2);
    expect(load('<x><copy>1</copy></x><x><add>2</add></x>', { game }).get('x')).toBe(3);
    expect(load('<x>5</x><x><add>2</add></x>', { game }).get('x')).toBe(7);
    expect(load('<x><copy>1</copy></x><x>2</x>', { game }).get('x')).toBe(pick(1, 2));
  });
});
