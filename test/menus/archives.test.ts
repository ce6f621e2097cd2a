import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadMenuXml } from '../../src/index';
import { bsa } from '../support/archives';
import { Mod } from '../support/mod';
import { holds } from '../support/property';
import { spoilt, texture } from './asset-files';
import { inMenu, tile } from './support';

const MENU = {
  'mod/menus/a.xml': inMenu(
    `<include src="Plain.xml"/><include src="sub/zipped.xml"/>${tile('image', 'i', { filename: 'Art\\zone.dds' })}`,
  ),
};
const PACKED = {
  'menus\\prefabs\\plain.xml': '<x>1</x>',
  'menus\\prefabs\\sub\\zipped.xml': '<y>2</y>',
  'textures\\art\\zone.dds': texture(3, 1, () => [0, 0, 0]),
};
const open = (mod) => loadMenuXml(mod.path('mod/menus/a.xml'), { imports: [mod.path('game')] });

test.each([
  { version: 103, compressed: true },
  { version: 104 },
  { version: 104, compressed: true, embeddedNames: true },
])('an archive with %o supplies prefabs and textures', (options) => {
  const menu = open(new Mod({ ...MENU, 'game/Data/Game.BSA': bsa(PACKED, options) }));
  expect([menu.get('x'), menu.get('y'), menu.get('i/filewidth'), menu.diagnostics]).toEqual([1, 2, 3, []]);
});

test('a loose file beats any archive, and a later archive an earlier one', () => {
  const patch = bsa({ 'menus\\prefabs\\sub\\zipped.xml': '<y>4</y>' });
  const menu = open(
    new Mod({
      ...MENU,
      'game/Game.bsa': bsa(PACKED),
      'game/Update.bsa': patch,
      'game/menus/prefabs/plain.xml': '<x>3</x>',
    }),
  );
  expect([menu.get('x'), menu.get('y')]).toEqual([3, 4]);
});

test('a damaged archive is named', () => {
  const { diagnostics } = open(new Mod({ ...MENU, 'game/Game.bsa': bsa(PACKED).subarray(0, 60) }));
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ code: 'damaged-asset', file: expect.stringMatching(/Game\.bsa$/) }),
  );
});

test('a spoilt archive gives findings, and no exception', () => {
  const mod = new Mod(MENU);
  const property = fc.property(
    spoilt(bsa(PACKED, { version: 104, compressed: true, embeddedNames: true })),
    (bytes) => {
      mod.write({ 'game/Game.bsa': bytes });
      expect(open(mod).get('i/filewidth')).toBeGreaterThanOrEqual(0);
    },
  );
  holds(property);
});
