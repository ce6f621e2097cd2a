import type { Reporter } from '../../text/reporter';
import type { McmRules } from '../rules';
import { type Action, actionShape, CALLS, missingKeys, readAction } from './actions';
import { allControls, allPages, type Config } from './config';
import { FALLOUT4_CONFIG, readFallout4Config } from './fallout4-config';
import { type Json, readJson } from './json';
import { type Shape, ShapeChecker } from './shape';
import { readSkyrimConfig, SKYRIM_CONFIG } from './skyrim-config';

export interface Keybind {
  readonly json: Json;
  readonly id: string;
  readonly description: string;
  readonly action: Action | undefined;
}

/** The types of control whose options Fallout 4's MCM reads without looking whether there are any. */
const NEEDS_OPTIONS = ['slider', 'stepper', 'dropdown'];

export function refusalOf(file: 'config' | 'keybinds', { program }: McmRules): string {
  return file === 'config' ? `${program} refuses the whole menu` : `${program} loads none of these keybinds`;
}

export function configShape(rules: McmRules): Shape {
  return rules.isStrict ? SKYRIM_CONFIG : FALLOUT4_CONFIG;
}

export function keybindsShape(rules: McmRules): Shape {
  const action = actionShape([...CALLS, 'RunConsoleCommand', 'SendEvent'], rules);
  const entry = {
    keys: { id: 'text', desc: 'text', action } as const,
    needs: rules.isStrict ? ['id'] : ['id', 'desc', 'action'],
  };
  return { keys: { $schema: 'text', modName: 'text', keybinds: { each: entry } }, needs: ['modName'] };
}

function parse(reporter: Reporter, rules: McmRules, refusal: string): [Json | undefined, ShapeChecker] {
  const { isStrict, program } = rules;
  const json = readJson(reporter, isStrict, refusal);
  if (json && json.type !== 'object')
    reporter.error('mcm-bad-value', json, `this file must be an object in { }, so ${refusal}`);
  return [
    json?.type === 'object' ? json : undefined,
    new ShapeChecker(reporter, isStrict, isStrict ? refusal : `${program} ignores it`),
  ];
}

/** Reads as much as it can. Every error that it reports is one for which the game refuses the menu. */
export function readConfig(reporter: Reporter, folder: string, rules: McmRules): Config | undefined {
  const refusal = refusalOf('config', rules);
  const [json, shapes] = parse(reporter, rules, refusal);
  if (!json) return undefined;
  shapes.check(json, configShape(rules), 'the config');
  const config = rules.isStrict ? readSkyrimConfig(json, folder, reporter) : readFallout4Config(json, folder);

  for (const page of allPages(config)) {
    const version = page.json.get('minMcmVersion');
    if (!version || !(Number(version.value) > rules.versionCode)) continue;
    const fault = `this is a version code, and the newest that Sedge knows of is ${rules.versionCode}`;
    reporter.error('mcm-version', version, `${fault}, so ${refusal}`);
  }
  for (const { json: control, action, details, source } of allControls(config)) {
    if (action) reportMissingKeys(action, shapes, rules);
    if (rules.isStrict) continue;
    const type = control.text('type') ?? '';
    if (NEEDS_OPTIONS.includes(type) && !details)
      reporter.error('mcm-missing-key', control, `a ${type} needs valueOptions, so ${refusal}`);
    if (type === 'keyinput' && source?.type !== 'string')
      reporter.error('mcm-missing-key', control, `a keyinput needs a sourceType that holds a String, so ${refusal}`);
  }
  return config;
}

export function readKeybinds(reporter: Reporter, rules: McmRules): { json: Json | undefined; keybinds: Keybind[] } {
  const [json, shapes] = parse(reporter, rules, refusalOf('keybinds', rules));
  if (!json) return { json, keybinds: [] };
  shapes.check(json, keybindsShape(rules), 'this file');

  const keybinds: Keybind[] = [];
  for (const item of json.list('keybinds')) {
    const own = readAction(item.get('action'));
    if (own) reportMissingKeys(own, shapes, rules);
    // MCM Helper does not clear what it read for the entry before.
    const before = rules.isStrict ? keybinds.at(-1) : undefined;
    if (!own && before?.action)
      reporter.warning('mcm-keybind', item, `this keybind has no action, so it runs that of ${before.id}`);
    const description = item.text('desc') ?? before?.description ?? '';
    keybinds.push({ json: item, id: item.text('id') ?? '', description, action: own ?? before?.action });
  }
  return { json, keybinds };
}

function reportMissingKeys(action: Action, shapes: ShapeChecker, rules: McmRules): void {
  for (const key of missingKeys(action, rules))
    shapes.report('mcm-missing-key', action.json, `${action.type} needs a ${key}`);
}
