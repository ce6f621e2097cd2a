import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { inlineTexts } from './inline-texts.mjs';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  packages: 'external',
  plugins: [inlineTexts],
  logLevel: 'warning',
};

/** Modules that take milliseconds to start and that few runs need, each with the one function that it exports. */
const ON_DEMAND = { 'open-archive': 'openArchive', 'load-jcontainers': 'loadJContainers' };

/** Makes each of those wait, with all that it imports, until its function is called. */
function loadModulesOnDemand(bundler) {
  const filter = new RegExp(`/(${Object.keys(ON_DEMAND).join('|')})$`);
  bundler.onResolve({ filter }, ({ path, resolveDir }) => ({
    path: relative('.', resolve(resolveDir, path)),
    namespace: 'on-demand',
  }));
  bundler.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => {
    const name = ON_DEMAND[basename(path)];
    return {
      contents: `export const ${name} = (...given) => require('./${basename(path)}.ts').${name}(...given);`,
      resolveDir: resolve(path, '..'),
    };
  });
}

/** What packs and checks a release is as large as the compiler, so it has a file of its own. The path is from bin/. */
function loadReleaseApart(bundler) {
  bundler.onResolve({ filter: /\/release\/index$/ }, () => ({ path: '../dist/release.js', external: true }));
}

/** The three games' engine APIs are as long as all of the compiler's code, so they stay in files of their own. */
function readTextsOnDemand(bundler) {
  bundler.onLoad({ filter: /\.txt$/ }, ({ path }) => {
    copyFileSync(path, `dist/${basename(path)}`);
    const contents = `import { installedText } from './host/installation';
      export default () => installedText(${JSON.stringify(basename(path))});`;
    return { contents, resolveDir: resolve('src') };
  });
}

/** The commands that are run often and briefly. Each has a bundle of its own, and loads no other's code. */
const QUICK_COMMANDS = {
  build: 'addBuildCommand',
  check: 'addCheckCommand',
  test: 'addTestCommand',
  menu: 'addMenuCommand',
};

/** Every start needs these, and loading them file by file takes longer than all the rest. With each, its licence. */
const PACKAGES_INSIDE = {
  commander: 'LICENSE',
  'vscode-jsonrpc': 'License.txt',
  'vscode-languageserver-textdocument': 'License.txt',
  'vscode-languageserver-types': 'License.txt',
};

/** bin/launch.js runs a program as a plain script, where import() does not exist; it becomes a lazy require. */
async function buildProgram(name, input, { version, dependencies }) {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    ...input,
    packages: 'bundle',
    plugins: [
      { name: 'modules-on-demand', setup: loadModulesOnDemand },
      { name: 'release-apart', setup: loadReleaseApart },
      { name: 'texts-on-demand', setup: readTextsOnDemand },
    ],
    external: ['sedge', ...Object.keys(dependencies).filter((dependency) => !PACKAGES_INSIDE[dependency])],
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    lineLimit: 200,
    write: false,
    metafile: true,
  });
  const notices = Object.entries(PACKAGES_INSIDE)
    .filter(([inside]) => Object.keys(metafile.inputs).some((path) => path.includes(`node_modules/${inside}/`)))
    .map(
      ([inside, file]) =>
        `/*! This file includes ${inside}.\n${readFileSync(`node_modules/${inside}/${file}`, 'utf8')}*/\n`,
    );
  const code = outputFiles[0].text + notices.join('');
  const digest = createHash('sha1').update(code).digest('hex').slice(0, 16);
  writeFileSync(
    `dist/${name}.js`,
    `// sedge ${version} ${digest}\n(function (module, require) {\n'use strict';\n${code}})`,
  );
}

function entryOf(command, add) {
  const contents = `import { ${add} } from './${command}';
    import { runCommand } from './commands';
    import { entry } from './entry';
    export { exit } from './entry';
    export const main = entry((words, host) => runCommand(words, host, [${add}]));`;
  return { stdin: { contents, resolveDir: resolve('src/cli') } };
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
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');

  await Promise.all([
    buildProgram('program', { entryPoints: ['src/cli/main.ts'] }, manifest),
    buildProgram('compile', { entryPoints: ['src/cli/main-compile.ts'] }, manifest),
    buildProgram('compile-project', { entryPoints: ['src/cli/main-compile-project.ts'] }, manifest),
    buildProgram('lsp', { entryPoints: ['src/cli/main-lsp.ts'] }, manifest),
    ...Object.entries(QUICK_COMMANDS).map(([command, add]) => buildProgram(command, entryOf(command, add), manifest)),
  ]);
  await build({ ...COMMON, entryPoints: ['src/host/disk-thread.ts'], outfile: 'dist/disk-thread.js' });
  await build({ ...COMMON, entryPoints: ['src/host/archives/thread.ts'], outfile: 'dist/archive-thread.js' });
  await build({ ...COMMON, entryPoints: ['src/host/code-cache.ts'], outfile: 'dist/code-cache.js' });
  await build({ ...COMMON, entryPoints: ['src/build/release/index.ts'], outfile: 'dist/release.js' });
  await build({ ...COMMON, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' });
  await buildPage();

  const run = (...words) => execFileSync(process.execPath, words, { stdio: ['ignore', 'ignore', 'inherit'] });
  mkdirSync('schemas', { recursive: true });
  for (const generator of ['package-stores', 'plugin-schema']) {
    await build({ ...COMMON, entryPoints: [`scripts/${generator}.ts`], outfile: `dist/${generator}.js` });
    run(`dist/${generator}.js`);
    rmSync(`dist/${generator}.js`);
  }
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
  run('bin/sedge.js', 'compile', 'any.ppj', '-?');
  for (const command of ['lsp', ...Object.keys(QUICK_COMMANDS)]) run('bin/sedge.js', command, '--help');
}
