const SLOTS = 1 << 12;
const MOST_PROBES = 4;

/**
 * The string table of one file after another. Writing a script looks up hundreds of strings, and a Map
 * made for each script costs more than all the rest of the writing, so a fixed table stands in front of it.
 */
export class StringTable {
  strings: string[] = [];
  /** Indexes into `strings`, plus `base`. Raising the base empties the table. */
  private readonly slots = new Int32Array(SLOTS);
  private base = 1;
  /** Strings that found no slot. */
  private overflow: Map<string, number> | undefined = undefined;

  /** Starts a file, with the strings that must come first. */
  begin(first: readonly string[]): void {
    this.base += this.strings.length;
    if (this.base > 1 << 30) {
      this.slots.fill(0);
      this.base = 1;
    }
    this.strings = [];
    this.overflow = undefined;
    // A string that a foreign file lists twice stays there twice.
    for (let index = 0; index < first.length; index++) {
      if (this.indexOf(first[index] as string) < index) this.strings.push(first[index] as string);
    }
  }

  indexOf(text: string): number {
    const { slots, strings, base } = this;
    const { length } = text;
    // A few characters tell most names apart. The one five from the end comes before any "_var".
    let slot = length;
    if (length > 0) slot += text.charCodeAt(length - 1) * 37 + text.charCodeAt(length >> 1) * 509;
    if (length > 5) slot += text.charCodeAt(length - 5) * 131 + text.charCodeAt(length - 6) * 1031;
    for (let probe = 0; probe < MOST_PROBES; probe++, slot++) {
      const index = (slots[slot & (SLOTS - 1)] as number) - base;
      if (index < 0) {
        slots[slot & (SLOTS - 1)] = base + strings.length;
        return strings.push(text) - 1;
      }
      if (strings[index] === text) return index;
    }
    return this.overflowIndexOf(text);
  }

  private overflowIndexOf(text: string): number {
    this.overflow ??= new Map();
    let index = this.overflow.get(text);
    if (index === undefined) {
      index = this.strings.push(text) - 1;
      this.overflow.set(text, index);
    }
    return index;
  }
}
