import { expect, test, vi } from 'vitest';
import { compile } from '../../src/index';
import { script } from '../support/mod-files';
import { resultsOf } from '../support/papyrus-tests';

/** The lines of the test begin at line 3. */
async function failuresOf(lines: string[], others = {}, options = {}) {
  const text = script('T extends SedgeTest', 'Function TestIt()', ...lines, 'EndFunction');
  const [result] = await resultsOf({ 'T.psc': text, ...others }, options);
  expect(result.status).toBe(result.failures.length > 0 ? 'failed' : 'passed');
  return result.failures;
}

test.each([
  ['Assert(False)', 'the assertion failed'],
  ['Assert(False, "no toll")', 'no toll'],
  ['AssertEqualInt(1, 2, "gold")', 'gold: expected 2, but got 1'],
  ['AssertEqualFloat(0.1, 0.2)', 'expected 0.2, but got 0.1'],
  ['AssertEqualBool(True, False)', 'expected False, but got True'],
  ['AssertEqualString("a\\n", "b")', 'expected "b", but got "a\\n"'],
  ['AssertEqualForm(None, Game.GetPlayer())', 'expected [Actor < (00000014)>], but got None'],
  ['AssertContains("abc", "x")', 'expected "abc" to contain "x"'],
  ['AssertLogged("x")', 'expected the log to contain "x"'],
  ['FailTest("unreached")', 'unreached'],
  ['Utility.GetCurrentMemory()', 'Utility.GetCurrentMemory is not simulated'],
  ['StubInt("Utility.RandomInts", 1)', 'Utility has no function RandomInts; did you mean RandomInt?'],
  ['StubString("Utility.RandomInt", "")', 'Utility.RandomInt returns Int'],
  ['CallArgument("Debug.Trace")', 'there is no call -1 of Debug.Trace: it had 0 calls'],
  ['StubScript("Absent")', 'there is no script Absent, or one that it extends is missing'],
  ['NewScripted("Absent")', 'there is no script Absent, or one that it extends is missing'],
  ['FindForm("Absent")', 'no plugin at hand has a form with the editor id Absent'],
  ['AttachScript(NewActor(), "T")', expect.stringMatching(/^Unable to bind script T to .* base types do not match$/)],
  ['StartFromSave("x")', 'StartFromSave can only be called from BeforeGame'],
])('%s fails with its reason and its line', async (line, message) => {
  expect(await failuresOf([line, 'FailTest("went on")'])).toMatchObject([
    { message, file: expect.stringMatching(/T\.psc$/), line: 3 },
  ]);
});

test("a runtime error fails the test, which goes on, with the game's stack", async () => {
  const helper = script('Helper', 'Function Poke(Form thing) Global', '  thing.GetFormID()', 'EndFunction');
  expect(await failuresOf(['Helper.Poke(None)', 'FailTest("went on")'], { 'Helper.psc': helper })).toMatchObject([
    {
      message: 'Cannot call GetFormID() on a None object, aborting function call',
      file: expect.stringMatching(/Helper\.psc$/),
      line: 3,
      stacks: [['<unknown self>.Helper.Poke() - "Helper.psc" Line 3', '[T (FF000800)].T.TestIt() - "T.psc" Line 3']],
    },
    { message: 'went on' },
  ]);
});

test('a function that is not simulated comes with the line to add, which works', async () => {
  const plugin = { 'Dll.psc': script('Dll', 'Float Function Version() Global Native') };
  const [{ hint }] = await failuresOf(['Dll.Version()'], plugin);
  expect(hint).toBe(
    'To go on without it, add to the test: StubFloat("Dll.Version", 0.0), or StubScript("Dll") for the whole script',
  );
  for (const line of hint.match(/Stub\w+\(.*?\)/g))
    expect(await failuresOf([line, 'Dll.Version()'], plugin)).toEqual([]);
  const early = script(
    'T extends SedgeTest',
    'Event OnInit()',
    'Dll.Version()',
    'EndEvent',
    'Function TestIt()',
    'EndFunction',
  );
  expect((await failuresOf([], { ...plugin, 'T.psc': early }))[0].hint).toMatch(/add to BeforeGame/);
});

test('an error that is expected and does not come fails the test', async () => {
  expect(await failuresOf(['ExpectError("divide")'])).toMatchObject([
    { message: 'expected a runtime error with "divide", but there was none', line: 2 },
  ]);
});

const handler = (...lines: string[]) => ({
  'Q.psc': script('Q extends Quest', 'Event OnReset()', ...lines, 'EndEvent'),
});
const RAISE = 'RaiseEvent(NewScripted("Q"), "OnReset")';

test('an error in an event that is still to run when the test returns fails it', async () => {
  expect(await failuresOf([RAISE], handler('Game.GetPlayer()', 'Int[] never', 'never[0] = 1'))).toMatchObject([
    { message: 'Cannot access an element of a None array', line: 5 },
  ]);
});

test.each([
  ['in the test', ['While True', 'EndWhile'], {}, /T\.TestIt/],
  ['that waits', ['While True', 'Utility.Wait(1.0)', 'EndWhile'], {}, /T\.TestIt/],
  [
    'over large arrays',
    ['Int[] cells', 'While True', 'cells = Utility.ResizeIntArray(cells, 900000)', 'EndWhile'],
    {},
    /T\.TestIt/,
  ],
  ['in an event', [RAISE], handler('While True', 'EndWhile'), /Q\.OnReset/],
])('an endless loop %s fails with its stack', async (_, lines, others, frame) => {
  const [{ message, stacks }] = await failuresOf(lines, others);
  expect(message).toMatch(/^endless loop/);
  expect(stacks[0].at(-1)).toMatch(frame);
});

test.each([
  ['NewActor("Guard")', /^endless loop: .*more than 200000 objects; they called SedgeTest\.NewActor/],
  ['SaveAndReload()', /^endless loop: .* instructions.*SedgeTest\.SedgeReload/],
])('an endless loop around %s fails by name', async (line, message) => {
  expect(await failuresOf(['While True', line, 'EndWhile'])).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
});

test.each([
  ['cpuUsage', (looks) => ({ user: looks * 5e6, system: 0 }), /after 8 s of the processor's time/],
  ['memoryUsage', (looks) => ({ heapUsed: looks * 4e8 }), /more than 600 MB/],
])('a loop whose cost is not counted is ended by its %s', async (gauge, reading, message) => {
  let [looks, now] = [0, 0];
  const spies = [
    vi.spyOn(process, gauge).mockImplementation(() => reading(looks++)),
    vi.spyOn(performance, 'now').mockImplementation(() => now++),
  ];
  const failures = await failuresOf(['While True', 'Math.Abs(1.0)', 'EndWhile']).finally(() => {
    for (const spy of spies) spy.mockRestore();
  });
  expect(failures).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test('AllowLongRun lets a long test end', async () => {
  const long = ['Int turns = 0', 'While turns < 250000000', 'turns += 1', 'EndWhile'];
  expect(await failuresOf(long)).toMatchObject([{ message: expect.stringMatching(/^endless loop.*AllowLongRun$/) }]);
  expect(await failuresOf(['AllowLongRun(2)', ...long])).toEqual([]);
});

test('runaway recursion fails with a short stack', async () => {
  const [{ message, stacks }] = await failuresOf(['TestIt()']);
  expect(message).toMatch(/^runaway recursion/);
  expect(stacks[0]).toHaveLength(25);
});

test('a string that doubles without end fails the test, not the process', async () => {
  const [{ message }] = await failuresOf(['String text = "x"', 'While True', 'text += text', 'EndWhile']);
  expect(message).toMatch(/^a string has grown past/);
});

test('two guards taken in opposite orders are a deadlock, with both stacks', async () => {
  const taking = (name, first, second) => [
    `Function ${name}()`,
    `LockGuard ${first}`,
    'Utility.Wait(1.0)',
    `LockGuard ${second}`,
    'EndLockGuard',
    'EndLockGuard',
    'EndFunction',
  ];
  const text = script(
    'T extends SedgeTest',
    'Guard Left ProtectsFunctionLogic',
    'Guard Right ProtectsFunctionLogic',
    ...taking('One', 'Left', 'Right'),
    ...taking('Two', 'Right', 'Left'),
    'Function TestIt()',
    'StartThread("One")',
    'Two()',
    'EndFunction',
  );
  const [{ failures }] = await resultsOf({ 'T.psc': text }, { game: 'starfield' });
  expect(failures).toMatchObject([{ message: expect.stringMatching(/^deadlock/) }]);
  expect(failures[0].stacks.map(([top]) => /\.(\w+)\(\).* (\d+)$/.exec(top).slice(1)).sort()).toEqual([
    ['One', '7'],
    ['Two', '14'],
  ]);
});

test('a script that does not compile fails the tests that reach it, and a test script its own', async () => {
  const results = await resultsOf({
    'Faulty.psc': script('Faulty', 'Function F() Global', '  Int count = "many"', 'EndFunction'),
    'A.psc': script(
      'A extends SedgeTest',
      'Function TestReaches()',
      'Faulty.F()',
      'EndFunction',
      'Function TestNot()',
      'EndFunction',
    ),
    'B.psc': script('B extends SedgeTest', 'Function TestIt(', 'EndFunction'),
  });
  expect(results.map(({ script, name, failures }) => [script, name, failures[0]?.message])).toEqual([
    ['B', 'does not compile', expect.stringMatching(/\[syntax\]$/)],
    ['A', 'TestReaches', expect.stringMatching(/Faulty\.psc\(3,14\): /)],
    ['A', 'TestNot', undefined],
  ]);
});

test('each test has a fresh world, between SetUp and TearDown', async () => {
  const logging = (name) => [`Function ${name}()`, 'count += 1', `Debug.Trace("${name} " + count)`, 'EndFunction'];
  const names = ['BeforeGame', 'SetUp', 'TestOne', 'TestTwo', 'TearDown'];
  const results = await resultsOf({ 'T.psc': script('T extends SedgeTest', 'Int count', ...names.flatMap(logging)) });
  expect(results.map(({ log }) => log)).toEqual([
    ['BeforeGame 1', 'SetUp 2', 'TestOne 3', 'TearDown 4'],
    ['BeforeGame 1', 'SetUp 2', 'TestTwo 3', 'TearDown 4'],
  ]);
});

test('a caller that was compiled against another signature is told so', async () => {
  const lib = (parameters) => script('Lib', `Function F(${parameters}) Global`, 'EndFunction');
  const caller = script('Caller', 'Function Go() Global', 'Lib.F(1)', 'EndFunction');
  const { files } = compile({ 'Lib.psc': lib('Int a'), 'Caller.psc': caller }, { game: 'skyrim' });
  const stale = { 'Caller.psc': caller, 'Scripts/Caller.pex': files.find(({ name }) => name === 'Caller').bytes };
  expect(
    await failuresOf(['Caller.Go()'], { ...stale, 'Lib.psc': lib('Int a, Int b = 2') }, { pex: true }),
  ).toMatchObject([{ message: 'Incorrect number of arguments passed. Expected 2, got 1.' }]);
});

test("a game's own sources hide neither the extender nor Sedge's scripts from compiled code", async () => {
  const caller = script(
    'Caller',
    'Int Function Go() Global',
    'Return Math.LeftShift(Math.Floor(2.5), 2)',
    'EndFunction',
  );
  const { files } = compile({ 'Caller.psc': caller }, { game: 'skyrim' });
  const vanilla = {
    'Math.psc': script('Math', 'Int Function Floor(Float value) Global Native'),
    'Seconds.psc': script('Seconds'),
  };
  const mod = { ...vanilla, 'Caller.psc': caller, 'Scripts/Caller.pex': files[0].bytes };
  expect(await failuresOf(['PassTime(1.0)', 'AssertEqualInt(Caller.Go(), 8)'], mod, { pex: true })).toEqual([]);
});

test('a schedule can let in the stacks that queued for a lock', async () => {
  const text = script(
    'T extends SedgeTest',
    'Int count',
    'Function Add()',
    // A long stretch with the lock, in which the other stack is sure to queue for it.
    'Int turns = 0',
    'While turns < 500',
    'turns += 1',
    'EndWhile',
    'Int seen = count',
    'Debug.Trace(seen)',
    'count = seen + 1',
    'EndFunction',
    'Function TestIt()',
    'StartThread("Add")',
    'StartThread("Add")',
    'JoinThreads()',
    'AssertEqualInt(count, 2)',
    'EndFunction',
  );
  const run = async (options) => (await resultsOf({ 'T.psc': text }, options))[0];
  expect((await run({})).status).toBe('passed');
  const { seed, failures } = await run({ schedules: 100 });
  expect(failures).toMatchObject([{ message: 'expected 2, but got 1' }]);
  expect(await run({ seed })).toMatchObject({ seed, failures: [{ message: failures[0].message }] });
});
