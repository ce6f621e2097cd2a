import { describe, expect, test } from 'vitest';
import { briefFindings, config, FOLDER, findingsOf, setting, utf16 } from './fixtures';

const INI = '[Main]\nbLit=1\niLogs=3\nfHeat=0.5\nsName=Ash\n';
const RANGE = { min: 0, max: 10, step: 1 };
const header = { type: 'header', text: 'Fire' };

function files(text, ini = INI, others = {}) {
  return { [`${FOLDER}/config.json`]: text, [`${FOLDER}/settings.ini`]: ini, ...others };
}

/** Each case is one control, on line 2, with the one finding that it gives and part of the message. */
function controlCases(game, cases: [control: unknown, finding: string, words: string][]) {
  test.each(cases)('%j', async (control, finding, words) => {
    const found = await findingsOf(files(config([control])), game);
    expect(found.map(({ line, severity, code }) => `${line} ${severity} ${code}`)).toEqual([`2 ${finding}`]);
    expect(found[0]?.message).toContain(words);
  });
}

describe('Skyrim', () => {
  test('a sound menu has no findings', async () => {
    const controls = [
      header,
      setting('toggle', 'bLit:Main', {}, { groupControl: 1 }),
      setting('slider', 'ILOGS:main', RANGE, { groupCondition: { AND: [1, { NOT: 1 }] }, groupBehavior: 'hide' }),
      { type: 'input', id: 'sName:Main', help: '$Yes' },
      { type: 'text', id: 'about', action: { type: 'CallFunction', function: 'About', params: [1, 'a', true] } },
    ];
    expect(await briefFindings(files(config(controls)), 'skyrim')).toEqual([]);
  });

  controlCases('skyrim', [
    ['{"type":"empty"},', 'error mcm-json', 'this comma has nothing after it'],
    ['{"type":"empty",}', 'error mcm-json', 'this comma has nothing after it'],
    ['{"type":"empty"} // why', 'error mcm-json', 'comments are not allowed'],
    ['{"type":"empty" "id":"a"}', 'error mcm-json', 'a comma or a closing bracket is missing'],
    ['{"type":"text","text":"C:\\Mods"}', 'error mcm-json', 'write a backslash as'],
    ['{"type":"text","text":“a”}', 'error mcm-json', 'straight double quotes'],
    [{ type: 'empty', hlep: '' }, 'error mcm-unknown-key', 'refuses the whole menu; did you mean help?'],
    [{ type: 'empty', Text: '' }, 'error mcm-unknown-key', 'did you mean text? Letter case counts'],
    [{ type: 'switcher' }, 'error mcm-bad-value', 'use one of empty, header'],
    [{ type: 'empty', help: null }, 'error mcm-bad-value', 'help must be text'],
    ['{"type":"empty","position":1.0}', 'error mcm-bad-value', 'a whole number from 0'],
    [{ type: 'empty', groupCondition: { NOT: { OR: [] } } }, 'error mcm-bad-value', 'NOT must be'],
    [{ type: 'empty', groupCondition: [[]] }, 'error mcm-bad-value', 'each entry of groupCondition'],
    [{ type: 'toggle', valueOptions: { sourceType: 'Global' } }, 'error mcm-bad-value', 'sourceType cannot be'],
    [{ type: 'text', action: { type: 'RunConsoleCommand', command: 'a' } }, 'error mcm-bad-value', 'type cannot be'],
    [{ text: 'a' }, 'error mcm-missing-key', 'needs a type'],
    [{ type: 'text', action: { type: 'CallFunction' } }, 'error mcm-missing-key', 'needs a function'],
    [{ type: 'text', id: 'iLogs:Main' }, 'error mcm-setting-type', 'crashes the game'],
    ['{"type":"empty","id":"a","id":"b"}', 'warning mcm-repeated', 'the last one counts'],
    [setting('toggle', 'bLid:Main'), 'warning mcm-no-default', 'changes are lost; did you mean bLit:Main?'],
    [setting('toggle', 'bLit'), 'warning mcm-no-default', 'key:Section'],
    [
      setting('slider', 'fHeat:Main', { ...RANGE, sourceType: 'ModSettingInt' }),
      'warning mcm-setting-type',
      'prefix f',
    ],
    [setting('slider', 'iLogs:Main', { ...RANGE, max: 2 }), 'warning mcm-range', '3, is outside'],
    [setting('slider', 'iLogs:Main', { max: 9 }), 'warning mcm-range', 'step is not above 0'],
    [setting('enum', 'iLogs:Main', { options: ['a'] }), 'warning mcm-range', 'shows nothing'],
    [setting('menu', 'sName:Main', { options: ['Oak'] }), 'warning mcm-range', 'not one of the options'],
    [
      {
        type: 'slider',
        valueOptions: { ...RANGE, sourceType: 'PropertyValueInt', propertyName: 'A', defaultValue: 11 },
      },
      'warning mcm-range',
      'defaultValue, 11',
    ],
    [setting('slider', 'iLogs:Main', { ...RANGE, defaultValue: 4 }), 'warning mcm-ignored', 'a reset gives 3'],
    [setting('menu', 'sName:Main', { options: ['Ash'], shortNames: ['a', 'b'] }), 'warning mcm-ignored', 'shortNames'],
    [{ type: 'text', id: 'about', valueOptions: { value: '1.0' } }, 'warning mcm-ignored', 'never this value'],
    [{ type: 'toggle', id: 'bLit:Main' }, 'warning mcm-no-source', 'no sourceType'],
    [{ type: 'menu', valueOptions: { sourceType: 'GlobalValue' } }, 'warning mcm-no-source', 'holds text'],
    [{ type: 'toggle', valueOptions: { sourceType: 'GlobalValue' } }, 'warning mcm-form', 'no sourceForm'],
    [
      { type: 'toggle', valueOptions: { sourceType: 'GlobalValue', sourceForm: 'Camp.esp:800' } },
      'warning mcm-form',
      'Plugin.esp|800',
    ],
    [
      { type: 'toggle', valueOptions: { sourceType: 'GlobalValue', sourceForm: 'Camp.esp|FE001800' } },
      'warning mcm-form',
      'write 800',
    ],
    [{ ...header, groupCondition: 4 }, 'warning mcm-group', 'always on'],
    [{ ...header, groupControl: 4 }, 'warning mcm-group', 'only a toggle'],
    [{ type: 'keymap', id: 'light' }, 'warning mcm-keybind', 'no keybind light'],
    [{ ...header, text: '$Fire' }, 'warning mcm-translation', 'Interface/Translations/Camp_english.txt'],
  ]);

  test.each([
    [{ modName: 'camp' }, 'error mcm-mod-name'],
    [{ displayName: undefined }, 'error mcm-missing-key'],
    [{ minMcmVersion: 16 }, 'error mcm-version'],
    [{ pages: [{ content: [] }] }, 'warning mcm-page'],
    [{ pages: [1, 2].map(() => ({ pageDisplayName: 'A', content: [] })) }, 'warning mcm-page'],
  ])('at the root, %j', async (root, finding) => {
    expect(await briefFindings(files(config([], root)), 'skyrim')).toEqual([`config.json:1 ${finding}`]);
  });

  test('a control that falls off the page, or on another, is reported', async () => {
    const column = Array.from({ length: 66 }, () => header);
    expect(await briefFindings(files(config(column, { cursorFillMode: 'topToBottom' })), 'skyrim')).toEqual([
      'config.json:66 warning mcm-page',
    ]);
    expect(await briefFindings(files(config([header, { ...header, position: 0 }])), 'skyrim')).toEqual([
      'config.json:3 warning mcm-page',
    ]);
  });

  test('a file in another encoding is still read, and the game would refuse it', async () => {
    const text = config([{ ...header, groupCondition: 4 }]);
    for (const bytes of [`\ufeff${text}`, utf16(text)])
      expect(await briefFindings(files(bytes), 'skyrim')).toEqual([
        'config.json:1 error mcm-encoding',
        'config.json:2 warning mcm-group',
      ]);
    const latin = Buffer.from(config([], { displayName: 'Café' }), 'latin1');
    expect(await briefFindings(files(latin), 'skyrim')).toEqual(['config.json:1 warning mcm-encoding']);
    expect(await briefFindings(files(config([]), utf16(INI)), 'skyrim')).toEqual([
      'settings.ini:1 warning mcm-encoding',
    ]);
  });

  test('keybinds', async () => {
    const action = { type: 'SendEvent', form: 'Camp.esp|800' };
    const check = (...keybinds) =>
      briefFindings({ [`${FOLDER}/keybinds.json`]: JSON.stringify({ modName: 'Camp', keybinds }) }, 'skyrim');
    expect(await check({ id: 'a', action })).toEqual([]);
    expect(await check({ id: 'a', action }, { id: 'b' })).toEqual(['keybinds.json:1 warning mcm-keybind']);
    expect(await check({ id: 'a', action: { type: 'SendEvent' } })).toEqual(['keybinds.json:1 error mcm-missing-key']);
    expect(await check({ id: 'a', action: { type: 'CallFunction', function: 'F' } })).toEqual([
      'keybinds.json:1 warning mcm-form',
    ]);
  });
});

describe('Fallout 4', () => {
  test('comments, a byte-order mark and a lone backslash pass', async () => {
    const text = config(['{"type":"text","text":"C:\\Mods"} /* why */', setting('switcher', 'bLit:Main')]);
    expect(await briefFindings(files(`\ufeff${text}`), 'fallout4')).toEqual([]);
  });

  controlCases('fallout4', [
    ['{"type":"spacer"},', 'error mcm-json', 'MCM refuses the whole menu'],
    [
      { type: 'stepper', action: { type: 'CallGlobalFunction', script: 'A', function: 'F' }, valueOptions: {} },
      'warning mcm-range',
      'no options',
    ],
    [{ type: 'keyinput' }, 'error mcm-missing-key', 'holds a String'],
    [{ type: 'spacer', lines: 2 }, 'warning mcm-unknown-key', 'MCM ignores it'],
    [{ type: 'toggle' }, 'warning mcm-bad-value', 'use one of section'],
    [{ type: 'spacer', groupCondition: { NOT: [1] } }, 'warning mcm-unknown-key', 'NOT'],
    [{ type: 'spacer', groupCondition: 2 }, 'warning mcm-group', 'always off'],
    [setting('switcher', 'blit:Main'), 'warning mcm-no-default', 'Letter case counts'],
    [setting('dropdown', 'iLogs:Main', { sharedOptions: 'woods' }), 'warning mcm-range', 'sharedLists has no woods'],
    [{ type: 'button', action: { type: 'CallFunction', function: 'F' } }, 'warning mcm-missing-key', 'needs a form'],
    [{ type: 'hotkey', id: 'light' }, 'warning mcm-keybind', 'no keybind light'],
  ]);
});

test.each([
  ['skyrim', 'bLit=true', 'warning mcm-ini-value', 'reads "true" as false'],
  ['fallout4', 'bLit=false', 'warning mcm-ini-value', 'reads "false" as true'],
  ['fallout4', 'bLit=0 ; off', 'warning mcm-ini-value', 'with no comment after it'],
  ['skyrim', 'iLogs=1.5', 'warning mcm-ini-value', 'as 1'],
  ['skyrim', 'iLogs=0x10', 'warning mcm-ini-value', 'as 0'],
  ['skyrim', 'fHeat=0,5', 'warning mcm-ini-value', 'as 0'],
  ['skyrim', 'rGlow=#ff0000', 'warning mcm-ini-value', 'write R,G,B'],
  ['fallout4', 'iLogs=', 'error mcm-ini-value', 'crashes as it starts'],
  ['fallout4', 'fHeat=warm', 'error mcm-ini-value', 'crashes as it starts'],
  ['fallout4', 'iLogs=3000000000', 'error mcm-ini-value', 'too large'],
  ['skyrim', 'Heat=1', 'warning mcm-ini-prefix', 'drops it'],
  ['fallout4', 'uLogs=1', 'warning mcm-ini-prefix', 'none of b, f, i, s'],
  ['skyrim', 'bLit', 'warning mcm-ini-line', 'neither key=value'],
  ['skyrim', 'BFIRST=0', 'warning mcm-repeated', 'twice'],
])('in an INI of %s, %s', async (game, line, finding, words) => {
  const found = await findingsOf(files(config([]), `[Main]\nbFirst=1 \n${line}\n; a comment`), game);
  expect(found.map(({ line, severity, code }) => `${line} ${severity} ${code}`)).toEqual([`3 ${finding}`]);
  expect(found[0]?.message).toContain(words);
});

test('translations: each missing key once, with the languages that lack it, and lines that the game cannot read', async () => {
  const texts = ['$Fire', '$Fire', '$Smoke', '$Burn{$Fire}{3}', '$Fyre'].map((text) => ({ type: 'header', text }));
  const found = await findingsOf(
    files(config(texts), INI, {
      'interface/translations/Camp_ENGLISH.txt': utf16('$Fire\tFire\r\n$Smoke\tSmoke\r\n$Burn{}{}\t{} for {}\r\n'),
      'interface/translations/Camp_french.txt': '$Fire\tFeu\n$Smoke Fumée\n$Burn{}{}\t\t{}\n$Burn{}{}\t{}',
    }),
    'skyrim',
  );
  expect(found.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '4 $Smoke has no translation in french, so the game shows the key itself',
    '6 $Fyre has no translation, so the game shows the key itself; did you mean $Fire?',
    expect.stringMatching(/^1 the game ignores this file/),
    expect.stringMatching(/^2 no tab follows the key/),
    expect.stringMatching(/^3 the game splits a line at its last tab/),
  ]);
});

test('the game is told from the config, and the files are found however they are named', async () => {
  const fallout = config([{ type: 'section', lines: 1 }]);
  const finding = ['config.json:2 warning mcm-unknown-key'];
  expect(await briefFindings({ 'mcm/CONFIG/Camp/config.json': fallout }, undefined)).toEqual(finding);
  expect(await briefFindings({ [`dist/Data/${FOLDER}/config.json`]: fallout }, undefined)).toEqual(finding);
  expect(await briefFindings({ 'config.json': fallout }, undefined)).toEqual(finding);
  for (const path of [FOLDER, `${FOLDER}/config.json`])
    expect(await briefFindings(files(fallout), undefined, path)).toEqual(finding);
  expect(await briefFindings(files(fallout), undefined, `${FOLDER}/settings.ini`)).toEqual([]);
  expect(await briefFindings(files(config([{ ...header, lines: 1 }])), undefined)).toEqual([
    'config.json:2 error mcm-unknown-key',
  ]);
});

test.each([
  ['', 'this file is empty'],
  ['[]', 'must be an object'],
  ['['.repeat(100_000), 'nested more than 64 deep'],
  ['{"a":]'.repeat(50_000), 'nested more than 64 deep'],
])('a hopeless config gets one error (%#)', async (text, words) => {
  expect(await findingsOf(files(text), 'skyrim')).toMatchObject([
    { severity: 'error', message: expect.stringContaining(words) },
  ]);
});

test.each([
  ['skyrim', setting('enum', 'bLit:Main', { options: ['a', 'b', 'c'] }), 'only 0 and 1, so the option "c"'],
  ['skyrim', setting('enum', 'bLit:Main', { options: ['a', 'b'] }), ''],
  ['skyrim', setting('slider', 'bLit:Main', RANGE), "the slider's 10 cannot be stored; use ModSettingInt"],
  ['skyrim', setting('keymap', 'bLit:Main'), "a key's code"],
  ['fallout4', setting('textinputFloat', 'iLogs:Main'), 'only whole numbers, so a fraction'],
  ['fallout4', setting('textinput', 'fHeat:Main'), 'only numbers, so text'],
  ['fallout4', setting('textinputInt', 'fHeat:Main'), ''],
])('a store must hold the values of its control: %s %j', async (game, control, words) => {
  const found = await findingsOf(files(config([control])), game);
  expect(found).toMatchObject(words ? [{ code: 'mcm-store', message: expect.stringContaining(words) }] : []);
});

test('minMcmVersion must cover the newest feature that the config uses', async () => {
  const controls = [setting('toggle', 'bLit:Main', {}, { help: 'Now {value}' })];
  const found = (root) => findingsOf(files(config(controls, root)), 'skyrim');
  expect(await found({ minMcmVersion: 6 })).toMatchObject([
    { code: 'mcm-version', fix: { edits: [{ text: '7' }] }, related: [{ line: 2 }] },
  ]);
  expect(await found({ minMcmVersion: 9, $schema: '' })).toMatchObject([{ hint: 'write 13' }]);
  expect([await found({ minMcmVersion: 7 }), await found({})]).toEqual([[], []]);
});

test.each([
  ['fallout4', 'Camp_english', 'Camp_en'],
  ['skyrim', 'Camp_DE', 'Camp_german'],
])('%s does not load %s', async (game, name, meant) => {
  const withFiles = (...names) => {
    const translations = names.map((each) => [`Interface/Translations/${each}.txt`, utf16('$Fire\tFire')]);
    return findingsOf(files(config([]), INI, Object.fromEntries(translations)), game);
  };
  expect(await withFiles(name)).toMatchObject([{ code: 'mcm-translation-name', hint: `rename it to ${meant}.txt` }]);
  expect(await withFiles(name, meant)).toEqual([]);
});

test('the keys of a broken keybinds.json are not reported as missing', async () => {
  const broken = { [`${FOLDER}/keybinds.json`]: '{"modName":"Camp",}' };
  expect(await briefFindings(files(config([{ type: 'hotkey', id: 'light' }]), INI, broken), 'fallout4')).toEqual([
    'keybinds.json:1 error mcm-json',
  ]);
});
