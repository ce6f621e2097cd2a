import type { Control } from '../files/config';
import { positionerSources } from '../files/fallout4-config';
import type { Json } from '../files/json';
import type { Key } from '../keys';
import type { Store } from '../stores';
import { leadingInteger, type TypedValue, tidy, typed, type Value } from '../values';
import { blankRow, type Editor, type Entry, type Row, type Storage } from './model';
import type { Services } from './services';
import { textsOf } from './skyui-functions';

/** In the game's pixels. */
const LINE_HEIGHT = 28;

/** One control of a Fallout 4 config. It holds the value that the menu last read, which a script's change leaves stale. */
export class Fallout4Control {
  readonly control: Control;
  readonly label: string;
  readonly help: string;
  private readonly services: Services;
  private options: readonly string[] = [];
  private value: Entry = 0;

  constructor(control: Control, services: Services) {
    this.control = control;
    this.services = services;
    this.label = this.wording('text');
    this.help = this.wording('help');
    this.read();
  }

  get isHotkey(): boolean {
    return this.control.json.text('type') === 'hotkey';
  }

  get isOn(): boolean {
    return this.value === 1;
  }

  /** What `{value}` gives an action: of the store's type, or text if there is none. */
  get argument(): TypedValue {
    return typed(this.control.source?.type ?? 'string', this.stored(this.value));
  }

  /** The default of a mod setting, as the player would enter it. */
  get fallback(): Entry | undefined {
    const fallback = this.control.source?.store === 'setting' ? this.store?.fallback : undefined;
    return fallback === undefined ? undefined : this.entered(fallback);
  }

  read(): void {
    const { kind, modName, id } = this.control;
    const { store } = this;
    this.options = this.readOptions();
    if (this.isHotkey) this.value = this.services.bindings.keyOf(modName, id);
    else if (kind === 'positioner') this.value = this.parts().map((part) => tidy(Number(part.get())));
    else if (store) this.value = this.entered(store.get());
    else if (kind === 'input' && this.value === 0) this.value = '';
  }

  write(entry: Entry): void {
    const { kind, modName, id } = this.control;
    this.value = typeof entry === 'boolean' || kind === 'number' ? Number(entry) : entry;
    if (this.isHotkey) this.services.bindings.assign(modName, id, entry as Key);
    else if (kind !== 'positioner') this.store?.set(this.stored(this.value));
    else for (const [index, part] of this.parts().entries()) part.set((entry as readonly number[])[index] ?? 0);
  }

  row(slot: number): Row {
    const { kind, id, json } = this.control;
    const editor = this.editor();
    const lines = json.number('numLines') ?? (json.number('height') ?? LINE_HEIGHT) / LINE_HEIGHT;
    return {
      ...blankRow(slot),
      kind: kind as Row['kind'],
      id,
      label: kind === 'empty' ? '' : this.label,
      value: kind === 'toggle' ? this.isOn : this.value,
      text: this.text(),
      storage: editor || kind === 'toggle' ? this.storage() : undefined,
      editor,
      look: {
        isMarkup: kind !== 'paragraph' || Boolean(json.get('html')?.value),
        align: json.text('align') ?? 'left',
        lines,
      },
    };
  }

  editor(): Editor | undefined {
    const { kind, range, json, details } = this.control;
    const { value, options } = this;
    if (kind === 'slider') return { kind, ...range, start: Number(value), format: '' };
    if (kind === 'stepper' || kind === 'enum' || kind === 'menu')
      return { kind: 'list', options, start: Number(value) };
    if (kind === 'input') return { kind: 'text', start: String(value) };
    if (kind === 'number') return { kind: json.text('type') === 'textinputInt' ? 'int' : 'float', start: this.text() };
    if (kind === 'keymap')
      return {
        kind: 'key',
        allowsModifiers: Boolean(details?.get('allowModifierKeys')?.value ?? true),
        allowsNone: true,
      };
    if (kind !== 'positioner') return undefined;
    return {
      kind: 'parts',
      start: value as readonly number[],
      names: positionerSources(this.control).map(({ part }) => part),
    };
  }

  storage(): Storage {
    const { modName, id } = this.control;
    const store = this.isHotkey ? this.services.bindings.storeOf(modName, id) : (this.store ?? this.parts()[0]);
    return store?.storage ?? { kind: 'none', name: id, note: 'it has no source' };
  }

  private get store(): Store | undefined {
    return this.control.source && this.services.stores.storeOf(this.control.source, undefined);
  }

  private parts(): Store[] {
    return positionerSources(this.control).map(({ source }) => this.services.stores.storeOf(source, undefined));
  }

  private text(): string {
    const { kind, json } = this.control;
    const { value } = this;
    if (kind === 'image') return [json.text('libName'), json.text('className')].filter(Boolean).join(': ');
    if (kind === 'stepper' || kind === 'enum' || kind === 'menu') return this.options[Number(value)] ?? '';
    if (kind === 'number') return String(tidy(Number(value)));
    return kind === 'input' ? String(value) : kind === 'positioner' ? (value as readonly number[]).join(', ') : '';
  }

  /** A list of files stores the name of its choice, and a key input its two numbers as text. */
  private stored(entry: Entry): Value {
    if (this.control.kind === 'menu') return this.options[Number(entry)] ?? '';
    return typeof entry === 'object' ? entry.join(',') : entry;
  }

  private entered(value: Value): Entry {
    const { kind } = this.control;
    if (kind === 'menu') return Math.max(0, this.options.indexOf(String(value)));
    if (kind === 'keymap') return [0, 1].map((index) => leadingInteger(String(value).split(',')[index] ?? '') ?? 0);
    return kind === 'input' ? String(value) : Number(value) || 0;
  }

  private readOptions(): readonly string[] {
    const { kind, details, options } = this.control;
    const { files, stores } = this.services;
    if (kind === 'menu') return ['None', ...files.listFiles(details?.text('path') ?? '', details?.text('mask') ?? '*')];
    const [list, property] = [details?.text('listFromForm'), details?.get('listFromProperty')];
    const form = stores.formOf(list);
    return typeof form === 'object' ? form.listed : property ? textsOf(this.property(property)) : options;
  }

  private wording(key: 'text' | 'help'): string {
    const { json, [key]: written } = this.control;
    const [single, array] = [json.get(`${key}FromStringProperty`), json.get(`${key}FromStringArrayProperty`)];
    if (single) return String(this.property(single) ?? written);
    if (array) return textsOf(this.property(array))[array.number('index') ?? 0] ?? written;
    const form = json.get(`${key}FromFormName`)?.value ? this.services.stores.formOf(written) : undefined;
    return (typeof form === 'object' && form.name) || written;
  }

  private property(json: Json): Value | readonly Value[] | undefined {
    const script = this.services.stores.scriptOf(json.text('form'), json.text('scriptName') ?? '', undefined);
    return typeof script === 'object' ? script.property(json.text('propertyName') ?? '')?.get() : undefined;
  }
}
