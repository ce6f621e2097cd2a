import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulate } from '../../../src/index';
import { JCONTAINERS } from '../../../src/packages/jcontainers/feature';
import { openForTesting } from '../../../src/testing/open';
import { scriptsInDocs } from '../../support/library-mod';
import { Mod } from '../../support/mod';
import { failuresOf, ISOLATED, resultsOf, subjectTests } from '../../support/papyrus-tests';
import { holds } from '../../support/property';
import { readText } from '../../support/repository';

await subjectTests('packages/jcontainers');

const OPTIONS = { ...ISOLATED, game: 'skyrim' };
const newGame = (files = {}) => simulate(new Mod(files).root, OPTIONS);

test('using a freed object fails the test, and says what to do', async () => {
  const [freed, lua] = await failuresOf([
    'Int list = JArray.object()\nPassTime(10)\nJArray.addInt(list, 1)',
    'JValue.evalLuaInt(0, "return 1")',
  ]);
  expect(freed).toMatch(
    /^JArray.addInt: object 1, a JArray from JArray.object in Probe.Test0, line 3, was freed 10 seconds.*JValue.retain/,
  );
  expect(lua).toContain('JValue.evalLuaInt is not simulated');
});

test('its natives are made only for a mod that reaches one of its scripts', async () => {
  const { onDemand } = JCONTAINERS;
  const { natives } = onDemand;
  let loads = 0;
  onDemand.natives = () => {
    loads++;
    return natives();
  };
  try {
    const { installed } = await openForTesting(new Mod().root, OPTIONS);
    installed.program.findClass('StorageUtil');
    expect(loads).toBe(0);
    installed.program.findClass('JMap');
    installed.program.findClass('JArray');
    expect(loads).toBe(1);
  } finally {
    onDemand.natives = natives;
  }
  expect(new Set(natives().map(({ name }) => name.split('.')[0].toLowerCase()))).toEqual(new Set(onDemand.scripts));
});

test('JSON comes back as it was written', async () => {
  const game = await newGame();
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.constant(null),
        fc.integer(),
        fc.float({ noNaN: true, noDefaultInfinity: true }).filter((number) => !Number.isInteger(number)),
        fc.string({ unit: 'grapheme' }).map((text) => `x${text}`),
      ),
      fc.array(tie('value')),
      fc.dictionary(fc.stringMatching(/^[a-z.[ ]{1,3}$/), tie('value'), { noNullPrototype: true }),
    ),
  }));
  holds(
    fc.property(fc.array(value), (json) => {
      const id = game.call('JValue', 'objectFromPrototype', JSON.stringify(json));
      expect(JSON.parse(game.call('JValue', 'toJsonString', id))).toEqual(json);
    }),
  );
});

test('any text is a path that leads somewhere or nowhere, and one that could be set can be read', async () => {
  const game = await newGame();
  const piece = fc.constantFrom(
    '.',
    'a',
    'B',
    '[',
    ']',
    '0',
    '-1',
    '@maxNum',
    '.value',
    '__formData|',
    'Skyrim.esm|',
    '0x14',
  );
  holds(
    fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
      const path = pieces.join('');
      const map = game.call('JMap', 'object');
      const isSet = game.call('JValue', 'solveIntSetter', map, path, 7, true);
      expect(game.call('JValue', 'solveInt', map, path) === 7).toBe(isSet);
    }),
  );
  expect(game.errors).toEqual([]);
});

test('a file with a byte order mark is refused, as in the game', async () => {
  const game = await newGame({ 'Marked.json': '\uFEFF[]' });
  expect(game.call('JValue', 'readFromFile', 'Data/Marked.json')).toBe(0);
  expect(game.log.at(-1)).toContain(
    'cannot read Data/Marked.json: JContainers takes only UTF-8 with no byte order mark',
  );
});

test("the docs' test passes, and fails as they say without the retain", async () => {
  const files = scriptsInDocs('libraries.md');
  expect(await resultsOf(files)).toMatchObject([{ failures: [] }]);
  const careless = files['Woodpile.psc'].replace('JValue.retain(JMap.object())', 'JMap.object()');
  const [{ failures }] = await resultsOf({ ...files, 'Woodpile.psc': careless });
  expect(readText('docs/libraries.md')).toContain(failures[0].message.split('. JContainers')[0]);
});
