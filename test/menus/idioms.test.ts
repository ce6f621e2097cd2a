import { describe, expect, test } from 'vitest';
import { link, load, loadFile, tile, traits } from './support';

// The patterns that the tutorial on menu XML teaches, in its order.
describe.each(['oblivion', 'fallout3', 'newvegas'])('%s', (game) => {
  const pick = (oblivion, fallout) => (game === 'oblivion' ? oblivion : fallout);
  const open = (content, files = {}) => load(content, { game, files });

  test("an image takes its parent's zoom", () => {
    const gauge = tile('image', 'gauge', {
      locus: ' &true; ',
      filename: ' Art\\gauge.dds ',
      zoom: link('copy', 'parent()', 'zoom'),
    });
    const menu = open(tile('image', 'frame', { zoom: 75 }, gauge));
    expect(['zoom', 'locus', 'filename'].map((name) => menu.get(`frame/gauge/${name}`))).toEqual([
      75,
      pick(2, 1),
      'Art\\gauge.dds',
    ]);
  });

  test('a prefab fills a tile', () => {
    expect(
      open('<image name="rule"> <include src="rule.xml"/> </image>', {
        'menus/prefabs/rule.xml': '<height>2</height>',
      }).get('rule/height'),
    ).toBe(2);
  });

  test('a custom trait of the menu is read by its name', () => {
    expect(open(`<_row> 38 </_row>${tile('rect', 'a', { height: link('copy', 'M', '_row') })}`).get('a/height')).toBe(
      38,
    );
  });

  test('every object element makes a tile, but for a template', () => {
    const kinds = ['rect', 'text', 'image', 'nif', '3d', 'window', 'hotrect', 'radial', 'template'];
    const made = open(kinds.map((kind) => tile(kind, `a${kind}`)).join(''))
      .tile('M')
      .children.map(({ kind }) => kind);
    expect(made).toEqual(['rect', 'text', 'image', 'nif', 'nif', 'window', ...pick([], ['hotrect', 'radial'])]);
  });

  test('a menu has a class, a way of stacking and a fade', () => {
    const menu = loadFile(
      tile('menu', 'Hud', {
        class: ' &HUDMainMenu; ',
        stackingtype: '&does_not_stack;',
        visible: '&false;',
        menufade: 0.5,
      }),
      { game },
    );
    expect(['class', 'stackingtype', 'visible', 'menufade'].map((name) => menu.get(`Hud/${name}`))).toEqual([
      1004,
      6008,
      pick(1, 0),
      0.5,
    ]);
  });

  test('every property element holds its value', () => {
    const everywhere =
      `x y width height locus visible alpha depth clips clipwindow target clicked clicksound mouseover filename zoom
      filewidth fileheight tile cropx cropy string red green blue font justify wrapwidth wraplines IsHTML PageNum PageCount class
      stackingtype menufade id animation user0 user16`.split(/\s+/);
    const names = [...everywhere, ...pick(['user25', 'listclip'], ['systemcolor', 'texatlas'])];
    const menu = open(tile('rect', 'a', Object.fromEntries(names.map((name, at) => [name, `<copy>${at + 1}</copy>`]))));
    expect(names.map((name) => Number(menu.get(`a/${name}`)))).toEqual(names.map((_, at) => at + 1));
    expect(menu.findings).toEqual([]);
    expect(open(traits(pick({ systemcolor: 1, texatlas: 'a' }, { user25: 1, listclip: 1 }))).findings).toHaveLength(2);
  });

  test('a trait that is not written is 0, empty or the default of its tile', () => {
    const menu = open(tile('text', 't') + tile('image', 'i'));
    expect(['t/x', 't/string', 't/red', 'i/alpha', 'i/depth', 'i/visible'].map(menu.get)).toEqual([
      0,
      '',
      pick(117, 255),
      255,
      pick(0, 1),
      pick(0, 1),
    ]);
  });

  test('operators run from top to bottom, and nest', () => {
    const other = tile('rect', 'other', { x: 4, y: 3 });
    const sum = `<copy> 10 </copy> <!-- first --> ${link('add', 'other', 'y')}`;
    const nested = `${sum}<mul> 2 </mul><add> <copy> 10 </copy> ${link('div', 'other', 'x')} </add>`;
    const menu = open(tile('rect', 'a', { x: '<copy> 10 </copy> <add> 5 </add>', y: sum, width: nested }) + other);
    expect(['a/x', 'a/y', 'a/width'].map(menu.get)).toEqual([15, 13, 28.5]);
  });

  test('tiles side by side read each other by name', () => {
    const file =
      tile('rect', 'one', { x: 10 }) +
      tile('image', 'two', { x: link('copy', 'one', 'x'), y: link('copy', 'me()', 'x') });
    expect(loadFile(file, { game }).get('two/y')).toBe(10);
  });

  test('a tile sits at the right edge of the screen', () => {
    const edge = tile('image', 'a', {
      width: 300,
      x: link('copy', 'screen()', 'width') + link('sub', 'me()', 'width'),
    });
    expect(load(edge, { game, screen: { width: 800, height: 600 } }).get('a/x')).toBe(980);
  });

  test('min caps a value', () => {
    const menu = open(`<x>150</x>${tile('rect', 'a', { x: `${link('copy', 'parent()', 'x')}<min> 200 </min>` })}`);
    const before = menu.get('a/x');
    menu.set('x', 250);
    expect([before, menu.get('a/x')]).toEqual([150, 200]);
  });
});

describe.each(['fallout3', 'newvegas'])('%s', (game) => {
  test('a script shows a tile through io()', () => {
    const menu = load(tile('rect', 'a', { visible: link('copy', 'io()', '_Shown') }), { game });
    expect(menu.placed('a').isShown).toBe(false);
    menu.set('m\\_shown', 1);
    expect(menu.placed('a').isShown).toBe(true);
  });

  test('a script turns a system colour off', () => {
    const systemcolor = `<copy> &hudmain; </copy><onlyifnot>${link('copy', 'io()', '_Plain')}<eq> 1 </eq></onlyifnot>`;
    const menu = load(
      tile('rect', 'a', { id: '&noglow_branch;', systemcolor }, tile('text', 't', { justify: '&center;' })),
      { game },
    );
    expect(menu.placed('t').colour).toEqual(game === 'fallout3' ? [26, 255, 128] : [255, 182, 66]);
    menu.set('_Plain', 1);
    expect([menu.get('a/systemcolor'), menu.placed('t').colour]).toEqual([0, [255, 255, 255]]);
  });

  test('a template holds a hotrect that a prefab fills', () => {
    const template = '<template name="item"><hotrect name="row"><include src="row.xml"/></hotrect></template>';
    const menu = load(template, { game, files: { 'menus/prefabs/row.xml': '<height>30</height>' } });
    menu.add('M', 'item');
    expect(['height', 'target', 'alpha', 'id'].map((name) => menu.get(`row/${name}`))).toEqual([30, 1, 0, -1]);
  });
});
