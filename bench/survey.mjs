// Builds each mod in a folder as a new user would, and says how many build. docs/measurements.md has the method.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const GAMES = { skyrim: 'Skyrim', fallout4: 'Fallout 4', starfield: 'Starfield' };
const MOST_CAUSES_SHOWN = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(Object.keys(GAMES).map((game) => [game, { type: 'string' }])),
    sedge: { type: 'string', default: fileURLToPath(new URL('../bin/sedge.js', import.meta.url)) },
  },
});
if (positionals.length === 0) {
  console.error('Usage: node bench/survey.mjs [--skyrim SOURCES] [--fallout4 SOURCES] [--starfield SOURCES] FOLDER...');
  process.exit(1);
}

/** Builds a copy, since a project may write anywhere around itself. No Steam library is in reach. */
function build(mod, flags) {
  const scratch = mkdtempSync(join(tmpdir(), 'sedge-survey-'));
  const copy = join(scratch, 'a', 'b', 'c', basename(mod).replace(/^.*\+/, ''));
  mkdirSync(copy, { recursive: true });
  cpSync(mod, copy, { recursive: true, filter: (path) => basename(path) !== '.git' });
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('SEDGE_'));
  const env = { ...Object.fromEntries(inherited), SEDGE_STEAM_DIR: scratch };
  const run = spawnSync(process.execPath, [values.sedge, 'build', ...flags], {
    cwd: copy,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  rmSync(scratch, { recursive: true });
  const errors = run.stderr.split('\n').filter((line) => line && !line.includes(': warning: '));
  const causes = errors.map((line) => line.replace(/^.*?\(\d+,\d+\): /, '').replace(/;.*| \(searched.*/, ''));
  const game = Object.keys(GAMES).find((id) => run.stdout.split('\n', 1)[0].includes(`${GAMES[id]} (`));
  return { builds: run.status === 0, game, causes: [...new Set(causes)] };
}

const mods = positionals.flatMap((folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => resolve(folder, name)),
);
const results = mods.map((mod) => {
  const alone = build(mod, []);
  const withGame = values[alone.game] ? build(mod, ['--game-dir', resolve(values[alone.game])]) : alone;
  const verdict = [alone, withGame].map(({ builds }) => (builds ? 'builds' : 'fails ')).join(' ');
  console.log(`${verdict} ${(alone.game ?? '?').padEnd(9)} ${basename(mod)}`);
  for (const cause of (alone.builds ? withGame : alone).causes.slice(0, MOST_CAUSES_SHOWN)) console.log(`    ${cause}`);
  return { alone: alone.builds, withGame: withGame.builds };
});
const count = (holds) => results.filter(holds).length;
console.log(
  `\nOf ${results.length} mods, ${count(({ alone }) => alone)} build as they are, and ${count(({ withGame }) => withGame)} with the game's sources.`,
);
console.log(`Adding the game's sources loses ${count(({ alone, withGame }) => alone && !withGame)}.`);
