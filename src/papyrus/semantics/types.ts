import { Token } from '../syntax/tokens';
import type { LiteralType } from '../syntax/tree';

export type TypeKind = LiteralType | 'var' | 'void' | 'object' | 'struct' | 'array' | 'unknown';

/** Types are interned, so equal types are the same object. */
export class Type {
  readonly kind: TypeKind;
  /** As a `.pex` names it. For a script this is its key; for a struct, `script#struct`. */
  readonly name: string;
  readonly element: Type | undefined;
  /** The array of this type; an array's is itself, since arrays do not nest. */
  readonly array: Type;

  constructor(kind: TypeKind, name: string, element?: Type) {
    this.kind = kind;
    this.name = name;
    this.element = element;
    this.array = element || kind === 'unknown' ? this : new Type('array', `${name}[]`, this);
  }
}

export const INT: Type = new Type('int', 'Int');
export const FLOAT: Type = new Type('float', 'Float');
export const BOOL: Type = new Type('bool', 'Bool');
export const STRING: Type = new Type('string', 'String');
export const VAR: Type = new Type('var', 'Var');
export const NONE: Type = new Type('none', 'None');
/** The result of a call that returns nothing, in the games that tell it from None. */
export const VOID: Type = new Type('void', 'None');
/** The type of anything that already has an error. It fits everywhere, which is what stops cascades. */
export const UNKNOWN: Type = new Type('unknown', '?');

export const LITERAL_TYPES: Readonly<Record<LiteralType, Type>> = {
  int: INT,
  float: FLOAT,
  bool: BOOL,
  string: STRING,
  none: NONE,
};

export function keywordType(keyword: Token): Type {
  switch (keyword) {
    case Token.Int:
      return INT;
    case Token.Float:
      return FLOAT;
    case Token.Bool:
      return BOOL;
    case Token.Var:
      return VAR;
    default:
      // The checked names, such as CustomEventName, are strings too.
      return STRING;
  }
}

export function isNumeric(type: Type): boolean {
  return type === INT || type === FLOAT;
}

/** Whether a value of the type can be None. */
export function isReference(type: Type): boolean {
  return type.kind === 'object' || type.kind === 'array' || type.kind === 'struct';
}

/** Whether the type is None or the lack of a value. */
export function isNothing(type: Type): boolean {
  return type === NONE || type === VOID;
}
