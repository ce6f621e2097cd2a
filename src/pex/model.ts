import type { Op } from './opcodes';

/** The contents of a `.pex` file, with its string indexes resolved. The compiler has its own form of `Code`. */
export interface PexFile<Code = PexInstruction[]> {
  /** 1 for Skyrim, 2 for Fallout 4, 4 for Starfield. */
  gameNumber: number;
  majorVersion: number;
  minorVersion: number;
  /** Seconds since 1970. */
  compileTime: bigint;
  sourceName: string;
  userName: string;
  computerName: string;
  /** Older tools wrote strings in the Windows code page. */
  encoding: 'utf-8' | 'windows-1252';
  /** Strings that go first in the table. The reader keeps them all here, so that rewriting changes nothing. */
  strings: string[];
  debug: PexDebugInfo | undefined;
  userFlags: PexUserFlag[];
  objects: PexObject<Code>[];
}

export interface PexUserFlag {
  name: string;
  bit: number;
}

export interface PexDebugInfo {
  modifyTime: bigint;
  functions: PexLineTable[];
  propertyGroups: PexPropertyGroup[];
  structOrders: PexStructOrder[];
}

export interface PexLineTable {
  object: string;
  state: string;
  /** For an accessor, the name of its property. */
  name: string;
  kind: 'function' | 'getter' | 'setter';
  /** The source line of each instruction. */
  lines: number[];
}

export interface PexPropertyGroup {
  object: string;
  name: string;
  doc: string;
  userFlags: number;
  properties: string[];
}

export interface PexStructOrder {
  object: string;
  name: string;
  members: string[];
}

export interface PexObject<Code = PexInstruction[]> {
  name: string;
  parent: string;
  doc: string;
  isConst: boolean;
  userFlags: number;
  autoState: string;
  structs: PexStruct[];
  variables: PexVariable[];
  guards: string[];
  properties: PexProperty<Code>[];
  states: PexState<Code>[];
  /** How far its recorded size is from the true one, as some other compilers write it. */
  sizeError?: number;
}

export interface PexStruct {
  name: string;
  members: PexStructMember[];
}

export interface PexVariable {
  name: string;
  type: string;
  userFlags: number;
  initialValue: PexValue;
  isConst: boolean;
}

export interface PexStructMember extends PexVariable {
  doc: string;
}

export interface PexProperty<Code = PexInstruction[]> {
  name: string;
  type: string;
  doc: string;
  userFlags: number;
  /** The variable behind an auto property, which has no accessors. */
  autoVariable: string | undefined;
  getter: PexFunction<Code> | undefined;
  setter: PexFunction<Code> | undefined;
}

export interface PexState<Code = PexInstruction[]> {
  /** Empty for the default state. */
  name: string;
  functions: PexFunction<Code>[];
}

export interface PexFunction<Code = PexInstruction[]> {
  /** Not stored for an accessor, which is read as `Get` or `Set`. */
  name: string;
  returnType: string;
  doc: string;
  userFlags: number;
  isGlobal: boolean;
  isNative: boolean;
  parameters: PexSlot[];
  locals: PexSlot[];
  code: Code;
}

export interface PexSlot {
  name: string;
  type: string;
}

export interface PexInstruction {
  op: Op;
  /** A counted list follows the fixed operands, without its count. */
  operands: PexValue[];
}

export type PexValue =
  | { readonly kind: 'none'; readonly value: null }
  | { readonly kind: 'identifier' | 'string' | 'arrayType'; readonly value: string }
  | { readonly kind: 'int' | 'float'; readonly value: number }
  | { readonly kind: 'bool'; readonly value: boolean };

export const NONE_VALUE: PexValue = { kind: 'none', value: null };

export function identifier(name: string): PexValue {
  return { kind: 'identifier', value: name };
}
