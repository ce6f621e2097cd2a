// What every form has: its id, type, name, weight, value and model. A reference has its base's, but the
// extenders' functions ask the form itself, and so find nothing on a reference or on a kind of form that has no such part.

import { MESSAGE } from '../../plugin/types/basics';
import { Halt } from '../../vm/natives';
import type { Feature } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { soundBaseOf } from '../core/stand-ins';
import type { World } from '../core/world';
import { keywordsOf } from './keywords';

/** The engine classes, with those that extend them, whose forms have each part. A stand-in of no known class may too. */
const ITEMS = 'Ammo Book Holotape Ingredient Light MiscObject Potion Scroll Weapon';
const CLASSES_WITH = {
  weight: `${ITEMS} Armor Container`.split(' '),
  value: `${ITEMS} Armor Component Enchantment Spell`.split(' '),
  model: `${ITEMS} Activator Art Component Container Door Explosion Hazard HeadPart Projectile Static TreeObject`.split(
    ' ',
  ),
  /** The game drops the others' as it loads them. */
  editorId: 'ActorValue Cell DefaultObject GlobalVariable HeadPart Idle Keyword Quest Race VoiceType WorldSpace'.split(
    ' ',
  ),
};

function has(form: Form, part: keyof typeof CLASSES_WITH): boolean {
  return form.className === 'Form' || CLASSES_WITH[part].some((className) => form.is(className));
}

const isUnknownReference = (form: Form): boolean => form.isStandIn && form.is('ObjectReference') && !form.base;

const MODEL = new Part<Form, string>('model', () => '');
const IS_KNOWN = new Part<Form, boolean>('known to player', () => false);
const NAME = new Part<Form, string>('name', () => '');
export const WEIGHT: Part<Form, number> = new Part('weight', () => 0);
export const GOLD_VALUE: Part<Form, number> = new Part('gold value', () => 0);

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

/** A reference without a name has its base's. Empty for a stand-in and in a localized plugin. */
export function nameOf(form: Form): string {
  const base = soundBaseOf(form);
  return NAME.peek(form) ?? form.values?.name ?? form.as(MESSAGE)?.title ?? (base ? nameOf(base) : '');
}

export function setName(form: Form, name: string): void {
  NAME.set(form, name);
}

export function weightOf(form: Form): number {
  const base = soundBaseOf(form);
  return WEIGHT.peek(form) ?? form.values?.weight ?? (base ? weightOf(base) : 0);
}

export function goldValueOf(form: Form): number {
  const base = soundBaseOf(form);
  return GOLD_VALUE.peek(form) ?? form.values?.value ?? (base ? goldValueOf(base) : 0);
}

export function setKnownToPlayer(form: Form, isKnown: boolean): void {
  IS_KNOWN.set(form, isKnown);
}

function isKnownToPlayer(form: Form): boolean {
  return IS_KNOWN.peek(form) ?? false;
}

function modelOf(form: Form): string {
  return has(form, 'model') ? (MODEL.peek(form) ?? form.values?.model?.file ?? '') : '';
}

function clone({ forms }: World, original: Form): Form {
  const copy = forms.create(original.className);
  setName(copy, nameOf(original));
  WEIGHT.set(copy, weightOf(original));
  GOLD_VALUE.set(copy, goldValueOf(original));
  for (const keyword of keywordsOf(original)) keywordsOf(copy).add(keyword);
  return copy;
}

export const FORM_IDS: Feature = { natives: methods('Form', { GetFormID: (_, form) => form.id }) };

export const FORMS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('Form', {
    GetName: (_, form) => (form.is('ObjectReference') ? '' : nameOf(form)),
    SetName: (_, form, name) => !form.is('ObjectReference') && setName(form, name),
    GetEditorID: (_, form) => (has(form, 'editorId') ? form.editorId : ''),
    GetWeight: (_, form) => (has(form, 'weight') ? weightOf(form) : 0),
    SetWeight: (_, form, weight) => has(form, 'weight') && WEIGHT.set(form, weight),
    GetGoldValue: (_, form) =>
      has(soundBaseOf(form) ?? form, 'value') || isUnknownReference(form) ? goldValueOf(form) : -1,
    SetGoldValue: (_, form, value) => has(form, 'value') && GOLD_VALUE.set(form, value),
    PlayerKnows: (_, form) => isKnownToPlayer(form),
    SetPlayerKnows: (_, form, isKnown: boolean) => setKnownToPlayer(form, isKnown),
    TempClone: clone,
    IsPlayable: (_, form) => !(form.values && 'unplayable' in form.values && form.values.unplayable),
    GetDescription: (_, form) => form.as(MESSAGE)?.text ?? form.values?.description,
    HasWorldModel: (_, form) => has(form, 'model'),
    GetWorldModelPath: (_, form) => modelOf(form),
    SetWorldModelPath: (_, form, path: string) => MODEL.set(form, path),
    GetType: (_, form) => formTypeOf(form),
  }),
};
