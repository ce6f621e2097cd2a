import { expect, test } from 'vitest';
import { GAMES } from '../../src/games/games';
import { keywordsOf } from '../../src/papyrus/syntax/tokens';
import { Mod } from '../support/mod';
import { readText, textsUnder } from '../support/repository';

const { contributes } = JSON.parse(readText('editors/vscode/package.json'));

test("the extension's problem matcher reads what the commands print", () => {
  const script = 'Scriptname Bad\nFunction F()\nInt spare\nEndFunction\nFunction G()\nF(1)\nEndFunction\n';
  const { errors } = new Mod({ 'My Mod (2)/Bad.psc': script }).sedge('check', 'My Mod (2)', '--game=skyrim');
  const { regexp, file, line, severity, code } = contributes.problemMatchers[0].pattern;
  const matches = errors
    .split('\n')
    .flatMap((text) => [new RegExp(regexp).exec(text.replace('<mod>', 'C:'))].filter(Boolean));
  expect(matches.map((match) => [file, line, severity, code].map((group) => match[group]))).toEqual([
    ['C:/My Mod (2)/Bad.psc', '3', 'warning', 'unused-local'],
    ['C:/My Mod (2)/Bad.psc', '6', undefined, 'bad-arguments'],
  ]);
});

test.each(['editors/vscode/syntaxes/papyrus.json', 'editors/neovim/syntax/papyrus.vim'])(
  '%s has every keyword',
  (path) => {
    const words = new Set(
      readText(path)
        .toLowerCase()
        .replaceAll('\\\\b', ' ')
        .match(/[a-z]+/g),
    );
    const keywords = GAMES.flatMap(({ syntax }) => [...keywordsOf(syntax).keys()]);
    expect(keywords.filter((keyword) => !words.has(keyword))).toEqual([]);
  },
);

test('the extension registers the commands that it contributes', () => {
  const source = textsUnder('editors/vscode/src', '.ts')
    .map(({ text }) => text)
    .join('');
  expect(source.match(/(?<=registerCommand\(')[\w.]+/g)).toEqual(contributes.commands.map(({ command }) => command));
});

test("the extension's lock file names no place to download from", () => {
  expect(readText('editors/vscode/package-lock.json')).not.toContain('"resolved"');
});
