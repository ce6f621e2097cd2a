import { SKYRIM_VALUES } from '../actors/actor-value-names';
import type { Feature } from '../core/feature';
import { getters, methods, recorded, setters, silent, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { fieldsOf } from '../core/record-fields';
import { hasKeywordWithId } from './armor';

/** As Skyrim has them. Of Fallout 4's weapons only the ammunition is read. */
export interface WeaponState {
  /** 1 to 4 are held in one hand, 5 and 6 in two; 7 is a bow, 8 a staff and 9 a crossbow. */
  type: number;
  damage: number;
  speed: number;
  reach: number;
  ammo: Form | null;
}

const SWORD = 1;

/** SKSE answers these by a keyword of Skyrim's, whose id is given. */
const WEAPON_KEYWORDS = {
  IsSword: 0x1e711,
  IsWarAxe: 0x1e712,
  IsDagger: 0x1e713,
  IsMace: 0x1e714,
  IsBow: 0x1e715,
  IsStaff: 0x1e716,
  IsWarhammer: 0x6d930,
  IsGreatsword: 0x6d931,
  IsBattleaxe: 0x6d932,
};

export const WEAPON: Part<Form, WeaponState> = new Part('weapon', (weapon) => {
  const { world } = weapon;
  const fields = fieldsOf(weapon);
  const guessed = { type: SWORD, damage: 0, speed: 1, reach: 1, ammo: null };
  if (!fields) return guessed;
  if (fields.context.format.actorValuesAreForms)
    return { ...guessed, ammo: world.forms.find(fields.form('DNAM')) ?? null };
  return {
    type: fields.at('DNAM', 0)?.u8() ?? SWORD,
    damage: fields.at('DATA', 6)?.skip(2).u16() ?? 0,
    speed: fields.at('DNAM', 4)?.f32() ?? 1,
    reach: fields.at('DNAM', 8)?.f32() ?? 1,
    ammo: null,
  };
});

export function isTwoHanded(item: Form): boolean {
  return item.is('Weapon') && [5, 6, 7, 9].includes(WEAPON.of(item).type);
}

export const WEAPONS: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [WEAPON],
  natives: [
    ...methods<Form>(
      'Weapon',
      {
        ...getters(WEAPON, {
          GetWeaponType: 'type',
          GetBaseDamage: 'damage',
          GetSpeed: 'speed',
          GetReach: 'reach',
          GetAmmo: 'ammo',
        }),
        ...setters(WEAPON, { SetWeaponType: 'type', SetBaseDamage: 'damage', SetSpeed: 'speed', SetReach: 'reach' }),
        GetSkill: (_, weapon) => SKYRIM_VALUES[fieldsOf(weapon)?.at('DNAM', 76)?.i32() ?? -1],
        ...tabulate(WEAPON_KEYWORDS, hasKeywordWithId),
      },
      'immediate',
    ),
    ...recorded('Weapon', silent('Fire')),
  ],
};
