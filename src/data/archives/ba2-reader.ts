import { decodeLatin1, withRoomFor } from '../../text/bytes';
import { decodeUtf8 } from '../../text/decode';
import { decodeWindows1252 } from '../../text/windows-1252';
import type { Archive } from './archive';
import type { ArchiveSource } from './archive-source';
import {
  BA2_KINDS,
  type Ba2Kind,
  CHUNK_END_MARK,
  CHUNK_RECORD,
  CODECS,
  FILE_RECORD,
  HEADER,
  HEADER_LENGTHS,
  IS_CUBEMAP,
  LINEAR_TILE_MODE,
  PLAYSTATION_KIND,
} from './ba2-format';
import type { Codec } from './codec';
import { ddsHeader } from './dds-header';
import { type EntryReader, FolderTree } from './folder-tree';
import { u8, u16, u32, u64 } from './little-endian';
import { type Chunk, type Contents, unpackedSize } from './unpack';

interface Ba2Header {
  readonly length: number;
  readonly kind: Ba2Kind;
  readonly codec: Codec;
  readonly fileCount: number;
  readonly namesOffset: number;
}

export function openBa2(source: ArchiveSource): Archive {
  const header = readHeader(source);
  const { fileCount, namesOffset } = header;
  const records = new FileRecords(source, header);
  if (fileCount > 0 && namesOffset === 0)
    throw source.unsupported('this BA2 has no table of names, only hashes; pack it again with names');
  if (fileCount > 0 && namesOffset < records.end)
    throw source.damaged('the table of names is said to lie inside the index', namesOffset);

  // The table's length is not stored, but nothing follows it.
  const length = Math.max(source.size - namesOffset, fileCount * 2);
  const bytes = fileCount > 0 ? source.readIndex(namesOffset, length, 'the table of names') : new Uint8Array();
  const tree = new FolderTree(source, { bytes, offset: namesOffset, decode: decodeName }, fileCount, records);
  for (let entry = 0, at = 0; entry < fileCount; entry++) {
    const end = at + 2 + u16(bytes, at);
    if (end > bytes.length) throw source.damaged('the archive ends inside the table of names', namesOffset + at);
    if (!tree.addEntry(entry, at + 2, end))
      throw source.damaged(`file ${entry + 1} of ${fileCount} has no name`, namesOffset + at);
    at = end;
  }
  return tree;
}

/** The format does not say which, and text in the code page is hardly ever valid UTF-8. */
function decodeName(name: Uint8Array): string {
  return decodeUtf8(name) ?? decodeWindows1252(name);
}

function readHeader(source: ArchiveSource): Ba2Header {
  const version = u32(source.read(0, HEADER.kind, 'the header'), HEADER.version);
  const length = HEADER_LENGTHS[version];
  if (!length) throw source.unsupported(`this is a BA2 of version ${version}; only 1, 2, 3, 7 and 8 are read`);
  const header = source.read(0, length, 'the header');
  const kindName = decodeLatin1(header.subarray(HEADER.kind, HEADER.kind + 4));
  if (kindName === PLAYSTATION_KIND)
    throw source.unsupported('this is a BA2 of PlayStation textures; use the one for the PC');
  const kind = BA2_KINDS[kindName];
  if (!kind) throw source.damaged('its kind is neither GNRL nor DX10', HEADER.kind);
  const method = length > HEADER.compression ? u32(header, HEADER.compression) : 0;
  const codec = CODECS[method];
  if (!codec) throw source.unsupported(`this BA2 uses compression method ${method}; only zlib and LZ4 are read`);
  return {
    length,
    kind,
    codec,
    fileCount: u32(header, HEADER.fileCount),
    namesOffset: u64(header, HEADER.namesOffset),
  };
}

class FileRecords implements EntryReader {
  /** Where the records end in the archive. */
  readonly end: number;
  private readonly header: Ba2Header;
  /** From the start of the archive. */
  private readonly bytes: Uint8Array;
  private readonly starts: Uint32Array;

  /** Records vary in length and their total is not stored, so each read takes the least that the rest can need. */
  constructor(source: ArchiveSource, header: Ba2Header) {
    const { fileCount } = header;
    const { fileRecordLength, chunkRecordLength } = header.kind;
    const shortestRecord = fileRecordLength + chunkRecordLength;
    let bytes = new Uint8Array();
    let loaded = 0;
    const loadTo = (end: number): void => {
      source.checkIndex(0, end, 'the index');
      bytes = withRoomFor(end, bytes);
      bytes.set(source.read(loaded, end - loaded, 'the index'), loaded);
      loaded = end;
    };

    let at = header.length;
    loadTo(at + fileCount * shortestRecord);
    this.starts = new Uint32Array(fileCount);
    for (let entry = 0; entry < fileCount; entry++) {
      if (at + shortestRecord > loaded) loadTo(at + (fileCount - entry) * shortestRecord);
      const chunkCount = u8(bytes, at + FILE_RECORD.chunkCount);
      if (chunkCount === 0 || u16(bytes, at + FILE_RECORD.ownLength) !== fileRecordLength)
        throw source.damaged(`file ${entry + 1} of ${fileCount} has no proper record`, at);
      this.starts[entry] = at;
      at += fileRecordLength + chunkCount * chunkRecordLength;
      if (at > loaded) loadTo(at + (fileCount - entry - 1) * shortestRecord);
    }
    this.end = at;
    this.header = header;
    this.bytes = bytes;
  }

  size(entry: number, source: ArchiveSource): number {
    return (this.textureHeader(entry)?.length ?? 0) + unpackedSize(this.chunks(entry, source));
  }

  contents(entry: number, source: ArchiveSource): Contents {
    // Zero is no tile mode that a colour texture has, so it is taken as a packer's blank.
    const tileMode = this.header.kind.holdsTextures ? u8(this.bytes, this.startOf(entry) + FILE_RECORD.tileMode) : 0;
    if (tileMode !== 0 && tileMode !== LINEAR_TILE_MODE)
      throw source.unsupported('it is a texture tiled for the Xbox; use the archive for the PC');
    return { chunks: this.chunks(entry, source), header: this.textureHeader(entry) };
  }

  private startOf(entry: number): number {
    return this.starts[entry] ?? 0;
  }

  private chunks(entry: number, source: ArchiveSource): Chunk[] {
    const { bytes } = this;
    const { kind, codec } = this.header;
    const record = this.startOf(entry);
    return Array.from({ length: u8(bytes, record + FILE_RECORD.chunkCount) }, (_, chunk) => {
      const at = record + kind.fileRecordLength + chunk * kind.chunkRecordLength;
      if (u32(bytes, at + kind.chunkRecordLength - 4) !== CHUNK_END_MARK)
        throw source.damaged('its record lacks the mark that ends it', at);
      const offset = u64(bytes, at + CHUNK_RECORD.offset);
      const packedSize = u32(bytes, at + CHUNK_RECORD.packedSize);
      const size = u32(bytes, at + CHUNK_RECORD.size);
      if (size > 0 && offset < this.end) throw source.damaged('the data is said to lie inside the index', offset);
      return packedSize > 0
        ? { offset, packedSize, size, codec }
        : { offset, packedSize: size, size, codec: undefined };
    });
  }

  private textureHeader(entry: number): Uint8Array | undefined {
    if (!this.header.kind.holdsTextures) return undefined;
    const record = this.bytes.subarray(this.startOf(entry));
    return ddsHeader({
      width: u16(record, FILE_RECORD.width),
      height: u16(record, FILE_RECORD.height),
      mipCount: u8(record, FILE_RECORD.mipCount),
      dxgiFormat: u8(record, FILE_RECORD.dxgiFormat),
      isCubemap: Boolean(u8(record, FILE_RECORD.flags) & IS_CUBEMAP),
    });
  }
}
