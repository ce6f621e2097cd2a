/** Beyond this the map is begun anew, so that it stays in the processor's cache. */
const MOST_REMEMBERED = 1 << 12;

/**
 * The string table of one file after another. A Map made for each script would cost more than all the rest of the
 * writing, so one serves many: it holds a string's index plus `base`, and raising the base empties it.
 */
export class StringTable {
  strings: string[] = [];
  private readonly indexes = new Map<string, number>();
  private base = 0;

  /** Starts a file, with the strings that must come first. */
  begin(first: readonly string[]): void {
    this.base += this.strings.length;
    if (this.indexes.size > MOST_REMEMBERED || this.base > 1 << 29) {
      this.indexes.clear();
      this.base = 0;
    }
    this.strings = [];
    // A string that a foreign file lists twice stays there twice.
    for (let index = 0; index < first.length; index++) {
      if (this.indexOf(first[index] as string) < index) this.strings.push(first[index] as string);
    }
  }

  indexOf(text: string): number {
    const { indexes, base } = this;
    const known = indexes.get(text) ?? -1;
    if (known >= base) return known - base;
    const index = this.strings.push(text) - 1;
    indexes.set(text, base + index);
    return index;
  }
}
