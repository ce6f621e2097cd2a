/**
 * Turns instructions into the bytes of a `.pex`, one at a time as they are made, so that a compiler needs no object for
 * an instruction or an operand. Only the indexes of strings are left open: the string table is in order of first use
 * in the file, and a function's locals come before its code though they are known after it.
 */
import { FIRST_BUFFER_SIZE, withRoomFor } from '../text/bytes';
import { inputError } from '../text/diagnostic';
import { ValueTag } from './layout';
import type { PexInstruction, PexValue } from './model';
import { OPCODES, type Op, type Opcode } from './opcodes';

/** A bare string is an identifier, as most operands are. */
export type Operand = string | PexValue;

/** Where one function's instructions lie in a CodeWriter. */
export interface WrittenCode {
  readonly writer: CodeWriter;
  /** How many instructions there are. */
  readonly length: number;
  readonly start: number;
  readonly end: number;
  /** Its part of the writer's `strings`. */
  readonly firstString: number;
  readonly endString: number;
}

/** An opcode, and the count of a list of operands. */
const LARGEST_HEAD = 6;
const LARGEST_OPERAND = 5;

export class CodeWriter {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(FIRST_BUFFER_SIZE);
  /** The strings that operands name, and where in `bytes` the index of each belongs. */
  readonly strings: string[] = [];
  readonly places: number[] = [];
  /** The number of instructions in the function so far. */
  count = 0;
  /** Where the next instruction will start. */
  end = 0;
  private view = new DataView(this.bytes.buffer);
  private littleEndian = false;
  private stringCount = 0;
  private start = 0;
  private firstString = 0;

  /** Starts a file. What was written for the last is lost. */
  reset(littleEndian: boolean): void {
    this.littleEndian = littleEndian;
    this.count = this.end = this.stringCount = this.start = this.firstString = 0;
  }

  /** Adds an instruction, whose operands are those of the list from `from` up to `to`. */
  add(op: Op, operands: readonly Operand[], from: number, to: number): void {
    const { arity, variadic } = OPCODES[op] as Opcode;
    let at = this.end;
    const room = at + LARGEST_HEAD + (to - from) * LARGEST_OPERAND;
    if (room > this.bytes.length) this.grow(room);
    const { bytes, strings, places } = this;
    const listAt = variadic ? from + arity : -1;
    let { stringCount } = this;
    bytes[at++] = op;
    for (let index = from; ; index++) {
      if (index === listAt) at = this.integer(at, to - index);
      if (index === to) break;
      const operand = operands[index] as Operand;
      if (typeof operand === 'string') {
        bytes[at] = ValueTag.Identifier;
        strings[stringCount] = operand;
      } else if (typeof operand.value === 'string') {
        bytes[at] = TEXT_TAGS[operand.kind as keyof typeof TEXT_TAGS];
        strings[stringCount] = operand.value;
      } else {
        at = this.constant(at, operand);
        continue;
      }
      places[stringCount++] = at + 1;
      at += 3;
    }
    this.stringCount = stringCount;
    this.end = at;
    this.count++;
  }

  /** Changes the Int that an instruction ends with, such as a jump's distance. `end` is where the instruction ends. */
  patch(end: number, value: number): void {
    this.view.setUint32(end - 4, value, this.littleEndian);
  }

  /** Ends a function, and starts the next. */
  finish(): WrittenCode {
    const { count: length, start, end, firstString, stringCount: endString } = this;
    this.count = 0;
    this.start = end;
    this.firstString = endString;
    return { writer: this, length, start, end, firstString, endString };
  }

  /** A whole function. Throws an InputError if an instruction has the wrong number of operands. */
  write(code: readonly PexInstruction[]): WrittenCode {
    for (const { op, operands } of code) {
      const { arity, variadic, mnemonic } = OPCODES[op] as Opcode;
      if (variadic ? operands.length < arity : operands.length !== arity)
        throw inputError('bad-pex', `${mnemonic} takes ${arity} operands, not ${operands.length}`);
      this.add(op, operands, 0, operands.length);
    }
    return this.finish();
  }

  private constant(at: number, { kind, value }: PexValue): number {
    if (kind === 'int') return this.integer(at, value);
    if (kind === 'float') {
      this.bytes[at] = ValueTag.Float;
      this.view.setFloat32(at + 1, value, this.littleEndian);
      return at + 5;
    }
    this.bytes[at] = kind === 'bool' ? ValueTag.Bool : ValueTag.None;
    this.bytes[at + 1] = value ? 1 : 0;
    return at + (kind === 'bool' ? 2 : 1);
  }

  private integer(at: number, value: number): number {
    this.bytes[at] = ValueTag.Int;
    this.view.setUint32(at + 1, value, this.littleEndian);
    return at + 5;
  }

  private grow(room: number): void {
    this.bytes = withRoomFor(room, this.bytes);
    this.view = new DataView(this.bytes.buffer);
  }
}

const TEXT_TAGS = { identifier: ValueTag.Identifier, string: ValueTag.String, arrayType: ValueTag.ArrayType };
