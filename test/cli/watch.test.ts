import { renameSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Mod } from '../support/mod';
import { broken, caller, library, project, script, section } from '../support/mod-files';

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 15_000, interval: 20 });

async function watching(mod: Mod, ...words: string[]) {
  const watch = mod.start('build', '--watch', ...words);
  await eventually(() => expect(watch.printed()).toContain('Watching for changes'));
  return watch;
}

test('follows edits, new scripts and deletions', async () => {
  const mod = new Mod({ 'Lib.psc': library('Lib', 11), 'User.psc': caller('User', 'Lib') });
  const watch = await watching(mod, '--game', 'fallout4');
  expect(mod.operands('Scripts/User.pex')).toContain(11);

  mod.write({ 'Lib.psc': library('Lib', 22) });
  await eventually(() => expect(mod.operands('Scripts/User.pex')).toContain(22));

  // As many editors save.
  mod.write({ 'Lib.tmp': library('Lib', 33) });
  renameSync(mod.path('Lib.tmp'), mod.path('Lib.psc'));
  await eventually(() => expect(mod.operands('Scripts/User.pex')).toContain(33));

  mod.write({ 'Space/Added.psc': broken('Space:Added') });
  await eventually(() => expect(watch.printed()).toContain('Added.psc(3,'));
  mod.write({ 'Space/Added.psc': script('Space:Added') });
  await eventually(() => expect(mod.compiled('Scripts')).toEqual(['Lib.pex', 'Space/Added.pex', 'User.pex']));

  mod.remove('User.psc');
  mod.remove('Space');
  await eventually(() => expect(mod.compiled('Scripts')).toEqual(['Lib.pex']));
});

test('follows an import, and outlives a broken project', async () => {
  const importing = (folder: string) =>
    project('Game="sse" Output="out"', section('Import', folder), section('Folder', 'src'));
  const mod = new Mod({
    'Mod.ppj': '<PapyrusProject>',
    'src/User.psc': caller('User', 'Lib'),
    'a/Lib.psc': library('Lib', 11),
    'b/Lib.psc': library('Lib', 22),
  });
  const watch = await watching(mod);
  expect(watch.printed()).toContain('[bad-project]');

  mod.write({ 'Mod.ppj': importing('a') });
  await eventually(() => expect(mod.operands('out/User.pex')).toContain(11));
  mod.write({ 'Mod.ppj': project('', '<Improts/>') });
  await eventually(() => expect(watch.printed()).toContain('cannot hold Improts'));
  mod.write({ 'Mod.ppj': importing('b') });
  await eventually(() => expect(mod.operands('out/User.pex')).toContain(22));
  mod.write({ 'b/Lib.psc': library('Lib', 33) });
  await eventually(() => expect(mod.operands('out/User.pex')).toContain(33));
});

test('deleting the last script and adding another leaves only the new output', async () => {
  const mod = new Mod({ 'Source/Scripts/Old.psc': script('Old') });
  const watch = await watching(mod);
  mod.remove('Source/Scripts/Old.psc');
  await eventually(() => expect(watch.printed()).toContain('there are no .psc files'));
  mod.write({ 'Source/Scripts/Fresh.psc': script('Fresh') });
  await eventually(() => expect(mod.compiled('Scripts')).toEqual(['Fresh.pex']));
});
