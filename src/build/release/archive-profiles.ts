import type { ArchivePlan, Member } from '../../data/archives/archive-plan';
import { type Ba2Format, planBa2 } from '../../data/archives/ba2-writer';
import { planBsa } from '../../data/archives/bsa-writer';
import { planZip, type ZipFormat } from '../../data/archives/zip-writer';
import type { GameId, GameProfile } from '../../games/profile';

export interface ArchiveFormat {
  /** Differs between any two formats that would give different bytes for the same files. */
  readonly id: string;
  /** The most bytes that one archive may have. */
  readonly limit: number;
  plan(members: readonly Member[]): ArchivePlan;
}

/** One of the archives that a plugin loads. Its name is the plugin's, less the extension, and then `ending`. */
export interface ArchiveKind {
  readonly ending: string;
  readonly format: ArchiveFormat;
}

export interface ArchiveProfile {
  readonly extension: '.bsa' | '.ba2';
  readonly main: ArchiveKind;
  readonly textures: ArchiveKind | undefined;
  /** The game finds no texture in its main kind of archive. */
  readonly keepsTexturesApart: boolean;
  /** A plugin that only loads an archive need not take a place in the load order. */
  readonly hasLightPlugins: boolean;
  /** What only this game's extender or its mods want loose. */
  readonly alsoLoose: RegExp | undefined;
}

/** The game reads a BSA's offsets as signed numbers. A BA2's are wider, and the limit is only what authors keep to. */
const LARGEST_BSA = 2 ** 31 - 1;
const LARGEST_BA2 = 2 ** 32 - 1;

function bsa(version: 104 | 105): ArchiveFormat {
  return { id: `BSA ${version}`, limit: LARGEST_BSA, plan: (members) => planBsa(members, version) };
}

function ba2(version: Ba2Format['version'], kind: Ba2Format['kind']): ArchiveFormat {
  return { id: `BA2 ${version} ${kind}`, limit: LARGEST_BA2, plan: (members) => planBa2(members, { version, kind }) };
}

/** The time is no part of its id, or no zip would ever be up to date. */
export function zip(format: ZipFormat, isReproducible: boolean): ArchiveFormat {
  const id = `zip ${format.isCompressed} ${isReproducible ? format.timestamp : ''}`;
  return { id, limit: Number.POSITIVE_INFINITY, plan: (members) => planZip(members, format) };
}

function ba2Profile(main: ArchiveFormat, textures: ArchiveFormat): ArchiveProfile {
  return {
    extension: '.ba2',
    main: { ending: ' - Main.ba2', format: main },
    textures: { ending: ' - Textures.ba2', format: textures },
    keepsTexturesApart: true,
    hasLightPlugins: true,
    alsoLoose: /^interface\/translations\//i,
  };
}

const SPECIAL_EDITION: ArchiveProfile = {
  extension: '.bsa',
  main: { ending: '.bsa', format: bsa(105) },
  textures: { ending: ' - Textures.bsa', format: bsa(105) },
  keepsTexturesApart: false,
  hasLightPlugins: true,
  alsoLoose: undefined,
};

const PROFILES: Readonly<Record<GameId, ArchiveProfile>> = {
  skyrim: SPECIAL_EDITION,
  // Every version of Fallout 4 reads version 1.
  fallout4: ba2Profile(ba2(1, 'GNRL'), ba2(1, 'DX10')),
  starfield: ba2Profile(ba2(2, 'GNRL'), ba2(3, 'DX10')),
};

/** The first Skyrim has the same Papyrus as the Special Edition, and other archives. It is known only by being named. */
const FIRST_SKYRIM: ArchiveProfile = {
  ...SPECIAL_EDITION,
  main: { ending: '.bsa', format: bsa(104) },
  textures: undefined,
  hasLightPlugins: false,
};
const EDITIONS: ReadonlyMap<string, ArchiveProfile> = new Map([
  ['tes5', FIRST_SKYRIM],
  ['tesv', FIRST_SKYRIM],
]);

/** `written` is how the user or the project named the game, if either did. */
export function archiveProfileOf(game: GameProfile, written = ''): ArchiveProfile {
  return EDITIONS.get(written.toLowerCase()) ?? PROFILES[game.id];
}

export function isTexture(name: string): boolean {
  return /\.dds$/i.test(name);
}

/** For an archive whose files the user chose. `stranded` counts the textures that the game will not find in it. */
export function formatFor(
  names: readonly string[],
  profile: ArchiveProfile,
): { format: ArchiveFormat; stranded: number } {
  const textures = names.filter(isTexture).length;
  if (profile.textures && textures === names.length) return { format: profile.textures.format, stranded: 0 };
  return { format: profile.main.format, stranded: profile.keepsTexturesApart ? textures : 0 };
}

/** Where an archive goes on when it is full: `Bell - Textures.bsa` has `Bell2 - Textures.bsa`, for a `Bell2.esp` to load. */
export function partName(name: string, number: number): string {
  return number === 1 ? name : name.replace(/(?: - (?:main|textures))?\.\w+$|$/i, (ending) => `${number}${ending}`);
}
