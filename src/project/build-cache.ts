import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { digest } from '../build/fingerprints';
import { Folders } from '../data/file-tree';
import { fileError, isAbandonedScratch, makeFolder, removeFile, replaceFile } from '../host/write';
import type { Diagnostic } from '../text/diagnostic';
import type { Fingerprint } from './settings';

/** A cache of any other version is dropped. It holds nothing that a build cannot make again. */
const FORMAT = 'sedge-build-cache 1';

export interface CacheEntry extends Fingerprint {
  /** The digest of the compiler and the options that built it; empty if its last build failed. */
  readonly settings: string;
  readonly isTest: boolean;
  readonly warnings: readonly Diagnostic[];
}

/** By the path of each script. */
export type Cache = Map<string, CacheEntry>;

/** The file is a line with the format and a digest, then JSON. Whatever fails that check is an empty cache. */
export function readCache(path: string): Cache {
  try {
    const text = readFileSync(path, 'utf8');
    const body = text.slice(text.indexOf('\n') + 1);
    return new Map(text.startsWith(heading(body)) ? JSON.parse(body) : []);
  } catch {
    return new Map();
  }
}

export function writeCache(path: string, cache: Cache): void {
  const folder = dirname(path);
  const body = JSON.stringify([...cache]);
  makeFolder(folder);
  const listing = new Folders().list(folder);
  for (const name of listing.names.filter(isAbandonedScratch)) removeFile(listing.child(name));
  try {
    if (!listing.find('.gitignore')) writeFileSync(listing.child('.gitignore'), '*\n');
  } catch (error) {
    throw fileError('write to this folder', folder, error);
  }
  replaceFile(path, Buffer.from(heading(body) + body));
}

function heading(body: string): string {
  return `${FORMAT} ${digest(body)}\n`;
}
