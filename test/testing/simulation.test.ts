import { expect, test } from 'vitest';
import { InputError, simulate } from '../../src/index';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { ISOLATED } from '../support/papyrus-tests';

const BELL = script(
  'Bell extends ObjectReference',
  'Int Property Rings Auto',
  'Float Property Delay = 1.0 Auto',
  'Event OnActivate(ObjectReference ringer)',
  '  Utility.Wait(Delay)',
  '  Rings += Utility.RandomInt(1, 6)',
  '  Debug.Notification("rung by " + (ringer == Game.GetPlayer()))',
  'EndEvent',
  'Int Function Sum(Int[] terms, Int start = 100) Global',
  '  Return start + terms[0] + terms[1]',
  'EndFunction',
);

const open = (files) => simulate(new Mod(files).root, { ...ISOLATED, game: 'skyrim' });

test('TypeScript can make, stub, raise, pass time, save and inspect', async () => {
  const game = await open({ 'Bell.psc': BELL });
  const bell = game.create('Bell', { Delay: 60 });
  game.stub('Utility.RandomInt', (lowest, highest) => lowest + highest);
  game.raise(bell, 'OnActivate', game.player);
  game.load(game.save());
  game.passTime(59);
  expect(game.get(bell, 'Rings')).toBe(0);
  game.passTime(2);
  expect(game.get(bell, 'Rings')).toBe(7);
  expect(game.calls('Debug.Notification')).toEqual([['rung by True']]);
  expect(game.call('Bell', 'Sum', [1, 2])).toBe(103);
  expect(game.errors).toEqual([]);
  expect(game.call('Bell', 'Sum', [1], 0)).toBe(1);
  expect(game.errors).toEqual(['Array index 1 is out of range (0-0)']);
});

test('a wrong name or type, and a script that cannot go on, throw an InputError', async () => {
  const game = await open({ 'Bell.psc': BELL });
  expect(() => game.call('Bell', 'Summ')).toThrow('Bell has no function Summ; did you mean Sum?');
  expect(() => game.call('Bell', 'Sum', 'text')).toThrow(InputError);
  expect(() => game.create('Bell', { Absent: 1 })).toThrow('Bell has no property Absent that can be set');
  expect(() => game.call('Utility', 'GetCurrentMemory')).toThrow(/Utility\.GetCurrentMemory is not simulated/);
});

test('old code that was waiting runs to its end after an update, with the variables that it had', async () => {
  const old = await open({
    'Bell.psc': BELL.replace('Event On', 'Int bonus = 30\nEvent On').replace('Utility.RandomInt(1, 6)', 'bonus'),
  });
  old.raise(old.create('Bell'), 'OnActivate', old.player);
  const next = await open({ 'Bell.psc': BELL.replace('Debug.Notification', 'Debug.Trace') });
  next.load(old.save());
  next.load(next.save());
  next.passTime(2);
  expect(next.calls('Debug.Notification')).toEqual([['rung by True']]);
  expect(next.log.filter((line) => /Function Bell.OnActivate .* using version from save/.test(line))).toHaveLength(2);
  expect(next.errors).toEqual([]);
});

test('a save of another game or of a newer format is refused', async () => {
  const game = await open({ 'Bell.psc': BELL });
  expect(() => game.load(game.save().replace('skyrim', 'fallout4'))).toThrow('this save is for fallout4, not skyrim');
  expect(() => game.load(game.save().replace('save 1', 'save 2'))).toThrow('format 2, which needs a newer Sedge');
});
