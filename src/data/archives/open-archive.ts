import { decodeLatin1 } from '../../text/bytes';
import type { BinaryFile } from '../disk';
import type { Archive } from './archive';
import { ArchiveSource } from './archive-source';
import { BA2_MAGIC } from './ba2-format';
import { openBa2 } from './ba2-reader';
import { BSA_MAGIC } from './bsa-format';
import { openBsa } from './bsa-reader';
import { openZip } from './zip-reader';

const UNPACK_IT = 'unpack it, or pack it again as a zip';

/** How other kinds of archive start, and what to say of each. */
const OTHER_FORMATS = [
  ['\0\x01\0\0', "this is a BSA of Morrowind's, which is not read; unpack it"],
  ['7z\xbc\xaf\x27\x1c', `this is a 7z archive, which is not read; ${UNPACK_IT}`],
  ['Rar!\x1a\x07', `this is a RAR archive, which is not read; ${UNPACK_IT}`],
  ['\x1f\x8b\x08', `this is a gzip file, which is not read; ${UNPACK_IT}`],
  ['\xfd7zXZ\0', `this is an xz file, which is not read; ${UNPACK_IT}`],
] as const;

const LONGEST_MAGIC = 6;

/** Reads the index of a BSA, a BA2 or a zip, whatever the file is called. Throws an InputError. */
export function openArchive(file: BinaryFile): Archive {
  const source = new ArchiveSource(file);
  const start = decodeLatin1(source.read(0, Math.min(LONGEST_MAGIC, file.size), 'the header'));
  if (start.startsWith(BSA_MAGIC)) return openBsa(source);
  if (start.startsWith(BA2_MAGIC)) return openBa2(source);
  for (const [magic, message] of OTHER_FORMATS) if (start.startsWith(magic)) throw source.unsupported(message);
  const zip = openZip(source);
  if (!zip) throw source.damaged(file.size === 0 ? 'the file is empty' : 'the file is not a BSA, a BA2 or a zip', 0);
  return zip;
}
