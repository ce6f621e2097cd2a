import {
  type ArchivePlan,
  cannotPack,
  checkDistinct,
  encodePath,
  lookupParts,
  type Member,
  NEVER_COMPRESSED,
  type Placed,
  type Stretch,
} from './archive-plan';
import {
  BA2_KINDS,
  BA2_MAGIC,
  type Ba2Kind,
  CHUNK_END_MARK,
  HEADER_LENGTHS,
  IS_CUBEMAP,
  LINEAR_TILE_MODE,
} from './ba2-format';
import { crc32 } from './checksums';
import { describeTexture, fourCc, type TextureFile } from './dds-header';
import { type Field, joinFields, u32 } from './little-endian';

export interface Ba2Format {
  /** Version 3 is compressed with LZ4, and the others with zlib. */
  readonly version: 1 | 2 | 3;
  readonly kind: 'GNRL' | 'DX10';
}

/** A part of a file, with its first and last mip level if it is a texture's. */
interface Part {
  readonly offset: number;
  readonly length: number;
  readonly levels: readonly number[];
}

const LZ4_METHOD = 3;
/** The game streams in a texture's large levels one by one, so each of these has a chunk of its own. */
const SMALLEST_OWN_CHUNK = 512 * 512;
const MOST_CHUNKS = 4;
const LARGEST_MEMBER = 2 ** 31;

export function planBa2(members: readonly Member[], { version, kind }: Ba2Format): ArchivePlan {
  const { holdsTextures, fileRecordLength, chunkRecordLength } = BA2_KINDS[kind] as Ba2Kind;
  const entries = members.map((member) => {
    if (member.file.size > LARGEST_MEMBER) cannotPack(member, 'a BA2 holds no file of over 2 GB');
    const path = encodePath(member);
    const texture = holdsTextures ? describeTexture(member.file) : undefined;
    const { size } = member.file;
    const parts = texture ? partsOf(texture, size) : [{ offset: 0, length: size, levels: [] }];
    return { member, path, texture, parts, hashes: hashesOf(path) };
  });
  checkDistinct(members, (index) => String(entries[index]?.hashes));
  // The games fail on a texture that is stored as it is, so even one that grows is compressed.
  const stretches = entries.flatMap(({ member, parts }, index) =>
    parts.map(({ offset, length }): Stretch => {
      const compression = NEVER_COMPRESSED.test(member.name) ? undefined : version === 3 ? 'lz4-block' : 'zlib';
      return { member: index, offset, length, compression, mayBeStored: !holdsTextures };
    }),
  );
  const names = joinFields(entries.flatMap(({ path }): Field[] => [[2, path.length], path]));
  const headerLength = HEADER_LENGTHS[version] as number;

  const head = (placed: readonly Placed[], dataEnd: number): Uint8Array => {
    let next = 0;
    const records = entries.map(({ hashes, parts, texture }) =>
      joinFields([
        ...hashes.map((hash): Field => [4, hash]),
        [1, 0],
        [1, parts.length],
        [2, fileRecordLength],
        ...(texture ? textureFields(texture) : []),
        ...parts.flatMap(({ length, levels }): Field[] => {
          const { offset, packedSize, isStored } = placed[next++] as Placed;
          const range = levels.map((level): Field => [2, level]);
          return [[8, offset], [4, isStored ? 0 : packedSize], [4, length], ...range, [4, CHUNK_END_MARK]];
        }),
      ]),
    );
    const start = [fourCc(BA2_MAGIC), version, fourCc(kind), members.length].map((word): Field => [4, word]);
    const longestHeader = joinFields([...start, [8, dataEnd], [8, 1], [4, LZ4_METHOD]]);
    return joinFields([longestHeader.subarray(0, headerLength), ...records]);
  };
  return {
    headLength: headerLength + members.length * fileRecordLength + stretches.length * chunkRecordLength,
    tailLength: names.length,
    needsCrc: false,
    stretches,
    index: (placed, dataEnd) => [
      { offset: 0, bytes: head(placed, dataEnd) },
      { offset: dataEnd, bytes: names },
    ],
  };
}

/** Of the stem, the extension and the folder. The CRC starts from 0 and is not inverted at the end. */
function hashesOf(path: Uint8Array): number[] {
  const { folder, stem, extension } = lookupParts(path);
  const hash = (bytes: Uint8Array): number => ~crc32(bytes, 0xffffffff) >>> 0;
  return [hash(stem), u32(extension, 1), hash(folder)];
}

function textureFields({ height, width, mipCount, dxgiFormat, isCubemap }: TextureFile): Field[] {
  return [
    [2, height],
    [2, width],
    [1, mipCount],
    [1, dxgiFormat],
    [1, isCubemap ? IS_CUBEMAP : 0],
    [1, LINEAR_TILE_MODE],
  ];
}

/** A cube's levels do not lie together, since each face has all of its own, so it is one chunk. */
function partsOf({ width, height, isCubemap, headerLength, levels }: TextureFile, size: number): Part[] {
  const parts: Part[] = [];
  const last = levels.length - 1;
  let offset = headerLength;
  for (const [level, length] of levels.slice(0, isCubemap ? 0 : Math.min(last, MOST_CHUNKS - 1)).entries()) {
    if ((width >> level) * (height >> level) < SMALLEST_OWN_CHUNK) break;
    parts.push({ offset, length, levels: [level, level] });
    offset += length;
  }
  return [...parts, { offset, length: size - offset, levels: [parts.length, last] }];
}
