import { join, u32 } from './plugin-bytes';

/** The two kinds of table for long texts put a length before each. */
export function stringTable(texts: Record<number, string>, hasLengths = false) {
  const stored = Object.values(texts).map((text) => Buffer.from(`${text}\0`));
  const entries = stored.map((bytes) => (hasLengths ? join(u32(bytes.length), bytes) : bytes));
  const directory = Object.keys(texts).map((id, index) => u32(Number(id), join(...entries.slice(0, index)).length));
  return join(u32(entries.length, join(...entries).length), ...directory, ...entries);
}
