import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { GameProfile } from '../games/profile';
import { PLUGIN_FORMATS } from '../plugin/formats';
import { inputError } from '../text/diagnostic';
import { fileError, makeFolder } from './disk/files';
import { Folders, kindOf } from './disk/folders';
import { copySchema, SCHEMA_COPY } from './plugins/write-plugins';

/** Makes a mod that builds as it is, in a folder that is new or empty. Returns its files, relative to the folder. */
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
  const sources = game.install.modSourceFolder;
  const plugin = stem + PLUGIN_FORMATS[game.id].written.extension;
  const files: Record<string, string> = {
    [`${stem}.ppj`]: projectFile(game, sources.replaceAll('/', '\\')),
    [`${sources}/${stem}QuestScript.psc`]: questScript(`${stem}QuestScript`, title),
    [`${plugin}.jsonc`]: pluginText(stem, title),
  };
  if (!kindOf(join(folder, '.gitignore'))) files['.gitignore'] = `*.pex\n/${plugin}\n/.sedge/\n/dist/\n`;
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

function projectFile(game: GameProfile, sources: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>
<PapyrusProject xmlns="PapyrusProject.xsd" Game="${game.projectName}" Flags="${game.flagsFileName}" Output="Scripts">
  <Imports>
    <!-- Add the source folder of each mod that this one uses. -->
    <Import>${sources}</Import>
  </Imports>
  <Folders>
    <Folder>${sources}</Folder>
  </Folders>
</PapyrusProject>
`;
}

function pluginText(stem: string, title: string): string {
  return `// sedge build writes the plugin from this file. Never change an id after a release: saves rely on them.
{
  "$schema": "${SCHEMA_COPY}",
  "format": 1,
  "light": true,
  "quests": {
    "${stem}Quest": {
      "id": "0x800",
      "name": ${JSON.stringify(title)},
      "startGameEnabled": true,
      "runOnce": true,
      "scripts": { "${stem}QuestScript": {} }
    }
  }
}
`;
}

function questScript(name: string, title: string): string {
  return `Scriptname ${name} extends Quest
{The plugin attaches this to a quest that starts with the game.}

String Property Greeting = "${title.replace(/["\\]/g, '\\$&')} is running." Auto

Event OnInit()
  Debug.Notification(Greeting)
EndEvent
`;
}
