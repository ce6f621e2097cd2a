import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gameNamed } from '../../src/games/games';
import { compile, readPex, writePex } from '../../src/index';
import { Decompiler } from '../../src/papyrus/decompile/decompiler';
import { isSameFunction } from '../../src/papyrus/decompile/same-code';
import { Library } from '../../src/papyrus/semantics/library';
import { identifier } from '../../src/pex/model';
import { Op } from '../../src/pex/opcodes';
import { InputError } from '../../src/text/diagnostic';
import { bsa } from '../support/archives';
import { Mod } from '../support/mod';
import { holds } from '../support/property';
import { randomProgram } from '../support/random-program';
import { compileCase, GAME_IDS, inFunction, pexOf } from '../support/scripts';

const NOTHING = { places: [], has: () => false, hasNamespace: () => false, namesIn: () => [], read: undefined };
const LIBRARIES = Object.fromEntries(GAME_IDS.map((game) => [game, new Library(gameNamed(game), NOTHING)]));
const CASES = new URL('cases/', import.meta.url);

function decompile(game, file, ...others) {
  const decompiler = new Decompiler([file, ...others], LIBRARIES[game]);
  return { ...decompiler.decompile(file.objects[0]), missing: decompiler.missingScripts };
}

function compiled(game, sources, optimize = false) {
  const { files, diagnostics } = compile(sources, { game, optimize });
  expect(diagnostics).toEqual([]);
  return files.map(({ bytes }) => readPex(bytes));
}

const functionOf = (file) => file.objects[0].states[0].functions.find(({ name }) => name === 'F');
const int = (value) => ({ kind: 'int', value });

/** A script whose function F(Int a) has the given code, as an assembler would make it. */
function assembled(code, locals = []) {
  const file = pexOf(`${inFunction('', 'Int a')}Int Function Sound()\nReturn 1\nEndFunction`, 'skyrim');
  const operandOf = (each) => (typeof each === 'number' ? int(each) : identifier(each));
  functionOf(file).code = code.map(([op, ...operands]) => ({ op, operands: operands.map(operandOf) }));
  functionOf(file).locals = locals.map((name) => ({ name, type: 'Int' }));
  return file;
}

describe.each(readdirSync(CASES))('%s', (name) => {
  const source = readFileSync(new URL(name, CASES), 'utf8').replaceAll('\r', '');
  const [game] = name.split('-');

  test('comes back as it was written', () => {
    expect(decompile(game, pexOf(source, game))).toMatchObject({ text: source, unproved: [] });
  });

  test('is proved when it was optimised', () => {
    expect(decompile(game, pexOf(source, game, { optimize: true })).unproved).toEqual([]);
  });
});

test('every function of a random program is proved', () => {
  holds(
    fc.property(randomProgram, fc.constantFrom(...GAME_IDS), fc.boolean(), (source, game, optimize) => {
      const portable = source
        .replaceAll('Event', 'Function')
        .replace('OnInit', 'Init')
        .replaceAll('RegisterForSingleUpdate', 'Utility.Wait');
      expect(decompile(game, compiled(game, { 'Subject.psc': portable }, optimize)[0]).unproved).toEqual([]);
    }),
    30,
  );
});

test('a chain of ElseIf may be longer than blocks can be deep', () => {
  const arms = Array.from({ length: 300 }, (_, arm) => `ElseIf a == ${arm}\na = 1`).join('\n');
  const { text, unproved } = decompile('skyrim', pexOf(inFunction(`If a\n${arms}\nEndIf`, 'Int a'), 'skyrim'));
  expect([text.match(/ElseIf/g).length, unproved]).toEqual([300, []]);
});

test('the line tables are those that compiling the text gives', () => {
  const source = readFileSync(new URL('skyrim-statements.psc', CASES), 'utf8');
  const file = pexOf(source, 'skyrim');
  expect(file.debug.functions).toEqual(expect.arrayContaining(decompile('skyrim', file).lineTables()));
});

describe('other scripts', () => {
  const Lib =
    'Scriptname Lib extends Quest\nInt Property Size Auto\nInt Function Add(Int a, Form b = None)\nEndFunction';
  const Case =
    'Scriptname Case extends Lib\nFunction F(Lib other)\nSize = other.Add(Size)\nother.Stop()\nQuest q = other\nEndFunction';
  const [user] = compiled('fallout4', { 'Case.psc': Case, 'Lib.psc': Lib });

  test('a missing one is taken to be as it is used', () => {
    const { text, unproved, missing } = decompile('fallout4', user);
    expect([unproved, missing]).toEqual([[], ['Lib']]);
    expect(text).toContain('  Size = other.Add(Size)\n  other.Stop()\n  Quest q = other\n');
  });

  test("a missing parent's properties get their types from the calls that take them", () => {
    const Base =
      'Scriptname Base extends Actor\nActor Property A Auto\nActor Property B Auto\nForm Property C Auto\nInt Property D Auto\nFunction Use(Actor who)\nEndFunction';
    const body = 'Use(A)\nUse(B)\nGame.GetPlayer().AddItem(C)\nFloat f = D';
    const [child] = compiled('skyrim', {
      'Case.psc': `Scriptname Case extends Base\nFunction F()\n${body}\nEndFunction`,
      'Base.psc': Base,
    });
    expect(decompile('skyrim', child)).toMatchObject({ unproved: [], missing: ['Base'] });
  });

  test('one of another version is named, and costs no proof', () => {
    const [later] = compiled('fallout4', { 'Lib.psc': 'Scriptname Lib extends Quest\nInt Property Size Auto' });
    const [older] = compiled('fallout4', { 'Case.psc': Case.replace('Add(Size)', 'Add(Size, Self)'), 'Lib.psc': Lib });
    expect(decompile('fallout4', older, later)).toMatchObject({ unproved: [], otherVersions: ['Lib'] });
  });

  test("a call gives away its callee's default", () => {
    const [, library] = compiled('fallout4', { 'Case.psc': Case, 'Lib.psc': Lib });
    expect(decompile('fallout4', library, user).text).toContain('Add(Int a, Form b = None)');
  });
});

describe('the proof', () => {
  const sum = (first, second, left, right) =>
    functionOf(
      assembled(
        [
          [Op.IAdd, first, 'a', 1],
          [Op.IAdd, second, 'a', 2],
          [Op.ISubtract, 'a', left, right],
        ],
        ['::t', '::u'],
      ),
    );

  test('ignores the names of temporaries, but not which value is read', () => {
    expect(isSameFunction(sum('::t', '::u', '::t', '::u'), sum('::u', '::t', '::u', '::t'))).toBe(true);
    expect(isSameFunction(sum('::t', '::u', '::t', '::u'), sum('::t', '::u', '::u', '::t'))).toBe(false);
    expect(isSameFunction(sum('::t', '::u', '::t', '::u'), sum('::t', '::t', '::t', '::t'))).toBe(false);
  });

  test('sees a temporary that is the same on one path only', () => {
    const paths = (second) =>
      functionOf(
        assembled(
          [
            [Op.IAdd, '::t', 'a', 1],
            [Op.JumpF, 'a', 2],
            [Op.IAdd, second, 'a', 2],
            [Op.Assign, 'a', second],
          ],
          ['::t', '::u'],
        ),
      );
    expect([isSameFunction(paths('::t'), paths('::t')), isSameFunction(paths('::t'), paths('::u'))]).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['Int b = 1', 'Int b = 2'],
    ['Int b = 1\nInt c = 1\na = b', 'Int b = 1\nInt c = 1\na = c'],
    ['If a\na = 1\nEndIf\na = 2', 'If a\na = 1\na = 2\nEndIf'],
  ])('tells %j from %j', (...bodies) => {
    const [first, second] = bodies.map((body) => functionOf(pexOf(inFunction(body, 'Int a'), 'skyrim')));
    expect(isSameFunction(first, second)).toBe(false);
  });
});

describe('code that no compiler of Bethesda wrote', () => {
  test('is written as well as it can be, under its listing', () => {
    const code = [
      [Op.IAdd, '::t', 'a', 1],
      [Op.JumpF, '::t', 2],
      [Op.IMultiply, 'a', '::t', '::t'],
    ];
    const { text, unproved } = decompile('skyrim', assembled(code, ['::t']));
    expect(unproved).toMatchObject([{ name: 'F' }]);
    expect(text).toContain(';   JUMPF ::t label0\n');
    expect(text).toContain('  Int t = a + 1\n  If t\n    a = t * t\n  EndIf\n');
  });

  test('with tangled jumps is only listed, and the rest is proved and compiles', () => {
    const { text, unproved, functionCount } = decompile(
      'skyrim',
      assembled([
        [Op.Jump, 2],
        [Op.Assign, 'a', 1],
        [Op.JumpT, 'a', -1],
      ]),
    );
    expect([unproved.length, functionCount]).toEqual([1, 2]);
    expect(text).toContain('NOT PROVED: its instructions do not nest');
    expect(compileCase(text, 'skyrim').diagnostics).toEqual([]);
  });

  test('costs in line with its length', () => {
    const many = (make) => Array.from({ length: 4000 }, (_, index) => make(index));
    const deep = many((index) => [Op.JumpF, 'a', 4000 - index]);
    const wide = many((index) => [Op.IAdd, `::t${index}`, 'a', 1]);
    const long = many(() => [Op.IAdd, '::t0', '::t0', 1]);
    for (const code of [deep, wide, long])
      expect(
        decompile(
          'skyrim',
          assembled(
            code,
            many((index) => `::t${index}`),
          ),
        ).functionCount,
      ).toBe(2);
  });

  test('cannot put code or a path in a name', () => {
    const file = assembled([]);
    Object.assign(file.objects[0], { name: '../up\nImport X', doc: '} Import Y {' });
    const { name, text } = decompile('skyrim', file);
    expect(name).toBe('___up_Import_X');
    expect(compile({ [`${name}.psc`]: text }, { game: 'skyrim' }).diagnostics).toEqual([]);
  });

  test('with damaged bytes gives text or a clear error', () => {
    const samples = readdirSync(CASES).map((name) => {
      const [game] = name.split('-');
      return [game, writePex(pexOf(readFileSync(new URL(name, CASES), 'utf8'), game))];
    });
    const damage = fc.array(fc.tuple(fc.nat(1500), fc.nat(60)), { minLength: 1, maxLength: 3 });
    holds(
      fc.property(fc.constantFrom(...samples), damage, ([game, sound], changes) => {
        const bytes = sound.slice();
        for (const [back, value] of changes) bytes[bytes.length - 1 - (back % bytes.length)] = value;
        try {
          const file = readPex(bytes);
          if (file.objects.length > 0) expect(decompile(game, file).text).toContain('Scriptname');
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      300,
    );
  });
});

test('the command reads loose and packed scripts, counts what it cannot prove, and keeps a source that is there', () => {
  const [{ bytes }] = compile(
    { 'Camp/Fire.psc': 'Scriptname Camp:Fire\nFunction F()\nEndFunction' },
    { game: 'fallout4' },
  ).files;
  const tangled = writePex(assembled([[Op.Jump, 0]]));
  const mod = new Mod({
    'Data/Scripts/camp/fire.PEX': bytes,
    'Data/Old.bsa': bsa({ 'scripts/case.pex': tangled }),
    'Data/Cut.pex': bytes.slice(0, 40),
  });
  const { status, out, errors } = mod.sedge('decompile', 'Data', '-o', 'Out');
  expect(out).toBe('Decompiled 2 scripts into Out: 2 of 3 functions proved, 1 not\n');
  expect(errors).toMatch(
    /Cut\.pex\(0,0\): the file is truncated.*\n<mod>\/Out\/Case\.psc\(7,0\): warning: F is not proved/,
  );
  expect([status, mod.list('Out')]).toEqual([1, ['Camp/Fire.psc', 'Case.psc']]);

  mod.write({ 'Out/Camp/Fire.psc': '; mine' });
  expect(mod.sedge('decompile', 'Data/Scripts', '-o', 'Out').errors).toContain('[source-exists]');
  expect(mod.text('Out/Camp/Fire.psc')).toBe('; mine');
});

test('a namespace gets one folder, however its scripts spell it', () => {
  const { files } = compile(
    { 'Camp/A.psc': 'Scriptname Camp:A', 'camp/B.psc': 'Scriptname camp:B' },
    { game: 'fallout4' },
  );
  const mod = new Mod({ 'In/A.pex': files[0].bytes, 'In/B.pex': files[1].bytes });
  mod.sedge('decompile', 'In', '-o', 'New/Out');
  expect(new Set(mod.list('New/Out').map((path) => path.split('/')[0])).size).toBe(1);
});
