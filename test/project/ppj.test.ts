import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { pluginBytes } from '../plugin/plugin-bytes';
import { Mod } from '../support/mod';
import { broken, caller, library, project, script, section, TRACING } from '../support/mod-files';

const SKYRIM = 'Game="sse" Output="out"';
const FALLOUT4 = 'Flags="Institute_Papyrus_Flags.flg" Output="out"';
const SOURCES = section('Folder', 'src');

describe('scripts and imports', () => {
  test.each(['compile', 'build'])('%s follows variables, the environment, backslashes and wrong case', (command) => {
    const mod = new Mod({
      'Mod/My.ppj': project(
        'Game="SSE" Output="@Data\\Scripts"',
        '<Variables><Variable Name="Data" Value="..\\Data"/></Variables>',
        section('Import', '%MY_DEPS%\\FIRST', '..\\deps\\second'),
        section('Folder', '.\\source\\'),
      ),
      'Mod/Source/User.psc': caller('User', 'Lib'),
      'Deps/First/Lib.psc': library('Lib', 11),
      'Deps/Second/Lib.psc': library('Lib', 22),
    });
    expect(mod.run([command, 'mod\\my.ppj'], { env: { MY_DEPS: mod.path('Deps') } })).toMatchObject({
      status: 0,
      errors: '',
    });
    expect(mod.operands('Data/Scripts/User.pex')).toContain(11);
  });

  test.each([
    [section('Script', 'Top'), ['Top.pex']],
    [section('Script', 'top.psc', 'Space:Inner'), ['Space/Inner.pex', 'Top.pex']],
    [section('Script', 'Space\\Inner', 'src\\Space\\Inner.psc'), ['Space/Inner.pex']],
    [SOURCES, ['Space/Inner.pex', 'Top.pex']],
    [section('Folder', 'Space'), ['Space/Inner.pex']],
    ['<Folders><Folder NoRecurse="true">src</Folder></Folders>', ['Top.pex']],
  ])('%s', (listed, outputs) => {
    const mod = new Mod({
      'My.ppj': project(FALLOUT4, section('Import', 'src'), listed),
      'src/Top.psc': script('Top'),
      'src/Space/Inner.psc': script('Space:Inner'),
    });
    expect(mod.sedge('compile', 'My.ppj').errors).toBe('');
    expect(mod.list('out')).toEqual(outputs);
  });

  test('a Folder can name a namespace whose repository has another name', () => {
    const mod = new Mod({
      'repo/Items/My.ppj': project(FALLOUT4, section('Folder', 'Author\\Items')),
      'repo/Items/Gun.psc': caller('Author:Items:Gun', 'Author:Lib'),
      'repo/Lib.psc': library('Author:Lib', 41),
    });
    expect(mod.sedge('build', 'repo/Items').errors).toBe('');
    expect(mod.compiled().map((name) => name.toLowerCase())).toEqual(['repo/items/out/author/items/gun.pex']);
  });

  test('compile looks for the project in the import folders', () => {
    const mod = new Mod({ 'lib/My.ppj': project(SKYRIM, SOURCES), 'lib/src/A.psc': script('A') });
    mod.sedge('compile', 'My.ppj', '-i=lib');
    expect(mod.compiled()).toEqual(['lib/out/A.pex']);
  });

  test('one script is built by the project that lists it, and only that script', () => {
    const mod = new Mod({
      'Another.ppj': project('Game="sse" Output="wrong"', section('Folder', 'lib')),
      'My.ppj': project(SKYRIM, section('Import', 'lib'), SOURCES),
      'src/deep/User.psc': caller('User', 'Lib'),
      'src/Other.psc': script('Other'),
      'lib/Lib.psc': library('Lib', 41),
    });
    expect(mod.sedge('build', 'src/deep/User.psc').errors).toBe('');
    expect(mod.compiled()).toEqual(['out/User.pex']);
    expect(mod.sedge('build').errors).toContain('has several project files; name one of Another.ppj, My.ppj');
  });
});

describe('the command line overrides the project', () => {
  const tracing = (attributes: string) =>
    new Mod({ ...TRACING, 'My.ppj': project(`${FALLOUT4} ${attributes}`, section('Script', 'Traced')) });
  const callsIn = (mod: Mod, path: string) =>
    mod.operands(path).filter((value) => value === 'Detail' || value === 'Notice');

  test('for compile', () => {
    const mod = tracing('Release="false" Asm="Only"');
    mod.sedge('compile', 'My.ppj');
    expect(mod.list('out')).toEqual(['Traced.pas']);
    mod.sedge('compile', 'My.ppj', '-r', '-keepasm', '-o=other', '-game=starfield');
    expect(callsIn(mod, 'other/Traced.pex')).toEqual(['Notice']);
    expect(mod.pex('other/Traced.pex').gameNumber).toBe(4);
  });

  test('for build', () => {
    const mod = tracing('Release="true" Final="true"');
    mod.sedge('build');
    expect(callsIn(mod, 'out/Traced.pex')).toEqual([]);
    mod.sedge('build', '--no-release', '--no-final', '-o', 'other');
    expect(callsIn(mod, 'other/Traced.pex')).toEqual(['Detail', 'Notice']);
  });

  test('except that its imports come after those of the project', () => {
    const mod = new Mod({
      'My.ppj': project(SKYRIM, section('Import', 'a'), SOURCES),
      'src/User.psc': caller('User', 'Lib'),
      'a/Lib.psc': library('Lib', 11),
      'b/Lib.psc': library('Lib', 22),
    });
    mod.sedge('build', '--import', 'b');
    expect(mod.operands('out/User.pex')).toContain(11);
  });
});

describe('what is lacking', () => {
  test('gets a warning by name, and the rest is built', () => {
    const mod = new Mod({
      'My.ppj': project(
        'Output="%NO_SUCH_OUTPUT%" Optimise="true"',
        section('Import', 'Q:\\Absent\\Skyrim Special Edition\\Data\\Source\\Scripts'),
        section('Import', 'https://example.invalid/skyui'),
        section('Import', '../Sibling'),
        SOURCES,
      ),
      'src/A.psc': script('A extends Quest'),
    });
    const { status, errors } = mod.sedge('build');
    expect(errors.trimEnd().split('\n')).toEqual(
      [
        /\(2,0\): warning: .*no attribute Optimise.*did you mean Optimize\?/,
        /\(2,0\): warning: .*NO_SUCH_OUTPUT, which is not set; using <mod>\/Scripts/,
        /\(3,0\): warning: the import Q:.* is not on this machine; .*built-in API/,
        /\(4,0\): warning: the remote import https:\/\/example.invalid\/skyui is not fetched/,
        /\(5,0\): warning: the import ..\/Sibling does not exist; scripts that need it will not compile/,
      ].map((line) => expect.stringMatching(line)),
    );
    expect([status, mod.compiled()]).toEqual([0, ['Scripts/A.pex']]);
  });

  test.each([
    [project(SKYRIM, SOURCES, section('Folder', 'absent')), '(4,0): the folder absent does not exist', ['out/A.pex']],
    [project(SKYRIM, SOURCES, section('Script', 'Absent')), '(4,0): cannot find the script Absent', ['out/A.pex']],
    [project(SKYRIM), '(1,0): this project has no scripts', []],
    [project('', SOURCES), '(1,0): cannot tell which game this is for', []],
    [project('Game="fo76"', SOURCES), '(2,0): Game must be one of', []],
    [project(`${SKYRIM} Flags="Own.flg"`, SOURCES), '(2,0): cannot find the flags file Own.flg', []],
    [project(SKYRIM, '<Folders>'), '(4,16): this is not well-formed XML: expected </Folders>', []],
  ])('is an error in case %#', (text, message, outputs) => {
    const mod = new Mod({ 'My.ppj': text, 'src/A.psc': script('A') });
    expect(mod.sedge('compile', 'My.ppj')).toMatchObject({
      status: 255,
      errors: expect.stringContaining(`<mod>/My.ppj${message}`),
    });
    expect(mod.compiled()).toEqual(outputs);
  });
});

describe('ZipFiles', () => {
  const zipping = (zips: string, attributes = 'Zip="true"') =>
    new Mod({
      'My.ppj': project(`${SKYRIM} ${attributes}`, SOURCES, `<ZipFiles Output="dist">${zips}</ZipFiles>`),
      'src/A.psc': script('A'),
      'Camp.esp': pluginBytes([]),
      'docs/read me.txt': 'text',
      'docs/old/notes.txt': 'text',
      'docs/.hidden': '',
    });
  const namesIn = (mod: Mod, name: string) => Object.keys(unzipSync(mod.bytes(`dist/${name}.zip`))).sort();

  test.each([
    ['<Include>camp.ESP</Include><Include>out</Include>', ['Camp.esp', 'out/A.pex']],
    ['<Include NoRecurse="true">docs</Include>', ['docs/read me.txt']],
    ['<Include>*.txt</Include>', ['docs/old/notes.txt', 'docs/read me.txt']],
    ['<Include Path="Data\\Scripts">out\\*.pex</Include>', ['Data/Scripts/A.pex']],
    ['<Match In="docs" Exclude="notes.*">*.txt|*.md</Match>', ['docs/read me.txt']],
  ])('%s', (entries, names) => {
    const mod = zipping(`<ZipFile Name="Camp">${entries}</ZipFile>`);
    expect(mod.sedge('build')).toMatchObject({ errors: '', out: expect.stringMatching(/Wrote .*dist\/Camp\.zip/) });
    expect(namesIn(mod, 'Camp').map((name) => name.toLowerCase())).toEqual(names.map((name) => name.toLowerCase()));
  });

  test('a second build gives the same archives, which hold the compiled bytes', () => {
    const mod = zipping(
      '<ZipFile Name="All"><Include>*</Include></ZipFile><ZipFile Name="Code" RootDir="out" Compression="store"><Include>*</Include></ZipFile>',
    );
    mod.sedge('build');
    const first = mod.contents('dist');
    expect(unzipSync(mod.bytes('dist/Code.zip'))).toEqual({ 'A.pex': new Uint8Array(mod.bytes('out/A.pex')) });
    mod.sedge('build');
    expect(mod.contents('dist')).toEqual(first);
  });

  test('none is made when Zip is off or a script fails', () => {
    const zip = '<ZipFile><Include>docs</Include></ZipFile>';
    const [off, failing] = [zipping(zip, ''), zipping(zip)];
    failing.write({ 'src/A.psc': broken('A') });
    expect([off.sedge('build').status, failing.sedge('build').status]).toEqual([0, 1]);
    expect([...off.list('dist'), ...failing.list('dist')]).toEqual([]);
  });

  test.each([
    ['<ZipFile><Include>*.bsa</Include></ZipFile>', 0, 'warning: no file matches *.bsa'],
    ['<ZipFile RootDir="absent"><Include>*</Include></ZipFile>', 1, 'the RootDir absent does not exist'],
    ['<ZipFile><Include Path="..">docs</Include></ZipFile>', 1, 'the Path .. leads out of the archive'],
  ])('%s', (zip, status, message) => {
    const mod = zipping(zip);
    expect(mod.sedge('build')).toMatchObject({ status, errors: expect.stringContaining(`My.ppj(4,0): ${message}`) });
    expect(mod.list('dist')).toEqual([]);
  });
});

describe('build events', () => {
  const event = (name: string, program: string, isUsed = true) =>
    `<${name} UseInBuild="${isUsed}"><Command>"${process.execPath.replaceAll('@', '@@')}" ${program}</Command></${name}>`;
  const withEvents = (...events: string[]) =>
    new Mod({
      'mod/My.ppj': project(SKYRIM, SOURCES, ...events),
      'mod/src/A.psc': script('A'),
      'mod/generate.cjs': `require('fs').writeFileSync('src/Made.psc', 'Scriptname Made');`,
      'mod/publish.cjs': `require('fs').copyFileSync('out/A.pex', 'out/Published.pex');`,
      'mod/fail.cjs': 'process.exit(3);',
    });

  test.each([
    ['build', '--run-events'],
    ['compile', '-runevents'],
  ])('%s runs them only with %s', (command, flag) => {
    const mod = withEvents(
      event('PreBuildEvent', 'generate.cjs'),
      event('PostBuildEvent', 'publish.cjs'),
      event('PostCompileEvent', 'fail.cjs', false),
    );
    expect(mod.sedge(command, 'mod/My.ppj').errors).toContain(
      `(4,0): warning: the commands of PreBuildEvent are not run; pass ${flag}`,
    );
    expect(mod.list('mod/out')).toEqual(['A.pex']);
    expect(mod.sedge(command, 'mod/My.ppj', flag)).toMatchObject({ status: 0, errors: '' });
    expect(mod.list('mod/out')).toEqual(['A.pex', 'Made.pex', 'Published.pex']);
  });

  test('one that fails is a warning, as Pyro does not stop for it', () => {
    const mod = withEvents(event('PreBuildEvent', 'fail.cjs'));
    expect(mod.sedge('build', 'mod', '--run-events')).toMatchObject({
      status: 0,
      errors: expect.stringContaining('My.ppj(4,0): warning: this command of PreBuildEvent ended with exit code 3'),
    });
    expect(mod.compiled()).toHaveLength(1);
  });
});
