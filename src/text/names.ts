import { decodeLatin1, FIRST_BUFFER_SIZE, withRoomFor } from './bytes';

/** One spelling of a caseless name. */
export interface Name {
  /** As the author wrote it. */
  readonly text: string;
  /** Folded to lower case, for comparing and for maps. */
  readonly key: string;
  /** The keyword that it spells, or 0. */
  readonly keyword: number;
}

const SLOT = 4;

/**
 * Pays for case folding and keyword recognition once for each spelling. It is a hash table of its own
 * so that a scanner can look a name up where it lies, without first making a string of it.
 */
export class NameTable {
  /** What hashes start from. It differs from run to run, so that no file can be built to make its names collide. */
  readonly seed: number = Math.floor(Math.random() * 0x1000000);
  readonly empty: Name = { text: '', key: '', keyword: 0 };
  private readonly keywords: ReadonlyMap<string, number>;
  private readonly names: Name[] = [this.empty];
  /** For each name its hash, its index in `names` (0 in a free slot), and its place and length in `spellings`. */
  private slots = new Int32Array(FIRST_BUFFER_SIZE * SLOT);
  /** Every spelling, end to end. A search compares with these, and touches no object until it has a match. */
  private spellings = new Uint8Array(FIRST_BUFFER_SIZE);
  private spellingsLength = 0;

  constructor(keywords: ReadonlyMap<string, number>) {
    this.keywords = keywords;
  }

  /** The name that `codes` spell from `start` to `end`, which must be ASCII. The caller has hashed them on its way. */
  find(codes: Uint8Array, start: number, end: number, hash: number): Name {
    const { slots, spellings } = this;
    const mask = slots.length - SLOT;
    const length = end - start;
    let slot = spread(hash) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + SLOT) & mask) {
      if (slots[slot] !== hash || slots[slot + 3] !== length) continue;
      let known = slots[slot + 2] as number;
      let at = start;
      while (at < end && spellings[known++] === codes[at]) at++;
      if (at === end) return this.names[slots[slot + 1] as number] as Name;
    }
    return this.add(codes.subarray(start, end), hash, slot);
  }

  private add(spelling: Uint8Array, hash: number, slot: number): Name {
    const text = decodeLatin1(spelling);
    const key = text.toLowerCase();
    const name = { text, key, keyword: this.keywords.get(key) ?? 0 };
    const { slots, spellingsLength } = this;
    this.spellingsLength += text.length;
    this.spellings = withRoomFor(this.spellingsLength, this.spellings);
    this.spellings.set(spelling, spellingsLength);
    slots[slot] = hash;
    slots[slot + 1] = this.names.push(name) - 1;
    slots[slot + 2] = spellingsLength;
    slots[slot + 3] = text.length;
    if (this.names.length * SLOT * 2 > slots.length) this.grow();
    return name;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 4);
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 1] === 0) continue;
      let slot = spread(old[from] as number) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + SLOT) & mask;
      for (let part = 0; part < SLOT; part++) slots[slot + part] = old[from + part] as number;
    }
    this.slots = slots;
  }
}

/** Names that differ only in their last digit must not fall into neighbouring slots. */
function spread(hash: number): number {
  return Math.imul(hash, 0x2545f491) >>> 6;
}

/** A name that is put together from others, such as one with a namespace. */
export function joinedName(text: string): Name {
  return { text, key: text.toLowerCase(), keyword: 0 };
}

/** What stands before the last colon; empty for a name with no namespace. */
export function namespaceOf(key: string): string {
  return key.slice(0, Math.max(0, key.lastIndexOf(':')));
}
