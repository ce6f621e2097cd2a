import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, pairedRatio, race, run, SEDGE, startUp } from './measure.mjs';

/** What a modder writes first. It makes the game load the plugin and start the mod's quests. */
const FIRST_TEST = `Scriptname FirstTest extends SedgeTest
Function TestStarts()
  PassTime(10.0)
  AssertEqualInt(Game.GetPlayer().GetFormID(), 0x14)
EndFunction
`;

/** Times `check` and a first `test` on a copy of a mod's checkout, in start-ups of each Node. Both must pass. */
export function timeCheckAndTest(source, imports, nodes, { rounds, cwd }) {
  const mod = join(cwd, '..', 'checkout');
  cpSync(source, mod, { recursive: true });
  mkdirSync(join(mod, 'Tests'), { recursive: true });
  writeFileSync(join(mod, 'Tests', 'FirstTest.psc'), FIRST_TEST);
  const words = [mod, ...imports.flatMap((path) => ['-i', path])];
  return nodes.map((node, index) => {
    const commands = [
      [node, SEDGE, 'check', ...words],
      [node, SEDGE, 'test', ...words, '--filter', 'FirstTest.'],
    ];
    // The first start makes V8's cache of Sedge's own code.
    for (const command of commands) run(command, cwd);
    const [start, check, test] = race([startUp(node), ...commands], { rounds, cwd, output: join(mod, '.sedge') });
    return {
      Node: index + 1,
      'check ms': Math.round(median(check)),
      'check/start-up': pairedRatio(check, start),
      'test ms': Math.round(median(test)),
      'test/start-up': pairedRatio(test, start),
    };
  });
}
