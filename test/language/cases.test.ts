import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index';
import { lint } from '../support/lint';
import { textsUnder } from '../support/repository';
import { parseCase } from './case-file';

function summary({ file, line, severity, code }) {
  return `${file}:${line} ${severity} ${code}`;
}

/** What is left on either side once each expectation has taken one finding. */
function differences(expectations, findings) {
  const unexpected = [...findings];
  const missing = expectations.filter((wanted) => {
    const index = unexpected.findIndex(
      (found) => summary(found) === summary(wanted) && found.message.includes(wanted.wording),
    );
    if (index >= 0) unexpected.splice(index, 1);
    return index < 0;
  });
  return [
    ...missing.map((wanted) => `missing ${summary(wanted)} ${wanted.wording}`),
    ...unexpected.map((found) => `unexpected ${summary(found)} ${found.message}`),
  ];
}

for (const { name, text } of textsUnder('test/language/cases', '.psc')) {
  const { sources, expectations, games } = parseCase(text);
  describe(name, () => {
    test.each(games)('%s', (game) => {
      const wanted = expectations.filter((expectation) => expectation.games.includes(game));
      if (name.startsWith('warnings/')) {
        expect(differences(wanted, lint(sources, game))).toEqual([]);
        return;
      }
      const { diagnostics, files } = compile(sources, { game });
      expect(differences(wanted, diagnostics)).toEqual([]);
      const sound = Object.keys(sources).filter((path) => !wanted.some(({ file }) => file === path));
      expect(files.map(({ path }) => path)).toEqual(sound.map((path) => path.replace(/psc$/, 'pex')));
    });
  });
}
