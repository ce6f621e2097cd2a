import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MENU_XML_CHECKER } from '../../src/check/menu-xml-checker';
import { openFiles } from '../../src/host/files';
import { loadMenuXml } from '../../src/index';
import { openMod } from '../../src/project/mod';
import { SourceFile } from '../../src/text/source-file';
import { Mod, REPOSITORY } from '../support/mod';
import { texture } from './asset-files';
import { inMenu, link, tile } from './support';

const EXAMPLE = join(REPOSITORY, 'examples', 'canteen-hud');
const BAR = tile('image', 'bar', {
  filename: 'Mod\\RED.dds',
  zoom: -1,
  brightness: -1,
  height: 480,
  width: link('copy', 'io()', '_fuel'),
});
const HUD = {
  'Menus/hud.xml': inMenu(`<_fuel>10</_fuel>${BAR}`),
  'Textures/mod/red.dds': texture(1, 1, () => [255, 0, 0]),
};

async function findings(mod, path = '', options = {}, files = openFiles()) {
  const opened = await openMod(
    mod.path(path),
    { currentFolder: mod.root, environment: { SEDGE_STEAM_DIR: mod.root }, ...options },
    files,
  );
  const found = MENU_XML_CHECKER.check(opened, MENU_XML_CHECKER.find(opened));
  return found.map(({ file, code }) => `${file.replace(/.*[\\/]/, '')} ${code}`);
}

test('menu eval prints one flat object, whose keys are paths that --set takes', () => {
  const rows = tile('text', 'row', { string: 'a' }).repeat(2) + tile('template', 'T', {}, tile('rect', 'added'));
  const mod = new Mod({
    'hud.xml': inMenu(
      `<_on>0</_on><_w>${link('copy', 'screen()', 'width')}</_w><_far><copy>99</copy><pow>99</pow></_far>${rows}`,
    ),
  });
  const writes = ['M\\_on=true', 'M/row:1/string=1=2', 'M/added/x=1e2'].flatMap((write) => ['--set', write]);
  const { status, out, errors } = mod.sedge(
    'menu',
    'eval',
    'HUD.xml',
    '--screen',
    '800x600',
    '--add',
    'M=T',
    ...writes,
    '--json',
  );
  expect([status, errors]).toEqual([0, '']);
  expect(JSON.parse(out)).toMatchObject({
    'M/_on': 1,
    'M/_w': 1280,
    'M/_far': 'Infinity',
    'M/row:1/string': '1=2',
    'M/row/string': 'a',
    'M/row/alpha': 255,
    'M/added/x': 100,
  });
});

test('menu eval lists the values, and fails if the game would', () => {
  const { status, out, errors } = new Mod({
    'menus/a.xml': inMenu('<x>&true;</x><_t>hi</_t>\n<include src="Mod/b.xml"/>'),
  }).sedge('menu', 'eval', 'menus/a.xml', '--game', 'oblivion');
  expect([status, out]).toEqual([1, 'M/x = 2\nM/_t = "hi"\n']);
  expect(errors).toMatch(/^<mod>\/menus\/a.xml\(2,0\): there is no .* \[missing-include\]\n$/);
});

test('menu render writes a PNG of the size of the screen', () => {
  const mod = new Mod(HUD);
  const { status, out } = mod.sedge(
    'menu',
    'render',
    'Menus/hud.xml',
    '-o',
    'out/hud.png',
    '--screen',
    '8x6',
    '--set',
    'M/_fuel=640',
  );
  expect([status, out]).toEqual([0, 'Drew out/hud.png: 8x6, by the rules of New Vegas\n']);
  const png = mod.bytes('out/hud.png');
  expect([
    png.toString('latin1', 1, 4),
    png.readUInt32BE(16),
    png.readUInt32BE(20),
    png.toString('hex', png.length - 4),
  ]).toEqual(['PNG', 8, 6, 'ae426082']);
  const row = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33))).subarray(1, 33);
  expect([row[3 * 4], row[4 * 4]]).toEqual([255, 46]);
});

test.each([
  [['eval', 'Menus/hud.xml', '--set', 'M/x=40,5'], 'write 40.5 [bad-value]'],
  [['eval', 'Menus/hud.xml', '--set', 'M/_feul=1'], 'did you mean _fuel? [bad-path]'],
  [['eval', 'Menus/hud.xml', '--screen', '0x5'], '[bad-screen]'],
  [['render', 'Menus/hud.xml', '-o', 'Menus/hud.xml'], 'must end in .png [bad-option]'],
])('menu %j is refused', (words, message) => {
  expect(new Mod(HUD).sedge('menu', ...words)).toMatchObject({
    status: 1,
    out: '',
    errors: expect.stringContaining(message),
  });
});

test('check reports a folder with no scripts', () => {
  const { status, out } = new Mod({ 'Data/menus/a.xml': inMenu('\n <visibility>1</visibility>') }).sedge(
    'check',
    '--json',
  );
  expect([status, JSON.parse(out)]).toMatchObject([
    0,
    [{ line: 2, column: 1, severity: 'warning', code: 'unknown-tag' }],
  ]);
});

test('the checker finds menus wherever a mod keeps them, and no other XML', async () => {
  const faulty = inMenu('<bad/>');
  const others = {
    'fomod/info.xml': '<fomod><bad/></fomod>',
    'notes.xml': '<?xml version="1.0"?><menus><rect name="a"/></menus>',
  };
  const nested = new Mod({ ...others, 'Main 1.20/Data/Menus/main/a.xml': faulty, 'Extra/menus/b.xml': faulty });
  expect((await findings(nested)).sort()).toEqual(['a.xml unknown-tag', 'b.xml unknown-tag']);
  expect(await findings(nested, 'Main 1.20/Data/Menus/main')).toEqual(['a.xml unknown-tag']);
  const loose = new Mod({
    ...others,
    'a.xml': `<!-- <x> -->${inMenu('<include src="p.xml"/>')}`,
    'prefabs/p.xml': '<bad/>',
  });
  expect(await findings(loose)).toEqual(['p.xml unknown-tag']);
  expect(await findings(new Mod(others))).toEqual([]);
  const sample = new Mod({
    'menus/sample/a.xml': inMenu('<include src="p.xml"/>'),
    'menus/sample/prefabs/p.xml': '<bad/>',
  });
  expect(await findings(sample, 'menus/sample/a.xml')).toEqual(['p.xml unknown-tag']);
});

test('one prefab is checked in the menus that include it, with text that is not saved yet', async () => {
  const mod = new Mod({
    'menus/a.xml': inMenu('<bad/><include src="outer.xml"/>'),
    'menus/prefabs/outer.xml': '<include src="P.xml"/>',
    'menus/prefabs/p.xml': '',
  });
  const files = openFiles();
  const path = mod.path('menus/prefabs/p.xml');
  const unsaved = { source: new SourceFile(path, `<x>${link('copy', 'none', 'x')}</x>`), guessedEncoding: false };
  files.overlay = (other) => (other === path ? unsaved : undefined);
  expect(await findings(mod, 'menus/prefabs/p.xml', {}, files)).toEqual(['p.xml missing-tile']);
  expect(await findings(mod, 'menus/a.xml')).toEqual(['a.xml unknown-tag']);
});

test("another data folder supplies files, behind the mod's own", async () => {
  const mod = new Mod({
    'mod/menus/a.xml': inMenu('<include src="line.xml"/><include src="box.xml"/>'),
    'mod/menus/prefabs/box.xml': '<y>1</y>',
    'game/Data/menus/prefabs/line.xml': '<x>2</x><bad/>',
    'game/Data/menus/prefabs/box.xml': '<y>3</y>',
  });
  expect(await findings(mod, 'mod')).toEqual(['a.xml missing-game-file']);
  expect(await findings(mod, 'mod', { imports: ['game'] })).toEqual([]);
  expect(loadMenuXml(mod.path('mod/menus/a.xml'), { imports: [mod.path('game')] }).values()).toMatchObject({
    'M/x': 2,
    'M/y': 1,
  });
});

test('the game is told from the file, or else from its neighbours', () => {
  const mod = new Mod({
    'ob/menus/a.xml': inMenu(''),
    'ob/menus/b.xml': inMenu('<listclip>1</listclip>'.repeat(9)),
    'ob/menus/c.xml': inMenu('<systemcolor>1</systemcolor>'.repeat(3)),
    'd.xml': inMenu(''),
  });
  const games = ['ob/menus/a.xml', 'ob/menus/c.xml', 'd.xml'].map((file) => loadMenuXml(mod.path(file)).game);
  expect(games).toEqual(['oblivion', 'newvegas', 'newvegas']);
  expect(() => loadMenuXml(mod.path('d.xml'), { game: 'skyrim' })).toThrow('skyrim is not a game with menu XML');
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a menu saved as %s', (_, encode) => {
  const mod = new Mod({ 'a.xml': encode(inMenu('\r\n<_t>Café</_t>\r\n')) });
  expect(loadMenuXml(mod.path('a.xml')).get('M/_t')).toBe('Café');
});

test('a file with no tile is a warning, unless it is not XML at all', () => {
  const mod = new Mod({ 'a.xml': '<!-- unused -->', 'b.xml': 'PK\x03\x04' });
  expect(loadMenuXml(mod.path('a.xml')).diagnostics).toMatchObject([
    { severity: 'warning', message: 'this file makes no tile' },
  ]);
  expect(() => loadMenuXml(mod.path('b.xml'))).toThrow('this file is not menu XML');
});

test('the library clicks, and takes booleans', () => {
  const hud = loadMenuXml(join(EXAMPLE, 'menus/prefabs/Canteen/hud.xml'));
  hud.click('HUDMainMenu/Canteen/Panel');
  expect([hud.layout('HUDMainMenu/Canteen/Percent').visible, hud.layout('HUDMainMenu/Canteen/Meter').visible]).toEqual([
    false,
    true,
  ]);
  hud.set('HUDMainMenu/_CanteenVisible', false);
  expect(hud.layout('HUDMainMenu/Canteen/Meter').visible).toBe(false);
  expect(() => hud.click('HUDMainMenu/Canteen/Panel')).toThrow('Canteen is hidden');
  expect(() => hud.set('HUDMainMenu/_CanteenWatr', 1)).toThrow('did you mean _CanteenWater?');
  expect(() => hud.set('HUDMainMenu/_CanteenWater', undefined)).toThrow(TypeError);
});

test('the library clicks only what a player could', () => {
  const button = (name, values = {}) => tile('hotrect', name, { width: 9, height: 9, ...values });
  const tiles = [
    button('covered'),
    button('cover'),
    button('deaf', { target: 0 }),
    button('far', { x: -20 }),
    button('flat', { height: 0 }),
    tile('rect', 'window', { clipwindow: 1, width: 5, height: 5 }, button('cut', { clips: 1, x: 50 })),
  ];
  const menu = loadMenuXml(new Mod({ 'a.xml': inMenu(tiles.join('')) }).path('a.xml'));
  menu.click('cover');
  expect(menu.get('cover/mouseover')).toBe(1);
  const causes = {
    covered: 'cover covers it',
    deaf: 'target',
    far: 'off the screen',
    flat: 'no size',
    'window/cut': 'clipped',
  };
  for (const [path, cause] of Object.entries(causes)) expect(() => menu.click(path)).toThrow(cause);
});

test('the example HUD is clean, and passes its own tests', async () => {
  expect(await findings({ root: EXAMPLE, path: () => EXAMPLE })).toEqual([]);
  const { status, stdout } = spawnSync(process.execPath, ['--test-reporter=tap', join(EXAMPLE, 'hud.test.mjs')], {
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining('# pass 3')]);
});
