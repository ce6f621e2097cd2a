import { symlinkSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { archiveProfileOf, zip as zipFormat } from '../../src/build/release/archive-profiles';
import { packFolder } from '../../src/build/release/chosen-archive';
import { filesIn } from '../../src/data/archives/archive';
import { adler32, crc32, joinAdler32, joinCrc32 } from '../../src/data/archives/checksums';
import { ddsHeader, describeTexture } from '../../src/data/archives/dds-header';
import { joinFields } from '../../src/data/archives/little-endian';
import { encodedLimit, encodeLoneBlock, LZ4_BLOCK } from '../../src/data/archives/lz4';
import { openArchive } from '../../src/data/archives/open-archive';
import { planZip } from '../../src/data/archives/zip-writer';
import { gameNamed } from '../../src/games/games';
import { extractArchive } from '../../src/host/archives/extract-archive';
import { LocalDisk } from '../../src/host/disk';
import { InputError } from '../../src/text/diagnostic';
import { binaryFile, bsa, zip } from '../support/archives';
import { Mod } from '../support/mod';
import { holds } from '../support/property';
import { contentsOf, listener, noise } from './support';

const profileOf = (game) => archiveProfileOf(gameNamed(game), game);
const withFormat = (format) => ({ ...profileOf('tes5'), main: { ending: '', format } });

async function packed(files, profile, heard = listener()) {
  const mod = new Mod(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`in/${name}`, bytes])));
  await packFolder(
    mod.path('in'),
    mod.path('A.bsa'),
    typeof profile === 'string' ? profileOf(profile) : profile,
    heard,
  );
  return { mod, bytes: mod.bytes('A.bsa') };
}

function extract(mod, name = 'A.bsa') {
  const file = new LocalDisk().open(mod.path(name));
  return extractArchive(file, filesIn(openArchive(file)), mod.path('out'), () => {});
}

/** BC1, with all of its mip levels. */
function texture(side, isCubemap = false) {
  const mipCount = Math.log2(side) + 1;
  const levels = Array.from({ length: mipCount }, (_, level) => Math.ceil((side >> level) / 4) ** 2 * 8);
  const texels = noise(levels.reduce((sum, level) => sum + level) * (isCubemap ? 6 : 1), 3);
  return Buffer.concat([ddsHeader({ width: side, height: side, mipCount, dxgiFormat: 71, isCubemap }), texels]);
}

const MIXED = {
  'empty.txt': Buffer.alloc(0),
  'meshes/café/a.nif': noise(70_000, 4),
  'scripts/a.pex': noise(300),
  'scripts/long.pex': Buffer.concat(Array(45).fill(noise(25_000))),
  'sound/a.wav': noise(5000, 2),
};

describe('writing', () => {
  test.each([
    ['skyrim', 105],
    ['tes5', 104],
    ['fallout4', 1],
    ['starfield', 2],
  ])('%s gets version %i, which gives its files back, with sounds stored as they are', async (game, version) => {
    const { mod, bytes } = await packed(MIXED, game);
    await extract(mod);
    expect([bytes[4], bytes.includes(MIXED['sound/a.wav']), bytes.length < 600_000]).toEqual([version, true, true]);
    expect(mod.contents('out')).toEqual(mod.contents('in'));
  });

  test("another program reads our zip, and another our BSA's zlib stream of several pieces", async () => {
    const { bytes } = await packed(MIXED, withFormat(zipFormat({ isCompressed: true, timestamp: 0 }, true)));
    const [theirs, ours] = [unzipSync(bytes), contentsOf(bytes)];
    for (const [name, content] of Object.entries(MIXED))
      expect([content.equals(theirs[name]), content.equals(ours[name])]).toEqual([true, true]);
    const archive = (await packed({ 'a/b.c': MIXED['scripts/long.pex'] }, 'tes5')).bytes;
    expect(inflateSync(archive.subarray(archive.indexOf('b.c\0') + 8)).equals(MIXED['scripts/long.pex'])).toBe(true);
  });

  test("a BSA's hashes mark four extensions, and are sorted as whole numbers", async () => {
    const marks = { txt: 0, kf: 0x80, nif: 0x8000, dds: 0x8080, wav: 0x80000000 };
    const files = Object.fromEntries(Object.keys(marks).map((ending) => [`a/idle.${ending}`, '']));
    const { bytes } = await packed(files, 'skyrim');
    const records = Object.keys(marks).map((_, index) => bytes.indexOf('\x02a\0', 60) + 3 + index * 16);
    const hashes = records.map((at) => bytes.readBigUInt64LE(at));
    expect(hashes).toEqual(hashes.toSorted((a, b) => (a < b ? -1 : 1)));
    const endings = bytes.toString('latin1').match(/(?<=idle\.)\w+/g);
    expect(records.map((at) => bytes.readUInt32LE(at) - 0x69046c65)).toEqual(endings.map((ending) => marks[ending]));
  });

  // The values of these two tests are those that published archives have for the same names.
  test("a BSA has the game's hashes, in their order", async () => {
    const { bytes } = await packed({ 'Textures/IDEK/FXBrightFashGreen01.dds': '', 'Scripts/a.pex': '' }, 'skyrim');
    const folders = [36, 60].map((at) => bytes.readBigUInt64LE(at));
    expect(folders).toEqual([0x36aebb9673077473n, 0x713a7aab740d656bn]);
    expect(bytes.readBigUInt64LE(bytes.indexOf('idek\0') + 5)).toBe(0x6b4c30e66613b0b1n);
  });

  test("a BA2 has the game's hashes", async () => {
    const { bytes } = await packed({ 'Fence006_1K_Roughness.dds': texture(4) }, 'fallout4');
    expect(bytes.subarray(24, 36).toString('hex')).toBe('bff6dc9d6464730000000000');
  });

  test.each([
    ['fallout4', 1, 24],
    ['starfield', 3, 36],
  ])("%s's textures have a chunk for each large level, and a cube has one", async (game, version, first) => {
    const files = { 'a.dds': texture(1024), 'cube.dds': texture(64, true) };
    const { bytes } = await packed(files, game);
    const cube = first + 4 * 24;
    expect([bytes[4], bytes.toString('latin1', 8, 12), bytes[first + 13], bytes[cube + 13], bytes[cube + 22]]).toEqual([
      version,
      'DX10',
      3,
      1,
      1,
    ]);
    expect(Object.entries(contentsOf(bytes)).map(([name, content]) => content.equals(files[name]))).toEqual([
      true,
      true,
    ]);
  });

  test.each([
    [{ 'a.dds': texture(8).subarray(0, -1) }, 'fallout4', 'it is cut short'],
    [{ 'a.dds': 'not a texture' }, 'fallout4', 'does not start with "DDS "'],
    [{ 'meshes/меч.nif': '' }, 'skyrim', 'the games cannot look up'],
    [{ 'a/b.bgsm1': '', 'a/b.bgsm2': '' }, 'fallout4', 'has the same hash'],
  ])('%#: a file that the game could not use is an error', async (files, game, message) => {
    await expect(packed(files, game)).rejects.toThrow(message);
  });

  test('an archive that would pass its limit goes on in further parts', async () => {
    const files = Object.fromEntries([0, 1, 2, 3, 4].map((n) => [`m/${n}.nif`, noise(1000 + n)]));
    const heard = listener();
    const { mod } = await packed(files, withFormat({ ...profileOf('skyrim').main.format, limit: 2500 }), heard);
    const parts = ['A.bsa', 'A2.bsa', 'A3.bsa'].map((name) => mod.bytes(name));
    expect(Object.assign({}, ...parts.map(contentsOf))).toEqual(files);
    expect([parts.every(({ length }) => length <= 2500), heard.lines[0]]).toEqual([
      true,
      expect.stringContaining('go on in A2.bsa'),
    ]);
  });

  test('a zip turns to Zip64 past 4 GB', () => {
    const [size, start] = [5 * 2 ** 30, 51];
    const plan = planZip(
      ['a', 'b'].map((name) => ({ name, file: { size } })),
      { isCompressed: false, timestamp: 0 },
    );
    const placed = [start, size + 2 * start].map((offset) => ({ offset, packedSize: size, isStored: true, crc: 0 }));
    const parts = plan.index(placed, 2 * (size + start));
    const read = (offset, length) => {
      const part = parts.findLast((each) => each.offset <= offset);
      return joinFields([part.bytes.subarray(offset - part.offset), new Uint8Array(length)]).subarray(0, length);
    };
    const entries = filesIn(openArchive({ path: 'A.zip', size: parts[2].offset + parts[2].bytes.length, read }));
    expect(entries.map(({ file }) => file.contents().chunks[0])).toMatchObject(
      placed.map(({ offset }) => ({ offset, size })),
    );
  });

  test('threads give the same bytes as one does, and the command lists and extracts them', async () => {
    const files = Object.fromEntries([1, 2, 3].map((n) => [`m/${n}.nif`, Buffer.alloc(n * 6_000_000, noise(n * 999))]));
    const mod = new Mod(files);
    expect(mod.sedge('archive', 'pack', '.', '-o', 'A.bsa', '--game', 'skyrim').out).toBe(
      'Packed 3 files into A.bsa\n',
    );
    const alone = (await packed({ 'm/1.nif': files['m/1.nif'] }, 'skyrim')).bytes;
    expect(mod.bytes('A.bsa').includes(alone.subarray(alone.indexOf('1.nif\0') + 6))).toBe(true);
    expect(mod.sedge('archive', 'list', 'A.bsa').out).toMatch(/^ 6000000 {2}m\/1.nif\n.*3 files, 36000000 bytes\n$/s);
    expect(mod.sedge('archive', 'extract', 'A.bsa', '-o', 'out').status).toBe(0);
    expect(Object.entries(files).map(([name, bytes]) => mod.bytes(`out/${name}`).equals(bytes))).toEqual([
      true,
      true,
      true,
    ]);
  });
});

describe('extracting', () => {
  test.each(['a/stream:x', 'a/.../b', 'a/NUL.txt', '../b'])(
    '%s is refused before anything is written',
    async (name) => {
      const mod = new Mod({ 'A.zip': zip({ 'a/fine': 'x', [name]: 'x' }) });
      await expect(async () => extract(mod, 'A.zip')).rejects.toThrow(InputError);
      expect(mod.list()).toEqual(['A.zip']);
    },
  );

  test.skipIf(process.platform === 'win32')('a link in the folder is never followed out of it', async () => {
    const mod = new Mod({
      'A.bsa': bsa({ 'a/b': 'new' }),
      'B.bsa': bsa({ 'link/b': 'new' }),
      'mine/b': 'mine',
      'out/A/c': '',
    });
    symlinkSync(mod.path('mine/b'), mod.path('out/A/B'));
    symlinkSync(mod.path('mine'), mod.path('out/link'));
    await extract(mod);
    await expect(extract(mod, 'B.bsa')).rejects.toThrow('a link that leads out');
    expect([mod.text('mine/b'), mod.text('out/A/B')]).toEqual(['mine', 'new']);
  });

  test('a damaged file is named, and leaves the one that was there', async () => {
    const bytes = zip({ 'a.txt': 'new text' }, { compressed: false });
    bytes[bytes.indexOf('new')] ^= 1;
    const mod = new Mod({ 'A.zip': bytes, 'out/a.txt': 'old' });
    await expect(extract(mod, 'A.zip')).rejects.toThrow(/a\.txt.*checksum/);
    expect([mod.list('out'), mod.text('out/a.txt')]).toEqual([['a.txt'], 'old']);
  });
});

describe('properties', () => {
  const run = fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 20 }), fc.nat(400));
  const repetitive = fc
    .array(run, { maxLength: 6 })
    .map((runs) => Buffer.concat(runs.map(([unit, length]) => Buffer.alloc(length, unit))));

  test('an LZ4 block gives its bytes back, and ends in five literals', () => {
    holds(
      fc.property(repetitive, (bytes) => {
        const [room, back] = [Buffer.alloc(encodedLimit(bytes.length)), Buffer.alloc(bytes.length)];
        const block = room.subarray(0, encodeLoneBlock(bytes, room));
        LZ4_BLOCK.unpack(block, back, expect.fail);
        const last = bytes.subarray(-5);
        return back.equals(bytes) && block.subarray(block.length - last.length).equals(last);
      }),
    );
  });

  test('the sums of two runs join into that of both', () => {
    holds(
      fc.property(repetitive, repetitive, (first, second) => {
        const both = Buffer.concat([first, second]);
        return (
          joinCrc32(crc32(first), crc32(second), second.length) === crc32(both) &&
          joinAdler32(adler32(first), adler32(second), second.length) === adler32(both)
        );
      }),
      50,
    );
  });

  test("a texture's header gives back its description, and a damaged one is described within its file or refused", () => {
    const format = fc.constantFrom(28, 61, 65, 71, 77, 80, 83, 85, 86, 87, 88, 98);
    const sound = fc.record({
      width: fc.integer({ min: 4, max: 9 }),
      height: fc.constant(4),
      mipCount: fc.constantFrom(1, 3),
      dxgiFormat: format,
      isCubemap: fc.boolean(),
    });
    holds(
      fc.property(sound, fc.nat(147), fc.nat(255), (description, at, byte) => {
        const bytes = Buffer.concat([ddsHeader(description), Buffer.alloc(2000)]);
        expect(describeTexture(binaryFile(bytes))).toMatchObject({ ...description });
        bytes[at] = byte;
        let levels = [];
        try {
          ({ levels } = describeTexture(binaryFile(bytes)));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
        expect(levels.reduce((sum, level) => sum + level, 0)).toBeLessThan(bytes.length);
      }),
    );
  });
});
