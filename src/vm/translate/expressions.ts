import { Op } from '../../pex/opcodes';
import { FLOAT, isPrimitive, VAR, type ValueType } from '../types';
import type { FunctionScope, Operand } from './function-scope';

const ORDERINGS: Partial<Record<Op, string>> = {
  [Op.CompareLt]: '<',
  [Op.CompareLte]: '<=',
  [Op.CompareGt]: '>',
  [Op.CompareGte]: '>=',
};

export function truthiness({ js, type }: Operand): string {
  switch (type.kind) {
    case 'bool':
      return js;
    case 'int':
      return `(${js}!==0)`;
    case 'string':
      return `(${js}!=="")`;
    case 'object':
    case 'struct':
      return `(${js}!==null)`;
    default:
      return `isTruthy(${js})`;
  }
}

/** The casts that cannot fail and are common enough to deserve code of their own. */
export function castExpression(scope: FunctionScope, value: Operand, to: ValueType): string | undefined {
  const { js, type: from } = value;
  if (from === to || (js === 'null' && !isPrimitive(to))) return js;
  if (to.kind === 'bool') return truthiness(value);
  switch (`${from.kind} ${to.kind}`) {
    case 'int float':
      return `fround(${js})`;
    case 'float int':
      return `floatToInt(${js})`;
    case 'int string':
      return `""+${js}`;
    case 'float string':
      return `floatToText(${js})`;
    case 'object object':
      return `castObject(${scope.constant(scope.code.owner.program)},${js},${scope.constant(to)})`;
    default:
      return undefined;
  }
}

export function comparison(scope: FunctionScope, op: Op, left: Operand, right: Operand): string {
  const type = commonType(left.type, right.type);
  const a = scope.coerced(left, type);
  const b = scope.coerced(right, type);
  const ordering = ORDERINGS[op];
  if (!ordering) return equality(scope, a, b, type);
  if (type.kind === 'string') return `folded(${a})${ordering}folded(${b})`;
  if (type.kind === 'int' || type.kind === 'bool') return `${a}${ordering}${b}`;
  const [x, y] = [scope.coerced(left, FLOAT), scope.coerced(right, FLOAT)];
  return `${x}${ordering}${y}${ordering.endsWith('=') ? '||' : '&&!'}floatsEqual(${x},${y})`;
}

function equality(scope: FunctionScope, a: string, b: string, type: ValueType): string {
  switch (type.kind) {
    case 'float':
      return `floatsEqual(${a},${b})`;
    case 'string':
      return `sameText(s,${a},${b})`;
    case 'object':
      return `objectsEqual(${a},${b})`;
    case 'array':
      return scope.code.owner.program.game.runtime.comparesElements ? `sameElements(s,${a},${b})` : `${a}===${b}`;
    case 'var':
    case 'none':
      return `valuesEqual(${a},${b},${scope.constant(type)})`;
    default:
      return `${a}===${b}`;
  }
}

/** Compilers cast both sides to one type, but for literals and None. */
function commonType(left: ValueType, right: ValueType): ValueType {
  if (left.kind === right.kind) return left;
  if (left.kind === 'none' || right.kind === 'none') {
    const other = left.kind === 'none' ? right : left;
    return other.kind === 'array' ? VAR : other;
  }
  const widest = ['var', 'bool', 'string', 'float'].flatMap((kind) =>
    [left, right].filter((type) => type.kind === kind),
  );
  return widest[0] ?? VAR;
}
