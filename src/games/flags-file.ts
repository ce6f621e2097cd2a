import { InputError } from '../text/diagnostic';
import type { SourceFile } from '../text/source-file';
import { combinedFlag, FLAG_TARGETS, type FlagTable, type FlagTarget, simpleFlag, type UserFlag } from './flags';

const HIGHEST_BIT = 31;

/** Reads a `.flg` file. Throws an InputError at its first fault. */
export function parseFlagsFile(source: SourceFile): FlagTable {
  return new FlagsParser(source).parse();
}

class FlagsParser {
  private readonly source: SourceFile;
  private readonly flags = new Map<string, UserFlag>();
  private readonly pattern = /\s+|\/\/.*|\/\*[\s\S]*?\*\/|(\w+|\/\*|\S)/y;
  /** Empty at the end of the file. */
  private word = '';
  private start = 0;

  constructor(source: SourceFile) {
    this.source = source;
    this.advance();
  }

  parse(): FlagTable {
    while (this.word) {
      if (this.word.toLowerCase() !== 'flag') this.expected('Flag');
      this.advance();
      if (!/^[a-z_]/i.test(this.word)) this.expected('the name of a flag');
      if (this.flags.has(this.word.toLowerCase())) this.fail(`the flag ${this.word} is defined twice`);
      const name = this.advance();
      this.flags.set(name.toLowerCase(), /^\d+$/.test(this.word) ? this.simple(name) : this.combined(name));
    }
    return this.flags;
  }

  private simple(name: string): UserFlag {
    const bit = Number(this.word);
    if (bit > HIGHEST_BIT) this.fail(`a flag's number must be from 0 to ${HIGHEST_BIT}`);
    const owner = [...this.flags.values()].find((flag) => flag.bit === bit);
    if (owner) this.fail(`${bit} is already the number of ${owner.name}`);
    this.advance();
    if (!this.accept('{')) return simpleFlag(name, bit, FLAG_TARGETS);

    const targets: FlagTarget[] = [];
    do {
      const target = FLAG_TARGETS.find((known) => known === this.word.toLowerCase());
      targets.push(target ?? this.expected('Script, Property, Variable, StructVar, Function or Group'));
      this.advance();
    } while (!this.accept('}'));
    return simpleFlag(name, bit, targets);
  }

  private combined(name: string): UserFlag {
    const parts: UserFlag[] = [];
    do {
      parts.push(this.flags.get(this.word.toLowerCase()) ?? this.expected('a number, or a flag defined above'));
      this.advance();
    } while (this.accept('&'));
    return combinedFlag(name, parts);
  }

  private accept(word: string): boolean {
    return this.word === word && this.advance() === word;
  }

  /** Returns the word that it moved past. */
  private advance(): string {
    const passed = this.word;
    let match: RegExpExecArray | null;
    do {
      this.start = this.pattern.lastIndex;
      match = this.pattern.exec(this.source.text);
    } while (match && !match[1]);
    this.word = match?.[1] ?? '';
    if (this.word === '/*') this.fail('this comment is never closed with */');
    return passed;
  }

  private expected(what: string): never {
    return this.fail(`expected ${what}, but found ${this.word || 'the end of the file'}`);
  }

  private fail(message: string): never {
    const end = this.start + this.word.length;
    throw new InputError(this.source.diagnostic('error', 'bad-flags-file', message, this.start, end));
  }
}
