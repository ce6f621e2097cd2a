import { Hono } from 'hono';
import { findInstallers, loadInstaller, type ModInstaller } from '../../check/installer-checker';
import type { FileTree } from '../../data/file-tree';
import { install } from '../../fomod/install';
import {
  describeCondition,
  FILE_STATES,
  type Installer,
  type Picture,
  picturesOf,
  testsOf,
  versionSubject,
} from '../../fomod/model';
import { isWithin } from '../../host/paths';
import type { Mod } from '../../project/mod';
import { decodeLatin1 } from '../../text/bytes';
import { distinctNames } from '../../text/caseless';
import { inputError } from '../../text/diagnostic';
import type { LoadedMenus, PreviewKind } from '../kind';
import { shownPath } from '../shown-path';
import type { InstallerRequest, InstallerView } from './protocol';

type Shown = ModInstaller & { readonly installer: Installer; readonly files: FileTree };

const MOST_FILES_SHOWN = 2000;
/** A file is served only if it starts as a picture does. */
const PICTURE_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^BM/, 'image/bmp'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
];

export function installerKind(): PreviewKind {
  let installers = new Map<string, Shown>();
  const shown = (menu = ''): Shown => {
    const found = installers.get(menu);
    if (!found) throw inputError('no-input', 'there is no such installer');
    return found;
  };
  const routes = new Hono()
    .post('/run', async (context) => {
      const request = checkedRequest(await context.req.json<Partial<InstallerRequest> | null>());
      return context.json(viewOf(shown(request.menu), request));
    })
    .get('/picture', (context) => {
      const { bytes, type } = readPicture(shown(context.req.query('menu')), context.req.query('path'));
      return context.body(bytes, 200, { 'Content-Type': type });
    });

  const load = (mod: Mod): LoadedMenus => {
    const loaded = findInstallers(mod).map((path) => ({
      id: shownPath(mod.dataFolder, path),
      ...loadInstaller(path, mod),
    }));
    installers = new Map(
      loaded.flatMap(({ id, installer, ...rest }) =>
        installer ? [[id, { ...rest, installer, files: mod.files }]] : [],
      ),
    );
    return {
      menus: loaded.map(({ id, installer }) => ({ id, title: `${installer?.name || id} (installer)` })),
      findings: loaded.flatMap(({ findings }) => findings),
    };
  };
  return { id: 'installer', title: 'Installers', routes, load };
}

function viewOf({ installer, sources }: Shown, request: InstallerRequest): InstallerView {
  const keys = keysOf(installer);
  const keyOf = (part: object): string => keys.get(part) as string;
  const ticked = new Map(Object.entries(request.choices));
  const choices = installer.steps
    .flatMap(({ groups }) => groups)
    .filter((group) => ticked.has(keyOf(group)))
    .map(
      (group) => [group, group.options.filter((option) => ticked.get(keyOf(group))?.includes(keyOf(option)))] as const,
    );
  const setup = {
    files: new Map(Object.entries(request.files)),
    versions: new Map(Object.entries(request.versions).filter(([, version]) => version.trim())),
  };
  const { meetsPrerequisites, steps, flags, files } = install(installer, sources, new Map(choices), setup);
  const pathOf = (picture: Picture | undefined): string => (picture && sources.file(picture.path) ? picture.path : '');
  const asked = (kind: string): string[] =>
    distinctNames(testsOf(installer).flatMap((test) => (test.kind === kind ? test.name : [])));
  return {
    menu: request.menu,
    name: installer.name,
    picture: pathOf(installer.picture),
    refusedUnless: meetsPrerequisites ? '' : describeCondition(installer.prerequisites),
    steps: steps.map(({ step, isShown, groups }) => ({
      name: step.name,
      hiddenUnless: isShown ? '' : describeCondition(step.visible),
      groups: groups.map(({ group, options }) => ({
        key: keyOf(group),
        name: group.name,
        type: group.type,
        options: options.map(({ option, type, isChosen }) => {
          const { name, description, picture } = option;
          return { key: keyOf(option), name, description, picture: pathOf(picture), type, isChosen };
        }),
      })),
    })),
    flags: [...flags],
    files: files.slice(0, MOST_FILES_SHOWN).map((file) => ({ ...file, option: file.option?.name ?? '' })),
    fileCount: files.length,
    askedFiles: asked('file'),
    askedVersions: asked('version').map((subject) => [subject, versionSubject(subject)]),
  };
}

/** Groups and options go by their names, so that the choices outlast an edit. Namesakes are told apart by a number. */
function keysOf({ steps }: Installer): Map<object, string> {
  const keys = new Map<object, string>();
  const counts = new Map<string, number>();
  const add = (part: { readonly name: string }, within: string): string => {
    const path = `${within}/${part.name}`;
    counts.set(path, (counts.get(path) ?? 0) + 1);
    keys.set(part, `${path}#${counts.get(path)}`);
    return keys.get(part) as string;
  };
  for (const { name, groups } of steps) {
    for (const group of groups) {
      const key = add(group, name);
      for (const option of group.options) add(option, key);
    }
  }
  return keys;
}

/** Only a picture that the installer names, and that no link leads out of its folder. */
function readPicture(
  { installer, sources, root, files }: Shown,
  written = '',
): { bytes: Uint8Array<ArrayBuffer>; type: string } {
  const name = picturesOf(installer).some(({ path }) => path === written) ? sources.file(written) : undefined;
  const path = name && files.findFile(root, name);
  const bytes = path && isWithin(files.realPath(root), files.realPath(path)) ? files.bytes(path) : new Uint8Array();
  const type = PICTURE_TYPES.find(([start]) => start.test(decodeLatin1(bytes.subarray(0, 12))))?.[1];
  if (!type) throw inputError('no-input', 'there is no such picture');
  return { bytes: new Uint8Array(bytes), type };
}

function checkedRequest(request: Partial<InstallerRequest> | null): InstallerRequest {
  const isTable = (table: unknown, accepts: (value: unknown) => boolean): boolean =>
    typeof table === 'object' && table !== null && Object.values(table).every(accepts);
  const isValid =
    typeof request?.menu === 'string' &&
    isTable(request.choices, Array.isArray) &&
    isTable(request.files, (state) => FILE_STATES.some((known) => known === state)) &&
    isTable(request.versions, (version) => typeof version === 'string');
  if (isValid) return request as InstallerRequest;
  throw inputError('bad-option', 'this is not a request that the preview knows');
}
