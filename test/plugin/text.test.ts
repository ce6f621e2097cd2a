import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { originOf } from '../../src/plugin/text/seal';
import { readModPlugins } from '../../src/project/plugins/mod-plugins';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { holds } from '../support/property';
import { readText } from '../support/repository';
import {
  attached,
  f32,
  field,
  join,
  object,
  own,
  property,
  scripts,
  sized,
  skyrim,
  stageFragment,
  text,
  u8,
  u16,
  u32,
  zeros,
} from './plugin-bytes';
import { findings, make, open, pluginText } from './support';

const SCRIPTS = {
  'TollLedger.psc': script(
    'TollLedger extends Quest',
    'MiscObject Property Gold Auto',
    'GlobalVariable Property Rate Auto',
    'TollPayer Property Payer Auto',
    'Float[] Property Hours Auto',
    'Int Property Count Auto',
    'Int Property Most = 3 AutoReadOnly',
    'Function Open()',
    'EndFunction',
  ),
  'TollPayer.psc': script('TollPayer extends ReferenceAlias'),
};
const DOCUMENTED = /```jsonc\n(.*?)```/s.exec(readText('docs/plugins.md'))?.[1] ?? '';

async function made(source: string | Uint8Array, files = SCRIPTS, game = 'skyrim') {
  const { loadOrder, faults } = readModPlugins(await open({ ...files, 'Mod.esp.jsonc': source }, game));
  expect(faults).toEqual([]);
  return loadOrder.plugins[0];
}

describe('the records', () => {
  test("of the documented example have the Creation Kit's layout", async () => {
    const plugin = await made(DOCUMENTED);
    const ledger = attached(
      'TollLedger',
      property('Gold', 1, object(0xf)),
      property('Rate', 1, object(0x01000801)),
      property('Payer', 1, object(0x01000800, 0)),
      property('Hours', 14, u32(2), f32(6, 18.5)),
    );
    const quest = join(
      text('EDID', 'TollQuest'),
      field(
        'VMAD',
        scripts(5, ledger),
        u8(2),
        u16(1),
        sized('TollLedger'),
        stageFragment(10, 'TollLedger', 'Open'),
        u16(1),
        object(0x01000800, 0),
        scripts(5, attached('TollPayer')),
      ),
      join(
        field('DNAM', u16(0x111), zeros(10)),
        field('NEXT'),
        field('INDX', u16(10, 2)),
        field('QSDT', u8(0)),
        field('ANAM', u32(1)),
      ),
      join(
        field('ALST', u32(0)),
        text('ALID', 'Player'),
        field('FNAM', u32(0)),
        field('ALFR', u32(0x14)),
        field('VTCK', u32(0)),
        field('ALED'),
      ),
    );
    expect(plugin.records.map(({ raw }) => join(raw.data))).toEqual([
      join(text('EDID', 'TollRate'), field('FNAM', 's'), field('FLTV', f32(10))),
      quest,
    ]);
    expect(plugin).toMatchObject({ isLight: true, isMaster: false, masters: ['Skyrim.esm'], declaredCount: 4 });
    expect(await findings({ ...SCRIPTS, 'Mod.esp.jsonc': DOCUMENTED })).toEqual([]);
  });

  test('keep their ids when a master is added, and take the index after the last master', () => {
    const { plugin } = make(
      pluginText(
        '"masters": ["A.esp"], "keywords": { "K": { "id": "0x900" } },',
        '"formLists": { "L": { "id": "0x800", "forms": ["k", "B.esl|FE012801", "a.ESP|0x05000D62", "PlayerRef"] } }',
      ),
    );
    expect(plugin.masters).toEqual(['Skyrim.esm', 'A.esp', 'B.esl']);
    expect(plugin.records.map(({ raw }) => raw.formId)).toEqual([0x03000900, 0x03000800]);
    expect(plugin.records[1].values.forms).toEqual([
      own(0x900),
      { plugin: 'B.esl', id: 0x801 },
      { plugin: 'A.esp', id: 0xd62 },
      skyrim(0x14),
    ]);
  });

  test('of factions, messages, stages and aliases read back as written', () => {
    const { plugin } = make(
      pluginText(
        '"factions": { "F": { "id": "0x801", "hidden": true, "ranks": ["Low", "High"], "relations": { "F": "ally" } } },',
        '"messages": { "M": { "id": "0x802", "title": "Cafe\u0301", "text": "宝", "buttons": ["Yes"] } },',
        '"quests": { "Q": { "id": "0x800", "priority": 60, "objectives": { "5": "Go" }, "stages": { "20": { "failsQuest": true, "log": "Lost" }, "10": {} },',
        '"aliases": { "Empty": { "id": 4, "factions": ["F"] }, "Jarl": { "id": 1, "uniqueActor": "Skyrim.esm|0x13BBD" } } } }',
      ),
    );
    expect(plugin.records.map(({ values }) => values)).toMatchObject([
      {
        hidden: true,
        ranks: [
          { rank: 0, title: 'Low' },
          { rank: 1, title: 'High' },
        ],
        relations: [{ faction: own(0x801), reaction: 'ally' }],
      },
      {
        priority: 60,
        objectives: [{ index: 5, text: 'Go' }],
        stages: [
          { index: 10, entries: [] },
          { index: 20, entries: [{ failsQuest: true, log: 'Lost' }] },
        ],
        aliases: [
          { id: 4, optional: true, factions: [own(0x801)] },
          { optional: false, uniqueActor: skyrim(0x13bbd) },
        ],
      },
      { title: 'Café', text: '宝', buttons: [{ text: 'Yes' }], box: true },
    ]);
  });

  test('hold a String property as UTF-8', async () => {
    const mod = new Mod({
      'Sign.psc': script('Sign extends Quest', 'String Property Word Auto'),
      'Mod.esp.jsonc': pluginText('"quests": { "Q": { "id": "0x800", "scripts": { "Sign": { "Word": "Süß" } } } }'),
    });
    expect(mod.sedge('build', '--game', 'skyrim').status).toBe(0);
    expect(Buffer.from(mod.bytes('Mod.esp')).toString('hex')).toContain('050053c3bcc39f');
  });

  test("of Fallout 4 hold structs, and keep the fragments' script apart", async () => {
    const files = {
      'Scripts/Source/User/Toll/Ledger.psc': script(
        'Toll:Ledger extends Quest',
        'Struct Fare',
        'Float Price',
        'EndStruct',
        'Fare[] Property Fares Auto Const',
        'Function Open()',
        'EndFunction',
      ),
    };
    const source = pluginText(
      '"quests": { "Q": { "id": "0x800", "scripts": { "Toll:Ledger": { "fares": [{ "Price": 2 }] } }, "stages": { "1": { "fragment": "Toll:Ledger.Open" } } } }',
    );
    const [{ raw }] = (await made(source, files, 'fallout4')).records;
    const holder = attached('Toll:Ledger', property('Fares', 17, u32(1, 1), property('Price', 4, f32(2))));
    expect(
      join(raw.data).includes(
        field('VMAD', scripts(6), u8(3), u16(1), holder, stageFragment(1, 'Toll:Ledger', 'Open'), u16(0)),
      ),
    ).toBe(true);
  });

  test('of Starfield have its wider flags, and what is not known of it is refused', () => {
    const { plugin } = make(
      pluginText('"light": true, "quests": { "Q": { "id": "0x800", "priority": 7 } }'),
      'starfield',
      'Mod.esm',
    );
    expect([plugin.entries[0].flags, plugin.game]).toEqual([0x101, 'starfield']);
    expect(join(plugin.records[0].raw.data).includes(field('DNAM', u32(0, 7, 0)))).toBe(true);
    expect(make(pluginText('"factions": {}'), 'starfield')).toMatchObject([
      { line: 2, message: 'Sedge cannot write factions for Starfield' },
    ]);
  });

  test('come from a file in UTF-16 with CRLF, and nothing is written', async () => {
    const mod = new Mod({
      ...SCRIPTS,
      'MOD.ESP.JSONC': Buffer.from(`\ufeff${DOCUMENTED.replaceAll('\n', '\r\n')}`, 'utf16le'),
    });
    expect(readModPlugins(await open(mod)).loadOrder.find(own(0x801))?.editorId).toBe('TollRate');
    expect(mod.list()).toHaveLength(3);
  });
});

describe('a fault is given with its line', () => {
  const quest = (...lines: string[]) => ['"quests": { "Q": { "id": "0x800",', ...lines, '} }'];
  const filling = (properties: string) =>
    quest('"aliases": { "A": { "id": 0 } }, "scripts": { "TollLedger":', `{ ${properties} } }`);

  test.each([
    [['"light": true', '"author": "A"'], '3 error bad-plugin-text: a comma or a closing bracket is missing'],
    [['"qests": {}'], '2 error bad-plugin-text: the file has no setting qests; did you mean quests?'],
    [['"formlists": {}'], 'did you mean formLists?'],
    [['"constructor": {}'], 'the file has no setting constructor; it has'],
    [['"light": "yes"'], '2 error bad-plugin-text: light must be true or false'],
    [
      ['"keywords": { "K": { "id": "0x800" },', '"k": { "id": "0x801" } }'],
      '3 error bad-plugin-text: k is given twice',
    ],
    [['"keywords": {', '"K": {} }'], '3 error bad-plugin-text: K needs an "id"'],
    [['"keywords": { "K": { "id": 2048 } }'], 'id must be a form id in hexadecimal, such as "0x800"'],
    [['"keywords": { "K": { "id": "0x7FF" } }'], '2 error bad-plugin-form: ids start at 0x800'],
    [['"light": true, "keywords": { "K": { "id": "0x1000" } }'], 'the ids of a light plugin end at 0xFFF'],
    [
      ['"keywords": { "K": { "id": "0x800" } },', '"globals": { "G": { "id": "0x800" } }'],
      '3 error bad-plugin-form: K has this id already',
    ],
    [
      ['"keywords": { "K": { "id": "0x800" } },', '"globals": { "k": { "id": "0x801" } }'],
      '3 error bad-plugin-form: another form is named k already',
    ],
    [['"globals": { "G": { "id": "0x800", "type": "short", "value": 1.5 } }'], 'a short holds whole numbers'],
    [['"globals": { "G": { "id": "0x800", "value": 1e39 } }'], 'value is too large for the game'],
    [['"author": "a\\u0000b"'], 'author cannot hold the null character'],
    [['"masters": ["Fallout4.esm"]'], 'Fallout4.esm belongs to Fallout 4, and this mod is for Skyrim'],
    [[`"author": ${'['.repeat(50_000)}`], '2 error bad-plugin-text: this is nested more than 64 deep'],
    [quest('"stages": { "70000": {} }'), '3 error bad-plugin-text: stages end at 65535'],
    [
      quest('"stages": { "1": { "fragment": "TollLedger.Shut" } }'),
      '3 error plugin-missing-fragment: Q runs the fragment Shut, which TollLedger does not have',
    ],
    [
      quest('"stages": { "1": { "fragment": "TollLedger.Open" },', '"2": { "fragment": "Other.Open" } }'),
      '4 error bad-plugin-text: a quest keeps all of its fragments in one script',
    ],
    [
      quest('"aliases": { "A": { "id": 0 },', '"B": { "id": 0 } }'),
      '4 error bad-plugin-form: the alias A has this id already',
    ],
    [
      quest('"scripts": { "TollPayer": {} }'),
      '3 error plugin-script-class: TollPayer extends ReferenceAlias, so it cannot be attached to Q',
    ],
    [
      quest('"scripts": { "TollLedgr": {} }'),
      '3 warning plugin-missing-script: Q uses the script TollLedgr, which is not in the mod or its imports; did you mean TollLedger?',
    ],
    [quest('"scripts": { "Absent": { "N": 1 } }'), '3 error plugin-missing-script'],
    [filling('"Cuont": 1'), '4 error plugin-unknown-property: TollLedger has no property Cuont; did you mean Count?'],
    [filling('"Count": 1.5'), '4 error plugin-property-type: Count is Int, so it must be a whole number'],
    [filling('"Count": 2147483648'), 'fits in 32 bits'],
    [filling('"Hours": [1, "2"]'), 'an item of Hours is Float, so it must be a number'],
    [
      ['"globals": { "Rate": { "id": "0x801" } },', ...filling('')],
      '4 warning plugin-unfilled-property: the property Rate will be None',
    ],
    [quest('"aliases": { "A": { "id": 0, "keywords": ["Q"] } }'), '3 error bad-plugin-form: Q is not a keyword'],
    [filling('"Most": 1'), '4 error plugin-read-only-property'],
    [filling('"Gold": "Gold001"'), '4 error bad-plugin-form: no form is named Gold001'],
    [
      filling('"Gold": "PlayerRef"'),
      '4 error plugin-form-class: Q cannot fill TollLedger.Gold, of type MiscObject: PlayerRef is of type Actor',
    ],
    [filling('"Payer": "Q.B"'), 'Q has no alias B'],
    [filling('"Payer": "Q.A"'), 'the alias A of Q has no such script'],
  ])('%#', async (lines, expected) => {
    expect(await findings({ ...SCRIPTS, 'Mod.esp.jsonc': pluginText(...lines) })).toEqual([
      expect.stringContaining(expected),
    ]);
  });

  test('a code page is read with a warning', async () => {
    const text = Buffer.from(pluginText('"author": "Zo\xeb"'), 'latin1');
    expect(await findings({ 'Mod.esp.jsonc': text })).toEqual([expect.stringContaining('2 warning guessed-encoding')]);
  });

  test('a later format is not guessed at', () => {
    expect(make('{ "format": 3, "spaceships": {} }')).toMatchObject([
      { message: expect.stringContaining('needs a later Sedge') },
    ]);
  });
});

test('any edit of a text gives a plugin that reads whole, or errors with a place', () => {
  const source = DOCUMENTED.replace(/"TollLedger": \{.*/, '');
  const pieces = fc.constantFrom('', '"', '{', '}', '[', ']', ',', ':', 'null', '0', '-1', '"x"', '.', '|', '/*', '\n');
  holds(
    fc.property(fc.nat(source.length), fc.nat(12), pieces, (at, removed, added) => {
      const result = make(source.slice(0, at) + added + source.slice(at + removed));
      if (Array.isArray(result)) expect(result[0].line).toBeGreaterThan(0);
      else for (const { values } of result.plugin.records) expect(values.editorId).toBeTruthy();
    }),
    1000,
  );
});

test("users' text stays text, and a change to any byte breaks the seal", () => {
  const words = fc
    .oneof(fc.string({ unit: 'grapheme', maxLength: 20 }), fc.constant('Made by Sedge, seal 1:00000000'))
    .filter((word) => !word.includes('\0'));
  holds(
    fc.property(words, fc.nat(), (word, place) => {
      const { bytes, plugin } = make(
        JSON.stringify({ format: 1, description: word, messages: { M: { id: '0x800', text: word } } }),
      );
      expect([plugin.records[0].values.text, originOf(bytes)]).toEqual([
        expect.toBeOneOf([word, word.normalize()]),
        'sedge',
      ]);
      expect(originOf(bytes.map((byte, at) => (at === place % bytes.length ? byte ^ 1 : byte)))).not.toBe('sedge');
    }),
  );
});
