/** The end of a list that may grow without limit, which knows how much of it was cut. */
export class Tail<Item> {
  /** At least the last `length` items. */
  readonly items: Item[] = [];
  private readonly length: number;
  private dropped = 0;

  constructor(length: number) {
    this.length = length;
  }

  get isCut(): boolean {
    return this.dropped > 0;
  }

  push(item: Item): void {
    if (this.items.push(item) > 2 * this.length) this.dropped += this.items.splice(0, this.length).length;
  }

  /** The last `most` items, after one that says how many came before them, if any did. */
  last(most: number, standIn: (count: number, next: Item) => Item): Item[] {
    const kept = this.items.slice(-most);
    const count = this.dropped + this.items.length - kept.length;
    return count > 0 ? [standIn(count, kept[0] as Item), ...kept] : kept;
  }
}
