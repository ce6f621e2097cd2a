/**
 * The scripts of all of a game's packages, in one file that is made when Sedge is built. It is opened only when a name
 * is found nowhere else, and then only the index and the script itself are read:
 *
 *     the length of the index, in ten digits
 *     the index: a line of JSON with the packages, then a line a script: key, name, package, kind, start, length
 *     the scripts' text
 */
import type { BinaryFile } from '../data/disk';
import type { PackageSource } from '../papyrus/semantics/library';
import type { Package } from './package';

const LENGTH_DIGITS = 10;
/** After this many searches, one for each script of a game may follow, and reading every line costs less. */
const MOST_SEARCHES = 200;

export interface PackageScript {
  readonly name: string;
  readonly package: Package;
  /** It has signatures only, so nothing in it can run. */
  readonly isDeclaration: boolean;
}

interface Entry extends PackageScript {
  readonly start: number;
  readonly length: number;
}

interface Index {
  readonly file: BinaryFile;
  readonly packages: readonly Package[];
  /** Searched as it is, since a job asks for a few of its thousands of lines. */
  readonly lines: string;
  readonly textStart: number;
}

export function writeStore(scripts: readonly (PackageScript & { readonly text: string })[]): Uint8Array {
  const encoder = new TextEncoder();
  const packages = [...new Set(scripts.map((script) => script.package))];
  let end = 0;
  const lines = scripts.map(({ name, package: owner, isDeclaration, text }) => {
    const start = end;
    end += encoder.encode(text).length;
    return [name.toLowerCase(), name, packages.indexOf(owner), isDeclaration ? 'd' : 's', start, end - start].join(' ');
  });
  const index = [JSON.stringify(packages), ...lines, ''].join('\n');
  const heading = String(encoder.encode(index).length).padStart(LENGTH_DIGITS, '0');
  return encoder.encode(heading + index + scripts.map(({ text }) => text).join(''));
}

export class PackageStore implements PackageSource {
  private readonly open: () => BinaryFile;
  private known: Index | undefined = undefined;
  private readonly entries = new Map<string, Entry | undefined>();
  private names: string[] | undefined = undefined;

  constructor(open: () => BinaryFile) {
    this.open = open;
  }

  get packages(): readonly Package[] {
    return this.index.packages;
  }

  find(key: string): PackageScript | undefined {
    return this.entry(key);
  }

  has(key: string): boolean {
    return this.entry(key) !== undefined;
  }

  hasNamespace(key: string): boolean {
    return this.index.lines.includes(`\n${key}:`);
  }

  textOf(key: string): string | undefined {
    const entry = this.entry(key);
    return entry && new TextDecoder().decode(this.index.file.read(this.index.textStart + entry.start, entry.length));
  }

  scripts(): PackageScript[] {
    return this.index.lines
      .trim()
      .split('\n')
      .map((line) => this.parse(line));
  }

  familiarNames(): string[] {
    this.names ??= this.scripts().flatMap(({ name, package: { role } }) => (role === 'game' ? [] : name));
    return this.names;
  }

  /** The names of the libraries that these scripts belong to, and of all that those need in turn. */
  librariesOf(keys: Iterable<string>): string[] {
    const owners = Array.from(keys, (key) => this.find(key)?.package);
    const names = new Set(owners.flatMap((owner) => (owner?.role === 'library' ? owner.name : [])));
    for (const name of names)
      for (const needed of this.packages.find((other) => other.name === name)?.needs ?? []) names.add(needed);
    return [...names];
  }

  private get index(): Index {
    if (this.known) return this.known;
    const file = this.open();
    const decoder = new TextDecoder();
    const length = Number(decoder.decode(file.read(0, LENGTH_DIGITS)));
    const text = decoder.decode(file.read(LENGTH_DIGITS, length));
    const firstEnd = text.indexOf('\n');
    const packages = JSON.parse(text.slice(0, firstEnd));
    this.known = { file, packages, lines: text.slice(firstEnd), textStart: LENGTH_DIGITS + length };
    return this.known;
  }

  private entry(key: string): Entry | undefined {
    if (this.entries.size === MOST_SEARCHES)
      for (const entry of this.scripts()) this.entries.set(entry.name.toLowerCase(), entry as Entry);
    if (this.entries.size <= MOST_SEARCHES && !this.entries.has(key)) {
      const { lines } = this.index;
      const at = /^[\w:]+$/.test(key) ? lines.indexOf(`\n${key} `) : -1;
      this.entries.set(key, at < 0 ? undefined : this.parse(lines.slice(at + 1, lines.indexOf('\n', at + 1))));
    }
    return this.entries.get(key);
  }

  private parse(line: string): Entry {
    const [, name = '', owner, kind, start, length] = line.split(' ');
    return {
      name,
      package: this.packages[Number(owner)] as Package,
      isDeclaration: kind === 'd',
      start: Number(start),
      length: Number(length),
    };
  }
}
