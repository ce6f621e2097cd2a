import type { Fields } from './fields';
import { readMagicEffect, readMagicItem } from './magic';
import type { ActorBaseDetails, Details, FactionDetails, FormData, FormRef, ReferenceDetails, Vector } from './model';
import type { PluginRecord } from './plugin';
import { questHead, readQuest } from './quest';
import { QUEST, type Quest } from './types/quests';

const REFERENCE_FLAGS = { persistent: 0x400, disabled: 0x800 };
const ACTOR_FLAGS = { female: 0x1, essential: 0x2, unique: 0x20, scalesWithPlayer: 0x80, protected: 0x800 };
export const RACE_FLAGS = { playable: 0x1, child: 0x4, swims: 0x40, flies: 0x80, walks: 0x100 } as const;
export const NO_WEIGHT_CLASS = 2;
export const REACTIONS = { neutral: 0, enemy: 1, ally: 2, friend: 3 } as const;

export function readFormData(record: PluginRecord, fields: Fields): FormData {
  const { signature } = record;
  const { context } = fields;
  const own = signature === 'QUST' ? questHead(fields) : fields;
  const item = context.format.items[signature];
  const isDetailed = context.format.detailedRecords?.includes(signature) ?? true;
  return {
    editorId: fields.text('EDID'),
    name: own.shownText('FULL'),
    keywords: own.keywords(),
    scripts: record.values.scripts ?? [],
    fragments: record.values.fragments ?? [],
    item: item && { value: fields.at(...item[0])?.i32() ?? 0, weight: fields.at(...item[1])?.f32() ?? 0 },
    details: isDetailed ? readDetails(record, fields) : { kind: 'other' },
  };
}

function readDetails(record: PluginRecord, fields: Fields): Details {
  switch (record.signature) {
    case 'QUST':
      return readQuest(fields, record.as(QUEST) as Quest);
    case 'GLOB':
      return readGlobal(fields);
    case 'FLST':
      return { kind: 'form-list', forms: fields.all('LNAM').map((cursor) => fields.context.formOf(cursor.u32())) };
    case 'FACT':
      return readFaction(fields);
    case 'NPC_':
      return readActorBase(fields);
    case 'RACE': {
      const flags = fields.at('DATA', 32)?.u32() ?? 0;
      return {
        kind: 'race',
        isChild: (flags & RACE_FLAGS.child) !== 0,
        isPlayable: (flags & RACE_FLAGS.playable) !== 0,
      };
    }
    case 'CONT':
      return { kind: 'container', inventory: fields.inventory() };
    case 'REFR':
    case 'ACHR':
      return readReference(fields, record.raw.flags, record.parent?.form);
    case 'CELL':
      return { kind: 'cell', isInterior: ((fields.first('DATA')?.u8() ?? 0) & 1) !== 0, location: fields.form('XLCN') };
    case 'LCTN':
      return { kind: 'location', parent: fields.form('PNAM') };
    case 'SPEL':
    case 'SCRL':
    case 'ALCH':
    case 'INGR':
    case 'ENCH':
      return readMagicItem(fields, record.signature);
    case 'MGEF':
      return readMagicEffect(fields);
    case 'ARMO':
      return {
        kind: 'armor',
        slotMask: (fields.first('BOD2') ?? fields.first('BODT'))?.u32() ?? 0,
        weightClass: (fields.at('BOD2', 4) ?? fields.at('BODT', 8))?.u32() ?? NO_WEIGHT_CLASS,
      };
    case 'MESG':
      return {
        kind: 'message',
        text: fields.shownText('DESC'),
        buttons: fields.runs('ITXT').map((run) => run.shownText('ITXT') ?? ''),
        isMessageBox: ((fields.first('DNAM')?.u8() ?? 0) & 1) !== 0,
      };
    case 'GMST':
      return { kind: 'setting', value: readSetting(fields) };
    default:
      return { kind: 'other' };
  }
}

function readGlobal(fields: Fields): Details {
  const letter = fields.text('FNAM');
  const type = letter === 's' ? 'short' : letter === 'l' ? 'long' : 'float';
  return { kind: 'global', type, value: fields.first('FLTV')?.f32() ?? 0 };
}

function readFaction(fields: Fields): FactionDetails {
  return {
    kind: 'faction',
    flags: fields.at('DATA', 0)?.u32() ?? 0,
    ranks: fields.runs('RNAM').map((run) => ({ rank: run.first('RNAM')?.u32() ?? 0, title: run.shownText('MNAM') })),
    relations: fields.withForms('XNAM', (faction, rest) => ({ faction, modifier: rest.i32(), reaction: rest.u32() })),
  };
}

function readActorBase(fields: Fields): ActorBaseDetails {
  const flags = fields.at('ACBS', 0)?.u32() ?? 0;
  const level = fields.at('ACBS', fields.context.format.levelOffset)?.u16() ?? 1;
  const scalesWithPlayer = (flags & ACTOR_FLAGS.scalesWithPlayer) !== 0;
  return {
    kind: 'actor-base',
    isUnique: (flags & ACTOR_FLAGS.unique) !== 0,
    isFemale: (flags & ACTOR_FLAGS.female) !== 0,
    isEssential: (flags & ACTOR_FLAGS.essential) !== 0,
    isProtected: (flags & ACTOR_FLAGS.protected) !== 0,
    level: scalesWithPlayer ? level / 1000 : level,
    scalesWithPlayer,
    race: fields.form('RNAM'),
    template: fields.form('TPLT'),
    factions: fields.withForms('SNAM', (faction, rest) => ({ faction, rank: rest.i8() })),
    spells: fields.forms('SPLO'),
    perks: fields.forms('PRKR'),
    inventory: fields.inventory(),
  };
}

function readReference(fields: Fields, flags: number, cell: FormRef | undefined): ReferenceDetails {
  const { formOf } = fields.context;
  const placement = fields.first('DATA');
  const vector = (scale: number): Vector =>
    placement ? [placement.f32() * scale, placement.f32() * scale, placement.f32() * scale] : [0, 0, 0];
  return {
    kind: 'reference',
    base: fields.form('NAME'),
    cell,
    position: vector(1),
    rotation: vector(180 / Math.PI),
    scale: fields.first('XSCL')?.f32() ?? 1,
    isPersistent: (flags & REFERENCE_FLAGS.persistent) !== 0,
    isDisabled: (flags & REFERENCE_FLAGS.disabled) !== 0,
    linkedRefs: fields.all('XLKR').flatMap((cursor) => {
      // The oldest records have no room for a keyword.
      const keyword = cursor.remaining > 4 ? formOf(cursor.u32()) : undefined;
      const ref = formOf(cursor.u32());
      return ref ? [{ keyword, ref }] : [];
    }),
  };
}

/** The first letter of a setting's name is its type. */
function readSetting(fields: Fields): number | boolean | string | undefined {
  const letter = fields.text('EDID')?.charAt(0).toLowerCase();
  if (letter === 's') return fields.shownText('DATA');
  const cursor = fields.first('DATA');
  return letter === 'f' ? cursor?.f32() : letter === 'b' ? cursor && cursor.i32() !== 0 : cursor?.i32();
}
