import { describe, expect, test } from 'vitest';
import { FONT_FILES, texture } from './asset-files';
import { check, inMenu, link, load, tile, traits } from './support';

const copyOf = (src, trait) => `<x>${link('copy', src, trait)}</x>`;
const only = (start) => [expect.stringContaining(start)];

test.each([
  [
    '<visibility>1</visibility>',
    'warning unknown-tag: New Vegas ignores the unknown tag <visibility>; did you mean visible?',
  ],
  ['<x><copy>1</copy><onlynotif><copy>0</copy></onlynotif></x>', '<onlynotif>; did you mean onlyifnot?'],
  ['<widht><copy>1</copy></widht>', '<widht>; did you mean width?'],
  ['<fuel>1</fuel>', 'a trait of your own must start with an underscore'],
  ['<_a><copy>1</copy></a>', 'unknown tag <a>'],
  [
    '<justify>&centre;</justify>',
    'warning unknown-entity: New Vegas has no entity &centre;, so it counts as 0; did you mean &center;?',
  ],
  ['<locus>true</locus>', 'warning not-a-number: <locus> reads "true" as 0; did you mean &true;?'],
  ['<_t>Salt &amp; pepper</_t>', 'entity-in-text: an entity counts only as a whole value, so &amp; stays'],
  [tile('text', 't', { green: 0 }), "ignored-colour: t takes its colour from M's default systemcolor"],
  ['<x>1,5</x>', 'a number has only digits, - and .'],
  ['<_t><copy>hello</copy></_t>', 'put the text in a trait of its own'],
  ['<x>5</y>', 'warning lost-value: the value 5 is lost, because <x> is ended by </y>'],
  ['<_a>5</a>', 'the value 5 is lost, because <_a> is ended by </a>'],
  ['<x>5<x>', 'the value 5 is lost, because <x> has no end tag'],
  ['<x><add>5</sub></x>', 'the value 5 is lost, because <add> is ended by </sub>'],
  ['<x>5<add>1</add></x>', '"5" is lost among operators'],
  ['<x><add><copy>1</copy></x>', 'this <add> is lost: it has no end tag'],
  ['<x><copy src="me()" trait="y"></x>', 'the link is lost, because <copy> is ended by </x>'],
  ['<x><copy trait="y" src="me()"/></x>', 'it needs src and then trait'],
  ['<add>1</add>', 'it is outside any trait'],
  ['<x><add><copy>1</copy></sub></x>', 'warning mismatched-tag: </sub> ends a <add>'],
  ['</rect>', '</rect> has no start tag'],
  ['<rect name="a">', 'a has no end tag; add </rect>'],
  ['<rect/>', ['warning unnamed-tile: <rect> needs a name', '</menu> has no start tag']],
  ['<_t>a > b</_t>', "error menu-syntax: this > is outside any tag, which stops the game's parser"],
  ['<!-- a --> b -->', 'error menu-syntax: this --> ends no comment'],
  ['<>', 'error menu-syntax: this tag has no name'],
  ['<rect name="a" big></rect>', 'error menu-syntax: the attribute big of <rect> has no value'],
  ['<rect name="a" ="b"></rect>', 'error menu-syntax: an attribute of <rect> has no name'],
  ['<rect name=a">\n<x>1</x></rect>\n<rect name="b"></rect>', 'error menu-syntax: a quote in <rect> has no partner'],
  ['<!-- ', ['warning menu-syntax: this comment never ends', 'M has no end tag']],
  [
    copyOf('bra', 'x') + tile('rect', 'bar'),
    'warning missing-tile: src="bra" finds no tile from M, so the game drops this <copy>; did you mean bar?',
  ],
  [tile('rect', 'a', {}, copyOf('child(b)', 'x')) + tile('rect', 'b'), 'there is one at M/b'],
  [copyOf('parnet()', 'x'), 'New Vegas has no such selector; did you mean parent()?'],
  [copyOf('me()', 'hieght'), 'warning missing-trait: New Vegas has no trait hieght; did you mean height?'],
  [
    `<_fuel>1</_fuel>${copyOf('io()', '_feul')}`,
    'M has no trait _feul, so it is 0 until something sets it; did you mean _fuel?',
  ],
  [copyOf('me()', '_case_'), 'M has no case of the switch _case_'],
  [
    traits({ _a: link('copy', 'b', 'x') }) +
      tile('rect', 'b', { x: link('copy', 'me()', 'y'), y: link('copy', 'M', '_a') }),
    'warning trait-cycle: this trait depends on itself, so it works from an old value: M/_a -> b/x -> b/y -> M/_a',
  ],
  [
    tile('template', 'T', {}, tile('rect', 'row', {}, copyOf('child(none)', 'x'))),
    'src="child(none)" finds no tile from row',
  ],
  [
    '<include src="line.xml"/>',
    "warning missing-game-file: menus/prefabs/line.xml is not here, so its content is left out; if it is the game's own, name the game's folder with --game-dir",
  ],
  [
    '<include src="Mine\\bar.xml"/>',
    'error missing-include: there is no menus/prefabs/Mine/bar.xml, which crashes the game;',
  ],
  [
    '<include src="VUI+\\outline.xml"/>',
    'warning missing-include: there is no menus/prefabs/VUI+/outline.xml, which crashes the game unless VUI+ is installed',
  ],
  [
    '<include src="..\\..\\..\\secret.xml"/>',
    'error outside-data: ..\\..\\..\\secret.xml leads out of the data folders',
  ],
  ['<include src="C:\\secret.xml"/>', 'error outside-data'],
  [
    tile('image', 'a', { filename: '../../secret.dds' }),
    'error outside-data: ../../secret.dds leads out of the data folders',
  ],
])('%s', (content, expected) => {
  expect(check(inMenu(content))).toEqual([expected].flat().flatMap(only));
});

test.each([
  ['a trait that is offered to scripts', copyOf('io()', '_Fuel')],
  ['a standard trait that nothing wrote', copyOf('me()', 'user3')],
  ['a switch with cases', `<_c_1>1</_c_1>${copyOf('me()', '_c_')}`],
  ['a tile that a template will make', copyOf('child(row)', 'x') + tile('template', 'T', {}, tile('rect', 'row'))],
  [
    'the surroundings of a template',
    tile('template', 'T', {}, tile('rect', 'row', { y: link('copy', 'sibling()', 'y') }, copyOf('parent()', '_any'))),
  ],
  ['a colour of its own', tile('text', 't', { green: 0, systemcolor: '&nosystemcolor;' })],
  ['a local colour', tile('text', 't', { green: 0, brightness: '&uselocalcolor;' })],
  ['a colour that a formula may free', tile('text', 't', { green: 0, systemcolor: '<copy>1</copy>' })],
  ["a game setting's text", tile('text', 't', { string: '&-sYes;' })],
  ["a texture that may be the game's own", tile('image', 'i', { filename: 'Interface\\any.dds' })],
])('nothing is wrong with %s', (_, content) => {
  for (const game of ['newvegas', 'fallout3']) expect(check(inMenu(content), { game })).toEqual([]);
});

describe('files', () => {
  test('what an absent prefab may hold is not missed', () => {
    const box = tile(
      'rect',
      'box',
      {},
      `<include src="box.xml"/>${copyOf('child(edge)', 'x')}<y>${link('copy', 'me()', '_gap')}</y>`,
    );
    expect(check(inMenu(box + box))).toEqual(only('missing-game-file'));
  });

  test('a slip is reported even beside an absent prefab', () => {
    const beside = (content) =>
      check(inMenu(`<include src="box.xml"/><_offsetX>1</_offsetX>${tile('rect', 'Gauge')}${content}`)).slice(1);
    expect(beside(copyOf('io()', '_ofsetX'))).toEqual(only('did you mean _offsetX?'));
    expect(beside(copyOf('Guage', 'x'))).toEqual(only('did you mean Gauge?'));
    expect(beside(copyOf('io()', '_offsetY') + copyOf('me()', '_offset') + copyOf('Gauge2', 'x'))).toEqual([]);
  });

  test("a missing prefab is an error once the game's own are here, or if it is a slip for one of the mod's", () => {
    expect(check(inMenu('<include src="gauge.xml"/>'), { hasGameFiles: true })).toEqual(only('error missing-include'));
    const files = { 'menus/prefabs/gauge.xml': '' };
    expect(check(inMenu('<include src="guage.xml"/>'), { files })).toEqual(
      only('crashes the game; did you mean gauge.xml?'),
    );
    expect(check(inMenu('<include src="page.xml"/>'), { files })).toEqual(only('warning missing-game-file'));
  });

  test('an include loop is an error, with its chain', () => {
    const files = {
      'menus/prefabs/a.xml': '<include src="b.xml"/>',
      'menus/prefabs/b.xml': '\n<include src="A.xml"/>',
    };
    expect(check(inMenu('<include src="a.xml"/>'), { files })).toEqual([
      'b.xml:2 error include-loop: these includes form a loop, which never ends: a.xml -> b.xml -> a.xml',
    ]);
  });

  test('a prefab is checked where it is included', () => {
    const files = { 'menus/prefabs/part.xml': `\n${copyOf('sibling(anchor)', 'x')}` };
    const user = tile('rect', 'user', {}, '<include src="part.xml"/>');
    expect(check(undefined, { files })).toEqual([]);
    expect(check(inMenu(tile('rect', 'anchor') + user), { files })).toEqual([]);
    expect(check(inMenu(`\n\n${user}${user}`), { files })).toEqual(
      only('part.xml:2 warning missing-tile: src="sibling(anchor)" finds no tile from user (included at main.xml:3)'),
    );
  });

  test('a fault is only a warning where it may never reach the stock parser', () => {
    expect(check(undefined, { files: { 'menus/prefabs/old.xml': '<_t>></_t>' } })).toEqual(
      only(
        "warning menu-syntax: this > is outside any tag, which stops the game's parser if a menu includes this file",
      ),
    );
    expect(check(inMenu('>'), { files: { 'uio/public/a.txt': '' } })).toEqual(only('warning menu-syntax'));
  });

  test.each([
    ['part.xml::HUDMainMneu\ntrue', 'there is no menu HUDMainMneu; did you mean hudmainmenu?'],
    ['absent.xml::HUDMainMenu\ntrue', 'there is no menus/prefabs/absent.xml'],
    ['part.xml::HUDMainMenu', 'the next line must be a condition'],
    ['part.xml::@main.xml::none\ntrue', 'main.xml has no tile none'],
    ['part.xml', 'it is not of the form'],
  ])('the injection %j', (list, cause) => {
    const files = { 'uio/public/mod.txt': list, 'menus/prefabs/part.xml': '' };
    expect(check(inMenu(''), { files })).toEqual(
      only(`mod.txt:1 warning bad-injection: UIO skips this line: ${cause}`),
    );
  });

  test('textures and fonts', () => {
    const image = inMenu(tile('image', 'i', { filename: 'Mine\\needel.dds' }));
    const needle = texture(2, 2, () => [0, 0, 0]);
    expect(check(image, { files: { 'textures/Mine/needle.dds': needle } })).toEqual(
      only('missing-asset: the texture textures/Mine/needel.dds is not here; did you mean needle.dds?'),
    );
    expect(check(image, { hasGameFiles: true })).toEqual(only('warning missing-asset'));
    expect(check(image, { files: { 'textures/Mine/needel.dds': needle.subarray(0, 130) } })).toEqual([
      'needel.dds:0 error damaged-asset: this texture is cut short: at 2x2 it needs 144 bytes, and has 130',
    ]);
    const files = { ...FONT_FILES, 'fonts/blocks.fnt': Buffer.alloc(100) };
    expect(check(inMenu(tile('text', 't')), { files })).toEqual([
      'blocks.fnt:0 error damaged-asset: this font is cut short: it has 100 of 14632 bytes',
    ]);
  });
});

test('a cycle of 20,000 traits is reported briefly', () => {
  const ring = Array.from(
    { length: 20_000 },
    (_, at) => `<_${at}>${link('copy', 'me()', `_${(at + 1) % 20_000}`)}</_${at}>`,
  );
  expect(check(inMenu(ring.join('')))).toEqual(only('M/_11 -> 19988 more -> M/_0'));
});

describe('an end tag too few or too many is reported where it is', () => {
  const lines = [
    '<menu name="M">',
    '  <rect name="outer">',
    '    <rect name="inner">',
    '      <image name="icon">',
    '      </image>',
    '      <hotrect name="button">',
    '      </rect>',
    '    </rect>',
    '    <rect name="later">',
    '    </rect>',
    '  </rect>',
    '</menu>',
  ];
  test.each([
    [5, 'main.xml:4 warning mismatched-tag: icon has no end tag'],
    [7, 'main.xml:6 warning mismatched-tag: button has no end tag'],
    [8, 'main.xml:3 warning mismatched-tag: inner has no end tag'],
    [12, 'main.xml:1 warning mismatched-tag: M has no end tag'],
    [4, 'main.xml:5 warning mismatched-tag: </image> has no start tag'],
  ])('without line %i', (line, finding) => {
    expect(check(lines.with(line - 1, '').join('\n'))).toEqual(only(finding));
  });

  test('in a prefab', () => {
    const files = { 'menus/prefabs/a.xml': '<rect name="a">\n<image name="icon">\n</rect>' };
    const found = check(inMenu(tile('rect', 'box', {}, '<include src="a.xml"/>')), { files });
    expect(found).toEqual(only('a.xml:2 warning mismatched-tag: icon has no end tag'));
  });
});

test('with NorthernUI, an escape in a text stands for its character', () => {
  const files = { 'menus/NorthernUI/datastore.xml': tile('rect', 'data') };
  const menu = load('<_t>&lt;Salt&nbsp;&amp; pepper&gt;</_t>', { game: 'oblivion', files });
  expect([menu.get('_t'), menu.findings]).toEqual(['<Salt & pepper>', []]);
});
