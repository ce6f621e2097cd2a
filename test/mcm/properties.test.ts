import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseIni, withIniValue } from '../../src/mcm/files/ini';
import { type Json, readJson } from '../../src/mcm/files/json';
import { FilesInMemory } from '../../src/mcm/files/mcm-files';
import { readConfig, readKeybinds } from '../../src/mcm/files/read-config';
import { parseTranslations, Translations } from '../../src/mcm/files/translations';
import { hostWithoutScripts } from '../../src/mcm/host';
import { parseMarkup, withoutMarkup } from '../../src/mcm/markup';
import { Mcm } from '../../src/mcm/mcm';
import { worded } from '../../src/mcm/panels/wording';
import { FALLOUT4_RULES, SKYRIM_RULES } from '../../src/mcm/rules';
import { isError } from '../../src/text/diagnostic';
import { Reporter } from '../../src/text/reporter';
import { SourceFile } from '../../src/text/source-file';
import { holds } from '../support/property';

const reporterOf = (text) => new Reporter(new SourceFile('file', text));
const soup = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));

function plain({ type, value, items, members }: Json) {
  if (type === 'object') return Object.fromEntries(members.map(([key, member]) => [key.value, plain(member)]));
  return type === 'array' ? items.map(plain) : value;
}

test('strict JSON accepts what JSON.parse does, with the same value', () => {
  const texts = fc.oneof(
    fc.json(),
    soup(
      '{',
      '}',
      '[',
      ']',
      ',',
      ':',
      '"a"',
      '"\\',
      '"',
      '1',
      '-',
      '.',
      'e',
      '0',
      'true',
      ' ',
      '\t',
      '\n',
      '//',
      '\\u12',
    ),
  );
  holds(
    fc.property(texts, (text) => {
      const reporter = reporterOf(text);
      const json = readJson(reporter, true, 'it fails');
      if (json) expect(plain(json)).toEqual(JSON.parse(text));
      else expect(() => JSON.parse(text)).toThrow();
      expect(reporter.diagnostics).toHaveLength(json ? 0 : 1);
    }),
    1000,
  );
});

describe.each([SKYRIM_RULES, FALLOUT4_RULES])('$game', (rules) => {
  const types =
    'toggle switcher slider stepper enum menu dropdown dropdownFiles keymap hotkey input textinputInt text color positioner button'.split(
      ' ',
    );
  const word = fc.constantFrom(
    'iA:B',
    'sA:B',
    'ModSettingInt',
    'PropertyValueString',
    'GlobalValue',
    'CallFunction',
    'constructor',
    '__proto__',
    'A.esp|1',
    '$A{',
    '',
  );
  const junk = fc.oneof(word, fc.jsonValue({ maxDepth: 2 }));
  const some = (keys: Record<string, fc.Arbitrary<unknown>>) => fc.record(keys, { requiredKeys: [] });
  const control = some({
    type: fc.constantFrom(...types),
    id: word,
    groupCondition: fc.oneof(fc.nat(2), some({ NOT: junk, AND: junk })),
    action: some({ type: word, function: word, params: fc.array(junk, { maxLength: 2 }) }),
    valueOptions: some({
      sourceType: word,
      sourceForm: word,
      options: fc.oneof(fc.array(word), junk),
      defaultValue: junk,
      xSource: junk,
    }),
  });

  test('a config of any shape is read, and each row of it can be used', () => {
    holds(
      fc.property(fc.array(fc.oneof({ arbitrary: control, weight: 9 }, junk), { maxLength: 4 }), (content) => {
        const text = JSON.stringify({ modName: 'A', displayName: 'A', content, keybinds: content });
        readKeybinds(reporterOf(text), rules);
        const config = readConfig(reporterOf(text), 'A', rules);
        const folder = { name: 'A', config, refusals: [], defaults: parseIni('[B]\niA=1\nsA=a', rules), keybinds: [] };
        const mcm = new Mcm(
          { rules, folders: [folder], translations: [], listFiles: () => [] },
          new FilesInMemory(),
          hostWithoutScripts(() => {}),
        );
        mcm.listConfigsWithoutScripts();
        const [menu] = mcm.menus;
        mcm.open(menu);
        for (const { slot } of menu.view().rows) for (const use of ['highlight', 'select', 'reset']) menu[use](slot);
        expect(worded(menu.view(), mcm.translations, rules).rows.length).toBeLessThanOrEqual(content.length);
        expect(menu.isBusy).toBe(false);
      }),
    );
  });

  test('every finding about a damaged config lies inside the file, and one that cannot be read has an error', () => {
    holds(
      fc.property(control, fc.nat(), fc.nat(3), (one, at, length) => {
        const whole = JSON.stringify({ modName: 'A', displayName: 'A', content: [one] }, undefined, 1);
        const text = whole.slice(0, at % whole.length) + whole.slice((at % whole.length) + length);
        const reporter = reporterOf(text);
        if (!readConfig(reporter, 'A', rules)) expect(reporter.diagnostics.some(isError)).toBe(true);
        for (const { line, column } of reporter.diagnostics)
          expect(text.split('\n')[line - 1].length).toBeGreaterThanOrEqual(column);
      }),
    );
  });

  test('writing one INI value changes that value, and takes nothing else away', () => {
    const inis = soup('[A]', '[b]', '[B]', 'iX', 'sY', '=', ' ', '1', '; note', '#', '\n', '\n', '\r\n');
    const name = fc.constantFrom('A', 'B', 'C');
    holds(
      fc.property(
        inis,
        name,
        fc.constantFrom('iX', 'sY'),
        soup('a', '=', ';', '[C]', '\n'),
        (text, section, key, value) => {
          const values = (ini) =>
            new Map(parseIni(ini, rules).entries.map((entry) => [entry.id.toLowerCase(), entry.value]));
          const id = `${key}:${section}`.toLowerCase();
          const changed = withIniValue(text, { section, key, value }, rules);
          expect(values(changed)).toEqual(values(text).set(id, value.replace(/\n+/g, ' ').trim()));
          const lost = text.split(/\r?\n/).filter((line) => !changed.includes(line));
          expect(lost.length).toBeLessThanOrEqual(values(text).has(id) ? 1 : 0);
        },
      ),
      500,
    );
  });
});

test('a translation comes back as it was written, and any text can be translated', () => {
  const word = fc.stringMatching(/^[a-z é]{1,8}$/);
  holds(
    fc.property(word, word, soup('$', '{', '}', '{}', 'a', '\t', '\n'), (key, text, noise) => {
      const translations = new Translations(parseTranslations(`${noise}\r\n$${key}\t${text}\r\n$${key}{}\t<{}>`));
      expect(translations.translate(`$${key}{$${key}}`)).toBe(`<${text}>`);
      expect(translations.translate(`a${noise}`)).toBe(`a${noise}`);
      expect(translations.translate(`$${noise}`)).toBeTypeOf('string');
    }),
  );
});

test('markup yields only text and safe styles, and escaped text is unchanged', () => {
  const markup = soup(
    '<',
    '>',
    '</',
    'b',
    'p',
    'font',
    ' color="',
    '#00ff00',
    'url(x)',
    ' size=',
    '999',
    ' align=',
    'center',
    '"',
    '&lt;',
    '\n',
  );
  holds(
    fc.property(markup, fc.string(), (text, raw) => {
      for (const { color = '#000000', size = 1 } of parseMarkup(text).flatMap(({ runs }) => runs)) {
        expect(color).toMatch(/^#[\da-f]{6}$/);
        expect(size).toBeLessThanOrEqual(96);
      }
      expect(withoutMarkup(raw.replaceAll('&', '&amp;').replaceAll('<', '&lt;'))).toBe(raw);
    }),
  );
});
