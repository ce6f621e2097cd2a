// Members that many kinds of record have.

import type { GameId } from '../../games/profile';
import type { FormRef } from '../model';
import { type Group, group } from '../schema/group';
import { brief, countOf, list, nested } from '../schema/lists';
import {
  closer,
  link,
  type Members,
  opaque,
  optional,
  repeated,
  required,
  sinceFallout4,
  skyrim,
  together,
} from '../schema/members';
import { derived, described, type ValueType, withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import {
  bits,
  bool,
  type Choice,
  choice,
  code,
  colour,
  counted,
  countedBy,
  depending,
  f32,
  fixed,
  form,
  i16,
  i32,
  packed,
  present,
  shownText,
  sizedText,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { type Scripted, scripts } from './scripts';

export type Link = FormRef | undefined;
export type Text = string | undefined;

export const EVERY_GAME: readonly GameId[] = ['skyrim', 'fallout4', 'starfield'];

export const SCRIPTS: Members<Scripted> = scripts();

export interface Named {
  readonly name: Text;
}
export const NAME: Members<Named> = optional('FULL', { name: described(shownText(), 'What the player sees.') });

export interface Described {
  readonly description: Text;
}
export const DESCRIPTION: Members<Described> = required('DESC', { description: shownText('dlstrings') });
export const OPTIONAL_DESCRIPTION: Members<Described> = optional('DESC', { description: shownText('dlstrings') });

export interface Bounded {
  /** The lowest x, y and z, and then the highest. */
  readonly bounds: readonly number[];
}
export const BOUNDS: Members<Bounded> = together(
  required('OBND', { bounds: described(fixed(6, i16), 'The lowest x, y and z, and then the highest.') }),
  sinceFallout4(link('PTRN', 'previewTransform', 'TRNS'), link('STCP', 'animationSounds', 'STAG')),
);

export interface WithKeywords {
  readonly keywords: readonly Link[];
}
export const KEYWORDS: Members<WithKeywords> = together(
  countOf('keywords', 'KSIZ', u32),
  optional('KWDA', { keywords: packed(form('KYWD')) }),
);

export interface Model {
  readonly file: Text;
}

/** A file that a model uses, by the hashes under which an archive has it. */
const fileHash = struct({ name: bits(u32), extension: code, folder: bits(u32) });

interface ModelInfo {
  readonly counts: readonly number[];
  readonly textures: readonly unknown[];
  readonly addons: readonly unknown[];
  readonly materials: readonly unknown[];
}

function modelInfo(signature: string): Members {
  const nth = <T>(index: number, item: ValueType<T>): ValueType<readonly T[]> => ({
    ...packed(item),
    read: (cursor, at) =>
      cursor.list((at.values as unknown as ModelInfo).counts[index] ?? 0, () => item.read(cursor, at)),
  });
  const counts = derived(counted(u32, u32), ({ textures, addons, materials }: ModelInfo, { format }) =>
    [textures.length, addons.length, 0, materials.length].slice(0, format.written.modelCounts),
  );
  return optional(signature, { counts, textures: nth(0, fileHash), addons: nth(1, u32), materials: nth(3, fileHash) });
}

/** The signatures are those of its file, the list of what that uses, its textures, its colour and its flags. */
export function model<const Key extends string>(
  key: Key,
  signatures: string,
): Members<Readonly<Record<Key, Model | undefined>>> {
  const [file = '', info = '', textures = '', colourIndex = '', options = ''] = signatures.split(' ');
  const alternate = struct({ part: sizedText(u32), textures: form('TXST'), index: i32 });
  const members = group(
    required(file, { file: text }),
    modelInfo(info),
    skyrim(optional(textures, { alternateTextures: counted(u32, alternate) })),
    sinceFallout4(
      optional(colourIndex, { colourIndex: f32 }),
      link(textures, 'materialSwap', 'MSWP'),
      optional(options, { flags: bits(u8) }),
    ),
  );
  return nested(key, members.with({ name: 'model', shorthand: brief('file') }));
}

export interface Modelled {
  readonly model: Model | undefined;
}
export const MODEL: Members<Modelled> = model('model', 'MODL MODT MODS MODC MODF');

export const ICONS: Members<{ readonly icon: Text; readonly messageIcon: Text }> = together(
  optional('ICON', { icon: text }),
  optional('MICO', { messageIcon: text }),
);

export const ITEM_SOUNDS: Members = together(link('YNAM', 'pickUpSound', 'SNDR'), link('ZNAM', 'putDownSound', 'SNDR'));
export const EQUIP_TYPE: Members<{ readonly equipType: Link }> = link('ETYP', 'equipType', 'EQUP');

export const damages: ValueType<readonly { readonly type: Link; readonly amount: number }[]> = packed(
  struct({ type: form('DMGT'), amount: u32 }),
);

export interface Destructible {
  readonly destruction:
    | { readonly health: number; readonly stages: readonly { readonly healthPercent: number }[] }
    | undefined;
}
const DESTRUCTION_STAGE = group(
  required(
    'DSTD',
    { healthPercent: u8, index: derived(u8, (_, { index }) => index), modelStage: u8 },
    flags('flags', u8, { capsDamage: 0x1, disables: 0x2, destroys: 0x4, ignoresOutsideDamage: 0x8 }),
    { damagePerSecond: i32, explosion: form('EXPL'), debris: form('DEBR'), debrisCount: i32 },
  ),
  optional('DSTA', { sequence: text }),
  model('model', 'DMDL DMDT DMDS DMDC DMDF'),
  closer('DSTF'),
);
export const DESTRUCTION: Members<Destructible> = nested(
  'destruction',
  group(
    required(
      'DEST',
      { health: i32, stagesCount: derived(u8, ({ stages }: { stages: unknown[] }) => stages.length) },
      flags('flags', u8, { vatsTargetable: 0x1 }),
      unused(2),
    ),
    sinceFallout4(optional('DAMC', { resistances: damages })),
    list('stages', DESTRUCTION_STAGE),
  ).with({ name: 'destruction' }),
);

/** Who owns an item of a list. What follows the owner is a global for an actor and a rank for a faction. */
export const ITEM_OWNER: Members = optional('COED', { owner: form() }, { rankOrGlobal: bits(u32), condition: f32 });

export interface ItemCount {
  readonly item: Link;
  readonly count: number;
}

export function items<const Key extends string>(key: Key): Members<Readonly<Record<Key, readonly ItemCount[]>>> {
  const item = group(required('CNTO', { item: form(), count: withDefault(i32, 1) }), ITEM_OWNER);
  return together(countOf(key, 'COCT', u32), list(key, item.with({ name: 'item', shorthand: brief('item') })));
}

export interface WithSpells {
  readonly spells: readonly Link[];
}
export const SPELLS: Members<WithSpells> = together(
  countOf('spells', 'SPCT', u32),
  repeated('SPLO', 'spells', form('SPEL', 'SHOU', 'LVSP')),
);

/** The actor values that a form has in Fallout 4. */
export interface WithProperties {
  readonly properties: readonly { readonly actorValue: Link; readonly value: number }[];
}
export const PROPERTIES: Members<WithProperties> = sinceFallout4(
  optional('PRPS', { properties: packed(struct({ actorValue: form('AVIF'), value: f32 })) }),
);
export const NATIVE_TERMINAL: Members<{ readonly terminal: Link }> = sinceFallout4(link('NTRM', 'terminal', 'TERM'));
export const FORCED_REF_TYPE: Members = sinceFallout4(link('FTYP', 'forcedRefType', 'LCRT'));
export const EDITOR_FILTER: Members = optional('FLTR', { filter: described(text, 'Its folder in the Creation Kit.') });
export const EDITOR_COLOUR: Members = optional('CNAM', { colour });

export const PACKAGE_OVERRIDES: Members = together(
  link('SPOR', 'spectatorPackages', 'FLST'),
  link('OCOR', 'corpsePackages', 'FLST'),
  link('GWOR', 'guardWarnPackages', 'FLST'),
  link('ECOR', 'combatPackages', 'FLST'),
);

export const soundLevel: Choice<string> = withDefault(choice(u32, ['loud', 'normal', 'silent', 'veryLoud']), 'normal');

/** What earlier games' scripts left behind. */
export const OLD_SCRIPT: Members = opaque('SCHR', 'SCDA', 'SCTX');

/** What an object mod does to one of an item's values. */
const modProperty = struct(
  { type: choice(u8, ['int', 'float', 'bool', 'string', 'formAndInt', 'enum', 'formAndFloat']) },
  unused(3),
  { operation: u8 },
  unused(3),
  { property: u16 },
  unused(2),
  {
    value: depending({ int: i32, float: f32, form: form() }, ({ type }: { type: unknown }) =>
      type === 'float' ? 'float' : type === 'formAndInt' || type === 'formAndFloat' ? 'form' : 'int',
    ),
    secondValue: depending({ int: i32, float: f32 }, ({ type }: { type: unknown }) =>
      type === 'float' || type === 'formAndFloat' ? 'float' : 'int',
    ),
    step: f32,
  },
);
const modInclude = struct({ mod: form('OMOD'), level: u8, isOptional: bool(u8), skipsSome: bool(u8) });
const lengthOf = (key: string): ValueType<number> =>
  derived(u32, (values: Record<string, unknown[]>) => values[key]?.length ?? 0);

/** The first and the last parts of a field that lists object mods and what they change. */
export const MOD_COUNTS: Readonly<Record<string, ValueType<number>>> = {
  includesCount: lengthOf('includes'),
  changesCount: lengthOf('changes'),
};
export const MOD_LISTS: Readonly<Record<string, ValueType<unknown>>> = {
  includes: countedBy('includesCount', modInclude),
  changes: countedBy('changesCount', modProperty),
};

const COMBINATION: Group = group(
  optional('OBTF', { editorOnly: present }),
  NAME,
  required(
    'OBTS',
    MOD_COUNTS,
    { lowestLevel: u8 },
    unused(1),
    { highestLevel: u8 },
    unused(1),
    { parent: withDefault(i16, -1), isDefault: bool(u8), keywords: counted(u8, form('KYWD')) },
    { lowestLevelForRanks: u8, levelsPerTier: u8 },
    MOD_LISTS,
  ),
);
/** The object mods that an item of Fallout 4 can have, and comes with. */
export const OBJECT_TEMPLATE: Members = sinceFallout4(
  optional('APPR', { attachPoints: packed(form('KYWD')) }),
  nested(
    'objectTemplate',
    group(countOf('combinations', 'OBTE', u32, true), list('combinations', COMBINATION), closer('STOP')).with({
      name: 'objectTemplate',
    }),
  ),
);
