import { expect, test } from 'vitest';
import { Breakpoint } from '../../src/debug/breakpoints';
import { Op, writePex } from '../../src/index';
import { compiled } from '../support/game';
import { script } from '../support/mod-files';
import { Client } from './client';

const TILL = script(
  'Till extends Quest',
  'Int Property Gold Auto',
  'Int deposits',
  'Function Deposit(Int amount)', // 4
  '  deposits += 1',
  '  Gold = Math.Floor(Gold + amount * 0.9)',
  'EndFunction',
  'Int Property Double', // 8
  '  Int Function Get()',
  '    Return Gold * 2',
  '  EndFunction',
  'EndProperty',
);

const TESTS = script(
  'T extends SedgeTest',
  'Till shop',
  'Function TestCounting()',
  '  shop = NewScripted("Till") as Till', // 4
  '  Int[] sums = new Int[3]',
  '  Int turn = 0',
  '  While turn < 3', // 7
  '    shop.Deposit(10)',
  '    sums[turn] = shop.Gold',
  '    turn += 1', // 10
  '  EndWhile',
  '  Debug.Trace("took " + shop.Gold)',
  '  AssertEqualInt(shop.Gold, 27)', // 13
  'EndFunction',
  'Function Pay()',
  '  shop.Deposit(10)', // 16
  'EndFunction',
  'Function TestRace()',
  '  shop = NewScripted("Till") as Till',
  '  StartThread("Pay")', // 20
  '  StartThread("Pay")',
  '  JoinThreads()',
  '  AssertEqualInt(shop.Gold, 18)', // 23
  'EndFunction',
  'Function TestEndless()',
  '  AllowLongRun(1000)',
  '  While True', // 27
  '  EndWhile',
  'EndFunction',
  'Int Function Spin()',
  '  While True',
  '  EndWhile',
  'EndFunction',
);

const FILES = { 'Till.psc': TILL, 'T.psc': TESTS };

test.each(['skyrim', 'fallout4', 'starfield'])('%s: stepping forwards and backwards', async (game) => {
  const client = new Client(FILES);
  const launch = { path: client.mod.root, game, test: 'T.TestCounting' };
  await client.hitBreakpoint(launch, { path: client.mod.path('T.psc'), line: 8 });
  client.threadId = (await client.ask('threads')).threads[0].id;
  await client.breakAt('T.psc');
  const walk = [
    ['stepIn', 'Till.Deposit:5'],
    ['next', 'Till.Deposit:6'],
    ['stepBack', 'Till.Deposit:5'],
    ['stepBack', 'T.TestCounting:8'],
    ['stepIn', 'Till.Deposit:5'],
    ['stepOut', 'T.TestCounting:9'],
    ['next', 'T.TestCounting:10'],
    ['next', 'T.TestCounting:7'],
    ['next', 'T.TestCounting:8'],
    ['next', 'T.TestCounting:9'],
  ];
  for (const [command, place] of walk) expect([command, await client.go(command)]).toEqual([command, `step ${place}`]);
  expect(await client.values(0)).toEqual({ sums: '[9, 0, 0]', turn: '1' });
  expect(await client.values(1, 'shop')).toMatchObject({ '[state]': '""', Gold: '18', deposits: '2' });
  expect(await client.evaluate('shop.Gold + sums[0] / 2.0')).toBe('22.5');
  expect(await client.go('stepBack')).toBe('step T.TestCounting:8');
  expect(await client.evaluate('shop.Gold')).toBe('9');
  expect(await client.go('restartFrame', { frameId: (await client.frames())[0].id })).toBe('step T.TestCounting:4');
  expect(await client.go('continue')).toBe('ended');
  expect(client.output).toBe('took 27\nPASS T.TestCounting\n');
  await client.ask('disconnect');
  expect([await client.exit, client.errors]).toEqual([[0, null], '']);
});

test('breakpoints of every kind stop in both directions', async () => {
  const client = new Client(FILES);
  await client.initializeRequest();
  // Some clients set theirs before they launch.
  expect(await client.breakAt('T.psc', 3)).toMatchObject([{ verified: false }]);
  const changed = client.waitForEvent('breakpoint');
  await client.launchRequest({ path: client.mod.root, game: 'skyrim', test: 'T.TestCounting' });
  expect((await changed).body.breakpoint).toMatchObject({ verified: true, line: 4 });
  expect(await client.go('configurationDone')).toBe('breakpoint T.TestCounting:4');

  const [condition, count] = [
    { line: 8, condition: 'shop.Gold > 10' },
    { line: 9, hitCondition: '2' },
  ];
  const message = { line: 10, logMessage: 'sums {sums}, {"for " + turn}' };
  expect(await client.breakAt('T.psc', condition, count, message, 99, { line: 5, hitCondition: 'x' })).toMatchObject([
    ...Array(3).fill({ verified: true }),
    { verified: false, message: 'no code runs on or after this line' },
    { verified: false, message: expect.stringMatching(/^a hit count is a number/) },
  ]);
  const stop = async (command) => `${await client.go(command)} in turn ${await client.evaluate('turn')}`;
  expect(await stop('continue')).toBe('breakpoint T.TestCounting:9 in turn 1');
  expect(await stop('continue')).toBe('breakpoint T.TestCounting:8 in turn 2');
  expect(await stop('reverseContinue')).toBe('breakpoint T.TestCounting:9 in turn 1');
  expect(client.output).toBe('sums [9, 0, 0], for 0\nsums [9, 18, 0], for 1\n');

  await client.breakAt('T.psc');
  await client.watch('sums', 0);
  expect(await stop('continue')).toBe('data breakpoint T.TestCounting:9 in turn 1');
  expect(client.output).toMatch(/sums changed to \[9, 18, 0\]\n$/);
  await client.watch('Gold', 1, 'shop');
  expect(await client.go('reverseContinue')).toBe('data breakpoint Till.Deposit:6');
  expect(client.output).toMatch(/Gold changed from 9 to 18\n$/);
  await client.ask('setDataBreakpoints', { breakpoints: [] });

  const breakpoints = [
    { name: 'till.deposit', condition: 'deposits == 2' },
    { name: 'Till.Rob' },
    { name: 'Debug.Trace' },
  ];
  expect((await client.ask('setFunctionBreakpoints', { breakpoints })).breakpoints).toMatchObject([
    { verified: true },
    { verified: false, message: 'Till has no function Rob' },
    { verified: false },
  ]);
  expect(await client.go('reverseContinue')).toBe('entry T.TestCounting:4');
  expect(await client.go('continue')).toBe('function breakpoint Till.Deposit:5');
  expect(await client.evaluate('Gold')).toBe('18');
});

test.each([
  ['== 2', [2]],
  ['> 2', [3, 4]],
  ['>=2', [2, 3, 4]],
  ['< 2', [1]],
  ['<= 2', [1, 2]],
  ['% 2', [2, 4]],
])('the hit count %s stops at the hits %j', (hitCondition, hits) => {
  expect([1, 2, 3, 4].filter(new Breakpoint(1, { hitCondition }).acceptsCount)).toEqual(hits);
});

test("going back forgets a function breakpoint's later hits", async () => {
  const client = new Client(FILES);
  await client.open({ test: 'T.TestCounting' });
  await client.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'Till.Deposit', hitCondition: '2' }] });
  const stop = async (command) => `${await client.go(command)} with ${await client.evaluate('Gold')}`;
  expect(await stop('configurationDone')).toBe('function breakpoint Till.Deposit:5 with 9');
  expect(await client.go('reverseContinue')).toBe('entry T.TestCounting:4');
  expect(await stop('continue')).toBe('function breakpoint Till.Deposit:5 with 9');
});

test('a watch changes nothing, and an edit lasts through replays', async () => {
  const client = new Client(FILES);
  await client.open({ test: 'T.TestCounting' });
  await client.breakAt('T.psc', { line: 12, condition: 'NewActor()' }, { line: 8, hitCondition: '2' });
  await client.go('configurationDone');
  expect(await client.evaluate('shop.Deposit(1000)')).toBe('');
  await client.evaluate('Debug.Trace("watched")');
  expect(await client.values(1, 'shop', 'Double')).toEqual({ Double: '18' });
  await expect(client.evaluate('turn = 2')).rejects.toThrow(/^only the console can assign/);

  const set = async (name, value, ...path) =>
    client.ask('setVariable', { ...(await client.reference(...path)), name, value });
  expect(await set('Gold', '50 * 2', 1, 'shop')).toMatchObject({ value: '100' });
  await set('[0]', '-1', 0, 'sums');
  await expect(set('turn', '"many"', 0)).rejects.toThrow(/String/);
  await client.evaluate('turn += 1', 'repl');
  await client.evaluate('PlayerRef.AddItem(Gold001, 5)', 'repl');
  expect(await client.go('stepBack')).toBe('step T.TestCounting:7');
  expect(await client.evaluate('shop.Gold')).toBe('9');
  await client.go('next');
  expect(await client.go('continue')).toBe('breakpoint T.TestCounting:12');
  expect(await client.values(0)).toEqual({ sums: '[-1, 0, 109]', turn: '3' });
  expect(await client.evaluate('NewActor("Guard")')).toBe('Guard FF000803');

  const player = await client.ask('evaluate', {
    expression: 'Game.GetPlayer()',
    frameId: (await client.frames())[0].id,
  });
  const [{ variablesReference }] = (await client.ask('variables', player)).variables;
  expect((await client.ask('variables', { variablesReference })).variables).toContainEqual(
    expect.objectContaining({ name: 'inventory', value: '{Gold001: 5}' }),
  );
  expect(await client.go('continue')).toBe('exception T.TestCounting:13');
  expect(await client.ask('exceptionInfo')).toMatchObject({ description: 'expected 27, but got 109' });
  expect(await client.go('continue')).toBe('ended');
  expect(client.output).toMatch(/^took 109\nFAIL T.TestCounting\n.*T\.psc:13: expected 27, but got 109\n$/);
});

test('a race is found backwards from its failure, under its seed', async () => {
  const client = new Client(FILES);
  const { out } = client.mod.sedge('test', '--game', 'skyrim', '-t', 'Race', '--schedules', '99', '--json');
  await client.open({ test: 'T.TestRace', seed: JSON.parse(out).seed });
  expect(await client.go('configurationDone')).toBe('exception T.TestRace:23');
  await client.watch('Gold', 1, 'shop');
  expect(await client.go('reverseContinue')).toBe('data breakpoint Till.Deposit:6');
  const { threads } = await client.ask('threads');
  expect(threads.map(({ name }) => name.replace(/\d+/g, 'N')).sort()).toEqual([
    'N T.Pay: ready to run',
    'N T.Pay: running',
    'N T.TestRace: waits for stack N (T.Pay) and stack N (T.Pay) to end',
  ]);
  const rival = threads.find(({ name }) => name.includes('ready'));
  expect(await client.frames(rival.id)).toContainEqual(expect.objectContaining({ name: 'Till.Deposit', line: 6 }));
});

test('a function is launched; structs, Vars, stages and errors are shown', async () => {
  const text = script(
    'Camp extends Quest',
    'Struct Tent',
    'Int sleepers = 2',
    'Float weight',
    'EndStruct',
    'Int Function Pitch(Int count)',
    'Tent first = new Tent',
    'Var anything = 1.5',
    'SetStage(20)',
    'Form nothing',
    'nothing.GetFormID()', // 11
    'Return count * first.sleepers',
    'EndFunction',
  );
  const client = new Client({ 'Camp.psc': text });
  await client.open({ game: 'fallout4', function: 'Camp.Pitch', args: [3], stopOnEntry: true });
  expect(await client.go('configurationDone')).toBe('entry Camp.Pitch:7');
  expect(await client.go('continue')).toBe('exception Camp.Pitch:11');
  expect(await client.values(0)).toEqual({
    count: '3',
    first: '{sleepers = 2, weight = 0.0}',
    anything: '1.5',
    nothing: 'None',
  });
  expect(await client.values(1, '[game]')).toMatchObject({ stage: '20' });
  expect(await client.evaluate('anything is Float && first.sleepers == 2')).toBe('True');
  await client.ask('setVariable', { ...(await client.reference(0, 'first')), name: 'sleepers', value: '5' });
  expect(await client.go('continue')).toBe('ended');
  expect(client.output).toMatch(/^error: Cannot call GetFormID\(\) on a None object.*Camp.Pitch returned 15\n$/s);
});

test.each([
  ['decompiled', [], /^\s*deposits (\+= 1|= deposits \+ 1)$/, 1],
  // No compiler leaves this jump, so no source can be proved to give it.
  [
    'as its listing',
    [
      {
        op: Op.JumpT,
        operands: [
          { kind: 'identifier', value: 'amount' },
          { kind: 'int', value: 2 },
        ],
      },
      { op: Op.Jump, operands: [{ kind: 'int', value: -2 }] },
    ],
    /IADD ::temp\d+ deposits 1/i,
    2,
  ],
])('a script with no source is stepped through %s', async (_, added, firstLine, distance) => {
  const [pex] = compiled({ 'Till.psc': TILL });
  pex.objects[0].states[0].functions.find(({ name }) => name === 'Deposit').code.push(...added);
  const client = new Client({ 'T.psc': TESTS, 'Scripts/Till.pex': writePex({ ...pex, debug: undefined }) });
  await client.open({ test: 'T.TestCounting' });
  await client.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'Deposit' }] });
  await client.go('configurationDone');
  const [{ source, line }] = await client.frames();
  const lines = (await client.ask('source', { source, sourceReference: source.sourceReference })).content.split('\n');
  expect(lines[line - 1]).toMatch(firstLine);
  await client.ask('setBreakpoints', { source, breakpoints: [{ line: line + distance }] });
  expect(await client.go('continue')).toBe(`breakpoint Till.Deposit:${line + distance}`);
  expect(await client.evaluate('deposits + amount')).toBe('11');
});

test("an expression has its script's imports, global functions, private members and guards", async () => {
  const text = script(
    'Shop:Safe extends Quest',
    'Import Math',
    'Guard Bolt',
    'Int Property Coins = 4 Auto RequiresGuard(Bolt)',
    'Int Function Fee() Global',
    'Return 1',
    'EndFunction',
    'Int Function Code() Private',
    'Return Fee() * 100',
    'EndFunction',
  );
  const client = new Client({ 'Shop/Safe.psc': text });
  await client.open({ game: 'starfield', function: 'Shop:Safe.Code', stopOnEntry: true });
  await client.go('configurationDone');
  expect(await client.evaluate('Code() + Floor(Coins * 2.5) + Fee() + (Self as Safe).Code()')).toBe('211');
});

test('bad requests and bad expressions are answered, and an endless loop can be paused and left', async () => {
  const client = new Client(FILES);
  const refusal = (promise) =>
    promise.then(
      () => 'accepted',
      ({ message }) => message,
    );
  await client.initializeRequest();
  const launch = (args) => refusal(client.launchRequest({ path: client.mod.root, game: 'skyrim', ...args }));
  expect(await launch({ test: 'T.TestRaces' })).toMatch(/has no test T.TestRaces; did you mean T.TestRace\?$/);
  expect(await launch({})).toMatch(/^give either "test"/);
  expect(await launch({ test: 'T.TestRace', seed: 'two' })).toBe('"seed" must be a number, 0 or more');
  expect(await launch({ test: 'T.TestRace', path: client.mod.path('absent') })).toMatch(/absent/);
  expect(await launch({ test: 'T.TestEndless' })).toBe('accepted');
  expect(await refusal(client.ask('stackTrace', { threadId: 1 }))).toBe('the run is not paused');
  expect(await refusal(client.ask('dance'))).toBe('Sedge does not know the request dance');
  client.child.stdin.write('Content-Length: 3\r\n\r\n{{{');

  await client.breakAt('T.psc', 27);
  await client.go('configurationDone');
  expect(client.output).toMatch(/^Sedge could not read a message/);
  await client.breakAt('T.psc');
  await client.ask('continue');
  expect(await client.go('pause')).toBe('pause T.TestEndless:27');
  expect(await refusal(client.ask('variables', { variablesReference: 999 }))).toMatch(/no variables/);
  expect(await refusal(client.ask('scopes', { frameId: 999 }))).toBe('there is no frame 999');
  expect(await refusal(client.ask('stackTrace'))).toBe('"threadId" is missing');
  const answers = {
    'shop.Gould': /did you mean Gold\?/,
    '1 +': /expected/,
    'EndFunction\nFunction F()': /one line/,
    'Return 1': /./,
    'shop.Gold': /^Cannot get property "Gold" on a None object/,
    'Spin()': /^it had not ended after \d+ instructions$/,
    'Utility.Wait(1.0)': /^Utility.Wait would have to wait$/,
  };
  for (const [text, answer] of Object.entries(answers)) {
    const reason = await refusal(client.evaluate(text, 'repl'));
    expect([text, reason]).toEqual([text, expect.stringMatching(answer)]);
    expect(reason).not.toMatch(/^accepted|Sedge could not/);
  }

  await client.ask('continue');
  client.child.stdin.end();
  expect([await client.exit, client.errors]).toEqual([[0, null], '']);
});
