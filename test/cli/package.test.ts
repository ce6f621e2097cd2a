import { execSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Mod, REPOSITORY } from '../support/mod';
import { project, script, section } from '../support/mod-files';

const TAR_BLOCK = 512;

function filesInTar(tar: Buffer) {
  const files: Record<string, Buffer> = {};
  const field = (start: number, length: number) => tar.toString('utf8', start, start + length).split('\0')[0] as string;
  for (let at = 0; tar[at]; ) {
    const size = Number.parseInt(field(at + 124, 12), 8);
    files[field(at, 100)] = tar.subarray(at + TAR_BLOCK, at + TAR_BLOCK + size);
    at += TAR_BLOCK * (1 + Math.ceil(size / TAR_BLOCK));
  }
  return files;
}

/** Does what npm would, but takes the runtime dependencies from this checkout instead of the network. */
function install(mod: Mod) {
  const packed = execSync(`npm pack --ignore-scripts --offline --json --pack-destination "${mod.root}"`, {
    cwd: REPOSITORY,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const tarball = /"filename": "(.+?)"/.exec(packed)?.[1] as string;
  for (const [name, bytes] of Object.entries(filesInTar(gunzipSync(mod.bytes(tarball)))))
    mod.write({ [name.replace('package', 'node_modules/sedge')]: bytes });
  const { packages } = JSON.parse(readFileSync(join(REPOSITORY, 'package-lock.json'), 'utf8'));
  for (const path of Object.keys(packages).filter((key) => key && !packages[key].dev))
    cpSync(join(REPOSITORY, path), mod.path(path), { recursive: true, dereference: true });
}

test('the packed files are enough for the commands, the library and its types', () => {
  const usage = `console.log(readPex(compile({ A: 'Scriptname A' }, { game: 'skyrim' }).files[0].bytes).sourceName);`;
  const mod = new Mod({
    'src/A.psc': script('A extends Quest'),
    'Mod.ppj': project(
      'Game="sse" Output="built" Zip="true"',
      section('Folder', 'src'),
      '<ZipFiles><ZipFile><Include>*.pex</Include></ZipFile></ZipFiles>',
    ),
    'required.cjs': `const { compile, readPex } = require('sedge');\n${usage}`,
    'imported.mjs': `import { compile, readPex } from 'sedge';\n${usage}`,
    'typed.mts': `import { compile, readPex } from 'sedge';\n${usage}\n// @ts-expect-error\ncompile({}, { game: 'oblivion' });`,
  });
  install(mod);
  const { bin } = JSON.parse(mod.text('node_modules/sedge/package.json'));
  const command = (name: string) => ({ program: mod.path(`node_modules/sedge/${bin[name]}`) });

  expect(mod.run(['src/A.psc', '-game=skyrim', '-o=compiled'], command('PapyrusCompiler')).errors).toBe('');
  expect(mod.run(['build'], command('sedge')).errors).toBe('');
  expect(mod.bytes('built/A.pex')).toEqual(mod.bytes('compiled/A.pex'));
  expect(mod.list('dist')).toEqual(['Mod.zip']);
  for (const program of ['required.cjs', 'imported.mjs'])
    expect(mod.run([], { program })).toEqual({ status: 0, out: 'A.psc\n', errors: '' });

  const tsc = [join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext'];
  expect(spawnSync(process.execPath, [...tsc, 'typed.mts'], { cwd: mod.root, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '',
  });
});
