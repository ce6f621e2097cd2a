import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  packages: 'external',
  loader: { '.psc': 'text' },
  logLevel: 'warning',
};

/** bin/launch.js runs a program as a plain script, where import() does not exist; it becomes a lazy require. */
async function buildProgram(entry, name, version, options = {}) {
  const program = await build({
    ...COMMON,
    entryPoints: [entry],
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    lineLimit: 200,
    write: false,
    ...options,
  });
  const code = program.outputFiles[0].text;
  const digest = createHash('sha1').update(code).digest('hex').slice(0, 16);
  writeFileSync(
    `dist/${name}.js`,
    `// sedge ${version} ${digest}\n(function (module, require) {\n'use strict';\n${code}})`,
  );
}

/** An editor waits for the server to start, and loading these packages file by file takes longer than all the rest. */
async function buildServer(version) {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const inside = Object.keys(dependencies).filter((name) => /^(?:commander$|vscode-)/.test(name));
  const licences = ['commander/LICENSE', 'vscode-jsonrpc/License.txt'].map((name) =>
    readFileSync(`node_modules/${name}`, 'utf8'),
  );
  await buildProgram('src/cli/main-lsp.ts', 'lsp', version, {
    packages: 'bundle',
    external: Object.keys(dependencies).filter((name) => !inside.includes(name)),
    footer: { js: `/*! This file includes ${inside.join(', ')}.\n${licences.join('\n')}*/` },
  });
}

/** The page of `sedge preview`. It has its packages inside it, so users need not install them. */
async function buildPage() {
  const app = 'src/preview/app';
  await build({
    entryPoints: [{ in: `${app}/main.tsx`, out: 'app' }, `${app}/index.html`, `${app}/icon.svg`],
    outdir: 'dist/preview',
    bundle: true,
    format: 'esm',
    target: ['chrome111', 'firefox115', 'safari16.4'],
    minify: true,
    loader: { '.html': 'copy', '.svg': 'copy' },
    banner: { js: `/*! This page includes Preact.\n${readFileSync('node_modules/preact/LICENSE', 'utf8')}*/` },
    logLevel: 'warning',
  });
}

/** Builds the command, the preview's page, the library and its types into dist/. */
export async function bundle() {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');

  await buildProgram('src/cli/main.ts', 'program', version);
  await buildProgram('src/cli/main-compile.ts', 'compile', version);
  await buildServer(version);
  await build({ ...COMMON, entryPoints: ['src/project/disk/disk-thread.ts'], outfile: 'dist/disk-thread.js' });
  await build({ ...COMMON, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' });
  await buildPage();

  const run = (...words) => execFileSync(process.execPath, words, { stdio: ['ignore', 'ignore', 'inherit'] });
  const declarations = [
    '--noEmit',
    'false',
    '--noCheck',
    '--emitDeclarationOnly',
    '--rootDir',
    'src',
    '--outDir',
    'dist/types',
  ];
  run('node_modules/typescript/bin/tsc', ...declarations);
  // The first run leaves V8's code cache.
  run('bin/sedge.js', '--version');
  run('bin/sedge.js', 'compile', '-?');
  run('bin/sedge.js', 'lsp', '--help');
}
