import { type InputError, inputError } from '../../text/diagnostic';
import type { BinaryFile } from '../disk';

/** Several times that of the games' largest archives. */
export const LARGEST_INDEX: number = 128 << 20;

/** A path can be 65,535 characters long, which would bury the rest of a message. */
const LONGEST_PATH_SHOWN = 260;

/** An archive's bytes as a reader sees them: every read is checked, and every error says where it arose. */
export class ArchiveSource {
  readonly size: number;
  private readonly file: BinaryFile;
  private readonly entryPath: (() => string) | undefined;

  constructor(file: BinaryFile, entryPath?: () => string) {
    this.size = file.size;
    this.file = file;
    this.entryPath = entryPath;
  }

  /** The same bytes, with errors that name one entry. Its path is put together only for an error. */
  forEntry(path: () => string): ArchiveSource {
    return new ArchiveSource(this.file, path);
  }

  /** Exactly `length` bytes. `part` names them in the error if the archive has fewer. */
  read(offset: number, length: number, part: string): Uint8Array {
    this.checkRange(offset, length, part);
    const bytes = this.file.read(offset, length);
    if (bytes.length < length) throw this.damaged(`the archive ends inside ${part}`, offset + bytes.length);
    return bytes;
  }

  readIndex(offset: number, length: number, part: string): Uint8Array {
    this.checkIndex(offset, length, part);
    return this.read(offset, length, part);
  }

  checkIndex(offset: number, length: number, part: string): void {
    this.checkRange(offset, length, part);
    if (length > LARGEST_INDEX) throw this.unsupported(`${part} is larger than the limit of ${LARGEST_INDEX >> 20} MB`);
  }

  checkRange(offset: number, length: number, part: string): void {
    if (offset < 0 || offset + length > this.size)
      throw this.damaged(`${part} needs ${length} bytes from here, but the archive ends at byte ${this.size}`, offset);
  }

  damaged(cause: string, offset: number): InputError {
    const place = this.entryPath ? `${shownPath(this.entryPath())}, at byte ${offset}` : `at byte ${offset}`;
    return inputError('damaged-asset', `this archive is damaged (${place}): ${cause}`, this.file.path);
  }

  /** For what may well be sound, but is of a kind or a size that is not read. */
  unsupported(cause: string): InputError {
    const message = this.entryPath ? `${shownPath(this.entryPath())} cannot be read: ${cause}` : cause;
    return inputError('unsupported-archive', message, this.file.path);
  }
}

/** A path from an archive, made fit for one line of a message. */
export function shownPath(path: string): string {
  const short = path.length > LONGEST_PATH_SHOWN ? `${path.slice(0, 120)}…${path.slice(-120)}` : path;
  return short.replace(/\p{Cc}/gu, '?');
}
