import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { ENVIRONMENT, SEDGE } from './measure.mjs';

/** The milliseconds from each save of `script` until `sedge build --watch` reports that it is compiled. */
export async function timeRebuilds(words, script, edits) {
  const child = spawn(process.execPath, [SEDGE, 'build', '--watch', ...words], {
    env: ENVIRONMENT,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const waitFor = async (start) => {
    for (let line = await lines.next(); !line.value?.startsWith(start); line = await lines.next()) {
      if (line.done) throw new Error('sedge build --watch ended early');
    }
  };
  try {
    await waitFor('Watching');
    const times = [];
    for (let edit = 0; edit < edits; edit++) {
      await setTimeout(200);
      const began = performance.now();
      appendFileSync(script, `\n; edit ${edit}\n`);
      await waitFor('Compiled 1 script');
      times.push(performance.now() - began);
    }
    return times;
  } finally {
    child.kill();
  }
}
