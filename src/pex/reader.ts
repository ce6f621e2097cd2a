import { decodeUtf8 } from '../text/decode';
import { decodeWindows1252 } from '../text/windows-1252';
import { ByteReader } from './byte-reader';
import { FunctionBit, type Layout, LINE_TABLE_KINDS, layoutOf, MAGIC, PropertyBit, ValueTag } from './layout';
import {
  NONE_VALUE,
  type PexDebugInfo,
  type PexFile,
  type PexFunction,
  type PexInstruction,
  type PexObject,
  type PexProperty,
  type PexSlot,
  type PexValue,
  type PexVariable,
} from './model';
import { opcodeOf } from './opcodes';

const SWAPPED_MAGIC = 0xdec057fa;
const HEADER_STRINGS = 3;
const TRUE: PexValue = { kind: 'bool', value: true };
const FALSE: PexValue = { kind: 'bool', value: false };
/** Two bytes can stand for a string of 65,535, so a small file could make a listing of any size. */
const MOST_CHARACTERS = 64 << 20;

/** Reads a `.pex` of any of the three games. Throws an InputError that names `file` if it is damaged. */
export function readPex(data: Uint8Array, file = ''): PexFile {
  const input = new ByteReader(data, file);
  const magic = input.u32();
  if (magic !== MAGIC && magic !== SWAPPED_MAGIC) input.fail('this is not a .pex file');
  input.littleEndian = magic === SWAPPED_MAGIC;
  const majorVersion = input.u8();
  const minorVersion = input.u8();
  const gameNumber = input.u16();
  const layout = layoutOf(gameNumber) ?? input.fail(`game number ${gameNumber} is not Skyrim, Fallout 4 or Starfield`);
  if (layout.littleEndian !== input.littleEndian) input.fail(`the byte order is wrong for game number ${gameNumber}`);
  if (majorVersion !== 3) input.fail(`format version ${majorVersion}.${minorVersion} is not supported`);
  const compileTime = input.u64();

  const { strings: texts, encoding } = readStrings(input, data);
  const [sourceName = '', userName = '', computerName = ''] = texts;
  const strings = texts.slice(HEADER_STRINGS);
  const { debug, userFlags, objects } = new ContentReader(input, layout, strings).read();
  return {
    gameNumber,
    majorVersion,
    minorVersion,
    compileTime,
    sourceName,
    userName,
    computerName,
    encoding,
    strings,
    debug,
    userFlags,
    objects,
  };
}

/** Those of the header, then those of the table. */
function readStrings(input: ByteReader, data: Uint8Array): Pick<PexFile, 'strings' | 'encoding'> {
  const from = input.offset;
  const bounds: number[] = [];
  for (let count = HEADER_STRINGS; count > 0; count--) bounds.push(input.skipSized(), input.offset);
  input.section = 'the string table';
  for (let count = input.u16(); count > 0; count--) bounds.push(input.skipSized(), input.offset);

  // Nearly all are ASCII, and are cut from one string, since decoding each by itself takes longer than all the rest.
  const ascii = new Uint8Array(data.subarray(from, input.offset));
  let foreign: Map<number, Uint8Array> | undefined;
  for (let index = 0, at = from; index < bounds.length; index += 2) {
    const start = bounds[index] as number;
    const end = bounds[index + 1] as number;
    for (; at < end; at++) {
      if ((data[at] as number) < 0x80) continue;
      ascii[at - from] = 0;
      if (at >= start) foreign = (foreign ?? new Map()).set(index / 2, data.subarray(start, end));
    }
  }
  const whole = decodeUtf8(ascii) ?? '';
  const strings = new Array<string>(bounds.length / 2);
  for (let index = 0; index < bounds.length; index += 2)
    strings[index / 2] = whole.slice((bounds[index] as number) - from, (bounds[index + 1] as number) - from);
  if (!foreign) return { strings, encoding: 'utf-8' };
  const isUtf8 = [...foreign.values()].every((bytes) => decodeUtf8(bytes) !== undefined);
  for (const [index, bytes] of foreign) strings[index] = (isUtf8 && decodeUtf8(bytes)) || decodeWindows1252(bytes);
  return { strings, encoding: isUtf8 ? 'utf-8' : 'windows-1252' };
}

/** Reads what follows the string table. Fields are read in the order in which they are listed. */
class ContentReader {
  private readonly input: ByteReader;
  private readonly layout: Layout;
  private readonly strings: readonly string[];
  private characters = 0;
  /** One value serves every use of a name, which halves what a whole game's scripts take. */
  private readonly identifiers: PexValue[];
  private readonly fixed: PexValue[] = [];

  constructor(input: ByteReader, layout: Layout, strings: readonly string[]) {
    this.input = input;
    this.layout = layout;
    this.strings = strings;
    this.identifiers = new Array(strings.length);
  }

  read(): Pick<PexFile, 'debug' | 'userFlags' | 'objects'> {
    const { input } = this;
    input.section = 'the debug information';
    const debug = this.bool() ? this.debugInfo() : undefined;
    input.section = 'the user flags';
    const userFlags = input.list(() => ({ name: this.string(), bit: input.u8() }));
    const objects = input.list(() => this.object());
    if (input.remaining > 0) input.fail('there are bytes after the last script');
    return { debug, userFlags, objects };
  }

  private debugInfo(): PexDebugInfo {
    const { input } = this;
    return {
      modifyTime: input.u64(),
      functions: input.list(() => ({
        object: this.string(),
        state: this.string(),
        name: this.string(),
        kind: LINE_TABLE_KINDS[input.u8()] ?? input.fail('a function is of an unknown kind'),
        lines: input.list(() => input.u16()),
      })),
      propertyGroups: this.listIf(this.layout.hasStructs, () => ({
        object: this.string(),
        name: this.string(),
        doc: this.string(),
        userFlags: input.u32(),
        properties: input.list(() => this.string()),
      })),
      structOrders: this.listIf(this.layout.hasStructs, () => ({
        object: this.string(),
        name: this.string(),
        members: input.list(() => this.string()),
      })),
    };
  }

  private object(): PexObject {
    const { input, layout } = this;
    const name = this.string();
    input.section = `the script ${name}`;
    const start = input.offset;
    const size = input.u32();
    const object: PexObject = {
      name,
      parent: this.string(),
      doc: this.string(),
      isConst: layout.hasStructs && this.bool(),
      userFlags: input.u32(),
      autoState: this.string(),
      structs: this.listIf(layout.hasStructs, () => ({
        name: this.string(),
        members: input.list(() => ({ ...this.variable(), doc: this.string() })),
      })),
      variables: input.list(() => this.variable()),
      guards: this.listIf(layout.hasGuards, () => this.string()),
      properties: input.list(() => this.property()),
      states: input.list(() => ({ name: this.string(), functions: input.list(() => this.function(this.string())) })),
    };
    const sizeError = size - (input.offset - start);
    return sizeError === 0 ? object : { ...object, sizeError };
  }

  private variable(): PexVariable {
    return {
      name: this.string(),
      type: this.string(),
      userFlags: this.input.u32(),
      initialValue: this.value(),
      isConst: this.layout.hasStructs && this.bool(),
    };
  }

  private property(): PexProperty {
    const property: PexProperty = {
      name: this.string(),
      type: this.string(),
      doc: this.string(),
      userFlags: this.input.u32(),
      autoVariable: undefined,
      getter: undefined,
      setter: undefined,
    };
    const bits = this.input.u8();
    if (bits & PropertyBit.Auto) property.autoVariable = this.string();
    else {
      if (bits & PropertyBit.Readable) property.getter = this.function('Get');
      if (bits & PropertyBit.Writable) property.setter = this.function('Set');
    }
    return property;
  }

  private function(name: string): PexFunction {
    const { input } = this;
    input.section = `the function ${name}`;
    const returnType = this.string();
    const doc = this.string();
    const userFlags = input.u32();
    const bits = input.u8();
    const isGlobal = (bits & FunctionBit.Global) !== 0;
    const isNative = (bits & FunctionBit.Native) !== 0;
    return {
      name,
      returnType,
      doc,
      userFlags,
      isGlobal,
      isNative,
      parameters: this.slots(),
      locals: this.slots(),
      code: this.code(),
    };
  }

  private code(): PexInstruction[] {
    const count = this.input.u16();
    const code = new Array<PexInstruction>(count);
    for (let index = 0; index < count; index++) {
      const instruction = this.instruction();
      code[index] = instruction;
      const { jump } = opcodeOf(instruction.op);
      if (jump < 0) continue;
      const distance = instruction.operands[jump] as PexValue;
      const target = distance.kind === 'int' ? index + distance.value : -1;
      if (target < 0 || target > count) this.input.fail(`instruction ${index} jumps out of its function`);
    }
    return code;
  }

  private instruction(): PexInstruction {
    const op = this.input.u8();
    if (op > this.layout.lastOp) this.input.fail(`${op} is not an instruction of this game`);
    const { arity, variadic } = opcodeOf(op);
    const { fixed } = this;
    for (let index = 0; index < arity; index++) fixed[index] = this.value();
    const count = variadic ? this.value() : undefined;
    if (count && (count.kind !== 'int' || count.value < 0))
      this.input.fail('an instruction has a bad count of arguments');
    // Each takes at least a byte, so a damaged count fails before it fills the memory.
    const operands = new Array<PexValue>(arity + Math.min(Number(count?.value ?? 0), this.input.remaining + 1));
    for (let index = 0; index < operands.length; index++)
      operands[index] = index < arity ? (fixed[index] as PexValue) : this.value();
    return { op, operands };
  }

  private value(): PexValue {
    const tag = this.input.u8();
    switch (tag) {
      case ValueTag.None:
        return NONE_VALUE;
      case ValueTag.Identifier: {
        const index = this.input.u16();
        const value = this.stringAt(index);
        this.identifiers[index] ??= { kind: 'identifier', value };
        return this.identifiers[index];
      }
      case ValueTag.String:
        return { kind: 'string', value: this.string() };
      case ValueTag.Int:
        return { kind: 'int', value: this.input.u32() | 0 };
      case ValueTag.Float:
        return { kind: 'float', value: this.input.f32() };
      case ValueTag.Bool:
        return this.bool() ? TRUE : FALSE;
      case ValueTag.ArrayType:
        return { kind: 'arrayType', value: this.string() };
      default:
        return this.input.fail(`${tag} is not a kind of value`);
    }
  }

  private slots(): PexSlot[] {
    const slots = new Array<PexSlot>(this.input.u16());
    for (let index = 0; index < slots.length; index++) slots[index] = { name: this.string(), type: this.string() };
    return slots;
  }

  private string(): string {
    return this.stringAt(this.input.u16());
  }

  private stringAt(index: number): string {
    const text =
      this.strings[index] ?? this.input.fail(`string ${index} is not in the table of ${this.strings.length}`);
    this.characters += text.length;
    if (this.characters > MOST_CHARACTERS)
      this.input.fail(`its names and strings come to more than ${MOST_CHARACTERS >> 20} MB`);
    return text;
  }

  private bool(): boolean {
    return this.input.u8() !== 0;
  }

  private listIf<Item>(present: boolean, readItem: () => Item): Item[] {
    return present ? this.input.list(readItem) : [];
  }
}
