import { Hono } from 'hono';
import { findMcmPaths } from '../../mcm/files/find-files';
import { PlayerFolder } from '../../project/mcm/player-files';
import type { PreviewKind } from '../kind';
import { loadMcm } from './loaded';
import type { McmRequest } from './protocol';
import { Session } from './session';
import type { TestSetUps } from './set-ups';

/** `setUp` names the test whose game the preview starts with. */
export function mcmKind(tests: TestSetUps, setUp = ''): PreviewKind {
  let session: Session | undefined;
  const routes = new Hono().post('/act', async (context) => {
    const { tab = '', menu, action } = await context.req.json<Partial<McmRequest>>();
    if (!session || typeof tab !== 'string' || typeof menu !== 'string' || !action?.type)
      return context.json({ message: 'there is no such menu or action' }, 400);
    return context.json(session.act({ tab, menu, action }));
  });
  return {
    id: 'mcm',
    title: 'Settings menus',
    routes,
    async load(mod, wrote, changed) {
      const [paths] = findMcmPaths(mod);
      const loaded = await loadMcm(mod, paths, new PlayerFolder(paths.root, mod.files, wrote), tests);
      if (!loaded) return { menus: [], findings: [] };
      if (session) session.playthrough.reload(loaded, changed);
      else session = new Session(loaded, setUp);
      return { menus: session.menus, findings: loaded.findings };
    },
  };
}
