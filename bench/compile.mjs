// Times whole processes, with nothing cached by the compilers. docs/measurements.md has the method and the figures.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { timeCheckAndTest } from './check-and-test.mjs';
import { besideBench, median, pairedRatio, peakMegabytes, race, run, SEDGE, startUp } from './measure.mjs';
import { timeRebuilds } from './watch.mjs';
import { copyScripts, generateScripts, sample, scriptsIn, setAsideRejected } from './workloads.mjs';

const PARTS = ['mods', 'sample', 'whole', 'shares', 'watch', 'growth'];
const USAGE = `usage: npm run bench -- SCRIPT_FOLDER [CAPRICA] [--game GAME] [--mod [NAME=]FOLDER[;IMPORT...]]...
  [--checkout FOLDER[;IMPORT...]] [--node PROGRAM]... [--rounds N] [--only ${PARTS.join(',')}]`;
const SAMPLE_SIZE = 200;
const SHARES = 4;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    game: { type: 'string', default: 'skyrim' },
    mod: { type: 'string', multiple: true, default: [] },
    checkout: { type: 'string' },
    node: { type: 'string', multiple: true, default: [] },
    rounds: { type: 'string', default: '9' },
    only: { type: 'string', default: PARTS.join() },
  },
});
const parts = new Set(values.only.split(','));
if (positionals.length === 0 || [...parts].some((part) => !PARTS.includes(part))) {
  console.error(USAGE);
  process.exit(2);
}
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);
const [gameFolder, peerProgram] = positionals.map(fromCaller);
const nodes = values.node.length > 0 ? values.node.map(fromCaller) : [process.execPath];
const scratch = mkdtempSync(join(tmpdir(), 'sedge-bench-'));
const place = { rounds: Number(values.rounds), cwd: join(scratch, 'empty'), output: join(scratch, 'output') };
/** A job of seconds needs fewer rounds than one of milliseconds. */
const fewerRounds = (divisor) => ({ ...place, rounds: Math.ceil(place.rounds / divisor) });

function sedge({ folder, imports }, node = nodes[0]) {
  const paths = [`-i=${imports.join(';')}`, `-o=${place.output}`];
  return [node, SEDGE, 'compile', folder, '-all', '-q', `-game=${values.game}`, ...paths];
}

function peer({ folder, imports }) {
  const flags = readdirSync(gameFolder)
    .filter((name) => /\.flg$/i.test(name))
    .flatMap((name) => ['-f', join(gameFolder, name)]);
  const paths = [...imports.flatMap((path) => ['-i', path]), ...flags, '-o', place.output];
  return [peerProgram, folder, '--recurse', '-q', '-g', values.game, ...paths];
}

const sizeOf = (folder, name) => statSync(join(folder, name)).size;
const milliseconds = (times) => Math.round(median(times));

/** A copy of those scripts of a folder that both compilers accept. The others can still be imported. */
function jobOf(name, source, imports) {
  const folder = copyScripts(source, scriptsIn(source), mkdtempSync(join(scratch, 'job-')));
  const aside = mkdtempSync(join(scratch, 'aside-'));
  const job = { name, folder, imports: [aside, ...imports] };
  for (const compiler of peerProgram ? [sedge, peer] : [sedge]) setAsideRejected(compiler(job), folder, aside, place);
  const rejected = scriptsIn(aside).length;
  if (rejected > 0) console.log(`${name}: left out ${rejected} scripts that a compiler rejects.`);
  return job;
}

function modOf(written) {
  const [, name, paths] = /^(?:([^=;]*)=)?(.*)$/.exec(written);
  const [source, ...imports] = paths.split(';').map(fromCaller);
  return jobOf(name ?? basename(source), source, [...imports, gameFolder]);
}

/** Some scripts of a job, with the rest of it imported. */
function partOf({ folder, imports }, name, scripts) {
  return {
    name,
    folder: copyScripts(folder, scripts, mkdtempSync(join(scratch, 'part-'))),
    imports: [folder, ...imports],
  };
}

function largestScript(job) {
  const [script] = scriptsIn(job.folder).sort((a, b) => sizeOf(job.folder, b) - sizeOf(job.folder, a));
  return partOf(job, script, [script]);
}

/** A row for each Node. */
function compare(job, where = place) {
  const floor = [nodes[0], besideBench('floor.cjs'), job.folder, place.output];
  const commands = nodes.map((node) => sedge(job, node));
  const [least, ...times] = race([floor, ...commands, ...(peerProgram ? [peer(job)] : [])], where);
  const theirs = times[nodes.length];
  const scripts = scriptsIn(job.folder);
  const kilobytes = Math.round(scripts.reduce((sum, name) => sum + sizeOf(job.folder, name), 0) / 1024);
  return commands.map((command, index) => {
    rmSync(place.output, { recursive: true, force: true });
    return {
      job: job.name,
      scripts: scripts.length,
      KB: kilobytes,
      Node: index + 1,
      'Sedge ms': milliseconds(times[index]),
      ...(theirs && { 'peer ms': milliseconds(theirs), 'Sedge/peer': pairedRatio(times[index], theirs) }),
      'floor ms': milliseconds(least),
      MB: peakMegabytes(command, place.cwd),
    };
  });
}

/** No split of the job can end sooner than its slowest share does with the machine to itself. */
function timeShares(whole) {
  const names = scriptsIn(whole.folder);
  const inShare = (share) => names.filter((_, index) => index % SHARES === share);
  const shares = Array.from({ length: SHARES }, (_, share) => partOf(whole, '', inShare(share)));
  for (const [index, node] of nodes.entries()) {
    const commands = shares.map((share) => [...sedge(share, node), '-threadlimit=1']);
    const [all, ...each] = race([sedge(whole, node), ...commands], fewerRounds(3));
    const slowest = all.map((_, round) => Math.max(...each.map((times) => times[round])));
    console.log(
      `Node ${index + 1}: the slowest of ${SHARES} shares takes ${pairedRatio(slowest, all)} of the whole game's time;`,
      `one share peaks at ${peakMegabytes(commands[0], place.cwd)} MB.`,
    );
  }
}

async function timeWatch(job) {
  const [script] = scriptsIn(largestScript(job).folder);
  const imports = job.imports.flatMap((path) => ['-i', path]);
  const words = [job.folder, '--game', values.game, ...imports, '-o', place.output];
  const rebuild = median(await timeRebuilds(words, join(job.folder, script), place.rounds));
  console.log(`--watch: ${script} in ${job.name} is rebuilt ${rebuild.toFixed(1)} ms after it is saved.`);
}

function growth(...sizes) {
  const commands = sizes.map(([scripts, functions]) => {
    const folder = generateScripts(join(scratch, `made-${scripts}-${functions}`), scripts, functions);
    return sedge({ folder, imports: [folder] });
  });
  const [before, after] = race(commands, fewerRounds(3));
  return pairedRatio(after, before);
}

function describeNodes() {
  const starts = race(nodes.map(startUp), place);
  for (const [index, node] of nodes.entries()) {
    const version = run([node, '--version']).output.trim();
    console.log(
      `Node ${index + 1} is ${version} (${basename(node)}), and starts in ${milliseconds(starts[index])} ms.`,
    );
    // The first start makes V8's cache of Sedge's own code.
    run([node, SEDGE, 'compile', '-?']);
  }
}

async function main() {
  mkdirSync(place.cwd);
  describeNodes();
  const mods = parts.has('mods') || parts.has('watch') ? values.mod.map(modOf) : [];
  const needsGame = ['sample', 'whole', 'shares'].some((part) => parts.has(part));
  const whole = needsGame ? jobOf('The whole game', gameFolder, []) : undefined;
  const jobs = parts.has('mods') ? [...mods.slice(0, 1).map(largestScript), ...mods] : [];
  if (parts.has('sample')) {
    const some = partOf(whole, 'A sample of the game', sample(scriptsIn(whole.folder), SAMPLE_SIZE));
    jobs.push({ ...some, imports: [gameFolder] });
  }
  const rows = jobs.flatMap((job) => compare(job));
  if (parts.has('whole')) rows.push(...compare(whole, fewerRounds(2)));
  if (rows.length > 0) console.table(rows);

  if (parts.has('shares')) timeShares(whole);
  if (values.checkout) {
    const [source, ...imports] = values.checkout.split(';').map(fromCaller);
    console.table(timeCheckAndTest(source, [...imports, gameFolder], nodes, place));
  }
  if (parts.has('watch') && mods.length > 0) await timeWatch(mods[0]);
  if (parts.has('growth')) {
    console.log(`Ten times the scripts (300 to 3,000) costs ${growth([300, 10], [3000, 10])} times the time.`);
    console.log(`Ten times the lines (6,000 to 60,000) costs ${growth([1, 600], [1, 6000])} times the time.`);
  }
}

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
