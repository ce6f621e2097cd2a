import { basename, join } from 'node:path';
import { VISIBLE } from '../data/listing';
import type { GameProfile } from '../games/profile';
import { openFiles } from '../host/files';
import { createFiles } from '../host/write';
import { inputError } from '../text/diagnostic';
import { newModFiles } from './new-mod-files';
import { SCHEMA_COPY, schemaBytes } from './write-plugins';

/** Makes a mod that builds and passes its tests as it is, in a folder that is new or empty. Returns its files, relative to the folder. */
export function createMod(folder: string, game: GameProfile): string[] {
  const title = basename(folder);
  const words = title
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/gi);
  if (!words || /[<>:"|?*\p{Cc}]/u.test(title)) {
    throw inputError(
      'bad-name',
      `${title} cannot name a mod: it needs a letter from A to Z, and none of < > : " | ? *`,
    );
  }
  const disk = openFiles();
  if (disk.kindOf(folder) === 'file' || disk.list(folder).matching(VISIBLE).length > 0)
    throw inputError('bad-name', `${folder} already exists and is not an empty folder`);

  const stem = words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/^\d/, 'Mod$&');
  const files = newModFiles(game, title, stem);
  if (disk.kindOf(join(folder, '.gitignore'))) delete files['.gitignore'];
  const contents = new Map<string, Uint8Array>(
    Object.entries(files).map(([name, text]) => [join(folder, name), Buffer.from(text)]),
  );
  if (!disk.kindOf(join(folder, SCHEMA_COPY))) contents.set(join(folder, SCHEMA_COPY), schemaBytes());
  createFiles(contents);
  return Object.keys(files);
}
