import { sameName } from '../../text/caseless';
import type { Span } from '../../text/reporter';
import type { McmRules } from '../rules';

export interface IniEntry {
  /** `key:Section`. */
  readonly id: string;
  readonly section: string;
  readonly key: string;
  readonly value: string;
  readonly keySpan: Span;
  readonly valueSpan: Span;
}

export interface IniSection extends Span {
  readonly name: string;
  /** The end of its last entry's line, before the line break. */
  lastLineEnd: number;
}

export interface Ini {
  /** In the order written. Of two with one id, the later counts. */
  readonly entries: readonly IniEntry[];
  readonly sections: readonly IniSection[];
  /** The lines that the game passes over, each with the reason. */
  readonly skipped: readonly (Span & { readonly reason: string })[];
}

/** The game's parsers trim, but keep quotes, and a comment that follows a value is part of it. */
export function parseIni(text: string, rules: McmRules): Ini {
  const ini = { entries: [] as IniEntry[], sections: [] as IniSection[], skipped: [] as Ini['skipped'][number][] };
  const seen = new Set<string>();
  let section: IniSection | undefined;
  for (const { 0: whole, index } of text.matchAll(/[^\r\n]+/g)) {
    const span = trimmed(text, index, index + whole.length);
    const line = text.slice(span.start, span.end);
    const equals = line.indexOf('=');
    if (line === '' || line.startsWith(';') || line.startsWith('#')) continue;
    if (line.startsWith('[') && line.includes(']')) {
      section = { ...span, name: line.slice(1, line.indexOf(']')).trim(), lastLineEnd: index + whole.length };
      // Windows stops at the first section of a name.
      if (rules.usesWindowsIni && seen.has(section.name.toLowerCase())) section = undefined;
      else ini.sections.push(section);
      if (section) seen.add(section.name.toLowerCase());
    } else if (equals < 1) ini.skipped.push({ ...span, reason: 'this line is neither key=value nor a [Section]' });
    else if (!section) {
      const reason =
        seen.size > 0 ? 'its section appears twice, and Windows reads only the first' : 'it is in no [Section]';
      ini.skipped.push({ ...span, reason });
    } else {
      const keySpan = trimmed(text, span.start, span.start + equals);
      const valueSpan = trimmed(text, span.start + equals + 1, span.end);
      const [key, value] = [text.slice(keySpan.start, keySpan.end), text.slice(valueSpan.start, valueSpan.end)];
      ini.entries.push({ id: `${key}:${section.name}`, section: section.name, key, value, keySpan, valueSpan });
      section.lastLineEnd = index + whole.length;
    }
  }
  return ini;
}

function trimmed(text: string, from: number, to: number): Span {
  let [start, end] = [from, to];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return { start, end };
}

/** The file with one value changed or added, and every other character as it was. */
export function withIniValue(
  text: string,
  { section, key, value }: Pick<IniEntry, 'section' | 'key' | 'value'>,
  rules: McmRules,
): string {
  const { entries, sections } = parseIni(text, rules);
  const oneLine = value.replace(/[\r\n]+/g, ' ');
  const entry = entries.findLast((other) => sameName(other.section, section) && sameName(other.key, key));
  if (entry) return text.slice(0, entry.valueSpan.start) + oneLine + text.slice(entry.valueSpan.end);

  const lineBreak = /\r?\n/.exec(text)?.[0] ?? '\r\n';
  const end = sections.findLast(({ name }) => sameName(name, section))?.lastLineEnd;
  if (end !== undefined) return `${text.slice(0, end)}${lineBreak}${key}=${oneLine}${text.slice(end)}`;
  const gap = text === '' ? '' : text.endsWith('\n') ? lineBreak : lineBreak + lineBreak;
  return `${text}${gap}[${section}]${lineBreak}${key}=${oneLine}${lineBreak}`;
}
