/**
 * Packs sets of files into archives and zips, which all take their places at once, or not at all.
 *
 * With a cache, an archive is packed again only if the names or the bytes of its files have changed, or its own bytes
 * have. As with scripts, nothing rests on file times. The cache is JSON, and any that cannot be read is an empty one.
 */
import { basename, dirname, join, relative, resolve } from 'node:path';
import { sortedByName } from '../../data/archives/archive';
import { cannotPack, type Member } from '../../data/archives/archive-plan';
import type { FileTree } from '../../data/file-tree';
import { digestFiles } from '../../host/archives/pool';
import { writeArchive } from '../../host/archives/write-archive';
import { digest } from '../../host/digest';
import { openFiles } from '../../host/files';
import { Staging } from '../../host/staging';
import { makeFolder, removeFile, replaceFile } from '../../host/write';
import type { ModPlaces } from '../../project/mod-data';
import type { Plan } from '../../project/plan';
import { decodeLatin1 } from '../../text/bytes';
import { type Diagnostic, unlessFaulty } from '../../text/diagnostic';
import { type ArchiveFormat, partName } from './archive-profiles';

/** A file of a release: its path there, with forward slashes, and where its bytes are on the disk. */
export interface Shipped {
  readonly name: string;
  readonly path: string;
}

export interface Progress {
  startProgress(total: number): void;
  advance(): void;
}

export interface ReleaseListener extends Progress {
  diagnostic(diagnostic: Diagnostic): void;
  /** `leftOut` names what lies beside the packed files and is not among them. */
  packed(file: PackedFile, leftOut?: readonly string[]): void;
}

export interface PackedFile {
  readonly path: string;
  /** Where it can be read before the commit. */
  readonly readAt: string;
  readonly fileCount: number;
  readonly isUpToDate: boolean;
}

interface Remembered {
  readonly inputs: string;
  readonly parts: readonly { readonly name: string; readonly digest: string; readonly fileCount: number }[];
}

/** Changed whenever a writer gives other bytes for the same files. */
const CACHE_FORMAT = 'sedge-release-cache 1';

/** Beside the build's own cache. */
export function releaseCacheOf({ data }: Plan): string {
  return join(dirname((data.places as ModPlaces).cache), 'release.cache');
}

export class Packer {
  private readonly staging: Staging;
  private readonly progress: Progress;
  private readonly cachePath: string | undefined;
  /** By an archive's path from the cache's folder. */
  private readonly remembered: Map<string, Remembered>;
  private readonly outdated: string[] = [];
  private readonly files: FileTree = openFiles();

  private constructor(staging: Staging, progress: Progress, cachePath: string | undefined) {
    this.staging = staging;
    this.progress = progress;
    this.cachePath = cachePath;
    this.remembered = cachePath === undefined ? new Map() : readCache(cachePath, this.files);
  }

  /** Nothing changes on the disk unless `work` calls `commit`. */
  static using<Result>(
    progress: Progress,
    cachePath: string | undefined,
    work: (packer: Packer) => Promise<Result>,
  ): Promise<Result> {
    return Staging.using((staging) => work(new Packer(staging, progress, cachePath)));
  }

  /** Gives several parts if one would pass the format's limit. Throws an InputError if a file cannot be packed. */
  async pack(path: string, shipped: readonly Shipped[], format: ArchiveFormat): Promise<PackedFile[]> {
    const members = this.membersOf(shipped);
    if (this.cachePath === undefined) return this.write(path, members, format);
    const key = relative(dirname(this.cachePath), path);
    const before = this.remembered.get(key);
    const contents = await digestFiles(members.map(({ file: { path, size } }) => ({ path, size })));
    const inputs = digest(JSON.stringify([format.id, format.limit, members.map(({ name }) => name), contents]));
    const intact = await this.intactParts(path, before);
    if (before?.inputs === inputs && intact.length === before.parts.length) return intact;

    const written = await this.write(path, members, format);
    const digests = await digestFiles(written.map(({ readAt }) => this.files.open(readAt)));
    const parts = written.map((part, at) => ({
      name: basename(part.path),
      digest: digests[at] as string,
      fileCount: part.fileCount,
    }));
    this.remembered.set(key, { inputs, parts });
    this.outdated.push(...intact.map((part) => part.path).filter((old) => written.every((part) => part.path !== old)));
    return written;
  }

  /** A small file that goes with the archives. Returns where it can be read before the commit. */
  add(path: string, bytes: Uint8Array): string {
    const file = this.staging.create(path);
    file.write(bytes, 0);
    return file.scratch;
  }

  /** For an archive that has no files any more. It is removed only if it is still as it was packed. */
  async retire(path: string): Promise<void> {
    const key = relative(dirname(this.cachePath ?? path), path);
    this.outdated.push(...(await this.intactParts(path, this.remembered.get(key))).map((part) => part.path));
    this.remembered.delete(key);
  }

  commit(): void {
    this.staging.commit();
    for (const path of this.outdated) removeFile(path);
    const { cachePath } = this;
    if (cachePath === undefined) return;
    // Without it the next build only takes longer.
    unlessFaulty(() => {
      makeFolder(dirname(cachePath));
      replaceFile(cachePath, Buffer.from(JSON.stringify({ format: CACHE_FORMAT, archives: [...this.remembered] })));
    });
  }

  private membersOf(shipped: readonly Shipped[]): Member[] {
    const members = sortedByName(shipped).map(({ name, path }) => ({ name, file: this.files.open(path) }));
    for (const [at, member] of members.entries()) {
      const rival = members[at - 1];
      if (this.files.kindOf(member.file.path) !== 'file') cannotPack(member, 'it is not a plain file');
      checkFetched(member);
      if (rival?.name.toLowerCase() === member.name.toLowerCase())
        cannotPack(member, `on Windows it would be the same file as ${rival.file.path}`);
      if (/[\\:*?"<>|\p{Cc}]/u.test(member.name)) cannotPack(member, 'its name has a character that Windows forbids');
    }
    return members;
  }

  private async write(path: string, members: readonly Member[], format: ArchiveFormat): Promise<PackedFile[]> {
    const parts: PackedFile[] = [];
    let rest = members;
    do {
      const file = this.staging.create(join(dirname(path), partName(basename(path), parts.length + 1)));
      // Only packing tells how much fits, and the index comes first, so a part that overflows is packed twice.
      let taken = rest;
      for (;;) {
        this.progress.startProgress(taken.length);
        const fitting = await writeArchive(file, taken, format.plan(taken), format.limit, () =>
          this.progress.advance(),
        );
        if (fitting === taken.length) break;
        if (fitting === 0 && taken.length === 1) cannotPack(taken[0] as Member, 'it is larger than an archive may be');
        taken = taken.slice(0, Math.max(1, fitting));
        file.clear();
      }
      parts.push({ path: file.path, readAt: file.scratch, fileCount: taken.length, isUpToDate: false });
      rest = rest.slice(taken.length);
    } while (rest.length > 0);
    return parts;
  }

  private async intactParts(path: string, remembered: Remembered | undefined): Promise<PackedFile[]> {
    const present = (remembered?.parts ?? [])
      .map((part) => ({ ...part, path: resolve(dirname(path), basename(part.name)) }))
      .filter((part) => this.files.kindOf(part.path) === 'file');
    const digests = await digestFiles(present.map((part) => this.files.open(part.path)));
    return present
      .filter((part, at) => part.digest === digests[at])
      .map((part) => ({ path: part.path, readAt: part.path, fileCount: part.fileCount, isUpToDate: true }));
  }
}

/** A clone has a small pointer in place of each large file that Git has not fetched. */
export function checkFetched(member: Member): void {
  const { file } = member;
  if (file.size > 100 && file.size < 200 && decodeLatin1(file.read(0, file.size)).startsWith('version https://git-lfs'))
    cannotPack(member, 'it is only a pointer to the real file; run git lfs pull');
}

function readCache(path: string, files: FileTree): Map<string, Remembered> {
  try {
    const { format, archives } = JSON.parse(files.text(path).source.text);
    const remembered = new Map<string, Remembered>(format === CACHE_FORMAT ? archives : []);
    const isSound = [...remembered.values()].every(({ parts }) => parts.every(({ name }) => typeof name === 'string'));
    return isSound ? remembered : new Map();
  } catch {
    return new Map();
  }
}
