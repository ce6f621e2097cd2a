import { fallout4WeaponType, WEAPON as WEAPON_RECORD, weaponType } from '../../plugin/types/items';
import type { Feature } from '../core/feature';
import { getters, methods, recorded, setters, silent, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { hasGameKeyword } from './armor';

export interface WeaponState {
  /** 1 to 4 are held in one hand, 5 and 6 in two; 7 is a bow, 8 a staff, 9 a crossbow or a gun, 10 a grenade and 11 a mine. */
  type: number;
  damage: number;
  speed: number;
  reach: number;
  ammo: Form | null;
}

const SWORD = 1;

/** The editor id and the id of the keyword that each asks for. */
const WEAPON_KEYWORDS = {
  IsSword: ['WeapTypeSword', 0x1e711],
  IsWarAxe: ['WeapTypeWarAxe', 0x1e712],
  IsDagger: ['WeapTypeDagger', 0x1e713],
  IsMace: ['WeapTypeMace', 0x1e714],
  IsBow: ['WeapTypeBow', 0x1e715],
  IsStaff: ['WeapTypeStaff', 0x1e716],
  IsWarhammer: ['WeapTypeWarhammer', 0x6d930],
  IsGreatsword: ['WeapTypeGreatsword', 0x6d931],
  IsBattleaxe: ['WeapTypeBattleaxe', 0x6d932],
} as const;

export const WEAPON: Part<Form, WeaponState> = new Part('weapon', (weapon) => {
  const { type = SWORD, damage = 0, speed = 1, reach = 1, ammo } = weapon.as(WEAPON_RECORD) ?? {};
  const number = weaponType.numberOf(type) ?? fallout4WeaponType.numberOf(type);
  return { type: number, damage, speed, reach, ammo: weapon.world.forms.find(ammo) ?? null };
});

export function isThrown(item: Form): boolean {
  return item.is('Weapon') && [10, 11].includes(WEAPON.of(item).type);
}

export function isTwoHanded(item: Form): boolean {
  return item.is('Weapon') && [5, 6, 7, 9].includes(WEAPON.of(item).type);
}

export const WEAPONS: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [WEAPON],
  natives: [
    ...methods('Weapon', {
      ...getters(WEAPON, {
        GetWeaponType: 'type',
        GetBaseDamage: 'damage',
        GetSpeed: 'speed',
        GetReach: 'reach',
        GetAmmo: 'ammo',
      }),
      ...setters(WEAPON, { SetSpeed: 'speed', SetReach: 'reach' }),
      // The game keeps these in one byte and in two.
      SetWeaponType: (_, weapon, type) => Object.assign(WEAPON.of(weapon), { type: type & 0xff }),
      SetBaseDamage: (_, weapon, damage) => Object.assign(WEAPON.of(weapon), { damage: damage & 0xffff }),
      GetSkill(_, weapon) {
        const skill = weapon.as(WEAPON_RECORD)?.skill;
        return typeof skill === 'string' ? skill : '';
      },
      ...tabulate(
        WEAPON_KEYWORDS,
        ([name, id]) =>
          (_, weapon) =>
            hasGameKeyword(weapon, name, id),
      ),
    }),
    ...recorded('Weapon', silent('Fire')),
  ],
};
