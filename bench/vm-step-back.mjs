// Usage: node bench/vm-step-back.mjs [ROUNDS]. Times the debugger's step back from the end of a million instructions.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { ENVIRONMENT, median, pairedRatio, run, SEDGE } from './measure.mjs';

const TEST = `Scriptname Long extends SedgeTest
Int total
Int Function Weight(Int item)
  Return item % 7
EndFunction
Function TestIt()
  Int[] cells = new Int[100]
  Int i = 0
  While i < 75000
    cells[i % 100] = Weight(i)
    total += cells[i % 100]
    i += 1
  EndWhile
  Assert(InstructionCount() >= 1000000)
  Debug.Trace(total)
EndFunction
`;

/** The first step back of a new adapter, from the request to the stop. */
async function timeStepBack(folder) {
  const child = spawn(process.execPath, [SEDGE, 'debug'], { env: ENVIRONMENT });
  const client = new DebugClient('', '', 'sedge');
  client.connect(child.stdout, child.stdin);
  const launch = { path: folder, game: 'skyrim', test: 'Long.TestIt' };
  await client.hitBreakpoint(launch, { path: join(folder, 'Long.psc'), line: 15 });
  const [{ id: threadId }] = (await client.threadsRequest()).body.threads;
  const began = performance.now();
  await Promise.all([client.waitForEvent('stopped'), client.stepBackRequest({ threadId })]);
  const milliseconds = performance.now() - began;
  const [{ line }] = (await client.stackTraceRequest({ threadId })).body.stackFrames;
  if (line !== 14) throw new Error(`the step back led to line ${line}`);
  await client.disconnectRequest();
  return milliseconds;
}

const folder = mkdtempSync(join(tmpdir(), 'sedge-bench-'));
try {
  writeFileSync(join(folder, 'Long.psc'), TEST);
  const [ours, node] = [[], []];
  for (let round = 0; round < Number(process.argv[2] ?? 11); round++) {
    ours.push(await timeStepBack(folder));
    node.push(run([process.execPath, '-e', '']).milliseconds);
  }
  console.log(`A step back: ${median(ours).toFixed(0)} ms, ${pairedRatio(ours, node)} times Node's start-up`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
