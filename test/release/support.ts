import { filesIn } from '../../src/data/archives/archive';
import { openArchive } from '../../src/data/archives/open-archive';
import { binaryFile } from '../support/archives';

/** Every file of an archive or a zip, by its path there. */
export function contentsOf(bytes: Uint8Array) {
  const entries = filesIn(openArchive(binaryFile(bytes)));
  return Object.fromEntries(entries.map(({ name, file }) => [name, Buffer.from(file.read())]));
}

export const namesIn = (bytes: Uint8Array) => Object.keys(contentsOf(bytes));

/** The same bytes on every run. With few `values` they compress. */
export function noise(length: number, values = 256) {
  const bytes = Buffer.alloc(length);
  for (let at = 0, state = length + 1; at < length; at++) {
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    bytes[at] = (state >>> 16) % values;
  }
  return bytes;
}

/** Keeps what it hears as lines. */
export function listener() {
  const lines: string[] = [];
  return {
    lines,
    startProgress() {},
    advance() {},
    diagnostic: ({ severity, code, message }) => lines.push(`${severity} ${code}: ${message}`),
    packed: ({ path, isUpToDate }) => lines.push(`${isUpToDate ? 'kept' : 'packed'} ${path.split(/[\\/]/).at(-1)}`),
  };
}
