import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index';
import { readText, repositoryPath } from '../support/repository';

const FOLDER = 'test/language/verdicts';
const IMPORTS = { skyrim: ['imports'], starfield: ['imports', 'imports-starfield'] };

const TEMPLATES = {
  file: (text) => `${text}\n`,
  head: (text) => `Scriptname Case ${text}\n`,
  body: (text) => `Scriptname Case extends Quest
Function F(int i, float f, string s, bool b, Form o, Actor a, Quest q, int[] ai, Form[] ao, Actor[] aa, Base x, Mid m)
${text}
EndFunction
Function V()
EndFunction
int[] Function GA()
return None
EndFunction
Function GG() Global
EndFunction
`,
};

function rows(name, pattern) {
  return readText(`${FOLDER}/${name}`)
    .replace(/\n$/, '')
    .split('\n')
    .map((row) => pattern.exec(row).slice(1));
}

/** The errors of each script. They get names of their own, so that one compilation serves them all. */
function errorsOfEach(scripts, game) {
  const sources = scripts.map((text, index) => [`Case${index}.psc`, text.replace(/\bCase\b/g, `Case${index}`)]);
  const imports = IMPORTS[game].map((folder) => repositoryPath(`${FOLDER}/${folder}`));
  const { diagnostics } = compile(Object.fromEntries(sources), { game, imports });
  return sources.map(([path]) => diagnostics.filter(({ file, severity }) => file === path && severity === 'error'));
}

describe.each([
  ['skyrim', 0],
  ['starfield', 1],
])("agreement with Bethesda's %s compiler", (game, column) => {
  test('on which scripts are accepted', () => {
    const table = rows('rules.txt', /^([+-])([+-]) (\w+) (.*)$/s);
    const errors = errorsOfEach(
      table.map(([, , template, text]) => TEMPLATES[template](text.replaceAll('¶', '\n'))),
      game,
    );
    const disagreements = table.flatMap((row, index) => {
      const [error] = errors[index];
      return row[column] === (error ? '-' : '+') ? [] : [`${row[3]}: ${error?.message ?? 'accepted'}`];
    });
    expect(disagreements).toEqual([]);
  });

  test('on the line of the error', () => {
    const table = rows('lines.txt', /^(\S+) (\S+) (\S+) (.*)$/);
    const errors = errorsOfEach(
      table.map((row) => JSON.parse(row[3])),
      game,
    );
    // Skyrim's compiler takes `Struct Point` for a variable and fails further down. Sedge names the foreign line.
    const disagreements = table.filter((row, index) => {
      const isForeign = game === 'skyrim' && /^(struct-|group-|guard-basic)/.test(row[2]);
      const wanted = isForeign ? row[column].replace(/\d+/, '2') : row[column];
      const ours = errors[index].length === 0 ? ['+'] : ['-', ...errors[index].map(({ line }) => `-${line}`)];
      return !ours.includes(wanted);
    });
    expect(disagreements).toEqual([]);
  });
});
