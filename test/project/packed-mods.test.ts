import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ba2, bsa, zip } from '../support/archives';
import { Mod } from '../support/mod';
import { caller, gameSources, library, script } from '../support/mod-files';
import { repositoryPath } from '../support/repository';

const SKYRIM = ['--game', 'skyrim'];

/** The built example, and its files by their paths in Data. */
function example() {
  const mod = new Mod();
  cpSync(repositoryPath('examples/toll-bridge'), mod.path('loose'), { recursive: true });
  expect(mod.sedge('build', 'loose').status).toBe(0);
  const names = mod.list('loose').filter((name) => !/^\.|\.jsonc$/.test(name));
  return { mod, files: Object.fromEntries(names.map((name) => [name, mod.bytes(`loose/${name}`)])) };
}

const only = (files, holds) => Object.fromEntries(Object.entries(files).filter(([name]) => holds(name)));
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${folder}/${name}`, bytes]));

test('one mod passes check and test alike from a folder, a zip and an archive', () => {
  const { mod, files } = example();
  const plugin = only(files, (name) => name.endsWith('.esp'));
  const packed = {
    'TollBridge.bsa': bsa(
      only(files, (name) => !(name in plugin)),
      { compressed: true },
    ),
  };
  mod.write({
    'Toll.zip': zip(files),
    'Download.ZIP': zip(under('toll-bridge-main', files)),
    'Release.zip': zip({ ...plugin, ...packed }),
    ...under('release', { ...plugin, ...packed }),
  });
  const verdicts = (path) => ['check', 'test'].map((command) => mod.sedge(command, path).out.trim().split('\n').at(-1));
  const expected = verdicts('loose');
  expect(expected).toEqual([
    expect.stringMatching(/1 plugin, .* 0 errors, 0 warnings/),
    expect.stringMatching(/^\d+ passed, 0 failed/),
  ]);
  for (const path of ['Toll.zip', 'Download.ZIP', 'Release.zip', 'release', 'release/TollBridge.bsa'])
    expect([path, ...verdicts(path)]).toEqual([path, ...expected]);
});

test('a release with no sources is checked, and runs tests that call its packed scripts', () => {
  const { mod, files } = example();
  const packed = bsa(only(files, (name) => /^(?:Scripts|MCM|Interface)\//.test(name)));
  mod.write(under('release', { ...only(files, (name) => /\.esp$|MenuTest/.test(name)), 'TollBridge.bsa': packed }));
  expect(mod.sedge('check', 'release')).toMatchObject({ status: 0, errors: '' });
  expect(mod.sedge('test', 'release').out).toMatch(/^[1-9]\d* passed, 0 failed$/m);
});

test('an archive is built only into a folder outside it', () => {
  const mod = new Mod({ 'Mod.zip': zip({ 'Source/Scripts/A.psc': script('A') }) });
  expect(mod.sedge('build', 'Mod.zip').errors).toContain('cannot write into an archive');
  expect(mod.sedge('build', 'Mod.zip', '-o', 'out').status).toBe(0);
  expect(mod.compiled()).toEqual(['out/A.pex']);
});

describe('an import', () => {
  const source = library('Lib', 7);
  test.each([
    ['Lib.zip', zip({ 'Lib.psc': source })],
    ['Lib.zip', zip({ 'Lib 1.0/Data/Source/Scripts/Lib.psc': source })],
    ['Lib.bsa', bsa({ 'scripts\\source\\lib.psc': source }, { compressed: true })],
    ['Lib - Main.ba2', ba2({ 'Scripts/Source/User/Lib.psc': source })],
    ['Lib/Scripts/Source/Lib.psc', source],
  ])('can be %s (%#)', (name, bytes) => {
    const mod = new Mod({ 'mod/User.psc': caller('User', 'Lib'), [name]: bytes });
    const path = name.split('/')[0];
    expect(mod.sedge('build', 'mod', ...SKYRIM, '-i', path).errors).toBe('');
    expect(mod.sedge('compile', 'mod/User.psc', '-game=skyrim', `-i=${path}`).errors).toBe('');
    for (const output of ['mod/Scripts/User.pex', 'User.pex']) expect(mod.operands(output)).toContain(7);
  });

  test('that is damaged is named, whether it is imported or lies in the mod', () => {
    const torn = bsa({ 'scripts\\lib.pex': 'x' }).subarray(0, 50);
    const mod = new Mod({
      'mod/User.psc': script('User'),
      'Lib.bsa': torn,
      'own/A.psc': script('A'),
      'own/A.bsa': torn,
    });
    expect(mod.sedge('build', 'mod', '-i', 'Lib.bsa')).toMatchObject({
      status: 1,
      errors: expect.stringMatching(/^<mod>\/Lib\.bsa.*damaged-asset/),
    });
    expect(mod.sedge('check', 'own')).toMatchObject({
      status: 1,
      errors: expect.stringMatching(/^<mod>\/own\/A\.bsa.*damaged-asset/),
    });
    mod.write({ 'own/A.bsa': 'version https://git-lfs.github.com/spec/v1\n' });
    expect(mod.sedge('check', 'own')).toMatchObject({ status: 0, errors: expect.stringContaining('git lfs pull') });
  });
});

describe('an installed game', () => {
  test.each([
    ['skyrim', 'Data/Scripts.zip', 'Source/Scripts'],
    ['fallout4', 'Data/Scripts/Source/Base/Base.zip', '.'],
    ['starfield', 'Tools/ContentResources.zip', 'Scripts/Source'],
  ])("of %s supplies the Creation Kit's sources from their zip", (game, archive, folder) => {
    const sources = Object.entries(gameSources(folder, 5)).map(([name, text]) => [name.replace('./', ''), text]);
    const mod = new Mod({
      'mod/User.psc': caller('User', 'Vanilla'),
      [`game/${archive}`]: zip(Object.fromEntries(sources)),
    });
    expect(mod.sedge('build', 'mod', '--game', game, '--game-dir', 'game').errors).toBe('');
    expect(mod.operands('mod/Scripts/User.pex')).toContain(5);
  });

  test('with no Creation Kit supplies its compiled scripts', () => {
    const user = script('User extends Quest', 'Function F()', '  RegisterForKey(Vanilla.Get(3))', 'EndFunction');
    const mod = new Mod({ 'mod/User.psc': user, ...gameSources('plain', 5) });
    mod.sedge('compile', 'plain', '-all', '-game=skyrim', '-o=plain');
    const scripts = Object.fromEntries(
      ['Form', 'Vanilla'].map((name) => [`scripts\\${name}.pex`, mod.bytes(`plain/${name}.pex`)]),
    );
    mod.write({ 'game/Data/Skyrim - Misc.bsa': bsa(scripts), 'game/Data/Skyrim - Textures0.bsa': 'never opened' });
    expect(mod.sedge('build', 'mod', ...SKYRIM, '--game-dir', 'game')).toMatchObject({ status: 0, errors: '' });
  });
});
