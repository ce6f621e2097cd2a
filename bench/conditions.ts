// How many of the conditions in real plugins can be evaluated. Each folder in FOLDER is one mod.
//
//   node scripts/run-ts.mjs bench/conditions.ts FOLDER

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { simulatedConditions } from '../scripts/conditions-list';
import type { GameId } from '../src/games/profile';
import { Plugin } from '../src/plugin/plugin';
import type { Condition } from '../src/plugin/types/conditions';
import { unlessFaulty } from '../src/text/diagnostic';
import { entryOf } from '../src/text/maps';

const MOST_LISTED = 25;

const [root = '.'] = process.argv.slice(2);
const games: GameId[] = ['skyrim', 'fallout4', 'starfield'];
const simulated = new Map<string, Set<unknown>>();
for (const game of games) simulated.set(game, new Set(await simulatedConditions(game)));

/** Of a plugin that a mod has several times, only the first copy. */
function pluginsOf(mod: string): Plugin[] {
  const files = readdirSync(mod, { recursive: true, withFileTypes: true });
  const paths = files.flatMap((one) =>
    one.isFile() && /\.es[pml]$/i.test(one.name) ? join(one.parentPath, one.name) : [],
  );
  const distinct = new Map(paths.reverse().map((path) => [basename(path).toLowerCase(), path]));
  return [...distinct.values()].flatMap(
    (path) => unlessFaulty(() => new Plugin(readFileSync(path), basename(path))) ?? [],
  );
}

function conditionsIn(values: unknown): Condition[] {
  if (typeof values !== 'object' || !values || ArrayBuffer.isView(values)) return [];
  return 'runOn' in values ? [values as Condition] : Object.values(values).flatMap(conditionsIn);
}

const shares: number[] = [];
const sharesByGame = new Map<string, number[]>();
const mean = (all: number[]): string =>
  `${percent(all.reduce((sum, share) => sum + share, 0) / all.length)} over ${all.length} mods`;
const missing = new Map<string, number>();
const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
for (const mod of readdirSync(root, { withFileTypes: true }).filter((one) => !one.isFile())) {
  let count = 0;
  const lacking: string[] = [];
  const plugins = pluginsOf(join(root, mod.name));
  for (const plugin of plugins) {
    for (const record of unlessFaulty(() => plugin.records) ?? []) {
      // Those in a record or a field that the schema leaves raw count as conditions that cannot be evaluated.
      const stored = unlessFaulty(() => record.fields.filter(({ signature }) => signature === 'CTDA').length) ?? 0;
      const read = (stored > 0 && unlessFaulty(() => conditionsIn(record.values))) || [];
      count += stored;
      lacking.push(...Array.from({ length: stored - read.length }, () => `unread in ${record.signature}`));
      lacking.push(...read.flatMap((one) => (simulated.get(plugin.game)?.has(one.function) ? [] : `${one.function}`)));
    }
  }
  if (count === 0) continue;
  shares.push(1 - lacking.length / count);
  entryOf(sharesByGame, `${plugins[0]?.game}`, () => []).push(1 - lacking.length / count);
  for (const name of lacking) missing.set(name, (missing.get(name) ?? 0) + 1 / count);
  console.log(`${percent(1 - lacking.length / count).padStart(7)} of ${String(count).padStart(5)}  ${mod.name}`);
}
for (const [game, all] of sharesByGame) console.log(`${game}: ${mean(all)}`);
console.log(`all: ${mean(shares)}`);
const largest = [...missing].sort((a, b) => b[1] - a[1]).slice(0, MOST_LISTED);
console.log(`Missing: ${largest.map(([name, share]) => `${name} ${percent(share / shares.length)}`).join(', ')}`);
