import { expect, test } from 'vitest';
import { installedPath } from '../../src/host/installation';
import { ownScripts } from '../../src/project/mcm/menu-scripts';
import { openMod } from '../../src/project/mod';
import { ISOLATED } from '../support/suites';

// The game keeps one spelling of each string, the first that it meets, and the names in a script are strings too.
test('no text in our mods differs only in case from another text or name in them', async () => {
  const texts = new Set<string>();
  const names = new Set<string>();
  const types = new Set(['none']);
  const collect = (value) => {
    if (value?.kind === 'string') texts.add(value.value);
    else if (typeof value === 'string') names.add(value);
    else if (typeof value === 'object') Object.values(value ?? {}).forEach(collect);
  };
  for (const name of ['SedgeRelationships', 'SedgeCoordinator']) {
    const mod = await openMod(installedPath('mods', name), { ...ISOLATED, currentFolder: '.' });
    for (const script of ownScripts(mod).filter((each) => /^Sedge/i.test(each))) {
      types.add(script.toLowerCase());
      collect(mod.scripts.find(script)?.object);
    }
  }
  // The compiler itself writes the names of types in lower case.
  const spellings = [...texts, ...names].filter((each) => !types.has(each));
  const clashes = [...texts].flatMap((text) =>
    spellings
      .filter((other) => other !== text && other.toLowerCase() === text.toLowerCase())
      .map((other) => [text, other]),
  );
  expect(texts).toContain('Move up');
  expect(clashes).toEqual([]);
});
