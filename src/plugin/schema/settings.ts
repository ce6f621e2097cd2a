import { respelling } from '../../text/advice';
import { sameName } from '../../text/caseless';
import { type Entry, isSame, type Json, type Plain } from './json';
import { type Describing, defaultOf, type JsonSchema, type Parsing, type Setting, type Showing } from './notation';

/** The text of one object: its keys, and their defaults. Two settings share a key only if they never both apply. */
export class Settings {
  /** In the order of their declaration, which is that of the text. */
  readonly all: readonly Setting[];
  readonly keys: ReadonlySet<string>;
  private readonly initial: Readonly<Record<string, unknown>>;

  constructor(all: readonly Setting[]) {
    this.all = all;
    this.keys = new Set(all.map(({ key }) => key));
    this.initial = Object.fromEntries(all.toReversed().map(({ key, notation }) => [key, notation.initial]));
  }

  blank(): Record<string, unknown> {
    return { ...this.initial };
  }

  /** Those of `settings` that are not at their defaults. With `orFirst`, there is at least one. */
  static show(settings: readonly Setting[], at: Showing, shown: Map<string, Plain>, orFirst = false): void {
    const before = shown.size;
    for (const { key, notation } of settings) {
      const [value, usual] = [at.values[key], defaultOf(notation, at)];
      if (Object.is(value, usual)) continue;
      const plain = notation.show(value, at);
      if (!isSame(plain, notation.show(usual, at))) shown.set(key, plain);
    }
    const [first] = settings;
    if (orFirst && first && shown.size === before) shown.set(first.key, first.notation.show(at.values[first.key], at));
  }

  /** Fills `at.values`, and returns the keys that were given. `others` are the keys that the caller reads. */
  parse(json: Json, at: Parsing, others: readonly string[] = []): Set<string> {
    const { values } = at;
    const given = new Set<string>();
    if (!json.expect('object')) return given;
    const left: Setting[] = [];
    for (const setting of this.all) {
      const { key, notation, applies } = setting;
      if (given.has(key) || (applies && !applies(values))) continue;
      const written = json.get(key);
      values[key] = written ? notation.parse(written, at) : notation.initial;
      if (written) given.add(key);
      else if (notation.derive) left.push(setting);
    }
    for (const { key, notation } of left) values[key] = notation.derive?.(at);
    for (const entry of json.entries) {
      if (given.has(entry.name) || others.includes(entry.name)) continue;
      if (this.keys.has(entry.name))
        entry.key.report(`${entry.name} does not go with the other settings of ${json.label}`);
      else reportUnknown(entry, json, [...this.keys, ...others]);
    }
    return given;
  }

  schema(at: Describing): Record<string, JsonSchema> {
    const properties: Record<string, JsonSchema> = {};
    for (const { key, notation } of this.all) {
      const { description } = notation;
      const schema = { ...notation.schema(at), ...(description && { description }) };
      properties[key] = anyOf([properties[key] ?? schema, schema]);
    }
    return properties;
  }
}

/** Past this, the list of what is known would bury the message. */
const MOST_KEYS_LISTED = 24;

export function reportUnknown({ name, key }: Entry, owner: Json, known: readonly string[]): void {
  const respelt = known.find((other) => sameName(other, name));
  const list = known.slice(0, MOST_KEYS_LISTED).join(', ') + (known.length > MOST_KEYS_LISTED ? ' and more' : '');
  const advice = respelling(name, respelt, true) ?? key.reporter.suggest(name, known) ?? { hint: `it has ${list}` };
  key.report(`${owner.label} has no setting ${name}`, advice);
}

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const all = schemas.flatMap((schema) => (Object.keys(schema).join() === 'anyOf' ? schema.anyOf : schema));
  const distinct = [...new Map(all.map((schema) => [JSON.stringify(schema), schema as JsonSchema])).values()];
  return distinct.length === 1 ? (distinct[0] as JsonSchema) : { anyOf: distinct };
}

export function objectSchema(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', additionalProperties: false, properties };
}
