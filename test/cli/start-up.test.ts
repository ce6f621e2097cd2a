import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { flagsFor } from '../../src/host/v8-flags';
import { repositoryPath, textsUnder } from '../support/repository';

const WORKLOADS = ['script', 'mod', 'game', 'menu', 'editor'] as const;
const node = (...words) => spawnSync(process.execPath, words, { encoding: 'utf8' });

test("one file sets V8's flags", () => {
  const files = [...textsUnder('src', '.ts'), ...textsUnder('bin', '.js')];
  const setters = files.filter(({ text }) => text.includes('setFlagsFromString'));
  expect(setters.map(({ name }) => name)).toEqual(['host/v8-flags.ts']);
});

test.each(WORKLOADS)('a process is tuned once, with flags that this V8 knows: %s', (workload) => {
  const [{ text }] = buildSync({
    entryPoints: [repositoryPath('src/host/v8-flags.ts')],
    format: 'cjs',
    write: false,
  }).outputFiles;
  const program = `${text}
    const v8 = require('node:v8');
    const set = v8.setFlagsFromString;
    v8.setFlagsFromString = (flag) => { console.log(flag); set(flag); };
    for (const workload of ['${workload}', 'editor', 'game']) module.exports.tuneV8(workload);`;
  const { status, stdout, stderr } = node('-e', program);
  const flags = flagsFor(workload, process.versions.v8);
  expect({ status, stderr, set: stdout.split(/\s+/).filter(Boolean) }).toEqual({ status: 0, stderr: '', set: flags });
});

test('a V8 that is not known is left alone', () => {
  expect([...flagsFor('mod', '11.8.172'), ...flagsFor('mod', '99.1.1')]).toEqual([]);
});

test('no flag aborts the process by changing while V8 optimises', () => {
  const ours = [...new Set(WORKLOADS.flatMap((workload) => flagsFor(workload, process.versions.v8)))];
  const { stdout: options } = node('--v8-options');
  const defaults = ours.map((flag) => {
    const name = flag.replace(/^--(?:no-)?|=.*/g, '');
    return new RegExp(`default: (--(?:no-)?${name}(?:=\\S+)?)\\s`).exec(options)[1];
  });
  // Each round gives V8 a new loop to optimise, and changes the flags at another point in that work.
  const program = `const { setFlagsFromString } = require('node:v8');
    const names = Array.from({ length: 9000 }, String);
    for (let round = 0; round < 120; round++) {
      setFlagsFromString('${defaults.join(' ')}');
      const sum = new Function('names', \`// \${round}
        function hash(name) { let hash = 0; for (let at = 0; at < 2; at++) hash += name.length; return hash; }
        let sum = 0;
        for (let pass = 0; pass < 2; pass++) for (let at = 0; at < names.length; at++) sum += hash(names[at]);
        return sum;\`);
      sum(names.slice(0, 500 + ((round * 997) % 8000)));
      for (let change = 0; change < 9; change++) {
        setFlagsFromString(change % 2 ? '${defaults.join(' ')}' : '${ours.join(' ')}');
        sum(names.slice(0, (round * 389) % 1500));
      }
    }`;
  expect(node('-e', program)).toMatchObject({ status: 0, stderr: '' });
});

test('compile loads no code of the features that it does not use', () => {
  const { metafile } = buildSync({
    entryPoints: [repositoryPath('src/cli/main-compile.ts')],
    bundle: true,
    platform: 'node',
    packages: 'external',
    loader: { '.txt': 'empty' },
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const others =
    /src\/(?:plugin|vm|world|mcm|menus|fomod|testing|project\/ppj|build\/release|papyrus\/(?:editor|format|decompile))\//;
  expect(used.some((path) => path.endsWith('src/papyrus/compiler.ts'))).toBe(true);
  expect(used.filter((path) => others.test(path))).toEqual([]);
});

test('a code cache that V8 rejects is made anew, and options to Node do not spoil the usual one', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sedge-start-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['bin', 'dist/compile.js', 'dist/code-cache.js'])
    cpSync(repositoryPath(path), join(folder, path), { recursive: true });
  const start = (...options) => expect(node(...options, join(folder, 'bin/sedge.js'), 'compile', '-?').status).toBe(0);
  const caches = () => readdirSync(join(folder, 'dist')).filter((name) => name.endsWith('.cache'));

  start();
  const cache = join(folder, 'dist', caches()[0]);
  writeFileSync(cache, 'damaged');
  start();
  expect(existsSync(cache)).toBe(false);
  start();
  const made = readFileSync(cache);
  start('--max-old-space-size=512');
  start();
  expect(readFileSync(cache).equals(made)).toBe(true);
});
