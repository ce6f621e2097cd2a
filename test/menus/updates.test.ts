import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pointer } from '../../src/menus/tiles/pointer';
import { holds } from '../support/property';
import { check, inMenu, link, load, tile, traits } from './support';

const own = (operator, trait) => link(operator, 'me()', trait);
/** Has no copy, so it grows each time that it is worked out. */
const counter = (...inputs) =>
  `${inputs.map((input) => `<add>${own('copy', input)}<mul>0</mul></add>`).join('')}<add>1</add>`;

test('a write reaches only what depends on it, once, and stops where nothing changes', () => {
  const menu = load(
    traits({
      _a: 1,
      _b: 1,
      _left: own('copy', '_a'),
      _right: own('copy', '_a'),
      _capped: `${own('copy', '_a')}<min>1</min>`,
      _diamond: counter('_left', '_right'),
      _afterCap: counter('_capped'),
      _apart: counter('_b'),
    }),
  );
  menu.set('_a', 5);
  menu.set('_a', 5);
  expect(['_diamond', '_afterCap', '_apart'].map(menu.get)).toEqual([2, 1, 1]);
});

test("a write removes the trait's operators", () => {
  const menu = load(traits({ _a: 1, _b: own('copy', '_a'), _c: own('copy', '_b') }));
  menu.set('_b', 'text');
  menu.set('_a', 2);
  expect(['_b', '_c'].map(menu.get)).toEqual(['text', 'text']);
});

test('a change goes round a cycle once, from where it enters', () => {
  const menu = load(
    traits({ _in: 0, _a: own('copy', '_b') + own('add', '_in'), _b: own('copy', '_a'), _out: own('copy', '_b') }),
  );
  menu.set('_in', 3);
  menu.set('_in', 4);
  expect(['_a', '_b', '_out'].map(menu.get)).toEqual([7, 7, 7]);
});

test('links that a later copy overrides make no cycle', () => {
  const row = `<y>${link('copy', 'sibling()', 'y')}<add>10</add></y>`;
  const rows = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) =>
    tile('rect', name, {}, row + (name === 'a' ? '<y><copy>0</copy></y>' : '')),
  );
  expect(load(rows.join(''), { game: 'oblivion' }).get('f/y')).toBe(50);
  expect(check(inMenu(rows.join('')), { game: 'oblivion' })).toEqual([]);
});

test.each([
  [100_000, 'links', (at) => own('copy', `_t${at}_1`)],
  [20_000, 'switches', (at) => `<copy>1</copy>${own('copy', `_t${at}_`)}`],
])('a chain of %d %s fits the stack', (length, _, read) => {
  const chain = Array.from({ length }, (_, at) => `<_t${at + 1}_1>${read(at)}<add>1</add></_t${at + 1}_1>`);
  const menu = load(`<_t0_1>0</_t0_1>${chain.join('')}`);
  expect(menu.get(`_t${length}_1`)).toBe(length);
  menu.set('_t0_1', 5);
  expect(menu.get(`_t${length}_1`)).toBe(length + 5);
});

test('after any writes, every trait is what its formula gives', () => {
  const step = fc.tuple(fc.constantFrom('add', 'sub', 'max', 'switch'), fc.nat());
  const graph = fc.array(fc.array(step, { maxLength: 3 }), { minLength: 2, maxLength: 12 });
  const writes = fc.array(fc.tuple(fc.nat(), fc.integer({ min: -3, max: 12 })), { maxLength: 6 });
  const property = fc.property(graph, writes, fc.boolean(), (nodes, changes, isReversed) => {
    // Trait n reads only those before it, so that a plain loop can work them out.
    const stepXml = ([kind, pick], at) =>
      kind === 'switch' ? `<abs>0</abs><mod>${at}</mod>${own('copy', '_t_')}` : own(kind, `_t_${pick % at}`);
    const elements = nodes.map(
      (steps, at) =>
        `<_t_${at}><copy>${at}</copy>${at ? steps.map((one) => stepXml(one, at)).join('') : ''}</_t_${at}>`,
    );
    const menu = load((isReversed ? elements.reverse() : elements).join(''));
    const written = new Map();
    for (const change of [undefined, ...changes]) {
      if (change) written.set(change[0] % nodes.length, change[1]);
      if (change) menu.set(`_t_${change[0] % nodes.length}`, change[1]);
      const values: number[] = [];
      for (const [at, steps] of nodes.entries()) {
        const apply = (v, [kind, pick]) => {
          const a = values[pick % at];
          return { add: v + a, sub: v - a, max: Math.max(v, a), switch: values[Math.abs(v) % at] }[kind];
        };
        values.push(written.get(at) ?? (at ? steps.reduce(apply, at) : 0));
      }
      expect(nodes.map((_, at) => menu.get(`_t_${at}`))).toEqual(values);
    }
  });
  holds(property, 400);
});

test('a template makes tiles only when asked, and they link like any other', () => {
  const row = tile('rect', 'row', {
    height: 10,
    y: link('copy', 'sibling()', 'y') + link('add', 'sibling()', 'height'),
    x: link('copy', 'M', '_x'),
  });
  const menu = load(
    `<_x>3</_x><_rows>${link('copy', 'list', 'childcount')}</_rows>${tile('rect', 'list')}${tile('template', 'Row', {}, row)}`,
  );
  expect([menu.get('childcount'), menu.get('_rows')]).toEqual([1, 0]);
  for (let count = 0; count < 3; count++) menu.add('list', 'Row');
  menu.set('_x', 4);
  expect(['_rows', 'list/row:2/y', 'list/row/y', 'list/row:1/x'].map(menu.get)).toEqual([3, 10, 20, 4]);
  expect(() => menu.add('list', 'row')).toThrow('letter case counts: did you mean Row?');
});

test('mouseover lasts while the mouse is there; clicked lasts one frame, and needs an id', () => {
  const clicks = { target: '&true;', clicksound: 2, _clicks: own('add', 'clicked') };
  const menu = load(tile('image', 'button', { id: 4, ...clicks }) + tile('image', 'plain', clicks));
  const pointer = new Pointer(menu.scene);
  pointer.click(menu.tile('button'));
  pointer.click(menu.tile('button'));
  expect(['mouseover', 'clicked', '_clicks', 'clicksound'].map((name) => menu.get(`button/${name}`))).toEqual([
    1, 0, 2, 2,
  ]);
  pointer.click(menu.tile('plain'));
  expect(['button/mouseover', 'plain/mouseover', 'plain/_clicks'].map(menu.get)).toEqual([0, 1, 0]);
});

test('a copy from a tile of an absent file gives its default, so the list does not add up over time', () => {
  const visible = link('copy', 'HitPoints', 'visible') + link('and', 'io()', '_on');
  const menu = load(`<include src="box.xml"/><_on>1</_on>${tile('rect', 'map', { visible })}`);
  const shown = [0, 1].map((on) => {
    menu.set('_on', on);
    return menu.get('map/visible');
  });
  expect(shown).toEqual([0, 1]);
});
