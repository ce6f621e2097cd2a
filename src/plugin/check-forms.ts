// Checks the forms that a plugin's records name. Nothing is concluded about a form whose plugin is not at hand.

import { unlessFaulty } from '../text/diagnostic';
import { type Finding, recordName } from './findings';
import type { FormClasses } from './form-classes';
import { formKey, hexId, PLAYER_ID } from './form-ids';
import { scriptClassOf } from './formats';
import type { LoadOrder } from './load-order';
import type { FormRef } from './model';
import type { PluginRecord } from './plugin';
import type { Condition } from './types/conditions';
import { formIn, readValues } from './values';

const PLACED = ['ObjectReference', 'Actor'];
const VARIABLE_FUNCTIONS: readonly unknown[] = ['GetVMQuestVariable', 'GetVMScriptVariable'];
const NOUNS: Readonly<Record<string, string | undefined>> = {
  REFR: 'reference',
  ACHR: 'placed actor',
  NPC_: 'actor base',
  GLOB: 'global',
  INFO: 'response',
};

/** `isStrict` is for the author's own text. The game puts up with these faults, and released mods have them. */
export function checkForms(
  record: PluginRecord,
  loadOrder: LoadOrder,
  classes: FormClasses,
  isStrict: boolean,
): Finding[] {
  const { plugin, form } = record;
  const owner = recordName(record);
  const severity = isStrict ? 'error' : 'warning';
  if (record.isDeleted) {
    if (!PLACED.includes(record.scriptClass) && record.signature !== 'NAVM') return [];
    const message = `${owner} is deleted, which crashes the game if another plugin still uses it`;
    const hint = record.signature === 'NAVM' ? 'move its triangles out of reach instead' : 'disable it instead';
    return [{ severity: 'warning', code: 'plugin-deleted-reference', message, site: { form }, advice: { hint } }];
  }

  const findings = new Map<string, Finding>();
  const report = (code: string, named: FormRef, message: string): unknown =>
    findings.set(formKey(named), { severity, code, message, site: { form, named } });
  const conditions: Condition[] = [];
  const formOf = (id: number, kinds: readonly string[], key: string): FormRef | undefined => {
    const named = formIn(plugin, id);
    // The scripts' own check says more about their properties.
    if (!named || key === 'scripts' || named.id === PLAYER_ID) return named;
    const found = unlessFaulty(() => loadOrder.find(named));
    if (!found && !plugin.hasGuessedNumbering && unlessFaulty(() => loadOrder.lacks(named))) {
      report(
        'plugin-missing-form',
        named,
        `${owner} names ${named.plugin}|${hexId(named.id)} in ${key}, and there is no such form`,
      );
    } else if (found?.isDeleted) {
      report(
        'plugin-missing-form',
        named,
        `${owner} names ${recordName(found)} in ${key}, which ${found.plugin.name} deletes`,
      );
    } else if (found && kinds.length > 0 && !kinds.includes(found.signature)) {
      const wanted = kinds.map((kind) => nounOf(kind, record)).join(' or ');
      report('bad-plugin-form', named, `${recordName(found)} is not ${wanted}, which ${owner} needs in ${key}`);
    }
    return named;
  };
  collectConditions(readValues(record, { formOf }), conditions);
  return [
    ...findings.values(),
    ...conditions.flatMap((condition) => checkVariable(condition, record, loadOrder, classes, isStrict)),
  ];
}

function nounOf(signature: string, { plugin }: PluginRecord): string {
  const scriptClass = scriptClassOf(signature, plugin.game);
  const noun =
    NOUNS[signature] ??
    (scriptClass === 'Form' ? `${signature} record` : scriptClass.replace(/\B[A-Z]/g, ' $&').toLowerCase());
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** Wherever in a record's values they stand. */
function collectConditions(values: object, found: Condition[]): void {
  if ('runOn' in values && 'comparison' in values) found.push(values as Condition);
  else
    for (const value of Object.values(values)) if (typeof value === 'object' && value) collectConditions(value, found);
}

/** The game looks for the variable in the form's first script that is flagged `Conditional`, and takes 0 if it fails. */
function checkVariable(
  condition: Condition,
  record: PluginRecord,
  loadOrder: LoadOrder,
  classes: FormClasses,
  isStrict: boolean,
): Finding[] {
  const { parameter1: form, text2: variable } = condition;
  if (!VARIABLE_FUNCTIONS.includes(condition.function) || typeof form !== 'object' || !variable) return [];
  const holder = unlessFaulty(() => loadOrder.find(form));
  const cause = holder && unlessFaulty(() => classes.whyNotConditional(holder, variable));
  if (!cause) return [];
  const message = `a condition of ${recordName(record)} asks for ${variable} of ${recordName(holder)}, and ${cause}`;
  return [
    {
      severity: isStrict ? 'error' : 'warning',
      code: 'plugin-condition-variable',
      message,
      site: { form: record.form, member: variable },
    },
  ];
}
