import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INSTALLER_CHECKER } from '../../src/check/installer-checker';
import { openInstaller } from '../../src/fomod/check';
import { install, PLAIN_SETUP } from '../../src/fomod/install';
import { Sources } from '../../src/fomod/sources';
import { openMod } from '../../src/project/mod';
import { InputError } from '../../src/text/diagnostic';
import { encodeText } from '../../src/text/encode';
import { SourceFile } from '../../src/text/source-file';
import { browserTest, startPreview } from '../support/browser';
import { eventually } from '../support/eventually';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { holds } from '../support/property';
import {
  conditional,
  config,
  file,
  fileIs,
  flagIs,
  folder,
  group,
  option,
  required,
  step,
  steps,
} from './installer-text';

const open = (text) => openInstaller(new SourceFile('ModuleConfig.xml', text));
const messages = (text) => open(text).findings.map(({ message }) => message);

/** Each installed file as `destination<source`, when the named options are ticked. */
function installed(text, paths, ticked?: string[], setup = PLAIN_SETUP) {
  const { installer } = open(text);
  const groups = ticked ? installer.steps.flatMap((each) => each.groups) : [];
  const choices = new Map(groups.map((each) => [each, each.options.filter(({ name }) => ticked?.includes(name))]));
  return install(installer, new Sources(paths), choices, setup).files.map((one) => `${one.destination}<${one.source}`);
}

describe('installing', () => {
  const to = (more = '') => `destination="x" ${more}`;
  const forced = (copies) => steps(step('One', '', group('All', option('A', { copies }))));

  test.each([
    ['a step beats a required file', [required(file('b/x', to('priority="9"'))), forced(file('a/x', to()))], 'a/x'],
    [
      'a conditional file beats a step',
      [forced(file('b/x', to('priority="9"'))), conditional('', file('a/x', to()))],
      'a/x',
    ],
    ['priority decides within a phase', [forced(file('a/x', to('priority="1"')) + folder('b'))], 'a/x'],
    ['a folder beats a file', [forced(folder('a') + file('b/x', to()))], 'a/x'],
    ['then the alphabet decides', [forced(folder('b') + folder('a'))], 'b/x'],
  ])('%s', (_, parts, winner) => {
    expect(installed(config(...parts), ['a/x', 'b/x'])).toEqual([`x<${winner}`]);
  });

  test('paths have either slash and any case, and a destination may be left out or empty', () => {
    const copies = [
      file('CORE\\bell.esp', 'destination=""'),
      folder('art\\', 'destination=".\\Meshes"'),
      file('a.ini'),
    ];
    expect(installed(config(required(...copies)), ['Core/Bell.esp', 'Art/Bell/b.nif', 'a.ini'])).toEqual([
      'a.ini<a.ini',
      'Bell.esp<Core/Bell.esp',
      'Meshes/Bell/b.nif<Art/Bell/b.nif',
    ]);
  });

  test('unticked options give only what is to be installed anyway, and a hidden step nothing', () => {
    const anyway = (n) => file(`always${n}`, 'alwaysInstall="true"') + file(`usable${n}`, 'installIfUsable="true"');
    const options = [
      option('A', { copies: anyway(1) + file('plain') }),
      option('B', { copies: anyway(2), type: 'NotUsable' }),
    ];
    const text = config(
      steps(
        step('One', '', group('Any', ...options)),
        step('Two', flagIs('f'), group('All', option('C', { copies: anyway(3) }))),
      ),
    );
    const paths = ['plain', ...[1, 2, 3].flatMap((n) => [`always${n}`, `usable${n}`])];
    expect(installed(text, paths).map((line) => line.split('<')[0])).toEqual(['always1', 'always2', 'usable1']);
  });

  test("flags, the player's files and versions decide what is offered", () => {
    const newer = `${fileIs('Other.esp')}<gameDependency version="1.6"/>`;
    const patch = option('Patch', { copies: file('patch'), when: newer, type: 'Recommended', otherwise: 'NotUsable' });
    const first = group('ExactlyOne', option('Quiet'), option('Loud', { sets: { loud: 'On' } }));
    const text = config(steps(step('One', '', first, group('Any', patch))), conditional(flagIs('loud'), file('loud')));
    const having = (version) => ({ files: new Map([['other.esp', 'Active']]), versions: new Map([['game', version]]) });
    expect(installed(text, ['patch', 'loud'])).toEqual([]);
    expect(installed(text, ['patch', 'loud'], ['Loud', 'Patch'])).toEqual(['loud<loud']);
    expect(installed(text, ['patch', 'loud'], undefined, having('1.10.2'))).toEqual(['patch<patch']);
    expect(installed(text, ['patch', 'loud'], undefined, having('1.5.97'))).toEqual([]);
  });
});

describe('what Vortex refuses', () => {
  const SOUND = config(steps(step('One', flagIs('f', ''), group('Any', option('A', { copies: file('a') })))));

  test.each([
    ['<description>About A</description>', '', 'plugin needs the element description'],
    [/<typeDescriptor>.*<\/typeDescriptor>/, '', 'plugin needs the element typeDescriptor'],
    [/(<description>.*)(<files>.*<\/files>)/, '$2$1', 'description must come before files'],
    ['<visible>', '<visible operator="">', 'operator is "", and must be exactly one of And, Or'],
    ['SelectAny', 'SelectAny ', 'type is "SelectAny "'],
    ['http://www.w3', 'https://www.w3', 'with http and not https'],
    ['ModConfig5.0', 'ModConfig', "must end in the format's version"],
    ['source=', 'Source=', 'file has no attribute Source; did you mean source?'],
    [/description>/g, 'desciption>', 'plugin cannot hold desciption; did you mean description?'],
    ['</files>', '</files><files/>', 'plugin can hold only one files'],
    ['source="a" />', 'source="a"> </file>', 'file must be empty'],
    ['source="a"', 'source="a" priority="high"', 'must be a whole number'],
    ['<config', '\n<?xml version="1.0"?><config', 'nothing may come before <?xml'],
  ])('%s as %s', (from, to, message) => {
    expect(messages(SOUND)).toEqual([]);
    expect(messages(SOUND.replace(from, to))).toEqual([expect.stringContaining(message)]);
  });

  test('any damage gives findings or one clear error', () => {
    const pieces = SOUND.split(/(?=[<\s"])/);
    const damaged = fc.array(fc.tuple(fc.nat(pieces.length - 1), fc.constantFrom('', ...pieces)), { maxLength: 3 });
    holds(
      fc.property(damaged, (edits) => {
        const text = pieces.map((piece, at) => edits.find(([where]) => where === at)?.[1] ?? piece).join('');
        try {
          expect(installed(text, ['a']).length).toBeLessThan(2);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
    );
  });
});

describe('what is never reached', () => {
  const [a, b] = [option('A', { sets: { a: 'On' } }), option('B', { sets: { b: 'On' } })];
  const after = (first, visible) =>
    config(steps(step('Z', '', first), step('Last', visible, group('Any', option('C')))));

  test.each([
    [group('Any', a), flagIs('A'), 'no option sets the flag A; did you mean a?'],
    [group('Any', a), flagIs('a', 'Off'), 'the flag a is never "Off", only "On"'],
    [
      group('ExactlyOne', a, b),
      flagIs('a') + flagIs('b'),
      'no choices make it so that the flag a is "On" and the flag b is "On"',
    ],
    [group('All', a), flagIs('a', ''), 'no choices make it so that the flag a is not set'],
    [group('Any', a), fileIs('X.esp') + fileIs('x.esp', 'Missing'), 'X.esp is active and x.esp is missing'],
  ])('%#: a step', (first, visible, cause) => {
    expect(messages(after(first, visible))).toEqual([expect.stringMatching(/^the step "Last" is never shown/)]);
    expect(messages(after(first, visible))[0]).toContain(cause);
  });

  test('steps that are sorted by name can come before their flag', () => {
    const text = after(group('Any', a), flagIs('a'));
    expect(messages(text)).toEqual([]);
    expect(messages(text.replace(' order="Explicit"', ''))).toEqual([expect.stringContaining('only in a later step')]);
  });

  test('an option that is never usable takes with it what depends on it, but a mere note is no fault', () => {
    const dead = option('A', { sets: { a: 'On' }, when: flagIs('b'), otherwise: 'NotUsable' });
    const note = option('Note', { type: 'NotUsable' });
    expect(
      messages(config(steps(step('One', '', group('Any', dead, note))), conditional(flagIs('a'), file('x')))),
    ).toEqual([
      'the option "A" can never be chosen: no option sets the flag b',
      expect.stringContaining('these files are never installed'),
    ]);
  });

  test('a step that some run shows is never reported', () => {
    const setting = fc.dictionary(fc.constantFrom('p', 'q'), fc.constantFrom('On', 'Off'));
    const asking = fc.array(fc.tuple(fc.constantFrom('p', 'q'), fc.constantFrom('On', 'Off', '')), { maxLength: 2 });
    const condition = asking.map((tests) => tests.map(([flag, value]) => flagIs(flag, value)).join(''));
    const type = fc.constantFrom('Optional', 'Optional', 'Required', 'NotUsable');
    const anOption = fc
      .record({ sets: setting, type, when: condition, otherwise: type })
      .map((how) => option('O', how));
    const aGroup = fc
      .tuple(fc.constantFrom('Any', 'All', 'ExactlyOne', 'AtMostOne'), anOption, anOption)
      .map(([kind, ...options]) => group(kind, ...options));
    holds(
      fc.property(fc.tuple(aGroup, aGroup, aGroup), condition, condition, (groups, second, last) => {
        const all = [step('1', '', groups[0]), step('2', second, groups[1], groups[2]), step('Last', last, groups[0])];
        const { installer, findings } = open(config(steps(...all)));
        if (!findings.some(({ message }) => message.includes('step "Last"'))) return;
        for (let bits = 0; bits < 64; bits++) {
          const ticks = installer.steps
            .flatMap((each) => each.groups)
            .map((each, at) => [each, each.options.filter((_, n) => (bits >> (at * 2 + n)) & 1)]);
          expect(install(installer, new Sources([]), new Map(ticks), PLAIN_SETUP).steps[2].isShown).toBe(false);
        }
      }),
      60,
    );
  });
});

describe('in a mod', () => {
  async function check(files) {
    const { root } = new Mod(files);
    const mod = await openMod(root, { currentFolder: root, environment: {}, game: 'skyrim' });
    const findings = INSTALLER_CHECKER.check(mod, INSTALLER_CHECKER.find(mod));
    return findings.map(({ line, severity, code, message }) => `${line} ${severity} ${code}: ${message}`);
  }

  test('what the installer names must be there, or be made by a build', async () => {
    const copies = [
      file('Bell.esp'),
      file('Bell.bsa'),
      file('scripts\\bell.pex'),
      folder('Extras/Lout'),
      folder('a.ini'),
    ];
    const text = config(required(...copies, file('SKSE/Plugins/Bell.dll'), file('a.ini', 'destination="..\\a.ini"')));
    const files = {
      'Bell.esp.jsonc': '{}',
      'Source/Scripts/Bell.psc': script('Bell'),
      'Extras/Loud/a.ini': '',
      'a.ini': '',
    };
    expect(await check({ ...files, 'FOMod/moduleconfig.xml': encodeText(text, 'utf-16le') })).toEqual([
      '2 error installer-missing-file: the installer names Extras/Lout, and the mod has no such folder; did you mean Loud?',
      '2 warning installer-copy: Vortex cannot install this: a.ini is a file; write <file>',
      expect.stringMatching(/^2 warning installer-missing-file: .*Bell.dll.*must be built/),
      '2 error installer-copy: the destination ..\\a.ini is not inside the Data folder',
    ]);
  });

  test('an installer that waits apart for a script to gather its files gets one warning', async () => {
    expect(
      await check({ 'packaging/fomod/ModuleConfig.xml': config(required(folder('core'), folder('extra'))) }),
    ).toEqual([expect.stringMatching(/^2 warning installer-missing-file: 2 of the 2/)]);
  });

  browserTest('the preview shows the files of each set of choices, and follows an edit', async (page) => {
    const patch = option('Patch', {
      copies: file('Patch.ini'),
      when: fileIs('Other.esp'),
      type: 'Required',
      otherwise: 'NotUsable',
    });
    const loud = option('&lt;b&gt;Loud', { copies: folder('Loud'), sets: { loud: 'On' }, picture: 'fomod\\loud.gif' });
    const text = config(
      required(file('Bell.ini')),
      steps(
        step('Volume', '', group('ExactlyOne', option('Quiet'), loud)),
        step('Patches', flagIs('loud'), group('Any', patch)),
      ),
    );
    const gif = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');
    const mod = new Mod({
      'fomod/ModuleConfig.xml': text,
      'fomod/loud.gif': gif,
      'Bell.ini': '',
      'Loud/Bell.ini': '',
      'Patch.ini': '',
    });
    const { url } = await startPreview(mod);
    await page.goto(url);
    const files = () => page.getByRole('tabpanel').locator('li > div').allInnerTexts();
    await eventually(files).toEqual(['Bell.ini']);
    expect(await page.getByRole('button', { name: 'Next' }).isDisabled()).toBe(true);

    await page.getByLabel('<b>Loud').click();
    await eventually(files).toEqual([
      expect.stringMatching(/from Loud\/Bell.ini\s+for <b>Loud\s+in place of Bell.ini/),
    ]);
    await eventually(() => page.locator('article img').evaluate((image) => image.naturalWidth)).toBe(1);
    await page.getByRole('tab', { name: 'Setup' }).click();
    await page.getByLabel('Other.esp').selectOption('Active');
    await page.getByRole('button', { name: 'Next' }).click();
    await eventually(() => page.getByLabel('Patch').isChecked()).toBe(true);

    mod.write({ 'fomod/ModuleConfig.xml': text.replace(required(file('Bell.ini')), '') });
    await page.getByRole('tab', { name: 'Files' }).click();
    await eventually(files).toEqual([expect.stringMatching(/for <b>Loud$/), expect.stringMatching(/^Patch.ini/)]);
    expect((await fetch(`${url}api/installer/picture?menu=fomod/ModuleConfig.xml&path=Bell.ini`)).status).toBe(400);
  });
});
