import type { PexLineTable } from './model';
import { Op } from './opcodes';

export const MAGIC = 0xfa57c0de;

/** Every count, string length and line number in the format has 16 bits. */
export const LARGEST_COUNT = 0xffff;

export enum ValueTag {
  None = 0,
  Identifier = 1,
  String = 2,
  Int = 3,
  Float = 4,
  Bool = 5,
  ArrayType = 8,
}

export enum PropertyBit {
  Readable = 1,
  Writable = 2,
  Auto = 4,
}

export enum FunctionBit {
  Global = 1,
  Native = 2,
}

export const LINE_TABLE_KINDS: readonly PexLineTable['kind'][] = ['function', 'getter', 'setter'];

/** How the format differs between games. */
export interface Layout {
  readonly littleEndian: boolean;
  /** Structs, property groups and the const byte. */
  readonly hasStructs: boolean;
  readonly hasGuards: boolean;
  readonly lastOp: Op;
}

const LAYOUTS: ReadonlyMap<number, Layout> = new Map([
  [1, { littleEndian: false, hasStructs: false, hasGuards: false, lastOp: Op.ArrayRFindElement }],
  [2, { littleEndian: true, hasStructs: true, hasGuards: false, lastOp: Op.ArrayClearElements }],
  [4, { littleEndian: true, hasStructs: true, hasGuards: true, lastOp: Op.TryLockGuards }],
]);

export function layoutOf(gameNumber: number): Layout | undefined {
  return LAYOUTS.get(gameNumber);
}
