// Usage: node bench/menu-xml.mjs FOLDER_OR_FILE...
// Finds the largest menu among them, and sets its load against Node's start-up and a write against its load.
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadMenuXml } from '../dist/index.js';
import { besideBench, median, pairedRatio, run, SEDGE } from './measure.mjs';

const ROUNDS = 31;
const NODE = process.execPath;

function menusIn(path) {
  if (statSync(path).isFile()) return [path];
  const names = readdirSync(path, { recursive: true }).map((name) => join(path, name));
  return names.filter((name) => /[\\/]menus[\\/].*\.xml$/i.test(name) && !/[\\/]prefabs[\\/]/i.test(name));
}

function measureLoad(file, ...flags) {
  const { ok, output } = run([NODE, besideBench('menu-xml-load.cjs'), file, ...flags]);
  if (!ok) throw new Error(output);
  return JSON.parse(output);
}

const menus = process.argv.slice(2).flatMap(menusIn);
if (menus.length === 0) {
  console.error('Name a menu file, or folders that have some.');
  process.exit(1);
}
const sized = menus.map((file) => ({ file, traits: Object.keys(loadMenuXml(file).values()).length }));
const { file, traits } = sized.toSorted((a, b) => b.traits - a.traits)[0];
console.log(`The largest of ${menus.length} menus is ${file}, with ${traits} traits.`);

const scratch = mkdtempSync(join(tmpdir(), 'sedge-bench-'));
const empty = join(scratch, 'empty.xml');
writeFileSync(empty, '<menu name="Empty"></menu>');

/** A write to a tile that does not exist ends the command as soon as the menu is loaded and evaluated. */
function untilLoaded(menu) {
  const { milliseconds, output } = run([NODE, SEDGE, 'menu', 'eval', menu, '--set', 'no such tile/x=0']);
  if (!output.includes('[bad-path]')) throw new Error(output);
  return milliseconds;
}

const rounds = Array.from({ length: ROUNDS }, () => ({
  start: run([NODE, '-e', '']).milliseconds,
  load: untilLoaded(file) - untilLoaded(empty),
  library: measureLoad(file).load,
  command: run([NODE, SEDGE, 'menu', 'eval', file, '--json']).milliseconds,
}));
rmSync(scratch, { recursive: true });
const timesOf = (name) => rounds.map((round) => round[name]);
const writes = measureLoad(file, '--writes').writes.toSorted((a, b) => a - b);

function show(what, milliseconds, ratio) {
  console.log(`${what.padEnd(36)}${milliseconds.toFixed(3).padStart(9)} ms  ${ratio}`);
}
const showRounds = (what, name) =>
  show(what, median(timesOf(name)), `${pairedRatio(timesOf(name), timesOf('start'))} start-ups`);
const showWrite = (what, time) => show(what, time, `1/${Math.round(median(timesOf('load')) / time)} of the load`);

show("Node's start-up", median(timesOf('start')), '');
showRounds('The load, in sedge menu eval', 'load');
showRounds('The first load through the library', 'library');
showRounds('sedge menu eval, start to exit', 'command');
if (writes.length > 0) {
  showWrite(`The mean of ${writes.length} writes`, writes.reduce((sum, time) => sum + time) / writes.length);
  showWrite('Their 99th percentile', writes[Math.floor(writes.length * 0.99)]);
}
