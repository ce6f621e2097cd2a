import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, simulate } from '../../../src/index';
import { Mod } from '../../support/mod';
import { script } from '../../support/mod-files';
import { ISOLATED, resultsOf } from '../../support/papyrus-tests';
import { holdsAsync } from '../../support/property';
import { textsUnder } from '../../support/repository';

import { keepPlugin } from '../shared/plugins';

test('a save keeps what scripts changed, and takes the rest from the later plugin', async () => {
  const open = (plugin: Uint8Array) =>
    simulate(new Mod({ 'Mod.esp': plugin, 'Duty.psc': script('Duty extends Quest') }).root, {
      ...ISOLATED,
      game: 'skyrim',
    });
  const facts = (game) => [
    game.call(game.form('Vigor'), 'GetNthEffectMagnitude', 0),
    game.call(game.form('GateRef'), 'GetPositionX'),
    game.call(game.form('GateRef'), 'GetLockLevel'),
  ];
  const before = await open(keepPlugin());
  before.call(before.form('GateRef'), 'SetLockLevel', 25);
  expect(facts(before)).toEqual([20, 30, 25]);

  const after = await open(keepPlugin(40, 99));
  after.load(before.save());
  expect(facts(after)).toEqual([40, 99, 25]);
});

test('a damaged plugin is refused or played, and breaks nothing of ours', async () => {
  const whole = keepPlugin();
  // The subjects' tests of this plugin are what plays it.
  const sources = textsUnder('test/world', '.psc').filter(({ name }) => /^shared\/|\/skyrim-keep\//.test(name));
  const scripts = Object.fromEntries(
    sources.map(({ name, text }, index) => {
      const unique = (words: string) => words.replace('RecordTests', `RecordTests${index}`);
      return [unique(name.split('/').at(-1)), unique(text)];
    }),
  );
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(damage, async (changes) => {
    const plugin = Uint8Array.from(whole);
    for (const [at, byte] of changes) plugin[at] = byte;
    const outcome = await resultsOf({ ...scripts, 'Mod.esp': plugin }).catch((error) => error);
    if (!(outcome instanceof InputError)) expect(outcome).toBeInstanceOf(Array);
  });
  await holdsAsync(property, 15);
});
