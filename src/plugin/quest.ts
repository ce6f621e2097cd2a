import type { Fields } from './fields';
import type { Alias, AliasFill, Fragment, QuestDetails, Stage } from './model';
import type { Quest } from './types/quests';

// The text format has a setting for each of these flags, under the same name.
export const QUEST_FLAGS = { startGameEnabled: 0x1, allowRepeatedStages: 0x8, runOnce: 0x100 } as const;
export const STAGE_FLAGS = { startUp: 0x2, shutDown: 0x4 } as const;
export const ENTRY_FLAGS = { completesQuest: 0x1, failsQuest: 0x2 } as const;
export const ALIAS_FLAGS = {
  optional: 0x2,
  questObject: 0x4,
  allowReuse: 0x8,
  allowDead: 0x10,
  essential: 0x40,
  allowDisabled: 0x80,
  allowReserved: 0x200,
  protected: 0x400,
} as const;

const ALIAS_STARTS = ['ALST', 'ALLS'];
const FILLS_BY_FORM = [
  ['ALFR', 'forced'],
  ['ALFL', 'forced'],
  ['ALUA', 'unique-actor'],
  ['ALCO', 'created'],
] as const;
const SEARCH_FIELDS = ['CTDA', 'ALFA', 'ALFE', 'ALNA'];

/** What is the quest's own. Its stages, objectives and aliases use the same signatures for theirs. */
export function questHead(fields: Fields): Fields {
  return fields.before('INDX', 'QOBJ', ...ALIAS_STARTS);
}

export function readQuest(fields: Fields, scripts: Quest): QuestDetails {
  const general = questHead(fields).first('DNAM');
  const flags = general?.u16() ?? 0;
  const beforeAliases = fields.before(...ALIAS_STARTS);
  // An alias is made a collection by a field outside it that gives its id.
  const collections = new Set(fields.all('ALCS').map((cursor) => cursor.u32()));
  const fragments = new Map(scripts.fragments.map((fragment) => [fragment.trigger, fragment]));
  return {
    kind: 'quest',
    startGameEnabled: (flags & QUEST_FLAGS.startGameEnabled) !== 0,
    runOnce: (flags & QUEST_FLAGS.runOnce) !== 0,
    allowsRepeatedStages: (flags & QUEST_FLAGS.allowRepeatedStages) !== 0,
    priority: general?.skip(fields.context.format.hasWideQuestFlags ? 2 : 0).u8() ?? 0,
    stages: beforeAliases
      .before('QOBJ')
      .runs('INDX')
      .map((run) => readStage(run, fragments)),
    objectives: beforeAliases
      .runs('QOBJ')
      .map((run) => ({ index: run.first('QOBJ')?.u16() ?? 0, text: run.shownText('NNAM') })),
    aliases: fields.runs(...ALIAS_STARTS).map((run) => readAlias(run.before('ALED'), collections, scripts)),
  };
}

function readStage(fields: Fields, fragments: ReadonlyMap<string, Fragment>): Stage {
  const head = fields.first('INDX');
  const index = head?.u16() ?? 0;
  const flags = head?.u8() ?? 0;
  const entries = fields.runs('QSDT').map((run, entry) => {
    const entryFlags = run.first('QSDT')?.u8() ?? 0;
    return {
      completesQuest: (entryFlags & ENTRY_FLAGS.completesQuest) !== 0,
      failsQuest: (entryFlags & ENTRY_FLAGS.failsQuest) !== 0,
      hasConditions: run.has('CTDA'),
      text: run.shownText('CNAM'),
      fragment: fragments.get(entry ? `${index}.${entry}` : `${index}`),
    };
  });
  return {
    index,
    isStartUp: (flags & STAGE_FLAGS.startUp) !== 0,
    isShutDown: (flags & STAGE_FLAGS.shutDown) !== 0,
    entries,
  };
}

function readAlias(fields: Fields, collections: ReadonlySet<number>, scripts: Quest): Alias {
  const id = (fields.first('ALST') ?? fields.first('ALLS'))?.u32() ?? 0;
  const flags = fields.first('FNAM')?.u32() ?? 0;
  return {
    id,
    name: fields.text('ALID') ?? '',
    kind: fields.has('ALLS') ? 'location' : collections.has(id) ? 'collection' : 'reference',
    flags,
    isOptional: (flags & ALIAS_FLAGS.optional) !== 0,
    fill: readFill(fields),
    scripts: scripts.aliases.find((alias) => alias.id === id)?.scripts ?? [],
    keywords: fields.keywords(),
    factions: fields.forms('ALFC'),
    spells: fields.forms('ALSP'),
    inventory: fields.inventory(),
  };
}

function readFill(fields: Fields): AliasFill {
  for (const [signature, type] of FILLS_BY_FORM) {
    const form = fields.form(signature);
    if (form) return { type, form };
  }
  const quest = fields.form('ALEQ');
  if (quest) return { type: 'external', quest, alias: fields.first('ALEA')?.i32() ?? 0 };
  return { type: SEARCH_FIELDS.some((signature) => fields.has(signature)) ? 'search' : 'none' };
}
