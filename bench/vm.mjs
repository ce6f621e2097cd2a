// Usage: node bench/vm.mjs [PEER] [--rounds N]. PEER is the papyrus-vm program of skyrim-multiplayer/skymp.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { median, pairedRatio, peakMegabytes, run, SEDGE } from './measure.mjs';
import { HUNDRED_TESTS, WAITING_STACKS, WORK_SCRIPT, WORKLOADS } from './vm-workloads.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, engine: { type: 'string' } },
});

/** In a process of its own, so that translation and the warming up of the JIT are part of every time. */
async function timeOne(engine, folder, name) {
  let sum;
  let work = () => {
    sum = `sum ${WORKLOADS.find((workload) => workload.name === name).javascript()}`;
  };
  if (engine === 'sedge') {
    const game = await createRequire(import.meta.url)('../dist/index.js').simulate(folder, {
      game: 'skyrim',
      pex: true,
    });
    game.stub('Work.Print', (text) => {
      sum = text;
    });
    work = () => game.call('Work', name);
  }
  const began = performance.now();
  work();
  console.log(`${sum} took ${performance.now() - began}`);
}

function succeeded(command) {
  const result = run(command);
  if (!result.ok) throw new Error(`${command.join(' ')} failed:\n${result.output}`);
  return { ...result, sum: /sum (-?\d+)/.exec(result.output)?.[1] };
}

function compare(folder, peer, rounds) {
  const inNode = (engine, name) => {
    const { output, sum } = succeeded([
      process.execPath,
      fileURLToPath(import.meta.url),
      '--engine',
      engine,
      folder,
      name,
    ]);
    return { sum, milliseconds: Number(/took (\S+)/.exec(output)[1]) };
  };
  const onPeer = (name) => succeeded([peer, join(folder, 'Scripts', 'Work.pex'), 'Work', name]);
  for (const { name } of WORKLOADS) {
    const [ours, plain, theirs] = [[], [], []];
    for (let round = 0; round < rounds; round++) {
      const results = [inNode('sedge', name), inNode('javascript', name), ...(peer ? [onPeer(name)] : [])];
      if (results.some(({ sum }) => sum === undefined || sum !== results[0].sum))
        throw new Error(`${name}: the sums differ`);
      ours.push(results[0].milliseconds);
      plain.push(results[1].milliseconds);
      if (peer) theirs.push(results[2].milliseconds - onPeer('Nothing').milliseconds);
    }
    const against = peer ? `, ${pairedRatio(theirs, ours)} times as fast as the peer` : '';
    console.log(`${name}: ${median(ours).toFixed(0)} ms${against}, ${pairedRatio(ours, plain)} of JavaScript's time`);
  }
}

function main(peer, rounds) {
  const scratch = mkdtempSync(join(tmpdir(), 'sedge-bench-'));
  const folderOf = (name, files) => {
    mkdirSync(join(scratch, name));
    for (const [file, text] of Object.entries(files)) writeFileSync(join(scratch, name, file), text);
    return join(scratch, name);
  };
  const sedge = (command, folder) => [process.execPath, SEDGE, command, folder, '--game', 'skyrim'];
  try {
    const work = folderOf('work', { 'Work.psc': WORK_SCRIPT });
    succeeded(sedge('build', work));
    compare(work, peer, rounds);

    const tests = sedge('test', folderOf('tests', HUNDRED_TESTS));
    const times = Array.from({ length: rounds }, () =>
      [tests, [process.execPath, '-e', '']].map((one) => succeeded(one).milliseconds),
    );
    const [ours, node] = [0, 1].map((column) => times.map((pair) => pair[column]));
    console.log(`100 tests: ${median(ours).toFixed(0)} ms, ${pairedRatio(ours, node)} times Node's start-up`);

    const crowd = sedge('test', folderOf('crowd', WAITING_STACKS));
    succeeded(crowd);
    console.log(`10,000 waiting stacks, saved and loaded: ${peakMegabytes(crowd)} MB at the peak`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

if (values.engine) await timeOne(values.engine, ...positionals);
else main(positionals[0], Number(values.rounds));
