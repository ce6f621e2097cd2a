// Makes sedge.vsix beside this file: the extension, with the built Sedge and its packages inside it.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const node = (...words) => execFileSync(process.execPath, words, { stdio: 'inherit' });
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Returns the folders of the packages that went into the bundle. */
async function bundleExtension() {
  const { build } = await import('esbuild');
  const { metafile } = await build({
    entryPoints: ['src/extension.ts'],
    outfile: 'dist/extension.js',
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    minify: true,
    metafile: true,
    logLevel: 'warning',
  });
  return new Set(
    Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
}

function writeLicences(packages) {
  const texts = [ROOT, ...packages].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${readJson(join(folder, 'package.json')).name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  });
  writeFileSync('dist/LICENSES.txt', texts.join('\n\n'));
}

/** What `npm install sedge` would install. */
function copySedge() {
  const [{ files }] = JSON.parse(
    execSync('npm pack --dry-run --json --ignore-scripts', { cwd: ROOT, encoding: 'utf8' }),
  );
  const { packages } = readJson(join(ROOT, 'package-lock.json'));
  const needed = Object.keys(packages).filter((path) => path && !packages[path].dev);
  const filter = (path) => !/\.(?:d\.[cm]?ts|map)$/.test(path);
  for (const path of [...files.map((file) => file.path), ...needed]) {
    cpSync(join(ROOT, path), join('dist', 'sedge', path), { recursive: true, dereference: true, filter });
  }
}

node(join(ROOT, 'scripts', 'setup.mjs'));
execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { stdio: 'inherit' });
node(join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'));
rmSync('dist', { recursive: true, force: true });
writeLicences(await bundleExtension());
copySedge();
const { version } = readJson(join(ROOT, 'package.json'));
const flags = [
  '--no-update-package-json',
  '--no-git-tag-version',
  '--no-dependencies',
  '--allow-missing-repository',
  '--skip-license',
];
node('node_modules/@vscode/vsce/vsce', 'package', version, ...flags, '--out', 'sedge.vsix');
