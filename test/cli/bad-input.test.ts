import { expect, test } from 'vitest';
import { Mod } from '../support/mod';
import { broken, library, script } from '../support/mod-files';

const SKYRIM = '-game=skyrim';
const FILES = { 'A.psc': script('A'), 'empty/notes.txt': '', 'Bad.flg': 'Flag Hidden 0\nFlag Other 0\n' };

test.each([
  [[], 'no script, folder or project was named'],
  [['A', '-optimise'], 'unknown flag -optimise; did you mean -optimize?'],
  [['A', '-o'], '-o needs a value'],
  [['A', '-all=yes'], '-all takes no value'],
  [['A', '-threadlimit=many'], '-threadlimit must be a whole number'],
  [['My', 'Mod'], 'quote a path that has spaces'],
  [['A'], 'cannot tell which game this is for; add -game=skyrim'],
  [['A', '-game=oblivion'], 'oblivion is not a game'],
  [['A', SKYRIM, '-i=absent'], 'the import folder absent does not exist'],
  [['absent', '-all', SKYRIM], 'the folder absent does not exist'],
  [['empty', '-all', SKYRIM], 'there are no .psc files in <mod>/empty'],
  [['empty', SKYRIM], 'empty is a folder; add -all'],
  [['absent.ppj'], 'cannot find the project absent.ppj'],
  [['A', SKYRIM, '-f=Absent.flg'], 'cannot find the flags file Absent.flg'],
  [['A', SKYRIM, '-f=Bad.flg'], '<mod>/Bad.flg(2,11): 0 is already the number of Hidden'],
  [['A', SKYRIM, '-encoding=klingon'], 'klingon is not a known encoding'],
  [['A', SKYRIM, '-o=Bad.flg'], '<mod>/Bad.flg(0,0): cannot create this folder'],
])('compile %j exits 255 with one line', (words, message) => {
  const mod = new Mod(FILES);
  const { status, errors } = mod.sedge('compile', ...words);
  expect(errors).toContain(message);
  expect(errors).toMatch(/^.+\(\d+,\d+\): .+\n$/);
  expect(status).toBe(255);
  expect(mod.compiled()).toEqual([]);
});

test.each([
  [[], 'Usage: sedge'],
  [['biuld'], 'Did you mean build?'],
  [['build', '--wacth'], 'Did you mean --watch?'],
  [['build', 'absent'], 'absent does not exist'],
  [['build', 'absent', '--watch'], 'absent does not exist'],
  [['build', 'empty'], 'there are no .psc files in <mod>/empty'],
  [['build', 'Bad.flg'], 'Bad.flg is not a folder, an archive, a .ppj or a .psc file'],
  [['check', '--import', 'absent'], 'the import folder absent does not exist'],
  [['disasm', 'absent.pex'], '<mod>/absent.pex(0,0): cannot read this file: it does not exist'],
  [['disasm', 'empty'], '<mod>/empty(0,0): cannot read this file'],
  [['disasm', 'A.psc'], '<mod>/A.psc(0,0): '],
])('%j exits 1 with a message', (words, message) => {
  const { status, errors } = new Mod(FILES).run(words);
  expect(errors).toContain(message);
  expect(errors).not.toContain('    at ');
  expect(status).toBe(1);
});

test('a SOURCE_DATE_EPOCH that is not a number', () => {
  const run = new Mod(FILES).run(['compile', 'A', SKYRIM], { env: { SOURCE_DATE_EPOCH: 'today' } });
  expect(run).toMatchObject({
    status: 255,
    errors: expect.stringContaining('SOURCE_DATE_EPOCH must be a whole number'),
  });
});

test('a truncated .pex', () => {
  const mod = new Mod(FILES);
  mod.sedge('compile', 'A', SKYRIM);
  const whole = mod.bytes('A.pex');
  for (const length of [0, 10, whole.length - 1]) {
    mod.write({ 'Cut.pex': whole.subarray(0, length) });
    expect(mod.sedge('disasm', 'Cut.pex')).toEqual({
      status: 1,
      out: '',
      errors: expect.stringMatching(/^<mod>\/Cut\.pex\(0,0\): .+\n$/),
    });
  }
});

test('one bad script stops no other, and keeps its earlier .pex', () => {
  const mod = new Mod({ 'A.psc': script('A'), 'B.psc': script('B'), 'C.psc': script('C') });
  mod.sedge('compile', '.', '-all', SKYRIM);
  const earlier = mod.bytes('B.pex');
  mod.write({ 'B.psc': broken('B'), 'C.psc': library('C', 1, 'Return 41') });
  const { status, out } = mod.sedge('compile', '.', '-all', SKYRIM);
  expect(status).toBe(255);
  expect(out).toContain('2 succeeded, 1 failed.\nFailed on B\n');
  expect(mod.bytes('B.pex')).toEqual(earlier);
  expect(mod.operands('C.pex')).toContain(41);
  expect(mod.list()).toEqual(['A.pex', 'A.psc', 'B.pex', 'B.psc', 'C.pex', 'C.psc']);
});
