import { decodeLatin1 } from '../text/bytes';
import { inputError } from '../text/diagnostic';
import { Cursor } from './cursor';
import { formatOfVersions, type PluginFormat } from './formats';
import { HEADER_SIZE } from './records';

/** Throws an InputError if these first bytes of a file are not those of a plugin that Sedge reads. */
export function formatOfHeader(bytes: Uint8Array, path: string): PluginFormat {
  const start = decodeLatin1(bytes.subarray(0, HEADER_SIZE));
  if (start.startsWith('version https://git-lfs')) {
    throw inputError('plugin-not-fetched', 'this is a Git LFS pointer; git lfs pull fetches the plugin itself', path);
  }
  const cursor = new Cursor(bytes, 'the header', (cause) => {
    throw inputError('bad-plugin', cause, path);
  });
  if (!/^TES[34]$/.test(cursor.signature())) cursor.fail('this is not a plugin: it does not start with TES4');
  // Morrowind's and Oblivion's headers are shorter, so their first field comes sooner.
  const format = start.includes('HEDR', 16) ? undefined : formatOfVersions(cursor.skip(16).u16(), cursor.skip(8).f32());
  if (format) return format;
  throw inputError('earlier-game', 'this is a plugin of a game before Skyrim, which Sedge does not read', path);
}
