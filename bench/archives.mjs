// Packs and extracts 1 GB of a mod's files, against zip and bsatool. The folder is copied until there is that much.
// usage: node bench/archives.mjs FOLDER [--bsatool PROGRAM] [--rounds 3] [--megabytes 1024]
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { besideBench, ENVIRONMENT, median, pairedRatio, SEDGE } from './measure.mjs';

const text = (fallback) => ({ type: 'string', default: fallback });
const options = { bsatool: text('bsatool'), rounds: text('3'), megabytes: text('1024') };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [sample] = positionals;
if (!sample) throw new Error('name a folder of textures, meshes, sounds and scripts');

const sedge = (...words) => [process.execPath, '--require', besideBench('peak-memory.cjs'), SEDGE, ...words];
const pack = (file, game) => sedge('archive', 'pack', 'Data', '-o', `packed/${file}`, '--game', game);
const extract = (file) => sedge('archive', 'extract', `packed/${file}`, '-o', 'out');
const bsatool = (file) => [values.bsatool, 'extractall', `packed/${file}`, 'out'];

/** Each race has a peer, and then what is measured against it. */
const RACES = [
  {
    'zip -6': ['zip', '-q', '-r', '-6', 'out/zip.zip', 'Data'],
    'zip, by a project': sedge('compile', 'Zip.ppj'),
    'pack BSA 104 (zlib)': pack('104.bsa', 'tes5'),
    'pack BSA 105 (LZ4)': pack('105.bsa', 'skyrim'),
  },
  { 'bsatool, 104': bsatool('104.bsa'), 'extract BSA 104': extract('104.bsa') },
  { 'bsatool, 105': bsatool('105.bsa'), 'extract BSA 105': extract('105.bsa') },
];
const PROJECT = `<PapyrusProject Game="sse" Zip="true">
  <ZipFiles Output="out"><ZipFile Name="Sedge"><Include>Data</Include></ZipFile></ZipFiles>
</PapyrusProject>`;

function sizesUnder(folder) {
  const entries = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)));
  return entries.filter((entry) => entry.isFile()).map(({ size }) => size);
}

const megabytes = (sizes) => sizes.reduce((sum, size) => sum + size, 0) / 2 ** 20;

function timed(command, cwd) {
  rmSync(join(cwd, 'out'), { recursive: true, force: true });
  rmSync(join(cwd, '.sedge'), { recursive: true, force: true });
  mkdirSync(join(cwd, 'out'));
  // What the last command left for the disk to write must not fall on this one.
  spawnSync('sync');
  const began = performance.now();
  // The shell's `times` tells the processor time of any program, which a busy machine changes less than the clock's.
  const shell = ['-c', '"$@" && times', 'sh', ...command];
  const { status, stdout, stderr } = spawnSync('sh', shell, {
    cwd,
    env: ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const [milliseconds, output] = [performance.now() - began, stdout + stderr];
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${output.slice(-2000)}`);
  const spent = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const processor = spent.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0);
  const peak = Number(/peak kilobytes (\d+)/.exec(output)?.[1] ?? 0) / 1024;
  const made = command.find((word, at) => command[at - 1] === '-o' && word !== 'out');
  return {
    milliseconds,
    processor,
    peak,
    made: megabytes(made ? [statSync(join(cwd, made)).size] : sizesUnder(join(cwd, 'out'))),
  };
}

const cwd = mkdtempSync(join(tmpdir(), 'sedge-bench-'));
try {
  const copies = Math.ceil(Number(values.megabytes) / megabytes(sizesUnder(sample)));
  for (let copy = 0; copy < copies; copy++) cpSync(sample, join(cwd, 'Data', `${copy}`), { recursive: true });
  writeFileSync(join(cwd, 'Zip.ppj'), PROJECT);
  const sizes = sizesUnder(join(cwd, 'Data'));
  console.log(`${sizes.length} files, ${Math.round(megabytes(sizes))} MB`);
  for (const race of RACES) {
    const names = Object.keys(race);
    const runs = Object.fromEntries(names.map((name) => [name, []]));
    for (let round = 0; round < Number(values.rounds); round++)
      for (const name of round % 2 ? names.toReversed() : names) runs[name].push(timed(race[name], cwd));
    const times = (name) => runs[name].map(({ milliseconds }) => milliseconds);
    const row = (name) => ({
      seconds: (median(times(name)) / 1000).toFixed(1),
      ratio: pairedRatio(times(name), times(names[0])),
      'processor seconds': median(runs[name].map(({ processor }) => processor)).toFixed(1),
      'peak MB': Math.round(Math.max(...runs[name].map(({ peak }) => peak))) || '',
      'made MB': Math.round(runs[name][0].made),
    });
    console.table(Object.fromEntries(names.map((name) => [name, row(name)])));
  }
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
