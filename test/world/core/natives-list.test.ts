import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bareGame, declaredNatives, markedIn, withNativesList } from '../../../scripts/natives-list';
import { signatureFiles } from '../../../scripts/natives-types';
import { REPOSITORY } from '../../support/mod';

test('docs/natives.md is up to date: npm run census -- --write', async () => {
  const page = readFileSync(join(REPOSITORY, 'docs/natives.md'), 'utf8');
  expect(page).toBe(await withNativesList(page, markedIn(page)));
});

test('every native names a function that some game or bundled script declares', async () => {
  const games = await Promise.all(['skyrim', 'fallout4', 'starfield'].map((game) => bareGame(game)));
  const keyOf = ({ name }) => name.split('.', 2).join('.').toLowerCase();
  const declared = new Set(games.flatMap(declaredNatives).map(keyOf));
  const natives = games.flatMap(({ features }) => features.flatMap((feature) => feature.natives ?? []));
  // One function may be offered to several classes, as the games put it on different ones.
  const used = new Set(natives.filter((native) => declared.has(keyOf(native))).map(({ run }) => run));
  expect([...new Set(natives.filter(({ run }) => !used.has(run)).map(({ name }) => name))]).toEqual([]);
});

test('the types of the natives are up to date: npm run signatures', async () => {
  const files = [...(await signatureFiles())];
  expect(
    files.filter(([path, text]) => readFileSync(join(REPOSITORY, path), 'utf8') !== text).map(([path]) => path),
  ).toEqual([]);
});
