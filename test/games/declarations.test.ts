import { expect, test } from 'vitest';
import { Declarations } from '../../src/games/declarations';
import { gameNamed } from '../../src/games/games';
import { compile } from '../../src/index';
import { packagesOf } from '../../src/project/packages';
import { GAME_IDS } from '../support/scripts';

test.each(GAME_IDS)('every built-in class of %s compiles', (game) => {
  const api = new Declarations(gameNamed(game).engineApi());
  const names = api.names();
  const textOf = (name) => api.papyrusOf(name.toLowerCase());
  const sources = names.map((name) => [`${name.replaceAll(':', '/')}.psc`, textOf(name)]);
  const { diagnostics } = compile(Object.fromEntries(sources), { game });
  expect(names).toContain('Actor');
  expect(diagnostics.map(({ file, excerpt, message }) => `${file}: ${excerpt}: ${message}`)).toEqual([]);
});

test('a class that no empty line ends is left out', () => {
  expect(new Declarations('@whole Whole\n\n@torn Torn').names()).toEqual(['Whole']);
});

test.each(GAME_IDS)("every declared script of %s's packages compiles, and hides no class of the engine", (game) => {
  const store = packagesOf(gameNamed(game));
  const declared = store.scripts().filter(({ isDeclaration }) => isDeclaration);
  const sources = declared.map(({ name }) => [`${name.replaceAll(':', '/')}.psc`, store.textOf(name.toLowerCase())]);
  const { diagnostics } = compile(Object.fromEntries(sources), { game });
  const engine = new Declarations(gameNamed(game).engineApi());
  expect(declared.length).toBeGreaterThan(1000);
  expect(declared.filter(({ name }) => engine.has(name.toLowerCase()))).toEqual([]);
  expect(diagnostics.map(({ file, excerpt, message }) => `${file}: ${excerpt}: ${message}`)).toEqual([]);
});
