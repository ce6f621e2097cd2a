import { describe, expect, test } from 'vitest';
import { inMenu, link, load, loadFile, tile } from './support';

const DROPPED = -1;
const FILES = {
  'menus/globals.xml': tile('rect', 'Strings', { width: 70 }),
  'menus/strings.xml': tile('rect', 'Strings', { width: 71 }),
  'menus/NorthernUI/datastore.xml': tile('rect', 'Store', { width: 72 }),
  'menus/NorthernUI/strings.xml': tile('rect', 'Words', { width: 73 }),
  'menus/NorthernUI/localizationconfig.xml': tile('rect', 'Language', { width: 74 }),
};

/** A `src`, and the width that it finds in Oblivion and in the Fallouts. */
const CASES = [
  ['me()', 4, 4],
  ['me', 4, 4],
  ['parent()', 2, 2],
  ['Parent', 2, 2],
  ['parent(ignored)', 2, 2],
  ['grandparent()', DROPPED, 1],
  ['sibling()', 3, 3],
  ['sibling(LATER)', 9, 9],
  ['sibling(deep)', DROPPED, DROPPED],
  ['child()', 8, 8],
  ['child(deep)', 6, 6],
  ['child(twin)', 8, 8],
  ['child(later)', DROPPED, DROPPED],
  ['descendant(deep)', 6, DROPPED],
  ['Far', 10, 10],
  ['twin', 11, 11],
  ['M', 1, 1],
  ['nowhere', DROPPED, DROPPED],
  ['screen()', 1706.6666, 1706.6666],
  ['io()', DROPPED, 1],
  ['menu()', 1, DROPPED],
  ['globals()', DROPPED, 70],
  ['strings()', 71, DROPPED],
  ['northernui()', 72, DROPPED],
  ['xxnStrings()', 73, DROPPED],
  ['xxnLocalization()', 74, DROPPED],
] as const;

const sized = (name, width, children = '') => tile('rect', name, { width }, children);

describe.each(['oblivion', 'fallout3', 'newvegas'])('%s', (game) => {
  test.each(CASES)('src="%s"', (src, oblivion, fallout) => {
    const below = sized('first', 5, sized('deep', 6) + sized('twin', 7)) + sized('twin', 8);
    const reader = tile(
      'rect',
      'reader',
      { width: 4, x: `<copy>${DROPPED}</copy>${link('copy', src, 'width')}` },
      below,
    );
    const content =
      sized('box', 2, sized('before', 3) + reader + sized('later', 9)) + sized('far', 10, sized('twin', 11));
    expect(load(`<width>1</width>${content}`, { game, files: FILES }).get('box/reader/x')).toBe(
      game === 'oblivion' ? oblivion : fallout,
    );
  });

  test('of two siblings of one name the later is found', () => {
    const reader = tile('rect', 'a', { x: link('copy', 'sibling(b)', 'width') });
    expect(load(sized('b', 5) + reader + sized('b', 6), { game }).get('a/x')).toBe(6);
  });

  test('sibling() of a first child wraps round only in Oblivion', () => {
    const menu = load(tile('rect', 'a', { x: link('copy', 'sibling()', 'width') }) + sized('b', 5), { game });
    expect(menu.get('a/x')).toBe(game === 'oblivion' ? 5 : 0);
  });

  test.each([
    [1280, 720, 1706.6666, 960],
    [1024, 768, 1280, 960],
    [1080, 1920, 1280, 2275.5557],
  ])('a screen of %dx%d pixels is %d by %d units', (width, height, ...units) => {
    const menu = load('', { game, screen: { width, height } });
    expect([menu.get('screen/width'), menu.get('screen/height')]).toEqual(units);
  });
});

test('the Fallouts tell the size of a pixel and the shape of the screen', () => {
  const formulas = `<x>${link('copy', 'screen()', 'resolutionconverter')}</x><y>&widescreen;</y>`;
  const at = (width, height) => ['x', 'y'].map(load(formulas, { screen: { width, height } }).get);
  expect([at(3840, 1920), at(640, 480)]).toEqual([
    [0.5, 1],
    [2, 0],
  ]);
});

test("NorthernUI's preferences have their defaults", () => {
  const files = {
    'menus/NorthernUI/prefs/a.xml': '<?xml version="1.0"?><prefset><pref name="Fade" default="&true;" /></prefset>',
  };
  const menu = load(`<x>${link('copy', 'xxnPrefs()', '_Fade')}</x>`, { game: 'oblivion', files });
  expect([menu.get('x'), menu.findings]).toEqual([2, []]);
});

test("without the game's strings, a text shows the string's name", () => {
  const menu = load(tile('text', 't', { string: link('copy', 'strings()', '_exit') }), { game: 'oblivion' });
  expect(menu.get('t/string')).toBe('[exit]');
  expect(menu.findings).toMatchObject([{ code: 'missing-game-file', message: expect.stringContaining('--game-dir') }]);
});

test('what lies outside the file can be set: another menu, the globals, and the HUD around a fragment', () => {
  const menu = loadFile(inMenu(`<x>${link('copy', 'sibling(StatsMenu)', '_a')}${link('add', 'globals()', '_b')}</x>`));
  menu.set('StatsMenu/_a', 1);
  menu.set('globals/_b', 2);
  expect(menu.get('x')).toBe(3);
  const fragment = loadFile(tile('rect', 'Part', { x: link('copy', 'io()', '_c') }));
  fragment.set('HUDMainMenu\\_c', 4);
  expect(fragment.get('Part/x')).toBe(4);
});

describe('paths', () => {
  const menu = load(sized('row', 1) + sized('other', 2, sized('inner', 5)) + sized('row', 3));

  test.each([
    ['M/other/inner/width', 5],
    ['m\\OTHER\\\\inner\\Width', 5],
    ['other/width', 2],
    ['M/row/width', 3],
    ['M/row:1/width', 1],
    ['M/row:0/width', 3],
    ['M/*:2/*/width', 5],
    ['M/other/height', 0],
    ['M/child_count', 3],
  ])('%s is %d', (path, value) => expect(menu.get(path)).toBe(value));

  test.each([
    ['M/inner/width', 'there is no tile inner in M; did you mean M/other/inner?'],
    ['M/othre/width', 'did you mean other?'],
    ['M/row:3/width', 'there is no tile row:3'],
    ['M/other/widht', 'other has no trait widht; did you mean width?'],
    ['M/_new', 'the game creates a trait only if'],
  ])('%s is refused', (path, message) => expect(() => menu.get(path)).toThrow(message));
});
