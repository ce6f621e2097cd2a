import { decodeWindows1252 } from '../../text/windows-1252';
import type { Archive } from './archive';
import type { ArchiveSource } from './archive-source';
import {
  ARCHIVE_FLAG,
  BSA_VERSIONS,
  type BsaVersion,
  FILE_RECORD,
  FLIPS_COMPRESSION,
  FOLDER_RECORD,
  HASH_STEM_LENGTH,
  HEADER,
  SIZE_MASK,
} from './bsa-format';
import { type EntryReader, FolderTree } from './folder-tree';
import { u8, u32 } from './little-endian';
import type { Chunk } from './unpack';

interface BsaIndex {
  /** From the start of the archive to the end of the file names. */
  readonly bytes: Uint8Array;
  readonly version: BsaVersion;
  readonly flags: number;
  readonly folderCount: number;
  readonly fileCount: number;
  readonly namesAt: number;
  /** Where each file's record lies. */
  readonly records: Uint32Array;
}

export function openBsa(source: ArchiveSource): Archive {
  const index = readIndex(source);
  const reader: EntryReader = {
    size: (entry, entrySource) => chunkOf(index, entry, entrySource).size,
    contents: (entry, entrySource) => ({ chunks: [chunkOf(index, entry, entrySource)] }),
  };
  const paths = { bytes: index.bytes, offset: 0, decode: decodeWindows1252 };
  const tree = new FolderTree(source, paths, index.fileCount, reader);
  addFolders(index, tree, source);
  return tree;
}

function readIndex(source: ArchiveSource): BsaIndex {
  const header = source.read(0, HEADER.length, 'the header');
  const field = (at: number): number => u32(header, at);
  const version = BSA_VERSIONS[field(HEADER.version)];
  if (!version)
    throw source.unsupported(`this is a BSA of version ${field(HEADER.version)}; only 103, 104 and 105 are read`);
  if (field(HEADER.folderRecordsOffset) !== HEADER.length)
    throw source.damaged('the header gives a wrong length for itself', HEADER.folderRecordsOffset);
  const [flags, folderCount, fileCount] = [field(HEADER.flags), field(HEADER.folderCount), field(HEADER.fileCount)];
  if (flags & ARCHIVE_FLAG.xbox) throw source.unsupported('this is a BSA for the Xbox 360; use the one for the PC');
  if (fileCount > 0 && !(flags & ARCHIVE_FLAG.folderNames && flags & ARCHIVE_FLAG.fileNames))
    throw source.unsupported('this BSA has no names for its files, only hashes; pack it again with names');

  const foldersLength = folderCount * (version.folderRecordLength + 1) + field(HEADER.folderNamesLength);
  const namesAt = HEADER.length + foldersLength + fileCount * FILE_RECORD.length;
  const bytes = source.readIndex(0, namesAt + field(HEADER.fileNamesLength), 'the index');
  return { bytes, version, flags, folderCount, fileCount, namesAt, records: new Uint32Array(fileCount) };
}

function addFolders(index: BsaIndex, tree: FolderTree, source: ArchiveSource): void {
  const { bytes, version, folderCount, fileCount, namesAt, records } = index;
  let at = HEADER.length + folderCount * version.folderRecordLength;
  let entry = 0;
  let nameStart = namesAt;
  let lastNameStart = namesAt;
  for (let number = 0; number < folderCount; number++) {
    const countAt = HEADER.length + number * version.folderRecordLength + FOLDER_RECORD.fileCount;
    const count = u32(bytes, countAt);
    const zeroAt = at + u8(bytes, at);
    if (entry + count > fileCount || zeroAt + count * FILE_RECORD.length >= namesAt)
      throw source.damaged('a folder has more files than the index has room for', countAt);
    if (bytes[zeroAt] !== 0) throw source.damaged("a folder's name does not end where its length says", at);
    const folder = tree.addFolder(at + 1, zeroAt);
    at = zeroAt + 1;
    for (const end = entry + count; entry < end; entry++, at += FILE_RECORD.length) {
      const nameEnd = bytes.indexOf(0, nameStart);
      if (nameEnd < 0 || !tree.addEntry(entry, nameStart, nameEnd, folder))
        throw source.damaged(`file ${entry + 1} of ${fileCount} has no name`, nameStart);
      records[entry] = at;
      lastNameStart = nameStart;
      nameStart = nameEnd + 1;
    }
  }
  if (entry !== fileCount || at !== namesAt)
    throw source.damaged('the folders do not add up to what the header says', at);

  // Bytes left over are either padding, or a sign that one stray zero has moved every later name to the wrong file.
  const hasLeftovers = fileCount > 0 && bytes.subarray(nameStart).some((byte) => byte !== 0);
  if (hasLeftovers && !fitsLastHash(index, bytes.subarray(lastNameStart, nameStart - 1)))
    throw source.damaged('the index has more names than files', nameStart);
}

function fitsLastHash({ bytes, namesAt }: BsaIndex, name: Uint8Array): boolean {
  const dot = name.lastIndexOf(0x2e);
  return bytes[namesAt - FILE_RECORD.length + HASH_STEM_LENGTH] === (dot < 0 ? name.length : dot);
}

/** The embedded name is skipped unread, since files that share their data share one name. */
function chunkOf({ bytes, version, flags, records }: BsaIndex, entry: number, source: ArchiveSource): Chunk {
  const record = records[entry] ?? 0;
  const sizeField = u32(bytes, record + FILE_RECORD.size);
  const start = u32(bytes, record + FILE_RECORD.offset);
  const length = sizeField & SIZE_MASK;
  if (length === 0) return { offset: 0, packedSize: 0, size: 0, codec: undefined };
  if (start < bytes.length) throw source.damaged('the data is said to lie inside the index', start);

  const isNamed = version.canEmbedNames && flags & ARCHIVE_FLAG.embeddedNames;
  const isCompressed = Boolean(flags & ARCHIVE_FLAG.compressed) !== Boolean(sizeField & FLIPS_COMPRESSION);
  const nameLength = isNamed ? 1 + u8(source.read(start, 1, 'the data'), 0) : 0;
  const offset = start + nameLength + (isCompressed ? 4 : 0);
  const packedSize = start + length - offset;
  if (packedSize < 0) throw source.damaged('the data is shorter than the name and size that start it', start);
  if (!isCompressed) return { offset, packedSize, size: packedSize, codec: undefined };
  return { offset, packedSize, size: u32(source.read(offset - 4, 4, 'the data'), 0), codec: version.codec };
}
