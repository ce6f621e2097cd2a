import { basename, dirname, join, relative, sep } from 'node:path';
import { VISIBLE } from '../data/listing';
import { hasExtension } from '../data/paths';
import { openFiles } from '../host/files';
import type { Cache } from '../project/build-cache';
import { DATA_SUBFOLDER } from '../project/layout';
import type { Mod } from '../project/mod';
import { pluginNameOf } from '../project/plugins/plugin-files';
import { isTestsFolder } from '../project/test-folders';
import { inputError } from '../text/diagnostic';
import { filesUnder, writeArchive } from './zip';

const DATA_FILE = /\.(?:es[pml]|bsa|ba2|ini|modgroups)$/i;
/**
 * Sources are packed from the list of what was built, since copies of other people's lie among them. A menu's saved
 * settings are the author's own, and would replace each player's.
 */
const NOT_DATA = /\.(?:psc|pas|ppj|flg)$|^mcm\/settings\//i;

export interface PackedMod {
  readonly path: string;
  readonly files: number;
  /** What is in the Data folder and is nothing that a game reads. */
  readonly leftOut: readonly string[];
}

/** Writes a zip whose top is the Data folder, as mod managers expect. `built` is from the build that has just ended. */
export function packMod({ dataFolder, data, plan }: Mod, built: Cache['scripts']): PackedMod {
  // The build has changed what the mod's own files know of its files.
  const files = openFiles();
  // A project file can be above the Data folder, or among the sources inside it.
  const home = plan.folder.startsWith(dataFolder + sep) ? dataFolder : plan.folder;
  const path = join(files.resolve(home, 'dist'), `${basename(home)}.zip`);
  const contents = new Map<string, readonly [name: string, file: string]>();
  const add = (name: string, file: string): void => {
    contents.set(name.toLowerCase(), [name, file]);
  };
  const nameOf = (file: string, root = dataFolder): string => relative(root, file).replaceAll(sep, '/');

  const leftOut: string[] = [];
  for (const name of files.list(dataFolder).matching(VISIBLE).sort()) {
    const entry = join(dataFolder, name);
    const kind = files.kindOf(entry);
    if (kind === 'file' && DATA_FILE.test(name)) add(name, entry);
    else if (kind !== 'folder' || !DATA_SUBFOLDER.test(name)) leftOut.push(name);
    else
      for (const file of filesUnder(files, entry, true, (inner) => !NOT_DATA.test(`${name}/${inner}`)).sort())
        add(nameOf(file), file);
  }
  for (const plugin of data.plugins) add(pluginNameOf(plugin), files.resolve(dirname(plugin), pluginNameOf(plugin)));
  for (const script of plan.scripts) {
    const { isTest = false, outputs = {} } = built.get(script) ?? {};
    const isShipped = !isTest && !nameOf(script, home).split(/[\\/]/).slice(0, -1).some(isTestsFolder);
    if (isShipped && DATA_SUBFOLDER.test(nameOf(script).split('/')[0] as string)) add(nameOf(script), script);
    for (const output of Object.keys(outputs).filter((file) => hasExtension(file, '.pex'))) {
      const name = `${files.list(dataFolder).find('scripts') ?? 'Scripts'}/${nameOf(output, plan.settings.output)}`;
      if (isShipped) add(name, output);
      else contents.delete(name.toLowerCase());
    }
  }

  const options = { isCompressed: true, timestamp: plan.settings.code.timestamp };
  writeArchive(path, new Map(contents.values()), files, options, (message) => {
    throw inputError('bad-zip', message, path);
  });
  return {
    path,
    files: contents.size,
    leftOut: leftOut.filter((name) => !/^(?:dist|coverage)$|\.(?:ppj|jsonc)$/i.test(name)),
  };
}
