import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Folders, kindOf } from '../data/file-tree';
import type { GameProfile } from '../games/profile';
import { fileError, makeFolder } from '../host/write';
import { inputError } from '../text/diagnostic';
import { newModFiles } from './new-mod-files';
import { copySchema } from './write-plugins';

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
  const others = new Folders().list(folder).names.filter((name) => !name.startsWith('.'));
  if (kindOf(folder) === 'file' || others.length > 0)
    throw inputError('bad-name', `${folder} already exists and is not an empty folder`);

  const stem = words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/^\d/, 'Mod$&');
  const files = newModFiles(game, title, stem);
  if (kindOf(join(folder, '.gitignore'))) delete files['.gitignore'];
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    makeFolder(dirname(path));
    try {
      writeFileSync(path, text, { flag: 'wx' });
    } catch (error) {
      throw fileError('write this file', path, error);
    }
  }
  copySchema(folder);
  return Object.keys(files);
}
