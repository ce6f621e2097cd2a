import { expect, test } from 'vitest';
import { script } from '../support/mod-files';
import { resultsOf } from '../support/papyrus-tests';

test("a library mod's menu does not get in the way of the mod's own", async () => {
  const config = { modName: 'Own', displayName: 'Own menu', content: [{ type: 'text', text: 'Mine' }] };
  const lines = [
    'SedgeRelationships.Get()',
    'SedgeCoordinator.Get()',
    'SedgeMenu.Open()',
    'Assert(SedgeMenu.IsShown("Mine"))',
  ];
  const results = await resultsOf({
    'MCM/Config/Own/config.json': JSON.stringify(config),
    'T.psc': script('T extends SedgeTest', 'Function TestIt()', ...lines, 'EndFunction'),
  });
  expect(results).toMatchObject([{ failures: [] }]);
});
