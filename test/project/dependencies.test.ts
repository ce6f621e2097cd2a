import { describe, expect, test } from 'vitest';
import { ba2 } from '../support/archives';
import { Mod } from '../support/mod';
import { caller, library, script } from '../support/mod-files';

const inFunction = (header, ...lines) => script(header, 'Function F()', ...lines, 'EndFunction');
const inTest = (...lines) => script('T extends SedgeTest', 'Function TestIt()', ...lines, 'EndFunction');

/** A mod beside a folder `lib` that has only the compiled form of some scripts. */
function withCompiled(game, sources, files) {
  const mod = new Mod({
    ...files,
    ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}.psc`, text])),
  });
  expect(mod.sedge('compile', 'src', '-all', `-game=${game}`, '-o=lib').errors).toBe('');
  return { mod, run: (command, ...words) => mod.sedge(command, 'mod', '--game', game, '-i', 'lib', ...words) };
}

describe('a dependency that is only compiled', () => {
  const BASE = script(
    'Kit:Base extends Quest',
    'CustomEvent Rang',
    'Struct Point',
    '  Int x',
    'EndStruct',
    'Int Property Count Auto',
    'Int Property Fixed Auto Const',
    'Point Function Origin(Int x = 2)',
    '  SendCustomEvent("Rang")',
    '  Return new Point',
    'EndFunction',
    'Function OnWhim()',
    'EndFunction',
  );
  const CHILD = script(
    'Child extends Kit:Base',
    'Event Kit:Base.Rang(Kit:Base sender, Var[] args)',
    '  Count = Origin(1).x + Fixed',
    'EndEvent',
    'Point Function Origin(Int x = 2)',
    '  Return Parent.Origin(x)',
    'EndFunction',
    'Function OnWhim()',
    'EndFunction',
  );

  test('gives the same code as its source, loose or packed', () => {
    const { mod, run } = withCompiled('fallout4', { 'Kit/Base': BASE }, { 'mod/Child.psc': CHILD });
    mod.write({ 'Kit.ba2': ba2({ 'Scripts/Kit/Base.pex': mod.bytes('lib/Kit/Base.pex') }) });
    expect(run('build').errors).toBe('');
    for (const from of ['src', 'Kit.ba2']) {
      expect(mod.sedge('build', 'mod', '--game', 'fallout4', '-i', from, '-o', `out-${from}.d`).errors).toBe('');
      expect(mod.contents(`out-${from}.d`)).toEqual(mod.contents('mod/Scripts'));
    }
  });

  test('keeps a Const property read-only', () => {
    const { run } = withCompiled(
      'fallout4',
      { 'Kit/Base': BASE },
      { 'mod/A.psc': inFunction('A extends Kit:Base', 'Fixed = 1') },
    );
    expect(run('build').errors).toContain('it is Const');
  });

  test('says why a default argument cannot be left out, and runs in a test', () => {
    const files = { 'mod/User.psc': caller('User', 'Lib'), 'mod/Tests/T.psc': inTest('AssertEqualInt(4, Lib.Get(4))') };
    const { mod, run } = withCompiled('skyrim', { Lib: library('Lib', 7) }, files);
    expect(run('build').errors).toContain('Get needs a value for n; Lib is imported as a .pex, which keeps no default');
    mod.remove('mod/User.psc');
    expect(run('test').out).toContain('1 passed, 0 failed');
  });

  test('takes its defaults from a package, and its functions from itself', () => {
    const theirs = script(
      'JMap',
      'Int Function getInt(Int o, String key, Int fallback) Global Native',
      'Function Newer() Global Native',
    );
    const { mod, run } = withCompiled(
      'skyrim',
      { JMap: theirs },
      { 'mod/A.psc': inFunction('A', 'JMap.getInt(1, "k")', 'JMap.Newer()') },
    );
    expect(run('build').errors).toBe('');
    mod.write({ 'mod/A.psc': inFunction('A', 'JMap.object()') });
    expect(run('build').errors).toContain('JMap has no function object');
  });

  test('of another game is refused by name', () => {
    const { mod } = withCompiled(
      'fallout4',
      { Lib: library('Lib', 7) },
      { 'mod/A.psc': inFunction('A', 'Lib.Get(1)') },
    );
    expect(mod.sedge('build', 'mod', '--game', 'skyrim', '-i', 'lib').errors).toMatch(
      /lib\/Lib\.pex, this file was compiled for another game/,
    );
  });

  test("may lie among the mod's own, but what a build left of a deleted script is none", () => {
    const { mod } = withCompiled(
      'skyrim',
      { Lib: library('Lib', 7) },
      { 'mod/A.psc': inFunction('A', 'Lib.Get(Own.Get(1))'), 'mod/Own.psc': library('Own', 1) },
    );
    mod.write({ 'mod/Scripts/Lib.pex': mod.bytes('lib/Lib.pex') });
    expect(mod.sedge('build', 'mod').status).toBe(0);
    mod.remove('mod/Own.psc');
    for (const command of ['check', 'build'])
      expect(mod.sedge(command, 'mod').errors).toContain('cannot find the script or variable Own');
  });
});

describe('what is built in', () => {
  test.each([
    ['skyrim', 'A', 'JMap.setInt(JMap.object(), "k", 1)', 'SKSE, JContainers'],
    [
      'skyrim',
      'A',
      'ConsoleUtil.PrintMessage(PO3_SKSEFunctions.GetFormEditorID(None))',
      "SKSE, ConsoleUtil, powerofthree's Papyrus Extender",
    ],
    ['skyrim', 'A extends MCM_ConfigBase', '', 'SKSE, MCM Helper, SkyUI'],
    ['skyrim', 'A extends Quest', 'RegisterForKey(1)', 'SKSE'],
    ['skyrim', 'A extends Quest', '((Self as Quest) as FavorDialogueScript).Persuade(None)', undefined],
    ['fallout4', 'A extends WorkshopScript', 'HUDFramework.GetInstance()', 'HUDFramework'],
  ])('for %s, %s with %s builds, and its players need %s', (game, header, line, needs) => {
    const mod = new Mod({ 'A.psc': inFunction(header, line) });
    for (const _ of ['built', 'cached']) {
      const { status, out } = mod.sedge('build', '--game', game);
      expect([status, /Players will need (.*)/.exec(out)?.[1]]).toEqual([0, needs]);
    }
  });

  test("yields to an import, to the mod's own struct, and to a variable's name", () => {
    const own = script(
      'Mine:A',
      'Struct WorkshopScript',
      '  Int x',
      'EndStruct',
      'Int Function F(WorkshopScript given, Int HUDFramework)',
      '  Return given.x + HUDFramework + MCM.Get()',
      'EndFunction',
    );
    const mod = new Mod({ 'mod/Mine/A.psc': own, 'lib/MCM.psc': library('MCM', 9) });
    expect(mod.sedge('build', 'mod', '--game', 'fallout4', '-i', 'lib').errors).toBe('');
    expect(mod.operands('mod/Scripts/Mine/A.pex')).toContain(9);
  });

  test.each([
    ['JValue.evalLuaInt(0, "")', 'JValue.evalLuaInt is not simulated'],
    ['UIExtensions.GetMenuResultForm("UIListMenu")', 'UIExtensions.GetMenuResultForm is not simulated'],
  ])('fails a test by name at %s', (line, message) => {
    expect(new Mod({ 'Tests/T.psc': inTest(line) }).sedge('test', '--game', 'skyrim').out).toContain(message);
  });

  test('a library mod is installed for a name in the code, and never for a comment or a string', () => {
    const installs = (line) =>
      new Mod({
        'Tests/T.psc': inTest(line, 'AssertEqualInt(255, Game.GetModByName("SedgeRelationships.esp"))'),
      }).sedge('test', '--game', 'skyrim').status === 1;
    expect(['; SedgeRelationships', 'SedgeRelationships none_ = None'].map(installs)).toEqual([false, true]);
  });
});

describe('a script that is missing', () => {
  test.each([
    ['Int map', 'cannot find the script or variable Xmap; '],
    ['Actor map', 'cannot find the script or variable Xmap; '],
    ['FormList map', 'there is no variable or property Xmap; did you mean map?'],
  ])('is not taken for the variable %s unless the call fits that', (variable, message) => {
    const mod = new Mod({ 'A.psc': inFunction('A', variable, 'Xmap.GetSize()') });
    expect(mod.sedge('build', '--game', 'skyrim').errors).toContain(message);
  });

  test('is found among the headers of the repository, which are not built and hide nothing', () => {
    const mod = new Mod({
      'Scripts/Source/A.psc': inFunction('A extends Quest', 'RegisterForKey(Lib.Get())'),
      'Scripts/headers/Lib.psc': library('Lib', 7),
      'Scripts/headers/Form.psc': script('Form'),
    });
    expect(mod.sedge('build', '--game', 'skyrim').out).toContain(
      'Scripts in Scripts/headers are used, and are not built',
    );
    expect(mod.compiled()).toEqual(['Scripts/A.pex']);
  });

  test.each(['stubs/Lib.psc', 'sdk/SKI_ConfigBase.psc'])('the stub %s is not built with the mod', (path) => {
    const mod = new Mod({ 'src/A.psc': script('A'), [path]: script(/(\w+)\.psc/.exec(path)[1]) });
    mod.sedge('build', '--game', 'skyrim');
    expect(mod.compiled()).toEqual(['Scripts/A.pex']);
  });
});

describe("the game's plain classes", () => {
  const PLAIN = {
    'game/ScriptObject.psc': script('ScriptObject Native'),
    'game/Form.psc': script('Form Native'),
    'game/Debug.psc': script('Debug Native'),
    'game/Game.psc': script('Game Native'),
    'game/Actor.psc': script('Actor extends ObjectReference Native'),
    'game/ObjectMod.psc': script('ObjectMod extends Form Native'),
  };
  const USER = script(
    'A extends Quest',
    'Event OnKeyDown(Int keyCode)',
    '  RegisterForKey(Game.GetCameraState())',
    'EndEvent',
    'Int Function F(Actor who, ObjectMod part)',
    '  Actor:WornItem worn = who.GetWornItem(1)',
    '  worn.item.GetName()',
    '  Return part.Modifier_Operator_Add',
    'EndFunction',
  );

  test("do not hide the extender's functions, events, structs and properties", () => {
    const mod = new Mod({ ...PLAIN, 'mod/A.psc': USER });
    expect(mod.sedge('build', 'mod', '--game', 'fallout4', '-o', 'alone').errors).toBe('');
    expect(mod.sedge('build', 'mod', '--game', 'fallout4', '--game-dir', 'game').errors).toBe('');
    expect(mod.contents('mod/Scripts')).toEqual(mod.contents('alone'));
  });

  test('hide them from compile, which names the extender', () => {
    const { status, errors } = new Mod({ ...PLAIN, 'A.psc': USER }).sedge('compile', 'A', '-game=fallout4', '-i=game');
    expect(status).toBe(255);
    expect(errors).toContain(
      "F4SE adds RegisterForKey to ScriptObject, but the imported ScriptObject.psc lacks it; put F4SE's",
    );
    expect(
      errors
        .trim()
        .split('\n')
        .filter((line) => !line.includes('F4SE adds')),
    ).toEqual([]);
  });
});
