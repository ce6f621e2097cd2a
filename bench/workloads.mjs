import { copyFileSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { run } from './measure.mjs';

const MOST_ATTEMPTS = 100;

/** With those of its namespaces, by their paths from the folder. */
export function scriptsIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.psc$/i.test(name))
    .sort();
}

function placeFor(folder, name) {
  if (dirname(name) !== '.') mkdirSync(join(folder, dirname(name)), { recursive: true });
  return join(folder, name);
}

export function copyScripts(from, names, to) {
  mkdirSync(to, { recursive: true });
  for (const name of names) copyFileSync(join(from, name), placeFor(to, name));
  return to;
}

/** Evenly spaced through the list. */
export function sample(names, count) {
  const size = Math.min(count, names.length);
  return Array.from({ length: size }, (_, index) => names[Math.floor((index * names.length) / size)]);
}

/** Moves the scripts that a compiler rejects into `aside`, where they can still be imported, so that all do the same work. */
export function setAsideRejected(command, folder, aside, { cwd, output }) {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    rmSync(output, { recursive: true, force: true });
    const result = run(command, cwd);
    if (result.ok) return;
    const errors = result.output.split('\n').filter((line) => !/warning/i.test(line));
    const blamed = new Set(errors.map((line) => /([^\\/]+\.psc) ?\(\d/i.exec(line)?.[1].toLowerCase()));
    const rejected = scriptsIn(folder).filter((name) => blamed.has(basename(name).toLowerCase()));
    if (rejected.length === 0)
      throw new Error(`${command[0]} failed without naming a script:\n${result.output.slice(-2000)}`);
    for (const name of rejected) renameSync(join(folder, name), placeFor(aside, name));
  }
  throw new Error(`${command[0]} still fails after ${MOST_ATTEMPTS} attempts`);
}

/** Scripts of our own making, which each call the one before. */
export function generateScripts(folder, scripts, functionsEach) {
  mkdirSync(folder, { recursive: true });
  for (let script = 0; script < scripts; script++) {
    const functions = Array.from(
      { length: functionsEach },
      (_, index) => `Int Property Limit${index} = ${index} Auto
Int Function Step${index}(Actor target, Int count = 3)
  Int total = 0
  While count > 0 && total < Limit${index}
    total += target.GetLevel() * count + Other.Step${index}(target, count - 1)
    count -= 1
  EndWhile
  Debug.Trace("Step ${index}: " + total)
  Return total
EndFunction
`,
    );
    const header = `Scriptname Made${script} extends Quest\nMade${Math.max(0, script - 1)} Property Other Auto\n`;
    writeFileSync(join(folder, `Made${script}.psc`), header + functions.join(''));
  }
  return folder;
}
