import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { kindOf } from '../../data/file-tree';
import { FileReader } from '../../host/write';
import { ScriptError } from '../../vm/natives';
import { type DataFiles, readForScript } from '../../world/data-files';
import type { Mod } from '../mod';

/** A file or folder under `root`, in any letter case. A link that leads outside it is refused with a ScriptError. */
export function findWithin({ folders }: Mod, root: string, path: string, kind: 'file' | 'folder'): string | undefined {
  const found = folders.resolve(root, `./${path}`);
  if (kindOf(found) !== kind) return undefined;
  if ((realpathSync.native(found) + sep).startsWith(realpathSync.native(root).replace(/[\\/]?$/, sep))) return found;
  throw new ScriptError(`The path "${path}" leads outside the mod's folder`);
}

/** The Data folders of some mods as one, for reading. The first that has a file wins. */
export function modFiles(mods: readonly Mod[]): Pick<DataFiles, 'read' | 'list'> {
  const reader = new FileReader();
  return {
    read(path) {
      const [file] = mods.flatMap((mod) => findWithin(mod, mod.dataFolder, path, 'file') ?? []);
      return file === undefined ? undefined : readForScript(() => reader.bytes(file).slice());
    },
    list: (path) =>
      mods.flatMap((mod) => {
        const folder = findWithin(mod, mod.dataFolder, path, 'folder');
        const listing = folder === undefined ? undefined : mod.folders.list(folder);
        return listing?.names.filter((name) => kindOf(listing.child(name)) === 'file') ?? [];
      }),
  };
}
