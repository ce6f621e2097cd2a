import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openArchive } from '../../src/data/archives/open-archive';
import { InputError, unlessFaulty } from '../../src/text/diagnostic';
import { ba2, binaryFile, bsa, type Files, filesOf, zip } from '../support/archives';
import { holds } from '../support/property';

const open = (bytes: Uint8Array) => openArchive(binaryFile(bytes));
const readOnlyFile = (bytes: Uint8Array) => Buffer.from([...filesOf(open(bytes)).values()][0].read());
const keyOf = (path: string) => path.toLowerCase().replaceAll('\\', '/');

function contentsOf(bytes: Uint8Array) {
  return Object.fromEntries(
    [...filesOf(open(bytes))].map(([path, file]) => [path, Buffer.from(file.read()).toString()]),
  );
}

/** As `code: message`. Any error but an InputError about the archive fails the test. */
function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.diagnostic.file).toBe('Mod.archive');
    return `${error.diagnostic.code}: ${error.diagnostic.message}`;
  }
  return 'no error';
}

function withWord(bytes: Buffer, at: number, word: number) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(word, at);
  return copy;
}

const centralRecordOf = (bytes: Buffer) => bytes.indexOf('PK\x01\x02', 0, 'latin1');

/** Those in which a checksum covers every file's content. */
const CHECKED: Record<string, (files: Files) => Buffer> = {
  'BSA 103, zlib': (files) => bsa(files, { version: 103, compressed: true, embeddedNames: true }),
  'BSA 104, zlib, embedded names': (files) => bsa(files, { compressed: true, embeddedNames: true }),
  'BSA 105, linked LZ4 blocks': (files) =>
    bsa(files, { version: 105, compressed: true, lz4: { blockLength: 40, linked: true, contentChecksum: true } }),
  'BSA 105, block checksums': (files) =>
    bsa(files, { version: 105, compressed: true, lz4: { blockLength: 64, blockChecksums: true, contentSize: true } }),
  ...Object.fromEntries([1, 2, 3, 7, 8].map((version) => [`BA2 ${version}`, (files) => ba2(files, { version })])),
  zip: (files) => zip(files),
  'zip, stored, data descriptors': (files) => zip(files, { compressed: false, dataDescriptors: true }),
  'zip, prefix and comment': (files) => zip(files, { prefix: 'MZ program', comment: 'A mod' }),
  'Zip64, prefix': (files) => zip(files, { zip64: true, prefix: 'MZ program' }),
};

const WRITERS: typeof CHECKED = {
  ...CHECKED,
  'BSA 104, stored but for some': (files) => bsa(files, { flipped: (path) => path.length % 2 === 0 }),
  'BSA 105, compressed but for some': (files) =>
    bsa(files, { version: 105, compressed: true, embeddedNames: true, flipped: (path) => path.length % 2 === 0 }),
  'BA2 1, stored': (files) => ba2(files, { compressed: false }),
  'BA2 3, LZ4': (files) => ba2(files, { version: 3, lz4: true }),
};

const anyPath = fc
  .tuple(
    fc.array(fc.constantFrom('Meshes/', 'meshes\\', 'a/', 'b/', 'Café\\', 'x.y/', 'long folder name/'), {
      maxLength: 3,
    }),
    fc.stringMatching(/^[a-cA-Cé_]{1,6}\.[a-z]{1,3}$/),
  )
  .map(([folders, name]) => folders.join('') + name);
const anyContent = fc
  .array(fc.tuple(fc.uint8Array({ maxLength: 20 }), fc.integer({ min: 1, max: 20 })), { maxLength: 4 })
  .map((runs) => Buffer.concat(runs.flatMap(([bytes, times]) => Array(times).fill(bytes))));
const anyFiles = fc
  .uniqueArray(fc.tuple(anyPath, anyContent), { maxLength: 8, selector: ([path]) => keyOf(path) })
  .map((entries) => Object.fromEntries(entries));

const SAMPLE = {
  'Scripts/Camp.pex': 'camp fire '.repeat(12),
  'Scripts/Source/Camp.psc': 'Scriptname Camp',
  'Read me.txt': 'Hello',
};

describe.each(Object.entries(WRITERS))('%s', (format, write) => {
  test('gives back what was packed', () => {
    holds(
      fc.property(anyFiles, (files) => {
        const found = filesOf(open(write(files)));
        expect([...found.keys()].sort()).toEqual(Object.keys(files).map(keyOf).sort());
        for (const [path, content] of Object.entries(files)) {
          const file = found.get(keyOf(path));
          expect([file.name, file.size()]).toEqual([path.split(/[\\/]/).at(-1), content.length]);
          expect(content.equals(file.read())).toBe(true);
        }
      }),
      30,
    );
  });

  test('gives the right bytes or an InputError, wherever it is cut short', () => {
    const whole = write(SAMPLE);
    const right = contentsOf(whole);
    for (let length = 0; length < whole.length; length++) {
      const contents = unlessFaulty(() => contentsOf(whole.subarray(0, length)));
      expect(contents ?? right).toEqual(right);
    }
  });

  test('gives an InputError for changed bytes, as far as it can tell', () => {
    const whole = write(SAMPLE);
    const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    holds(
      fc.property(changes, (changed) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of changed) bytes[at] = byte;
        for (const [path, file] of unlessFaulty(() => filesOf(open(bytes))) ?? []) {
          const content = unlessFaulty(() => file.read());
          if (!content) continue;
          expect(content.length).toBe(file.size());
          // Only a zip has a checksum that its index cannot turn off.
          if (/zip/i.test(format)) expect(Buffer.from(content).toString()).toBe(contentsOf(whole)[path]);
        }
      }),
    );
  });

  test.each([
    '../x.txt',
    'a/../../x.txt',
    'a\\..\\x.txt',
    'a/.. /x.txt',
    'a/..',
    '..',
    '/x.txt',
    '\\\\host\\x.txt',
    'C:\\x.txt',
    'c:x.txt',
    './C:/x.txt',
  ])('refuses the path %s', (path) => {
    expect(errorOf(() => open(write({ 'a/fine.txt': '', [path]: '' })))).toMatch(
      /^damaged-asset: .*at byte \d+.* leads out of the archive's folder$/,
    );
  });
});

test.each(Object.entries(CHECKED))('%s never gives wrong bytes for changed data', (_, write) => {
  const text = 'Scriptname Camp extends Quest ; camp fire, camp fire, camp fire';
  const whole = write({ 'a/b.psc': text });
  const reads: number[] = [];
  const file = binaryFile(whole);
  const read = (offset: number, length: number) => {
    reads.push(offset, length);
    return file.read(offset, length);
  };
  filesOf(openArchive({ ...file, read }))
    .get('a/b.psc')
    .read();
  const [start, length] = reads.slice(-2);
  let refused = 0;
  for (let bit = start * 8; bit < (start + length) * 8; bit++) {
    const bytes = Buffer.from(whole);
    bytes[bit >> 3] ^= 1 << (bit & 7);
    const content = unlessFaulty(() => readOnlyFile(bytes).toString());
    if (content === undefined) refused++;
    else expect(content).toBe(text);
  }
  expect(refused).toBeGreaterThan(length * 7);
});

describe('opening', () => {
  const data = Buffer.alloc(300, 0xee);
  const files = Object.fromEntries(Array.from({ length: 20 }, (_, number) => [`f${number % 3}/${number}.dds`, data]));
  test.each([
    ['BSA', bsa(files)],
    ['BA2', ba2(files, { compressed: false })],
    ['BA2 of textures', ba2(files, { compressed: false, texture: { width: 4, height: 4, format: 71, chunks: 3 } })],
    ['zip', zip(files, { compressed: false })],
    ['Zip64', zip(files, { compressed: false, zip64: true })],
  ])('and listing a %s reads no file data', (_, bytes) => {
    const parts: Uint8Array[] = [];
    const read = (offset: number, length: number) => {
      parts.push(bytes.subarray(offset, offset + length));
      return parts.at(-1);
    };
    const found = filesOf(openArchive({ ...binaryFile(bytes), read }));
    const sawData = () => parts.some((part) => Buffer.from(part).includes(data.subarray(0, 3)));
    expect([found.size, sawData()]).toEqual([20, false]);
    found.get('f0/0.dds').read();
    expect(sawData()).toBe(true);
  });

  test.each([
    ['Morrowind', Buffer.from([0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])],
    ['7z', Buffer.from('7z\xbc\xaf\x27\x1c', 'latin1')],
    ['RAR', Buffer.from('Rar!\x1a\x07\0')],
    ['Xbox', withWord(bsa(SAMPLE), 12, 0x43)],
    ['version 106', bsa(SAMPLE, { version: 106 })],
    ['no names', withWord(bsa(SAMPLE), 12, 0)],
    ['version 4', ba2(SAMPLE, { version: 4 })],
    ['no table of names', ba2(SAMPLE, { names: false })],
    ['PlayStation', withWord(ba2(SAMPLE), 8, 0x464d4e47)],
    ['method 9', withWord(ba2(SAMPLE, { version: 3 }), 32, 9)],
    ['split zip', withWord(zip({}), 4, 2)],
  ])('says what is not supported: %s', (words, bytes) => {
    expect(errorOf(() => open(bytes))).toMatch(new RegExp(`^unsupported-archive: .*${words}`));
  });

  test('refuses what is no archive', () => {
    expect(errorOf(() => open(Buffer.from('Some text')))).toMatch(/^damaged-asset: .*not a BSA, a BA2 or a zip/);
    expect(errorOf(() => open(Buffer.alloc(0)))).toMatch(/^damaged-asset: .*empty/);
  });

  test('refuses counts that the file has no room for', () => {
    const wide = zip(SAMPLE, { zip64: true });
    const counts = [16, 20, 24, 28].map((at) => withWord(bsa(SAMPLE), at, 0xffffffff));
    counts.push(withWord(ba2(SAMPLE), 12, 0xffffffff), withWord(wide, wide.length - 98 + 36, 0xffffffff));
    for (const bytes of counts) expect(errorOf(() => open(bytes))).toMatch(/^damaged-asset: /);
  });

  test('refuses an index past the limit without reading it', () => {
    for (const header of [withWord(bsa({}), 20, 20_000_000), withWord(ba2({}), 12, 20_000_000)])
      expect(errorOf(() => openArchive({ ...binaryFile(header), size: 2 ** 31 }))).toMatch(/limit of 128 MB/);
  });
});

describe('folders', () => {
  test.each([bsa, ba2, zip])('exist above every file, in their first spelling (%#)', (write) => {
    const archive = open(write({ 'Meshes/Armor/Iron/a.nif': '', 'MESHES/b.nif': '', './x//y/..z': '' }));
    expect([...archive.folder('').folders]).toEqual([
      ['meshes', 'Meshes'],
      ['x', 'x'],
    ]);
    expect(archive.folder('meshes/armor')).toEqual({ files: new Map(), folders: new Map([['iron', 'Iron']]) });
    expect([...archive.folder('x/y').files.keys()]).toEqual(['..z']);
    expect([archive.folder('meshes/b.nif'), archive.folder('armor')]).toEqual([undefined, undefined]);
  });

  test('give the later of two files with one path', () => {
    expect(contentsOf(zip({ 'a/b.txt': 'first', 'A\\B.txt': 'second' }))).toEqual({ 'a/b.txt': 'second' });
  });

  test('can be as deep as a path is long, up to a limit on their number', () => {
    const deep = 'a/'.repeat(30_000);
    expect(open(zip({ [`${deep}b.txt`]: '' })).folder(deep.slice(0, -1)).files.size).toBe(1);
    const many = Object.fromEntries([...'bcdefghij'].map((top) => [`${top}/${deep}`, '']));
    expect(errorOf(() => open(zip(many)))).toMatch(/^unsupported-archive: .*limit of 250000 folders/);
  });
});

describe('a declared size', () => {
  const inBsa = (bytes: Buffer) => bytes.indexOf('b.bin\0') + 6;
  describe.each([
    ['BSA, zlib', (files) => bsa(files, { compressed: true }), inBsa],
    ['BSA, LZ4', (files) => bsa(files, { version: 105, compressed: true }), inBsa],
    ['BA2, zlib', (files) => ba2(files), () => 24 + 28],
    ['BA2, LZ4', (files) => ba2(files, { version: 3, lz4: true }), () => 36 + 28],
    ['zip', (files) => zip(files), (bytes) => centralRecordOf(bytes) + 24],
  ])('in %s', (_, write, sizeAt) => {
    const whole = write({ 'a/b.bin': 'abcdefgh'.repeat(100) });
    const errorFor = (size: number) => errorOf(() => readOnlyFile(withWord(whole, sizeAt(whole), size)));
    test('must be the true one', () => {
      expect(errorFor(800)).toBe('no error');
      holds(
        fc.property(fc.nat(799), (size) => {
          expect(errorFor(size)).toMatch(`unpacks to more than the ${size} bytes`);
        }),
        20,
      );
      expect(errorFor(801)).toMatch(/^damaged-asset: .*\(a\/b.bin, at byte \d+\).* 800 bytes, but declares 801$/);
    });
    test('must be one that the data could give', () => {
      expect(errorFor(0xfffffff0)).toMatch(/^damaged-asset: .*cannot give the 4294967280/);
    });
  });

  test('must be within the limit', () => {
    const whole = ba2({ 'a/b.bin': Buffer.alloc(400_000) }, { compressed: false });
    const bytes = withWord(withWord(whole, 48, 400_000), 52, (360 << 20) + 1);
    expect(errorOf(() => readOnlyFile(bytes))).toBe(
      'unsupported-archive: a/b.bin cannot be read: it is larger than the limit of 360 MB',
    );
  });
});

describe('a BSA', () => {
  test('is refused if a stray zero moves its names', () => {
    const bytes = bsa(SAMPLE);
    bytes[bytes.indexOf('Camp.pex') + 2] = 0;
    expect(errorOf(() => open(bytes))).toMatch('more names than files');
  });

  test('may have padding after its names', () => {
    const whole = bsa({ 'a/b.txt': '' });
    const padded = Buffer.concat([withWord(whole, 28, whole.readUInt32LE(28) + 3), Buffer.from('pad')]);
    expect(contentsOf(padded)).toEqual({ 'a/b.txt': '' });
  });

  test('cannot leave its folder by the name of a file', () => {
    const bytes = bsa({ 'a/123456b.txt': '' });
    bytes.write('..\\..\\', bytes.indexOf('123456'));
    expect(errorOf(() => open(bytes))).toMatch('leads out');
  });
});

describe('a texture in a BA2', () => {
  const texels = Buffer.from(Array.from({ length: 96 }, (_, at) => at));
  const unpacked = (texture, options = {}) => readOnlyFile(ba2({ 'a.dds': texels }, { texture, ...options }));
  const wordsAt = (dds: Buffer, ...offsets: number[]) => offsets.map((at) => dds.readUInt32LE(at));

  test.each([{}, { compressed: false }, { version: 3, lz4: true }])('is its header and its chunks (%o)', (options) => {
    const dds = unpacked({ width: 10, height: 4, format: 77, mips: 3, chunks: 3 }, options);
    expect([dds.toString('latin1', 0, 4), dds.toString('latin1', 84, 88)]).toEqual(['DDS ', 'DXT5']);
    expect(wordsAt(dds, 4, 8, 12, 16, 20, 28, 108, 112)).toEqual([124, 0xa1007, 4, 10, 48, 3, 0x401008, 0]);
    expect(dds.subarray(128)).toEqual(texels);
  });

  test('has masks and a pitch if it is not compressed', () => {
    const dds = unpacked({ width: 6, height: 4, format: 87 });
    expect(wordsAt(dds, 8, 20, 80, 88, 92, 104, 108)).toEqual([0x2100f, 24, 0x41, 32, 0xff0000, 0xff000000, 0x1000]);
  });

  test('is one cube of six faces if it is a cubemap', () => {
    const dds = unpacked({ width: 4, height: 4, format: 98, cubemap: true });
    expect(dds.toString('latin1', 84, 88)).toBe('DX10');
    expect(wordsAt(dds, 108, 112, 128, 132, 136, 140)).toEqual([0x1008, 0xfe00, 98, 3, 4, 1]);
    expect(dds.subarray(148)).toEqual(texels);
  });

  test('is refused if it is tiled for the Xbox', () => {
    const bytes = ba2({ 'a.dds': texels }, { texture: { width: 4, height: 4, format: 71 } });
    bytes[24 + 23] = 13;
    expect(errorOf(() => readOnlyFile(bytes))).toMatch(/^unsupported-archive: a.dds .*Xbox/);
  });

  test('has the size that it declares, or gives an InputError, when bytes change', () => {
    const texture = { width: 8, height: 8, format: 71, chunks: 3 };
    const whole = ba2({ 'a.dds': texels, 'b.dds': texels }, { texture });
    holds(
      fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
        const bytes = Buffer.from(whole).fill(byte, at, at + 1);
        for (const file of unlessFaulty(() => filesOf(open(bytes)).values()) ?? [])
          unlessFaulty(() => expect(file.read().length).toBe(file.size()));
      }),
      500,
    );
  });
});

describe('a zip', () => {
  test('has names in UTF-8, in code page 437 or in a field of their own', () => {
    expect(contentsOf(zip({ 'Мод/日本.txt': 'a' }))).toEqual({ 'мод/日本.txt': 'a' });
    expect(contentsOf(zip({ 'caf\x82/\x9a\xe1.txt': 'a' }, { utf8: false }))).toEqual({ 'café/üß.txt': 'a' });
    expect(contentsOf(zip({ 'caf\xc3\xa9.txt': 'a' }, { utf8: false }))).toEqual({ 'café.txt': 'a' });
    const renamed = (path: string) => zip({ '\x8c.txt': 'a' }, { utf8: false, unicodePath: () => path });
    expect(contentsOf(renamed('М.txt'))).toEqual({ 'м.txt': 'a' });
    expect(errorOf(() => open(renamed('../М.txt')))).toMatch('leads out');
  });

  test('keeps its empty folders', () => {
    expect(open(zip({ 'a/b/': '' })).folder('a/b')).toEqual({ files: new Map(), folders: new Map() });
  });

  test('may have a signature in its comment, or padding after it', () => {
    expect(contentsOf(zip({ a: 'b' }, { comment: `PK\x05\x06${'\0'.repeat(30)}` }))).toEqual({ a: 'b' });
    expect(contentsOf(Buffer.concat([zip({ a: 'b' }), Buffer.alloc(100)]))).toEqual({ a: 'b' });
  });

  test('is not taken for a zip inside it when it is cut short', () => {
    const whole = zip({ 'inner.zip': zip({ a: 'b' }) }, { compressed: false });
    expect(errorOf(() => open(whole.subarray(0, -30)))).toMatch(/^damaged-asset: .*cut short/);
  });

  test.each([
    ['encrypted', 0x00080001],
    ['compressed with LZMA', 0x000e0000],
  ])('refuses only the file that is %s', (words, flagsAndMethod) => {
    const whole = zip({ 'a.txt': 'a', 'b.txt': 'b' });
    const files = filesOf(open(withWord(whole, centralRecordOf(whole) + 8, flagsAndMethod)));
    expect(errorOf(() => files.get('a.txt').read())).toMatch(
      `unsupported-archive: a.txt cannot be read: it is ${words}`,
    );
    expect([...files.get('b.txt').read()]).toEqual([0x62]);
  });
});
