import { decodeUtf8, hasUtf8Mark, utf16Of } from './decode';
import { encodeWindows1252 } from './windows-1252';

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16le-unmarked' | 'utf-16be' | 'windows-1252';

/** How a file is saved. The games are pickier about it than `decodeText` is. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const utf16 = utf16Of(bytes);
  if (utf16) return utf16 === 'utf-16le' && bytes[1] === 0 ? 'utf-16le-unmarked' : utf16;
  if (decodeUtf8(bytes) === undefined) return 'windows-1252';
  return hasUtf8Mark(bytes) ? 'utf-8-bom' : 'utf-8';
}

/** Windows-1252 maps every byte, so text in any code page comes back unchanged. If it lacks a character, UTF-8 is used. */
export function encodeText(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-16le-unmarked') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16le') return Buffer.from(`\ufeff${text}`, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
  return (
    (encoding === 'windows-1252' && encodeWindows1252(text)) ||
    Buffer.from(encoding === 'utf-8-bom' ? `\ufeff${text}` : text)
  );
}
