import type { GameProfile } from '../games/profile';
import { LocalDisk } from '../host/disk';
import { installedPath } from '../host/installation';
import { PackageStore } from '../packages/store';

const stores = new Map<string, PackageStore>();

/** The packages that come with Sedge. Nothing is read until a script is asked for. */
export function packagesOf({ id }: GameProfile): PackageStore {
  const store = stores.get(id) ?? new PackageStore(() => new LocalDisk().open(installedPath('dist', 'packages', id)));
  stores.set(id, store);
  return store;
}
