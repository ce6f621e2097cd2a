// npm run census -- [--write] [SUBJECT_OR_PACKAGE]...

import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { installedPath } from '../src/host/installation';
import { entryOf } from '../src/text/maps';
import { withConditionsList } from './conditions-list';
import { type Entry, takeCensus } from './natives-census';
import { withNativesList } from './natives-list';

const PAGE = installedPath('docs/natives.md');
const CONDITIONS_PAGE = installedPath('docs/conditions.md');

function row(label: string, entries: readonly Entry[], isTested: (entry: Entry) => boolean): string {
  const counted = entries.filter(({ native }) => !native.isFixed);
  const tested = counted.filter(isTested).length;
  const share = counted.length > 0 ? `${(Math.floor((1000 * tested) / counted.length) / 10).toFixed(1)}%` : '';
  const cells = [tested, counted.length, share, entries.length - counted.length];
  return label.padEnd(22) + cells.map((cell) => String(cell).padStart(9)).join('');
}

function byScript(entries: readonly Entry[]): string[] {
  const scripts = new Map<string, string[]>();
  for (const { native, games } of entries) {
    const [script = '', name] = native.name.split('.');
    entryOf(scripts, `${script} (${games.join(', ')})`, () => []).push(name as string);
  }
  return [...scripts].map(([script, names]) => `  ${script}: ${names.join(' ')}`).sort();
}

async function main(homes: readonly string[], writes: boolean): Promise<string | undefined> {
  if (writes && homes.length > 0) return '--write needs the whole census, so name no subject';
  const { entries, failing } = await takeCensus(homes);
  const unknown = homes.find((name) => !entries.some(({ home }) => home === name));
  if (unknown) return `${unknown} is no subject or package that has natives`;
  const isTested = ({ testedIn }: Entry): boolean => testedIn.size > 0;
  const untested = entries.filter((entry) => !entry.native.isFixed && !isTested(entry));
  if (homes.length > 0 && untested.length > 0) console.log(['Untested:', ...byScript(untested), ''].join('\n'));
  console.log(`${''.padEnd(22)}   tested       of             fixed`);
  for (const name of new Set(entries.map(({ home }) => home))) {
    console.log(
      row(
        name,
        entries.filter(({ home }) => home === name),
        isTested,
      ),
    );
  }
  console.log(`${row('all', entries, isTested)}\n`);
  for (const game of new Set(entries.flatMap(({ games }) => games))) {
    const there = entries.filter(({ games }) => games.includes(game));
    console.log(row(`by tests in ${game}`, there, ({ testedIn }) => testedIn.has(game)));
  }
  if (failing.length > 0) return ['These tests fail as they are, and so count for nothing:', ...failing].join('\n  ');
  if (writes) {
    const marked = new Set(untested.map(({ native }) => native.name.toLowerCase()));
    writeFileSync(PAGE, await withNativesList(readFileSync(PAGE, 'utf8'), marked));
    writeFileSync(CONDITIONS_PAGE, await withConditionsList(readFileSync(CONDITIONS_PAGE, 'utf8')));
  }
  return undefined;
}

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
const fault = await main(positionals, values.write ?? false);
if (fault) {
  console.error(fault);
  process.exitCode = 1;
}
