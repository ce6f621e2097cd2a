import { SKILLS } from '../../plugin/types/actor-values';

/** The ids of the forms that Fallout 4 has for those of its values that the world knows something of. */
export const VALUE_IDS: ReadonlyMap<string, number> = new Map([
  ['Aggression', 0x2bc],
  ['Confidence', 0x2bd],
  ['Strength', 0x2c2],
  ['Perception', 0x2c3],
  ['Endurance', 0x2c4],
  ['Charisma', 0x2c5],
  ['Intelligence', 0x2c6],
  ['Agility', 0x2c7],
  ['Luck', 0x2c8],
  ['Health', 0x2d4],
  ['ActionPoints', 0x2d5],
  ['SpeedMult', 0x2da],
  ['CarryWeight', 0x2dc],
]);

const STARTING_AT: readonly (readonly [number, string])[] = [
  [100, 'Health Magicka Stamina ActionPoints SpeedMult HealRateMult MagickaRateMult StaminaRateMult'],
  [100, 'PerceptionCondition EnduranceCondition LeftAttackCondition RightAttackCondition BrainCondition'],
  [100, 'LeftMobilityCondition RightMobilityCondition'],
  [300, 'CarryWeight'],
  [50, 'Energy'],
  [15, SKILLS.join(' ')],
  [5, 'Strength Perception Endurance Charisma Intelligence Agility Luck StaminaRate'],
  [3, 'MagickaRate'],
  [2, 'Confidence'],
  [1, 'AttackDamageMult ShoutRecoveryMult MovementNoiseMult Mass'],
  [0.7, 'HealRate'],
];

/** What every actor starts with, by lower-case name; the rest start at 0. These are guesses at a new character. */
export const STARTING_VALUES: ReadonlyMap<string, number> = new Map(
  STARTING_AT.flatMap(([value, names]) => names.split(' ').map((name) => [name.toLowerCase(), value] as const)),
);
