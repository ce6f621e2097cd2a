// Runs the main commands on Windows' Node under Wine. docs/architecture.md says how to set that up. It is no part of CI.
import { spawn, spawnSync } from 'node:child_process';
import {
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const [windowsNode] = process.argv.slice(2);
if (!windowsNode) {
  console.error('Usage: node scripts/under-wine.mjs PATH/TO/node.exe');
  process.exit(2);
}
const repository = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'sedge-wine-'));
const env = { ...process.env, WINEDEBUG: '-all', WINEPREFIX: join(scratch, '.wine'), SOURCE_DATE_EPOCH: '1700000000' };
const onDrive = (path) => `Z:${resolve(path).replaceAll('/', '\\')}`;
const at = (path) => join(scratch, path);
const textOf = (path) => (existsSync(at(path)) ? readFileSync(at(path), 'latin1') : '');
let runs = 0;

function write(path, content) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), content);
}

/** Under Wine, Node cannot write to a pipe, so what it prints goes to a file. */
function start(folder, words, program = [onDrive(join(repository, 'bin/sedge.js'))]) {
  const log = `.log${runs++}`;
  const [input, output] = [openSync('/dev/null', 'r'), openSync(at(log), 'w')];
  const child = spawn('wine', [resolve(windowsNode), ...program, ...words], {
    cwd: at(folder),
    env,
    stdio: [input, output, output],
  });
  for (const descriptor of [input, output]) closeSync(descriptor);
  return { child, printed: () => textOf(log), ended: new Promise((done) => child.on('close', done)) };
}

async function sedge(folder, ...words) {
  const { printed, ended } = start(folder, words);
  const status = await ended;
  if (status !== 0) throw new Error(`sedge ${words.join(' ')} exited with ${status}:\n${printed()}`);
  return printed();
}

function expect(holds, what) {
  if (!holds) throw new Error(what);
}

async function until(holds, what) {
  for (const deadline = Date.now() + 60_000; !(await holds()); await sleep(100)) expect(Date.now() < deadline, what());
}

const answer = (value) => `Scriptname Lib\nInt Function Get() Global\n  Return ${value}\nEndFunction\n`;

async function watchesThrough(path) {
  write('a long folder name/Source/Scripts/Lib.psc', answer(1));
  write(
    'a long folder name/Tests/T.psc',
    'Scriptname T extends SedgeTest\nFunction TestIt()\n  AssertEqualInt(1, Lib.Get())\nEndFunction\n',
  );
  const { child, printed } = start('.', ['test', path, '--game', 'skyrim', '--watch']);
  const round = (text) =>
    until(
      () => printed().split('Watching').at(-2)?.includes(text),
      () => `no round with "${text}":\n${printed()}`,
    );
  try {
    await round('1 passed');
    rmSync(at('a long folder name/Source'), { recursive: true });
    await round('cannot find');
    write('a long folder name/Source/Scripts/Lib.psc', answer(1));
    await round('1 passed');
    write('a long folder name/Source/Scripts/Lib.psc', answer(2));
    await round('1 failed');
  } finally {
    child.kill();
  }
}

const STEPS = {
  async 'build gives the bytes that it gives on this system'() {
    for (const copy of ['Toll Bridge', 'native'])
      cpSync(join(repository, 'examples/toll-bridge'), at(copy), {
        recursive: true,
        filter: (path) => !/\.(?:pex|esp|sedge)$/.test(path),
      });
    await sedge('Toll Bridge', 'build', '--zip');
    spawnSync(process.execPath, [join(repository, 'bin/sedge.js'), 'build', at('native')], { env });
    for (const file of ['TollBridge.esp', 'Scripts/TollBridgeRates.pex'])
      expect(
        textOf(`native/${file}`) !== '' && textOf(`Toll Bridge/${file}`) === textOf(`native/${file}`),
        `${file} differs`,
      );
    expect((await sedge('.', 'build', 'TOLL BRIDGE\\')).includes('Compiled 0 scripts'), 'it built again');
  },
  'check and test pass': () =>
    sedge('Toll Bridge', 'check').then(() => sedge('Toll Bridge', 'test', '--junit', 'out\\report.xml')),
  'check reads the zip of a release': () => sedge('Toll Bridge', 'check', 'dist\\Toll Bridge.zip'),
  'compile takes either slash': () =>
    sedge('Toll Bridge', 'compile', 'source/SCRIPTS', '-all', '-game=skyrim', '-o=out\\pex'),
  'init makes a mod that passes its tests': () =>
    sedge('.', 'init', 'Fresh', '--game', 'fallout4').then(() => sedge('Fresh', 'test')),
  async 'menu render draws a picture'() {
    const menu = onDrive(join(repository, 'examples/canteen-hud/menus/prefabs/Canteen/hud.xml'));
    await sedge('.', 'menu', 'render', menu, '-o', 'hud.png');
    expect(textOf('hud.png').startsWith('\x89PNG'), 'there is no picture');
  },
  async "a reg.exe in the mod's folder is not run"() {
    // A copy of Node under that name would run the file `query`, which is the first of reg's arguments.
    cpSync(windowsNode, at('Toll Bridge/reg.exe'));
    write('Toll Bridge/query', "require('fs').writeFileSync('ran', 'ran')");
    await sedge('Toll Bridge', 'check');
    expect(textOf('Toll Bridge/ran') === '', 'it ran');
  },
  'test --watch follows a folder that is removed and put back': () => watchesThrough('a long folder name'),
  async 'test --watch takes a short name'() {
    const { stdout } = spawnSync('wine', ['winepath', '-s', onDrive(at('a long folder name'))], {
      env,
      encoding: 'utf8',
    });
    expect(stdout.includes('~'), 'Wine gave no short name');
    await watchesThrough(stdout.trim());
  },
  async 'preview serves its page'() {
    const { child, printed } = start('Toll Bridge', ['preview', '--port', '0']);
    try {
      await until(() => printed().includes('http://'), printed);
      expect((await fetch(/http:\/\/\S+/.exec(printed())[0])).ok, 'the page did not load');
    } finally {
      child.kill();
    }
  },
};

spawnSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
for (const [name, step] of Object.entries(STEPS)) {
  const failure = await step().then(
    () => undefined,
    (error) => error.message,
  );
  console.log(failure ? `FAIL ${name}\n${failure}` : `ok   ${name}`);
  if (failure) process.exitCode = 1;
}
spawnSync('wineserver', ['-k'], { env });
rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
