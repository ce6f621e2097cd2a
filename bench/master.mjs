// What a game's master costs a test. docs/measurements.md has the command and the method.
import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { besideBench, median, pairedRatio, run, SEDGE } from './measure.mjs';

const ROUNDS = 5;
const COMPRESSED = 0x40000;
const WORDS = Array.from({ length: 1 << 14 }, (_, index) =>
  index % 3 ? index % 5 : Math.imul(index, 0x9e3779b1) >>> 8,
);
const FILLER = Buffer.from(Uint32Array.from(WORDS).buffer);

const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const field = (signature, data) => Buffer.concat([Buffer.from(signature), u32(data.length).subarray(0, 2), data]);

function group(label, type, entries) {
  const inside = Buffer.concat(entries);
  const labelBytes = typeof label === 'string' ? Buffer.from(label) : u32(label);
  return Buffer.concat([Buffer.from('GRUP'), u32(inside.length + 24), labelBytes, u32(type, 0, 0), inside]);
}

/** Writes a master of about Skyrim.esm's make-up, or with a `scale` of 0 one that has a record of each kind. */
function writeMaster(path, scale) {
  let lastId = 0x7ff;
  const many = (count, make) => Array.from({ length: Math.max(1, count * scale) }, (_, index) => make(index));
  const record = (signature, name, size, flags = 0, fields = []) => {
    const start = (++lastId * 4) % 50_000;
    const named = name ? [field('EDID', Buffer.from(`${name}\0`))] : [];
    const plain = Buffer.concat([...named, ...fields, field('ZZZZ', FILLER.subarray(start, start + size))]);
    const data = flags & COMPRESSED ? Buffer.concat([u32(plain.length), deflateSync(plain, { level: 1 })]) : plain;
    return Buffer.concat([
      Buffer.from(signature),
      u32(data.length, flags, signature === 'TES4' ? 0 : lastId, 0, 44),
      data,
    ]);
  };
  const flat = (signature, count, size, flags, fields) =>
    group(
      signature,
      0,
      many(count, (index) => record(signature, `${signature}${index}`, size, flags, fields)),
    );
  const withChildren = (parent, type, children) => Buffer.concat([parent, group(lastId, type, children())]);
  const cell = (name, references, terrain) => {
    const parent = record('CELL', name, 90, COMPRESSED);
    const id = lastId;
    const placed = many(references, (index) =>
      record('REFR', index === 0 && name ? `${name}Marker` : '', 90, 0, [field('NAME', u32(0x801))]),
    );
    const land = terrain ? [record('LAND', '', 10_500, COMPRESSED), record('NAVM', '', 9600, COMPRESSED)] : [];
    return Buffer.concat([parent, group(id, 6, [group(id, 9, [...land, ...placed])])]);
  };
  const topic = (index) =>
    withChildren(record('DIAL', `Topic${index}`, 60), 7, () => many(2, () => record('INFO', '', 250)));
  const exteriors = () => many(17_000, (index) => cell(index % 100 ? '' : `Outside${index}`, 25, true));

  const file = openSync(path, 'w');
  const write = (bytes) => writeSync(file, bytes);
  write(
    record('TES4', '', 0, 1, [field('HEDR', Buffer.concat([Buffer.from(Float32Array.of(1.7).buffer), u32(0, 0)]))]),
  );
  for (const signature of ['STAT', 'ARMO', 'WEAP', 'MISC', 'ACTI', 'PACK', 'SNDR', 'IDLE'])
    write(flat(signature, 6000, 250));
  write(flat('NPC_', 5100, 1200, COMPRESSED));
  write(
    group('CELL', 0, [
      group(0, 2, [
        group(
          0,
          3,
          many(600, (index) => cell(`Inside${index}`, 490, false)),
        ),
      ]),
    ]),
  );
  write(
    group('WRLD', 0, [withChildren(record('WRLD', 'Land', 200), 1, () => [group(0, 4, [group(0, 5, exteriors())])])]),
  );
  write(group('DIAL', 0, many(15_000, topic)));
  write(flat('QUST', 1800, 1500, 0, [field('DNAM', u32(1, 0, 0))]));
  closeSync(file);
  return lastId - 0x800;
}

function cost(folder, game) {
  const words = ['--require', besideBench('peak-memory.cjs'), SEDGE, 'test', folder, '--game', 'skyrim'];
  const { ok, output } = run([process.execPath, ...words, '--game-dir', game], folder);
  if (!ok) throw new Error(output);
  const [, kilobytes, microseconds] = /peak kilobytes (\d+), processor microseconds (\d+)/.exec(output);
  return { megabytes: kilobytes / 1024, milliseconds: microseconds / 1000 };
}

function measure(root) {
  const [tiny, large] = [0, 1].map((scale) => {
    const path = join(root, `game${scale}`, 'Data', 'Skyrim.esm');
    // A child's peak memory starts at its parent's, so this process must stay small.
    console.log(run([process.execPath, besideBench('master.mjs'), path, String(scale)]).output.trim());
    return dirname(dirname(path));
  });
  const SOUGHT = { 'an item': 'WEAP0', 'an actor': 'NPC_0', 'a reference': 'Outside0Marker', 'a cell': 'Outside0' };
  for (const [what, name] of Object.entries(SOUGHT)) {
    const mod = join(root, name);
    mkdirSync(mod);
    const test = `Function TestFind()\nAssert(FindForm("${name}"))\nEndFunction\n`;
    writeFileSync(join(mod, 'Probe.psc'), `Scriptname Probe extends SedgeTest\n${test}`);
    cost(mod, tiny);
    const rounds = Array.from({ length: ROUNDS }, () => [cost(mod, tiny), cost(mod, large)]);
    const [base, times] = [0, 1].map((side) => rounds.map((round) => round[side].milliseconds));
    const peak = Math.max(...rounds.map(([, { megabytes }]) => megabytes));
    const cpu = `${median(times).toFixed(0)} ms of CPU, ${pairedRatio(times, base)} times the tiny master's`;
    console.log(`Finding ${what}: ${cpu}, and ${peak.toFixed(0)} MB`);
  }
}

const [path, scale] = process.argv.slice(2);
if (path) {
  mkdirSync(dirname(path), { recursive: true });
  const count = writeMaster(path, Number(scale));
  console.log(`A master of ${(statSync(path).size / 1e6).toFixed(1)} MB and ${count} records`);
} else {
  const root = mkdtempSync(join(tmpdir(), 'sedge-master-'));
  try {
    measure(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}
