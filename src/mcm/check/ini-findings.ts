import type { Reporter } from '../../text/reporter';
import type { Ini, IniEntry } from '../files/ini';
import type { McmRules } from '../rules';
import { typeOfKey, valueOfEntry } from '../settings';
import { leadingFloat, leadingInteger, tidy, type ValueType } from '../values';

/** Fallout 4's MCM asks Windows for the names of all sections in a buffer of about this size. */
const ROOM_FOR_SECTION_NAMES = 1022;

const WELL_FORMED: Readonly<Record<string, [RegExp, string]>> = {
  b: [/^[01]$/, 'write 1 or 0'],
  i: [/^[+-]?\d+$/, 'write a whole number in decimal'],
  // -1 is the usual way to write an unmapped key.
  u: [/^(?:\+?\d+|-1)$/, 'write a whole number from 0'],
  f: [/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?f?$/i, 'write a number, with a point if it needs one'],
  r: [/^\d{1,3} *, *\d{1,3} *, *\d{1,3}$/, 'write R,G,B'],
};

export function checkIni({ entries, sections, skipped }: Ini, reporter: Reporter, rules: McmRules): void {
  for (const line of skipped)
    reporter.warning('mcm-ini-line', line, `${line.reason}, so ${rules.program} passes over it`);
  let room = ROOM_FOR_SECTION_NAMES;
  for (const section of rules.usesWindowsIni ? sections : []) {
    room -= section.name.length + 1;
    if (room > 0) continue;
    reporter.warning(
      'mcm-ini-line',
      section,
      'the names of the sections are too long together, so MCM reads nothing of this file',
    );
    break;
  }
  const seen = new Set<string>();
  for (const entry of entries) {
    const { id, key, keySpan } = entry;
    const type = typeOfKey(key, rules);
    const name = rules.usesWindowsIni ? id : id.toLowerCase();
    if (seen.has(name)) reporter.warning('mcm-repeated', keySpan, `${id} is given twice, and the last one counts`);
    seen.add(name);
    if (type) checkValue(entry, type, reporter, rules);
    else {
      const prefixes = [...rules.prefixes].join(', ');
      reporter.warning(
        'mcm-ini-prefix',
        keySpan,
        `${key} starts with none of ${prefixes}, so ${rules.program} drops it`,
      );
    }
  }
}

function checkValue(entry: IniEntry, type: ValueType, reporter: Reporter, rules: McmRules): void {
  const { key, value, valueSpan } = entry;
  const [pattern, advice] = WELL_FORMED[key.charAt(0).toLowerCase()] ?? [];
  if (!pattern) return;
  const number = type === 'float' ? leadingFloat(value) : leadingInteger(value);
  const read = valueOfEntry(entry, type, rules);
  const isTooLarge =
    type === 'float' ? !Number.isFinite(read) : /^i/i.test(key) && number !== undefined && number !== read;
  if (rules.usesWindowsIni && type !== 'bool' && (number === undefined || isTooLarge)) {
    const fault = isTooLarge ? 'is too large' : value === '' ? 'has no value' : 'is not a number';
    reporter.error('mcm-ini-value', valueSpan, `${key} ${fault}, so the game crashes as it starts; ${advice}`);
    return;
  }
  // Extraction stops at a comment, so one does no harm unless the whole text is compared with 0.
  const bare = (value.split(/[;#]|\/\//, 1)[0] as string).trimEnd();
  const isMeant = pattern.test(bare) && !isTooLarge && (type !== 'bool' || read === (bare === '1'));
  // A whole number that is written with a point loses nothing.
  if (isMeant || (/^[iu]/i.test(key) && /^\d+\.0*$/.test(bare) && !isTooLarge)) return;
  const shown = typeof read === 'number' ? tidy(read) : read;
  const comment = bare === value ? '' : ', with no comment after it';
  reporter.warning(
    'mcm-ini-value',
    valueSpan,
    `${rules.program} reads "${value.slice(0, 40)}" as ${shown}; for ${key}, ${advice}${comment}`,
  );
}
