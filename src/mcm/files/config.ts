import type { Value, ValueType } from '../values';
import type { Action } from './actions';
import type { Condition } from './groups';
import type { Json } from './json';

/** A config.json of either game. Each part keeps its JSON, for the places of findings and for what is rarely used. */
export interface Config {
  readonly json: Json;
  readonly modName: string;
  readonly displayName: string;
  /** The mod whose menu these pages are added to, or empty. */
  readonly owner: string;
  /** What shows before a page is chosen. Its name is empty. */
  readonly front: Page;
  readonly pages: readonly Page[];
}

export interface Page {
  readonly json: Json;
  readonly name: string;
  readonly fillsDownwards: boolean;
  readonly controls: readonly Control[];
  /** The file that is shown in place of controls. */
  readonly picture: string | undefined;
}

/** Controls of the two games that do the same job have one kind. */
export type ControlKind =
  | 'empty'
  | 'header'
  | 'text'
  | 'paragraph'
  | 'image'
  | 'button'
  | 'toggle'
  | 'hiddenToggle'
  | 'slider'
  | 'stepper'
  /** A list that stores the index of the choice. */
  | 'enum'
  /** A list that stores the text of the choice. */
  | 'menu'
  | 'color'
  | 'keymap'
  | 'input'
  | 'number'
  | 'positioner';

export interface Control {
  readonly json: Json;
  /** Its `valueOptions`. */
  readonly details: Json | undefined;
  readonly kind: ControlKind;
  readonly id: string;
  /** The mod whose settings and keybinds it uses. */
  readonly modName: string;
  readonly text: string;
  readonly help: string;
  readonly source: Source | undefined;
  readonly range: Range;
  readonly options: readonly string[];
  /** The group that it turns on and off, or 0. */
  readonly group: number;
  readonly condition: Condition | undefined;
  /** What becomes of it while its condition is false. */
  readonly otherwise: 'disable' | 'hide' | 'skip';
  readonly action: Action | undefined;
}

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Where a control's value is kept. A form is as written: `Plugin.esp|800`. */
export type Source = { readonly json: Json; readonly type: ValueType } & (
  | { readonly store: 'setting'; readonly modName: string; readonly id: string }
  | {
      readonly store: 'property';
      readonly form: string | undefined;
      readonly script: string;
      readonly property: string;
      readonly fallback: Value;
    }
  | { readonly store: 'global'; readonly form: string | undefined; readonly fallback: Value }
);

export const SOURCE_TYPES: readonly string[] = [
  ...['ModSetting', 'PropertyValue'].flatMap((store) => ['Bool', 'Int', 'Float', 'String'].map((type) => store + type)),
  'GlobalValue',
];

/** `json` holds `sourceForm` and its like; `fallback` is the value that a reset gives. */
export function readSource(
  json: Json,
  sourceType: string | undefined,
  { modName, id }: Pick<Control, 'modName' | 'id'>,
  fallback: Value,
): Source | undefined {
  if (sourceType === undefined || !SOURCE_TYPES.includes(sourceType)) return undefined;
  const form = json.text('sourceForm');
  if (sourceType === 'GlobalValue') return { json, store: 'global', type: 'float', form, fallback };
  const type = sourceType.replace(/^(?:ModSetting|PropertyValue)/, '').toLowerCase() as ValueType;
  if (sourceType.startsWith('ModSetting')) return { json, store: 'setting', type, modName, id };
  const [script = '', property = ''] = [json.text('scriptName'), json.text('propertyName')];
  return { json, store: 'property', type, form, script, property, fallback };
}

export function readRange(details: Json | undefined): Range {
  const [min = 0, max = 0, step = 0] = ['min', 'max', 'step'].map((key) => details?.number(key));
  return { min, max, step };
}

export function allPages({ front, pages }: Config): Page[] {
  return [front, ...pages];
}

export function allControls(config: Config): Control[] {
  return allPages(config).flatMap(({ controls }) => controls);
}
