import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/index';
import { readProjectFile } from '../../src/project/ppj/read-project';
import { SourceFile } from '../../src/text/source-file';
import { project, section } from '../support/mod-files';
import { holds } from '../support/property';

function read(text: string, environment = {}) {
  return readProjectFile(new SourceFile('Mod.ppj', text), environment);
}

function faultIn(text: string) {
  try {
    read(text);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostic;
    throw error;
  }
}

function variables(values: Record<string, string>) {
  const items = Object.entries(values).map(([name, value]) => `<Variable Name="${name}" Value="${value}"/>`);
  return `<Variables>${items.join('')}</Variables>`;
}

test("Bethesda's settings, in any letter case", () => {
  const text = project(
    'output="Out" Flags="F.flg" Asm="KEEP" Optimize="True" Release="0" Final="1" Anonymize="true"',
    section('Import', 'a', ' b &amp; c '),
    '<FOLDERS><Folder NoRecurse="true">flat</Folder><Folder><![CDATA[deep]]></Folder></FOLDERS>',
    section('Script', 'Space:Name'),
  );
  expect(read(text)).toMatchObject({
    output: { text: 'Out', line: 2 },
    flags: { text: 'F.flg' },
    assembly: 'keep',
    optimize: true,
    release: false,
    final: true,
    imports: [{ text: 'a', line: 3 }, { text: 'b & c' }],
    folders: [
      { text: 'flat', recurses: false },
      { text: 'deep', recurses: true },
    ],
    scripts: [{ text: 'Space:Name', line: 5 }],
    warnings: [],
  });
});

test.each([
  ['@Outer\\x', 'in/out\\x'],
  ['@{inner}ner', 'inner'],
  ['a@@b', 'a@b'],
  ['%games%\\a', '/g\\a'],
  [`$GAMES/$\{GAMES}`, '/g//g'],
  ['%ProgramFiles(x86)%', '/p'],
  ['~/mods', '/h/mods'],
  ['PROGRA~1 100%', 'PROGRA~1 100%'],
])('%s is %s', (written, text) => {
  const file = project('', variables({ Outer: '@Inner/out', Inner: 'in' }), section('Import', written));
  const environment = { GAMES: '/g', HOME: '/h', 'ProgramFiles(x86)': '/p' };
  expect(read(file, environment).imports).toEqual([{ text, line: 4, unsetVariable: undefined }]);
});

const DOUBLING = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`V${n}`, n ? `@V${n - 1}@V${n - 1}` : 'x']));

test.each([
  ['', 1, 'root element'],
  ['<Project/>', 1, 'the root element must be PapyrusProject, not Project'],
  [project('Optimize="yes"'), 2, 'Optimize must be one of true, false'],
  [project('Output="<your folder>"'), 2, 'fill in the placeholder'],
  [project('', '<Imports>', '<Import>a</Imports>'), 4, 'expected </Import> to close the element on line 4'],
  [project('', '', '<Improts/>'), 4, 'cannot hold Improts; did you mean Imports?'],
  [project('', '<Imports>src</Imports>'), 3, 'Imports holds the text "src"'],
  [project('', section('Folder', ' ')), 3, 'this Folder is empty'],
  [project('', section('Import', 'Cloaks & Capes'), '', section('Folder', 'src')), 3, 'write &amp; for a plain &'],
  [project('', section('Import', 'A & B'), '', '<!-- a; b -->'), 3, 'write &amp; for a plain &'],
  [project('', variables({ Source: 'x' }), section('Import', '@Sorce')), 4, 'did you mean Source?'],
  [project('Output="@A"', variables({ A: '@B', B: '@A' })), 3, 'defined by way of itself'],
  [project('Output="@V39"', variables(DOUBLING)), 3, 'grows beyond'],
  [project('', '<a>'.repeat(10_000)), 3, 'nested more than'],
])('malformed project %# gives its line and cause', (text, line, message) => {
  expect(faultIn(text)).toMatchObject({
    file: 'Mod.ppj',
    line,
    code: 'bad-project',
    message: expect.stringContaining(message),
  });
});

test('whatever is written is read back, with its line', () => {
  const path = fc
    .string({ unit: fc.constantFrom(...'aZ9 .\\/&<>"\'@é中😀'), minLength: 1 })
    .filter((text) => text === text.trim());
  const escaped = (text: string) => text.replaceAll('@', '@@').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  holds(
    fc.property(path, fc.array(path), fc.constantFrom('\n', '\r\n'), fc.nat(3), (output, imports, lineEnd, blanks) => {
      const items = imports.map((text) => `\t<Import>${escaped(text)}</Import> <!-- & -->`);
      const text = '\n'.repeat(blanks) + project(`Output="${escaped(output)}"`, '<Imports>', ...items, '</Imports>');
      expect(read(text.replaceAll('\n', lineEnd))).toMatchObject({
        output: { text: output, line: blanks + 2 },
        imports: imports.map((expected, index) => ({ text: expected, line: blanks + 4 + index })),
      });
    }),
  );
});

test("a command gets the project's variables, and leaves the environment's to its shell", () => {
  const event = '<PreBuildEvent><Command>echo @Name %WHO% $WHO</Command></PreBuildEvent>';
  const { events } = read(project('', variables({ Name: 'Bell' }), event), { WHO: 'a & b' });
  expect(events).toMatchObject([{ commands: [{ text: 'echo Bell %WHO% $WHO' }] }]);
});

test('a damaged project is read, or refused at one of its lines', () => {
  const whole = project(
    'Game="sse" Output="@Out" Zip="true"',
    variables({ Out: 'Scripts' }),
    section('Import', '%GAME%', 'src'),
    '<ZipFiles><ZipFile Name="Z"><Match In="a">*.pex</Match></ZipFile></ZipFiles>',
    '<PreBuildEvent UseInBuild="true"><Command>echo</Command></PreBuildEvent>',
  );
  const junk = fc.string({ unit: fc.constantFrom(...'<>/"&;@%= \nx\0'), maxLength: 3 });
  let refused = 0;
  holds(
    fc.property(fc.nat(whole.length), fc.nat(12), junk, (at, cut, inserted) => {
      const text = whole.slice(0, at) + inserted + whole.slice(at + cut);
      const fault = faultIn(text);
      if (!fault) return;
      refused++;
      expect(fault.line).toBeGreaterThanOrEqual(1);
      expect(fault.line).toBeLessThanOrEqual(text.split('\n').length);
    }),
    1000,
  );
  expect(refused).toBeGreaterThan(500);
});
