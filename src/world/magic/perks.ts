import { PERK } from '../../plugin/types/perks';
import { currentValue } from '../actors/actor-values';
import { DIED, KILLER } from '../actors/life';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { findAs, gameForm } from '../core/stand-ins';
import { hasFlag } from '../forms/flags';
import { addItem, CARRYING_LIMIT } from '../items/inventory';
import { refreshConstantEffects } from './applying';
import { entriesInForce, PERKS, perksOf, withPerks } from './perk-entries';

/** Fallout 4 gives it to whoever is in power armor, and its scripts ask for nothing else. */
const POWER_ARMOR_PERK = 0x1f8a9;

export const PERK_ADDED: Hook<[actor: Form, perk: Form]> = new Hook();

export function hasPerk(actor: Form, perk: Form): boolean {
  return perksOf(actor).has(perk) || (perk.id === POWER_ARMOR_PERK && hasFlag(actor, 'in power armor'));
}

function addPerk(actor: Form, perk: Form): void {
  if (PERKS.of(actor).has(perk)) return;
  PERKS.of(actor).add(perk);
  refreshConstantEffects(actor);
  PERK_ADDED.call(actor.world, actor, perk);
}

function removePerk(actor: Form, perk: Form): void {
  if (PERKS.of(actor).delete(perk)) refreshConstantEffects(actor);
}

function addDeathItems(actor: Form): void {
  const killer = KILLER.of(actor);
  for (const { entry } of killer ? entriesInForce(killer, 'addLeveledListOnDeath', [actor]) : []) {
    const list = actor.world.forms.find(entry.form);
    if (list) addItem(actor, list, 1);
  }
}

/** A stand-in is taken for a playable perk of one rank. */
export const PERK_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [
    DIED.on(addDeathItems),
    CARRYING_LIMIT.on((actor) =>
      withPerks(actor, 'getMaxCarryWeight setMaxCarryWeight', currentValue(actor, 'carryweight')),
    ),
  ],
  natives: [
    ...methods('Actor', {
      AddPerk: (world, self, perk) => addPerk(self, required(world, perk, 'perk')),
      RemovePerk: (world, self, perk) => removePerk(self, required(world, perk, 'perk')),
      HasPerk: (world, self, perk) => hasPerk(self, required(world, perk, 'perk')),
      IsInPowerArmor: (world, self) =>
        hasFlag(self, 'in power armor') || hasPerk(self, gameForm(world, POWER_ARMOR_PERK, 'Perk')),
    }),
    ...methods('Perk', {
      GetLevel: (_, perk) => perk.as(PERK)?.level,
      GetNumRanks: (_, perk) => perk.as(PERK)?.ranks ?? 1,
      IsPlayable: (_, perk) => perk.as(PERK)?.playable ?? true,
      IsHidden: (_, perk) => perk.as(PERK)?.hidden,
      GetNextPerk: (world, perk) => findAs(world, perk.as(PERK)?.nextPerk, 'Perk'),
    }),
  ],
};
