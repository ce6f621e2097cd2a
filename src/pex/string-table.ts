import { ByteWriter } from './byte-writer';
import type { PexFile } from './model';

interface Entry {
  /** The number of the latest file that used it, and its index there. */
  file: number;
  index: number;
  /** Where its length and bytes are in `encoded`. */
  readonly start: number;
  readonly end: number;
}

/** Few enough to stay in the processor's cache. */
const MOST_REMEMBERED = 4096;

/** The string table of one file after another. Most names recur, so they are kept encoded, and the map is not built anew each time. */
export class StringTable {
  private readonly encoded = new ByteWriter();
  private entries = new Map<string, Entry>();
  private used: Entry[] = [];
  private file = 0;
  private encoding: PexFile['encoding'] = 'utf-8';
  private littleEndian = false;

  /** Starts a file, with the strings that must come first. */
  begin({ strings, encoding }: PexFile, littleEndian: boolean): void {
    if (this.entries.size > MOST_REMEMBERED || encoding !== this.encoding || littleEndian !== this.littleEndian) {
      this.entries = new Map();
      this.encoded.reset(littleEndian);
    }
    this.encoding = encoding;
    this.littleEndian = littleEndian;
    this.file++;
    this.used = [];
    for (const [position, text] of strings.entries()) {
      const index = this.indexOf(text);
      // A string that a foreign file lists twice stays there twice.
      if (index < position) this.used.push(this.used[index] as Entry);
    }
  }

  indexOf(text: string): number {
    const entry = this.entries.get(text) ?? this.add(text);
    if (entry.file !== this.file) {
      entry.file = this.file;
      entry.index = this.used.push(entry) - 1;
    }
    return entry.index;
  }

  writeTo(out: ByteWriter): void {
    const { used } = this;
    const encoded = this.encoded.contents();
    out.count(used.length, 'different names and strings');
    for (let index = 0; index < used.length; index++) {
      const { start, end } = used[index] as Entry;
      out.copy(encoded, start, end);
    }
  }

  private add(text: string): Entry {
    const start = this.encoded.length;
    this.encoded.text(text, this.encoding);
    const entry = { file: 0, index: 0, start, end: this.encoded.length };
    this.entries.set(text, entry);
    return entry;
  }
}
