// What a blow brings with it: the perks of both sides change its damage, and magic on the weapon takes effect.

import { ACTOR_BASE } from '../../plugin/types/actors';
import { DAMAGE_OF_BLOW, type Hit, STRUCK } from '../actors/hits';
import type { Feature } from '../core/feature';
import type { Form } from '../core/objects';
import { baseOf } from '../core/stand-ins';
import { applyMagic } from './applying';
import { ENCHANTED, isMagic } from './magic-items';
import { entriesInForce, withPerks } from './perk-entries';

function damageOf(target: Form, { aggressor, source, manner: [isPower, , isBash] }: Hit, damage: number): number {
  if (source && isMagic(source)) return damage;
  let dealt = isBash
    ? withPerks(aggressor, 'modBashingDamage', damage, [target])
    : withPerks(aggressor, 'modAttackDamage modWeaponAttackDamage', damage, [source, target]);
  if (isPower) dealt = withPerks(aggressor, 'modPowerAttackDamage', dealt, [source, target]);
  return withPerks(target, 'modIncomingDamage modIncomingWeaponDamage', dealt, [aggressor, source]);
}

/** A creature's bite carries its disease. Which attack it made is not known, so the first that has a spell counts. */
function attackSpellOf(attacker: Form): Form | undefined {
  const attacks = baseOf(attacker).as(ACTOR_BASE)?.attacks ?? [];
  return attacker.world.forms.find(attacks.find(({ spell }) => spell)?.spell);
}

/** Of several perks' spells the game applies only the last. */
function applyMagicOfBlow(target: Form, { aggressor, source, manner: [, , isBash] }: Hit): void {
  if (source && isMagic(source)) return;
  const attacker = aggressor?.is('Actor') ? aggressor : undefined;
  const [point, subjects] = isBash ? ['applyBashingSpell', [target]] : ['applyCombatHitSpell', [source, target]];
  const fromPerk = attacker && entriesInForce(attacker, point, subjects).at(-1)?.entry.form;
  const carried = source ? !isBash && ENCHANTED.of(source).enchantment : attacker && attackSpellOf(attacker);
  for (const magic of [carried, target.world.forms.find(fromPerk)]) if (magic) applyMagic(magic, target, aggressor);
}

export const BLOWS: Feature = { hooks: [DAMAGE_OF_BLOW.on(damageOf), STRUCK.on(applyMagicOfBlow)] };
