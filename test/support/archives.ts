/** Small writers of each archive format. They state the layouts again, so that a wrong constant in a reader shows. */
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import type { Archive } from '../../src/data/archives/archive';
import { xxHash32 } from '../../src/data/archives/checksums';
import type { BinaryFile } from '../../src/data/disk';

/** Paths may have either slash. */
export type Files = Record<string, string | Uint8Array>;

const join = (...parts: (Uint8Array | Uint8Array[])[]) => Buffer.concat(parts.flat());
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const u8 = (...numbers: number[]) => Buffer.from(numbers);
const u16 = (...numbers: number[]) => Buffer.from(Uint16Array.from(numbers).buffer);
const u32 = (...numbers: number[]) => Buffer.from(Uint32Array.from(numbers).buffer);
const u64 = (...numbers: number[]) => Buffer.from(BigUint64Array.from(numbers, BigInt).buffer);
const lengthOf = (parts: Uint8Array[]) => parts.reduce((sum, part) => sum + part.length, 0);
/** Node's own, from the end of a gzip stream. */
const crcOf = (bytes: Uint8Array) => gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();

export function binaryFile(bytes: Uint8Array, path = 'Mod.archive'): BinaryFile {
  return { path, size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** Every file of an archive, by its lower-case path. */
export function filesOf(archive: Archive, key = '') {
  const { files, folders } = archive.folder(key);
  const prefix = key && `${key}/`;
  const found = [...files].map(([name, file]) => [prefix + name, file] as const);
  for (const name of folders.keys()) found.push(...filesOf(archive, prefix + name));
  return new Map(found);
}

/** Greedy. With `start`, the bytes before it are earlier blocks that matches may reach. */
export function lz4Block(input: Uint8Array, start = 0) {
  const bytes = Buffer.from(input);
  const longLength = (length: number) =>
    length < 15 ? u8() : join(Buffer.alloc(Math.floor((length - 15) / 255), 255), u8((length - 15) % 255));
  const parts: Uint8Array[] = [];
  const seen = new Map<number, number>();
  let literalsAt = start;
  const addLiterals = (end: number, matchLength: number) => {
    const token = (Math.min(end - literalsAt, 15) << 4) | Math.min(matchLength, 15);
    parts.push(u8(token), longLength(end - literalsAt), bytes.subarray(literalsAt, end));
  };
  // No match may start in the last twelve bytes, or reach into the last five.
  for (let at = 0; at < bytes.length - 12; at = Math.max(at + 1, at < start ? 0 : literalsAt)) {
    const from = seen.get(bytes.readInt32LE(at));
    seen.set(bytes.readInt32LE(at), at);
    if (at < start || from === undefined || at - from > 0xffff) continue;
    let length = 4;
    while (at + length < bytes.length - 5 && bytes[from + length] === bytes[at + length]) length++;
    addLiterals(at, length - 4);
    parts.push(u16(at - from), longLength(length - 4));
    literalsAt = at + length;
  }
  addLiterals(bytes.length, 0);
  return join(parts);
}

export interface Lz4Options {
  blockLength?: number;
  linked?: boolean;
  blockChecksums?: boolean;
  contentChecksum?: boolean;
  contentSize?: boolean;
}

export function lz4Frame(bytes: Uint8Array, options: Lz4Options = {}) {
  const { blockLength = 0x10000, linked, blockChecksums, contentChecksum, contentSize } = options;
  const flags =
    (linked ? 0x40 : 0x60) | (blockChecksums ? 0x10 : 0) | (contentSize ? 8 : 0) | (contentChecksum ? 4 : 0);
  const descriptor = join(u8(flags, 0x40), contentSize ? u64(bytes.length) : []);
  const parts: Uint8Array[] = [u32(0x184d2204), descriptor, u8((xxHash32(descriptor) >> 8) & 0xff)];
  for (let at = 0; at < bytes.length; at += blockLength) {
    const plain = bytes.subarray(at, at + blockLength);
    const packed = linked ? lz4Block(bytes.subarray(0, at + blockLength), at) : lz4Block(plain);
    const block = packed.length < plain.length ? packed : plain;
    parts.push(u32(block.length + (block === plain ? 0x80000000 : 0)), block);
    if (blockChecksums) parts.push(u32(xxHash32(block)));
  }
  return join(parts, u32(0), contentChecksum ? u32(xxHash32(bytes)) : []);
}

export interface BsaOptions {
  version?: number;
  compressed?: boolean;
  embeddedNames?: boolean;
  /** Picks the files that are the exception to `compressed`. */
  flipped?: (path: string) => boolean;
  lz4?: Lz4Options;
}

/** Of each hash, only the byte for the name's length is filled in, so no game would find these files. */
export function bsa(
  files: Files,
  { version = 104, compressed = false, embeddedNames = false, flipped, lz4 }: BsaOptions = {},
) {
  const folders = new Map<string, { name: string; data: Buffer; isFlipped: boolean }[]>();
  for (const [given, content] of Object.entries(files)) {
    const path = given.replaceAll('/', '\\');
    const slash = path.lastIndexOf('\\');
    const folder = slash < 0 ? '.' : path.slice(0, slash || 1);
    const bytes = Buffer.from(content);
    const isFlipped = flipped?.(given) ?? false;
    const data = join(
      embeddedNames && version > 103 ? [u8(path.length), latin1(path)] : [],
      compressed === isFlipped ? bytes : [u32(bytes.length), version > 104 ? lz4Frame(bytes, lz4) : deflateSync(bytes)],
    );
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder).push({ name: path.slice(slash + 1), data, isFlipped });
  }

  const entries = [...folders.values()].flat();
  const names = latin1(entries.map(({ name }) => `${name}\0`).join(''));
  const folderNamesLength = [...folders.keys()].reduce((sum, folder) => sum + folder.length + 1, 0);
  let blockAt = 36 + folders.size * (version > 104 ? 24 : 16);
  let dataAt = blockAt + folders.size + folderNamesLength + entries.length * 16 + names.length;
  const [folderRecords, blocks]: Buffer[][] = [[], []];
  for (const [folder, held] of folders) {
    const offset = blockAt + names.length;
    folderRecords.push(u64(0), version > 104 ? u64(held.length, offset) : u32(held.length, offset));
    const records = held.map(({ name, data, isFlipped }) => {
      dataAt += data.length;
      const hash = name.replace(/\.[^.]*$/, '').length << 16;
      return u32(hash, 0, data.length | (isFlipped ? 0x40000000 : 0), dataAt - data.length);
    });
    blocks.push(join(u8(folder.length + 1), latin1(`${folder}\0`), records));
    blockAt += blocks.at(-1).length;
  }
  const flags = 3 | (compressed ? 4 : 0) | (embeddedNames ? 0x100 : 0);
  const header = u32(version, 36, flags, folders.size, entries.length, folderNamesLength, names.length, 0);
  return join(
    latin1('BSA\0'),
    header,
    folderRecords,
    blocks,
    names,
    entries.map(({ data }) => data),
  );
}

export interface Ba2Options {
  version?: number;
  compressed?: boolean;
  /** Only version 3 can say so. */
  lz4?: boolean;
  names?: boolean;
  /** Makes a texture archive. Each file is then the texels alone, without a DDS header. */
  texture?: { width: number; height: number; format: number; mips?: number; cubemap?: boolean; chunks?: number };
}

/** The hashes are left blank, so no game would find these files. */
export function ba2(
  files: Files,
  { version = 1, compressed = true, lz4 = false, names = true, texture }: Ba2Options = {},
) {
  const entries = Object.entries(files);
  const headerTail = version === 2 ? u64(1) : version === 3 ? join(u64(1), u32(lz4 ? 3 : 0)) : u8();
  const chunkCount = texture?.chunks ?? 1;
  let dataAt = 24 + headerTail.length + entries.length * (texture ? 24 + 24 * chunkCount : 36);
  const [records, data]: Buffer[][] = [[], []];
  for (const [, content] of entries) {
    const bytes = Buffer.from(content);
    records.push(u32(0, 0, 0), u8(0, chunkCount), u16(texture ? 24 : 16));
    if (texture)
      records.push(
        u16(texture.height, texture.width),
        u8(texture.mips ?? 1, texture.format, texture.cubemap ? 1 : 0, 8),
      );
    const step = Math.ceil(bytes.length / chunkCount);
    for (let chunk = 0; chunk < chunkCount; chunk++) {
      const plain = bytes.subarray(chunk * step, (chunk + 1) * step);
      const stored = !compressed ? plain : lz4 ? lz4Block(plain) : deflateSync(plain);
      records.push(u64(dataAt), u32(compressed ? stored.length : 0, plain.length));
      records.push(texture ? u16(chunk, chunk) : u8(), u32(0xbaadf00d));
      data.push(stored);
      dataAt += stored.length;
    }
  }
  const header = join(latin1('BTDX'), u32(version), latin1(texture ? 'DX10' : 'GNRL'), u32(entries.length));
  const table = names ? entries.flatMap(([path]) => [u16(path.length), latin1(path)]) : [];
  return join(header, u64(names ? dataAt : 0), headerTail, records, data, table);
}

export interface ZipOptions {
  compressed?: boolean;
  zip64?: boolean;
  dataDescriptors?: boolean;
  /** Otherwise each character of a path is one byte, and the flag for UTF-8 is clear. */
  utf8?: boolean;
  /** Gives a path's Unicode Path field. */
  unicodePath?: (path: string) => string;
  comment?: string;
  prefix?: string;
}

/** A path that ends in a slash is a folder's entry. */
export function zip(files: Files, options: ZipOptions = {}) {
  const { compressed = true, zip64, dataDescriptors, utf8 = true, unicodePath, comment = '', prefix = '' } = options;
  const extraField = (id: number, content: Buffer) => join(u16(id, content.length), content);
  const [locals, directory]: Buffer[][] = [[], []];
  let at = 0;
  for (const [path, content] of Object.entries(files)) {
    const bytes = Buffer.from(content);
    const name = utf8 ? Buffer.from(path) : latin1(path);
    const data = compressed ? deflateRawSync(bytes) : bytes;
    const start = u16(zip64 ? 45 : 20, (utf8 ? 0x800 : 0) | (dataDescriptors ? 8 : 0), compressed ? 8 : 0, 0, 0x21);
    const crc = crcOf(bytes);
    const sizes = u32(crc, data.length, bytes.length);
    const header = join(u32(0x04034b50), start, dataDescriptors ? u32(0, 0, 0) : sizes, u16(name.length, 0), name);
    locals.push(join(header, data, dataDescriptors ? [u32(0x08074b50), sizes] : []));
    const extra = join(
      unicodePath ? extraField(0x7075, join(u8(1), u32(crcOf(name)), Buffer.from(unicodePath(path)))) : [],
      zip64 ? extraField(1, u64(bytes.length, data.length, at)) : [],
    );
    directory.push(u32(0x02014b50), u16(45), start, zip64 ? u32(crc, -1, -1) : sizes);
    directory.push(u16(name.length, extra.length, 0, 0, 0), u32(0, zip64 ? -1 : at), name, extra);
    at += locals.at(-1).length;
  }
  const [count, length] = [locals.length, lengthOf(directory)];
  const wideEnd = [u32(0x06064b50), u64(44), u16(45, 45), u32(0, 0), u64(count, count, length, at)];
  const locator = [u32(0x07064b50, 0), u64(at + length), u32(1)];
  const end = zip64
    ? join(wideEnd, locator, u32(0x06054b50, 0, -1, -1, -1))
    : join(u32(0x06054b50, 0), u16(count, count), u32(length, at));
  return join(latin1(prefix), locals, directory, end, u16(comment.length), latin1(comment));
}
