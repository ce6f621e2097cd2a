// Usage: node bench/menu-xml.mjs FOLDER_OR_FILE...
// Finds the largest menu among them, and sets its load against Node's start-up and a write against its load.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loadMenuXml } from '../dist/index.js';
import { besideBench, median, pairedRatio, run, SEDGE } from './measure.mjs';

const ROUNDS = 21;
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

const [starts, loads, commands] = [[], [], []];
for (let round = 0; round < ROUNDS; round++) {
  starts.push(run([NODE, '-e', '']).milliseconds);
  loads.push(measureLoad(file).load);
  commands.push(run([NODE, SEDGE, 'menu', 'eval', file, '--json']).milliseconds);
}
const writes = measureLoad(file, '--writes').writes.toSorted((a, b) => a - b);

const show = (what, milliseconds, ratio) =>
  console.log(`${what.padEnd(34)}${milliseconds.toFixed(3).padStart(9)} ms  ${ratio}`);
const ofLoad = (milliseconds) => `1/${Math.round(median(loads) / milliseconds)} of a load`;
show("Node's start-up", median(starts), '');
show('First load in a fresh process', median(loads), `${pairedRatio(loads, starts)} start-ups`);
show('sedge menu eval, start to exit', median(commands), `${pairedRatio(commands, starts)} start-ups`);
if (writes.length > 0) {
  const mean = writes.reduce((sum, time) => sum + time) / writes.length;
  const slow = writes[Math.floor(writes.length * 0.99)];
  show(`Mean of ${writes.length} writes`, mean, ofLoad(mean));
  show('The 99th percentile of them', slow, ofLoad(slow));
}
