import { Cursor, decodePluginText, type Fail } from './cursor';

/** The extensions of a localized plugin's tables: names, then descriptions and log entries, then lines of dialogue. */
export const STRING_KINDS = ['strings', 'dlstrings', 'ilstrings'] as const;
export type StringKind = (typeof STRING_KINDS)[number];

const ENTRY_SIZE = 8;

/** The texts of a localized plugin in one language, by the numbers that its fields hold. */
export class StringTable {
  /** An id, then an offset into `texts`, for each text. */
  private readonly directory: Uint32Array;
  private readonly texts: Uint8Array;
  private readonly hasLengths: boolean;
  private readonly fail: Fail;

  constructor(bytes: Uint8Array, kind: StringKind, fail: Fail) {
    const cursor = new Cursor(bytes, 'this string table', fail);
    const [count, size] = [cursor.u32(), cursor.u32()];
    // A copy, since a typed array must be aligned.
    this.directory = new Uint32Array(new Uint8Array(cursor.bytes(count * ENTRY_SIZE)).buffer);
    this.texts = cursor.bytes(size);
    this.hasLengths = kind !== 'strings';
    this.fail = fail;
  }

  text(id: number): string | undefined {
    let at = this.directory.indexOf(id);
    while (at % 2 === 1) at = this.directory.indexOf(id, at + 1);
    if (at < 0) return undefined;
    const cursor = new Cursor(this.texts, `its text ${id}`, this.fail).skip(this.directory[at + 1] as number);
    return decodePluginText(cursor.bytes(this.hasLengths ? cursor.u32() : cursor.remaining));
  }
}
