import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as sedge from '../../src/index';
import { EPOCH, Mod, REPOSITORY } from '../support/mod';
import { broken, caller, library, script, TRACING } from '../support/mod-files';

const { compile, compileFiles, disassemble, InputError, readPex, writePex } = sedge;
const SKYRIM = { game: 'skyrim', timestamp: EPOCH } as const;

const listingOf = ({ files }: sedge.CompileResult) => files.map(({ bytes }) => disassemble(readPex(bytes))).join('');

test('exports only what it promises', () => {
  expect(Object.keys(sedge).sort()).toEqual([
    'InputError',
    'Op',
    'compile',
    'compileFiles',
    'disassemble',
    'loadMenuXml',
    'readPex',
    'runTests',
    'simulate',
    'writePex',
  ]);
});

test('memory, disk and the command give the same bytes', () => {
  const sources = {
    'Space/User.psc': caller('Space:User', 'Lib'),
    'Lib.psc': Buffer.from(`\ufeff${library('Lib', 1)}`),
  };
  const mod = new Mod(sources);
  const options = { game: 'starfield', timestamp: EPOCH } as const;
  const fromMemory = compile(sources, options);
  expect(fromMemory).toMatchObject({
    ok: true,
    files: [{ name: 'Space:User', path: 'Space/User.pex' }, { name: 'Lib' }],
  });
  expect(compileFiles([mod.path('Space/User.psc')], options).files).toEqual(fromMemory.files.slice(0, 1));
  expect(mod.compiled()).toEqual([]);
  mod.sedge('compile', '.', '-all', '-game=starfield');
  for (const { path, bytes } of fromMemory.files) {
    expect(Buffer.from(bytes)).toEqual(mod.bytes(path));
    expect(Buffer.from(writePex(readPex(bytes)))).toEqual(mod.bytes(path));
  }
});

test("a script's faults are diagnostics, and the others still compile", () => {
  expect(compile({ Bad: broken('Bad'), Good: script('Good') }, SKYRIM)).toMatchObject({
    ok: false,
    files: [{ name: 'Good' }],
    diagnostics: [{ severity: 'error', code: 'type-mismatch', file: 'Bad.psc', line: 3, column: 14 }],
  });
  const absent = new Mod().path('Absent.psc');
  expect(compileFiles([absent], SKYRIM)).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'file-access', file: absent }],
  });
});

test('a misnamed file does not stand in for the script that it names', () => {
  const sources = { User: caller('User', 'Lib'), Lib: library('Lib', 1111), 'Lib - Copy': library('Lib', 2222) };
  const result = compile(sources, SKYRIM);
  expect(result.diagnostics).toMatchObject([{ file: 'Lib - Copy.psc', code: 'wrong-script-name' }]);
  expect(listingOf(result)).toContain('1111');
});

test('each option takes effect', () => {
  const mod = new Mod({
    'a/Lib.psc': library('Lib', 1111),
    'b/Lib.psc': library('Lib', 2222),
    'Own.flg': 'Flag Odd 3',
  });
  const imports = [mod.path('b'), mod.path('a')];
  expect(listingOf(compile({ User: caller('User', 'Lib') }, { ...SKYRIM, imports }))).toContain('2222');
  expect(compile({ A: script('A Odd') }, { ...SKYRIM, flagsFile: mod.path('Own.flg') }).ok).toBe(true);
  const legacy = Buffer.from(script('A', 'String s = "\xc4\xe0"'), 'latin1');
  expect(listingOf(compile({ A: legacy }, { ...SKYRIM, encoding: 'windows-1251' }))).toContain('Да');
  const calls = (options: object) =>
    listingOf(compile(TRACING, { game: 'fallout4', ...options })).match(/callstatic/gi)?.length ?? 0;
  expect([calls({}), calls({ release: true }), calls({ release: true, final: true })]).toEqual([2, 1, 0]);
  expect(
    listingOf(compile({ A: library('A', 0, 'Return 2000 + 222') }, { game: 'fallout4', optimize: true })),
  ).toContain('2222');
});

test.each([
  [{ game: 'oblivion' }, 'oblivion is not a game'],
  [{ game: undefined }, 'game must be given'],
  [{ imports: ['no-such-folder'] }, 'the import folder no-such-folder does not exist'],
  [{ flagsFile: 'no-such.flg' }, 'cannot read this file'],
  [{ encoding: 'klingon' }, 'not a known encoding'],
  [{ timestamp: 1.5 }, 'whole number of seconds'],
])('the options %j throw an InputError', (options, message) => {
  const attempt = () => compile({}, { ...SKYRIM, ...options } as sedge.CompileOptions);
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(message);
});

test.each([0, 1])('example %i of the documentation prints what it says', (index) => {
  const page = readFileSync(join(REPOSITORY, 'docs/library.md'), 'utf8');
  const [, code, printed] = [...page.matchAll(/```js\n(.*?)```.*?```text\n(.*?)```/gs)][index];
  // A package can import itself by name, so the example runs beside a copy of the manifest.
  const mod = new Mod({ 'example.mjs': code });
  for (const path of ['package.json', 'dist/index.js', 'dist/packages', 'examples/toll-bridge'])
    cpSync(join(REPOSITORY, path), mod.path(path), { recursive: true });
  const env = { NODE_PATH: join(REPOSITORY, 'node_modules') };
  expect(mod.run([], { program: 'example.mjs', env })).toEqual({ status: 0, out: printed, errors: '' });
});
