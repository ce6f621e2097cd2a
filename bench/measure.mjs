import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const TIME_LIMIT_MS = 120_000;

// Extra certificates add 50 ms to every start of Node, and have nothing to do with compiling.
const { NODE_EXTRA_CA_CERTS: _, ...environment } = process.env;
export const ENVIRONMENT = environment;

export function besideBench(path) {
  return fileURLToPath(new URL(path, import.meta.url));
}

export const SEDGE = besideBench('../bin/sedge.js');

/** Starts a Node and does nothing. */
export function startUp(node) {
  return [node, besideBench('nothing.cjs')];
}

export function run([program, ...words], cwd) {
  const began = performance.now();
  const result = spawnSync(program, words, {
    cwd,
    env: ENVIRONMENT,
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
    maxBuffer: 1 << 28,
  });
  if (result.error) throw new Error(`${program}: ${result.error.message}`);
  return { milliseconds: performance.now() - began, ok: result.status === 0, output: result.stdout + result.stderr };
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/**
 * Runs each command once a round, taking turns at going first, so that a change in the machine's load
 * falls on all alike. Every run starts with no output folder. Returns the times of each command.
 */
export function race(commands, { rounds, cwd, output }) {
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < commands.length; turn++) {
      const index = (round + turn) % commands.length;
      rmSync(output, { recursive: true, force: true });
      const result = run(commands[index], cwd);
      if (!result.ok) throw new Error(`${commands[index].join(' ')} failed:\n${result.output.slice(-2000)}`);
      times[index].push(result.milliseconds);
    }
  }
  return times;
}

/** The median of each round's ratio, with the lowest and the highest. */
export function pairedRatio(ours, theirs) {
  const ratios = ours.map((time, round) => time / theirs[round]);
  return `${median(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)}-${Math.max(...ratios).toFixed(2)})`;
}

export function peakMegabytes([program, ...words], cwd) {
  const { output } = run([program, '--require', besideBench('peak-memory.cjs'), ...words], cwd);
  return Math.round(Number(/peak kilobytes (\d+)/.exec(output)[1]) / 1024);
}
