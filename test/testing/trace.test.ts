import { expect, test } from 'vitest';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { resultsOf } from '../support/papyrus-tests';

const LEVER = script(
  'Lever extends ObjectReference',
  'Int Property Pulls Auto',
  'Float[] weights',
  'Event OnActivate(ObjectReference user)',
  'GotoState("Busy")',
  'Pulls += 1',
  'Debug.Trace("pulled")',
  'EndEvent',
  'State Busy',
  'Event OnActivate(ObjectReference user)',
  'EndEvent',
  'EndState',
);

const testOf = (...lines: string[]) => ({
  'Lever.psc': LEVER,
  'T.psc': script('T extends SedgeTest', 'Function TestIt()', ...lines, 'EndFunction'),
});
const PULL_TWICE = [
  'Lever handle = NewScripted("Lever") as Lever',
  'handle.Activate(Game.GetPlayer())',
  'PassTime(2.0)',
  'handle.Activate(Game.GetPlayer())',
  'Settle()',
];
const lines = (entries) => entries.map(({ kind, subject, text }) => `${kind} ${subject.replace(/ FF.*/, '')}: ${text}`);
const ON = 'Lever on ObjectReference';
const PULLS = [
  `event ${ON}: OnActivate(PlayerRef)`,
  `state ${ON}: goes from the empty state to state Busy`,
  `dropped ${ON}: OnActivate(PlayerRef) does nothing in state Busy`,
];

test('a failure tells what had just happened, and the state of the scripts', async () => {
  const [{ circumstances, trace }] = await resultsOf(testOf(...PULL_TWICE, 'AssertEqualInt(handle.Pulls, 2)'));
  expect(trace).toBeUndefined();
  expect(lines(circumstances.recent)).toEqual(PULLS);
  expect(circumstances.recent[2].time).toBeCloseTo(2.1, 1);
  expect(circumstances.scripts).toMatchObject([
    { script: 'Lever', state: 'Busy', variables: { Pulls: '1', weights: 'None' } },
  ]);
});

test('the circumstances are those of the first error, though the test goes on', async () => {
  const body = [PULL_TWICE[0], 'Form nothing', 'nothing.GetFormID()', ...PULL_TWICE.slice(1)];
  const [{ circumstances }] = await resultsOf(testOf(...body));
  expect(circumstances).toMatchObject({ recent: [], scripts: [{ state: '', variables: { Pulls: '0' } }] });
});

test('a failure tells each gap once, however long ago it was', async () => {
  const standIn = '(Game.GetForm(0x1234) as Faction).GetCrimeGold()';
  const busy = Array(12).fill('handle.GotoState("Idle")');
  const [{ circumstances }] = await resultsOf(testOf(standIn, standIn, PULL_TWICE[0], ...busy, 'FailTest("x")'));
  expect(circumstances.gaps).toMatchObject([
    { kind: 'guessed', subject: 'Faction 00001234', text: expect.stringMatching(/stand-in.*Skyrim\.esm/) },
  ]);
});

test('a trace has the log among the rest, and can be narrowed to a script', async () => {
  const files = testOf(...PULL_TWICE, 'GotoState("Done")');
  const traced = async (options) => lines((await resultsOf(files, options))[0].trace);
  expect(await traced({ trace: true })).toEqual([
    ...PULLS.slice(0, 2),
    'log : pulled',
    PULLS[2],
    'state T: goes from the empty state to state Done',
  ]);
  expect(await traced({ traceScript: ['LEVER'] })).toEqual(PULLS);
  await expect(traced({ traceScript: ['Leaver'] })).rejects.toThrow('there is no script Leaver to trace');
});

test('a trace shows who waits for a lock, and for whom', async () => {
  const hog = ['Function Hog()', 'Int turns', 'While turns < 50000', 'turns += 1', 'EndWhile', 'EndFunction'];
  const body = ['Function TestIt()', 'StartThread("Hog")', 'Hog()', 'EndFunction'];
  const [{ trace }] = await resultsOf({ 'T.psc': script('T extends SedgeTest', ...hog, ...body) }, { trace: true });
  expect(lines(trace)).toEqual(['lock T: stack 2 (T.Hog) waits for the lock, which stack 1 (T.TestIt) has']);
});

test('a log or a trace that was cut says so', async () => {
  const chatter = ['Int turns', 'While turns < 25000', 'turns += 1', 'Debug.Trace("line " + turns + ".")', 'EndWhile'];
  const [{ log, trace, failures }] = await resultsOf(testOf(...chatter, 'AssertLogged("line 1.")'), { trace: true });
  expect(log.slice(0, 2)).toEqual(['… 24800 earlier lines left out', 'line 24801.']);
  expect(trace.slice(0, 2).map(({ text }) => text)).toEqual(['… 15000 earlier lines left out', 'line 15001.']);
  expect(failures[0].message).toMatch(/but it was cut/);
});

test('sedge run --trace prints the timeline between the lines of the log', () => {
  const { out } = new Mod({ 'Lever.psc': LEVER }).sedge(
    ...'run Lever.OnActivate --arg None --trace --game skyrim'.split(' '),
  );
  expect(out).toMatch(/^ +0\.000 {2}state +Lever on .*: goes from the empty state to state Busy\n\[.*\] pulled\n$/);
});
