/**
 * How an archive is to be written, whatever its format. A writer here never touches a file's content: it says which
 * stretches of which files go in, and how each is compressed. Whoever has the disk packs those one after another, and
 * tells the writer where each came to lie, from which it makes the index. So nothing but the index is ever held whole.
 */
import { inputError } from '../../text/diagnostic';
import { encodeWindows1252 } from '../../text/windows-1252';
import type { BinaryFile } from '../disk';
import type { Compression } from './codec';

export interface Member {
  /** Its path in the archive, with forward slashes. */
  readonly name: string;
  readonly file: BinaryFile;
}

export interface Stretch {
  /** The member's place in the list. Stretches come in the order of their members. */
  readonly member: number;
  readonly offset: number;
  readonly length: number;
  readonly compression: Compression | undefined;
  /** The format lets it be stored as it is, should compressing not make it smaller. */
  readonly mayBeStored: boolean;
  /** Written just before it. */
  readonly prefix?: Uint8Array;
}

/** Where a stretch lies, after its prefix. */
export interface Placed {
  readonly offset: number;
  readonly packedSize: number;
  readonly isStored: boolean;
  /** Of the bytes before they were compressed; 0 unless the plan asks for it. */
  readonly crc: number;
}

export interface ArchivePlan {
  /** The room that is left for the index before the data, and at most how much follows the data. */
  readonly headLength: number;
  readonly tailLength: number;
  readonly needsCrc: boolean;
  readonly stretches: readonly Stretch[];
  /** All that is still to be written, once the stretches are in place. */
  index(placed: readonly Placed[], dataEnd: number): { readonly offset: number; readonly bytes: Uint8Array }[];
}

/** The games stream these from the archive, and are silent or crash if they are compressed. */
export const NEVER_COMPRESSED: RegExp = /\.(?:wav|xwm|fuz|lip|mp3|ogg|wem|bik|bk2|(?:dl|il)?strings)$/i;

/** The games build a path in a buffer of 260 bytes. */
const LONGEST_PATH = 254;

export function cannotPack({ file }: Member, cause: string): never {
  throw inputError('cannot-pack', `this file cannot be packed: ${cause}`, file.path);
}

/** A path as the games' archives spell it: in Windows-1252, with backslashes. */
export function encodePath(member: Member): Uint8Array {
  const path = encodeWindows1252(member.name.replaceAll('/', '\\'));
  if (!path) return cannotPack(member, 'its path has a character that the games cannot look up; rename it');
  if (path.length > LONGEST_PATH) cannotPack(member, `its path in the archive is over ${LONGEST_PATH} characters long`);
  return path;
}

/** What the games hash. They change the case of ASCII letters only. `extension` starts with its dot. */
export function lookupParts(path: Uint8Array): Record<'folder' | 'stem' | 'extension', Uint8Array> {
  const lower = path.map((byte) => (byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte));
  const slash = lower.lastIndexOf(0x5c);
  const dot = lower.lastIndexOf(0x2e) > slash ? lower.lastIndexOf(0x2e) : lower.length;
  return {
    folder: lower.subarray(0, Math.max(slash, 0)),
    stem: lower.subarray(slash + 1, dot),
    extension: lower.subarray(dot),
  };
}

/** The games find a file by its hash alone, so of two that share one, a player would silently get the wrong one. */
export function checkDistinct(members: readonly Member[], hashOf: (index: number) => string): void {
  const seen = new Map<string, Member>();
  for (const [index, member] of members.entries()) {
    const rival = seen.get(hashOf(index));
    if (rival) cannotPack(member, `the game could not tell it from ${rival.name}, which has the same hash; rename one`);
    seen.set(hashOf(index), member);
  }
}
