import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAtlas } from '../../src/menus/assets/atlas';
import { readDds } from '../../src/menus/assets/dds';
import { readFont } from '../../src/menus/assets/font';
import { decode } from '../../src/menus/drawing/bitmaps';
import { unlessFaulty } from '../../src/text/diagnostic';
import { SourceFile } from '../../src/text/source-file';
import { binaryFile } from '../support/archives';
import { holds } from '../support/property';
import { dds, FONT_FILES, FONT_PAGE, fontFile, spoilt, texture } from './asset-files';
import { load, tile } from './support';

const fileOf = (bytes) => binaryFile(Uint8Array.from(bytes), 'a.dds');
const texelsOf = (bytes) => [...decode(readDds(fileOf(bytes))).texels];

/** Pure red and pure blue; the first texel of each row takes the second. */
const COLOUR_BLOCK = [0x00, 0xf8, 0x1f, 0x00, 1, 1, 1, 1];

test.each([
  ['DXT1', COLOUR_BLOCK, { fourCc: 'DXT1' }, [0, 0, 255, 255, 255, 0, 0, 255]],
  ['DXT1 with a hole', [0, 0, 0xff, 0xff, 7, 7, 7, 7], { fourCc: 'DXT1' }, [0, 0, 0, 0, 255, 255, 255, 255]],
  ['DXT3', [0xf5, 0, 0, 0, 0, 0, 0, 0, ...COLOUR_BLOCK], { fourCc: 'DXT3' }, [0, 0, 255, 85, 255, 0, 0, 255]],
  ['DXT5', [200, 100, 1, 0, 0, 0, 0, 0, ...COLOUR_BLOCK], { fourCc: 'DXT5' }, [0, 0, 255, 100, 255, 0, 0, 200]],
  ['BC1 behind a DX10 header', COLOUR_BLOCK, { fourCc: 'DX10', dxgi: 71 }, [0, 0, 255, 255, 255, 0, 0, 255]],
  ['RGBA behind a DX10 header', [1, 2, 3, 4, 5, 6, 7, 8], { fourCc: 'DX10', dxgi: 28 }, [1, 2, 3, 4, 5, 6, 7, 8]],
  [
    '24 bits',
    [1, 2, 3, 4, 5, 6],
    { flags: 0x40, bits: 24, masks: [0xff0000, 0xff00, 0xff] },
    [3, 2, 1, 255, 6, 5, 4, 255],
  ],
  [
    '16 bits',
    [0, 0xf8, 0xe0, 7],
    { flags: 0x40, bits: 16, masks: [0xf800, 0x7e0, 0x1f] },
    [255, 0, 0, 255, 0, 255, 0, 255],
  ],
  ['grey', [9, 200], { flags: 0x20000, bits: 8, masks: [0xff] }, [9, 9, 9, 255, 200, 200, 200, 255]],
])('a texture of two texels in %s', (_, data, format, texels) =>
  expect(texelsOf(dds(2, 1, data, format))).toEqual(texels),
);

test('rows of a compressed texture stay apart when its width is not a multiple of four', () => {
  expect(texelsOf(dds(1, 2, [0x00, 0xf8, 0x1f, 0x00, 0, 1, 0, 0], { fourCc: 'DXT1' }))).toEqual([
    255, 0, 0, 255, 0, 0, 255, 255,
  ]);
});

test.each([
  [Buffer.from('\x89PNG....'), 'this is not a DDS texture'],
  [Buffer.from('DDS |'), 'ends inside its header'],
  [dds(70000, 70000, [], { fourCc: 'DXT1' }), 'says that it is 70000x70000'],
  [dds(4, 4, [1], { fourCc: 'DXT5' }), 'cut short: at 4x4 it needs 144 bytes, and has 129'],
  [dds(1, 1, [1], { flags: 0x40, bits: 7 }), 'a texel has 7 bits'],
  [dds(4, 4, Buffer.alloc(16), { fourCc: 'DX10', dxgi: 98 }), 'is in DXGI format 98, which is not drawn'],
])('a faulty texture is refused: %#', (bytes, message) => expect(() => readDds(fileOf(bytes))).toThrow(message));

test('any uncompressed texture is read back as it was written', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 5 }),
    fc.uint8Array({ minLength: 100, maxLength: 100 }),
    (width, bytes) => {
      const written = texture(width, 5, (x, y) => [...bytes.subarray((y * width + x) * 4)]);
      expect(texelsOf(written)).toEqual([...bytes.subarray(0, width * 20)]);
    },
  );
  holds(property, 50);
});

test('a spoilt texture is refused, or gives as many texels as it says', () => {
  const textures = [
    texture(4, 4, () => [1, 2, 3]),
    dds(4, 4, Buffer.alloc(16), { fourCc: 'DXT5' }),
    dds(4, 4, Buffer.alloc(8), { fourCc: 'DX10', dxgi: 71 }),
  ];
  const property = fc.property(fc.oneof(...textures.map((bytes) => spoilt(bytes))), (bytes) => {
    const bitmap = unlessFaulty(() => decode(readDds(fileOf(bytes))));
    return !bitmap || bitmap.texels.length === bitmap.width * bitmap.height * 4;
  });
  holds(property, 1000);
});

test('a spoilt font is reported, or is measured and drawn', () => {
  const property = fc.property(
    spoilt(fontFile(), 296 + 56 * 36),
    spoilt(FONT_PAGE),
    fc.boolean(),
    (font, page, spoilsPage) => {
      const files = { ...FONT_FILES, ...(spoilsPage ? { 'fonts/blocks.tex': page } : { 'fonts/blocks.fnt': font }) };
      const menu = load(tile('text', 't', { string: '!" #', wrapwidth: 20 }), {
        files,
        screen: { width: 64, height: 48 },
      });
      expect(Number.isFinite(menu.get('t/width') + menu.get('t/height'))).toBe(true);
      if (menu.findings.length === 0) menu.draw();
      for (const { code } of menu.findings) expect(code).toBe('damaged-asset');
    },
  );
  holds(property);
});

test("a font's long texture name runs on into the next slot", () => {
  const name = 'A_name_of_more_than_thirty_two_letters';
  expect(readFont(fileOf(fontFile(name))).pageNames).toEqual([name]);
});

test('an atlas is read, or refused at its faulty line', () => {
  const line = 'Art\\a.dds sheet.dds, 0, 2D, 0.25, 0.5, 0.0, 0.125, 0.5\r\n';
  const read = (text) => readAtlas(new SourceFile('a.tai', text));
  expect([...read(`# remark\r\n\r\n${line}`)]).toEqual([
    ['a.dds', { texture: 'sheet.dds', u: 0.25, v: 0.5, width: 0.125, height: 0.5 }],
  ]);
  expect(() => read(`${line}b.dds sheet.dds, 0`)).toThrow(
    expect.objectContaining({ diagnostic: expect.objectContaining({ line: 2 }) }),
  );
  const property = fc.property(spoilt(Buffer.from(line)), (bytes) =>
    [...(unlessFaulty(() => read(bytes.toString('latin1')))?.values() ?? [])].every(
      ({ u, v, width, height }) => u + v + width + height >= 0,
    ),
  );
  holds(property);
});
