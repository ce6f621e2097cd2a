// Starts a new game with each mod in a folder, saves and loads it, and lets a game day pass, with no stub and no game.
// As in the game, a mod's compiled scripts run where it has them.
// A mod stops if a script cannot go on, and runs only in part if one of its scripts cannot be loaded. Other runtime
// errors are only counted, as published mods have them in the game too.
//
//   node scripts/run-ts.mjs bench/game-day.ts [--errors] FOLDER [NAME]...
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openForTesting } from '../src/testing/open';
import { Simulation } from '../src/testing/simulation';
import { InputError } from '../src/text/diagnostic';

/** At the usual time scale of 20. */
const SECONDS_OF_A_DAY = (24 * 3600) / 20;
const ERRORS_SHOWN = 5;

const { values, positionals } = parseArgs({ options: { errors: { type: 'boolean' } }, allowPositionals: true });
const [root = '.', ...only] = positionals;

async function play(mod: string): Promise<Simulation> {
  const game = new Simulation(await openForTesting(mod, { pex: true, environment: { SEDGE_STEAM_DIR: mod } }));
  game.passTime(10);
  game.load(game.save());
  game.passTime(SECONDS_OF_A_DAY);
  game.load(game.save());
  game.passTime(10);
  return game;
}

const mods = readdirSync(root).filter((name) => only.length === 0 || only.includes(name));
let whole = 0;
let partial = 0;
for (const name of mods) {
  const start = performance.now();
  try {
    const errors = [...new Set((await play(join(root, name))).errors.map((error) => error.split('\n')[0]))];
    const isWhole = !errors.some((error) => error?.startsWith('Cannot load the script'));
    if (isWhole) whole++;
    else partial++;
    console.log(
      `${isWhole ? 'runs  ' : 'partly'} ${name} (${Math.round(performance.now() - start)} ms, ${errors.length} distinct errors)`,
    );
    if (values.errors) for (const error of errors.slice(0, ERRORS_SHOWN)) console.log(`         ${error}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(`stops  ${name}: ${error.message}`);
  }
}
console.log(`Of ${mods.length} mods, ${whole} run for a game day, and ${partial} more do without some scripts.`);
