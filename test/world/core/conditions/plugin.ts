// The world in which each condition function is asked.

let lastId = 0x7ff;
export const nextId = () => `0x${(++lastId).toString(16)}`;
const table = (records: Record<string, object>) =>
  Object.fromEntries(Object.entries(records).map(([name, values]) => [name, { id: nextId(), ...values }]));

const COMMON = {
  format: 2,
  keywords: table({ Holy: {}, Town: {} }),
  globals: table({ Toll: { value: 2 } }),
  locationRefTypes: table({ Boss: {} }),
  locations: table({
    Hold: { keywords: ['Town'] },
    Keep: { parent: 'Hold', keywords: ['Holy'] },
    Inn: { parent: 'Hold' },
  }),
  factions: table({ Watch: { relations: { Thieves: 'enemy' } }, Thieves: {} }),
  weathers: table({ Drizzle: { rainy: true } }),
  voiceTypes: table({ Gruff: {} }),
  races: table({ Elf: { keywords: ['Holy'], child: true }, Orc: { playable: true } }),
  miscItems: table({ Ring: { keywords: ['Holy'], value: 30 } }),
  keys: table({ GateKey: {} }),
  books: table({ Tome: {} }),
  doors: table({ Gate: {} }),
  furniture: table({ Stool: { keywords: ['Holy'] } }),
  magicEffects: table({ Glow: { keywords: ['Holy'] } }),
  spells: table({
    Shine: { effects: [{ effect: 'Glow', duration: 60 }] },
    Rot: { type: 'disease' },
  }),
  formLists: table({ Friends: { forms: ['Ana', 'Keep', 'Gruff', 'Isle'] } }),
  npcs: table({
    Ana: { female: true, unique: true, race: 'Elf', voice: 'Gruff', class: 'Absent.esm|0x900', level: 7 },
    Bo: { unique: true, race: 'Orc', factions: ['Thieves'] },
    Cy: { race: 'Orc' },
  }),
  associations: table({ Kinship: { family: true } }),
  relationships: table({ Kin: { parent: 'Ana', child: 'Bo', rank: 'ally', association: 'Kinship' } }),
  cells: table({
    Hall: {
      location: 'Keep',
      regions: ['Absent.esm|0x901'],
      actors: table({
        AnaRef: {
          base: 'Ana',
          refTypes: ['Boss'],
          position: [10, 0, 0],
          rotation: [0, 0, 90],
          scale: 2,
          scripts: { Counter: {} },
        },
        BoRef: { base: 'Bo', position: [110, 0, 0] },
      }),
      references: table({
        GateRef: { base: 'Gate', position: [40, 0, 0], lock: { level: 50, key: 'GateKey' } },
        StoolRef: { base: 'Stool' },
      }),
    },
    Cellar: { actors: table({ CyRef: { base: 'Cy' } }) },
  }),
  worldspaces: table({ Isle: { cells: table({ Shore: { grid: { x: 0, y: 0 }, location: 'Inn' } }) } }),
  quests: table({
    Errand: {
      scripts: { Tally: {} },
      stages: { 10: {}, 20: { completesQuest: true } },
      aliases: { Place: { id: 0, kind: 'location', location: 'Keep' }, Friend: { id: 1, reference: 'BoRef' } },
    },
  }),
};

export const PLUGINS = {
  skyrim: {
    ...COMMON,
    shouts: table({ Roar: {} }),
    lights: table({ Torch: {} }),
    armor: table({ Mail: { keywords: ['Holy'], slots: 0x4 }, Buckler: { slots: 0x200 } }),
    weapons: table({ Bow: { type: 'bow' } }),
    formLists: { ...COMMON.formLists, ...table({ Arms: { forms: ['Bow'] } }) },
  },
  fallout4: { ...COMMON, actorValues: table({ Cheer: { startingValue: 10 } }), components: table({ Steel: {} }) },
};
