// The settings at the top of a plugin's text.

import { GAMES, gameNamed } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { type PluginSize, SIZES } from '../form-ids';
import { PLUGIN_FORMATS } from '../formats';
import { LOAD_RULES } from '../load-rules';
import type { FormRef } from '../model';
import type { Json } from '../schema/json';
import type { JsonSchema } from '../schema/notation';
import { reportUnknown } from '../schema/settings';
import { oneOf, parseText, wholeNumber } from '../schema/value-types';
import { type FormNames, isFormId, isName, OWN_ID, PLUGIN_FILE } from './form-names';
import { TABLE_NAMES } from './outline';

/** Format 2 only adds to format 1, so both are read alike. The number tells an earlier release to refuse the file. */
export const FORMAT_VERSION = 2;
/** With the seal, a description then fits the 511 bytes that the Creation Kit takes. */
const LONGEST_HEADER_TEXT = 400;
const SIZE_NAMES = Object.keys(SIZES) as PluginSize[];
/** From this version of the header on, Skyrim gives a plugin the ids below 0x800 too. */
const LOW_IDS_VERSION = 1.705;

const flag = (description: string): JsonSchema => ({ description, type: 'boolean' });
const plugins = (description: string): JsonSchema => ({ description, type: 'array', items: { type: 'string' } });

/** What any file of the text can have, beside tables of records. */
export const PART_SETTINGS: Readonly<Record<string, JsonSchema>> = {
  $schema: { type: 'string' },
  external: {
    description: 'Names for the forms of other plugins, each as in Skyrim.esm|0xF. PlayerRef is always known.',
    type: 'object',
    additionalProperties: { type: 'string' },
  },
};

export const ROOT_SETTINGS: Readonly<Record<string, JsonSchema>> = {
  format: { description: "The version of this file's format.", enum: [1, FORMAT_VERSION] },
  game: {
    description: 'The game that it is for, where nothing else in the mod tells.',
    enum: GAMES.map(({ id }) => id),
  },
  author: { type: 'string' },
  description: { description: 'What mod managers show.', type: 'string' },
  light: flag('Take no full slot in the load order. Every id must then be at most 0xFFF.'),
  medium: flag("Be one of Starfield's medium masters. Every id must then be at most 0xFFFF."),
  master: flag('Load among the master files, as an .esm or an .esl always does.'),
  localized: flag('Texts are numbers in string tables, which Sedge does not write.'),
  masters: plugins("Plugins that must be loaded first. The game's own, and any whose forms are named, are added."),
  masterSizes: {
    description: 'For Starfield, the sizes of masters that are not at hand.',
    type: 'object',
    additionalProperties: { enum: SIZE_NAMES },
  },
  rawMasters: plugins('The masters by which the form ids under raw are counted. sedge plugin unpack writes it.'),
  unpacked: flag('The text was unpacked from a plugin, so the faults that the game puts up with are warnings.'),
  encoding: {
    description: 'Of the texts in the plugin. The English games read Windows-1252.',
    enum: ['windows-1252', 'utf-8'],
  },
  formVersion: { description: 'Of each record that gives none. The original Skyrim has 43.', type: 'integer' },
  header: { description: 'The rest of the header record. sedge plugin unpack writes it.', type: 'object' },
  ...PART_SETTINGS,
};

export interface PluginSettings {
  readonly author: string;
  readonly description: string;
  readonly size: PluginSize;
  readonly isMaster: boolean;
  readonly isLocalized: boolean;
  readonly isUnpacked: boolean;
  readonly isUtf8: boolean;
  readonly hasLowIds: boolean;
  readonly formVersion: number;
}

/** Reports a text that cannot be read at all: one of a later release, or for another game. */
export function isReadable(root: Json, game: GameProfile): boolean {
  const version = root.get('format');
  if (!root.expect('object')) return false;
  if (!version) root.fail(`needs "format": ${FORMAT_VERSION}`);
  else if ((version.number ?? 0) > FORMAT_VERSION)
    version.report(`this file needs a later Sedge; this one reads format ${FORMAT_VERSION}`);
  else wholeNumber(version, 1, FORMAT_VERSION);
  const written = root.get('game');
  const said =
    written &&
    oneOf(
      written,
      GAMES.map(({ id }) => id),
    );
  if (said && said !== game.id)
    written.report(`this text is for ${gameNamed(said).title}, and the mod is for ${game.title}`);
  return root.reporter.errorCount === 0;
}

/** Also gives `names` the masters and the external forms. */
export function readSettings(
  root: Json,
  parts: readonly Json[],
  name: string,
  game: GameProfile,
  names: FormNames,
): PluginSettings {
  const isOn = (key: string): boolean => (root.get(key)?.expect('boolean') ?? false) && root.get(key)?.isTrue === true;
  const isUnpacked = isOn('unpacked');
  const textOf = (key: string): string | undefined => {
    const json = root.get(key);
    return json && parseText(json, isUnpacked ? undefined : LONGEST_HEADER_TEXT);
  };
  const [encoding, formVersion, masters] = [root.get('encoding'), root.get('formVersion'), root.get('masters')];
  const sizes = new Map(
    root.table('masterSizes').map(({ name, value }) => [name.toLowerCase(), oneOf(value, SIZE_NAMES)]),
  );
  const isMedium = isOn('medium');
  if (isMedium && !LOAD_RULES[game.id].mediumFlag) root.get('medium')?.report(`${game.title} has no medium plugins`);

  if (!isUnpacked || !masters) names.addMaster(game.install.master, root);
  for (const master of masters?.expect('array') ? masters.items : []) {
    const { text = '' } = master;
    if (PLUGIN_FILE.test(text)) names.addMaster(text, master, sizes.get(text.toLowerCase()), !isUnpacked);
    else master.fail('must be the file name of a plugin, such as SkyUI_SE.esp');
  }
  for (const { name, key } of root.get('masterSizes')?.entries ?? [])
    names.addMaster(name, key, sizes.get(name.toLowerCase()));
  for (const file of [root, ...parts]) {
    const known = [...Object.keys(file === root ? ROOT_SETTINGS : PART_SETTINGS), ...TABLE_NAMES];
    for (const entry of file.expect('object') ? file.entries : [])
      if (!known.includes(entry.name)) reportUnknown(entry, file, known);
    for (const entry of file.table('external')) {
      const { text = '' } = entry.value;
      if (!isName(entry.name)) entry.key.fail('must be an editor id, of letters, digits and underscores');
      else if (!isFormId(text) || OWN_ID.test(text))
        entry.value.fail('must be a plugin and a form id, such as Skyrim.esm|0xF');
      else names.define(entry, names.form(entry.value) as FormRef);
    }
  }
  return {
    author: textOf('author') ?? 'DEFAULT',
    description: textOf('description') ?? '',
    size: isOn('light') || /\.esl$/i.test(name) ? 'light' : isMedium ? 'medium' : 'full',
    isMaster: isOn('master') || /\.es[ml]$/i.test(name),
    isLocalized: isOn('localized'),
    isUnpacked,
    isUtf8: encoding !== undefined && oneOf(encoding, ['windows-1252', 'utf-8']) === 'utf-8',
    hasLowIds: isUnpacked || (root.get('header')?.get('version')?.number ?? 0) > LOW_IDS_VERSION,
    formVersion: (formVersion && wholeNumber(formVersion, 0, 0xffff)) ?? PLUGIN_FORMATS[game.id].written.recordVersion,
  };
}
