import { Halt } from '../vm/natives';
import type { Form } from './objects';

/** Skyrim's numbers for the kinds of form, as runs of consecutive engine classes; a dash has no class. */
const RUNS: Readonly<Record<number, string>> = {
  4: 'Keyword LocationRefType Action TextureSet - GlobalVariable Class Faction HeadPart - Race Sound - - MagicEffect',
  21: 'Enchantment Spell Scroll Activator TalkingActivator Armor Book Container Door Ingredient Light MiscObject',
  33: 'Apparatus Static - - - TreeObject Flora Furniture Weapon Ammo ActorBase LeveledActor Key Potion - -',
  49: 'ConstructibleObject Projectile Hazard SoulGem LeveledItem Weather - ShaderParticleGeometry VisualEffect',
  60: 'Cell ObjectReference Actor',
  71: 'WorldSpace - - - Topic TopicInfo Quest Idle Package CombatStyle - LeveledSpell - - EffectShader - Explosion',
  90: 'ImageSpaceModifier FormList Perk - - ActorValueInfo - - VoiceType - - ImpactDataSet ArmorAddon EncounterZone',
  104: 'Location Message - DefaultObjectManager - MusicType',
  118: 'WordOfPower Shout EquipSlot - Scene AssociationType Outfit Art - - SoundDescriptor - SoundCategory - - ColorForm',
};

const FORM_TYPES: ReadonlyMap<string, number> = new Map(
  Object.entries(RUNS).flatMap(([first, names]) =>
    names.split(' ').map((name, index) => [name.toLowerCase(), Number(first) + index] as const),
  ),
);

/** As SKSE's `GetType` gives it. */
export function formTypeOf(form: Form): number {
  const type = FORM_TYPES.get(form.className.toLowerCase());
  if (type === undefined) throw new Halt(`the type of the form ${form.describe().trim()} is not known`);
  return type;
}
