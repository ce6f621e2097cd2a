import { join } from 'node:path';
import type { NamedFile } from '../../data/archives/archive';
import { ArchiveSource, shownPath } from '../../data/archives/archive-source';
import { checkChunks, checkFitsMemory } from '../../data/archives/unpack';
import type { BinaryFile } from '../../data/disk';
import { baseName, dataPath, folderOf } from '../../data/paths';
import { inputError } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import { LocalDisk, realPath } from '../disk';
import { isWithin } from '../paths';
import { makeFolder, removeAbandonedScratch, scratchName } from '../write';
import { type Extraction, PIECE_LENGTH } from './jobs';
import { inBatches, JobPool } from './pool';

/** A compressed chunk is unpacked whole, so a large one is left to as few threads as can have it within this room. */
const ROOM_FOR_CHUNKS = 44 << 20;
/** On Windows these name devices, in any folder and with any extension. */
const DEVICE_NAME = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.[^/]*)?(?:\/|$)/i;

/**
 * Writes files of an archive below a folder, and nowhere else: every name and every folder on the way is checked before
 * the first file is written. `progress` hears of each file that is done.
 */
export async function extractArchive(
  archive: BinaryFile,
  entries: readonly NamedFile[],
  folder: string,
  progress: () => void,
): Promise<void> {
  const source = new ArchiveSource(archive);
  const contents = entries.map(({ name, file }) => {
    if (dataPath('', name) !== name || /\p{Cc}/u.test(name) || DEVICE_NAME.test(name))
      throw source.unsupported(`${shownPath(name)} is not a name that a file can safely have`);
    const { header, chunks, crc } = file.contents();
    const entrySource = source.forEntry(() => name);
    checkChunks(entrySource, chunks);
    checkFitsMemory(
      entrySource,
      chunks.filter(({ codec }) => codec),
    );
    return { name, header, crc, chunks: chunks.map(({ codec, ...chunk }) => ({ ...chunk, compression: codec?.name })) };
  });
  const placeOf = placesUnder(folder);
  const files = contents.map((file, index): Extraction => ({ ...file, ...placeOf(file.name, index) }));

  const sizeOf = ({ chunks }: Extraction): number => chunks.reduce((sum, { size }) => sum + size, 0);
  const largestIn = (batch: readonly Extraction[]): number =>
    Math.max(0, ...batch.flatMap(({ chunks }) => chunks.map(({ size, compression }) => (compression ? size : 0))));
  // The largest are taken first, so that a thread's buffers are made once, and no thread is left with one at the end.
  const batches = inBatches(files, sizeOf, 8 * PIECE_LENGTH)
    .map((batch) => ({ batch, largest: largestIn(batch) }))
    .sort((first, second) => first.largest - second.largest);
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  await JobPool.using(total / 4, async (pool) => {
    const faults: unknown[] = [];
    // After a fault the other threads finish what they have begun, so that none leaves half a file.
    const work = async (lane: number): Promise<void> => {
      while (faults.length === 0) {
        const at = batches.findLastIndex(({ largest }) => lane === 0 || largest * (lane + 1) <= ROOM_FOR_CHUNKS);
        if (at < 0) return;
        const [{ batch }] = batches.splice(at, 1) as [(typeof batches)[number]];
        await pool.run('extract', { archive: archive.path, size: archive.size, files: batch }, lane);
        for (const _ of batch) progress();
      }
    };
    await Promise.all(Array.from({ length: pool.width }, (_, lane) => work(lane).catch((error) => faults.push(error))));
    if (faults.length > 0) throw faults[0];
  });
}

/** Makes each file's folder. What is there in another letter case is used, as it would be on Windows. */
function placesUnder(top: string): (name: string, index: number) => { path: string; scratch: string } {
  makeFolder(top);
  const realTop = realPath(top);
  const folders = new Map<string, { readonly path: string; readonly names: ReadonlyMap<string, string> }>();
  const prepare = (inner: string): NonNullable<ReturnType<typeof folders.get>> =>
    entryOf(folders, inner.toLowerCase(), () => {
      const path = inner === '' ? top : childOf(inner);
      if (!isWithin(realTop, realPath(path)))
        throw inputError('file-access', `this is a link that leads out of ${top}, so nothing is extracted`, path);
      const names = makeFolder(path) ? [] : new LocalDisk().namesIn(path);
      removeAbandonedScratch(path, names);
      return { path, names: new Map(names.map((name) => [name.toLowerCase(), name])) };
    });
  const childOf = (name: string): string => {
    const { path, names } = prepare(folderOf(name));
    return join(path, names.get(baseName(name).toLowerCase()) ?? baseName(name));
  };
  return (name, index) => ({
    path: childOf(name),
    scratch: join(prepare(folderOf(name)).path, scratchName(`x${index}`)),
  });
}
