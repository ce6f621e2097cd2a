import { type Action, argumentOf } from '../../mcm/files/actions';
import type { Control, Source } from '../../mcm/files/config';
import { positionerSources } from '../../mcm/files/fallout4-config';
import type { Json } from '../../mcm/files/json';
import { parseFormName } from '../../mcm/host';
import { valueTypeOf } from '../../mcm/panels/helper-controls';
import type { McmRules } from '../../mcm/rules';
import { TYPE_NAMES, type TypedValue, typed } from '../../mcm/values';
import type { PexFunction } from '../../pex/model';
import type { Advice } from '../../text/advice';
import { sameName } from '../../text/caseless';
import { counted } from '../../text/diagnostic';
import type { Reporter } from '../../text/reporter';
import type { Lineage, OwnQuest, Targets } from './targets';

const NOT_STORED = 'the control reads as nothing and changes are lost';
const NOT_RUN = 'the action does nothing';

/** Checks the properties, globals and functions that one file names against the compiled scripts and the plugins. */
export class MemberChecker {
  private readonly targets: Targets;
  private readonly own: OwnQuest | undefined;
  private readonly reporter: Reporter;
  private readonly rules: McmRules;

  constructor(targets: Targets, own: OwnQuest | undefined, reporter: Reporter, rules: McmRules) {
    this.targets = targets;
    this.own = own;
    this.reporter = reporter;
    this.rules = rules;
  }

  control(control: Control): void {
    const { source, action, json, details } = control;
    for (const each of [source, ...positionerSources(control).map((part) => part.source)]) if (each) this.source(each);
    if (action) this.action(action, typed(this.rules.isStrict ? valueTypeOf(control) : (source?.type ?? 'string'), 0));
    if (this.rules.isStrict) return;
    const borrowed: [Json | undefined, string][] = [
      [details?.get('listFromProperty'), 'String[]'],
      ...['text', 'help'].flatMap((key): [Json | undefined, string][] => [
        [json.get(`${key}FromStringProperty`), 'String'],
        [json.get(`${key}FromStringArrayProperty`), 'String[]'],
      ]),
    ];
    for (const [holder, type] of borrowed) if (holder) this.property(holder, 'form', type, 'nothing is shown');
    this.formOfKind(details?.get('listFromForm'), 'FLST', 'a form list', 'there is nothing to choose');
  }

  /** `value` has the type that `{value}` would. */
  action(action: Action, value: TypedValue): void {
    const { json, type, form, script } = action;
    const { targets, own, reporter } = this;
    if (script) targets.namedScripts.add(script);
    if (type === 'SendEvent') this.keyEvents(json);
    if (type !== 'CallFunction' && type !== 'CallGlobalFunction') return;
    const [used, unused] = form === undefined ? ['script', 'scriptName'] : ['scriptName', 'script'];
    const ignored = json.text(unused);
    if (ignored && !script && ignored.toLowerCase() !== own?.script?.toLowerCase() && (own?.script || !own)) {
      const when =
        type === 'CallGlobalFunction' ? 'for a global function' : form === undefined ? 'without a form' : 'with a form';
      reporter.warning('mcm-ignored', json.at(unused), `${when}, ${unused} is ignored; write ${used}`);
    }
    const name = script || own?.script;
    const lineage =
      type === 'CallFunction'
        ? targets.script(json, ['form', used as string], own, reporter, NOT_RUN)
        : name && targets.named(name, json.at('script'), reporter, NOT_RUN);
    const callee = lineage && action.function && this.callee(action, lineage);
    if (callee) this.arguments(action, callee, value);
  }

  /** The engine's own classes declare these events too, but do nothing in them. */
  private keyEvents(json: Json): void {
    const lineage = this.targets.script(json, ['form', 'scriptName'], undefined, this.reporter, NOT_RUN);
    const functions = lineage?.flatMap(({ object }) => object.states.flatMap((state) => state.functions));
    if (!lineage || functions?.some(({ name, code }) => /^OnControl(?:Down|Up)$/i.test(name) && code.length > 0))
      return;
    const fault = `${lineage[0].object.name} handles neither OnControlDown nor OnControlUp`;
    this.reporter.warning('mcm-function', json.at('type'), `${fault}, so this key does nothing`);
  }

  private source(source: Source): void {
    const { json, store, type } = source;
    if (store === 'setting') return;
    if (!json.get('sourceForm') && (store === 'global' || !this.own))
      this.reporter.warning('mcm-form', json, `there is no sourceForm, so ${NOT_STORED}`);
    else if (store === 'global') this.formOfKind(json.get('sourceForm'), 'GLOB', 'a global', NOT_STORED);
    else this.property(json, 'sourceForm', TYPE_NAMES[type], NOT_STORED);
  }

  private formOfKind(json: Json | undefined, signature: string, expected: string, outcome: string): void {
    const record = this.targets.form(json, this.reporter, outcome);
    if (json && record && record.signature !== signature)
      this.reporter.warning(
        'mcm-form',
        json,
        `this form is of type ${record.scriptClass}, not ${expected}, so ${outcome}`,
      );
  }

  private property(holder: Json, formKey: string, type: string, outcome: string): void {
    const { reporter } = this;
    const lineage = this.targets.script(holder, [formKey, 'scriptName'], this.own, reporter, outcome);
    const name = holder.text('propertyName');
    const warn = (fault: string, advice?: Advice): void =>
      reporter.warning('mcm-property', holder.at('propertyName'), `${fault}, so ${outcome}`, advice);
    const script = holder.text('scriptName');
    if (script) this.targets.namedScripts.add(script);
    if (!name) warn('there is no propertyName');
    if (!name || !lineage) return;
    const properties = lineage.flatMap(({ object }) => object.properties);
    const property = properties.find((other) => sameName(other.name, name));
    if (!property)
      warn(
        `${lineage[0].object.name} has no property ${name}`,
        reporter.suggest(
          name,
          properties.map((other) => other.name),
        ),
      );
    else if (property.autoVariable === undefined) warn(`${name} is not an Auto property`);
    else if (!sameName(property.type, type))
      reporter.warning(
        'mcm-property',
        holder.at('propertyName'),
        `${name} is of type ${capitalised(property.type)}, but the menu uses it as ${type}, so its value is not read or stored as it should be`,
      );
  }

  private callee({ json, type, function: name }: Action, lineage: Lineage): PexFunction | undefined {
    const functions = lineage.flatMap(({ object }) => object.states.flatMap((state) => state.functions));
    const found = functions.find((other) => sameName(other.name, name));
    if (found?.isGlobal === (type === 'CallGlobalFunction')) return found;
    const fault = found
      ? `${name} is ${found.isGlobal ? '' : 'not '}a Global function`
      : `${lineage[0].object.name} has no function ${name}`;
    const advice = found
      ? { hint: `use ${found.isGlobal ? 'CallGlobalFunction' : 'CallFunction'}` }
      : this.reporter.suggest(
          name,
          functions.map((other) => other.name),
        );
    this.reporter.warning('mcm-function', json.at('function'), `${fault}, so ${NOT_RUN}`, advice);
    return undefined;
  }

  /** Defaults are filled in by the compiler, so a call from a menu must give every argument. */
  private arguments({ json, params }: Action, { name, parameters }: PexFunction, value: TypedValue): void {
    const { reporter, rules } = this;
    if (params.length !== parameters.length) {
      const fault = `${name} takes ${counted(parameters.length, 'argument')}, defaults included, and is given ${params.length}`;
      reporter.warning('mcm-arguments', json.get('params') ?? json.at('function'), `${fault}, so ${NOT_RUN}`);
      return;
    }
    for (const [index, parameter] of parameters.entries()) {
      const param = params[index] as Json;
      const [given, wanted] = [argumentOf(param, value, rules).type, parameter.type.toLowerCase()];
      // ActionScript does not tell 1 from 1.0, so nothing is known of which a whole number becomes.
      const isEitherNumber = !rules.isStrict && param.type === 'number' && wanted === 'float';
      const isForm = !rules.isStrict && !(wanted in TYPE_NAMES) && parseFormName(String(param.value), rules);
      if (isForm) this.targets.form(param, reporter, 'None is passed');
      if (isForm || given === wanted || wanted === 'var' || isEitherNumber) continue;
      const fault = `${name} takes ${parameter.name} as ${capitalised(parameter.type)}, and this is passed as ${TYPE_NAMES[given]}`;
      reporter.warning('mcm-arguments', param, `${fault}, so the game may refuse the call`);
    }
  }
}

function capitalised(type: string): string {
  return type.charAt(0).toUpperCase() + type.slice(1);
}
