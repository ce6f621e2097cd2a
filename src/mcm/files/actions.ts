import type { McmRules } from '../rules';
import { prefixedValue, type TypedValue, tidy, typed } from '../values';
import type { Json } from './json';
import type { Shape } from './shape';

export interface Action {
  readonly json: Json;
  readonly type: string;
  /** Undefined means the menu's own quest. */
  readonly form: string | undefined;
  /** Empty means the menu's own script, or the form's only one. */
  readonly script: string;
  readonly function: string;
  readonly params: readonly Json[];
}

export const CALLS: readonly string[] = ['CallFunction', 'CallGlobalFunction'];

export function actionShape(types: readonly string[], rules: McmRules): Shape {
  const keys: Record<string, Shape> = {
    type: { oneOf: types },
    form: 'text',
    script: 'text',
    scriptName: 'text',
    function: 'text',
    command: 'text',
    params: { each: rules.isStrict ? 'scalar' : 'anything' },
  };
  return { keys: rules.isStrict ? keys : { ...keys, plugin: 'text' }, needs: ['type'] };
}

export function readAction(json: Json | undefined): Action | undefined {
  const type = json?.text('type');
  if (!json || type === undefined) return undefined;
  const form = type === 'CallGlobalFunction' ? undefined : json.text('form');
  const script = json.text(form === undefined ? 'script' : 'scriptName') ?? '';
  return { json, type, form, script, function: json.text('function') ?? '', params: json.list('params') };
}

/** The keys that an action of its type cannot do without, and lacks. Fallout 4 has no quest to fall back on. */
export function missingKeys({ json, type }: Action, rules: McmRules): string[] {
  const hasQuest = rules.layout === 'columns';
  const needs: Readonly<Record<string, readonly string[]>> = {
    CallFunction: hasQuest ? ['function'] : ['function', 'form'],
    CallGlobalFunction: hasQuest ? ['function'] : ['function', 'script'],
    CallExternalFunction: ['function', 'plugin'],
    // In Fallout 4, an empty command is the usual way to have a key that only a DLL reads.
    RunConsoleCommand: !hasQuest && json.get('command') ? [] : ['command'],
    SendEvent: ['form'],
  };
  return Object.hasOwn(needs, type) ? (needs[type] ?? []).filter((key) => !json.text(key)) : [];
}

/** What a parameter is passed as, when the control's value is `value`. */
export function argumentOf(param: Json, value: TypedValue, rules: McmRules): TypedValue {
  if (param.type === 'number') return typed(param.isWhole ? 'int' : 'float', param.value as number);
  if (param.type === 'boolean') return typed('bool', param.value as boolean);
  const text = String(param.value ?? '');
  if (text === '{value}') return value;
  if (rules.isStrict) return prefixedValue(text, 'iubfsr') ?? typed('string', text);
  const filled = text.replace('{value}', () =>
    String(value.type === 'string' ? value.value : tidy(Number(value.value))),
  );
  return prefixedValue(filled, 'ibf') ?? typed('string', filled);
}
