import { decodeLatin1 } from '../../text/bytes';
import { fnv1a } from '../../text/checksum';
import { HEADER_SIZE } from '../records';

// A plugin that Sedge wrote says so in its description, with a checksum of all its bytes. The proof thus travels with
// the file, through a clone or the loss of a cache, and any edit in another tool breaks it.

const LEAD = 'Made by Sedge, seal 1:';
const DIGITS = 8;
/** The description comes early in the header. */
const HEAD_SIZE = 1 << 18;

/** What the description must end in before `seal` is called. */
export const BLANK_SEAL: string = LEAD + '0'.repeat(DIGITS);

export function seal(bytes: Uint8Array): void {
  const at = findSeal(bytes) as number;
  bytes.set(new TextEncoder().encode(checksum(bytes, at)), at);
}

export function withoutSeal(description: string): string {
  return description.replace(new RegExp(`(?:\r\n)?${LEAD}[\\da-f]{${DIGITS}}$`), '');
}

/** `edited` is a plugin of ours that something else has changed since. */
export function originOf(bytes: Uint8Array): 'sedge' | 'edited' | 'foreign' {
  const at = findSeal(bytes);
  if (at === undefined) return 'foreign';
  return decodeLatin1(bytes.subarray(at, at + DIGITS)) === checksum(bytes, at) ? 'sedge' : 'edited';
}

function findSeal(bytes: Uint8Array): number | undefined {
  // The description follows the author, and ends in the seal, so nothing that the author wrote can pass for it.
  const headerSize = bytes.length < HEADER_SIZE ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true);
  const head = decodeLatin1(bytes.subarray(0, HEADER_SIZE + Math.min(headerSize, HEAD_SIZE)));
  const at = head.search(new RegExp(`${LEAD}[\\da-f]{${DIGITS}}\0(?!SNAM)`));
  return at < 0 ? undefined : at + LEAD.length;
}

/** Of all but the digits at `skipped`. */
function checksum(bytes: Uint8Array, skipped: number): string {
  return fnv1a(bytes.length - DIGITS, (index) => bytes[index < skipped ? index : index + DIGITS] as number);
}
