import { recasing } from '../../text/advice';
import type { Reporter } from '../../text/reporter';
import { type Control, SOURCE_TYPES, type Source } from '../files/config';
import { positionerSources } from '../files/fallout4-config';
import type { Json } from '../files/json';
import type { KeyBindings } from '../key-bindings';
import type { McmRules } from '../rules';
import { type Setting, type Settings, typeOfKey } from '../settings';
import { TYPE_NAMES, tidy, type Value } from '../values';
import { checkStoreWidth } from './store-findings';

export interface ValueContext {
  readonly reporter: Reporter;
  readonly rules: McmRules;
  /** The defaults alone. */
  readonly settings: Settings;
  readonly bindings: KeyBindings;
  /** Whether the game refuses a mod's keybinds.json, so that it cannot be told which keybinds were meant. */
  hasBrokenKeybinds(modName: string): boolean;
  /** The ids of a mod's defaults, by their lower case; undefined for a mod that is not at hand. */
  idsOf(modName: string): ReadonlyMap<string, string> | undefined;
}

const NUMERIC_KINDS: readonly Control['kind'][] = [
  'toggle',
  'hiddenToggle',
  'slider',
  'stepper',
  'enum',
  'color',
  'number',
];

/** Checks that a control has somewhere to keep its value, and a default that fits. */
export function checkValue(control: Control, context: ValueContext): void {
  const { json, source, kind, range, details } = control;
  const { reporter } = context;
  for (const part of positionerSources(control)) checkSetting(part.source, part.source.json, context);
  if (kind === 'slider' && (range.min >= range.max || range.step <= 0)) {
    const [fault, key] = range.step <= 0 ? ['step is not above 0', 'step'] : ['max is not above min', 'max'];
    reporter.warning('mcm-range', details?.at(key) ?? json, `${fault}, so the slider cannot be moved`);
  }
  if (!source || (NUMERIC_KINDS.includes(kind) && source.type === 'string')) {
    checkLackOfSource(control, context);
    return;
  }
  checkStoreWidth(control, source, reporter);
  if (source.store !== 'setting') checkReset(control, source, context);
  else if (kind === 'text' && !context.settings.find(source.modName, source.id) && !details?.get('sourceType')) {
    const value = details?.get('value');
    if (value?.value)
      reporter.warning(
        'mcm-ignored',
        value,
        `a text with an id shows the setting ${source.id}, which does not exist, and never this value`,
      );
  } else checkDefault(control, checkSetting(source, json, context), context);
}

function checkLackOfSource(
  { json, details, kind, id, modName, action, options }: Control,
  { reporter, rules, bindings, idsOf, hasBrokenKeybinds }: ValueContext,
): void {
  const sourceType = details?.get('sourceType');
  // One that is not known has been reported already.
  if (sourceType?.value && !SOURCE_TYPES.includes(String(sourceType.value))) return;
  const place = sourceType ?? json.at('type');
  if (kind === 'keymap' && (rules.isStrict || json.text('type') === 'hotkey')) {
    if (bindings.find(modName, id) || !idsOf(modName) || hasBrokenKeybinds(modName) || (action && !id)) return;
    reporter.warning(
      'mcm-keybind',
      json.at('id'),
      `keybinds.json has no keybind ${id || 'for it'}, so this key does nothing`,
    );
  } else if (sourceType?.value && kind !== 'header' && kind !== 'empty') {
    const holds = NUMERIC_KINDS.includes(kind) ? 'a number' : 'text';
    reporter.warning(
      'mcm-no-source',
      place,
      `this control holds ${holds}, so with ${sourceType.value} nothing is stored or shown`,
    );
  } else if ((NUMERIC_KINDS.includes(kind) || kind === 'menu' || kind === 'input') && !action && options.length !== 1) {
    const lack = rules.isStrict && !NUMERIC_KINDS.includes(kind) ? 'id or propertyName' : 'sourceType';
    reporter.warning('mcm-no-source', place, `this control has no ${lack}, so what the player chooses is not stored`);
  }
}

/** `holder` has the id. */
function checkSetting(
  source: Source,
  holder: Json,
  { reporter, rules, settings, idsOf }: ValueContext,
): Setting | undefined {
  if (source.store !== 'setting') return undefined;
  const { id, modName, type } = source;
  const setting = settings.find(modName, id);
  const keyType = typeOfKey(id, rules);
  const known = idsOf(modName);
  if (keyType && keyType !== type && (setting || id.includes(':'))) {
    const fault = `the prefix ${id.charAt(0)} makes ${id} a setting of type ${TYPE_NAMES[keyType]}, but this control uses it as ${TYPE_NAMES[type]}`;
    if (setting && type === 'string')
      reporter.error('mcm-setting-type', holder.at('id'), `${fault}, which crashes the game`);
    else
      reporter.warning(
        'mcm-setting-type',
        holder.at('id'),
        `${fault}; its bytes are not converted, so the value can come out wrong`,
      );
  }
  if (setting || !known) return setting?.type === type ? setting : undefined;
  const sameLetters = known.get(id.toLowerCase()) ?? id;
  const advice = sameLetters !== id ? recasing(id, sameLetters) : reporter.suggest(id, known.values());
  const fault = !id
    ? 'this control has no id to name its setting'
    : id.includes(':')
      ? `settings.ini has no default for ${id}`
      : `${id} is not of the form key:Section`;
  const reading = type === 'string' ? 'as empty' : type === 'bool' ? 'false' : '-1';
  reporter.warning('mcm-no-default', holder.at('id'), `${fault}, so it reads ${reading} and changes are lost`, advice);
  return undefined;
}

function checkDefault(control: Control, setting: Setting | undefined, { reporter, rules }: ValueContext): void {
  if (!setting) return;
  const { value } = setting;
  const misfit = misfitOf(control, value);
  if (misfit) reporter.warning('mcm-range', control.json.at('id'), `the default in settings.ini, ${misfit}`);
  const written = control.details?.get('defaultValue');
  if (!rules.isStrict || !written || typeof written.value === 'string' || typeof value === 'string') return;
  if (Math.fround(Number(written.value)) !== Math.fround(Number(value)))
    reporter.warning(
      'mcm-ignored',
      written,
      `a mod setting ignores defaultValue: a reset gives ${tidy(Number(value))}, from settings.ini`,
    );
}

function checkReset(
  control: Control,
  { fallback }: Source & { fallback: Value },
  { reporter, rules }: ValueContext,
): void {
  const written = control.details?.get('defaultValue');
  const misfit = rules.isStrict ? misfitOf(control, fallback) : undefined;
  const subject = written ? 'defaultValue' : 'with no defaultValue, the default';
  if (misfit) reporter.warning('mcm-range', written ?? control.details ?? control.json, `${subject}, ${misfit}`);
}

/** Why a value does not suit a control, as the end of a sentence. */
function misfitOf({ kind, range: { min, max }, options }: Control, value: Value): string | undefined {
  const number = Number(value);
  if (
    kind === 'slider' &&
    min < max &&
    ((number < Math.fround(min) && number < min) || (number > Math.fround(max) && number > max))
  )
    return `${tidy(number)}, is outside the slider's range of ${min} to ${max}, so the player cannot go back to it`;
  if (options.length === 0) return undefined;
  if ((kind === 'enum' || kind === 'stepper') && options[number] === undefined)
    return `${tidy(number)}, is not the index of one of the ${options.length} options, so the control shows nothing`;
  if (kind === 'menu' && value !== '' && !options.includes(String(value)))
    return `"${value}", is not one of the options, so the player cannot go back to it`;
  return undefined;
}
