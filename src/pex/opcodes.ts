export enum Op {
  Nop,
  IAdd,
  FAdd,
  ISubtract,
  FSubtract,
  IMultiply,
  FMultiply,
  IDivide,
  FDivide,
  IMod,
  Not,
  INegate,
  FNegate,
  Assign,
  Cast,
  CompareEq,
  CompareLt,
  CompareLte,
  CompareGt,
  CompareGte,
  Jump,
  JumpT,
  JumpF,
  CallMethod,
  CallParent,
  CallStatic,
  Return,
  StrCat,
  PropGet,
  PropSet,
  ArrayCreate,
  ArrayLength,
  ArrayGetElement,
  ArraySetElement,
  ArrayFindElement,
  ArrayRFindElement,
  Is,
  StructCreate,
  StructGet,
  StructSet,
  ArrayFindStruct,
  ArrayRFindStruct,
  ArrayAddElements,
  ArrayInsertElement,
  ArrayRemoveLastElement,
  ArrayRemoveElements,
  ArrayClearElements,
  ArrayGetAllMatchingStructs,
  LockGuards,
  UnlockGuards,
  TryLockGuards,
}

export interface Opcode {
  readonly mnemonic: string;
  /** A letter for each fixed operand, as `OPERANDS` has them. */
  readonly roles: string;
  /** How many operands it always has. */
  readonly arity: number;
  /** Whether a counted list of further operands follows. */
  readonly variadic: boolean;
  /** Which operand it writes, or -1. */
  readonly result: number;
  /** Which operand is a jump's distance, counted from the jump itself, or -1. */
  readonly jump: number;
}

/** One letter an operand: r result, v value, n name, j jump distance; * for a counted list. */
const OPERANDS: Readonly<Record<Op, string>> = {
  [Op.Nop]: '',
  [Op.IAdd]: 'rvv',
  [Op.FAdd]: 'rvv',
  [Op.ISubtract]: 'rvv',
  [Op.FSubtract]: 'rvv',
  [Op.IMultiply]: 'rvv',
  [Op.FMultiply]: 'rvv',
  [Op.IDivide]: 'rvv',
  [Op.FDivide]: 'rvv',
  [Op.IMod]: 'rvv',
  [Op.Not]: 'rv',
  [Op.INegate]: 'rv',
  [Op.FNegate]: 'rv',
  [Op.Assign]: 'rv',
  [Op.Cast]: 'rv', // to the type of the result
  [Op.CompareEq]: 'rvv',
  [Op.CompareLt]: 'rvv',
  [Op.CompareLte]: 'rvv',
  [Op.CompareGt]: 'rvv',
  [Op.CompareGte]: 'rvv',
  [Op.Jump]: 'j',
  [Op.JumpT]: 'vj',
  [Op.JumpF]: 'vj',
  [Op.CallMethod]: 'nvr*', // function, object
  [Op.CallParent]: 'nr*', // function
  [Op.CallStatic]: 'nnr*', // script, function
  [Op.Return]: 'v',
  [Op.StrCat]: 'rvv',
  [Op.PropGet]: 'nvr', // property, object
  [Op.PropSet]: 'nvv', // property, object, value
  [Op.ArrayCreate]: 'rv', // size
  [Op.ArrayLength]: 'rv',
  [Op.ArrayGetElement]: 'rvv', // array, index
  [Op.ArraySetElement]: 'vvv', // array, index, value
  [Op.ArrayFindElement]: 'vrvv', // array, value, first index
  [Op.ArrayRFindElement]: 'vrvv',
  [Op.Is]: 'rvn', // value, type
  [Op.StructCreate]: 'r',
  [Op.StructGet]: 'rvn', // struct, member
  [Op.StructSet]: 'vnv', // struct, member, value
  [Op.ArrayFindStruct]: 'vrvvv', // array, member, value, first index
  [Op.ArrayRFindStruct]: 'vrvvv',
  [Op.ArrayAddElements]: 'vvv', // array, value, count
  [Op.ArrayInsertElement]: 'vvv', // array, value, index
  [Op.ArrayRemoveLastElement]: 'v',
  [Op.ArrayRemoveElements]: 'vvv', // array, index, count
  [Op.ArrayClearElements]: 'v',
  [Op.ArrayGetAllMatchingStructs]: 'vrvvvv', // array, member, value, first index, last index
  [Op.LockGuards]: '*',
  [Op.UnlockGuards]: '*',
  [Op.TryLockGuards]: 'r*',
};

/** Indexed by Op. The reader, the writer, the listing and the compiler all work from it. */
export const OPCODES: readonly Opcode[] = Object.values(OPERANDS).map((roles, op) => ({
  mnemonic: (Op[op] as string).toUpperCase(),
  roles,
  arity: roles.replace('*', '').length,
  variadic: roles.endsWith('*'),
  result: roles.indexOf('r'),
  jump: roles.indexOf('j'),
}));

export function opcodeOf(op: Op): Opcode {
  return OPCODES[op] as Opcode;
}
