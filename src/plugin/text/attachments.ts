import type { Reporter, Span } from '../../text/reporter';
import {
  Ancestry,
  type DeclaredProperties,
  type DeclaredType,
  membersOf,
  type ScriptCatalog,
  suggestProperty,
  typeText,
} from '../declarations';
import type { AttachedScript, Property, PropertyValue } from '../model';
import type { FormNames } from './form-names';
import type { Entry, Json } from './json';

const EXPECTED: Readonly<Record<DeclaredType['kind'], string>> = {
  int: 'a whole number that fits in 32 bits',
  float: 'a number',
  bool: 'true or false',
  string: 'text, in quotes',
  object: 'the name of a form or an alias, or null',
  unknown: 'the name of a form or an alias, or null',
  struct: 'an object, in { }',
  var: 'left for a script to set',
};

/** Turns the scripts that a text file attaches into a plugin's. JSON does not tell 1 from 1.0 or a form from text, so the scripts do. */
export class Attachments {
  private readonly names: FormNames;
  private readonly catalog: ScriptCatalog;
  private readonly reporter: Reporter;

  constructor(names: FormNames, catalog: ScriptCatalog, reporter: Reporter) {
    this.names = names;
    this.catalog = catalog;
    this.reporter = reporter;
  }

  script({ name, key, value }: Entry): AttachedScript {
    const ancestry = new Ancestry(name, this.catalog);
    const { entries } = value;
    this.checkFilled(ancestry, entries, key);
    if (entries.length === 0) return { name, properties: [], isRemoved: false };
    if (ancestry.scripts.length === 0) {
      const message = `the script ${name} is not in the mod or its imports, so its properties have no types`;
      this.reporter.error('plugin-missing-script', key, message + this.catalog.didYouMean(name));
      return { name, properties: [], isRemoved: false };
    }
    const doubt = ancestry.isWhole ? '' : ', or else it or a script that it extends is faulty or missing';
    const properties = this.properties(
      entries,
      ancestry.properties,
      (lacked) => `${name} has no property ${lacked}${doubt}`,
    );
    return { name, properties, isRemoved: false };
  }

  /** Forgetting to fill a property is the commonest fault of a mod. These are the ones that the Creation Kit's Auto-Fill would fill. */
  private checkFilled({ properties }: Ancestry, entries: readonly Entry[], span: Span): void {
    const given = new Set(entries.map(({ name }) => name.toLowerCase()));
    for (const [key, { name, type, isAuto }] of properties) {
      if (!isAuto || type.kind !== 'object' || type.isArray || given.has(key) || !this.names.has(name)) continue;
      const message = `the property ${name} will be None; add "${name}": "${name}", or null if that is meant`;
      this.reporter.warning('plugin-unfilled-property', span, message);
    }
  }

  private properties(
    entries: readonly Entry[],
    declared: DeclaredProperties,
    lacks: (name: string) => string,
  ): Property[] {
    const { reporter } = this;
    return entries.flatMap(({ name, key, value }) => {
      const property = declared.get(name.toLowerCase());
      if (property) return [{ name: property.name, value: this.value(value, property.type, name), isRemoved: false }];
      if (!reporter.full) reporter.error('plugin-unknown-property', key, lacks(name) + suggestProperty(name, declared));
      return [];
    });
  }

  private value(json: Json, type: DeclaredType, label: string): PropertyValue {
    if (!type.isArray) return this.element(json, type, label);
    if (json.type !== 'array')
      return this.mismatch(json, `${label} is ${typeText(type)}, so it must be a list, in [ ]`);
    const items = json.items.map((item) => this.element(item, { ...type, isArray: false }, `an item of ${label}`));
    return { type: 'array', element: type.kind === 'unknown' ? 'object' : type.kind, items };
  }

  private element(json: Json, type: DeclaredType, label: string): PropertyValue {
    const { kind } = type;
    const { text, number } = json;
    if (kind === 'int' && number !== undefined && number === (number | 0)) return { type: kind, value: number };
    if (kind === 'float' && number !== undefined) return { type: kind, value: number };
    if (kind === 'bool' && json.type === 'boolean') return { type: kind, value: json.isTrue };
    if (kind === 'string' && text !== undefined) return { type: kind, value: text };
    if (kind === 'object' || kind === 'unknown') {
      if (json.type === 'null') return { type: 'object', form: undefined, alias: undefined };
      if (text !== undefined) return { type: 'object', ...this.names.formOrAlias(json) };
    }
    if (kind === 'struct' && json.type === 'object') {
      const declared = membersOf(type, this.catalog) ?? new Map();
      return {
        type: kind,
        members: this.properties(json.entries, declared, (name) => `${typeText(type)} has no member ${name}`),
      };
    }
    return this.mismatch(json, `${label} is ${typeText(type)}, so it must be ${EXPECTED[kind]}`);
  }

  private mismatch(span: Span, message: string): PropertyValue {
    this.reporter.error('plugin-property-type', span, message);
    return { type: 'none' };
  }
}
