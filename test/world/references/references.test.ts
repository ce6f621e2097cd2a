import { expect, test } from 'vitest';
import { failuresOf, subjectTests } from '../../support/papyrus-tests';

await subjectTests('world/references');

test("Skyrim's DisableLinkChain never returns from a loop of links, which fails the test", async () => {
  const loop = 'ObjectReference post = NewReference()\nSedgeWorld.Link(post, post)\npost.DisableLinkChain()';
  expect(await failuresOf([loop])).toEqual([expect.stringContaining('the linked references form a loop')]);
});
