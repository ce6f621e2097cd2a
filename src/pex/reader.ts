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

  const header = [input.sized(), input.sized(), input.sized()];
  input.section = 'the string table';
  const raw = [...header, ...input.list(() => input.sized())];
  const asUtf8 = raw.map(decodeUtf8).filter((text) => text !== undefined);
  const encoding = asUtf8.length === raw.length ? 'utf-8' : 'windows-1252';
  const [sourceName = '', userName = '', computerName = '', ...strings] =
    encoding === 'utf-8' ? asUtf8 : raw.map(decodeWindows1252);

  const contents = new ContentReader(input, layout, strings).read();
  const names = { sourceName, userName, computerName };
  return { gameNumber, majorVersion, minorVersion, compileTime, ...names, encoding, strings, ...contents };
}

/** Reads what follows the string table. Fields are read in the order in which they are listed. */
class ContentReader {
  private readonly input: ByteReader;
  private readonly layout: Layout;
  private readonly strings: readonly string[];

  constructor(input: ByteReader, layout: Layout, strings: readonly string[]) {
    this.input = input;
    this.layout = layout;
    this.strings = strings;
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
      ...this.slot(),
      userFlags: this.input.u32(),
      initialValue: this.value(),
      isConst: this.layout.hasStructs && this.bool(),
    };
  }

  private property(): PexProperty {
    const head = { ...this.slot(), doc: this.string(), userFlags: this.input.u32() };
    const bits = this.input.u8();
    if (bits & PropertyBit.Auto) return { ...head, autoVariable: this.string(), getter: undefined, setter: undefined };
    return {
      ...head,
      autoVariable: undefined,
      getter: bits & PropertyBit.Readable ? this.function('Get') : undefined,
      setter: bits & PropertyBit.Writable ? this.function('Set') : undefined,
    };
  }

  private function(name: string): PexFunction {
    const { input } = this;
    input.section = `the function ${name}`;
    const head = { name, returnType: this.string(), doc: this.string(), userFlags: input.u32() };
    const bits = input.u8();
    const parameters = input.list(() => this.slot());
    const locals = input.list(() => this.slot());
    const code = input.list(() => this.instruction());
    code.forEach((instruction, index) => {
      const distance = instruction.operands[opcodeOf(instruction.op).jump];
      if (!distance) return;
      const target = distance.kind === 'int' ? index + distance.value : -1;
      if (target < 0 || target > code.length) input.fail(`instruction ${index} jumps out of its function`);
    });
    const [isGlobal, isNative] = [(bits & FunctionBit.Global) !== 0, (bits & FunctionBit.Native) !== 0];
    return { ...head, isGlobal, isNative, parameters, locals, code };
  }

  private instruction(): PexInstruction {
    const op = this.input.u8();
    if (op > this.layout.lastOp) this.input.fail(`${op} is not an instruction of this game`);
    const { arity, variadic } = opcodeOf(op);
    const operands: PexValue[] = [];
    while (operands.length < arity) operands.push(this.value());
    if (variadic) {
      const count = this.value();
      if (count.kind !== 'int' || count.value < 0) this.input.fail('an instruction has a bad count of arguments');
      while (operands.length < arity + count.value) operands.push(this.value());
    }
    return { op, operands };
  }

  private value(): PexValue {
    const tag = this.input.u8();
    switch (tag) {
      case ValueTag.None:
        return NONE_VALUE;
      case ValueTag.Identifier:
        return { kind: 'identifier', value: this.string() };
      case ValueTag.String:
        return { kind: 'string', value: this.string() };
      case ValueTag.Int:
        return { kind: 'int', value: this.input.u32() | 0 };
      case ValueTag.Float:
        return { kind: 'float', value: this.input.f32() };
      case ValueTag.Bool:
        return { kind: 'bool', value: this.bool() };
      case ValueTag.ArrayType:
        return { kind: 'arrayType', value: this.string() };
      default:
        return this.input.fail(`${tag} is not a kind of value`);
    }
  }

  private slot(): PexSlot {
    return { name: this.string(), type: this.string() };
  }

  private string(): string {
    const index = this.input.u16();
    return this.strings[index] ?? this.input.fail(`string ${index} is not in the table of ${this.strings.length}`);
  }

  private bool(): boolean {
    return this.input.u8() !== 0;
  }

  private listIf<Item>(present: boolean, readItem: () => Item): Item[] {
    return present ? this.input.list(readItem) : [];
  }
}
