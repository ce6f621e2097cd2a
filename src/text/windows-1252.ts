import { decodeLatin1 } from './bytes';

// Node 20's TextDecoder reads these 32 bytes as Latin-1, so the table is ours. The five
// unassigned bytes map to their control characters, which makes the mapping reversible.
const BYTES_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeWindows1252(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\x9f]/g, (control) => BYTES_80_TO_9F.charAt(control.charCodeAt(0) - 0x80));
}

/** Undefined when the code page lacks one of the characters. */
export function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const special = BYTES_80_TO_9F.indexOf(text.charAt(at));
    if (special < 0 && (code > 0xff || (code >= 0x80 && code <= 0x9f))) return undefined;
    bytes[at] = special < 0 ? code : 0x80 + special;
  }
  return bytes;
}
