import { ACTOR_BASE } from '../../plugin/types/actors';
import { PERK } from '../../plugin/types/perks';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { baseOf, findAs, gameForm } from '../core/stand-ins';
import { hasFlag } from '../forms/flags';

/** Fallout 4 gives it to whoever is in power armor, and its scripts ask for nothing else. */
const POWER_ARMOR_PERK = 0x1f8a9;

const PERKS = new Part<Form, Set<Form>>('perks', (actor) => {
  return new Set(
    actor.world.forms.findAll(
      baseOf(actor)
        .as(ACTOR_BASE)
        ?.perks.map(({ perk }) => perk),
    ),
  );
});

export function hasPerk(actor: Form, perk: Form): boolean {
  return PERKS.of(actor).has(perk) || (perk.id === POWER_ARMOR_PERK && hasFlag(actor, 'in power armor'));
}

/** Having a perk changes nothing else. A stand-in is taken for a playable perk of one rank. */
export const PERK_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('Actor', {
      AddPerk: (world, self, perk) => PERKS.of(self).add(required(world, perk, 'perk')),
      RemovePerk: (world, self, perk) => PERKS.of(self).delete(required(world, perk, 'perk')),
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
