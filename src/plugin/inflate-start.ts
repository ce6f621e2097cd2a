/**
 * Unpacks only the first bytes of a deflate stream (RFC 1951), which is where a compressed record has its editor id. A
 * search by editor id does this for tens of thousands of records. A library must be stopped by an exception, and first
 * builds tables that pay off only over a whole stream: fflate took several times as long.
 */

const LONGEST_CODE = 15;
const END_OF_BLOCK = 256;
const [STORED, FIXED] = [0, 1];
const LENGTHS_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const [LITERAL_CODES, DISTANCE_CODES] = [288, 32];

/** A canonical Huffman code: how many symbols have each length, and the symbols in the order of their codes. */
class Code {
  readonly counts: Uint16Array = new Uint16Array(LONGEST_CODE + 1);
  readonly symbols: Uint16Array = new Uint16Array(LITERAL_CODES);
  private readonly next = new Uint16Array(LONGEST_CODE + 1);

  assign(lengths: Uint8Array, start: number, count: number): this {
    const { counts, symbols, next } = this;
    for (let length = 0; length <= LONGEST_CODE; length++) counts[length] = 0;
    for (let at = start; at < start + count; at++) if (lengths[at]) (counts[lengths[at] as number] as number)++;
    for (let length = 1, sum = 0; length <= LONGEST_CODE; sum += counts[length++] as number) next[length] = sum;
    for (let symbol = 0; symbol < count; symbol++) {
      const length = lengths[start + symbol] as number;
      if (length !== 0) symbols[(next[length] as number)++] = symbol;
    }
    return this;
  }
}

export class StartInflater {
  /** What `unpack` has unpacked. */
  readonly output: Uint8Array;
  readonly view: DataView;
  private readonly isEnough: (output: Uint8Array, length: number) => boolean;
  private readonly lengths = new Uint8Array(LITERAL_CODES + DISTANCE_CODES);
  private readonly literals = new Code();
  private readonly distances = new Code();
  private readonly fixedLiterals: Code;
  private readonly fixedDistances: Code;
  private input: Uint8Array = new Uint8Array(0);
  /** In bits. */
  private position = 0;

  /** Unpacking stops after `room` bytes, or when `isEnough` says so of the bytes so far. */
  constructor(room: number, isEnough: (output: Uint8Array, length: number) => boolean) {
    this.output = new Uint8Array(room);
    this.view = new DataView(this.output.buffer);
    this.isEnough = isEnough;
    this.lengths.fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, LITERAL_CODES);
    this.fixedLiterals = new Code().assign(this.lengths, 0, LITERAL_CODES);
    this.fixedDistances = new Code().assign(this.lengths, LITERAL_CODES, DISTANCE_CODES);
  }

  /** Returns the number of bytes unpacked. A damaged stream gives wrong ones, and the work is bounded by `end`. */
  unpack(input: Uint8Array, start: number, end: number): number {
    const { output } = this;
    this.input = input;
    this.position = start * 8;
    let length = 0;
    for (let isLast = false; !isLast && this.wantsMore(length, end); ) {
      isLast = this.bits(1) === 1;
      const type = this.bits(2);
      if (type === STORED) {
        this.position = (this.position + 7) & ~7;
        let left = this.bits(16);
        for (this.position += 16; left > 0 && this.wantsMore(length, end); left--) output[length++] = this.bits(8);
        continue;
      }
      if (type !== FIXED) this.readCodes();
      const literals = type === FIXED ? this.fixedLiterals : this.literals;
      while (this.wantsMore(length, end)) {
        const symbol = this.symbol(literals);
        if (symbol === END_OF_BLOCK) break;
        if (symbol < END_OF_BLOCK) {
          output[length++] = symbol;
          continue;
        }
        const stop = Math.min(output.length, length + (symbol === 285 ? 258 : 3 + this.ranged(symbol - 257, 2)));
        const distance = 1 + this.ranged(this.symbol(type === FIXED ? this.fixedDistances : this.distances), 1);
        for (; length < stop; length++) output[length] = output[length - distance] ?? 0;
      }
    }
    return length;
  }

  private wantsMore(length: number, end: number): boolean {
    return length < this.output.length && this.position < end * 8 && !this.isEnough(this.output, length);
  }

  /** A block's own codes are given by their lengths, which are themselves in a code. */
  private readCodes(): void {
    const counts = this.bits(14);
    const literalCount = (counts & 31) + 257;
    const distanceCount = ((counts >> 5) & 31) + 1;
    this.lengths.fill(0, 0, LENGTHS_ORDER.length);
    for (let at = 0; at < (counts >> 10) + 4; at++) this.lengths[LENGTHS_ORDER[at] as number] = this.bits(3);
    this.readLengths(this.literals.assign(this.lengths, 0, LENGTHS_ORDER.length), literalCount + distanceCount);
    this.literals.assign(this.lengths, 0, literalCount);
    this.distances.assign(this.lengths, literalCount, distanceCount);
  }

  /** Symbol 16 repeats the last length, and 17 and 18 stand for runs of zeros. */
  private readLengths(code: Code, total: number): void {
    const { lengths } = this;
    for (let at = 0, length = 0; at < total; ) {
      const symbol = this.symbol(code);
      if (symbol !== 16) length = symbol < 16 ? symbol : 0;
      let count = symbol < 16 ? 1 : (symbol === 18 ? 11 : 3) + this.bits(symbol === 18 ? 7 : symbol === 17 ? 3 : 2);
      while (count-- > 0) lengths[at++] = length;
    }
  }

  /** A length or a distance, less its least. The symbols come in groups of `2 ** step`, each with one more extra bit. */
  private ranged(symbol: number, step: number): number {
    const extra = (symbol >> step) - 1;
    return extra <= 0 ? symbol : (((1 << step) | (symbol & ((1 << step) - 1))) << extra) + this.bits(extra);
  }

  private symbol({ counts, symbols }: Code): number {
    let ahead = this.peek();
    for (let length = 1, code = 0, index = 0; length <= LONGEST_CODE; length++, ahead >>= 1) {
      const count = counts[length] as number;
      code = (code << 1) | (ahead & 1);
      if (code < count) {
        this.position += length;
        return symbols[index + code] as number;
      }
      index += count;
      code -= count;
    }
    this.position += LONGEST_CODE;
    return END_OF_BLOCK;
  }

  private bits(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.position += count;
    return value;
  }

  /** The next 17 bits or more. */
  private peek(): number {
    const { input, position } = this;
    const at = position >> 3;
    return ((input[at] ?? 0) | ((input[at + 1] ?? 0) << 8) | ((input[at + 2] ?? 0) << 16)) >> (position & 7);
  }
}
