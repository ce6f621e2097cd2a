import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Json, jsonText, parseJson } from '../../../src/packages/papyrus-util/json-values';
import { failuresOf } from '../../support/papyrus-tests';
import { holds } from '../../support/property';

test("a mod's own, older JsonUtil reads its files however they were saved", async () => {
  const json = '{\r\n"string": {"town": "Señorío"}, "intList": {"tolls": [5]}}';
  const files = {
    'JsonUtil.psc': `Scriptname JsonUtil Hidden
      String Function GetStringValue(String file, String name) Global Native
      Int Function IntListAdd(String file, String name, Int value) Global Native`,
    'skse/plugins/storageutildata/BOM.json': `\uFEFF${json}`,
    'skse/plugins/storageutildata/Wide.json': Buffer.from(`\uFEFF${json}`, 'utf16le'),
    'skse/plugins/storageutildata/Ansi.JSON': Buffer.from(json, 'latin1'),
  };
  const bodies = ['bom', 'wide', 'ansi'].map(
    (name) => `AssertEqualString(JsonUtil.GetStringValue("${name}", "Town"), "Señorío")
               AssertEqualInt(JsonUtil.IntListAdd("${name}", "tolls", 5), 1)`,
  );
  expect(await failuresOf(bodies, files)).toEqual(['', '', '']);
});

function withMaps(value): Json {
  if (Array.isArray(value)) return value.map(withMaps);
  if (typeof value !== 'object' || value === null) return value;
  return new Map(Object.entries(value).map(([key, member]) => [key, withMaps(member)]));
}

test('JsonUtil reads and writes JSON as JavaScript does', () => {
  holds(
    fc.property(fc.json({ maxDepth: 4, stringUnit: 'binary' }), (written) => {
      const json = withMaps(JSON.parse(written));
      expect(parseJson(written)).toEqual({ json });
      expect(JSON.parse(jsonText(json))).toEqual(JSON.parse(written));
    }),
  );
});

test('JSON that is cut short or nested too deep has a cause', () => {
  holds(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), (inner, at) => {
      const whole = `{"a": ${inner}}`;
      expect(parseJson(whole.slice(0, at % whole.length))).toHaveProperty('cause');
    }),
  );
  expect(parseJson('['.repeat(100_000))).toHaveProperty('cause', 'this is nested more than 64 deep');
});
