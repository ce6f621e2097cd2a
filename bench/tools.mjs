// Times formatting and decompiling a game's scripts against compiling them. docs/measurements.md has the method and the figures.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { median, pairedRatio, run, SEDGE } from './measure.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    game: { type: 'string', default: 'skyrim' },
    rounds: { type: 'string', default: '5' },
    'leave-out': { type: 'string', multiple: true, default: [] },
  },
});
if (positionals.length === 0) {
  console.error(
    'usage: node bench/tools.mjs SCRIPT_FOLDER [CHAMPOLLION [--leave-out NAME.pex]...] [--game GAME] [--rounds N]',
  );
  process.exit(2);
}
const [sources, peer] = positionals.map((path) => resolve(path));
const scratch = mkdtempSync(join(tmpdir(), 'sedge-bench-'));
const [compiled, peers, output] = ['compiled', 'peers', 'output'].map((name) => join(scratch, name));
const sedge = (...words) => [process.execPath, SEDGE, ...words];
const compileInto = (folder) =>
  sedge('compile', sources, '-all', '-q', `-game=${values.game}`, `-i=${sources}`, `-o=${folder}`);

const jobs = {
  compile: { command: compileInto(output) },
  format: {
    command: sedge('format', output, '--game', values.game),
    prepare: () => cpSync(sources, output, { recursive: true }),
  },
  decompile: { command: sedge('decompile', compiled, '-o', output) },
  ...(peer && {
    peer: { command: [peer, peers, '-r', '-p', output] },
    'peer, threaded': { command: [peer, peers, '-r', '-t', '-p', output] },
  }),
};

try {
  run(compileInto(compiled), scratch);
  // The peer crashes on some files, and would then seem quick.
  if (peer)
    cpSync(compiled, peers, { recursive: true, filter: (path) => !values['leave-out'].includes(basename(path)) });
  const names = Object.keys(jobs);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(values.rounds); round++) {
    // Each takes a turn at going first, so that a change in the machine's load falls on all alike.
    for (const name of names.map((_, turn) => names[(round + turn) % names.length])) {
      rmSync(output, { recursive: true, force: true });
      jobs[name].prepare?.();
      const { milliseconds, ok, output: printed } = run(jobs[name].command, scratch);
      if (round === 0 && printed.trim())
        console.log(`${name}${ok ? '' : ' (failed)'}: ${printed.trim().split('\n').at(-1)}`);
      times[name].push(milliseconds);
    }
  }
  for (const name of names)
    console.log(
      `${name}: ${Math.round(median(times[name]))} ms, ${pairedRatio(times[name], times.compile)} of compiling`,
    );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
