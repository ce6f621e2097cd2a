import { Hono } from 'hono';
import { findMcmPaths } from '../../mcm/files/find-files';
import { PlayerFolder } from '../../project/mcm/player-files';
import type { PreviewKind } from '../kind';
import { loadMcm } from './loaded';
import type { McmRequest } from './protocol';
import { Session } from './session';

export function mcmKind(): PreviewKind {
  let session: Session | undefined;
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
    async load(mod, wrote) {
      const [paths] = findMcmPaths(mod);
      const player = new PlayerFolder(paths.root, mod.files, wrote);
      const loaded = await loadMcm(mod, paths, player);
      if (!loaded) return { menus: [], findings: [] };
      if (session) session.reload(loaded);
      else session = new Session(loaded);
      return { menus: session.menus, findings: loaded.findings };
    },
  };
}
