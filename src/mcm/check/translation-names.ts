import { sameName } from '../../text/caseless';
import type { ReadMcm, ReadTranslation } from '../files/read-files';
import { splitKey } from '../files/translations';
import { ALL_RULES } from '../rules';

const FILE_START = { start: 0, end: 0 };

/** What the check needs to know of the mod. */
export interface TranslationOwner {
  /** The names of its plugins, less their extensions. Empty if they are not known. */
  readonly plugins: readonly string[];
  /** The plugins that are loaded whenever it is, likewise. */
  readonly masters: readonly string[];
  /** The texts of its menus and its scripts that start with `$`. */
  usedTexts(): readonly string[];
}

/**
 * The script extenders load `<plugin>_<language>.txt` for each plugin, and nothing else. A DLL can load any file, and a
 * mod can translate another, so a name is doubted only if the mod uses keys that no file with a right name has.
 */
export function checkTranslationNames({ rules, translations }: ReadMcm, owner: TranslationOwner): void {
  const exists = (plugin: string, language: string): boolean =>
    translations.some((file) => sameName(file.plugin, plugin) && file.language === language);
  for (const { plugin, language, reporter } of translations) {
    const meant = rules.languages[Math.max(...ALL_RULES.map(({ languages }) => languages.indexOf(language)))];
    if (!meant || exists(plugin, meant)) continue;
    const fault = `this game calls the language ${meant}, not ${language}, so it does not load this file`;
    reporter.warning('mcm-translation-name', FILE_START, fault, { hint: `rename it to ${plugin}_${meant}.txt` });
  }

  const loaded = [...owner.plugins, ...owner.masters, ...rules.ownTranslations];
  const isLoaded = ({ plugin }: ReadTranslation): boolean => loaded.some((name) => sameName(name, plugin));
  const [own] = owner.plugins;
  if (own === undefined || translations.every(isLoaded)) return;
  const used = new Set(owner.usedTexts().map((text) => splitKey(text).key.toLowerCase()));
  for (const { plugin, language, lines, reporter } of translations.filter((file) => !isLoaded(file))) {
    const rivals = translations.filter((file) => isLoaded(file) && file.language === language);
    const supplied = new Set(rivals.flatMap((file) => file.lines.map(({ key }) => key.toLowerCase())));
    const needed = lines.find(({ key }) => used.has(key.toLowerCase()) && !supplied.has(key.toLowerCase()));
    if (!needed) continue;
    const fault = `the mod has no plugin named ${plugin}, so the game does not load this file, and shows ${needed.key} untranslated`;
    const action = exists(own, language) ? 'move its lines into' : 'rename it to';
    reporter.warning('mcm-translation-name', FILE_START, fault, { hint: `${action} ${own}_${language}.txt` });
  }
}
