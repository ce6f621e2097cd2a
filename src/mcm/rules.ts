import type { GameId } from '../games/profile';

/** How a game's settings menu differs from the other's. Both were read from source, and neither was run. */
export interface McmRules {
  readonly game: GameId;
  /** What messages call the program that reads these files. */
  readonly program: string;
  /** Of the newest release that these rules describe. */
  readonly versionCode: number;
  /** SkyUI's two columns of slots, built by a quest's script; or one list that needs no script. */
  readonly layout: 'columns' | 'list';
  /** The game's own menu that it is part of. */
  readonly gameMenu: string;
  /** An unknown key or a value of the wrong type makes it refuse the file, as do comments and a byte-order mark. */
  readonly isStrict: boolean;
  /** The first letters that a setting's key can have. */
  readonly prefixes: string;
  /** INI files are read by Windows, and settings are found in their exact letter case. */
  readonly usesWindowsIni: boolean;
  /** As the names of translation files have it. */
  readonly english: string;
  /** English first, and the rest in the same order for both games. */
  readonly languages: readonly string[];
  /** What the names of the translation files start with that are loaded whatever plugins a mod has. */
  readonly ownTranslations: readonly string[];
  /** A key that a language lacks is taken from English. */
  readonly fallsBackToEnglish: boolean;
  readonly keyCodes: 'scan' | 'virtual';
  readonly unboundKey: number;
}

export const SKYRIM_RULES: McmRules = {
  game: 'skyrim',
  program: 'MCM Helper',
  versionCode: 15,
  layout: 'columns',
  gameMenu: 'Journal Menu',
  isStrict: true,
  prefixes: 'bfirsu',
  usesWindowsIni: false,
  english: 'english',
  languages: ['english', 'french', 'german', 'italian', 'spanish', 'polish', 'russian', 'japanese', 'chinese'],
  ownTranslations: ['Skyrim', 'SkyUI', 'SkyUI_SE', 'MCMHelper'],
  fallsBackToEnglish: false,
  keyCodes: 'scan',
  unboundKey: -1,
};

export const FALLOUT4_RULES: McmRules = {
  game: 'fallout4',
  program: 'MCM',
  versionCode: 9,
  layout: 'list',
  gameMenu: 'PauseMenu',
  isStrict: false,
  prefixes: 'bfis',
  usesWindowsIni: true,
  english: 'en',
  languages: ['en', 'fr', 'de', 'it', 'es', 'pl', 'ru', 'ja', 'cn'],
  ownTranslations: ['Fallout4', 'MCM'],
  fallsBackToEnglish: true,
  keyCodes: 'virtual',
  unboundKey: 0,
};

export const ALL_RULES: readonly McmRules[] = [SKYRIM_RULES, FALLOUT4_RULES];

export function mcmRulesOf(game: GameId): McmRules | undefined {
  return ALL_RULES.find((rules) => rules.game === game);
}

const SKYRIM_SIGNS =
  /"type"\s*:\s*"(?:toggle|hiddenToggle|header|empty|enum|menu|color|keymap|input)"|"(?:cursorFillMode|customContent|formatString|defaultValue)"/g;
const FALLOUT4_SIGNS =
  /"type"\s*:\s*"(?:switcher|hiddenSwitcher|section|spacer|dropdown\w*|button|hotkey|keyinput|textinput\w*|image|positioner)"|"(?:html|sharedLists|ownerModName)"|"script(?:Name)?"\s*:\s*"\w+:|"minMcmVersion"\s*:\s*[1-4]\b/g;

/** Authors guess at the names of controls, but seldom at those that shape a page, so these count double. */
const HEADING = /header|empty|section|spacer/;

/** Tells the game by the words that only its configs use. It needs no valid JSON. */
export function rulesOfConfigs(texts: readonly string[]): McmRules | undefined {
  const count = (signs: RegExp): number =>
    texts.flatMap((text) => text.match(signs) ?? []).reduce((sum, sign) => sum + (HEADING.test(sign) ? 2 : 1), 0);
  const lead = count(SKYRIM_SIGNS) - count(FALLOUT4_SIGNS);
  return lead > 0 ? SKYRIM_RULES : lead < 0 ? FALLOUT4_RULES : undefined;
}
