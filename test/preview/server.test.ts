import { request } from 'node:http';
import { expect, test } from 'vitest';
import { browserTest, startPreview } from '../support/browser';
import { eventually } from '../support/eventually';
import { Mod } from '../support/mod';
import { project, script, section } from '../support/mod-files';

/** Not `fetch`, which would tidy the path and set its own Host. */
function ask(url, path, headers = {}) {
  return new Promise<{ status; headers }>((resolve, reject) => {
    const answer = (response) => resolve({ status: response.resume().statusCode, headers: response.headers });
    request(url, { path, headers }, answer).on('error', reject).end();
  });
}

test('the server answers only its own page, on loopback, and serves no file by name', async () => {
  const mod = new Mod({ 'secret.txt': 'secret' });
  const { url } = await startPreview(mod);
  const { hostname, port, origin } = new URL(url);
  const status = async (path, headers = {}) => (await ask(url, path, headers)).status;

  expect(hostname).toBe('127.0.0.1');
  expect((await ask(url, '/')).headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  expect(await status('/app.js', { Origin: origin })).toBe(200);
  expect(await status('/app.js', { Host: `localhost:${port}` })).toBe(200);
  for (const Host of ['mods.example', `localhost.mods.example:${port}`]) expect(await status('/', { Host })).toBe(403);
  for (const Origin of ['http://mods.example', 'null', 'http://127.0.0.1:1'])
    expect(await status('/', { Origin })).toBe(403);
  expect(await status('/api/state', { 'Sec-Fetch-Site': 'cross-site' })).toBe(403);
  for (const path of ['/secret.txt', '/../program.js', '/..%2fprogram.js', '/api/mcm/../../secret.txt'])
    expect(await status(path)).toBe(404);

  expect(mod.sedge('preview', '--port', port)).toMatchObject({
    status: 1,
    errors: expect.stringContaining(`cannot use port ${port}: another program has it`),
  });
});

test('a bad port or path stops the command', () => {
  const mod = new Mod();
  expect(mod.sedge('preview', '--port', '70000').errors).toContain('70000 is not a port');
  expect(mod.sedge('preview', 'Absent')).toMatchObject({
    status: 1,
    errors: expect.stringContaining('does not exist'),
  });
});

browserTest('a broken project file is shown in the page, which recovers when it is fixed', async (page) => {
  const mod = new Mod({ 'Mod.ppj': project('Game="sse"', '<Imports>') });
  await page.goto((await startPreview(mod)).url);
  await eventually(() => page.getByRole('main').innerText()).toMatch(/cannot be opened[\s\S]*Mod\.ppj:4/);
  mod.write({ 'A.psc': script('A'), 'Mod.ppj': project('Game="sse"', section('Script', 'A')) });
  await eventually(() => page.getByRole('main').innerText()).toContain('no menu yet');
});
