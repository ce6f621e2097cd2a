// Times `sedge lsp` with a whole game imported, against the start-up of Node in the same run.
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { besideBench, ENVIRONMENT, median, pairedRatio, run, SEDGE } from './measure.mjs';
import { copyScripts, sample, scriptsIn } from './workloads.mjs';

const LINES = 1000;
const MOD_SCRIPTS = 200;
/** What is typed, key by key and over and over: members, arguments, a script's name and a slip. */
const TYPED = 'Game.GetPlayer().SetActorValeu("Health", Utility.RandomFloat(1.0, 2.0))\n';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    script: { type: 'string' },
    rounds: { type: 'string', default: '21' },
    edits: { type: 'string', default: '1000' },
  },
});
if (positionals.length !== 1) {
  console.error('Usage: npm run bench:editor -- SCRIPT_FOLDER [--script NAME.psc] [--rounds N] [--edits N]');
  process.exit(1);
}
const game = resolve(positionals[0]);
const names = scriptsIn(game);
const linesOf = (name) => readFileSync(join(game, name), 'latin1').split(/\r?\n/);

/** The shortest script that has the lines, with most of them statements and not comments or declarations. */
function chooseScript() {
  const isStatement = (line) => /^\s+[a-z].*[(=]/i.test(line) && !/\b(?:property|function|event)\b/i.test(line);
  const long = names.map((name) => ({ name, lines: linesOf(name) })).filter(({ lines }) => lines.length >= LINES);
  const busy = long.filter(({ lines }) => lines.filter(isStatement).length > lines.length / 3);
  return busy.sort((a, b) => a.lines.length - b.lines.length)[0].name;
}

const script = values.script ?? chooseScript();
const mod = mkdtempSync(join(tmpdir(), 'sedge-editor-'));
const sources = copyScripts(game, [...sample(names, MOD_SCRIPTS - 1), script], join(mod, 'Source', 'Scripts'));
const uri = pathToFileURL(join(sources, script)).href;
const lines = linesOf(script);

/** Resolves once the script's first findings have arrived. */
async function startServer(...nodeWords) {
  const began = performance.now();
  const child = spawn(process.execPath, [...nodeWords, SEDGE, 'lsp', '--import', game], {
    env: ENVIRONMENT,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const waiting = new Map();
  const findingsOf = (version) => new Promise((done) => waiting.set(version, done));
  connection.onNotification('textDocument/publishDiagnostics', (sent) => {
    if (sent.uri === uri) waiting.get(sent.version)?.(sent.diagnostics);
  });
  connection.onNotification('window/logMessage', ({ message }) => console.error(message));
  connection.listen();
  const capabilities = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };
  await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL(mod).href, capabilities });
  connection.sendNotification('initialized', {});
  const first = findingsOf(0);
  connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'papyrus', version: 0, text: lines.join('\n') },
  });
  const error = (await first).find(({ severity }) => severity === 1);
  if (error) throw new Error(`${script} should have no errors: ${error.message}`);
  const stop = async () => {
    const closed = new Promise((done) => child.on('close', done));
    await connection.sendRequest('shutdown');
    // The figure for memory is printed as the process ends, after the last message.
    let printed = '';
    child.stdout.on('data', (text) => {
      printed += text;
    });
    connection.sendNotification('exit');
    await closed;
    connection.dispose();
    return printed;
  };
  return { milliseconds: performance.now() - began, connection, findingsOf, stop };
}

/** Each edit is one key, sent with a request for completion as an editor does. Both are timed from the key. */
async function type({ connection, findingsOf }, edits) {
  const times = { findings: [], completion: [] };
  const line = lines.findIndex((text, index) => index > lines.length / 2 && /^\s*end(?:function|event)/i.test(text));
  const send = (version, range, text) =>
    connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ range, text }],
    });
  const top = { line, character: 0 };
  let [offered, errors] = [0, 0];
  for (let edit = 0; edit < edits; edit++) {
    // The line is opened, then typed, then taken out again.
    const step = edit % (TYPED.length + 1);
    const at = { line, character: Math.max(0, step - 1) };
    const isRemoval = step === TYPED.length;
    const began = performance.now();
    const timed = (list) => (answer) => {
      list.push(performance.now() - began);
      return answer;
    };
    const findings = findingsOf(edit + 1).then(timed(times.findings));
    if (isRemoval) send(edit + 1, { start: top, end: { line: line + 1, character: 0 } }, '');
    else send(edit + 1, { start: at, end: at }, TYPED.at(step - 1));
    const position = isRemoval ? top : { line, character: step };
    const list = await connection
      .sendRequest('textDocument/completion', { textDocument: { uri }, position })
      .then(timed(times.completion));
    offered += list.items.length;
    errors += Number((await findings).some(({ severity }) => severity === 1));
    await connection.sendRequest('textDocument/semanticTokens/full', { textDocument: { uri } });
    // A pause, in which the server checks the rest of the mod; the next key interrupts it.
    if (isRemoval) await new Promise((done) => setTimeout(done, 300));
  }
  return { ...times, offered: Math.round(offered / edits), errors };
}

try {
  const [node, first] = [[], []];
  for (let round = 0; round < Number(values.rounds); round++) {
    node.push(run([process.execPath, '-e', '']).milliseconds);
    const server = await startServer();
    first.push(server.milliseconds);
    await server.stop();
  }
  const server = await startServer('--require', besideBench('peak-memory.cjs'));
  const { findings, completion, offered, errors } = await type(server, Number(values.edits));
  const kilobytes = /peak kilobytes (\d+)/.exec(await server.stop())[1];

  const startUp = median(node);
  const spread = (times) => {
    const slow = times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
    return `median ${median(times).toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms = ${(slow / startUp).toFixed(2)} of Node's start-up`;
  };
  console.log(`${script}, ${lines.length} lines, in a mod of ${MOD_SCRIPTS} scripts that imports ${names.length}`);
  console.log(`Node's start-up      ${startUp.toFixed(1)} ms`);
  console.log(`First diagnostics    ${median(first).toFixed(1)} ms = ${pairedRatio(first, node)} of Node's start-up`);
  console.log(`Edit to diagnostics  ${spread(findings)}; ${errors} had errors`);
  console.log(`Edit to completion   ${spread(completion)}; ${offered} items on average`);
  console.log(`Peak memory          ${Math.round(kilobytes / 1024)} MB after ${findings.length} edits`);
} finally {
  rmSync(mod, { recursive: true, force: true });
}
