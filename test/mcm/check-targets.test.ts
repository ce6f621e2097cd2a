import { expect, test } from 'vitest';
import { script } from '../support/mod-files';
import { config, FOLDER, findingsOf, plugin, utf16 } from './fixtures';

const MEMBERS = [
  'Int Property Logs Auto',
  'Int Property Most = 9 AutoReadOnly',
  'Function Stoke(Int count, Float heat = 1.0)\nEndFunction',
  'Function Feed(Form fuel)\nEndFunction',
  'Function Rest() Global\nEndFunction',
];

function mod(game, control, extra = {}) {
  return {
    [`${FOLDER}/config.json`]: config([control]),
    'Camp.esp.jsonc': plugin({
      globals: { Heat: { id: '0x801' } },
      quests: {
        Camp: { id: '0x800', scripts: { CampMenu: {} } },
        Busy: { id: '0x802', scripts: { CampFire: {}, CampTent: {} } },
        Bare: { id: '0x803' },
      },
    }),
    'CampMenu.psc': script(`CampMenu extends ${game === 'skyrim' ? 'MCM_ConfigBase' : 'Quest'}`, ...MEMBERS),
    'CampFire.psc': script('CampFire extends Quest', 'Bool Property Lit Auto'),
    'CampTent.psc': script('CampTent extends CampFire'),
    ...extra,
  };
}

const toggle = (sourceType, valueOptions) => ({ type: 'toggle', valueOptions: { sourceType, ...valueOptions } });
const call = (action, type = 'text', valueOptions = undefined) => ({
  type,
  valueOptions,
  action: { type: 'CallFunction', function: 'Stoke', ...action },
});
const SLIDER = { min: 0, max: 1, step: 1, sourceType: 'PropertyValueInt', propertyName: 'Logs' };

test.each([
  ['skyrim', toggle('PropertyValueInt', { propertyName: 'logs' }), ''],
  [
    'skyrim',
    toggle('PropertyValueBool', { propertyName: 'Lit', sourceForm: 'camp.esp|0x802', scriptName: 'CampTent' }),
    '',
  ],
  ['skyrim', toggle('PropertyValueBool', { propertyName: 'Any', sourceForm: 'Other.esp|800' }), ''],
  ['skyrim', toggle('GlobalValue', { sourceForm: 'Camp.esp|801' }), ''],
  ['skyrim', call({ params: [2, '{f}1'] }), ''],
  ['skyrim', call({ params: [2, '{value}'] }, 'slider', SLIDER), ''],
  ['skyrim', toggle('PropertyValueInt', { propertyName: 'Lags' }), 'mcm-property .*did you mean Logs'],
  ['skyrim', toggle('PropertyValueBool', { propertyName: 'Logs' }), 'mcm-property Logs is of type Int'],
  ['skyrim', toggle('PropertyValueInt', { propertyName: 'Most' }), 'mcm-property Most is not an Auto'],
  ['skyrim', toggle('PropertyValueInt', {}), 'mcm-property there is no propertyName'],
  [
    'skyrim',
    toggle('PropertyValueBool', { propertyName: 'Lit', scriptName: 'CampFire' }),
    'mcm-script Camp has no script CampFire, only CampMenu',
  ],
  [
    'skyrim',
    toggle('PropertyValueBool', { propertyName: 'Lit', sourceForm: 'Camp.esp|802' }),
    'mcm-script Busy has several',
  ],
  [
    'skyrim',
    toggle('PropertyValueBool', { propertyName: 'Lit', sourceForm: 'Camp.esp|803' }),
    'mcm-script Bare has no script',
  ],
  ['skyrim', toggle('GlobalValue', { sourceForm: 'Camp.esp|800' }), 'mcm-form .*Quest, not a global'],
  ['skyrim', toggle('GlobalValue', { sourceForm: 'Camp.esp|8FF' }), 'mcm-form Camp.esp has no form'],
  ['skyrim', toggle('GlobalValue', { sourceForm: 'Camp.esm|801' }), 'mcm-form .*did you mean Camp.esp'],
  ['skyrim', call({ function: 'Stroke' }), 'mcm-function .*did you mean Stoke'],
  ['skyrim', call({ function: 'Rest' }), 'mcm-function .*use CallGlobalFunction'],
  ['skyrim', call({ type: 'CallGlobalFunction', script: 'Absent' }), 'mcm-script .*a script Absent'],
  ['skyrim', call({ scriptName: 'CampFire', params: [2, 0.5] }), 'mcm-ignored without a form, scriptName'],
  ['skyrim', call({ params: [2] }), 'mcm-arguments Stoke takes 2 arguments, defaults included'],
  ['skyrim', call({ params: [2, 1] }), 'mcm-arguments .*heat as Float, and this is passed as Int'],
  [
    'skyrim',
    call({ params: ['{value}', 0.5] }, 'slider', SLIDER),
    'mcm-arguments .*count as Int, and this is passed as Float',
  ],
  [
    'fallout4',
    call({ form: 'Camp.esp|01000800', params: ['{value}', 1] }, 'slider', { ...SLIDER, sourceForm: 'Camp.esp|800' }),
    '',
  ],
  ['fallout4', call({ form: 'Camp.esp|800', function: 'Feed', params: ['Camp.esp|801'] }), ''],
  ['fallout4', call({ form: 'Camp.esp|800', function: 'Feed', params: ['Camp.esp|8FF'] }), 'mcm-form .*None is passed'],
  [
    'fallout4',
    { type: 'slider', valueOptions: { ...SLIDER, sourceForm: 'Camp.esp|802' } },
    'mcm-script Busy has several .* one of CampFire, CampTent',
  ],
  [
    'skyrim',
    { type: 'slider', valueOptions: { ...SLIDER, step: 0.25 } },
    "mcm-store PropertyValueInt keeps only whole numbers, so the slider's 0.25",
  ],
  ['fallout4', { type: 'slider', valueOptions: SLIDER }, 'mcm-form there is no sourceForm'],
  [
    'fallout4',
    { type: 'text', textFromStringProperty: { form: 'Camp.esp|800', propertyName: 'Logs' } },
    'mcm-property .*as String',
  ],
  [
    'fallout4',
    {
      type: 'stepper',
      valueOptions: { sourceType: 'GlobalValue', sourceForm: 'Camp.esp|801', listFromForm: 'Camp.esp|801' },
    },
    'mcm-form .*not a form list',
  ],
])('%s %j', async (game, control, expected) => {
  const found = (await findingsOf(mod(game, control), game)).map(
    ({ line, severity, code, message }) => `${line} ${severity} ${code} ${message}`,
  );
  expect(found).toEqual(expected ? [expect.stringMatching(`^2 warning ${expected}`)] : []);
});

test('a menu whose plugin has no quest for it never appears', async () => {
  const found = await findingsOf(
    mod('skyrim', { type: 'empty' }, { 'CampMenu.psc': script('CampMenu extends Quest') }),
    'skyrim',
  );
  expect(found).toMatchObject([{ code: 'mcm-no-quest', line: 1 }]);
});

test("with no plugin, a mod's one config script is taken to be the menu's", async () => {
  const { 'Camp.esp.jsonc': _, ...files } = mod('skyrim', toggle('PropertyValueInt', { propertyName: 'Lags' }));
  expect(await findingsOf(files, 'skyrim')).toMatchObject([{ code: 'mcm-property', line: 2 }]);
});

test('of several scripts, the one with the member is offered as a fix', async () => {
  const control = call({ form: 'Camp.esp|802', function: 'Pitch' }, 'button');
  const tent = { 'CampTent.psc': script('CampTent extends Quest', 'Function Pitch()\nEndFunction') };
  const [found] = await findingsOf(mod('fallout4', control, tent), 'fallout4');
  expect(found.fix.edits).toMatchObject([{ line: 2, text: ', "scriptName": "CampTent"' }]);
});

test('a key event must reach a script that handles it', async () => {
  const action = { type: 'SendEvent', form: 'Camp.esp|802', scriptName: 'CampTent' };
  const keybinds = JSON.stringify({ modName: 'Camp', keybinds: [{ id: 'light', desc: 'Light', action }] });
  const messages = async (control, ...members) => {
    const extra = {
      [`${FOLDER}/keybinds.json`]: keybinds,
      'CampFire.psc': script('CampFire extends Quest', ...members),
    };
    return (await findingsOf(mod('skyrim', control, extra), 'skyrim')).map(({ message }) => message);
  };
  const key = { type: 'keymap', id: 'light' };
  const handler = 'Event OnControlUp(String id, Float held)\nDebug.Trace(id)\nEndEvent';
  expect(await messages(key)).toEqual([expect.stringContaining('CampTent handles neither OnControlDown')]);
  expect(await messages(key, handler)).toEqual([]);
  const stored = { ...key, valueOptions: { sourceType: 'GlobalValue', sourceForm: 'Camp.esp|801' } };
  expect(await messages(stored, handler)).toEqual([expect.stringContaining('this keybind never gets one')]);
});

test('a translation file must be named after a plugin, if a config or a script needs its keys', async () => {
  const named = async (name, control, extra = {}) => {
    const translation = { [`Interface/Translations/${name}_english.txt`]: utf16('$Fire\tFire') };
    return findingsOf(mod('skyrim', control, { ...translation, ...extra }), 'skyrim');
  };
  const [header, empty] = [{ type: 'header', text: '$Fire' }, { type: 'empty' }];
  const misnamed = [{ code: 'mcm-translation-name', hint: 'rename it to Camp_english.txt' }];
  expect(await named('camp', header)).toEqual([]);
  expect(await named('Old', empty)).toEqual([]);
  expect(await named('Old', header)).toMatchObject(misnamed);
  const speaker = script('Speaker extends Quest', 'String Property Word = "$Fire" Auto');
  expect(await named('Old', empty, { 'Speaker.psc': speaker })).toMatchObject(misnamed);
});
