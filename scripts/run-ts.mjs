// Runs a TypeScript program that reaches into src/: node scripts/run-ts.mjs FILE [ARGUMENTS]
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { inlineTexts } from './inline-texts.mjs';

const [entry, ...given] = process.argv.slice(2);
// Under node_modules, so that the bundle finds the packages.
const outfile = fileURLToPath(new URL(`../node_modules/.cache/run-${process.pid}.mjs`, import.meta.url));
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  plugins: [inlineTexts],
  // host/ finds Sedge's own folder with require, which a module lacks.
  banner: { js: `const require = (await import('node:module')).createRequire(${JSON.stringify(import.meta.url)});` },
  logLevel: 'warning',
});
process.exitCode = spawnSync(process.execPath, [outfile, ...given], { stdio: 'inherit' }).status ?? 1;
rmSync(outfile);
