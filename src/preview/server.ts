import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createAdaptorServer, type ServerType } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import { errorCode } from '../host/disk';
import { openFiles } from '../host/files';
import { InputError, inputError } from '../text/diagnostic';
import { ownPageOnly } from './guards';
import { installerKind } from './installer/kind';
import type { PreviewKind } from './kind';
import { LiveMod, type PreviewOptions } from './live-mod';
import { mcmKind } from './mcm/kind';
import type { TestSetUps } from './mcm/set-ups';
import { menuXmlKind } from './menu-xml/kind';
import type { PreviewState } from './protocol';

const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 7334;
const LARGEST_REQUEST = 1 << 20;

/** The only files that are served from disk, so no request can name another. */
const APP_FILES = [
  { route: '/', name: 'index.html', type: 'text/html' },
  { route: '/app.js', name: 'app.js', type: 'text/javascript' },
  { route: '/app.css', name: 'app.css', type: 'text/css' },
  { route: '/icon.svg', name: 'icon.svg', type: 'image/svg+xml' },
];

export interface PreviewSettings {
  /** Where the page's bundle is. */
  readonly appFolder: string;
  /** 0 takes any free port; undefined, the usual one if it is free. */
  readonly port: number | undefined;
  readonly tests: TestSetUps;
  /** The test whose game the settings menus start with. */
  readonly setUp: string | undefined;
}

/** Serves a mod's menus until the process ends. */
export async function startPreview(
  path: string,
  options: PreviewOptions,
  { appFolder, port, tests, setUp }: PreviewSettings,
): Promise<{ url: string; state: PreviewState }> {
  const kinds = [mcmKind(tests, setUp), menuXmlKind(), installerKind()];
  const live = new LiveMod(path, options, kinds);
  await live.start();
  const server = createAdaptorServer({ fetch: makeApp(live, kinds, appFolder).fetch });
  await listen(server, port ?? USUAL_PORT)
    .catch((error) => (port === undefined ? listen(server, 0) : Promise.reject(error)))
    .catch((error) => {
      live.stop();
      const cause = errorCode(error) === 'EADDRINUSE' ? 'another program has it' : 'the system does not allow it';
      throw inputError('preview-port', `cannot use port ${port}: ${cause}; choose another with --port`);
    });
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, state: live.state };
}

function listen(server: ServerType, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, LOOPBACK, resolve);
  });
}

function makeApp(live: LiveMod, kinds: readonly PreviewKind[], appFolder: string): Hono {
  const app = new Hono();
  app.use(ownPageOnly);
  app.use(
    bodyLimit({
      maxSize: LARGEST_REQUEST,
      onError: (context) => context.json({ message: 'too large a request' }, 413),
    }),
  );
  for (const { route, name, type } of APP_FILES) {
    const { text } = openFiles().text(join(appFolder, name)).source;
    app.get(route, (context) => context.body(text, 200, { 'Content-Type': `${type}; charset=utf-8` }));
  }
  app.get('/api/state', (context) =>
    streamSSE(context, async (stream) => {
      const send = (): Promise<void> => stream.writeSSE({ data: JSON.stringify(live.state), retry: 500 });
      const stop = live.listen(send);
      await Promise.all([send(), new Promise<void>((resolve) => stream.onAbort(resolve))]);
      stop();
    }),
  );
  for (const { id, routes } of kinds) app.route(`/api/${id}`, routes);
  app.notFound((context) => context.json({ message: 'there is no such page' }, 404));
  app.onError((error, context) =>
    context.json({ message: error.message }, error instanceof InputError || error instanceof SyntaxError ? 400 : 500),
  );
  return app;
}
