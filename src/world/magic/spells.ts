import { BOOK } from '../../plugin/types/items';
import { SCROLL, SPELL } from '../../plugin/types/magic';
import { strike } from '../actors/hits';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, recorded, required, silent } from '../core/natives';
import type { Form } from '../core/objects';
import { surviving } from '../core/part';
import { findAs } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import type { World } from '../core/world';
import { flagGetters, setFlag } from '../forms/flags';
import { BOOK_READ, equip, unequip } from '../items/equipment';
import { locationOf } from '../places/placement';
import { mayBe } from '../references/object-reference';
import { applyMagic, dispelMagic, refreshConstantEffects } from './applying';
import { ADDED_SPELLS, innateSpells, isHostile, spellsOf } from './magic-items';
import { withPerks } from './perk-entries';

const spell = (world: World, given: Form | null): Form => required(world, given, 'spell');
const addedSpells = (actor: Form): Form[] => [...surviving(ADDED_SPELLS.of(actor))].filter((one) => one.is('Spell'));
/** The record lists shouts and leveled spells among them, which SKSE leaves out. */
const listedSpells = (owner: Form): Form[] => innateSpells(owner).filter((one) => mayBe(one, 'Spell'));
const costOf = (_world: World, item: Form): number => item.as(SPELL, SCROLL)?.cost ?? 0;

/** A spell that is aimed at nothing misses. One whose delivery is not known then falls on its source. */
function cast(item: Form, source: Form, caster: Form, aimedAt: Form | null): void {
  const delivery = item.as(SPELL, SCROLL)?.delivery;
  const target = delivery === 'self' ? source : (aimedAt ?? (delivery === undefined ? source : null));
  announce(source, 'OnSpellCast', item);
  if (source === source.world.player)
    raiseStoryEvent(source.world, {
      type: 'CAST',
      members: { R1: source, R2: target, L1: locationOf(source), F1: item },
    });
  if (!target) return;
  const manner = [false, false, false, false];
  if (target !== source && isHostile(item))
    strike(target, { aggressor: caster, source: item, projectile: null, manner }, 0);
  applyMagic(item, target, caster);
}

function addSpell(world: World, actor: Form, given: Form | null): boolean {
  if (spellsOf(actor).has(spell(world, given))) return false;
  ADDED_SPELLS.of(actor).add(spell(world, given));
  refreshConstantEffects(actor);
  return true;
}

/** The spells of its base, its race and its aliases cannot be removed. */
function removeSpell(world: World, actor: Form, given: Form | null): boolean {
  if (!ADDED_SPELLS.of(actor).delete(spell(world, given))) return false;
  unequip(actor, spell(world, given));
  refreshConstantEffects(actor);
  return true;
}

function equipKnown(world: World, actor: Form, spell: Form | null, hand?: number): void {
  ADDED_SPELLS.of(actor).add(required(world, spell, 'spell'));
  equip(actor, spell as Form, hand);
}

export function spellOfTome(book: Form): Form | null {
  const { teachesSpell, teaches } = book.as(BOOK) ?? {};
  return (teachesSpell && typeof teaches === 'object' && findAs(book.world, teaches, 'Spell')) || null;
}

/** Returns whether the book is used up, as a tome is by teaching its spell. */
export function read(reader: Form, book: Form): boolean {
  const spell = spellOfTome(book);
  setFlag(book, 'read', true);
  if (!spell || spellsOf(reader).has(spell)) return false;
  ADDED_SPELLS.of(reader).add(spell);
  refreshConstantEffects(reader);
  return true;
}

/** Learning, equipping, casting and dispelling spells, and the books that teach them. */
export const SPELLS: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [BOOK_READ.on(read)],
  natives: [
    ...methods('Actor', {
      AddSpell: addSpell,
      AddShout: addSpell,
      RemoveSpell: removeSpell,
      RemoveShout: removeSpell,
      HasSpell: (world, self, given) => spellsOf(self).has(spell(world, given)),
      GetSpellCount: (_, self) => addedSpells(self).length,
      GetNthSpell: (_, self, index) => addedSpells(self)[index],
      DispelSpell(world, self, given) {
        const dispelled = spell(world, given);
        return dispelMagic(self, ({ item }) => item === dispelled);
      },
      DispelAllSpells: (_, self) => dispelMagic(self, ({ isConstant }) => !isConstant),
      DoCombatSpellApply: (world, self, given, target) =>
        applyMagic(spell(world, given), required(world, target, 'target'), self),
      EquipSpell: equipKnown,
      EquipShout: equipKnown,
    }),
    ...methods(['Spell', 'Scroll'], {
      Cast: (world, self, source, target) => cast(self, required(world, source, 'source'), source as Form, target),
      RemoteCast: (world, self, source, blamed, target) =>
        cast(self, required(world, source, 'source'), blamed ?? (source as Form), target),
      GetMagickaCost: costOf,
      GetEffectiveMagickaCost: (world, self, caster: Form | null) =>
        withPerks(caster, 'modSpellCost', costOf(world, self), [self]),
      GetCastTime: (_, self) => self.as(SPELL, SCROLL)?.chargeTime,
    }),
    ...methods(['ActorBase', 'Race'], {
      GetSpellCount: (_, self) => listedSpells(self).length,
      GetNthSpell: (_, self, index) => listedSpells(self)[index],
    }),
    ...methods('Book', { ...flagGetters({ IsRead: 'read' }), GetSpell: (_, book) => spellOfTome(book) }),
    ...recorded('Spell', silent('Preload Unload')),
  ],
};
