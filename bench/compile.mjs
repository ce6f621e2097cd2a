// Times whole processes, with nothing cached by the compilers. docs/performance.md has the method and the figures.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { besideBench, median, pairedRatio, peakMegabytes, race, SEDGE } from './measure.mjs';
import { timeRebuilds } from './watch.mjs';
import { copyScripts, generateScripts, largeScript, sample, scriptsIn, setAsideRejected } from './workloads.mjs';

const USAGE =
  'usage: npm run bench -- SCRIPT_FOLDER [CAPRICA] [--game GAME] [--mod FOLDER] [--script NAME.psc] [--rounds N]';
const MOD_SIZE = 200;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    game: { type: 'string', default: 'skyrim' },
    mod: { type: 'string' },
    script: { type: 'string' },
    rounds: { type: 'string', default: '9' },
  },
});
if (positionals.length === 0) {
  console.error(USAGE);
  process.exit(2);
}
const fromCaller = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);
const [gameFolder, peerProgram] = positionals.map(fromCaller);
const scratch = mkdtempSync(join(tmpdir(), 'sedge-bench-'));
const place = { rounds: Number(values.rounds), cwd: join(scratch, 'empty'), output: join(scratch, 'output') };

function sedge(folder, imports) {
  return [
    process.execPath,
    SEDGE,
    'compile',
    folder,
    '-all',
    '-q',
    `-game=${values.game}`,
    `-i=${imports}`,
    `-o=${place.output}`,
  ];
}

function peer(folder, imports) {
  const flags = readdirSync(gameFolder)
    .filter((name) => /\.flg$/i.test(name))
    .flatMap((name) => ['-f', join(gameFolder, name)]);
  return [peerProgram, folder, '-q', '-g', values.game, '-i', imports, ...flags, '-o', place.output];
}

const milliseconds = (times) => Math.round(median(times));

function compare(folder, imports) {
  const floor = [process.execPath, besideBench('floor.cjs'), folder, place.output];
  const [ours, least, theirs] = race(
    [sedge(folder, imports), floor, ...(peerProgram ? [peer(folder, imports)] : [])],
    place,
  );
  const row = {
    scripts: scriptsIn(folder).length,
    'Sedge ms': milliseconds(ours),
    'floor ms': milliseconds(least),
    'Sedge/floor': pairedRatio(ours, least),
  };
  if (theirs) Object.assign(row, { 'peer ms': milliseconds(theirs), 'Sedge/peer': pairedRatio(ours, theirs) });
  return { ...row, 'Sedge MB': peakMegabytes(sedge(folder, imports), place.cwd) };
}

function growth(small, large) {
  const folders = [small, large].map(([scripts, functions]) =>
    generateScripts(join(scratch, `made-${scripts}-${functions}`), scripts, functions),
  );
  const [before, after] = race(
    folders.map((folder) => sedge(folder, folder)),
    place,
  );
  return pairedRatio(after, before);
}

async function main() {
  const aside = join(scratch, 'aside');
  for (const folder of [place.cwd, aside]) mkdirSync(folder);
  const whole = copyScripts(gameFolder, scriptsIn(gameFolder), join(scratch, 'whole'));
  for (const compiler of peerProgram ? [sedge, peer] : [sedge])
    setAsideRejected(compiler(whole, aside), whole, aside, place);
  console.log(`Left out ${scriptsIn(aside).length} scripts that a compiler rejects.`);

  const names = scriptsIn(whole);
  const modSource = fromCaller(values.mod);
  const mod = copyScripts(
    modSource ?? whole,
    modSource ? scriptsIn(modSource) : sample(names, MOD_SIZE),
    join(scratch, 'mod'),
  );
  const script = values.script ?? largeScript(whole, names);
  const one = copyScripts(gameFolder, [script], join(scratch, 'one'));
  const rows = { [script]: compare(one, gameFolder), mod: compare(mod, gameFolder), whole: compare(whole, aside) };
  console.table(rows);

  copyScripts(one, [script], mod);
  const rebuild = median(
    await timeRebuilds(
      [mod, '--game', values.game, '-i', gameFolder, '-o', place.output],
      join(mod, script),
      place.rounds,
    ),
  );
  const againstPeer = peerProgram
    ? `, ${(rebuild / rows[script]['peer ms']).toFixed(3)} of the peer's time for it`
    : '';
  console.log(`--watch: ${script} in the mod is rebuilt ${rebuild.toFixed(1)} ms after it is saved${againstPeer}.`);
  console.log(`Ten times the scripts (300 to 3,000) costs ${growth([300, 10], [3000, 10])} times the time.`);
  console.log(
    `A script ten times as long (6,000 to 60,000 lines) costs ${growth([1, 600], [1, 6000])} times the time.`,
  );
}

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
