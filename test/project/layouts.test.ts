import { describe, expect, test } from 'vitest';
import { type Files, Mod } from '../support/mod';
import { caller, GAME_NUMBERS, gameSources, library, project, script, section } from '../support/mod-files';

describe('a mod with no configuration', () => {
  test.each([
    ['Source/Scripts', '.', 'Scripts', 'skyrim'],
    ['source/scripts', 'source/scripts', 'Scripts', 'skyrim'],
    ['scripts/source', '.', 'scripts', 'skyrim'],
    ['Scripts/Source/User', '.', 'Scripts', 'fallout4'],
    ['Scripts/Source/User', 'Scripts/Source/User/A.psc', 'Scripts', 'fallout4'],
    ['Data/Scripts/Source', '.', 'Data/Scripts', 'skyrim'],
    ['Scripts', 'Scripts', 'Scripts', 'skyrim'],
    ['.', '.', 'Scripts', 'skyrim'],
  ] as const)('in %s, named as %s, builds into %s', (sources, path, output, game) => {
    const mod = new Mod({ [`${sources}/A.psc`]: script('A extends Quest') });
    expect(mod.sedge('build', path)).toMatchObject({ status: 0, errors: '' });
    expect(mod.compiled()).toEqual([`${output}/A.pex`]);
    expect(mod.pex(`${output}/A.pex`).gameNumber).toBe(GAME_NUMBERS[game]);
  });

  test('says in one line what it chose', () => {
    const { out } = new Mod({ 'Source/Scripts/A.psc': script('A') }).sedge('build');
    expect(out).toMatch(
      /^Skyrim \(from the folder layout\); imports: Source\/Scripts, built-in API\nCompiled 1 script into Scripts /,
    );
  });

  test.each<[string, Files]>([
    ['Starfield (from the plugin)', { 'A.psc': script('A'), 'Camp.esm': 'TES4\0MAST\x0e\0Starfield.esm\0' }],
    [
      'Fallout 4 (from the settings menu',
      { 'A.psc': script('A'), 'MCM/Config/A/config.json': '{ "type": "switcher" }' },
    ],
    ['Fallout 4 (guessed', { 'A.psc': script('A', 'Struct S', 'Int n', 'EndStruct') }],
    [
      'Fallout 4 (guessed',
      { 'A.psc': script('A extends Quest', 'Event Actor.OnDeath(Actor akSender, Actor akKiller)', 'EndEvent') },
    ],
    ['Starfield (guessed', { 'A.psc': script('A', 'Guard Turn ProtectsFunctionLogic') }],
    ['Starfield (guessed', { 'A.psc': script('A extends SpaceshipReference') }],
  ])('is for %s', (start, files) => {
    const { status, out } = new Mod(files).sedge('build');
    expect([status, out.slice(0, start.length)]).toEqual([0, start]);
  });

  test('stays with the game that it was built for', () => {
    const mod = new Mod({ 'A.psc': script('A') });
    mod.sedge('build', '--game', 'starfield');
    expect(mod.sedge('build').out).toContain('Starfield (from the compiled scripts');
  });

  test('a guess that the compiled scripts have made to last says how to undo it', () => {
    const mod = new Mod({ 'A.psc': script('A') });
    expect(mod.sedge('build').out).toContain('Skyrim (guessed');
    mod.write({ 'A.psc': script('A', 'Struct S', 'Int n', 'EndStruct') });
    expect(mod.sedge('build').out).toMatch(/^Skyrim \(from the compiled scripts; --game overrides\)/);
  });

  test('a Tests folder among the sources is built only if it holds no test', () => {
    const files = { 'A.psc': script('A'), 'Tests/Mock.psc': script('Mock') };
    const mod = new Mod(files);
    mod.sedge('build');
    expect(mod.compiled()).toEqual(['Scripts/A.pex', 'Scripts/Mock.pex']);
    mod.write({ 'Tests/ATest.psc': script('ATest extends SedgeTest') });
    mod.sedge('build');
    expect(mod.compiled()).toEqual(['Scripts/A.pex']);
  });

  test("Skyrim's subfolders are flattened, and namespaces are kept", () => {
    const skyrim = new Mod({ 'src/User.psc': caller('User', 'Lib'), 'src/util/Lib.psc': library('Lib', 1) });
    const fallout = new Mod({ 'Scripts/Source/User/Space/Deep/A.psc': script('Space:Deep:A') });
    expect([skyrim.sedge('build').errors, fallout.sedge('build').errors]).toEqual(['', '']);
    expect(skyrim.compiled()).toEqual(['Scripts/Lib.pex', 'Scripts/User.pex']);
    expect(fallout.compiled()).toEqual(['Scripts/Space/Deep/A.pex']);
  });

  test.each(['Scripts/Source/User', 'Scripts/Source'])(
    "a copy of the game's scripts beside %s is imported, not built",
    (sources) => {
      const mod = new Mod({
        [`${sources}/User.psc`]: caller('User', 'Vanilla'),
        ...gameSources('Scripts/Source/Base', 41),
        'Scripts/Source/Base/Fragments/Quests/QF.psc': script('Fragments:Quests:QF'),
      });
      expect(mod.sedge('build', '--game', 'fallout4').errors).toBe('');
      expect(mod.compiled()).toEqual(['Scripts/User.pex']);
      expect(mod.operands('Scripts/User.pex')).toContain(41);
    },
  );

  test('a second copy of a script gets a warning once it differs', () => {
    const mod = new Mod({ 'a/Lib.psc': library('Lib', 1), 'b/Lib.psc': library('Lib', 1) });
    expect(mod.sedge('build')).toMatchObject({ errors: '', out: expect.stringContaining('Compiled 1 script ') });
    mod.write({ 'b/Lib.psc': library('Lib', 2) });
    expect(mod.sedge('build').errors).toContain(
      '<mod>/b/Lib.psc(0,0): warning: this file is left out, because <mod>/a/Lib.psc',
    );
  });

  test('test scripts are left out, however far down they extend SedgeTest', () => {
    const mod = new Mod({
      'A.psc': script('A'),
      'Fixture.psc': script('Fixture extends SedgeTest'),
      'ATest.psc': script('ATest extends Fixture', 'Function TestIt()', '  Assert(true)', 'EndFunction'),
    });
    for (const _round of ['fresh', 'cached'])
      expect(mod.sedge('build')).toMatchObject({
        status: 0,
        errors: '',
        out: expect.stringContaining('2 test scripts left out'),
      });
    expect(mod.compiled()).toEqual(['Scripts/A.pex']);
  });
});

describe('an installed game', () => {
  const USER = { 'mod/Source/Scripts/User.psc': caller('User', 'Vanilla') };
  const INSTALL = 'steamapps/common/Skyrim Special Edition/Data/Source/Scripts';
  const seen = (mod: Mod) => mod.operands('mod/Scripts/User.pex');

  test('is named by --game-dir, or else by a variable', () => {
    const mod = new Mod({ ...USER, ...gameSources('a/Data/Source/Scripts', 11), ...gameSources('b', 22) });
    expect(mod.sedge('build', 'mod').errors).toContain('cannot find the script or variable Vanilla');
    const env = { SEDGE_SKYRIM_DIR: mod.path('a') };
    expect(mod.run(['build', 'mod'], { env }).out).toContain(
      'imports: mod/Source/Scripts, a/Data/Source/Scripts, built-in API',
    );
    expect(seen(mod)).toContain(11);
    mod.run(['build', 'mod', '--game-dir', 'b'], { env });
    expect(seen(mod)).toContain(22);
  });

  test('a setting that leads to no sources is an error', () => {
    expect(new Mod(USER).sedge('build', 'mod', '--game-dir', 'mod')).toMatchObject({
      status: 1,
      errors: expect.stringContaining('mod is set as the folder of Skyrim, but has no script sources'),
    });
  });

  // Windows asks the registry where Steam is, which a test cannot stand in for.
  test.skipIf(process.platform === 'win32')('is found in the Steam of the home folder', () => {
    const mod = new Mod({ ...USER, ...gameSources(`.home/.local/share/Steam/${INSTALL}`, 41) });
    mod.run(['build', 'mod'], { env: { SEDGE_STEAM_DIR: undefined } });
    expect(seen(mod)).toContain(41);
  });

  test("is found in another of Steam's libraries", () => {
    const mod = new Mod({ ...USER, ...gameSources(`Second Disk/${INSTALL}`, 41) });
    const path = JSON.stringify(mod.path('Second Disk'));
    mod.write({
      'steam/steamapps/libraryfolders.vdf': `"libraryfolders"\n{\n\t"1"\n\t{\n\t\t"path"\t\t${path}\n\t}\n}\n`,
    });
    mod.run(['build', 'mod'], { env: { SEDGE_STEAM_DIR: mod.path('steam') } });
    expect(seen(mod)).toContain(41);
  });

  test("stands in for a project's absent path, behind an extender's sources", () => {
    const mod = new Mod({
      ...USER,
      ...gameSources(`steam/${INSTALL}`, 41),
      'mod/skse/Form.psc': script('Form'),
      'mod/My.ppj': project(
        'Output="Scripts"',
        section('Import', 'skse', 'Q:\\Skyrim\\Data'),
        section('Folder', 'Source'),
      ),
    });
    expect(mod.run(['build', 'mod'], { env: { SEDGE_STEAM_DIR: mod.path('steam') } }).status).toBe(0);
    expect(seen(mod)).toContain(41);
  });
});
