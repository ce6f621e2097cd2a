import type { FormRef } from '../model';
import { type ValueType, withDefault } from '../schema/notation';
import { byGame, type Choice, choice, form, i32, words } from '../schema/value-types';

/** Skyrim's actor values, in the order by which its plugins number them. */
export const SKYRIM_VALUES: readonly string[] = words(`
  Aggression Confidence Energy Morality Mood Assistance OneHanded TwoHanded Marksman Block Smithing HeavyArmor
  LightArmor Pickpocket Lockpicking Sneak Alchemy Speechcraft Alteration Conjuration Destruction Illusion Restoration
  Enchanting Health Magicka Stamina HealRate MagickaRate StaminaRate SpeedMult InventoryWeight CarryWeight CritChance
  MeleeDamage UnarmedDamage Mass VoicePoints VoiceRate DamageResist PoisonResist FireResist ElectricResist FrostResist
  MagicResist DiseaseResist PerceptionCondition EnduranceCondition LeftAttackCondition RightAttackCondition
  LeftMobilityCondition RightMobilityCondition BrainCondition Paralysis Invisibility NightEye DetectLifeRange
  WaterBreathing WaterWalking IgnoreCrippledLimbs Fame Infamy JumpingBonus WardPower RightItemCharge ArmorPerks
  ShieldPerks WardDeflection Variable01 Variable02 Variable03 Variable04 Variable05 Variable06 Variable07 Variable08
  Variable09 Variable10 BowSpeedBonus FavorActive FavorsPerDay FavorsPerDayTimer LeftItemCharge AbsorbChance Blindness
  WeaponSpeedMult ShoutRecoveryMult BowStaggerBonus Telekinesis FavorPointsBonus LastBribedIntimidated LastFlattered
  MovementNoiseMult BypassVendorStolenCheck BypassVendorKeywordCheck WaitingForPlayer OneHandedMod TwoHandedMod
  MarksmanMod BlockMod SmithingMod HeavyArmorMod LightArmorMod PickPocketMod LockpickingMod SneakMod AlchemyMod
  SpeechcraftMod AlterationMod ConjurationMod DestructionMod IllusionMod RestorationMod EnchantingMod
  OneHandedSkillAdvance TwoHandedSkillAdvance MarksmanSkillAdvance BlockSkillAdvance SmithingSkillAdvance
  HeavyArmorSkillAdvance LightArmorSkillAdvance PickPocketSkillAdvance LockpickingSkillAdvance SneakSkillAdvance
  AlchemySkillAdvance SpeechcraftSkillAdvance AlterationSkillAdvance ConjurationSkillAdvance DestructionSkillAdvance
  IllusionSkillAdvance RestorationSkillAdvance EnchantingSkillAdvance LeftWeaponSpeedMult DragonSouls
  CombatHealthRegenMult OneHandedPowerMod TwoHandedPowerMod MarksmanPowerMod BlockPowerMod SmithingPowerMod
  HeavyArmorPowerMod LightArmorPowerMod PickPocketPowerMod LockpickingPowerMod SneakPowerMod AlchemyPowerMod
  SpeechcraftPowerMod AlterationPowerMod ConjurationPowerMod DestructionPowerMod IllusionPowerMod RestorationPowerMod
  EnchantingPowerMod DragonRend AttackDamageMult HealRateMult MagickaRateMult StaminaRateMult WerewolfPerks
  VampirePerks GrabActorOffset Grabbed DEPRECATED05 ReflectDamage`);

export const SKILLS: readonly string[] = SKYRIM_VALUES.slice(
  SKYRIM_VALUES.indexOf('OneHanded'),
  SKYRIM_VALUES.indexOf('Health'),
);

/** One of Skyrim's actor values by name, or -1 for none. */
export const skyrimValue: Choice<string> = withDefault(choice(i32, SKYRIM_VALUES), -1);

/** Skyrim's are built in, and the later games' are forms. */
export type ActorValue = string | number | FormRef | undefined;
export const actorValue: ValueType<ActorValue> = byGame(skyrimValue, form('AVIF'));
