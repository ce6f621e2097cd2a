import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serveDebugger } from '../../src/debug/adapter';
import { Arguments } from '../../src/debug/connection';
import { Debuggee } from '../../src/debug/debuggee';
import { Pause } from '../../src/debug/pause';
import { Refusal } from '../../src/debug/refusal';
import { testTarget } from '../../src/debug/target';
import { openForTesting } from '../../src/testing/open';
import { entryText } from '../../src/vm/log';
import { traceEntry } from '../../src/world/core/timeline';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { ISOLATED } from '../support/papyrus-tests';
import { holdsAsync } from '../support/property';
import { randomProgram } from '../support/random-program';

const TEST = script(
  'T extends SedgeTest',
  'Function TestIt()',
  'Subject one = NewScripted("Subject") as Subject',
  'Subject two = NewScripted("Subject") as Subject',
  'one.partner = two',
  'two.partner = one',
  'RaiseEvent(one, "Begin")',
  'RaiseEvent(two, "Begin")',
  'RaiseEvent(one, "Begin")',
  'SaveAndReload()',
  'PassTime(9.0)',
  'Debug.Trace(InstructionCount() + " " + Utility.RandomInt() + " " + CallCount("Subject.Inner") + " " + NewActor())',
  'EndFunction',
);

/** Some only read, and some would change the run if they were let. */
const WATCHES = [
  'total + 1',
  'Inner(2)',
  'Utility.RandomInt()',
  'Game.GetPlayer().GetItemCount(None)',
  'GetState()',
  'cells[9]',
];

/** Keeps all that the latest run of a target did: its log and timeline with their times, and at its end its save. */
function recorded(target) {
  const record = { entries: [], session: undefined };
  const run = (attach) =>
    target.run((testRun) => {
      const { session } = testRun;
      Object.assign(record, { entries: [], session });
      session.logListeners.add((entry) => record.entries.push(`${entry.time} ${entryText(entry)}`));
      session.timeline.listeners.add((note) => record.entries.push(traceEntry(note)));
      attach(testRun);
    });
  // A type keeps the spelling in which it was first met.
  const save = () => record.session.save().split('\n')[1].toLowerCase();
  return { ...target, run, all: () => [record.entries, record.session.world.machine.work, save()] };
}

test('stopping at every line, looking, and going back and forth change nothing, under any schedule', async () => {
  const mod = new Mod({ 'T.psc': TEST });
  const detours = fc.array(fc.tuple(fc.nat(25), fc.constantFrom('back', 'reverse', 'restart', 'over', ...WATCHES)), {
    minLength: 6,
    maxLength: 10,
  });
  let stopsInAll = 0;
  await holdsAsync(
    fc.asyncProperty(
      randomProgram,
      fc.option(fc.nat(999), { nil: undefined, freq: 3 }),
      detours,
      async (text, seed, plan) => {
        mod.write({ 'Subject.psc': text });
        const open = () => openForTesting(mod.root, { ...ISOLATED, game: 'skyrim' });
        const undebugged = await open();
        // The debugged run must start again to count these calls.
        for (const code of undebugged.installed.program.findClass('Subject').versionsOf('inner')) code.intercept();
        const plain = recorded(testTarget(undebugged, 'T.TestIt', seed));
        const expected = [plain.run(() => {}), plain.all()];

        const game = await open();
        const target = recorded(testTarget(game, 'T.TestIt', seed));
        const actions = plan.flatMap(([wait, action]) => [...Array(wait).fill('in'), action]);
        const seen = new Map();
        const debuggee = new Debuggee(game, target, {
          stopped() {
            stopsInAll++;
            const pause = new Pause(debuggee, 0);
            const threads = pause.threads();
            const frames = threads.map(({ id }) => pause.stackTrace(new Arguments({ threadId: id })).stackFrames);
            const scopes = pause.scopes(new Arguments({}));
            const view = JSON.stringify([
              threads,
              frames,
              scopes.map((scope) => pause.variables(new Arguments(scope))),
            ]);
            // Whenever a moment is reached again, it looks the same.
            expect(view).toBe(seen.get(debuggee.now) ?? view);
            seen.set(debuggee.now, view);
          },
          serve() {
            const action = actions.shift() ?? 'in';
            const { stack, depth } = debuggee.here;
            if (action === 'reverse') return { kind: action };
            if (action !== 'in' && !WATCHES.includes(action)) return { kind: action, stack: stack.id, depth };
            // A step in a stack that has ended stops at the next line of any.
            if (action === 'in') return { kind: 'in', stack: -1, depth };
            try {
              new Pause(debuggee, 0).evaluate(new Arguments({ expression: action }));
            } catch (error) {
              if (!(error instanceof Refusal)) throw error;
            }
          },
          poll: () => false,
          print() {},
        });
        expect([debuggee.run(true), target.all()]).toEqual(expected);
      },
    ),
    6,
  );
  expect(stopsInAll).toBeGreaterThan(6 * 50);
});

test('any requests, in any order and of any shape, each get one clear answer', async () => {
  const mod = new Mod({
    'T.psc': script(
      'T extends SedgeTest',
      'Function TestIt()',
      'Actor one = NewActor()',
      'Int[] two = new Int[2]',
      'two[5] = 1',
      'one.Kill()',
      'EndFunction',
    ),
  });
  const commands = `next stepIn stepOut stepBack reverseContinue restartFrame continue pause threads stackTrace scopes
    variables evaluate setVariable source exceptionInfo dataBreakpointInfo setDataBreakpoints setBreakpoints
    setFunctionBreakpoints setExceptionBreakpoints launch`.split(/\s+/);
  const odd = fc.constantFrom(-1, 0, 1.5, 99, 2 ** 31 - 1, '', 'x', null, true, [], [null], {});
  const mostly = (...usual) => fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...usual) }, odd);
  const args = fc.record({
    threadId: mostly(1),
    frameId: mostly(1, undefined),
    variablesReference: mostly(1, 2, 3),
    name: mostly('one', 'two', '[0]', '[state]', '[game]'),
    value: mostly('1', 'None', '"Busy"'),
    expression: mostly('one', 'two = None', 'one.Kill()', 'Self', 'two[9]', '('),
    context: mostly('repl', 'watch'),
    source: mostly({ path: mod.path('T.psc') }, { path: mod.root }, { sourceReference: 1, name: 'T.pas' }),
    breakpoints: mostly([{ line: 4, name: 'TestIt', dataId: '1' }], [{ line: 5, condition: 'two' }]),
  });
  await holdsAsync(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom(...commands), args), { minLength: 60, maxLength: 60 }),
      async (asked) => {
        const launch = { path: mod.root, game: 'skyrim', test: 'T.TestIt', stopOnEntry: true };
        const opening = [['launch', launch], ['configurationDone'], ['stackTrace', { threadId: 1 }], ['scopes', {}]];
        const chunks = [...opening, ...asked].map(([command, given], seq) => {
          const text = JSON.stringify({ type: 'request', seq, command, arguments: given });
          return Buffer.from(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
        });
        const sent = [];
        const write = (text) => sent.push(JSON.parse(text.slice(text.indexOf('{'))));
        await serveDebugger({ isReady: false, read: () => chunks.shift() ?? null, write }, ISOLATED);
        const answers = sent.filter(({ type }) => type === 'response');
        expect(answers.map((answer) => answer.request_seq)).toEqual([...Array(64).keys()]);
        expect(answers.filter(({ message }) => /Sedge could not/.test(message))).toEqual([]);
      },
    ),
    12,
  );
});
