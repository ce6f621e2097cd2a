import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, readPex } from '../../src/index';
import { lint } from '../support/lint';
import { holds } from '../support/property';
import { textsUnder } from '../support/repository';
import { compileCase, GAME_IDS, inFunction } from '../support/scripts';

const SCRIPTS = textsUnder('test/codegen/cases', '.psc').map(({ text }) => text.replace(' extends Base', ''));
const tokensOf = (text) => text.match(/\w+|\n|[^\w\s]/g);
const token = fc.constantFrom(...new Set(SCRIPTS.flatMap(tokensOf)), ';/', '/;', '{', '}', '==', '&&', ':', '\n');
const soup = fc.array(token, { maxLength: 60, size: 'max' }).map((tokens) => tokens.join(' '));
const script = fc.constantFrom(...SCRIPTS);

const TEXTS = {
  'arbitrary text': fc.string({ unit: 'binary' }).map((text) => `Scriptname Case\n${text}`),
  'token soup': soup.map((text) => `Scriptname Case\n${text}`),
  'token soup in a function': soup.map((text) => inFunction(text, 'Int i')),
  'truncated scripts': fc.tuple(script, fc.nat()).map(([text, at]) => text.slice(0, at % text.length)),
  'mutated scripts': fc
    .tuple(script, fc.nat(), fc.nat(2), fc.array(token, { maxLength: 2 }))
    .map(([text, at, removed, added]) => {
      const tokens = tokensOf(text);
      return tokens.toSpliced(at % tokens.length, removed, ...added).join(' ');
    }),
};

test.each(Object.keys(TEXTS))('%s give a readable .pex or placed errors', (kind) => {
  holds(
    fc.property(TEXTS[kind], fc.constantFrom(...GAME_IDS), fc.boolean(), (text, game, optimize) => {
      const { ok, files, diagnostics } = compileCase(text, game, { optimize });
      expect(files.map(({ bytes }) => readPex(bytes).objects.length)).toEqual(ok ? [1] : []);
      const lineCount = text.split(/[\r\n]/).length;
      const findings = [...diagnostics, ...lint({ 'Case.psc': text }, game)];
      expect(findings.filter(({ line, column }) => line < 1 || line > lineCount || column < 0)).toEqual([]);
    }),
    120,
  );
});

describe('an imported script, whose bodies are skipped', () => {
  const between = fc.constantFrom(
    '',
    '; EndFunction',
    '; ;/',
    ';/\nEndFunction\nFunction Ghost()\n/;',
    ';/ " /;',
    ' \t',
  );
  const inBody = fc.oneof(
    between,
    fc.constantFrom(
      's = "EndFunction"',
      's = ";/"',
      's = "\\";/" ; /;',
      's = s + \\\n";/"',
      'endFunctionCount = 1',
      's = "é{" ;/ a\nEndEvent /;',
    ),
  );
  const lines = (line) => fc.array(line, { maxLength: 4 }).map((chosen) => chosen.map((text) => `${text}\n`).join(''));
  const closer = fc.constantFrom('EndFunction', '\tENDFUNCTION ; done', ';/ a /; EndFunction', '\\\nEndFunction');
  const doc = fc.constantFrom('', '{\nEndFunction\n;/ }\n');
  const layout = fc.tuple(lines(between), doc, lines(inBody), closer, fc.boolean());
  const imported = (layouts) =>
    `Scriptname Lib\nInt endFunctionCount\n${layouts
      .map(([before, documentation, body, end, hasState], index) => {
        const fn = `Function F${index}(String s, \\\nInt n = ${index})\n${documentation}${body}${end}\n`;
        return `${before}${hasState ? `State S${index}\n${fn}EndState\n` : ''}${fn}`;
      })
      .join('')}`;
  const caller = inFunction('other.F0("")\nother.F1("")\nother.F2("")', 'Lib other');
  const haunted = 'Scriptname Haunted\nFunction F(Lib other)\nother.Ghost()\nEndFunction\n';

  test.each(GAME_IDS)('shows the same signatures whatever surrounds them: %s', (game) => {
    const outcome = (text) => {
      const { files, diagnostics } = compile(
        { 'Case.psc': caller, 'Lib.psc': text, 'Haunted.psc': haunted },
        { game, timestamp: 0 },
      );
      return { caller: files[0]?.bytes.join(), errors: diagnostics.map(({ file, code }) => `${file} ${code}`) };
    };
    const plain = outcome(imported(Array(3).fill(['', '', '', 'EndFunction', false])));
    expect(plain.errors).toEqual(['Haunted.psc unknown-function']);
    holds(
      fc.property(fc.tuple(layout, layout, layout), fc.constantFrom('\n', '\r\n'), (layouts, lineEnd) => {
        expect(outcome(imported(layouts).replaceAll('\n', lineEnd))).toEqual(plain);
      }),
      60,
    );
  });
});
