import type { Span } from '../../text/reporter';
import type { McmRules } from '../rules';

export interface TranslationLine extends Span {
  readonly key: string;
  /** Undefined if no tab follows the key. */
  readonly text: string | undefined;
}

/** The games' own files have these, so a mod need not. A guess from what real mods rely on. */
const GAME_WORDS = 'Accept Back Cancel Default Defaults Exit No None Off OK On Reset Select Yes'.split(' ');
const DEEPEST_NESTING = 8;

/** The lines that start with `$`. Each is split at its last tab. */
export function parseTranslations(text: string): TranslationLine[] {
  return Array.from(text.matchAll(/(?<![^\n])\$[^\r\n]*/g), ({ 0: line, index }) => {
    const tab = line.lastIndexOf('\t');
    const span = { start: index, end: index + line.length };
    return tab < 0
      ? { ...span, key: line, text: undefined }
      : { ...span, key: line.slice(0, tab), text: line.slice(tab + 1) };
  });
}

/** `$Key{a}{b}` is the key `$Key{}{}` with two fillers. */
export function splitKey(text: string): { key: string; fillers: string[] } {
  const fillers: string[] = [];
  let [key, depth, start] = ['', 0, 0];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{' && depth++ === 0) {
      key += text.slice(start, index + 1);
      start = index + 1;
    } else if (brace === '}' && depth > 0 && --depth === 0) {
      fillers.push(text.slice(start, index));
      start = index;
    }
  }
  return { key: key + text.slice(start), fillers };
}

/** The texts of one language. */
export class Translations {
  private readonly texts = new Map<string, string>(GAME_WORDS.map((word) => [`$${word.toLowerCase()}`, word]));

  /** A later line overrides an earlier one. */
  constructor(lines: readonly TranslationLine[]) {
    for (const { key, text } of lines) if (text !== undefined) this.texts.set(key.toLowerCase(), text);
  }

  has(key: string): boolean {
    return this.texts.has(key.toLowerCase());
  }

  /** A key with no translation is shown as it is, as in the game. */
  translate(text: string, depth = 0): string {
    if (!text.startsWith('$')) return text;
    const whole = this.texts.get(text.toLowerCase());
    if (whole !== undefined || depth > DEEPEST_NESTING) return whole ?? text;
    const { key, fillers } = splitKey(text);
    let next = 0;
    return (this.texts.get(key.toLowerCase()) ?? key).replaceAll('{}', () =>
      this.translate(fillers[next++] ?? '{}', depth + 1),
    );
  }
}

export interface TranslationFile {
  /** In lower case. */
  readonly language: string;
  readonly lines: readonly TranslationLine[];
}

/** Every file of a language feeds one table. */
export function translationsFor(language: string, files: readonly TranslationFile[], rules: McmRules): Translations {
  const languages = rules.fallsBackToEnglish ? [rules.english, language] : [language];
  return new Translations(
    languages.flatMap((name) => files.filter((file) => file.language === name)).flatMap(({ lines }) => lines),
  );
}
