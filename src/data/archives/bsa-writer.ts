import { decodeLatin1 } from '../../text/bytes';
import { entryOf } from '../../text/maps';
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
  ARCHIVE_FLAG,
  BSA_MAGIC,
  BSA_VERSIONS,
  type BsaVersion,
  CONTENT_FLAG,
  FILE_RECORD,
  FLIPS_COMPRESSION,
  HEADER,
  SIZE_MASK,
} from './bsa-format';
import { fourCc } from './dds-header';
import { type Field, joinFields } from './little-endian';

/** The two halves of a 64-bit number. */
interface Hash {
  readonly low: number;
  readonly high: number;
}

interface Folder {
  readonly name: Uint8Array;
  readonly hash: Hash;
  readonly files: { readonly member: number; readonly name: Uint8Array; readonly hash: Hash }[];
}

const ROOT_NAME = Uint8Array.of(0x2e);
const END_OF_NAME = Uint8Array.of(0);
const EXTENSION_BITS: ReadonlyMap<string, number> = new Map([
  ['.kf', 0x80],
  ['.nif', 0x8000],
  ['.dds', 0x8080],
  ['.wav', 0x80000000],
]);
const CONTENTS: readonly (readonly [RegExp, number])[] = [
  [/^meshes\/|\.(?:nif|hkx|kf|bt[ort])$/i, CONTENT_FLAG.meshes],
  [/^textures\/|\.dds$/i, CONTENT_FLAG.textures],
  [/^sound\/|\.(?:wav|xwm|fuz|lip)$/i, CONTENT_FLAG.sounds | CONTENT_FLAG.voices],
];
/** A size has 30 bits, and must have room for what compressing can add. */
const LARGEST_MEMBER = SIZE_MASK - (SIZE_MASK >> 7);

/** Names are never embedded before the data: with a texture that is stored as it is, that crashes the Special Edition. */
export function planBsa(members: readonly Member[], version: 104 | 105): ArchivePlan {
  const { codec, folderRecordLength } = BSA_VERSIONS[version] as BsaVersion;
  const folders = foldersOf(members);
  const stretches = members.map((member, index): Stretch => {
    const { size } = member.file;
    if (size > LARGEST_MEMBER) cannotPack(member, 'a BSA holds no file of 1 GB or more');
    const whole = { member: index, offset: 0, length: size, mayBeStored: false };
    if (size === 0 || NEVER_COMPRESSED.test(member.name)) return { ...whole, compression: undefined };
    return { ...whole, compression: codec.name, prefix: joinFields([[4, size]]) };
  });
  const isCompressed = stretches.some(({ compression }) => compression);
  const names = folders.flatMap(({ files }) => files.map(({ name }) => name));
  const lengthOf = (all: readonly Uint8Array[]): number => all.reduce((sum, name) => sum + name.length + 1, 0);
  const [folderNamesLength, fileNamesLength] = [lengthOf(folders.map(({ name }) => name)), lengthOf(names)];
  const blocksAt = HEADER.length + folders.length * folderRecordLength;

  const index = (placed: readonly Placed[]): Uint8Array => {
    let blockAt = blocksAt + fileNamesLength;
    const width = folderRecordLength === 16 ? 4 : 8;
    const records = folders.flatMap(({ name, hash, files }): Field[] => {
      const offset = blockAt;
      blockAt += name.length + 2 + files.length * FILE_RECORD.length;
      return [
        [4, hash.low],
        [4, hash.high],
        [width, files.length],
        [width, offset],
      ];
    });
    const blocks = folders.map(({ name, files }) =>
      joinFields([
        [1, name.length + 1],
        name,
        END_OF_NAME,
        ...files.flatMap(({ member, hash }): Field[] => {
          const { offset, packedSize, isStored } = placed[member] as Placed;
          const prefix = isStored ? 0 : 4;
          const size = prefix + packedSize + (isStored && isCompressed ? FLIPS_COMPRESSION : 0);
          return [
            [4, hash.low],
            [4, hash.high],
            [4, size],
            [4, offset - prefix],
          ];
        }),
      ]),
    );
    const { flags, contents } = flagsOf(members, version, isCompressed);
    const counts = [folders.length, members.length, folderNamesLength, fileNamesLength];
    const header = [fourCc(BSA_MAGIC), version, HEADER.length, flags, ...counts, contents];
    return joinFields([
      ...header.map((word): Field => [4, word]),
      ...records,
      ...blocks,
      ...names.flatMap((name) => [name, END_OF_NAME]),
    ]);
  };
  return {
    headLength: blocksAt + folders.length + folderNamesLength + members.length * FILE_RECORD.length + fileNamesLength,
    tailLength: 0,
    needsCrc: false,
    stretches,
    index: (placed) => [{ offset: 0, bytes: index(placed) }],
  };
}

/** The game searches both lists by halves, so both are sorted by hash. */
function foldersOf(members: readonly Member[]): Folder[] {
  const byName = new Map<string, Folder>();
  const places = members.map((member, index) => {
    const { folder: path, stem, extension } = lookupParts(encodePath(member));
    const name = path.length > 0 ? path : ROOT_NAME;
    const folder = entryOf(byName, decodeLatin1(name), () => ({ name, hash: hashOf(name), files: [] }));
    const hash = hashOf(stem, extension);
    folder.files.push({ member: index, name: joinFields([stem, extension]), hash });
    return `${folder.hash.high} ${folder.hash.low} ${hash.high} ${hash.low}`;
  });
  checkDistinct(members, (index) => places[index] as string);
  const byHash = ({ hash: first }: { hash: Hash }, { hash: second }: { hash: Hash }): number =>
    first.high - second.high || first.low - second.low;
  const folders = [...byName.values()].sort(byHash);
  const firsts = folders.map(({ files }) => members[files[0]?.member ?? 0] as Member);
  checkDistinct(firsts, (index) => JSON.stringify(folders[index]?.hash));
  for (const { files } of folders) files.sort(byHash);
  return folders;
}

/** The low half has the stem's last two letters, its length and its first letter; the high half sums the rest. */
function hashOf(stem: Uint8Array, extension: Uint8Array = new Uint8Array()): Hash {
  const { length } = stem;
  const sum = (bytes: Uint8Array): number => bytes.reduce((hash, byte) => (Math.imul(hash, 0x1003f) + byte) | 0, 0);
  const ends = (stem[length - 1] ?? 0) | (length > 2 ? (stem[length - 2] as number) << 8 : 0);
  const low = ends | (length << 16) | ((stem[0] ?? 0) << 24) | (EXTENSION_BITS.get(decodeLatin1(extension)) ?? 0);
  return { low: low >>> 0, high: (sum(stem.subarray(1, -2)) + sum(extension)) >>> 0 };
}

function flagsOf(
  members: readonly Member[],
  version: number,
  isCompressed: boolean,
): { flags: number; contents: number } {
  // The Special Edition's own archives never set the flag for other files.
  const other = version === 104 ? CONTENT_FLAG.other : 0;
  const contents = members.reduce(
    (all, { name }) => all | (CONTENTS.find(([kind]) => kind.test(name))?.[1] ?? other),
    0,
  );
  const keepsNames = contents & CONTENT_FLAG.sounds || members.some(({ name }) => /\.pex$/i.test(name));
  const flags =
    ARCHIVE_FLAG.folderNames |
    ARCHIVE_FLAG.fileNames |
    (isCompressed ? ARCHIVE_FLAG.compressed : 0) |
    (keepsNames ? ARCHIVE_FLAG.keepsFileNames : 0) |
    (contents & CONTENT_FLAG.meshes ? ARCHIVE_FLAG.keepsNamesAtStart : 0);
  return { flags, contents };
}
