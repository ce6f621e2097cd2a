import { expect, test, vi } from 'vitest';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';

test("a watch of the tests wakes for the mod's plugin text", async () => {
  const text = (value: number) => `{ "format": 1, "globals": { "Rate": { "id": "0x800", "value": ${value} } } }`;
  const asserting = 'AssertEqualInt((FindForm("Rate") as GlobalVariable).GetValueInt(), 2)';
  const mod = new Mod({
    'Mod.esp.jsonc': text(1),
    'Source/Scripts/A.psc': script('A extends SedgeTest', 'Function TestRate()', asserting, 'EndFunction'),
  });
  const { printed } = mod.start('test', '--watch');
  await vi.waitFor(() => expect(printed()).toMatch(/0 passed, 1 failed.*Watching/s), { timeout: 30_000 });
  mod.write({ 'Mod.esp.jsonc': text(2) });
  await vi.waitFor(() => expect(printed()).toContain('1 passed, 0 failed'), { timeout: 30_000 });
});
