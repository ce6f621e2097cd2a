import { baseName } from '../../data/paths';
import { inputError } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source-file';

/** A picture's place in a texture, in fractions of it. */
export interface AtlasEntry {
  readonly texture: string;
  readonly u: number;
  readonly v: number;
  readonly width: number;
  readonly height: number;
}

/** Reads a `.tai`, by the pictures' file names in lower case. Throws an InputError at a line that is not an entry. */
export function readAtlas({ text, path }: SourceFile): Map<string, AtlasEntry> {
  const entries = new Map<string, AtlasEntry>();
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.trim();
    if (line === '' || line.startsWith('#')) continue;
    const [names = '', , , ...fields] = line.split(',').map((field) => field.trim());
    // A picture's name may have spaces in it, so a tab is the better divider.
    const divider = names.lastIndexOf(names.includes('\t') ? '\t' : ' ');
    const [u = Number.NaN, v = Number.NaN, , width = Number.NaN, height = Number.NaN] = fields.map(Number.parseFloat);
    if (divider < 0 || ![u, v, width, height].every((fraction) => fraction >= 0 && fraction <= 1.001)) {
      const form = 'picture, a space, then atlas, index, type, u, v, depth, width, height';
      throw inputError('damaged-asset', `this line of the atlas is not of the form: ${form}`, path, index + 1);
    }
    const texture = names.slice(divider).trim();
    entries.set(baseName(names.slice(0, divider).trim()).toLowerCase(), { texture, u, v, width, height });
  }
  return entries;
}
