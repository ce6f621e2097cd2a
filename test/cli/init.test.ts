import { expect, test } from 'vitest';
import { Plugin } from '../../src/plugin/plugin';
import { Mod } from '../support/mod';
import { GAME_NUMBERS } from '../support/mod-files';

test.each(Object.entries(GAME_NUMBERS))('a new %s mod checks, passes its tests and builds at once', (game, number) => {
  const mod = new Mod();
  expect(mod.sedge('init', 'Camp', '--game', game).status).toBe(0);
  expect(mod.sedge('check', 'Camp', '--json').out).toBe('[]\n');
  const [tests, plugin] = game === 'starfield' ? [1, 'Camp.esm'] : [2, 'Camp.esp'];
  expect(mod.sedge('test', 'Camp')).toMatchObject({
    status: 0,
    out: expect.stringContaining(`${tests} passed, 0 failed`),
  });
  expect(mod.run(['build'], { cwd: 'Camp' })).toMatchObject({ status: 0, errors: '' });
  expect(mod.pex('Camp/Scripts/CampQuestScript.pex').gameNumber).toBe(number);
  expect(new Plugin(mod.bytes(`Camp/${plugin}`), plugin).game).toBe(game);
});

test("any title gives a script's name", () => {
  const mod = new Mod();
  mod.sedge('init', "3 café & inn's");
  expect(mod.sedge('build', "3 café & inn's").errors).toBe('');
  expect(mod.compiled()).toContain("3 café & inn's/Scripts/Mod3CafeInnSQuestScript.pex");
});

test.each([
  [['Taken'], 'already exists and is not an empty folder'],
  [['What?'], 'cannot name a mod'],
  [['New', '--game', 'oblivion'], 'oblivion is not a game'],
])('%j is refused and writes nothing', (words, message) => {
  const mod = new Mod({ 'Taken/notes.txt': '' });
  expect(mod.sedge('init', ...words)).toMatchObject({ status: 1, errors: expect.stringContaining(message) });
  expect(mod.list()).toEqual(['Taken/notes.txt']);
});
