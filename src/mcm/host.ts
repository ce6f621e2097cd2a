import type { McmRules } from './rules';
import type { TypedValue, Value } from './values';

/** A form, by the plugin that defines it and its id there. */
export interface FormName {
  readonly plugin: string;
  readonly id: number;
}

/** An auto property or a global. */
export interface Variable {
  /** In lower case, as Papyrus writes it: `int`, `string[]`. */
  readonly type: string;
  get(): Value | readonly Value[] | undefined;
  set(value: Value | readonly string[]): void;
}

export interface HostForm {
  readonly name: string;
  readonly editorId: string;
  /** False for a form of a master that is not at hand. */
  readonly isKnown: boolean;
  readonly scripts: readonly HostScript[];
  /** If it is a global. */
  readonly value: Variable | undefined;
  /** The names of its forms, if it is a list. */
  readonly listed: readonly string[];
}

/** A script on a form. */
export interface HostScript {
  readonly name: string;
  readonly state: string;
  /** Undefined for one that only stands for a script. */
  readonly form: HostForm | undefined;
  /** Whether it is this script, or extends it. */
  is(name: string): boolean;
  property(name: string): Variable | undefined;
  /** Runs later, as an event does. `done` comes when it has returned or failed. */
  call(name: string, args: readonly TypedValue[], done?: (result: Value | undefined) => void): void;
}

/** The game, as far as its settings menu reaches it. */
export interface Host {
  hasPlugin(name: string): boolean;
  form(name: FormName): HostForm | undefined;
  /** One of the mod's scripts, on a quest that stands for a form of a plugin which is not at hand. */
  standIn(script: string): HostScript | undefined;
  callGlobal(script: string, name: string, args: readonly TypedValue[]): void;
  /** To the scripts that registered for it with F4SE. A function with no parameters is given no arguments. */
  sendEvent(name: string, args: readonly TypedValue[]): void;
  /** Runs `work` once the scripts that were just called have had their turn. */
  afterScripts(work: () => void): void;
  /** Opens or closes one of the game's own menus, which stops its clock. */
  showGameMenu(name: string, isOpen: boolean): void;
  /** `crash` is what would bring the game down. */
  log(level: 'info' | 'warning' | 'crash', message: string): void;
}

/** Reads `Plugin.esp|800`. Only Fallout 4's MCM drops a load order from the front of the id. */
export function parseFormName(written: string, rules: McmRules): FormName | undefined {
  const [, plugin, digits] = /^([^|]+)\|\s*(?:0x)?([\da-f]{1,8})\s*$/i.exec(written) ?? [];
  if (!plugin || !digits) return undefined;
  const id = Number.parseInt(digits, 16);
  return { plugin, id: rules.isStrict ? id : withoutLoadOrder(id) };
}

/** For an id as the game's console shows it, where FE starts those of light plugins. */
export function withoutLoadOrder(id: number): number {
  return id & (id >>> 24 === 0xfe ? 0xfff : 0xffffff);
}

/** MCM Helper names a mod after its plugin, less the extension. */
export function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}

/** For menus that are shown with no scripts running. */
export function hostWithoutScripts(log: Host['log']): Host {
  return {
    hasPlugin: () => false,
    form: () => undefined,
    standIn: () => undefined,
    callGlobal: (script, name) => log('info', `${script}.${name} would be called, but no scripts are running`),
    sendEvent: () => {},
    showGameMenu: () => {},
    afterScripts: (work) => work(),
    log,
  };
}
