// Offers the topics of a plugin with 1,300 responses, and of one with ten times as many, against one start of Node.
// It is the worst case: every topic is top-level, and only the last of its ten responses is open. `first` is the first
// `Talk` and `Choices` of a process, which reads the records and warms up, and `again` the median of nine more `Choices`. Times
// are the processor's, on every thread.
// usage: node bench/dialogue.mjs [--rounds 9]
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { besideBench, median, pairedRatio, run, SEDGE } from './measure.mjs';

const RESPONSES_A_TOPIC = 10;
const START_UP = [process.execPath, '-e', 'fs.writeSync(1, JSON.stringify(process.cpuUsage()))'];
const options = { rounds: { type: 'string', default: '9' }, offer: { type: 'string' } };
const { values } = parseArgs({ options });

const milliseconds = ({ user, system }) => (user + system) / 1000;

function pluginText(responseCount) {
  let lastId = 0x810;
  const nextId = () => `0x${(++lastId).toString(16)}`;
  const [branches, topics] = [{}, {}];
  for (let index = 0; index < responseCount / RESPONSES_A_TOPIC; index++) {
    const responses = Array.from({ length: RESPONSES_A_TOPIC }, (_, at) => {
      const mood = `GetGlobalValue(Mood) == ${RESPONSES_A_TOPIC - 1 - at}`;
      return [nextId(), { text: `Answer ${at}.`, conditions: ['GetIsID(Ana) == 1', 'GetStage(Chat) < 10', mood] }];
    });
    const [branch, topic] = [`Branch${index}`, `Topic${index}`];
    branches[branch] = { id: nextId(), quest: 'Chat', topLevel: true, topic };
    topics[topic] = { id: nextId(), quest: 'Chat', branch, prompt: topic, responses: Object.fromEntries(responses) };
  }
  return JSON.stringify({
    format: 2,
    globals: { Mood: { id: '0x801', value: 0 } },
    npcs: { Ana: { id: '0x802' } },
    cells: { Inn: { id: '0x803', actors: { AnaRef: { id: '0x804', base: 'Ana', persistent: true } } } },
    quests: { Chat: { id: '0x800', startGameEnabled: true } },
    branches,
    topics,
  });
}

async function offer(folder) {
  const { simulate } = createRequire(import.meta.url)('../dist/index.js');
  const game = await simulate(folder, { game: 'skyrim' });
  const speaker = game.form('AnaRef');
  // A test has loaded these two scripts by the time it talks.
  game.call('SedgePlayer', 'LookAt', speaker);
  game.call(speaker, 'IsDead');
  const time = (act) => {
    const began = process.cpuUsage();
    act();
    return milliseconds(process.cpuUsage(began));
  };
  let choices = [];
  const ask = () => {
    choices = game.call('SedgePlayer', 'Choices');
  };
  const first = time(() => game.call('SedgePlayer', 'Talk', speaker)) + time(ask);
  console.log(
    JSON.stringify({ first, again: median(Array.from({ length: 9 }, () => time(ask))), count: choices.length }),
  );
}

function output(command) {
  const result = run(command);
  if (!result.ok) throw new Error(result.output);
  return result;
}

function measure(scratch) {
  const sizes = [1300, 13_000].map((count) => {
    const folder = join(scratch, `${count}`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'Chat.esp.jsonc'), pluginText(count));
    output([process.execPath, SEDGE, 'build', folder, '--game', 'skyrim']);
    rmSync(join(folder, 'Chat.esp.jsonc'));
    return { count, folder, first: [], again: [] };
  });
  const starts = [];
  for (let round = 0; round < Number(values.rounds); round++) {
    starts.push(milliseconds(JSON.parse(output(START_UP).output)));
    for (const size of sizes) {
      const result = JSON.parse(output([process.execPath, besideBench('dialogue.mjs'), '--offer', size.folder]).output);
      if (result.count !== size.count / RESPONSES_A_TOPIC) throw new Error(`${result.count} topics were offered`);
      size.first.push(result.first);
      size.again.push(result.again);
    }
  }
  const [small, large] = sizes;
  console.log(`one start of Node: ${median(starts).toFixed(1)} ms`);
  for (const when of ['first', 'again']) {
    const times = sizes.map((size) => `${size.count} responses ${median(size[when]).toFixed(1)} ms`).join(', ');
    console.log(`${when}: ${times}`);
    console.log(`  to one start: ${pairedRatio(small[when], starts)}`);
    console.log(`  ten times the responses: ${pairedRatio(large[when], small[when])}`);
  }
}

if (values.offer) {
  await offer(values.offer);
} else {
  const scratch = mkdtempSync(join(tmpdir(), 'sedge-dialogue-'));
  try {
    measure(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
