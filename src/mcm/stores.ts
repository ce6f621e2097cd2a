import { type Action, argumentOf } from './files/actions';
import type { Source } from './files/config';
import { type Host, type HostForm, type HostScript, parseFormName, type Variable } from './host';
import type { Storage } from './panels/model';
import type { McmRules } from './rules';
import type { Settings } from './settings';
import { converted, TYPE_NAMES, type TypedValue, type Value } from './values';

/** The place where a control's value is kept. */
export interface Store {
  readonly storage: Storage;
  get(): Value;
  set(value: Value): void;
  /** What a reset gives. */
  readonly fallback: Value | undefined;
}

/** Something that a config names is in a plugin or script that is not at hand, so nothing can be said of it. */
const ELSEWHERE = 'elsewhere';

/** Finds what configs name in the game: the stores of values, and the targets of actions. */
export class Stores {
  /** Values whose true place is not at hand. They belong to the save, as those would. */
  standIns: Record<string, Value> = {};
  private readonly rules: McmRules;
  private readonly settings: Settings;
  private readonly host: Host;

  constructor(rules: McmRules, settings: Settings, host: Host) {
    this.rules = rules;
    this.settings = settings;
    this.host = host;
  }

  /** `own` is the menu's script, in Skyrim. */
  storeOf(source: Source, own: HostScript | undefined): Store {
    if (source.store === 'setting') return this.settingStore(source);
    if (source.store === 'global') {
      const form = this.formOf(source.form);
      if (form === ELSEWHERE) return this.standIn(source, source.form ?? '');
      return this.variableStore(
        source,
        form?.value,
        form?.editorId ? `${form.editorId} (${source.form})` : (source.form ?? ''),
      );
    }
    const script = this.scriptOf(source.form, source.script, own);
    const owner = (typeof script === 'object' ? script.name : source.script) || source.form;
    const name = owner ? `${owner}.${source.property}` : source.property;
    return script === ELSEWHERE
      ? this.standIn(source, name)
      : this.variableStore(source, script?.property(source.property), name);
  }

  formOf(written: string | undefined): HostForm | typeof ELSEWHERE | undefined {
    const name = parseFormName(written ?? '', this.rules);
    return name && (this.host.form(name) ?? (this.host.hasPlugin(name.plugin) ? undefined : ELSEWHERE));
  }

  /** With no name, the form must have just one script. MCM Helper takes its own quest for a form that it cannot find. */
  scriptOf(
    written: string | undefined,
    name: string,
    own: HostScript | undefined,
  ): HostScript | typeof ELSEWHERE | undefined {
    const form = this.formOf(written);
    if (form === ELSEWHERE || (form ? !form.isKnown : own && !own.form))
      return (name && this.host.standIn(name)) || ELSEWHERE;
    if (!form && !name) return own;
    const scripts = (form ?? own?.form)?.scripts ?? [];
    if (name) return scripts.find((script) => script.is(name));
    return scripts.length === 1 || !this.rules.isStrict ? scripts[0] : undefined;
  }

  /** `value` is the control's, for a parameter that asks for it. */
  run(action: Action, value: TypedValue, own: HostScript | undefined): void {
    const args = action.params.map((param) => argumentOf(param, value, this.rules));
    if (action.type === 'CallGlobalFunction')
      this.host.callGlobal(action.script || (own?.name ?? ''), action.function, args);
    else if (action.type === 'CallFunction') this.call(action, action.function, args, own);
    else
      this.host.log(
        'warning',
        `the action ${action.type} is not simulated: ${action.json.text('command') ?? action.function}`,
      );
  }

  call(
    { form, script: scriptName }: Action,
    name: string,
    args: readonly TypedValue[],
    own: HostScript | undefined,
  ): void {
    const script = this.scriptOf(form, scriptName, own);
    const target = scriptName || form || "the menu's script";
    if (script === ELSEWHERE) this.host.log('warning', `${name} is not called: ${target} is not at hand`);
    else if (script) script.call(name, args);
    else this.host.log('warning', `${name} is not called: no single script is found for ${target}`);
  }

  private settingStore({ modName, id, type }: Source & { store: 'setting' }): Store {
    const { settings } = this;
    const setting = settings.find(modName, id);
    const note = setting?.isOverridden ? 'changed by the player' : '';
    return {
      storage: setting
        ? { kind: 'setting', name: id, note, file: `MCM/Settings/${setting.modName}.ini` }
        : { kind: 'none', name: id, note: 'settings.ini lacks it' },
      fallback: setting?.fallback,
      get: () => settings.get(modName, id, type),
      set: (value) => settings.set(modName, id, type, converted(value, type)),
    };
  }

  /** A variable that is missing, or of another type, reads as nothing. */
  private variableStore(source: Source & { fallback: Value }, variable: Variable | undefined, name: string): Store {
    const { type, store, fallback } = source;
    const usable = variable?.type === type ? variable : undefined;
    const lack = store === 'global' ? 'there is no such global' : `there is no such ${TYPE_NAMES[type]} auto property`;
    return {
      storage: usable ? { kind: store, name, note: '' } : { kind: 'none', name, note: lack },
      fallback,
      get: () => converted((usable?.get() as Value | undefined) ?? '', type),
      set: (value) => usable?.set(converted(value, type)),
    };
  }

  private standIn({ type, store, fallback }: Source & { fallback: Value }, name: string): Store {
    const key = `${store} ${name}`.toLowerCase();
    return {
      storage: { kind: store, name, note: 'stand-in' },
      fallback,
      get: () => converted(this.standIns[key] ?? (type === 'string' ? fallback || '' : fallback), type),
      set: (value) => {
        this.standIns[key] = converted(value, type);
      },
    };
  }
}
