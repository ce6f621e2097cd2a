/**
 * Writes an archive from its plan. Files are cut into pieces that are compressed on every core and written in order,
 * with only a few under way at a time. The cuts do not depend on the number of cores, so neither do the bytes.
 */
import type { ArchivePlan, Member, Placed, Stretch } from '../../data/archives/archive-plan';
import { joinAdler32, joinCrc32 } from '../../data/archives/checksums';
import type { Compression } from '../../data/archives/codec';
import { FRAME_END, FRAME_START } from '../../data/archives/lz4';
import type { StagedFile } from '../staging';
import { type PackedPiece, PIECE_LENGTH, type Piece, roomFor } from './jobs';
import { inBatches, JobPool } from './pool';

/** Room for a batch of pieces, with all that compressing can add. */
const SLOT_LENGTH = PIECE_LENGTH + (PIECE_LENGTH >> 4);
const SLOTS_A_THREAD = 3;
const MOST_UNDER_WAY = 48 << 20;
const ZLIB_START = Uint8Array.of(0x78, 0x9c);

interface Slot {
  /** Shared with the threads, so nothing is copied on its way to the file. */
  bytes: Uint8Array;
}

/**
 * Returns how many members fit within `limit` bytes. If that is not all of them, the file is of no use, and must be
 * written again from a plan for fewer. `progress` hears of each member that is done.
 */
export function writeArchive(
  file: StagedFile,
  members: readonly Member[],
  plan: ArchivePlan,
  limit: number,
  progress: () => void,
): Promise<number> {
  const pieces = plan.stretches.flatMap((stretch) => piecesOf(stretch, members, plan));
  const total = pieces.reduce((sum, { length }) => sum + length, 0);
  return JobPool.using(total, async (pool) => {
    const writer = new DataWriter(file, plan, progress);
    const batches = inBatches(pieces, ({ length }) => length);
    // A lone LZ4 block cannot be cut, and may be a whole texture. Fewer of those are under way, on fewer threads.
    const longest = pieces.reduce((most, { length }) => Math.max(most, length), 1);
    const slotCount = Math.max(1, Math.min(pool.width * SLOTS_A_THREAD, Math.floor(MOST_UNDER_WAY / longest)));
    const slots = Array.from({ length: slotCount }, (): Slot => ({ bytes: new Uint8Array() }));
    const start = (index: number): Promise<PackedPiece[]> | undefined => {
      const [batch, slot] = [batches[index], slots[index % slotCount] as Slot];
      if (!batch) return undefined;
      const room = batch.reduce((sum, piece) => sum + roomFor(piece), 0);
      if (room > slot.bytes.length) slot.bytes = new Uint8Array(new SharedArrayBuffer(Math.max(room, SLOT_LENGTH)));
      const lane = slotCount < pool.width ? index % slotCount : undefined;
      const running = pool.run('compress', { pieces: batch, output: slot.bytes }, lane);
      // It is awaited in its turn, unless an earlier one fails first.
      running.catch(() => {});
      return running;
    };
    const running = slots.map((_, index) => start(index));
    for (const [index, batch] of batches.entries()) {
      const results = (await running[index % slotCount]) as PackedPiece[];
      let { bytes } = slots[index % slotCount] as Slot;
      for (const [at, result] of results.entries()) {
        const { member } = writer.stretch;
        writer.add(batch[at] as Piece, result, bytes.subarray(0, result.length));
        if (writer.end + plan.tailLength > limit) return member;
        bytes = bytes.subarray(result.length);
      }
      running[index % slotCount] = start(index + slotCount);
    }
    for (const { offset, bytes } of plan.index(writer.placed, writer.end)) file.write(bytes, offset);
    return members.length;
  });
}

function piecesOf(stretch: Stretch, members: readonly Member[], { needsCrc }: ArchivePlan): Piece[] {
  const { offset, length, compression, mayBeStored } = stretch;
  const { path } = (members[stretch.member] as Member).file;
  const step = compression === 'lz4-block' ? Math.max(length, 1) : PIECE_LENGTH;
  const count = Math.max(1, Math.ceil(length / step));
  return Array.from({ length: count }, (_, index) => ({
    path,
    offset: offset + index * step,
    length: Math.min(step, length - index * step),
    compression,
    isFirst: index === 0,
    isLast: index === count - 1,
    mayBeStored,
    needsCrc,
  }));
}

/** Joins pieces into streams, and notes where each stream lies. */
class DataWriter {
  readonly placed: Placed[] = [];
  end: number;
  private readonly file: StagedFile;
  private readonly plan: ArchivePlan;
  private readonly progress: () => void;
  private streamStart = 0;
  private sum = 0;

  constructor(file: StagedFile, plan: ArchivePlan, progress: () => void) {
    this.file = file;
    this.plan = plan;
    this.progress = progress;
    this.end = plan.headLength;
  }

  /** The one that the next piece belongs to. */
  get stretch(): Stretch {
    return this.plan.stretches[this.placed.length] as Stretch;
  }

  add(
    { isFirst, isLast, length, compression, needsCrc }: Piece,
    { isStored, sum }: PackedPiece,
    bytes: Uint8Array,
  ): void {
    const { prefix, member } = this.stretch;
    const wrapping = isStored ? undefined : compression;
    if (isFirst) {
      this.append(prefix);
      this.streamStart = this.end;
      this.append(wrapping === 'zlib' ? ZLIB_START : wrapping === 'lz4-frame' ? FRAME_START : undefined);
    }
    this.sum = isFirst ? sum : (needsCrc ? joinCrc32 : joinAdler32)(this.sum, sum, length);
    this.append(bytes);
    if (!isLast) return;
    this.append(streamEnd(wrapping, this.sum));
    const offset = this.streamStart;
    this.placed.push({ offset, packedSize: this.end - offset, isStored, crc: needsCrc ? this.sum : 0 });
    if (this.plan.stretches[this.placed.length]?.member !== member) this.progress();
  }

  private append(bytes: Uint8Array | undefined): void {
    if (bytes) this.file.write(bytes, this.end);
    this.end += bytes?.length ?? 0;
  }
}

function streamEnd(compression: Compression | undefined, sum: number): Uint8Array | undefined {
  if (compression === 'zlib') return Uint8Array.of(sum >>> 24, sum >>> 16, sum >>> 8, sum);
  return compression === 'lz4-frame' ? FRAME_END : undefined;
}
