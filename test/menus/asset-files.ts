import fc from 'fast-check';

const BGRA = { bits: 32, flags: 0x41, masks: [0xff0000, 0xff00, 0xff, 0xff000000] };

/** A `.dds` around the given bytes. */
export function dds(width, height, data, { fourCc = '', dxgi = 0, bits = 0, flags = 4, masks = [] as number[] }) {
  const header = Buffer.alloc(fourCc === 'DX10' ? 148 : 128);
  header.write('DDS ');
  header.write(fourCc, 84);
  const words = [
    [4, 124],
    [12, height],
    [16, width],
    [76, 32],
    [80, flags],
    [88, bits],
  ];
  for (const [at, word] of [...words, ...masks.map((mask, index) => [92 + index * 4, mask])])
    header.writeUInt32LE(word, at);
  if (dxgi) header.writeUInt32LE(dxgi, 128);
  return Buffer.concat([header, Buffer.from(data)]);
}

/** An uncompressed texture. `texel` gives red, green, blue and perhaps alpha. */
export function texture(width, height, texel) {
  const data = Array.from({ length: width * height }, (_, at) => {
    const [red, green, blue, alpha = 255] = texel(at % width, Math.floor(at / width));
    return [blue, green, red, alpha];
  });
  return dds(width, height, data.flat(), BGRA);
}

/** A font whose letters are white blocks, 8 wide and 10 high, that advance by 10. Only `g` descends, by 5. */
export function fontFile(pageName = 'blocks') {
  const bytes = Buffer.alloc(14632);
  bytes.writeFloatLE(20, 0);
  bytes.writeUInt32LE(1, 4);
  bytes.write(pageName, 12);
  for (let code = 32; code < 256; code++) {
    const fields =
      code === 32
        ? [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 10, 0]
        : [0, 0, 1, 0, 0, 1, 1, 1, 8, 10, 0, 2, code === 103 ? 5 : 10];
    for (const [index, field] of fields.entries()) bytes.writeFloatLE(field, 300 + code * 56 + index * 4);
  }
  return bytes;
}

export const FONT_PAGE = Buffer.from([1, 0, 0, 0, 1, 0, 0, 0, 255, 255, 255, 255]);

/** Makes that font number 1, in any game. */
export const FONT_FILES = {
  'Game.ini': '[Fonts]\r\n;sFontFile_1=Data\\Fonts\\old.fnt\r\nsFontFile_1=Data\\Fonts\\Blocks.fnt\r\n',
  'fonts/blocks.fnt': fontFile(),
  'fonts/blocks.tex': FONT_PAGE,
};

/** The file with a few bytes changed among its first `reach`, and perhaps cut short. */
export function spoilt(bytes, reach = bytes.length) {
  const changes = fc.array(fc.tuple(fc.nat(reach - 1), fc.nat(255)), { maxLength: 6 });
  return fc.tuple(changes, fc.option(fc.nat(bytes.length))).map(([changed, length]) => {
    const copy = Buffer.from(bytes);
    for (const [at, byte] of changed) copy[at] = byte;
    return copy.subarray(0, length ?? undefined);
  });
}
