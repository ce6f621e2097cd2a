/** One spelling of a caseless name. */
export interface Name {
  /** As the author wrote it. */
  readonly text: string;
  /** Folded to lower case, for comparing and for maps. */
  readonly key: string;
  /** The keyword that it spells, or 0. */
  readonly keyword: number;
}

const FIRST_CAPACITY = 1 << 12;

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
  /** Pairs of a hash and an index into `names`; index 0 marks a free slot. */
  private slots = new Int32Array(FIRST_CAPACITY * 2);

  constructor(keywords: ReadonlyMap<string, number>) {
    this.keywords = keywords;
  }

  /** The name that `codes` spell from `start` to `end`, which must be ASCII. The caller has hashed them on its way. */
  find(codes: Uint8Array, start: number, end: number, hash: number): Name {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = spread(hash) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const name = this.names[slots[slot + 1] as number] as Name;
      const { text } = name;
      let index = text.length === end - start ? text.length - 1 : -2;
      while (index >= 0 && text.charCodeAt(index) === codes[start + index]) index--;
      if (index === -1) return name;
    }
    return this.add(asciiText(codes, start, end), hash, slot);
  }

  private add(text: string, hash: number, slot: number): Name {
    const key = text.toLowerCase();
    const name = { text, key, keyword: this.keywords.get(key) ?? 0 };
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.names.push(name) - 1;
    if (this.names.length * 4 > this.slots.length) this.grow();
    return name;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 4);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = spread(old[from] as number) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from] as number;
      slots[slot + 1] = old[from + 1] as number;
    }
    this.slots = slots;
  }
}

/** Names that differ only in their last digit must not fall into neighbouring slots. */
function spread(hash: number): number {
  return Math.imul(hash, 0x2545f491) >>> 8;
}

const CHUNK = 4096;

/** A string of its own. A slice would keep its whole file alive, and be slow to compare. */
function asciiText(codes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, codes.subarray(at, Math.min(end, at + CHUNK)));
  }
  return text;
}

/** A name that is put together from others, such as one with a namespace. */
export function joinedName(text: string): Name {
  return { text, key: text.toLowerCase(), keyword: 0 };
}
