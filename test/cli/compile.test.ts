import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EPOCH, type Files, Mod, REPOSITORY } from '../support/mod';
import { broken, caller, GAME_NUMBERS, library, script, TRACING } from '../support/mod-files';

const SKYRIM = '-game=skyrim';
const FALLOUT4 = '-game=fallout4';

describe("Bethesda's lines", () => {
  test.each([
    ['sedge.js', ['compile']],
    ['PapyrusCompiler.js', []],
  ])('a success through %s', (name, words) => {
    const mod = new Mod({ 'Good.psc': script('Good') });
    expect(mod.run([...words, 'Good', SKYRIM], { program: join(REPOSITORY, 'bin', name) })).toEqual({
      status: 0,
      errors: '',
      out: `Starting 1 compile threads for 1 files...
Compiling "Good"...
Compilation succeeded.

Batch compile of 1 files finished. 1 succeeded, 0 failed.
`,
    });
    expect(mod.compiled()).toEqual(['Good.pex']);
  });

  test('a failure', () => {
    const { status, out, errors } = new Mod({ 'Bad.psc': broken('Bad') }).sedge('compile', 'Bad.psc', SKYRIM);
    expect(status).toBe(255);
    expect(out).toBe(`Starting 1 compile threads for 1 files...
Compiling "Bad"...
No output generated for Bad, compilation failed.

Batch compile of 1 files finished. 0 succeeded, 1 failed.
Failed on Bad
`);
    expect(errors).toMatch(/^<mod>\/Bad\.psc\(3,14\): [ -~]+ \[type-mismatch\]\n$/);
  });

  test.each(['-quiet', '-q'])('%s leaves the errors and the line for a failure', (flag) => {
    const mod = new Mod({ 'Bad.psc': broken('Bad'), 'Good.psc': script('Good') });
    const { out, errors } = mod.sedge('compile', '.', '-all', SKYRIM, flag);
    expect(out).toBe('No output generated for Bad, compilation failed.\n');
    expect(errors).toContain('Bad.psc(3,');
  });

  test('a script that is not found fails as any other, with the folders that were searched', () => {
    const { status, out, errors } = new Mod({ 'lib/Camp.psc': script('Camp') }).sedge(
      'compile',
      'Cmap',
      SKYRIM,
      '-i=lib',
    );
    expect(status).toBe(255);
    expect(out).toContain('0 succeeded, 1 failed.\nFailed on Cmap\n');
    expect(errors).toBe(
      '<unknown>(0,0): cannot find the script Cmap; did you mean Camp? (searched <mod>, <mod>/lib) [unknown-script]\n',
    );
  });
});

describe('flags', () => {
  test.each([
    [['-import=lib', '-output=out/deep', '-flags=TESV_Papyrus_Flags.flg', '-all']],
    [['-I=lib', '-O=out/deep', '-F=tesv_papyrus_flags.flg', '-A', '-diskasm', '-ThreadLimit=2']],
    [['-i="lib";', '-o="out\\deep\\"', '-game=SSE', '-a']],
    [['--import', 'lib', '--output', 'out/deep', '--game', 'skyrim', '--all']],
  ])('%j', (flags) => {
    const mod = new Mod({ 'src/User.psc': caller('User', 'Lib'), 'lib/Lib.psc': library('Lib', 41) });
    expect(mod.sedge('compile', 'src', ...flags)).toMatchObject({ status: 0, errors: '' });
    expect(mod.compiled()).toEqual(['out/deep/User.pex']);
    expect(mod.operands('out/deep/User.pex')).toContain(41);
  });

  test.each([
    [[], ['Detail', 'Notice']],
    [['-release'], ['Notice']],
    [['-r', '-final'], []],
  ])('%j keeps the calls %j', (flags, kept) => {
    const mod = new Mod(TRACING);
    mod.sedge('compile', 'Traced', FALLOUT4, ...flags);
    expect(mod.operands('Traced.pex').filter((value) => value === 'Detail' || value === 'Notice')).toEqual(kept);
  });

  test.each([
    [[], false],
    [['-optimize'], true],
    [['-op'], true],
  ])('with %j, constants are folded: %s', (flags, isFolded) => {
    const mod = new Mod({ 'Sum.psc': library('Sum', 0, 'Return 20 + 22') });
    mod.sedge('compile', 'Sum', FALLOUT4, ...flags);
    expect(mod.operands('Sum.pex').includes(42)).toBe(isFolded);
  });

  test.each([
    [[FALLOUT4], ['Space/Inner.pex', 'Top.pex']],
    [[FALLOUT4, '-norecurse'], ['Top.pex']],
    [[SKYRIM], ['Top.pex']],
  ])('-all with %j compiles %j', (flags, outputs) => {
    const mod = new Mod({ 'src/Top.psc': script('Top'), 'src/Space/Inner.psc': script('Space:Inner') });
    expect(mod.sedge('compile', 'src', '-all', '-o=out', ...flags).status).toBe(0);
    expect(mod.list('out')).toEqual(outputs);
  });

  test('-keepasm, -asmonly and disasm give the same text, and -noasm writes nothing', () => {
    const mod = new Mod({ 'Lib.psc': library('Lib', 1, 'Return (n * 0.1) as Int + "é\\n" as Int') });
    for (const mode of ['keepasm', 'asmonly', 'noasm'])
      expect(mod.sedge('compile', 'Lib', FALLOUT4, `-${mode}`, `-o=out/${mode}`).status).toBe(0);
    expect(mod.list('out')).toEqual(['asmonly/Lib.pas', 'keepasm/Lib.pas', 'keepasm/Lib.pex']);
    const listing = mod.text('out/keepasm/Lib.pas');
    expect(listing).toContain('.function Get');
    expect(mod.text('out/asmonly/Lib.pas')).toBe(listing);
    expect(mod.sedge('disasm', 'OUT\\keepasm\\lib.pex').out.replaceAll('/', '\\')).toBe(listing.replaceAll('/', '\\'));
  });

  test.each(['-debug', '-d'])('%s prints what was chosen', (flag) => {
    const { out } = new Mod({ 'A.psc': script('A') }).sedge('compile', 'A', SKYRIM, '-o=out', flag);
    expect(out).toContain(
      'Game: Skyrim (as given)\nImport: <mod>\nImport: the built-in Skyrim API\nFlags: built in\nOutput: <mod>/out\n',
    );
  });

  test.each([[['compile', '-?']], [['compile', '/?']], [['help', 'compile']]])('%j lists the flags', (words) => {
    expect(new Mod().run(words)).toMatchObject({ status: 0, out: expect.stringContaining('-import=A;B, -i') });
  });
});

describe('imports', () => {
  const RIVALS = {
    'src/User.psc': caller('User', 'Lib'),
    'a/Lib.psc': library('Lib', 11),
    'b/Lib.psc': library('Lib', 22),
  };

  test.each([
    [['-i=a;b'], 11],
    [['-i=b;a'], 22],
    [['-i=b', '-i=a'], 22],
  ])('the first of %j wins', (flags, value) => {
    const mod = new Mod(RIVALS);
    mod.sedge('compile', 'src/User.psc', SKYRIM, ...flags);
    expect(mod.operands('User.pex')).toContain(value);
  });

  test.each([
    [[], 33],
    [['-ignorecwd'], 11],
  ])('the current folder comes first, unless it is ignored: %j', (flags, value) => {
    const mod = new Mod({ ...RIVALS, 'Lib.psc': library('Lib', 33) });
    mod.sedge('compile', 'User', FALLOUT4, '-i=src;a', ...flags);
    expect(mod.operands('User.pex')).toContain(value);
  });

  test("an extender's Form wins over the game's only when it is imported first", () => {
    const mod = new Mod({
      'skse/Form.psc': script('Form', 'Int Function Extended() Native'),
      'game/Form.psc': script('Form'),
      'A.psc': script('A extends Form', 'Function F()', '  Extended()', 'EndFunction'),
    });
    expect(mod.sedge('compile', 'A', '-i=skse;game').status).toBe(0);
    expect(mod.sedge('compile', 'A', '-i=game;skse').errors).toContain('[unknown-function]');
  });

  test('a missing base script is named, with the folders that were searched', () => {
    const mod = new Mod({ 'A.psc': script('A extends TheirScript'), 'lib/B.psc': script('B') });
    expect(mod.sedge('compile', 'A', FALLOUT4, '-i=lib').errors).toMatch(
      /^<mod>\/A\.psc\(1,21\): cannot find the script TheirScript; add the folder or archive .*searched <mod>, <mod>\/lib, the built-in Fallout 4 API/,
    );
  });

  test("an error in the body of an imported script is not the importer's", () => {
    const mod = new Mod({ 'User.psc': caller('User', 'Lib'), 'Lib.psc': library('Lib', 1, 'Return nothing +') });
    expect(mod.sedge('compile', 'User', SKYRIM)).toMatchObject({ status: 0, errors: '' });
  });

  test.each(['Space:User', 'space\\user.psc', 'SRC\\Space/USER.PSC'])(
    "a namespace's own folder as the import, for %s",
    (target) => {
      const mod = new Mod({
        'src/Space/User.psc': caller('Space:User', 'Space:Lib'),
        'src/Space/Lib.psc': library('Space:Lib', 41),
      });
      expect(mod.sedge('compile', target, FALLOUT4, '-i=src/Space', '-o=out').errors).toBe('');
      expect(mod.operands('out/Space/User.pex')).toContain(41);
    },
  );

  test('paths take either slash and any letter case', () => {
    const mod = new Mod({
      'My Mod/Source/User.psc': caller('User', 'LIB'),
      'Deps/One/lib.PSC': library('Lib', 41),
      'Data/Scripts/user.pex': 'old',
    });
    const run = mod.sedge('compile', 'my mod\\SOURCE/User.psc', SKYRIM, '-i=deps\\one\\', '-o=DATA\\scripts');
    expect(run.errors).toBe('');
    expect(mod.compiled().map((name) => name.toLowerCase())).toEqual(['data/scripts/user.pex']);
    expect(mod.operands('Data/Scripts/user.pex')).toContain(41);
  });
});

describe('the game', () => {
  const FORM = { 'lib/Form.psc': script('Form') };
  const ROOTED = { ...FORM, 'lib/ScriptObject.psc': script('ScriptObject Native Hidden') };

  test.each<[keyof typeof GAME_NUMBERS, string[], Files]>([
    ['skyrim', ['-f=TESV_Papyrus_Flags.flg'], {}],
    ['fallout4', ['-f=C:\\Games\\Institute_Papyrus_Flags.flg'], {}],
    ['starfield', ['-f=Starfield_Papyrus_Flags.flg'], {}],
    ['starfield', ['-game=starfield', '-f=TESV_Papyrus_Flags.flg'], {}],
    ['fallout4', ['-i=lib'], { 'lib/Institute_Papyrus_Flags.flg': '' }],
    ['skyrim', ['-i=lib'], FORM],
    ['fallout4', ['-i=lib'], { ...ROOTED, 'lib/Holotape.psc': '' }],
    ['starfield', ['-i=lib'], { ...ROOTED, 'lib/Holotape.psc': '', 'lib/SpaceshipBase.psc': '' }],
    ['fallout4', ['-i=Fallout 4/Data'], { 'Fallout 4/Data/readme.txt': '' }],
  ])('is %s with %j (case %#)', (game, flags, files) => {
    const mod = new Mod({ 'A.psc': script('A'), ...files });
    expect(mod.sedge('compile', 'A', ...flags).errors).toBe('');
    expect(mod.pex('A.pex').gameNumber).toBe(GAME_NUMBERS[game]);
  });
});

describe('flags files', () => {
  test('one in an import folder can name groups and struct members', () => {
    const mod = new Mod({
      'lib/Own.flg': 'Flag Secret 7 { StructVar }\nFlag Folded 9 { Group }\n',
      'A.psc': script(
        'A',
        'Struct S',
        'Int n Secret',
        'EndStruct',
        'Group G Folded',
        'Int Property P Auto',
        'EndGroup',
      ),
    });
    expect(mod.sedge('compile', 'A', FALLOUT4, '-i=lib', '-f=own.flg').errors).toBe('');
    const { objects, debug } = mod.pex('A.pex');
    expect(objects[0]?.structs[0]?.members[0]?.userFlags).toBe(1 << 7);
    expect(debug?.propertyGroups.find(({ name }) => name === 'G')?.userFlags).toBe(1 << 9);
  });

  test("the game's own is built in", () => {
    const mod = new Mod({ 'A.psc': script('A Conditional') });
    mod.sedge('compile', 'A', '-f=TESV_Papyrus_Flags.flg');
    expect(mod.pex('A.pex').objects[0]?.userFlags).toBe(2);
  });
});

describe('the header', () => {
  test('holds no user, computer or path, and the time of SOURCE_DATE_EPOCH', () => {
    const [first, second] = [new Mod({ 'src/A.psc': script('A') }), new Mod({ 'other/A.psc': script('A') })];
    first.sedge('compile', first.path('src/A.psc'), FALLOUT4);
    second.sedge('compile', 'other', '-all', FALLOUT4);
    const pex = first.pex('A.pex');
    expect(pex).toMatchObject({
      sourceName: 'A.psc',
      compileTime: BigInt(EPOCH),
      debug: { modifyTime: BigInt(EPOCH) },
    });
    expect(pex.userName).not.toBe(userInfo().username);
    expect(pex.computerName).not.toBe(hostname());
    expect(first.bytes('A.pex')).toEqual(second.bytes('A.pex'));
  });

  test('holds the present time otherwise', () => {
    const mod = new Mod({ 'A.psc': script('A') });
    const before = Math.floor(Date.now() / 1000);
    mod.run(['compile', 'A', SKYRIM], { env: { SOURCE_DATE_EPOCH: undefined } });
    expect(mod.pex('A.pex').compileTime).toBeGreaterThanOrEqual(before);
  });
});

describe('encodings', () => {
  const greeting = (text: string) => script('A', 'String Function F()', `  Return "${text}"`, 'EndFunction');

  test('every form of Unicode and of line end gives the same bytes', () => {
    const text = greeting('Café');
    const forms = [
      text,
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    ];
    const outputs = forms.map((content) => {
      const mod = new Mod({ 'A.psc': content });
      expect(mod.sedge('compile', 'A', SKYRIM).errors).toBe('');
      return mod.bytes('A.pex');
    });
    expect(outputs[0]?.includes('Café')).toBe(true);
    expect(outputs).toEqual(forms.map(() => outputs[0]));
  });

  test('a guessed code page gets a warning, and -encoding names another', () => {
    const mod = new Mod({ 'A.psc': Buffer.from(greeting('\xc4\xe0'), 'latin1') });
    expect(mod.sedge('compile', 'A', SKYRIM)).toMatchObject({
      status: 0,
      errors: expect.stringMatching(/\(3,\d+\): warning: /),
    });
    expect(mod.operands('A.pex')).toContain('Äà');
    expect(mod.sedge('compile', 'A', SKYRIM, '-encoding=1251').errors).toBe('');
    expect(mod.operands('A.pex')).toContain('Да');
  });
});

test.each([[[]], [['A', '-bogus']]])('with the arguments %j it fails, and prints its help', (words) => {
  expect(new Mod().sedge('compile', ...words)).toMatchObject({
    status: 255,
    out: expect.stringContaining('-import=A;B'),
  });
});

test.each([
  ['skyrim', /^Starting/],
  ['fallout4', /^Papyrus Compiler .* for Fallout 4\nStarting/],
])("for %s it names the game as Bethesda's does", (game, start) => {
  expect(new Mod({ 'A.psc': script('A') }).sedge('compile', 'A', `-game=${game}`).out).toMatch(start);
});
