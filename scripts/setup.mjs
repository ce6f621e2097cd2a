// Installs the tools if they are missing, and builds dist/ if it is out of date. It imports no package until then.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
if (Object.keys({ ...dependencies, ...devDependencies }).some((name) => !existsSync(join('node_modules', name)))) {
  // During a global install npm passes its settings down, and they would send these packages elsewhere.
  const inherited = /^npm_config_(?:global|location|prefix|local_prefix|omit|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { env, stdio: ['ignore', 2, 2] });
}

const hash = createHash('sha1');
const under = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
// The scripts of the library mods go into the packages' stores.
const sources = [...under('src'), ...(existsSync('mods') ? under('mods') : []).filter((path) => path.endsWith('.psc'))];
const builders = ['bundle.mjs', 'inline-texts.mjs', 'package-stores.ts', 'plugin-schema.ts'].map(
  (name) => `scripts/${name}`,
);
for (const path of ['package.json', ...builders, ...sources.sort()]) {
  if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
}
const inputs = hash.digest('hex');
if (
  !existsSync('dist/inputs') ||
  !existsSync('schemas/plugin.schema.json') ||
  readFileSync('dist/inputs', 'utf8') !== inputs
) {
  await (await import('./bundle.mjs')).bundle();
  writeFileSync('dist/inputs', inputs);
}
