import { respelling } from '../../text/advice';
import {
  Ancestry,
  type DeclaredProperties,
  type DeclaredType,
  membersOf,
  type ScriptCatalog,
  typeText,
} from '../declarations';
import type { AttachedScript, ElementType, Property, PropertyValue } from '../model';
import type { Entry, Json } from '../schema/json';
import { parseText } from '../schema/value-types';
import { STATUS } from '../script-data';
import { PROPERTY_STATUSES, SCRIPT_STATUSES, TYPE_WORDS } from '../types/scripts';
import type { FormNames } from './form-names';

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
const SCRIPT_NAME = /^[A-Za-z_][\w:]{0,199}$/;
const TYPED_KEY = new RegExp(`^(${Object.values(TYPE_WORDS).join('|')})(\\[\\])? (.*)$`, 's');
/** Counts and the lengths of texts are stored in 16 bits. */
const MOST = 0xfffe;

/** A key of the text is a name, perhaps with its status after it and, for a property, its type before it. */
export function readKey(
  key: string,
  statuses: readonly string[],
): { name: string; status: number; type: DeclaredType | 'none' | undefined } {
  const [, word, brackets, rest = key] = (statuses === PROPERTY_STATUSES && TYPED_KEY.exec(key)) || [];
  const status = statuses.findIndex((one) => one !== '' && rest.endsWith(` (${one})`));
  const kind = Object.entries(TYPE_WORDS).find(([, one]) => one === word)?.[0] as ElementType | 'none' | undefined;
  return {
    name: status < 0 ? rest : rest.slice(0, rest.lastIndexOf(' (')),
    status: status < 0 ? statuses.indexOf('') : status,
    type: kind === 'none' ? kind : kind && { kind, name: word as string, isArray: brackets !== undefined },
  };
}

/**
 * Turns the scripts that a text attaches into a plugin's. JSON does not tell 1 from 1.0 or a form from text, so the
 * scripts do, unless a property's key gives its type.
 */
export class Attachments {
  private readonly names: FormNames;
  private readonly catalog: ScriptCatalog;

  constructor(names: FormNames, catalog: ScriptCatalog) {
    this.names = names;
    this.catalog = catalog;
  }

  script({ name: written, key, value }: Entry, isUnpacked: boolean): AttachedScript {
    const { name, status } = readKey(written, SCRIPT_STATUSES);
    const script = { name, status, isRemoved: (status & STATUS.removed) !== 0, properties: [] };
    if (!SCRIPT_NAME.test(name) && !isUnpacked) return key.fail('must be the name of a script') ?? script;
    const entries = value.asTable();
    const needsScript = entries.some((entry) => !TYPED_KEY.test(entry.name));
    const ancestry = needsScript ? new Ancestry(name, this.catalog) : undefined;
    if (ancestry?.scripts.length === 0) {
      const message = `the script ${name} is not in the mod or its imports, so its properties have no types`;
      const advice = respelling(name, this.catalog.closest(name)) ?? {
        hint: 'import it, or give each its type, as in "Int Count"',
      };
      return key.report(message, advice, 'plugin-missing-script') ?? script;
    }
    const doubt = ancestry?.isWhole ? '' : ', or else it or a script that it extends is faulty or missing';
    const lacks = (lacked: string): string => `${name} has no property ${lacked}${doubt}`;
    return { ...script, properties: this.properties(value, entries, ancestry?.properties ?? new Map(), lacks) };
  }

  private properties(
    holder: Json,
    entries: readonly Entry[],
    declared: DeclaredProperties,
    lacks: (name: string) => string,
  ): Property[] {
    if (entries.length > MOST) holder.fail(`can have at most ${MOST} items`);
    return entries.flatMap(({ name: written, key, value }) => {
      const { name, status, type } = readKey(written, PROPERTY_STATUSES);
      const found = type ? { name, type } : declared.get(name.toLowerCase());
      if (!found) {
        const known = Array.from(declared.values(), (property) => property.name);
        return key.report(lacks(name), key.reporter.suggest(name, known), 'plugin-unknown-property') ?? [];
      }
      const given = found.type === 'none' ? ({ type: 'none' } as const) : this.value(value, found.type, name);
      return { name: found.name, status, isRemoved: (status & STATUS.removed) !== 0, value: given };
    });
  }

  private value(json: Json, type: DeclaredType, label: string): PropertyValue {
    if (!type.isArray) return this.element(json, type, label);
    if (json.type !== 'array') return mismatch(json, `${label} is ${typeText(type)}, so it must be a list, in [ ]`);
    const items = json.items.map((item) => this.element(item, { ...type, isArray: false }, `an item of ${label}`));
    return { type: 'array', element: type.kind === 'unknown' ? 'object' : type.kind, items };
  }

  private element(json: Json, type: DeclaredType, label: string): PropertyValue {
    const { kind } = type;
    const { text, number } = json;
    if (kind === 'int' && number !== undefined && number === (number | 0)) return { type: kind, value: number };
    if (kind === 'float' && number !== undefined) {
      if (!Number.isFinite(Math.fround(number))) json.report(`${label} is too large for the game`);
      return { type: kind, value: number };
    }
    if (kind === 'bool' && json.type === 'boolean') return { type: kind, value: json.isTrue };
    if (kind === 'string' && text !== undefined) return { type: kind, value: parseText(json, MOST) };
    if (kind === 'var' && json.type === 'null') return { type: kind, value: { type: 'none' } };
    if (kind === 'object' || kind === 'unknown') {
      if (json.type === 'null') return { type: 'object', form: undefined, alias: undefined };
      if (text !== undefined) return { type: 'object', ...this.names.formOrAlias(json) };
    }
    if (kind === 'struct' && json.type === 'object') {
      const declared = membersOf(type, this.catalog) ?? new Map();
      return {
        type: kind,
        members: this.properties(json, json.asTable(), declared, (name) => `${typeText(type)} has no member ${name}`),
      };
    }
    return mismatch(json, `${label} is ${typeText(type)}, so it must be ${EXPECTED[kind]}`);
  }
}

function mismatch(json: Json, message: string): PropertyValue {
  json.reporter.error('plugin-property-type', json, message);
  return { type: 'none' };
}
