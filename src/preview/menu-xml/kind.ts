import { Hono } from 'hono';
import { MENU_XML_CHECKER, menuFoldersOf } from '../../project/menu-xml/checker';
import { isPrefab } from '../../project/menu-xml/find-menus';
import type { MenuFolder } from '../../project/menu-xml/open-menus';
import type { Mod } from '../../project/mod';
import { inputError, unlessFaulty } from '../../text/diagnostic';
import type { LoadedMenus, PreviewKind } from '../kind';
import { shownPath } from '../live-mod';
import type { Action, MenuRequest } from './protocol';
import { MenuSession } from './session';

const INPUT_FILE = /\.(?:xml|txt|ini|dds|tai|fnt|tex|bsa|es[pm])$/i;
/** The fields that each action has beside its kind. All are strings. */
const ACTION_FIELDS: Readonly<Record<Action['kind'], readonly string[]>> = {
  look: [],
  reset: [],
  set: ['path', 'typed'],
  unset: ['path'],
  add: ['path', 'template'],
  click: ['path'],
  hover: ['path'],
  resize: ['screen'],
};

export function menuXmlKind(): PreviewKind {
  const sessions = new Map<string, MenuSession>();
  let listed = new Set<string>();
  const sessionOf = (menu: string | undefined): MenuSession => {
    const session = listed.has(menu ?? '') ? sessions.get(menu ?? '') : undefined;
    if (!session) throw inputError('no-input', 'there is no such menu');
    return session;
  };

  const routes = new Hono()
    .post('/act', async (context) => {
      const { menu, action, selection } = checkedRequest(await context.req.json<Partial<MenuRequest> | null>());
      sessionOf(menu).act(action);
      return context.json(sessionOf(menu).view(menu, selection));
    })
    .get('/frame', (context) => {
      const pixels = sessionOf(context.req.query('menu')).frame(context.req.query('reveals') === 'true');
      return context.body(pixels, 200, { 'Content-Type': 'application/octet-stream' });
    });

  const load = (mod: Mod): LoadedMenus => {
    const files = MENU_XML_CHECKER.find(mod);
    const modFolder = mod.dataFolder;
    listed = new Set();
    for (const folder of files.length > 0 ? menuFoldersOf(mod) : []) {
      for (const file of menusToShow(folder, files, mod.onlyFile)) {
        const id = shownPath(modFolder, file);
        const source = { folder, file, modFolder };
        // A session outlives its file, which an editor may remove for a moment in saving it.
        sessions
          .set(id, sessions.get(id) ?? new MenuSession(source))
          .get(id)
          ?.reload(source);
        listed.add(id);
      }
    }
    const isHud = (id: string): number => Number(/hud_?main/i.test(id));
    const ids = [...listed].sort((a, b) => isHud(b) - isHud(a));
    const menus = ids.map((id) => ({ id, title: id.replace(/^menus\//i, '') }));
    return { menus, findings: MENU_XML_CHECKER.check(mod, files) };
  };
  return { id: 'menu-xml', title: 'Menu XML', routes, isInput: (path) => INPUT_FILE.test(path), load };
}

/** A prefab is seen in its menus, and a file of shared values has nothing to see, unless the user named that file. */
function menusToShow(folder: MenuFolder, asked: readonly string[], onlyFile: string | undefined): string[] {
  if (onlyFile && /\.xml$/i.test(onlyFile)) return [folder.asListed(onlyFile)];
  const workshop = folder.workshop();
  const shared = [...workshop.profile.sharedFiles.values()].map((path) => folder.data.find(path));
  const isShown = (file: string): boolean => {
    if (!isPrefab(file, folder.layer))
      return !shared.includes(file) && Boolean(unlessFaulty(() => folder.data.text(file)));
    const injection = workshop.injectionOf(file);
    return injection !== undefined && !asked.includes(workshop.reader.hostOf(injection) ?? '');
  };
  return folder.files.filter((file) => (onlyFile || asked.includes(file)) && isShown(file));
}

function checkedRequest(request: Partial<MenuRequest> | null): MenuRequest {
  const { menu, action, selection } = request ?? {};
  const fields = action && Object.hasOwn(ACTION_FIELDS, action.kind) ? ACTION_FIELDS[action.kind] : undefined;
  const values = [
    menu,
    selection?.tile,
    selection?.trait,
    ...(fields ?? []).map((field) => Reflect.get(action ?? {}, field)),
  ];
  if (fields && values.every((value) => typeof value === 'string')) return request as MenuRequest;
  throw inputError('bad-option', 'this is not a request that the preview knows');
}
