import { linkSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { poll, Watch } from '../../src/host/watch';
import { zip } from '../support/archives';
import { eventually } from '../support/eventually';
import { Mod } from '../support/mod';

const canLink = process.platform !== 'win32';

/** Asks a question of the files again after each change, as a command does. */
function following(mod, ask) {
  const watch = new Watch();
  onTestFinished(() => watch.close());
  const answers = [ask(watch.files)];
  void watch.follow(() => void answers.push(ask(watch.files)));
  return { watch, answers, becomes: (answer) => eventually(() => answers.at(-1)).toEqual(answer), mod };
}

const textAt = (mod, name) => (files) => {
  const path = files.findFile(mod.root, name);
  return path && files.text(path).source.text;
};

test('a folder that is removed and put back is followed again, from any depth', async () => {
  const mod = new Mod({ 'a/b/c/x.psc': 'one' });
  const { becomes } = following(mod, textAt(mod, 'a/b/c/x.psc'));
  for (const [index, leave] of [() => mod.remove('a'), () => renameSync(mod.path('a'), mod.path('away'))].entries()) {
    leave();
    await becomes(undefined);
    mod.write({ 'a/b/c/x.psc': 'back' });
    await becomes('back');
    mod.write({ 'a/b/c/x.psc': `edit ${index}` });
    await becomes(`edit ${index}`);
  }
});

test('a folder that is swapped for another in one step is followed', async () => {
  const mod = new Mod({ 'a/b/x.psc': 'one', 'next/b/x.psc': 'two' });
  const { becomes } = following(mod, textAt(mod, 'a/b/x.psc'));
  renameSync(mod.path('a'), mod.path('last'));
  renameSync(mod.path('next'), mod.path('a'));
  await becomes('two');
  mod.write({ 'a/b/x.psc': 'three' });
  await becomes('three');
});

test.runIf(canLink).each([
  ['a symbolic link', (mod) => symlinkSync(mod.path('real/x.psc'), mod.path('mod/x.psc')), 'mod/x.psc'],
  ['a hard link', (mod) => linkSync(mod.path('real/x.psc'), mod.path('mod/x.psc')), 'mod/x.psc'],
  ['a linked folder', (mod) => symlinkSync(mod.path('real'), mod.path('mod/in')), 'mod/in/x.psc'],
])('an edit is seen through %s', async (kind, link, name) => {
  const mod = new Mod({ 'real/x.psc': 'one' });
  mkdirSync(mod.path('mod'));
  link(mod);
  const { becomes } = following(mod, textAt(mod, name));
  writeFileSync(mod.path('real/x.psc'), 'two');
  await becomes('two');
  if (kind === 'a hard link') return;
  mod.remove('real');
  await becomes(undefined);
  mod.write({ 'real/x.psc': 'three' });
  await becomes('three');
});

test('a file in an archive changes with the archive', async () => {
  const mod = new Mod({ 'Lib.zip': zip({ 'x.psc': 'one' }), 'next.tmp': zip({ 'X.psc': 'two' }) });
  const { becomes } = following(mod, textAt(mod, 'lib.zip/x.psc'));
  renameSync(mod.path('next.tmp'), mod.path('Lib.zip'));
  await becomes('two');
});

test("only what could change an answer wakes a watch, and never the job's own write", async () => {
  const mod = new Mod({ 'a.psc': '', 'notes.txt': '' });
  const { watch, answers, becomes } = following(mod, (files) => files.list(mod.root).withExtension('.psc').sort());
  mod.write({ 'notes.txt': 'edited', 'out.log': '', '.a.psc': '', 'own.psc': '' });
  watch.noteWrite(mod.path('own.psc'));
  // Time enough for those to be heard of, were they going to be.
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect(answers).toHaveLength(1);
  mod.write({ 'b.PSC': '' });
  await becomes(['a.psc', 'b.PSC', 'own.psc']);
});

test('a folder that the system will not watch is looked at instead', async () => {
  const mod = new Mod({ 'a.psc': '', 'b.psc': '' });
  const heard = new Set();
  const handle = poll(mod.root, (name) => heard.add(name));
  onTestFinished(() => handle.close());
  mod.write({ 'a.psc': 'longer', 'c.psc': '' });
  await eventually(() => [...heard].sort()).toEqual(['a.psc', 'c.psc']);
});
