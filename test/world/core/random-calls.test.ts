import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openForTesting } from '../../../src/testing/open';
import { toValue } from '../../../src/vm/marshal';
import { SUBJECTS } from '../../../src/world/features';
import { newForm } from '../../../src/world/fixtures';
import { countItems, inventoryOf } from '../../../src/world/items/inventory';
import { liveReferences, PLACEMENT } from '../../../src/world/places/placement';
import { newReference } from '../../../src/world/references/creation';
import { ISOLATED } from '../../support/papyrus-tests';
import { holds } from '../../support/property';
import { repositoryPath } from '../../support/repository';

const CLASSES =
  'Actor Actor ObjectReference Armor Weapon Spell Potion Book Faction Keyword FormList Cell Location Race';
const PRIMITIVES = {
  int: [1, 2, 0, -1, 32, 2 ** 31 - 1],
  float: [1, 0, -5, 500, 1e30, NaN],
  bool: [false, true],
  string: ['Health', 'Smithing', ''],
};
/** These change the most, and so are tried more often. */
const RESTLESS = /\.(AddItem|RemoveItem|DropObject|EquipItem|MoveTo|Activate|Delete|Reset|RemoveAllItems|Kill)$/;

test.each(['skyrim', 'fallout4'] as const)('no order of calls breaks the world of %s', async (game) => {
  const mod = await openForTesting(repositoryPath('test/world/shared'), { ...ISOLATED, game });
  const { program } = mod.installed;
  const functions = ['places', 'references', 'actors', 'items', 'magic', 'interaction']
    .flatMap((subject) => SUBJECTS[subject])
    .flatMap(({ natives = [] }) => natives)
    .flatMap(({ name }) => {
      const [script, member] = name.split('.');
      const code = program.findClass(script)?.findFunction(member.toLowerCase());
      return code?.native ? Array(RESTLESS.test(name) ? 40 : 1).fill(code) : [];
    });
  const choices = fc.array(fc.nat(9999), { minLength: 16, maxLength: 16 });

  holds(
    fc.property(fc.noShrink(fc.array(choices, { minLength: 150, maxLength: 150 })), (calls) => {
      const halts: string[] = [];
      const session = mod.openSession({ log: ({ severity, message }) => severity === 'fatal' && halts.push(message) });
      session.newGame();
      const { world } = session;
      const made = CLASSES.split(' ').map((name) => newForm(world, name));
      const forms = [
        world.player,
        ...made,
        newReference(world, made[3]),
        newReference(world, newForm(world, 'Container')),
      ];
      const pick = (type, choice: number, mayBeNone: boolean) => {
        const pool = PRIMITIVES[type.kind] ?? [
          ...forms.filter((form) => form.is(type.name)),
          ...(mayBeNone ? [null] : []),
        ];
        return toValue(program, pool[choice % pool.length], type);
      };
      for (const [which, target, ...given] of calls) {
        const code = functions[which % functions.length];
        const self = code.body.isGlobal ? null : pick(code.owner.type, target, false);
        if (!self && !code.body.isGlobal) continue;
        const values = code.parameters.map(({ type }, at) => pick(type, given[at], true));
        world.machine.call(code, self, values);
        world.settle();
      }

      expect(halts).toEqual([]);
      for (const reference of liveReferences(world)) {
        const { container } = PLACEMENT.of(reference);
        if (container) expect(countItems(container, reference.base)).toBeGreaterThan(0);
        for (const count of inventoryOf(reference).values()) expect(count).toBeGreaterThan(0);
      }
      session.load(session.save());
    }),
    25,
  );
});
