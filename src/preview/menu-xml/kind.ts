import { Hono } from 'hono';
import { MENU_XML_CHECKER, menuFoldersOf } from '../../check/menu-xml-checker';
import { DEFAULT_SCREEN, parseScreen } from '../../menus/screen';
import type { Mod } from '../../project/mod';
import { inputError } from '../../text/diagnostic';
import type { LoadedMenus, PreviewKind } from '../kind';
import type { MenuEntry } from '../protocol';
import { shownPath } from '../shown-path';
import { menusToShow } from './menu-list';
import type { Action, MenuRequest } from './protocol';
import { MenuSession } from './session';

/** The fields that each action has beside its kind. All are strings. */
const ACTION_FIELDS: Readonly<Record<Action['kind'], readonly string[]>> = {
  look: [],
  reset: [],
  set: ['path', 'typed'],
  unset: ['path'],
  add: ['path', 'template'],
  remove: ['path'],
  click: ['path'],
  hover: ['path'],
  resize: ['screen'],
};

export function menuXmlKind(): PreviewKind {
  const sessions = new Map<string, MenuSession>();
  let menus: readonly MenuEntry[] = [];
  let screen = DEFAULT_SCREEN;
  const sessionOf = (menu: string | undefined): MenuSession => {
    const session = menus.some(({ id }) => id === menu) ? sessions.get(menu ?? '') : undefined;
    if (!session) throw inputError('no-input', 'there is no such menu');
    return session;
  };

  const routes = new Hono()
    .post('/act', async (context) => {
      const { menu, action, selection } = checkedRequest(await context.req.json<Partial<MenuRequest> | null>());
      if (action.kind === 'resize') {
        screen = parseScreen(action.screen);
        for (const session of sessions.values()) session.reload({ screen });
      } else sessionOf(menu).act(action);
      return context.json(sessionOf(menu).view(menu, selection));
    })
    .get('/frame', (context) => {
      const pixels = sessionOf(context.req.query('menu')).frame(context.req.query('reveals') === 'true');
      return context.body(pixels, 200, { 'Content-Type': 'application/octet-stream' });
    });

  const load = (mod: Mod): LoadedMenus => {
    const files = MENU_XML_CHECKER.find(mod);
    const modFolder = mod.dataFolder;
    const folders = files.length > 0 ? menuFoldersOf(mod) : [];
    menus = folders.flatMap((folder) =>
      menusToShow(folder, files, mod.onlyFile).map(({ file, title }) => {
        const id = shownPath(modFolder, file);
        const source = { folder, file, modFolder, screen };
        // A session outlives its file, which an editor may remove for a moment in saving it.
        sessions.get(id)?.reload(source);
        if (!sessions.has(id)) sessions.set(id, new MenuSession(source));
        return {
          id,
          title: folders.length > 1 ? `${title} in ${shownPath(modFolder, folder.layer.root) || '.'}` : title,
        };
      }),
    );
    return { menus, findings: MENU_XML_CHECKER.check(mod, files) };
  };
  return { id: 'menu-xml', title: 'Menu XML', routes, load };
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
