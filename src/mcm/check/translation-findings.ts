import { counted } from '../../text/diagnostic';
import type { Reporter } from '../../text/reporter';
import type { Json } from '../files/json';
import type { McmFiles } from '../files/mcm-files';
import { splitKey, type TranslationLine, Translations } from '../files/translations';

/** The script extenders read a line into a buffer of this many characters. */
const LONGEST_LINE = 511;
const SHOWN_KEYS = [
  'displayName',
  'pageDisplayName',
  'text',
  'help',
  'desc',
  'value',
  'formatString',
  'options',
  'shortNames',
  'sharedLists',
];
const DEEPEST_FILLER = 8;

/** A file with one such line often has hundreds, so each fault is reported at its first. */
export function checkTranslationFile(lines: readonly TranslationLine[], reporter: Reporter): void {
  const faults: [(line: TranslationLine) => boolean, string][] = [
    [({ text }) => text === undefined, 'no tab follows the key, so the game passes over this line'],
    [({ key }) => key.includes('\t'), 'the game splits a line at its last tab, so this key is not found'],
    [
      ({ start, end }) => end - start > LONGEST_LINE,
      `the game reads ${LONGEST_LINE} characters of a line, so the rest of this one is lost`,
    ],
  ];
  for (const [isFaulty, fault] of faults) {
    const [first, ...rest] = lines.filter(isFaulty);
    if (first)
      reporter.warning(
        'mcm-translation-file',
        first,
        fault + (rest.length > 0 ? `; likewise ${counted(rest.length, 'later line')}` : ''),
      );
  }
}

/** Reports each `$key` of a config or of keybinds, where it is first used, if a language lacks it. */
export function checkTranslated(
  json: Json,
  modName: string,
  { rules, translations }: McmFiles,
  reporter: Reporter,
): void {
  const languages = [...new Set(translations.map(({ language }) => language))];
  const tables = languages.map((language) => ({
    language,
    table: new Translations(translations.filter((file) => file.language === language).flatMap(({ lines }) => lines)),
  }));
  const gameWords = new Translations([]);
  const uses = new Map<string, { place: Json; whole: string }>();
  for (const place of shownTexts(json, false)) {
    const whole = place.value as string;
    for (const key of keysIn(whole, 0)) if (!uses.has(key) && !gameWords.has(key)) uses.set(key, { place, whole });
  }

  const [first] = uses;
  if (first && languages.length === 0) {
    const file = `Interface/Translations/${modName}_${rules.english}.txt`;
    const others = uses.size > 1 ? ` and ${counted(uses.size - 1, 'other key')}` : '';
    reporter.warning(
      'mcm-translation',
      first[1].place,
      `there is no ${file}, so the game shows ${first[0]}${others} untranslated`,
    );
  }
  const known = translations.flatMap(({ language, lines }) =>
    language === rules.english ? lines.map(({ key }) => key) : [],
  );
  for (const [key, { place, whole }] of uses) {
    const lacking = tables.filter(({ table }) => !table.has(key) && !table.has(whole)).map(({ language }) => language);
    if (lacking.length === 0) continue;
    const hasEnglish = languages.includes(rules.english) && !lacking.includes(rules.english);
    const outcome = hasEnglish && rules.fallsBackToEnglish ? 'the English text' : 'the key itself';
    const where = lacking.length === languages.length ? '' : ` in ${lacking.join(', ')}`;
    reporter.warning(
      'mcm-translation',
      place,
      `${key} has no translation${where}, so the game shows ${outcome}`,
      hasEnglish ? undefined : reporter.suggest(key, known),
    );
  }
}

/** The texts of a config or of keybinds that the game translates. */
export function translatedTexts(json: Json): string[] {
  return shownTexts(json, false).flatMap(({ value }) => keysIn(value as string, 0));
}

function shownTexts(json: Json, isShown: boolean): Json[] {
  if (json.type === 'string') return isShown ? [json] : [];
  return [
    ...json.items.flatMap((item) => shownTexts(item, isShown)),
    ...json.members.flatMap(([key, value]) => shownTexts(value, isShown || SHOWN_KEYS.includes(key.value as string))),
  ];
}

function keysIn(text: string, depth: number): string[] {
  if (!text.startsWith('$') || text.startsWith('$$') || depth > DEEPEST_FILLER) return [];
  const { key, fillers } = splitKey(text);
  return [key, ...fillers.flatMap((filler) => keysIn(filler, depth + 1))];
}
