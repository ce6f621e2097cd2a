import { expect, test } from 'vitest';
import { script } from '../../support/mod-files';
import { resultsOf } from '../../support/papyrus-tests';

test.each([true, false])('an alias with protected: %s decides whether a stranger can kill its actor', async (flag) => {
  const text = script(
    'T extends SedgeTest',
    'Quest Property Errand Auto',
    'Function TestIt()',
    'Actor ana = NewActor("Ana")',
    '(Errand.GetAlias(0) as ReferenceAlias).ForceRefTo(ana)',
    'SedgeWorld.Hit(ana, NewActor("Bo"), None, 10000.0)',
    `Assert(ana.IsDead() != ${flag})`,
    'EndFunction',
  );
  const quest = { id: '0x800', startGameEnabled: true, aliases: { Ward: { id: 0, protected: flag } } };
  const plugin = JSON.stringify({ format: 1, quests: { Errand: quest } });
  const [{ failures }] = await resultsOf({ 'T.psc': text, 'Errand.esp.jsonc': plugin });
  expect(failures).toEqual([]);
});
