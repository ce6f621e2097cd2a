export type Kind = 'none' | 'int' | 'float' | 'bool' | 'string' | 'var' | 'object' | 'struct' | 'array';

export interface ValueType {
  readonly kind: Kind;
  /** As it was first spelled. A struct is `script#struct`. */
  readonly name: string;
  readonly key: string;
  readonly element: ValueType | undefined;
}

function builtIn(kind: Kind, name: string): ValueType {
  return { kind, name, key: kind, element: undefined };
}

export const NONE: ValueType = builtIn('none', 'None');
export const INT: ValueType = builtIn('int', 'Int');
export const FLOAT: ValueType = builtIn('float', 'Float');
export const BOOL: ValueType = builtIn('bool', 'Bool');
export const STRING: ValueType = builtIn('string', 'String');
export const VAR: ValueType = builtIn('var', 'Var');

/** Whether None is not one of the type's values. */
export function isPrimitive({ kind }: ValueType): boolean {
  return kind === 'int' || kind === 'float' || kind === 'bool' || kind === 'string';
}

/** Whether the values of one type can be kept as the other's, though a script may still fail on them. */
export function isSameShape(a: ValueType, b: ValueType): boolean {
  if (a.kind !== b.kind) return false;
  if (a.element && b.element) return isSameShape(a.element, b.element);
  return a.kind !== 'struct' || a === b;
}

/** Gives each type of a program one object, so that they compare by identity. */
export class Types {
  private readonly known = new Map<string, ValueType>([
    ...[NONE, INT, FLOAT, BOOL, STRING, VAR].map((type) => [type.key, type] as const),
    ...['customeventname', 'scripteventname', 'structvarname'].map((key) => [key, STRING] as const),
    ['', NONE],
  ]);

  named(name: string): ValueType {
    const key = name.toLowerCase();
    let type = this.known.get(key);
    if (!type) {
      // Arrays do not nest, so all that stands before the first bracket is the element.
      const element = key.endsWith('[]') ? this.named(name.slice(0, name.indexOf('['))) : undefined;
      type = { kind: element ? 'array' : key.includes('#') ? 'struct' : 'object', name, key, element };
      this.known.set(key, type);
    }
    return type;
  }
}
