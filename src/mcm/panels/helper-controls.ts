import type { Control } from '../files/config';
import type { HostScript } from '../host';
import { describeKey } from '../keys';
import type { Store } from '../stores';
import { type TypedValue, typed, type Value, type ValueType } from '../values';
import type { Editor, Row } from './model';
import type { Services } from './services';
import type { Option } from './skyui-page';

/** The type in which each kind of control gives its value to an action. */
const VALUE_TYPES: Readonly<Partial<Record<Control['kind'], ValueType>>> = {
  toggle: 'bool',
  hiddenToggle: 'bool',
  slider: 'float',
  text: 'string',
  menu: 'string',
  input: 'string',
};

export function valueTypeOf({ kind }: Control): ValueType {
  return VALUE_TYPES[kind] ?? 'int';
}

export interface Choices {
  readonly options: readonly string[];
  readonly shortNames: readonly string[];
}

/** One control of an MCM Helper config, joined to the place where its value is kept. */
export class HelperControl {
  readonly control: Control;
  private readonly services: Services;
  private readonly script: HostScript;
  private readonly overrides: ReadonlyMap<string, Choices>;

  /** `overrides` are what the script has given to SetMenuOptions, by id. */
  constructor(control: Control, services: Services, script: HostScript, overrides: ReadonlyMap<string, Choices>) {
    this.control = control;
    this.services = services;
    this.script = script;
    this.overrides = overrides;
  }

  get store(): Store | undefined {
    const { source, kind, modName, id } = this.control;
    if (source) return this.services.stores.storeOf(source, this.script);
    return kind === 'keymap' && id ? this.services.bindings.storeOf(modName, id) : undefined;
  }

  get choices(): Choices {
    const { kind, id, options, details } = this.control;
    return (
      (kind !== 'stepper' && this.overrides.get(id)) || { options, shortNames: details?.texts('shortNames') ?? [] }
    );
  }

  /** Every number passes through a 32-bit float on its way to and from its store. */
  get value(): TypedValue {
    const { kind, details } = this.control;
    const type = valueTypeOf(this.control);
    const stored =
      this.store?.get() ?? (kind === 'text' ? details?.text('value') : kind === 'keymap' ? -1 : undefined) ?? '';
    return typed(type, type === 'string' ? stored : Math.fround(Number(stored)));
  }

  write(value: Value): void {
    this.store?.set(typeof value === 'string' ? value : Math.fround(Number(value)));
  }

  /** What SkyUI is given to show. */
  option(flags: number): Option {
    const { kind, id, text, details, json } = this.control;
    const shownAs = kind === 'stepper' ? 'text' : kind === 'enum' ? 'menu' : (kind as Option['kind']);
    const format = details?.text('formatString') ?? json.text('formatString') ?? '{0}';
    const holdsValue = kind !== 'empty' && kind !== 'header' && kind !== 'text';
    const isButton = kind === 'text' && this.store?.storage.kind === 'none';
    const storage = isButton
      ? undefined
      : (this.store?.storage ??
        (holdsValue ? { kind: 'none' as const, name: id, note: 'it has no source' } : undefined));
    const choices = kind === 'stepper' ? { options: this.choices.options, index: Number(this.value.value) } : undefined;
    const about = { id, kind: kind as Row['kind'], storage, choices };
    return { kind: shownAs, label: text, value: this.shownValue(), format, flags, state: '', about };
  }

  editor(): Partial<Editor> {
    const { kind, range } = this.control;
    const { options } = this.choices;
    const start = this.value.value;
    const fallback = this.store?.fallback ?? start;
    if (kind === 'input') return { start: String(start) };
    if (kind === 'menu')
      return { options, start: options.indexOf(String(start)), fallback: options.indexOf(String(fallback)) };
    const numbers = { start: Number(start), fallback: Number(fallback) };
    return kind === 'enum' ? { ...numbers, options } : kind === 'slider' ? { ...numbers, ...range } : numbers;
  }

  help(): string {
    const { help, kind, source, modName, id } = this.control;
    if (!help && kind === 'keymap' && !source) return this.services.bindings.find(modName, id)?.description ?? '';
    return help.replaceAll('{value}', () => this.services.translate(this.valueInHelp()));
  }

  private valueInHelp(): string {
    const { kind, range } = this.control;
    const { value } = this.value;
    if (kind === 'keymap') return describeKey([Number(value), 0], 'scan');
    if (kind === 'color') return [16, 8, 0].map((shift) => (Number(value) >> shift) & 0xff).join(',');
    if (kind !== 'slider') return String(kind === 'toggle' ? Number(value) : value);
    // Cut off, not rounded, after as many decimals as the step has.
    const decimals = range.step.toFixed(6).replace(/0+$/, '').split('.')[1]?.length ?? 0;
    const text = Number(value).toFixed(6);
    return text.slice(0, text.indexOf('.') + (decimals > 0 ? decimals + 1 : 0));
  }

  private shownValue(): Value {
    const { kind } = this.control;
    const { value } = this.value;
    if (kind !== 'stepper' && kind !== 'enum' && kind !== 'menu') return value;
    const { options, shortNames } = this.choices;
    const isShort = kind !== 'stepper' && shortNames.length === options.length;
    if (kind === 'menu') return isShort ? (shortNames[options.indexOf(String(value))] ?? '') : value;
    return (isShort ? shortNames : options)[Number(value)] ?? '';
  }
}
