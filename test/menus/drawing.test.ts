import { describe, expect, test } from 'vitest';
import { BACKDROP } from '../../src/menus/drawing/render';
import { FONT_FILES, texture } from './asset-files';
import { link, load, tile } from './support';

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const FILES = {
  ...FONT_FILES,
  // Four squares of 20 texels.
  'textures/squares.dds': texture(40, 40, (x, y) => [RED, GREEN, BLUE, WHITE][(y < 20 ? 0 : 2) + (x < 20 ? 0 : 1)]),
  'textures/red.dds': texture(1, 1, () => RED),
  'textures/white.dds': texture(1, 1, () => WHITE),
  'textures/Menus/red.dds': texture(1, 1, () => RED),
  'textures/Menus/inner.dds': texture(1, 1, () => GREEN),
  'textures/sheet.tai': '# pictures\nArt/my green.dds\t\tsquares.dds, 0, 2D, 0.5, 0.0, 0.0, 0.5, 0.5\n',
};
/** One pixel for each menu unit. */
const screen = { width: 1280, height: 960 };
const block = (name, values = {}, children = '') =>
  tile('image', name, { filename: 'white.dds', zoom: -1, width: 50, height: 50, ...values }, children);

describe.each(['oblivion', 'newvegas'])('%s', (game) => {
  const pick = (oblivion, fallout) => (game === 'oblivion' ? oblivion : fallout);
  const open = (content, size = screen) =>
    load(`<locus>&true;</locus>${pick('', '<systemcolor>0</systemcolor>')}${content}`, {
      game,
      files: FILES,
      screen: size,
    });
  const squares = (values) => open(tile('image', 'i', { filename: 'squares.dds', width: 100, height: 100, ...values }));

  test('position and depth add up over the ancestors that have locus', () => {
    const at = (name, locus, children = '') => tile('rect', name, { x: 10, y: 1, depth: 2, locus }, children);
    const { box, depth } = open(at('a', '&true;', at('b', '&false;', at('c', '&true;', at('d', '&false;'))))).placed(
      'd',
    );
    expect([box.x, box.y, depth]).toEqual([30, 3, 6]);
  });

  test('the greater depth is in front, and else the later tile', () => {
    expect(open(block('a', { filename: 'red.dds', depth: 5 }) + block('b', { depth: 4 })).draw()(5, 5)).toEqual(RED);
    expect(open(block('a', {}, block('b', { filename: 'red.dds' }))).draw()(5, 5)).toEqual(RED);
  });

  test('a hidden tile hides those in it, unless hidden tiles are revealed', () => {
    const menu = open(
      `<visible>&false;</visible>${tile('rect', 'a', { visible: '&false;' }, block('b'))}${block('c', { x: 100 })}`,
    );
    expect([menu.draw()(5, 5), menu.draw()(105, 5)]).toEqual([BACKDROP, WHITE]);
    expect(menu.draw({ reveals: true })(5, 5)).toEqual([151, 154, 159]);
    expect(open(block('a', { visible: 0 })).draw()(5, 5)).toEqual(pick(WHITE, BACKDROP));
  });

  test('alpha blends and is not inherited; red, green and blue tint', () => {
    const pixel = open(block('a', { alpha: 51 }, block('b', { x: 100, red: 10, green: 20, blue: 30 }))).draw();
    expect([pixel(5, 5), pixel(105, 5)]).toEqual([
      [88, 93, 101],
      [10, 20, 30],
    ]);
  });

  test('a tile that clips is cut to the nearest window above it', () => {
    const inside = block('cut', { clips: '&true;' }, block('child', { y: 100 })) + block('free', { y: 200 });
    const pixel = open(
      tile('rect', 'window', { clipwindow: '&true;', width: 20, height: 300 }, tile('rect', 'pane', {}, inside)),
    ).draw();
    expect([pixel(19, 5), pixel(20, 5), pixel(30, 105), pixel(30, 205)]).toEqual([
      WHITE,
      BACKDROP,
      pick(WHITE, BACKDROP),
      WHITE,
    ]);
  });

  test('zoom magnifies, stretches or hides, and sets filewidth', () => {
    const seen = (zoom) => [
      squares({ zoom }).draw()(30, 5),
      squares({ zoom }).draw()(45, 45),
      squares({ zoom }).get('i/filewidth'),
    ];
    expect(seen(100)).toEqual([GREEN, WHITE, 40]);
    expect(seen(200)).toEqual([RED, WHITE, 80]);
    expect(seen('&scale;')).toEqual([RED, RED, 0]);
    expect(seen(0)).toEqual(pick([BACKDROP, BACKDROP, 0], [GREEN, WHITE, 40]));
  });

  test('filewidth and fileheight follow a write', () => {
    const menu = open(tile('image', 'i', { filename: 'squares.dds', height: link('copy', 'me()', 'fileheight') }));
    menu.set('i/zoom', 50);
    const zoomed = menu.get('i/height');
    menu.set('i/filename', 'red.dds');
    expect([zoomed, menu.get('i/height')]).toEqual([20, 0.5]);
  });

  test('crop is measured after zoom', () => {
    const pixel = squares({ zoom: 200, cropx: 30, cropy: 45 }).draw();
    expect([pixel(5, 5), pixel(15, 5)]).toEqual([BLUE, WHITE]);
  });

  test('tile repeats, and downwards only in Oblivion', () => {
    const pixel = squares({ tile: '&true;' }).draw();
    expect([pixel(45, 5), pixel(70, 5), pixel(45, 45)]).toEqual([RED, GREEN, pick(RED, BLUE)]);
  });

  test('any screen shows the same menu', () => {
    const pixel = open(block('a', { x: 100, y: 100 }), { width: 854, height: 480 }).draw();
    expect([pixel(49, 60), pixel(50, 60), pixel(74, 74), pixel(75, 74)]).toEqual([BACKDROP, WHITE, WHITE, BACKDROP]);
  });

  test('a missing texture and a model are labelled boxes', () => {
    for (const content of [
      block('a', { filename: 'absent.dds', width: 200 }),
      tile('nif', 'a', { filename: 'Art\\dial.nif', width: 200, height: 50 }),
    ]) {
      const pixel = open(content).draw();
      const label = Array.from({ length: 60 }, (_, x) => pixel(x + 3, 9)[0]);
      expect(pixel(0, 30)[0]).toBeGreaterThan(pixel(100, 30)[0]);
      expect(pixel(100, 30)[0]).toBeGreaterThan(BACKDROP[0]);
      expect(Math.max(...label)).toBeGreaterThan(120);
      expect(pixel(201, 30)).toEqual(BACKDROP);
    }
  });

  describe('text', () => {
    const text = (values) => open(tile('text', 't', { x: 100, red: 255, green: 0, blue: 0, ...values }));
    const size = (values) => ['width', 'height', 'linecount'].map((name) => text(values).get(`t/${name}`));

    test.each([
      [{ string: 'abc de' }, [60, 10, 1]],
      [{ string: '' }, [10, 10, 1]],
      [{ string: 'abc de fg', wrapwidth: 55 }, [50, 30, 2]],
      [{ string: 'abc de fg', wrapwidth: 55, linegap: 7 }, [50, pick(30, 37), 2]],
      [{ string: 'abc de fg', wrapwidth: 35, wraplines: 2 }, [30, 30, 2]],
      [{ string: 'abc de fg', wrapwidth: 35, wraplimit: 29 }, [30, 10, 1]],
      [{ string: 'abc de fg', wrapwidth: 70, wraplimit: 59, zoom: 200 }, pick([60, 30, 2], [60, 20, 1])],
      [{ string: 'abcdefg', wrapwidth: 40 }, [40, 30, 2]],
      [{ string: 'ab~cdef', wrapwidth: 40 }, [40, 30, 2]],
      [{ string: 'é€', font: 77 }, [20, 10, 1]],
    ])('%j measures %j', (values, expected) => expect(size(values)).toEqual(expected));

    test.each([
      ['&left;', 100],
      ['&center;', 80],
      ['&right;', 60],
    ])('justified %s starts at %d', (justify, start) => {
      const pixel = text({ string: 'abcd', justify }).draw();
      expect([pixel(start - 1, 5), pixel(start, 5), pixel(start + 8, 5), pixel(start + 37, 5)]).toEqual([
        BACKDROP,
        RED,
        BACKDROP,
        RED,
      ]);
    });

    test('a descender hangs below the line, and a write changes what follows the width', () => {
      const menu = open(
        tile('text', 't', { string: 'ag', red: 255, green: 0, blue: 0 }) +
          tile('rect', 'next', { x: link('copy', 't', 'width') }),
      );
      const pixel = menu.draw();
      expect([pixel(2, 2), pixel(2, 12), pixel(12, 2), pixel(12, 12)]).toEqual([RED, BACKDROP, BACKDROP, RED]);
      menu.set('t/string', 'longer');
      expect(menu.get('next/x')).toBe(60);
    });

    test('only UIO zooms it', () => expect(size({ string: 'ab', zoom: 200 })).toEqual(pick([20, 10, 1], [40, 20, 1])));
  });
});

const newVegas = (content) => load(content, { files: FILES, screen }).draw();

test('a system colour comes from the nearest tile that has one, times the brightness', () => {
  const pixel = newVegas(
    block('a') +
      tile(
        'rect',
        'alt',
        { systemcolor: '&hudalt;' },
        block('b', { x: 100, brightness: 51 }) + block('c', { x: 200, brightness: -1, red: 9 }),
      ),
  );
  expect([pixel(5, 5), pixel(105, 5), pixel(205, 5)]).toEqual([
    [255, 182, 66],
    [51, 13, 8],
    [9, 255, 255],
  ]);
});

test('a picture of an atlas fills its tile, without its neighbours', () => {
  const pixel = newVegas(
    block('a', { filename: 'Other\\My Green.dds', texatlas: 'sheet.tai', zoom: 0, brightness: -1 }),
  );
  expect([pixel(0, 0), pixel(49, 49)]).toEqual([GREEN, GREEN]);
});

test('tile -1 scales the texture to the height of the tile', () => {
  const pixel = newVegas(block('a', { filename: 'squares.dds', tile: -1, width: 100, height: 20, brightness: -1 }));
  expect([pixel(5, 5), pixel(15, 5), pixel(25, 15)]).toEqual([RED, GREEN, BLUE]);
});

test('an image turns about its axis', () => {
  const turned = { x: 100, y: 100, width: 40, height: 40, rotateaxisx: 20, rotateaxisy: 20, rotateangle: 1.5708 };
  const pixel = newVegas(block('a', { filename: 'squares.dds', brightness: -1, ...turned }));
  expect([pixel(110, 110), pixel(110, 130), pixel(95, 120)]).toEqual([GREEN, RED, BACKDROP]);
});

test("the game's plain white texture and a font are stood in for", () => {
  const pixel = newVegas(tile('hotrect', 'a', { width: 9, height: 9, alpha: 255 }));
  expect(pixel(5, 5)).toEqual(WHITE);
  const lettered = load(tile('text', 't', { string: 'H' }), { screen }).draw();
  expect([lettered(2, 8)[0] > 200, lettered(6, 7)]).toEqual([true, BACKDROP]);
});

test('Oblivion also looks for a texture under Menus', () => {
  expect(load(block('a', { filename: 'inner.dds' }), { game: 'oblivion', files: FILES, screen }).draw()(5, 5)).toEqual(
    GREEN,
  );
});

test('a menu that would take minutes to paint is refused', () => {
  expect(() => newVegas(block('a', { width: 1280, height: 960 }).repeat(101))).toThrow(
    'would paint the screen 101 times over',
  );
});
