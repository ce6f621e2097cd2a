import { type IniEntry, parseIni, withIniValue } from './files/ini';
import type { McmFiles, PlayerFiles } from './files/mcm-files';
import type { McmRules } from './rules';
import { leadingFloat, leadingInteger, packedColor, type Value, type ValueType } from './values';

export interface Setting {
  /** As its INI file is named. */
  readonly modName: string;
  readonly entry: IniEntry;
  readonly type: ValueType;
  /** Undefined if only the player's file has it. */
  readonly fallback: Value | undefined;
  value: Value;
  /** Whether the value comes from the player's file. */
  isOverridden: boolean;
}

const TYPES: Readonly<Record<string, ValueType>> = { b: 'bool', f: 'float', i: 'int', r: 'int', s: 'string', u: 'int' };
const ABSENT: Readonly<Record<ValueType, Value>> = { bool: false, int: -1, float: -1, string: '' };

/** The type that a key's first letter gives it, if any. */
export function typeOfKey(key: string, rules: McmRules): ValueType | undefined {
  const prefix = key.charAt(0).toLowerCase();
  return rules.prefixes.includes(prefix) ? TYPES[prefix] : undefined;
}

export function valueOfEntry({ key, value }: IniEntry, type: ValueType, rules: McmRules): Value {
  const prefix = key.charAt(0).toLowerCase();
  if (type === 'string') return value;
  if (type === 'float') return Math.fround(leadingFloat(value) ?? 0);
  if (prefix === 'r') return packedColor(value);
  const whole = leadingInteger(value) ?? 0;
  if (type === 'bool') return rules.usesWindowsIni ? value !== '0' : whole !== 0;
  return prefix === 'u' ? Math.min(whole, 2 ** 32 - 1) | 0 : Math.max(-(2 ** 31), Math.min(whole, 2 ** 31 - 1));
}

function textOf({ entry, type, value }: Setting): string {
  const prefix = entry.key.charAt(0).toLowerCase();
  const number = Number(value);
  if (type === 'string') return String(value);
  if (type === 'float') return number.toFixed(6);
  if (prefix === 'r') return [16, 8, 0].map((shift) => (number >> shift) & 0xff).join(',');
  return String(prefix === 'u' ? number >>> 0 : number);
}

/** Neither game checks a setting's type: the same four bytes are read as another. */
function reinterpreted(value: Value, from: ValueType, to: ValueType): Value {
  const bytes = new DataView(new ArrayBuffer(4));
  if (from === 'float') bytes.setFloat32(0, Number(value), true);
  else bytes.setInt32(0, Number(value), true);
  return to === 'bool' ? bytes.getUint8(0) !== 0 : to === 'int' ? bytes.getInt32(0, true) : bytes.getFloat32(0, true);
}

/** Mod settings: each mod's defaults under the player's own files. They are no part of a save. */
export class Settings {
  private readonly rules: McmRules;
  private readonly player: PlayerFiles;
  private readonly crash: (message: string) => void;
  private readonly settings = new Map<string, Setting>();

  /** `crash` is told of a use that would bring the game down. */
  constructor({ rules, folders }: McmFiles, player: PlayerFiles, crash: (message: string) => void) {
    this.rules = rules;
    this.player = player;
    this.crash = crash;
    for (const { name, defaults } of folders) for (const entry of defaults?.entries ?? []) this.add(name, entry, false);
    for (const name of player.names().filter((file) => /\.ini$/i.test(file))) {
      for (const entry of parseIni(player.read(name) ?? '', rules).entries) this.add(name.slice(0, -4), entry, true);
    }
  }

  find(modName: string, id: string): Setting | undefined {
    return this.settings.get(this.keyOf(modName, id));
  }

  get(modName: string, id: string, type: ValueType): Value {
    const setting = this.usable(modName, id, type);
    if (!setting) return ABSENT[type];
    return setting.type === type ? setting.value : reinterpreted(setting.value, setting.type, type);
  }

  /** Writes the player's file at once, if the value changes. */
  set(modName: string, id: string, type: ValueType, given: Value): void {
    const setting = this.usable(modName, id, type);
    if (!setting) return;
    const value = setting.type === type ? given : reinterpreted(given, type, setting.type);
    if (value === setting.value) return;
    const change = { ...setting.entry, value: textOf({ ...setting, value }) };
    this.player.update(`${setting.modName}.ini`, (text) => withIniValue(text ?? '', change, this.rules));
    setting.value = value;
    setting.isOverridden = true;
  }

  private usable(modName: string, id: string, type: ValueType): Setting | undefined {
    const setting = this.find(modName, id);
    if (!setting || (setting.type === 'string') === (type === 'string')) return setting;
    const [is, used] = type === 'string' ? ['a number', 'text'] : ['text', 'a number'];
    this.crash(`the setting ${id} of ${modName} is ${is}, and using it as ${used} can crash the game`);
    return undefined;
  }

  private add(modName: string, entry: IniEntry, isOverridden: boolean): void {
    const type = typeOfKey(entry.key, this.rules);
    if (!type) return;
    const value = valueOfEntry(entry, type, this.rules);
    const fallback = isOverridden ? this.find(modName, entry.id)?.fallback : value;
    this.settings.set(this.keyOf(modName, entry.id), { modName, entry, type, fallback, value, isOverridden });
  }

  private keyOf(modName: string, id: string): string {
    const key = `${modName}:${id}`;
    return this.rules.usesWindowsIni ? key : key.toLowerCase();
  }
}
