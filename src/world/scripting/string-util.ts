import { decodeWindows1252, encodeWindows1252 } from '../../text/windows-1252';
import { folded } from '../../vm/values';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';

/** SKSE takes indexes and lengths as unsigned, so a negative one is past the end. */
function unsigned(value: number): number {
  return value >>> 0;
}

/** Each character of `delimiters` separates, in either case, and empty pieces are dropped. */
function split(text: string, delimiters: string): string[] {
  const separators = new Set(folded(delimiters).split(''));
  const lower = folded(text);
  const pieces: string[] = [];
  for (let start = 0, at = 0; at <= text.length; at++) {
    if (at < text.length && !separators.has(lower.charAt(at))) continue;
    if (at > start) pieces.push(text.slice(start, at));
    start = at + 1;
  }
  return pieces;
}

/** SKSE reads a signed byte, so a letter beyond ASCII is negative. */
function ordinalOf(text: string): number {
  const code = text.charCodeAt(0) || 0;
  const byte = code < 0x80 ? undefined : encodeWindows1252(text.charAt(0))?.[0];
  return byte === undefined ? code : byte - 0x100;
}

export const STRING_UTIL: Feature = {
  games: ['skyrim'],
  natives: globals('StringUtil', {
    GetLength: (_, text: string) => text.length,
    GetNthChar: (_, text: string, index: number) => text.charAt(index),
    IsLetter: (_, text: string) => /^[A-Za-z]/.test(text),
    IsDigit: (_, text: string) => /^\d/.test(text),
    IsPunctuation: (_, text: string) => /^[!-/:-@[-`{-~]/.test(text),
    IsPrintable: (_, text: string) => /^[ -~]/.test(text),
    Find: (_, text: string, part: string, start: number) =>
      unsigned(start) < text.length ? folded(text).indexOf(folded(part), start) : -1,
    Substring: (_, text: string, start: number, length: number) =>
      text.slice(unsigned(start), length === 0 ? undefined : unsigned(start) + unsigned(length)),
    AsOrd: (_, text: string) => ordinalOf(text),
    AsChar: (_, code: number) => (code > 0 && code <= 0xff ? decodeWindows1252(Uint8Array.of(code)) : ''),
    Split: (_, text: string, delimiters: string) => split(text, delimiters),
  }),
};
