import { linkSync, lstatSync, mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { digest } from '../../src/host/digest';
import { systemProgram } from '../../src/host/programs';
import { createFiles, retryWhileHeld } from '../../src/host/write';
import { Mod } from '../support/mod';
import { project, script, section } from '../support/mod-files';

const SKYRIM = ['--game', 'skyrim'];
const TEST = script('T extends SedgeTest', 'Function TestIt()', 'EndFunction', 'Function Go() Global', 'EndFunction');
const canLink = process.platform !== 'win32';

describe('an option that names an output', () => {
  test.each([
    [['test', '--junit'], 'report.xml'],
    [['run', 'T.Go', '--save'], 'game.save'],
  ])('%j replaces its own kind of file and no other', (words, name) => {
    const mod = new Mod({ 'Tests/T.psc': TEST, 'fomod/info.xml': '<?xml version="1.0"?><fomod/>' });
    for (const _ of ['new', 'again']) expect(mod.sedge(...words, name, ...SKYRIM).status).toBe(0);
    const before = mod.contents();
    for (const other of ['tests/t.psc', 'fomod/info.xml', 'Tests'])
      expect(mod.sedge(...words, other, ...SKYRIM)).toMatchObject({
        status: 1,
        errors: expect.stringContaining('is not replaced'),
      });
    expect(mod.contents()).toEqual(before);
  });

  test('--coverage-dir leaves a web site alone', () => {
    const mod = new Mod({ 'Tests/T.psc': TEST, 'docs/index.html': 'mine' });
    expect(mod.sedge('test', ...SKYRIM, '--coverage-dir', 'docs').errors).toContain('holds index.html');
    expect(mod.list('docs')).toEqual(['index.html']);
  });
});

describe("a deleted script's output", () => {
  const FILES = { 'mod/Source/A.psc': script('A'), 'mod/Source/Old.psc': script('Old') };

  test('goes after the folder has been moved', () => {
    const mod = new Mod(FILES);
    mod.sedge('build', 'mod', ...SKYRIM);
    renameSync(mod.path('mod'), mod.path('moved'));
    mod.remove('moved/Source/Old.psc');
    expect(mod.sedge('build', 'moved', ...SKYRIM).out).toContain('1 up to date, 1 old file removed');
    expect(mod.compiled()).toEqual(['moved/Scripts/A.pex']);
  });

  test('goes after a build into another folder', () => {
    const mod = new Mod(FILES);
    mod.sedge('build', 'mod', ...SKYRIM);
    mod.remove('mod/Source/Old.psc');
    mod.sedge('build', 'mod', ...SKYRIM, '-o', 'elsewhere');
    mod.sedge('build', 'mod', ...SKYRIM);
    expect(mod.compiled()).toEqual(['elsewhere/A.pex', 'mod/Scripts/A.pex']);
  });

  test('goes if a cache of the first format knows it', () => {
    const mod = new Mod({ 'Source/A.psc': script('A'), 'Scripts/Old.pex': 'built' });
    const body = JSON.stringify([
      [mod.path('Source/Old.psc'), { outputs: { [mod.path('Scripts/Old.pex')]: digest('built') } }],
    ]);
    mod.write({ '.sedge/build.cache': `sedge-build-cache 1 ${digest(body)}\n${body}` });
    mod.sedge('build', ...SKYRIM);
    expect(mod.compiled()).toEqual(['Scripts/A.pex']);
  });

  test('stays while the project file is at fault', () => {
    const projectWith = (folder) => ({
      'mod/M.ppj': project('Game="sse" Output="Scripts"', section('Folder', folder)),
    });
    const mod = new Mod({ ...FILES, ...projectWith('Source') });
    mod.sedge('build', 'mod');
    mod.write(projectWith('Sorce'));
    expect([mod.sedge('build', 'mod').status, mod.compiled().length]).toEqual([1, 2]);
  });
});

test.runIf(canLink).each([
  ['symbolic', symlinkSync],
  ['hard', linkSync],
])('an output that is a %s link is written through', (kind, link) => {
  const mod = new Mod({ 'Source/A.psc': script('A'), 'game/A.pex': 'a longer, older text '.repeat(99) });
  mkdirSync(mod.path('Scripts'));
  link(mod.path('game/A.pex'), mod.path('Scripts/A.pex'));
  mod.sedge('build', ...SKYRIM);
  expect(mod.pex('game/A.pex').objects[0].name).toBe('A');
  expect(lstatSync(mod.path('Scripts/A.pex')).isSymbolicLink()).toBe(kind === 'symbolic');
});

test('files that cannot all be made are all taken back', () => {
  const mod = new Mod({ 'new/.mine': 'kept' });
  const files = ['new/a/b/One.psc', 'new/.mine/Two.psc'].map((name) => [mod.path(name), Buffer.from('text')]);
  expect(() => createFiles(new Map(files))).toThrow('.mine');
  expect(mod.list()).toEqual(['new/.mine']);
  expect(mod.sedge('init', 'new').status).toBe(0);
});

test.runIf(canLink)('a home folder that cannot be read is no error', () => {
  const mod = new Mod({ 'mod/A.psc': script('A') });
  symlinkSync('.home', mod.path('.home'));
  expect(mod.run(['build', 'mod', ...SKYRIM], { env: { SEDGE_STEAM_DIR: undefined } })).toMatchObject({
    status: 0,
    errors: '',
  });
});

test('a file that Windows holds for a moment is tried again, and a forbidden one elsewhere is not', () => {
  const heldTwice = () => {
    let tries = 0;
    return () => {
      if (tries++ < 2) throw Object.assign(new Error('held'), { code: 'EPERM' });
    };
  };
  expect(() => retryWhileHeld(heldTwice(), 'win32')).not.toThrow();
  expect(() => retryWhileHeld(heldTwice(), 'linux')).toThrow('held');
});

test.each([
  [{ SYSTEMROOT: 'D:\\Win' }, 'D:\\Win\\System32\\reg.exe'],
  [{ SystemRoot: '.' }, 'C:\\Windows\\System32\\reg.exe'],
  [{}, 'C:\\Windows\\System32\\reg.exe'],
])('with %j, a program of Windows is started by its whole path', (environment, path) => {
  expect(systemProgram('reg.exe', environment)).toBe(path);
});
