// Loads the bundled program with V8's code cache, which spares it being parsed and compiled at every start.
const { readFileSync, renameSync, unlinkSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
/** The commands that scripts/bundle.mjs builds apart from the rest. */
const OWN_BUNDLES = ['compile', 'lsp', 'build', 'check', 'test', 'menu'];

/** The cache is only a saving, so nothing that goes wrong with it is worth a word. */
function attempt(action) {
  try {
    return action() ?? true;
  } catch {
    return undefined;
  }
}

function compileAndCache(source, filename, cachePath) {
  const scratch = `${cachePath}.${process.pid}`;
  if (!attempt(() => writeFileSync(scratch, ''))) return new Script(source, { filename });
  // V8 compiles a function when it is first called; the cache should hold them all.
  const { setFlagsFromString } = require('node:v8');
  setFlagsFromString('--no-lazy');
  const script = new Script(source, { filename });
  setFlagsFromString('--lazy');
  const isSaved = attempt(() => {
    writeFileSync(scratch, script.createCachedData());
    renameSync(scratch, cachePath);
  });
  if (!isSaved) attempt(() => unlinkSync(scratch));
  return script;
}

function load(name) {
  const filename = join(DIST, `${name}.js`);
  const source = readFileSync(filename, 'latin1');
  // V8 accepts a stale cache for any source of the same length, so the name holds a digest of the source.
  const [, version, compilerId] = source.slice(3, source.indexOf('\n')).split(' ');
  const cachePath = join(DIST, `${name}-${compilerId}-${process.version}-${process.arch}.cache`);
  const cachedData = attempt(() => readFileSync(cachePath));
  const script = cachedData
    ? new Script(source, { filename, cachedData })
    : compileAndCache(source, filename, cachePath);
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require);
  return {
    program: bundle.exports,
    installation: { version, compilerId, distFolder: DIST, diskThreadEntry: join(DIST, 'disk-thread.js') },
  };
}

async function run(words) {
  const { program, installation } = load(OWN_BUNDLES.includes(words[0]) ? words[0] : 'program');
  program.exit(await program.main(words, installation));
}

module.exports = { run };
