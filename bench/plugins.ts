// Puts each plugin of a folder into text and builds it again. docs/measurements.md has the method.
//
//   node scripts/run-ts.mjs bench/plugins.ts [--list] FOLDER...
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gameNamed } from '../src/games/games';
import { NO_SCRIPTS } from '../src/plugin/declarations';
import { formKey } from '../src/plugin/form-ids';
import { Plugin, type PluginRecord } from '../src/plugin/plugin';
import { type Plain, printJson } from '../src/plugin/schema/json';
import { makePlugin } from '../src/plugin/text/make-plugin';
import { firstDifference, unpack } from '../src/plugin/text/unpack';
import { InputError, unlessFaulty } from '../src/text/diagnostic';
import { entryOf } from '../src/text/maps';
import { SourceFile } from '../src/text/source-file';

/** A smaller plugin says little, and would count as much in a mean. */
const SMALLEST_IN_MEAN = 2000;
const MOST_LISTED = 40;

interface Tally {
  plugins: number;
  same: number;
  bytes: number;
  raw: number;
  readonly shares: number[];
  /** What each place adds to the mean share of raw bytes, and how often each layout is needed. */
  readonly rawByPlace: Map<string, number>;
  readonly layouts: Map<string, number>;
}

const words = process.argv.slice(2);
const tallies = new Map<string, Tally>();
const seen = new Set<string>();

function add(counts: Map<string, number>, key: string, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

/** The bytes under `raw`, by the table and the field that have them. */
function findRaw(value: Plain, place: string, found: Map<string, number>, layouts: Map<string, number>): void {
  if (Array.isArray(value)) for (const item of value) findRaw(item, place, found, layouts);
  if (!(value instanceof Map)) return;
  for (const [key, inner] of value) {
    if (key === 'layout') add(layouts, `${place} ${inner}`.slice(0, 110), 1);
    if (key !== 'raw') {
      const isTable =
        inner instanceof Map &&
        [...inner].some(([name, one]) => one instanceof Map && (one.has('id') || name.includes('0x')));
      findRaw(inner, isTable ? key : place, found, layouts);
    } else
      for (const [field, hex] of inner as Map<string, Plain>)
        add(found, `${place} ${field}`, [hex].flat().join('').length / 2);
  }
}

function differenceOf(original: Plugin, made: Plugin): string | undefined {
  const identity = ({ signature, form, parent, raw }: PluginRecord): string =>
    [signature, formKey(form), raw.flags, raw.version, parent && formKey(parent.form), parent?.groupType].join();
  const remade = new Map<string, PluginRecord[]>();
  for (const record of made.records) entryOf(remade, identity(record), () => []).push(record);
  for (const record of original.records) {
    const twin = remade.get(identity(record))?.shift();
    const field = twin ? firstDifference(record.fields, twin.fields) : 'its header or its place';
    if (field !== undefined) return `${identity(record)}: ${field}`;
  }
  return made.records.length === original.records.length && `${made.masters}` === `${original.masters}`
    ? undefined
    : 'its masters or its count';
}

function measure(path: string): void {
  const bytes = readFileSync(path);
  const plugin = unlessFaulty(() => new Plugin(bytes, basename(path), path));
  if (!plugin || seen.size === seen.add(createHash('sha1').update(bytes).digest('hex')).size) return;
  const tally = entryOf(tallies, plugin.game, () => ({
    plugins: 0,
    same: 0,
    bytes: 0,
    raw: 0,
    shares: [],
    rawByPlace: new Map(),
    layouts: new Map(),
  }));
  tally.plugins++;
  const { root } = unpack(plugin);
  const made = makePlugin(new SourceFile(path, printJson(root)), plugin.name, gameNamed(plugin.game), NO_SCRIPTS);
  const fault = Array.isArray(made)
    ? `${made[0]?.message}: ${made[0]?.excerpt.slice(0, 200)}`
    : differenceOf(plugin, made.plugin);
  if (fault) console.log(`${path}: ${fault}`);
  else tally.same++;

  const found = new Map<string, number>();
  findRaw(root, '', found, tally.layouts);
  const size = plugin.records.flatMap(({ fields }) => fields).reduce((sum, field) => sum + field.bytes.length, 0);
  const raw = [...found.values()].reduce((sum, count) => sum + count, 0);
  tally.bytes += size;
  tally.raw += raw;
  if (size < SMALLEST_IN_MEAN) return;
  tally.shares.push(1 - raw / size);
  for (const [place, count] of found) add(tally.rawByPlace, place, count / size);
}

for (const folder of words.filter((word) => word !== '--list')) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((one) =>
    /\.es[pml]$/i.test(one),
  )) {
    try {
      measure(join(folder, name));
    } catch (error) {
      if (error instanceof InputError) console.log(error.message);
      else if ((error as { code?: string }).code !== 'EISDIR') throw error;
    }
  }
}

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const largest = (counts: Map<string, number>): [string, number][] =>
  [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_LISTED);
for (const [game, { plugins, same, bytes, raw, shares, rawByPlace, layouts }] of tallies) {
  const mean = shares.reduce((sum, share) => sum + share, 0) / shares.length;
  const under = shares.filter((share) => share < 0.9).length;
  console.log(
    `${game}: ${same} of ${plugins} plugins come back the same. Named: ${percent(1 - raw / bytes)} of ${bytes} bytes; mean ${percent(mean)} over ${shares.length} plugins, ${under} of them under 90%.`,
  );
  if (!words.includes('--list')) continue;
  console.log(
    `  raw: ${largest(rawByPlace)
      .map(([place, share]) => `${place} ${percent(share / shares.length)}`)
      .join(', ')}`,
  );
  for (const [layout, count] of largest(layouts)) console.log(`  ${count} ${layout}`);
}
