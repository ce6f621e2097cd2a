// Changes parts of a user's file, and leaves every other byte as it was, in whatever encoding.
import type { Replacement } from './advice';
import { decodeUtf8, hasUtf8Mark, utf16Of } from './decode';
import type { Edit } from './diagnostic';
import type { SourceFile } from './source-file';

const UTF8 = new TextEncoder();

export function replacementOf(source: SourceFile, { line, column, endLine, endColumn, text }: Edit): Replacement {
  return { start: source.startOfLine(line) + column, end: source.startOfLine(endLine) + endColumn, text };
}

/** The replacements are in order, and do not overlap. */
export function replaced(text: string, replacements: readonly Replacement[]): string {
  let result = '';
  let at = 0;
  for (const { start, end, text: inserted } of replacements) {
    result += text.slice(at, start) + inserted;
    at = end;
  }
  return result + text.slice(at);
}

/**
 * `length` is that of the text that `decodeText` made of the bytes, to which the offsets refer. What is put into a file
 * that is not Unicode must be ASCII, which every code page has.
 */
export function replacedInBytes(
  bytes: Uint8Array,
  length: number,
  replacements: readonly Replacement[],
  codePage?: string,
): Uint8Array {
  const utf16 = utf16Of(bytes);
  const mark = utf16 ? bytes.length - length * 2 : hasUtf8Mark(bytes) ? 3 : 0;
  const isWide = !utf16 && bytes.length - mark !== length;
  const offsets = isWide ? byteOffsets(bytes.subarray(mark), codePage) : undefined;
  const offsetOf = (at: number): number => mark + (offsets ? (offsets[at] as number) : utf16 ? at * 2 : at);
  let room = bytes.length;
  for (const { text } of replacements) room += text.length * 3;
  const result = new Uint8Array(room);
  let from = 0;
  let to = 0;
  const copyUpTo = (end: number): void => {
    while (from < end) result[to++] = bytes[from++] as number;
  };
  for (const { start, end, text } of replacements) {
    copyUpTo(offsetOf(start));
    from = offsetOf(end);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (utf16) {
        result[to++] = utf16 === 'utf-16le' ? code : code >> 8;
        result[to++] = utf16 === 'utf-16le' ? code >> 8 : code;
      } else if (code < 0x80) result[to++] = code;
      else {
        to += UTF8.encodeInto(text.slice(at), result.subarray(to)).written;
        break;
      }
    }
  }
  copyUpTo(bytes.length);
  return result.subarray(0, to);
}

/** Where each character starts, and then the end, in an encoding whose characters differ in length. */
function byteOffsets(bytes: Uint8Array, codePage: string | undefined): number[] {
  const offsets = [0];
  const decoder = decodeUtf8(bytes) === undefined ? new TextDecoder(codePage) : undefined;
  for (let at = 0; at < bytes.length; at++) {
    const endsCharacter = ((bytes[at + 1] ?? 0) & 0xc0) !== 0x80;
    const inUtf8 = !endsCharacter ? 0 : at + 1 - (offsets.at(-1) as number) > 3 ? 2 : 1;
    const units = decoder ? decoder.decode(bytes.subarray(at, at + 1), { stream: true }).length : inUtf8;
    for (let unit = 0; unit < units; unit++) offsets.push(at + 1);
  }
  return offsets;
}
