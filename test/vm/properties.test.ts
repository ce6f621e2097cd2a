import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, Op, readPex, simulate, writePex } from '../../src/index';
import { checksum } from '../../src/world/core/save';
import { newScripted } from '../../src/world/fixtures';
import { compiled, sessionOf } from '../support/game';
import { ISOLATED } from '../support/papyrus-tests';
import { holds } from '../support/property';
import { randomProgram } from '../support/random-program';
import { repositoryPath } from '../support/repository';

const WORK = 2_000_000;

function begin(pexFiles, options = {}) {
  const game = sessionOf(pexFiles, options);
  const { world } = game.session;
  const script = world.program.findClass('Subject');
  const pair = [newScripted(world, script), newScripted(world, script)];
  for (const [index, instance] of pair.entries()) {
    instance.variables[script.findStorage('partner')?.index] = pair[1 - index];
    world.scripts.initialize(instance);
  }
  for (const instance of pair) world.machine.send(instance, 'Begin', []);
  return game;
}

/** With `reloadAt`, saves and loads after that many turns of the scheduler. */
function logOf(pexFiles, { reloadAt = Infinity, ...options } = {}) {
  const { session, log } = begin(pexFiles, options);
  let turns = 0;
  if (session.world.machine.run({ until: () => turns++ >= reloadAt, work: 1e9 }) === 'reached')
    session.load(session.save());
  expect(session.world.machine.run({ work: 1e9 })).toBe('idle');
  return log;
}

test.each(['skyrim', 'fallout4'])('%s: -optimize does not change what a program does', (game) => {
  const portable = (text) =>
    game === 'skyrim'
      ? text
      : text
          .replaceAll('RegisterForSingleUpdate', 'StartTimer')
          .replace('OnUpdate()', 'OnTimer(Int id)')
          .replace(/Event (Begin\(\)\n.*\n)EndEvent/, 'Function $1EndFunction');
  holds(
    fc.property(randomProgram, (text) => {
      const [plain, optimized] = [false, true].map((optimize) =>
        logOf(compiled({ 'Subject.psc': portable(text) }, { game, optimize }), { game }),
      );
      expect(plain.filter((line) => line.startsWith('result '))).toHaveLength(2);
      // The game's optimiser spells a folded Bool in lower case, which no script can tell.
      expect(optimized.join('\n').toLowerCase()).toBe(plain.join('\n').toLowerCase());
    }),
    40,
  );
});

test('-optimize folds constants as the VM would work them out', () => {
  const operand = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -(2 ** 31) + 1 })).filter(Boolean);
  const sums = [
    [-7, '/', 2],
    ...fc.sample(fc.tuple(operand, fc.constantFrom(...'+-*/%'), operand), { seed: 1, numRuns: 150 }),
  ];
  const traces = sums.map(([left, operator, right]) => `Debug.Trace((${left}) ${operator} (${right}))`);
  const text = ['Scriptname Sums', 'Function Go() Global', ...traces, 'EndFunction'].join('\n');
  const [plain, folded] = [false, true].map((optimize) => {
    const { session, log } = sessionOf(compiled({ 'Sums.psc': text }, { optimize }));
    session.world.machine.call(session.world.program.findClass('Sums').findFunction('go'), null, []);
    session.world.settle();
    return log;
  });
  expect(folded[0]).toBe('-3');
  expect(folded).toEqual(plain);
});

test('a save and a reload at any point change nothing, under any schedule', () => {
  holds(
    fc.property(
      randomProgram,
      fc.option(fc.nat(1000), { nil: undefined }),
      fc.array(fc.nat(60), { minLength: 4, maxLength: 4 }),
      (text, seed, points) => {
        const pexFiles = compiled({ 'Subject.psc': text });
        const expected = logOf(pexFiles, { seed });
        for (const reloadAt of points) expect(logOf(pexFiles, { seed, reloadAt })).toEqual(expected);
      },
    ),
    40,
  );
});

const [SAMPLE] = fc
  .sample(randomProgram, { seed: 7, numRuns: 20 })
  .sort((a, b) => b.length - a.length)
  .slice(8);
const FAULTS_OF_OURS = /Sedge could not run/;

function refusedOrHarmless(run: () => string[]) {
  try {
    expect(run().filter((line) => FAULTS_OF_OURS.test(line))).toEqual([]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test('a .pex with scrambled instructions is refused or runs safely', () => {
  const bytes = writePex(compiled({ 'Subject.psc': SAMPLE })[0]);
  holds(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 }), (edits) => {
      const pex = readPex(bytes);
      const code = pex.objects[0].states.flatMap(({ functions }) => functions.flatMap((one) => one.code));
      for (const [to, slot, from, choice] of edits) {
        const [target, source] = [code[to % code.length], code[from % code.length]];
        if (choice % 4 === 0) target.op = (choice >> 2) % (Op.TryLockGuards + 1);
        else target.operands[slot % target.operands.length] = source.operands[choice % source.operands.length];
      }
      refusedOrHarmless(() => {
        const { session, log } = begin([pex]);
        session.world.machine.run({ work: WORK });
        return log;
      });
    }),
    250,
  );
});

test('jumps that cross each other run as written', () => {
  const [pex] = compiled({
    'Maze.psc': 'Scriptname Maze\nInt Function Walk(Int path) Global\nReturn path\nEndFunction',
  });
  const walk = pex.objects[0].states[0].functions.find(({ name }) => name === 'Walk');
  const path = { kind: 'identifier', value: 'path' };
  const int = (value) => ({ kind: 'int', value });
  holds(
    fc.property(fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7], { minLength: 7 }), fc.boolean(), (order, isPreempted) => {
      // Room n appends its digit and jumps to the next room of the order; room 8 returns.
      const jump = (from, room) => ({ op: Op.Jump, operands: [int(room * 3 - 2 - from)] });
      const rooms = [1, 2, 3, 4, 5, 6, 7].flatMap((room) => [
        { op: Op.IMultiply, operands: [path, path, int(10)] },
        { op: Op.IAdd, operands: [path, path, int(room)] },
        jump(room * 3, order[order.indexOf(room) + 1] ?? 8),
      ]);
      walk.code = [jump(0, order[0]), ...rooms, { op: Op.Return, operands: [path] }];
      const { machine, program } = sessionOf([pex], { seed: isPreempted ? 1 : undefined }).session.world;
      const stacks = [0, 1].map(() => machine.call(program.findClass('Maze').findFunction('walk'), null, [0]));
      machine.run({ work: WORK });
      expect(stacks.map(({ incoming }) => `${incoming}`)).toEqual([order.join(''), order.join('')]);
    }),
    100,
  );
});

function savedMidway() {
  const pexFiles = compiled({ 'Subject.psc': SAMPLE.replace('Int turns = 0', 'Int turns = 0\nUtility.Wait(1.0)') });
  const { session } = begin(pexFiles);
  session.world.machine.run({ seconds: 0.5, work: WORK });
  return { pexFiles, save: session.save() };
}

test('a save that is cut short or changed is refused', () => {
  const { pexFiles, save } = savedMidway();
  const { session } = sessionOf(pexFiles);
  holds(
    fc.property(fc.nat(save.length - 2), fc.boolean(), (at, isCut) => {
      const changed = save.slice(0, at) + (isCut ? '' : `${save[at] === '#' ? '$' : '#'}${save.slice(at + 1)}`);
      expect(() => session.load(changed, 'old.sedgesave')).toThrow(/^old\.sedgesave: this (is not a )?save/);
    }),
  );
});

/** A save with one value changed, and its checksum put right. */
function inconsistent(save: string) {
  const places = (value, path = []) =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((key) => [[...path, key], ...places(value[key], [...path, key])])
      : [];
  const body = save.split('\n')[1];
  const paths = places({ ...JSON.parse(body), functions: [] });
  const values = fc.constantFrom(null, -1, 3, 1.5, 'x', [], [2], [999], ['x'], {}, true);
  return fc.tuple(fc.nat(paths.length - 1), values).map(([at, value]) => {
    const data = JSON.parse(body);
    paths[at].slice(0, -1).reduce((inner, key) => inner[key], data)[paths[at].at(-1)] = value;
    const text = JSON.stringify(data);
    return `sedge-save 1 skyrim ${checksum(text)}\n${text}\n`;
  });
}

test('a save that is inconsistent behind a right checksum is refused or runs safely', () => {
  const { pexFiles, save } = savedMidway();
  holds(
    fc.property(inconsistent(save), (text) =>
      refusedOrHarmless(() => {
        const { session, log } = sessionOf(pexFiles);
        session.load(text);
        session.world.machine.run({ work: WORK });
        return log;
      }),
    ),
    250,
  );
});

test("so is one of a world with a plugin's quests, timers and items", async () => {
  const game = await simulate(repositoryPath('examples/toll-bridge'), ISOLATED);
  const ledger = game.form('TollBridgeQuest');
  game.call(game.player, 'AddItem', game.form('Gold001'), 25);
  holds(
    fc.property(inconsistent(game.save()), (text) =>
      refusedOrHarmless(() => {
        try {
          game.load(text);
          game.call(ledger, 'Collect', game.player);
          game.passTime(60);
          game.save();
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        return game.log.splice(0);
      }),
    ),
    300,
  );
});
