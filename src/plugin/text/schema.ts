import PLUGIN_SCHEMA from '../../../schemas/plugin.schema.json';
import { sameName } from '../../text/caseless';
import type { Reporter, Span } from '../../text/reporter';
import { encodePluginText } from '../bytes';
import type { Json } from './json';

/** The part of JSON Schema that ours uses. */
interface Schema {
  readonly $ref?: string;
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly pattern?: string;
  readonly patternErrorMessage?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
  readonly maxItems?: number;
  readonly items?: Schema;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema | undefined>>;
  readonly propertyNames?: Schema;
  readonly additionalProperties?: Schema | boolean;
}

const DEFINITIONS: Readonly<Record<string, Schema>> = PLUGIN_SCHEMA.definitions;
/** Counts and the lengths of texts are stored in 16 bits. */
const MOST = 0xfffe;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  object: 'an object, in { }',
  array: 'a list, in [ ]',
  string: 'text, in quotes',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
};

/** Holds a file to the schema that editors are given, and to what any plugin can store. */
export function checkSchema(root: Json, reporter: Reporter): void {
  const report = (span: Span, message: string): void => reporter.error('bad-plugin-text', span, message);

  const visit = (json: Json, given: Schema, label: string, place: Span): void => {
    const schema = given.$ref ? (DEFINITIONS[given.$ref.replace('#/definitions/', '')] as Schema) : given;
    const fault = faultOf(json, schema);
    if (fault) {
      report(json, `${label} ${fault}`);
      return;
    }
    for (const item of json.items) visit(item, schema.items ?? {}, `an item of ${label}`, item);

    const { properties = {}, additionalProperties = true } = schema;
    const seen = new Set<string>();
    for (const { name, key, value } of json.entries) {
      if (seen.has(name.toLowerCase())) report(key, `${name} is given twice`);
      seen.add(name.toLowerCase());
      visit(key, schema.propertyNames ?? {}, JSON.stringify(name), key);
      const inner = (Object.hasOwn(properties, name) && properties[name]) || additionalProperties;
      if (inner) visit(value, inner === true ? {} : inner, name, key);
      else report(key, `${label} has no setting ${name}${suggestKey(name, Object.keys(properties), reporter)}`);
    }
    for (const name of schema.required ?? []) {
      if (!seen.has(name)) report(place, `${label} needs ${name === 'format' ? '"format": 1' : `an "${name}"`}`);
    }
  };
  visit(root, PLUGIN_SCHEMA, 'the file', { start: root.start, end: root.start + 1 });
}

function suggestKey(name: string, known: readonly string[], reporter: Reporter): string {
  const respelt = known.find((key) => sameName(key, name));
  return respelt ? `; did you mean ${respelt}?` : reporter.didYouMean(name, known) || `; it has ${known.join(', ')}`;
}

function faultOf(json: Json, schema: Schema): string | undefined {
  const { text, number } = json;
  const { type, minimum = -Infinity, maximum = Infinity, maxLength = MOST, maxItems = MOST } = schema;
  if (type && type !== json.type && !(type === 'integer' && Number.isInteger(number))) {
    return schema.patternErrorMessage ?? `must be ${TYPE_NAMES[type]}`;
  }
  if (schema.enum && !schema.enum.includes(text ?? number)) {
    return `must be ${schema.enum.map((choice) => JSON.stringify(choice)).join(' or ')}`;
  }
  if (number !== undefined && (number < minimum || number > maximum)) return `must be from ${minimum} to ${maximum}`;
  if (number !== undefined && !Number.isFinite(Math.fround(number))) return 'is too large for the game';
  if (json.items.length + json.entries.length > maxItems) return `can have at most ${maxItems} items`;
  if (text === undefined) return undefined;
  if (text.length > maxLength || encodePluginText(text).length > maxLength) return `is longer than ${maxLength} bytes`;
  if (text.includes('\0')) return 'cannot hold the null character';
  return schema.pattern && !new RegExp(schema.pattern).test(text) ? schema.patternErrorMessage : undefined;
}
