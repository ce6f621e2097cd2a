import { dirname } from 'node:path';
import { Hono } from 'hono';
import { checkMcm } from '../../project/mcm/checker';
import { findMcmPaths } from '../../project/mcm/find-files';
import { PlayerFolder } from '../../project/mcm/player-files';
import { readMcm, tellRules } from '../../project/mcm/read-files';
import type { PreviewKind } from '../kind';
import type { McmRequest } from './protocol';
import { Session } from './session';

const INPUT_FILE = /\.(?:json|ini|txt|psc|pex|flg|es[pml])$/i;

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
    load(mod) {
      const [paths] = findMcmPaths(mod);
      const rules = tellRules(mod, paths);
      if (!rules) return { menus: [], findings: [] };
      const files = readMcm(mod, paths, rules);
      player = new WatchedPlayerFolder(files.paths.root);
      const loaded = { mod, files, player };
      const findings = files.folders.length > 0 ? checkMcm(files, mod) : [];
      if (session) session.reload(loaded);
      else session = new Session(loaded);
      return { menus: session.menus, findings };
    },
  };
}
