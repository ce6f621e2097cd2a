import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Mod } from '../support/mod';
import { broken, caller, library, script } from '../support/mod-files';

const nameOf = (index: number) => `S${String(index).padStart(4, '0')}`;

function callers(count: number, value: number) {
  const names = Array.from({ length: count }, (_, index) => nameOf(index));
  const files = Object.fromEntries(names.map((name) => [`src/${name}.psc`, caller(name, 'Lib')]));
  return { ...files, 'src/Lib.psc': library('Lib', value) };
}

test('threads give the same bytes and lines as one thread', () => {
  const mod = new Mod(callers(2500, 1));
  // Each fault comes early, midway and late, so that some fall to a thread other than the first.
  for (const index of [100, 1300, 2100, 2490]) {
    const [failing, legacy, blocked] = [nameOf(index), nameOf(index + 1), nameOf(index + 2)];
    mod.write({
      [`src/${failing}.psc`]: broken(failing),
      [`src/${legacy}.psc`]: Buffer.from(script(legacy, 'String Property Title = "Café" Auto'), 'latin1'),
      [`one/${blocked}.pex/in-the-way`]: '',
      [`many/${blocked}.pex/in-the-way`]: '',
    });
  }
  const compileInto = (folder: string, ...flags: string[]) => {
    const { status, out, errors } = mod.sedge('compile', 'src', '-all', '-game=skyrim', `-o=${folder}`, ...flags);
    return {
      status,
      out: out.replace(/^Starting \d+ /, 'Starting N '),
      errors: errors.replaceAll(`<mod>/${folder}/`, ''),
      files: mod.contents(folder),
    };
  };
  const alone = compileInto('one', '-threadlimit=1');
  expect(alone.status).toBe(255);
  expect(alone.out).toContain('Batch compile of 2501 files finished. 2493 succeeded, 8 failed.');
  expect(alone.errors).toMatch(/S2490\.psc\(3,.*\n.*S2491\.psc\(2,\d+\): warning: .*\nS2492\.pex\(0,0\): cannot write/);
  expect(mod.bytes('one/S2491.pex').includes('Café')).toBe(true);
  expect(compileInto('many')).toEqual(alone);
});

test('a build that is killed part-way misleads no later one', async () => {
  const count = 800;
  const mod = new Mod(callers(count, 11));
  const build = (output: string) => ['build', 'src', '--game', 'skyrim', '-o', output];
  mod.run(['compile', 'src', '-all', '-game=skyrim', '-o=clean']);
  const clean = mod.contents('clean');
  expect(Object.keys(clean)).toHaveLength(count + 1);

  const killOnceItWrites = async () => {
    const running = mod.start(...build('out'));
    while (!existsSync(mod.path(`out/${nameOf(0)}.pex`)) && !running.printed().includes('Compiled'))
      await setTimeout(1);
    await running.kill();
  };
  await killOnceItWrites();
  expect(mod.run(build('out')).status).toBe(0);
  expect(mod.contents('out')).toEqual(clean);

  // The cache now describes the first text, while some outputs come from a second that is then undone.
  mod.write({ 'src/Lib.psc': library('Lib', 22) });
  mod.remove(`out/${nameOf(0)}.pex`);
  await killOnceItWrites();
  expect(mod.contents('out')).not.toEqual(clean);
  mod.write({ 'src/Lib.psc': library('Lib', 11) });
  expect(mod.run(build('out')).status).toBe(0);
  expect(mod.contents('out')).toEqual(clean);
});
