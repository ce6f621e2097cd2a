import { type Advice, respelling } from '../text/advice';
import { counted, type Severity } from '../text/diagnostic';
import { closestName } from '../text/suggest';
import { type DeclaredProperties, type DeclaredType, membersOf, type ScriptCatalog, typeText } from './declarations';
import { type Finding, recordName } from './findings';
import { aliasClassOf, type FormClasses } from './form-classes';
import type { AttachedScript, Fragment, Property, PropertyValue } from './model';
import type { PluginRecord } from './plugin';
import type { Site } from './text/sites';
import { REFERENCES } from './types/places';
import { QUEST } from './types/quests';

const MOST_SCRIPTS_NAMED = 5;
/** Each looks through every name in reach. */
const MOST_SUGGESTIONS = 100;
const VALUE_NAMES = {
  object: 'a form',
  string: 'a String',
  int: 'an Int',
  float: 'a Float',
  bool: 'a Bool',
  var: 'a Var',
  struct: 'a struct',
  none: 'nothing',
};

export interface Strictness {
  /** The plugin is its author's own text, so a script that cannot be found is likelier a slip than another mod's. */
  readonly isHandWritten: boolean;
  /** The plugin is text that was unpacked, which must build whatever is wrong with the original. */
  readonly isUnpacked: boolean;
  /** Whether the mod has a form of this name. */
  hasForm(name: string): boolean;
}

/** Finds where one plugin and the scripts that it attaches disagree. */
export class ScriptChecker {
  private readonly classes: FormClasses;
  private readonly catalog: ScriptCatalog;
  private readonly strictness: Strictness;
  /** The game logs these faults and carries on, and released mods have them. Sedge does not write new ones. */
  private severity: Severity = 'warning';
  private readonly findings: Finding[] = [];
  private readonly missing = new Set<string>();
  private readonly unchecked: Site[] = [];

  constructor(classes: FormClasses, catalog: ScriptCatalog, strictness: Strictness) {
    this.classes = classes;
    this.catalog = catalog;
    this.strictness = strictness;
  }

  /** Throws an InputError if the record is damaged. */
  check(record: PluginRecord): void {
    if (record.isDeleted) return;
    const { scripts = [], fragments = [] } = record.values;
    const { form, plugin } = record;
    const isOwn = form.plugin === plugin.name;
    this.severity = this.strictness.isHandWritten && isOwn ? 'error' : 'warning';
    // A reference takes what it does not fill from its base, and an override's gaps are its master's.
    const mustFill = isOwn && !record.as(...REFERENCES);
    for (const fragment of fragments) this.fragment(fragment, record);
    for (const script of scripts)
      this.script(script, { form, script: script.name }, recordName(record), record.scriptClass, mustFill);
    for (const alias of record.as(QUEST)?.aliases ?? []) {
      const owner = `the alias ${alias.name} of ${recordName(record)}`;
      for (const script of alias.scripts)
        this.script(script, { form, alias: alias.id, script: script.name }, owner, aliasClassOf(alias), mustFill);
    }
  }

  finish(): Finding[] {
    const { unchecked } = this;
    const [site] = unchecked;
    if (site) {
      const names = unchecked.slice(0, MOST_SCRIPTS_NAMED).map(({ script }) => script);
      const list = names.join(', ') + (unchecked.length > names.length ? ' and others' : '');
      const message = `${counted(unchecked.length, 'attached script')} cannot be checked until the game's scripts are imported: ${list}`;
      this.report('info', 'plugin-unchecked', site, message);
    }
    return this.findings;
  }

  private fragment(fragment: Fragment, record: PluginRecord): void {
    const { script } = fragment;
    const site = { form: record.form, script };
    const owner = recordName(record);
    const ancestry = this.classes.ancestry(script);
    if (ancestry.scripts.length === 0) {
      // The Creation Kit makes a script for each record's fragments, so that of a new record is the mod's own.
      this.missingScript(site, owner, record.form.plugin === record.plugin.name);
    } else if (ancestry.isWhole && !ancestry.hasFunction(fragment.function)) {
      const message = `${owner} runs the fragment ${fragment.function}, which ${script} does not have`;
      this.report(this.severity, 'plugin-missing-fragment', { ...site, member: `${fragment.function}()` }, message);
    }
  }

  private script(script: AttachedScript, site: Site, owner: string, scriptClass: string, mustFill: boolean): void {
    if (script.isRemoved) return;
    const ancestry = this.classes.ancestry(script.name);
    if (ancestry.scripts.length === 0) {
      this.missingScript(site, owner, false);
      return;
    }
    const misfit = this.classes.misfit(script.name, scriptClass);
    if (misfit) {
      this.report(
        this.severity,
        'plugin-script-class',
        site,
        `${script.name} extends ${misfit}, so it cannot be attached to ${owner}, which is of type ${scriptClass}`,
      );
    }
    const declared = ancestry.properties;
    for (const property of script.properties) {
      this.property(property, declared, ancestry.isWhole, { ...site, member: property.name }, owner, script.name);
    }
    if (mustFill) this.filling(script, declared, site, owner);
  }

  /** Forgetting to fill a property is the commonest fault of a mod. These are the ones that the Creation Kit's Auto-Fill would fill. */
  private filling(
    { name: script, properties }: AttachedScript,
    declared: DeclaredProperties,
    site: Site,
    owner: string,
  ): void {
    const given = new Set(properties.map(({ name }) => name.toLowerCase()));
    for (const [key, { name, type, isAuto }] of declared) {
      if (!isAuto || type.kind !== 'object' || type.isArray || given.has(key) || !this.strictness.hasForm(name))
        continue;
      const { isHandWritten } = this.strictness;
      const message = `the property ${name} will be None${isHandWritten ? '' : ` in ${script} of ${owner}`}`;
      const hint = isHandWritten
        ? `add "${name}": "${name}", or null if that is meant`
        : 'a form has its name, so Auto-Fill would fill it';
      this.report('warning', 'plugin-unfilled-property', site, message, { hint });
    }
  }

  /** `holder` is the script, or the path from it to a struct. */
  private property(
    { name, value, isRemoved }: Property,
    all: DeclaredProperties,
    isWhole: boolean,
    site: Site,
    owner: string,
    holder: string,
  ): void {
    if (isRemoved) return;
    const declared = all.get(name.toLowerCase());
    const subject = `${owner} sets ${holder}.${name}`;
    if (!declared) {
      const names = this.findings.length < MOST_SUGGESTIONS ? Array.from(all.values(), (one) => one.name) : [];
      const advice = respelling(name, closestName(name, names));
      if (isWhole)
        this.report('warning', 'plugin-unknown-property', site, `${subject}, which the script does not have`, advice);
    } else if (!declared.isSettable) {
      this.report(this.severity, 'plugin-read-only-property', site, `${subject}, which is read-only`);
    } else if (!fits(value, declared.type)) {
      const message = `${subject} to ${valueName(value)}, and the script declares it ${typeText(declared.type)}`;
      this.report(this.strictness.isUnpacked ? 'warning' : 'error', 'plugin-property-type', site, message);
    } else {
      for (const item of value.type === 'array' ? value.items : [value])
        this.item(item, declared.type, site, owner, `${holder}.${name}`);
    }
  }

  private item(value: PropertyValue, type: DeclaredType, site: Site, owner: string, path: string): void {
    if (value.type === 'struct') {
      const members = membersOf(type, this.catalog);
      if (members) for (const member of value.members) this.property(member, members, true, site, owner, path);
    } else if (value.type === 'object' && value.form && type.kind === 'object') {
      const cause = this.classes.whyNotA(type.name, value.form, value.alias);
      if (cause)
        this.report(
          this.severity,
          'plugin-form-class',
          site,
          `${owner} cannot fill ${path}, of type ${typeText(type)}: ${cause}`,
        );
    }
  }

  /** A script can always come from the game or another mod, so this is never an error. */
  private missingScript(site: Site, owner: string, isOwn: boolean): void {
    const { catalog, missing } = this;
    const { script = '' } = site;
    if (script === '' || missing.has(script.toLowerCase())) return;
    missing.add(script.toLowerCase());
    const advice = respelling(script, missing.size < MOST_SUGGESTIONS ? catalog.closest(script) : undefined);
    if (isOwn || this.strictness.isHandWritten || catalog.hasGameScripts) {
      this.report(
        'warning',
        'plugin-missing-script',
        site,
        `${owner} uses the script ${script}, which is not in the mod or its imports`,
        advice,
      );
    } else {
      this.unchecked.push(site);
    }
  }

  private report(severity: Severity, code: string, site: Site, message: string, advice?: Advice): void {
    this.findings.push({ severity, code, message, site, advice });
  }
}

function fits(value: PropertyValue, { kind, isArray }: DeclaredType): boolean {
  if (value.type === 'none' || (kind === 'var' && !isArray)) return true;
  const given = value.type === 'array' ? value.element : value.type;
  const isKind = kind === given || kind === 'var' || (kind === 'unknown' && (given === 'object' || given === 'struct'));
  return isKind && isArray === (value.type === 'array');
}

function valueName(value: PropertyValue): string {
  return value.type === 'array'
    ? `an array of ${VALUE_NAMES[value.element].replace(/^an? /, '')}s`
    : VALUE_NAMES[value.type];
}
