import { expect, test } from 'vitest';
import { repositoryPath, textsUnder } from '../support/repository';
import { GAME_IDS, pexOf } from '../support/scripts';
import { listing } from './listing';

// Each script in cases/ is compiled plain, and with each set of options in its `; options:` comment.
// The Skyrim and Starfield listings were compared with the output of Bethesda's compilers: do the same on changing one.
const imports = [repositoryPath('test/language/verdicts/imports')];

for (const { name, text } of textsUnder('test/codegen/cases', '.psc')) {
  const games = /^; games: (.+)/m.exec(text)?.[1].split(' ') ?? GAME_IDS;
  const variants = ['plain', ...(/^; options: (.+)/m.exec(text)?.[1].split(', ') ?? [])];
  test(name, async () => {
    const sections = variants.flatMap((variant) => {
      const options = Object.fromEntries(variant.split(' ').map((option) => [option, true]));
      const gamesByCode = new Map();
      for (const game of games) {
        const code = listing(pexOf(text, game, { imports, ...options }));
        gamesByCode.set(code, [...(gamesByCode.get(code) ?? []), game]);
      }
      return [...gamesByCode].map(([code, alike]) => `== ${alike.join(' ')}: ${variant}\n${code}`);
    });
    await expect(sections.join('\n')).toMatchFileSnapshot(`cases/${name.replace(/psc$/, 'txt')}`);
  });
}
