import { GAME_IDS } from '../support/scripts';

const EXPECTATION = / *; (error|warning)(?:\(([\w ]+)\))?: ([a-z-]+)(?: <(.*?)>(?= ;|$))?/g;

function gameList(text) {
  const games = text?.split(' ') ?? GAME_IDS;
  const unknown = games.find((game) => !GAME_IDS.includes(game));
  if (unknown) throw new Error(`${unknown} is not a game`);
  return games;
}

/** Reads the format that README.md describes. Each script keeps the line numbers that it has in the case file. */
export function parseCase(text) {
  const sources = { 'Case.psc': '' };
  const expectations = [];
  let file = 'Case.psc';
  text.split('\n').forEach((written, index) => {
    file = /^; file: (.+)/.exec(written)?.[1] ?? file;
    sources[file] ??= '\n'.repeat(index);
    sources[file] += `${written.replace(EXPECTATION, '')}\n`;
    for (const [, severity, games, code, wording = ''] of written.matchAll(EXPECTATION)) {
      expectations.push({ file, line: index + 1, severity, code, wording, games: gameList(games) });
    }
  });
  return { sources, expectations, games: gameList(/^; games: (.+)/m.exec(text)?.[1]) };
}
