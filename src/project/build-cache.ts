/**
 * What a build remembers, in `.sedge` beside the mod. On disk its paths are relative to the mod's folder, so that it
 * stays true when the folder is moved. The file is a line with the format and a digest, then JSON; whatever fails that
 * check is an empty cache, since it holds nothing that a build cannot make again.
 */
import { dirname, join, relative, resolve, sep } from 'node:path';
import { digest } from '../host/digest';
import { LocalDisk } from '../host/disk';
import { makeFolder, removeAbandonedScratch, replaceFile } from '../host/write';
import { type Diagnostic, unlessFaulty } from '../text/diagnostic';

const FORMAT = 'sedge-build-cache 2';
/** Its paths were absolute. Only what it says was written is taken from it. */
const EARLIER_FORMAT = 'sedge-build-cache 1';
const LARGEST_CACHE = 256 << 20;

/** What a build must remember of a script to know later whether it is still current. */
export interface Fingerprint {
  readonly source: string;
  /** The digest of each file that was written, by its path. */
  readonly outputs: Readonly<Record<string, string>>;
  /** What it learned of other scripts, as LibraryFacts records it. */
  readonly facts: string;
  /** The keys of the scripts that it names, less the game's classes, and whether it needs the script extender. */
  readonly uses: readonly string[];
  readonly usesExtender: boolean;
}

export interface CacheEntry extends Fingerprint {
  /** The digest of the compiler and the options that built it; empty if its last build failed. */
  readonly settings: string;
  readonly isTest: boolean;
  readonly warnings: readonly Diagnostic[];
}

export interface Cache {
  /** By the path of each script. */
  readonly scripts: Map<string, CacheEntry>;
  /** The digest of every file that a build wrote, into whichever folder, and that none has removed. */
  readonly written: Map<string, string>;
}

interface Stored {
  readonly scripts: [string, CacheEntry][];
  readonly written: [string, string][];
}

export function readCache(path: string): Cache {
  const text = unlessFaulty(() => new TextDecoder().decode(new LocalDisk().read(path, LARGEST_CACHE))) ?? '';
  const body = text.slice(text.indexOf('\n') + 1);
  const format = text.slice(0, Math.max(0, text.lastIndexOf(' ', text.indexOf('\n'))));
  const isWhole = text !== '' && text.startsWith(heading(format, body));
  if (isWhole && format === FORMAT) {
    const folder = modFolderOf(path);
    // Nearly every path leads straight down, and needs no normalising.
    const absolute = (stored: string): string =>
      /^\.\.|:|^\//.test(stored) ? resolve(folder, stored) : folder + sep + stored.replaceAll('/', sep);
    const { scripts, written } = withPaths(JSON.parse(body), absolute);
    return { scripts: new Map(scripts), written: new Map(written) };
  }
  const entries: Stored['scripts'] = isWhole && format === EARLIER_FORMAT ? JSON.parse(body) : [];
  return { scripts: new Map(), written: new Map(entries.flatMap(([, { outputs }]) => Object.entries(outputs))) };
}

export function writeCache(path: string, { scripts, written }: Cache): void {
  const [folder, mod] = [dirname(path), modFolderOf(path)];
  const shorten = (full: string): string =>
    (full.startsWith(mod + sep) ? full.slice(mod.length + 1) : relative(mod, full)).replaceAll(sep, '/');
  const body = JSON.stringify(withPaths({ scripts: [...scripts], written: [...written] }, shorten));
  makeFolder(folder);
  const names = new LocalDisk().namesIn(folder);
  removeAbandonedScratch(folder, names);
  if (!names.includes('.gitignore')) replaceFile(join(folder, '.gitignore'), Buffer.from('*\n'));
  replaceFile(path, Buffer.from(heading(FORMAT, body) + body));
}

function modFolderOf(path: string): string {
  return dirname(dirname(path));
}

function withPaths({ scripts, written }: Stored, respell: (path: string) => string): Stored {
  const keyed = <Value>([path, value]: [string, Value]): [string, Value] => [respell(path), value];
  return {
    scripts: scripts.map(([path, entry]) => [
      respell(path),
      {
        ...entry,
        outputs: Object.fromEntries(Object.entries(entry.outputs).map(keyed)),
        warnings: entry.warnings.map((warning) => ({ ...warning, file: warning.file && respell(warning.file) })),
      },
    ]),
    written: written.map(keyed),
  };
}

function heading(format: string, body: string): string {
  return `${format} ${digest(body)}\n`;
}
