import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  return { ...target, run, all: () => [record.entries, record.session.world.machine.work, record.session.save()] };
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
        const plain = recorded(testTarget(await open(), 'T.TestIt', seed));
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
    10,
  );
  expect(stopsInAll).toBeGreaterThan(10 * 50);
});
