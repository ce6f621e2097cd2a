// Loads the bundled program with V8's code cache, which spares it being parsed and compiled at every start.
const { readFileSync, unlinkSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
/** The commands that scripts/bundle.mjs builds apart from the rest. */
const OWN_BUNDLES = ['compile', 'lsp', 'build', 'check', 'test', 'menu'];

/** The cache is only a saving, so nothing that goes wrong with it is worth a word. */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** V8 rejects a cache that was made under other flags, so a Node that has been given options has one of its own. */
function nodeName() {
  const hasOptions = process.execArgv.length > 0 || process.env.NODE_OPTIONS;
  return `${process.version}-${process.arch}${hasOptions ? '-options' : ''}`;
}

function compile(source, filename, cachePath) {
  const cachedData = attempt(() => readFileSync(cachePath));
  if (!cachedData) return require(join(DIST, 'code-cache.js')).compileAndCache(source, filename, cachePath);
  const script = new Script(source, { filename, cachedData });
  // The next start then makes one that fits.
  if (script.cachedDataRejected) attempt(() => unlinkSync(cachePath));
  return script;
}

function load(name) {
  const filename = join(DIST, `${name}.js`);
  const source = readFileSync(filename, 'latin1');
  // V8 accepts a stale cache for any source of the same length, so the name holds a digest of the source.
  const [, version, compilerId] = source.slice(3, source.indexOf('\n')).split(' ');
  const script = compile(source, filename, join(DIST, `${name}-${compilerId}-${nodeName()}.cache`));
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require);
  return {
    program: bundle.exports,
    installation: { version, compilerId, distFolder: DIST, diskThreadEntry: join(DIST, 'disk-thread.js') },
  };
}

function bundleFor(words) {
  const [command] = words;
  if (command === 'compile' && /\.ppj/i.test(words.join())) return 'compile-project';
  return OWN_BUNDLES.includes(command) ? command : 'program';
}

async function run(words) {
  const { program, installation } = load(bundleFor(words));
  program.exit(await program.main(words, installation));
}

module.exports = { run };
