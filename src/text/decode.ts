import { inputError } from './diagnostic';
import { decodeWindows1252 } from './windows-1252';

export interface DecodedText {
  readonly text: string;
  /** The file was not Unicode and nobody named its code page, so Windows-1252 was assumed. */
  readonly guessed: boolean;
}

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Windows numbers its code pages; these are the ones that TextDecoder knows by another name. */
const CODE_PAGE_LABELS: Readonly<Record<string, string>> = {
  '866': 'ibm866',
  '932': 'shift_jis',
  '936': 'gbk',
  '949': 'euc-kr',
  '950': 'big5',
  '1200': 'utf-16le',
  '1201': 'utf-16be',
  '20866': 'koi8-r',
  '54936': 'gb18030',
  '65001': 'utf-8',
};

/** The standard name for `1251`, `cp1251`, `sjis` and the like. */
export function canonicalEncoding(name: string): string {
  const number = /^(?:cp|win|windows)?-?(\d+)$/i.exec(name.trim())?.[1];
  const label = number ? (CODE_PAGE_LABELS[number] ?? `windows-${number}`) : name;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw inputError('unknown-encoding', `${name} is not a known encoding; try a name such as windows-1251 or gbk`);
  }
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its mark, or else because our formats all start with an ASCII character, whose other half is zero. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = [bytes[0], bytes[1]];
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

export function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Unicode is recognised by itself. `codePage` applies only to a file that is not. */
export function decodeText(bytes: Uint8Array, file: string, codePage?: string): DecodedText {
  const utf16 = utf16Of(bytes);
  if (utf16) return decodeAs(utf16, bytes, file);

  // An editor that ignores the mark may have saved code-page text behind it.
  const content = hasUtf8Mark(bytes) ? bytes.subarray(3) : bytes;
  const text = decodeUtf8(content);
  if (text !== undefined) return { text, guessed: false };
  if (codePage && codePage !== 'windows-1252') return decodeAs(codePage, content, file);
  return { text: decodeWindows1252(content), guessed: !codePage };
}

function decodeAs(encoding: string, bytes: Uint8Array, file: string): DecodedText {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), guessed: false };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    throw inputError('bad-encoding', `this line is not valid ${encoding} text`, file, line);
  }
}
