import { dirname } from 'node:path';
import { Hono } from 'hono';
import { findMcmPaths } from '../../mcm/files/find-files';
import { PlayerFolder } from '../../project/mcm/player-files';
import type { PreviewKind } from '../kind';
import { loadMcm } from './loaded';
import type { McmRequest } from './protocol';
import { Session } from './session';

const INPUT_FILE = /\.(?:jsonc?|ini|txt|psc|pex|flg|es[pml])$/i;

/** Remembers how it left its files, so that its own writes are not taken for edits. */
class WatchedPlayerFolder extends PlayerFolder {
  private known = this.contents();

  override update(name: string, change: (text: string | undefined) => string): void {
    super.update(name, change);
    this.known = this.contents();
  }

  isAsLeft(path: string): boolean {
    return [path, dirname(path)].includes(this.path) && this.known === this.contents();
  }

  private contents(): string {
    return JSON.stringify(this.names().map((name) => [name, this.read(name)]));
  }
}

export function mcmKind(): PreviewKind {
  let session: Session | undefined;
  let player: WatchedPlayerFolder | undefined;
  const routes = new Hono().post('/act', async (context) => {
    const { menu, action } = await context.req.json<Partial<McmRequest>>();
    if (!session || typeof menu !== 'string' || !action?.type)
      return context.json({ message: 'there is no such menu or action' }, 400);
    return context.json(session.act(menu, action));
  });
  return {
    id: 'mcm',
    title: 'Settings menus',
    routes,
    isInput: (path) => INPUT_FILE.test(path),
    isOwnWork: (path) => player?.isAsLeft(path) ?? false,
    async load(mod) {
      const [paths] = findMcmPaths(mod);
      player = new WatchedPlayerFolder(paths.root);
      const loaded = await loadMcm(mod, paths, player);
      if (!loaded) return { menus: [], findings: [] };
      if (session) session.reload(loaded);
      else session = new Session(loaded);
      return { menus: session.menus, findings: loaded.findings };
    },
  };
}
