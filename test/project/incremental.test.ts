import { createHash } from 'node:crypto';
import { statSync, utimesSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/index';
import { EPOCH, Mod } from '../support/mod';
import { broken, caller, library, script } from '../support/mod-files';
import { holds } from '../support/property';

/** The summary line, without the folder and the time. */
function build(mod: Mod, ...flags: string[]) {
  const { out } = mod.sedge('build', '--game', 'fallout4', ...flags);
  return /^Compiled .*?(?= \(\d+ ms\)|$)/m.exec(out)?.[0].replace(' into Scripts', '');
}

function builtMod() {
  const mod = new Mod({
    'Lib.psc': library('Lib', 11),
    'User.psc': caller('User', 'Lib'),
    'Apart.psc': script('Apart'),
  });
  expect(build(mod)).toBe('Compiled 3 scripts');
  return mod;
}

test('nothing is compiled when no text has changed', () => {
  const mod = builtMod();
  mod.write({ 'Lib.psc': library('Lib', 11) });
  expect(build(mod)).toBe('Compiled 0 scripts, 3 up to date');
});

test('an edit to a body rebuilds that script alone', () => {
  const mod = builtMod();
  mod.write({ 'Lib.psc': library('Lib', 11, '\nReturn n + 41') });
  expect(build(mod)).toBe('Compiled 1 script, 2 up to date');
  expect(mod.operands('Scripts/Lib.pex')).toContain(41);
});

test("a changed default rebuilds its callers, even if the file's size and time are the same", () => {
  const mod = builtMod();
  const { atime, mtime } = statSync(mod.path('Lib.psc'));
  mod.write({ 'Lib.psc': library('Lib', 22) });
  utimesSync(mod.path('Lib.psc'), atime, mtime);
  expect(build(mod)).toBe('Compiled 2 scripts, 1 up to date');
  expect(mod.operands('Scripts/User.pex')).toContain(22);
});

test('other options or other flags rebuild everything', () => {
  const mod = builtMod();
  expect(build(mod, '--optimize')).toBe('Compiled 3 scripts');
  for (const bit of [1, 2]) {
    mod.write({ 'Own.flg': `Flag Hidden 0\nFlag Extra ${bit}` });
    expect(build(mod, '--optimize', '-f', 'Own.flg')).toBe('Compiled 3 scripts');
  }
});

test('a deleted script fails its callers, and its output goes once the build succeeds', () => {
  const mod = builtMod();
  mod.write({ 'Scripts/Foreign.pex': 'theirs', 'Scripts/Apart.pex': 'replaced' });
  mod.remove('Lib.psc');
  mod.remove('Apart.psc');
  expect(build(mod)).toBe('Compiled 0 scripts, 1 failed');
  expect(mod.list('Scripts')).toEqual(['Apart.pex', 'Foreign.pex', 'Lib.pex', 'User.pex']);
  mod.write({ 'User.psc': script('User') });
  expect(build(mod)).toContain('1 old file removed');
  expect(mod.list('Scripts')).toEqual(['Apart.pex', 'Foreign.pex', 'User.pex']);
});

test('a failure is reported by every build, and keeps the earlier output', () => {
  const mod = builtMod();
  const before = mod.contents('Scripts');
  mod.write({ 'Apart.psc': broken('Apart') });
  for (const _round of ['first', 'second'])
    expect(mod.sedge('build')).toMatchObject({ status: 1, errors: expect.stringContaining('Apart.psc(3,') });
  expect(mod.contents('Scripts')).toEqual(before);
});

test('building one script leaves the others as they are', () => {
  const mod = builtMod();
  mod.write({ 'Lib.psc': library('Lib', 22) });
  expect(build(mod, 'Lib.psc')).toBe('Compiled 1 script');
  expect(build(mod)).toBe('Compiled 1 script, 2 up to date');
  expect(mod.operands('Scripts/User.pex')).toContain(22);
});

const flipped = (bytes: Buffer) => bytes.map((byte, index) => (index === bytes.length >> 1 ? byte ^ 1 : byte));

test.each<[string, (bytes: Buffer) => Uint8Array | string]>([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -5)],
  ['changed in one bit', flipped],
  ['noise', (bytes) => createHash('sha512').update(bytes).digest()],
  ['of an older format', (bytes) => Buffer.from(bytes.toString('latin1').replace(/cache \d+/, 'cache 0'), 'latin1')],
])('a cache that is %s is dropped', (_, damage) => {
  const mod = builtMod();
  const before = mod.contents('Scripts');
  mod.write({ '.sedge/build.cache': damage(mod.bytes('.sedge/build.cache')) });
  expect(build(mod)).toBe('Compiled 3 scripts');
  expect(mod.contents('Scripts')).toEqual(before);
});

test('a cache that cannot be written is only a warning', () => {
  const mod = new Mod({ 'A.psc': script('A'), '.sedge': 'a file' });
  expect(mod.sedge('build')).toMatchObject({ status: 0, errors: expect.stringMatching(/\.sedge.*warning: /) });
  expect(mod.compiled()).toEqual(['Scripts/A.pex']);
});

test('an output that is damaged, emptied or gone is made again', () => {
  const mod = builtMod();
  const before = mod.contents('Scripts');
  mod.write({ 'Scripts/Lib.pex': flipped(mod.bytes('Scripts/Lib.pex')), 'Scripts/User.pex': '' });
  mod.remove('Scripts/Apart.pex');
  expect(build(mod)).toBe('Compiled 3 scripts');
  expect(mod.contents('Scripts')).toEqual(before);
});

/** The forms that each script can take, the first being where it starts. Most change the code of another script. */
const VERSIONS: Record<string, (string | undefined)[]> = {
  Lib: [
    library('Lib', 1),
    library('Lib', 2),
    library('Lib', 1, 'Return 0'),
    library('LIB', 1).replace('Get', 'GET'),
    script('Lib', 'Int Function Get(Float n = 1.0, Bool b = true) Global', 'Return 0', 'EndFunction'),
    script('Lib', 'Int Function Get(Int n = 1) Global DebugOnly', 'Return 0', 'EndFunction'),
    undefined,
  ],
  Root: [
    script('Root', 'Int Property Level Auto', 'Function Act(Int n = 1)', 'EndFunction'),
    script('Root', 'Float Property Level Auto', 'Function Act(Int n = 1)', 'EndFunction'),
    script('Root', 'Int Property Level = 3 AutoReadOnly', 'Function Act(Int n = 2)', 'EndFunction'),
    script(
      'Root extends Quest',
      'Int Property Level Auto',
      'Int Function Act(String n = "")',
      'Return 0',
      'EndFunction',
    ),
  ],
  Middle: [
    script('Middle extends Root'),
    script('Middle extends Root', 'Function Act(Int n = 7)', 'EndFunction'),
    script('Middle', 'String Property Level Auto', 'Function Act()', 'EndFunction'),
    broken('Middle extends Root'),
  ],
  Leaf: [script('Leaf extends Middle', 'String Function F()', 'Act()', 'Return Level', 'EndFunction'), undefined],
  Holder: [script('Holder', 'Middle Property Held Auto'), script('Holder', 'Root Property Held Auto')],
  Far: [
    script(
      'Far',
      'Import Lib',
      'String Function F(Holder h)',
      'h.Held.Act()',
      'Return h.Held.Level + Get()',
      'EndFunction',
    ),
  ],
  // These two shadow, in turn, an engine class and a namespace's neighbour.
  Utility: [undefined, script('Utility', 'Function Wait(Int seconds, Int extra = 5) Global', 'EndFunction')],
  'Space/Lib': [undefined, library('Space:Lib', 9)],
  'Space/User': [script('Space:User', 'Function F()', 'Utility.Wait(Lib.Get())', 'EndFunction')],
};

test('any sequence of edits gives the bytes of a clean build', () => {
  const edits = Object.entries(VERSIONS).flatMap(([name, texts]) =>
    texts.length > 1 ? texts.map((text) => ({ name, text })) : [],
  );
  const step = fc.array(fc.constantFrom(...edits), { minLength: 1, maxLength: 2 });
  holds(
    fc.property(fc.array(step, { minLength: 7, maxLength: 9 }), fc.boolean(), (steps, release) => {
      const mod = new Mod();
      const sources: Record<string, string> = {};
      let expected: Record<string, string> = {};
      const start = Object.entries(VERSIONS).map(([name, [text]]) => ({ name, text }));
      for (const changes of [start, ...steps]) {
        for (const { name, text } of changes) {
          if (text === undefined && name in sources) mod.remove(`${name}.psc`);
          if (text === undefined) delete sources[name];
          else mod.write({ [`${name}.psc`]: text });
          if (text !== undefined) sources[name] = text;
        }
        const clean = compile(sources, { game: 'fallout4', release, timestamp: EPOCH });
        if (changes === start) expect(clean.diagnostics).toEqual([]);
        // A script that fails keeps the output that it had, and a build that fails deletes nothing.
        expected = Object.fromEntries([
          ...Object.entries(expected).filter(
            ([key]) => !clean.ok || Object.keys(sources).some((name) => `${name}.pex`.toLowerCase() === key),
          ),
          ...clean.files.map(({ path, bytes }) => [path.toLowerCase(), Buffer.from(bytes).toString('base64')]),
        ]);

        const { status } = mod.sedge('build', '--game', 'fallout4', release ? '--release' : '--no-release');
        const built = Object.entries(mod.contents('Scripts')).map(([name, bytes]) => [name.toLowerCase(), bytes]);
        expect(Object.fromEntries(built)).toEqual(expected);
        expect(status).toBe(clean.ok ? 0 : 1);
      }
    }),
    8,
  );
});
