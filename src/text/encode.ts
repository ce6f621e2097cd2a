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
  if (encoding.startsWith('utf-16')) {
    const marked = encoding === 'utf-16le-unmarked' ? text : `\ufeff${text}`;
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), encoding !== 'utf-16be');
    return new Uint8Array(view.buffer);
  }
  return (
    (encoding === 'windows-1252' && encodeWindows1252(text)) ||
    new TextEncoder().encode(encoding === 'utf-8-bom' ? `\ufeff${text}` : text)
  );
}
