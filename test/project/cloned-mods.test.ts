import { cpSync, renameSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Mod } from '../support/mod';
import { caller, library, project, script, section } from '../support/mod-files';
import { repositoryPath } from '../support/repository';

const SKYRIM = 'Game="sse" Output="Scripts"';
const SOURCES = section('Folder', 'Source');

describe('in a repository', () => {
  function scattered() {
    const mod = new Mod();
    cpSync(repositoryPath('examples/toll-bridge'), mod.root, { recursive: true });
    mod.sedge('build');
    mod.write({ 'Plugin/TollBridge.esp': mod.bytes('TollBridge.esp'), 'Menu/.keep': '' });
    for (const name of ['TollBridge.esp', 'TollBridge.esp.jsonc']) mod.remove(name);
    renameSync(mod.path('MCM'), mod.path('Menu/MCM'));
    return mod;
  }

  test('a plugin and a menu that lie apart from the scripts are checked and run', () => {
    const mod = scattered();
    expect(mod.sedge('check')).toMatchObject({ errors: '', out: expect.stringMatching(/1 plugin, \d MCM files/) });
    expect(mod.sedge('test')).toMatchObject({ status: 0, errors: '' });
  });

  test('a plugin that is passed over is named by check and test, and --plugin adds it', () => {
    const mod = scattered();
    mod.write({ 'Variants/Extra.esp': 'not a plugin', 'dist/TollBridge.esp': mod.bytes('Plugin/TollBridge.esp') });
    for (const command of ['check', 'test']) {
      expect(mod.sedge(command).errors).toMatch(/^<mod>\/Variants\/Extra\.esp.*--plugin.*\[plugin-passed-over\]\n$/);
      expect(mod.sedge(command, '--plugin', 'plugin\\tollbridge.esp', '--plugin', 'Variants/Extra.esp')).toMatchObject({
        status: 1,
        errors: expect.stringMatching(/^<mod>\/Variants\/Extra\.esp.*\[bad-plugin\]\n$/),
      });
    }
    expect(mod.sedge('check', '--plugin', 'Absent.esp').errors).toContain('the plugin Absent.esp does not exist');
  });

  test.each([
    [{ 'Mod.ppj': project(SKYRIM, section('Import', 'Source'), SOURCES) }, 'Source/Backup'],
    [{ 'Mod.ppj': project(SKYRIM, section('Import', 'Source'), SOURCES) }, 'Source/v1'],
    [{}, 'Old copy'],
  ])('a backup never wins over the real script (%#)', (files, backup) => {
    const mod = new Mod({
      ...files,
      'Source/Lib.psc': library('Lib', 2, 'Return 22'),
      [`${backup}/Lib.psc`]: library('Lib', 1, 'Return 11'),
      'Source/User.psc': caller('User', 'Lib'),
    });
    expect(mod.sedge('build', '--game', 'skyrim').errors).toContain(
      `${backup}/Lib.psc(0,0): warning: this file is left out`,
    );
    expect(mod.operands('Scripts/Lib.pex')).toContain(22);
    expect(mod.operands('Scripts/User.pex')).toContain(2);
  });

  test('fragments that lie among the other scripts are built into their namespaces', () => {
    const mod = new Mod({
      'QF_Camp_01.psc': script('Fragments:Quests:QF_Camp_01 extends Quest', 'Tent Property Home Auto'),
      'TERM_Camp_02.psc': script('Fragments:Terminals:TERM_Camp_02 extends Terminal'),
      'Tent.psc': script('Tent', 'Fragments:Quests:QF_Camp_01 Property Owner Auto'),
    });
    expect(mod.sedge('build', '--game', 'fallout4').errors).toBe('');
    expect(mod.compiled('Scripts')).toEqual([
      'Fragments/Quests/QF_Camp_01.pex',
      'Fragments/Terminals/TERM_Camp_02.pex',
      'Tent.pex',
    ]);
  });

  test('the everyday project file is chosen among several', () => {
    const mod = new Mod({ 'Camp.ppj': project(SKYRIM, SOURCES), 'Camp_Release.ppj': '', 'Source/A.psc': script('A') });
    expect(mod.sedge('build').out).toMatch(/^Camp\.ppj: /);
  });
});

describe("someone else's project file", () => {
  const built = (attributes, lines, files = {}) => {
    const mod = new Mod({ 'Bell.ppj': project(attributes, ...lines), 'Source/A.psc': script('A'), ...files });
    return { mod, ...mod.sedge('build') };
  };
  const zipFiles = (attributes, entry = '<Include>Scripts</Include>') =>
    `<ZipFiles><ZipFile ${attributes}>${entry}</ZipFile></ZipFiles>`;

  test("has its author's paths matched to the clone", () => {
    const { mod, errors } = built(
      'Game="sse" Zip="true" Output="Q:\\Mods\\Bell\\Out"',
      [
        section('Import', 'Q:\\Mods\\Bell\\Lib'),
        section('Script', 'Q:\\Mods\\Bell\\Source\\B.psc'),
        zipFiles('RootDir="Q:\\Mods\\Bell"', '<Include>Out</Include>'),
      ],
      { 'Source/B.psc': caller('B', 'Lib'), 'Lib/Lib.psc': library('Lib', 1) },
    );
    expect(errors).toBe('');
    expect(Object.keys(unzipSync(mod.bytes('dist/Bell.zip')))).toEqual(['Out/B.pex']);
  });

  test("is warned of another mod's folder, though it ends as one of the clone's does", () => {
    const { status, errors } = built(SKYRIM, [section('Import', 'Q:\\Mods\\SkyUI\\Source'), SOURCES]);
    expect([status, errors]).toEqual([0, expect.stringContaining('SkyUI\\Source is not on this machine')]);
  });

  test("builds the repository's sources if its one folder is nowhere", () => {
    const { mod, errors } = built(SKYRIM, [section('Folder', 'Q:\\Work\\Papyrus')]);
    expect([errors, mod.compiled()]).toEqual([
      expect.stringMatching(/warning: the folder Q:.*; using <mod>/),
      ['Scripts/A.pex'],
    ]);
  });

  test('finds a Script below an import, and imports its own folder', () => {
    const { mod } = built(SKYRIM, [section('Import', 'Source'), section('Script', 'B')], {
      'Source/Deep/B.psc': caller('B', 'Lib'),
      'Lib.psc': library('Lib', 4),
    });
    expect(mod.operands('Scripts/B.pex')).toContain(4);
  });

  test.each([
    ['a comment inside a tag', `${SKYRIM} <!-- Optimize="maybe" -->`, ''],
    ["Pyro's own variables", SKYRIM, '<PostBuildEvent><Command>@PROGRAM_PATH @O_GAME_PATH</Command></PostBuildEvent>'],
    [
      'an unknown variable in an event that is not run',
      SKYRIM,
      '<PostBuildEvent><Command>@echo off</Command></PostBuildEvent>',
    ],
    ['a variable with no value', SKYRIM, '<Variables><Variable Name="A"/></Variables>'],
    ['a zip whose root is on another machine', `${SKYRIM} Zip="true"`, zipFiles('RootDir="Q:\\Staging"')],
    ['a ZipFile by itself', `${SKYRIM} Zip="true"`, '<ZipFile Output="out"><Include>Scripts</Include></ZipFile>'],
  ])('builds with %s', (_, attributes, line) => {
    const { mod, status } = built(attributes, [SOURCES, line]);
    expect([status, mod.compiled()]).toEqual([0, ['Scripts/A.pex']]);
  });

  test('with a faulty zip fails a build after compiling, and stops no check', () => {
    const { mod, status } = built(`${SKYRIM} Zip="true"`, [SOURCES, zipFiles('Name="@Nowhere"')]);
    expect([status, mod.compiled(), mod.sedge('check').status]).toEqual([1, ['Scripts/A.pex'], 0]);
  });

  test('that only packs makes its zip, and leaves the scripts to be checked', () => {
    const { mod, status } = built(`${SKYRIM} Zip="true"`, [zipFiles('Name="Out"', '<Include>Source</Include>')]);
    expect([status, mod.list('dist')]).toEqual([0, ['Out.zip']]);
    expect(mod.sedge('check').out).toContain('Checked 1 script');
  });

  test('runs a build event that does not say UseInBuild, and joins its lines', () => {
    const event = (name, command) => `<${name}><Command>${command}</Command></${name}>`;
    const { mod } = built(SKYRIM, [
      SOURCES,
      event('PreBuildEvent', 'echo one\n  two'),
      event('PreCompileEvent', 'echo three'),
    ]);
    const { out } = mod.sedge('build', '--run-events');
    expect(out).toMatch(/^one two/m);
    expect(out).not.toContain('three');
  });
});
