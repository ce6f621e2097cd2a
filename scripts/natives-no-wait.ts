// Prints the functions that a script extender flags as not waiting for a frame, for src/world/core/no-wait:
// node scripts/run-ts.mjs scripts/natives-no-wait.ts FOLDER_OF_ITS_CPP_FILES
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryOf } from '../src/text/maps';

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;
const FLAGGED = /SetFunctionFlags\("(\w+)", *"(\w+)", *\w+::kFunctionFlag_NoWait/g;
/** These return in a later frame, whatever their flag. */
const LATENT = /new LatentNativeFunction\d*\s*<[^(]*\("(\w+)", *"(\w+)"/g;

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('name the folder that has PapyrusForm.cpp');
const source = readdirSync(folder)
  .filter((name) => name.endsWith('.cpp'))
  .map((name) => readFileSync(join(folder, name), 'latin1').replace(COMMENT, ''))
  .join('\n');
const latent = new Set(Array.from(source.matchAll(LATENT), ([, name, script]) => `${script}.${name}`));
const scripts = new Map<string, Set<string>>();
for (const [, script = '', name = ''] of source.matchAll(FLAGGED)) {
  if (!latent.has(`${script}.${name}`)) entryOf(scripts, script, () => new Set()).add(name);
}
const lines = [...scripts].map(([script, names]) => `${script}: ${[...names].sort().join(' ')}`);
console.log(lines.sort().join('\n'));
