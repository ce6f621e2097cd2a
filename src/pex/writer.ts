import { inputError } from '../text/diagnostic';
import { ByteWriter } from './byte-writer';
import type { WrittenCode } from './code-writer';
import { CodeWriter } from './code-writer';
import { FunctionBit, type Layout, LINE_TABLE_KINDS, layoutOf, MAGIC, PropertyBit, ValueTag } from './layout';
import type {
  PexDebugInfo,
  PexFile,
  PexFunction,
  PexInstruction,
  PexObject,
  PexProperty,
  PexSlot,
  PexState,
  PexValue,
  PexVariable,
} from './model';
import { StringTable } from './string-table';

/** A function's instructions, or the bytes that the writer's own `code` has already made of them. */
export type Code = readonly PexInstruction[] | WrittenCode;

/** The bytes of a `.pex`. Throws an InputError if it passes one of the format's 16-bit limits. */
export function writePex(file: PexFile): Uint8Array {
  return new PexWriter().write(file).slice();
}

/** Writes one file after another through the same buffers. */
export class PexWriter {
  /** For a compiler to write a file's instructions with, before it passes the rest of the file to `write`. */
  readonly code: CodeWriter = new CodeWriter();
  private readonly listedCode = new CodeWriter();
  private readonly head = new ByteWriter();
  // The string table comes first in the file but is complete last, so the rest is written apart.
  private readonly out = new ByteWriter();
  private readonly strings = new StringTable();

  /** The result is valid until the next call. */
  write(file: PexFile<Code>): Uint8Array {
    const layout = layoutOf(file.gameNumber);
    if (!layout) throw inputError('bad-pex', `game number ${file.gameNumber} is not Skyrim, Fallout 4 or Starfield`);
    this.strings.begin(file.strings);
    this.listedCode.reset(layout.littleEndian);
    this.contents(file, layout);

    const { head } = this;
    head.reset(layout.littleEndian);
    head.u32(MAGIC);
    head.u8(file.majorVersion);
    head.u8(file.minorVersion);
    head.u16(file.gameNumber);
    head.u64(file.compileTime);
    head.text(file.sourceName, file.encoding);
    head.text(file.userName, file.encoding);
    head.text(file.computerName, file.encoding);
    const { strings } = this.strings;
    head.count(strings.length, 'different names and strings');
    head.texts(strings, file.encoding);
    head.bytes(this.out.contents());
    return head.contents();
  }

  private contents(file: PexFile<Code>, layout: Layout): void {
    const { out } = this;
    out.reset(layout.littleEndian);
    out.u8(file.debug ? 1 : 0);
    if (file.debug) this.debugInfo(file.debug, layout);
    out.count(file.userFlags.length, 'flags');
    for (const flag of file.userFlags) {
      this.string(flag.name);
      out.u8(flag.bit);
    }
    out.count(file.objects.length, 'scripts');
    for (const object of file.objects) this.object(object, layout);
  }

  private debugInfo(debug: PexDebugInfo, layout: Layout): void {
    const { out } = this;
    out.u64(debug.modifyTime);
    out.count(debug.functions.length, 'functions');
    for (const table of debug.functions) {
      this.string(table.object);
      this.string(table.state);
      this.string(table.name);
      out.u8(LINE_TABLE_KINDS.indexOf(table.kind));
      this.lines(table.lines);
    }
    if (!layout.hasStructs) return;
    out.count(debug.propertyGroups.length, 'groups');
    for (const group of debug.propertyGroups) {
      this.string(group.object);
      this.string(group.name);
      this.string(group.doc);
      out.u32(group.userFlags);
      this.stringList(group.properties, 'properties');
    }
    out.count(debug.structOrders.length, 'structs');
    for (const order of debug.structOrders) {
      this.string(order.object);
      this.string(order.name);
      this.stringList(order.members, 'members in a struct');
    }
  }

  private lines(lines: readonly number[]): void {
    this.out.count(lines.length, 'instructions in a function');
    this.out.counts(lines, 'lines');
  }

  private object(object: PexObject<Code>, layout: Layout): void {
    const { out } = this;
    this.string(object.name);
    const sizeAt = out.length;
    out.u32(0);
    this.string(object.parent);
    this.string(object.doc);
    if (layout.hasStructs) out.u8(object.isConst ? 1 : 0);
    out.u32(object.userFlags);
    this.string(object.autoState);
    if (layout.hasStructs) this.structs(object, layout);
    out.count(object.variables.length, 'variables');
    for (let index = 0; index < object.variables.length; index++)
      this.variable(object.variables[index] as PexVariable, layout);
    if (layout.hasGuards) this.stringList(object.guards, 'guards');
    out.count(object.properties.length, 'properties');
    object.properties.forEach(this.property, this);
    out.count(object.states.length, 'states');
    object.states.forEach(this.state, this);
    out.patchU32(sizeAt, out.length - sizeAt + (object.sizeError ?? 0));
  }

  private state({ name, functions }: PexState<Code>): void {
    this.string(name);
    this.out.count(functions.length, 'functions');
    for (let index = 0; index < functions.length; index++) {
      const fn = functions[index] as PexFunction<Code>;
      this.string(fn.name);
      this.function(fn);
    }
  }

  private structs(object: PexObject<Code>, layout: Layout): void {
    this.out.count(object.structs.length, 'structs');
    for (const struct of object.structs) {
      this.string(struct.name);
      this.out.count(struct.members.length, 'members in a struct');
      for (const member of struct.members) {
        this.variable(member, layout);
        this.string(member.doc);
      }
    }
  }

  private variable(variable: PexVariable, layout: Layout): void {
    this.string(variable.name);
    this.string(variable.type);
    this.out.u32(variable.userFlags);
    this.value(variable.initialValue);
    if (layout.hasStructs) this.out.u8(variable.isConst ? 1 : 0);
  }

  private property(property: PexProperty<Code>): void {
    const { autoVariable, getter, setter } = property;
    this.string(property.name);
    this.string(property.type);
    this.string(property.doc);
    this.out.u32(property.userFlags);
    if (autoVariable !== undefined) {
      this.out.u8(PropertyBit.Readable | PropertyBit.Writable | PropertyBit.Auto);
      this.string(autoVariable);
      return;
    }
    this.out.u8((getter ? PropertyBit.Readable : 0) | (setter ? PropertyBit.Writable : 0));
    if (getter) this.function(getter);
    if (setter) this.function(setter);
  }

  private function(fn: PexFunction<Code>): void {
    this.string(fn.returnType);
    this.string(fn.doc);
    this.out.u32(fn.userFlags);
    this.out.u8((fn.isGlobal ? FunctionBit.Global : 0) | (fn.isNative ? FunctionBit.Native : 0));
    this.slots(fn.parameters, 'parameters of a function');
    this.slots(fn.locals, 'locals in a function');
    this.out.count(fn.code.length, 'instructions in a function');
    this.instructions('writer' in fn.code ? fn.code : this.listedCode.write(fn.code));
  }

  /** Gives each string that they name its index, and copies them. */
  private instructions({ writer, start, end, firstString, endString }: WrittenCode): void {
    const { bytes, strings, places } = writer;
    const table = this.strings;
    const low = this.out.littleEndian ? 0 : 1;
    for (let index = firstString; index < endString; index++) {
      const number = table.indexOf(strings[index] as string);
      const place = places[index] as number;
      bytes[place + low] = number;
      bytes[place + 1 - low] = number >> 8;
    }
    if (end > start) this.out.bytes(bytes.subarray(start, end));
  }

  private slots(slots: readonly PexSlot[], things: string): void {
    this.out.count(slots.length, things);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as PexSlot;
      this.string(slot.name);
      this.string(slot.type);
    }
  }

  private value(value: PexValue): void {
    const { out } = this;
    switch (value.kind) {
      case 'identifier':
        out.tagged(ValueTag.Identifier, this.strings.indexOf(value.value));
        break;
      case 'none':
        out.u8(ValueTag.None);
        break;
      case 'int':
        out.u8(ValueTag.Int);
        out.u32(value.value);
        break;
      case 'bool':
        out.u8(ValueTag.Bool);
        out.u8(value.value ? 1 : 0);
        break;
      case 'float':
        out.u8(ValueTag.Float);
        out.f32(value.value);
        break;
      default:
        out.tagged(value.kind === 'string' ? ValueTag.String : ValueTag.ArrayType, this.strings.indexOf(value.value));
    }
  }

  private stringList(strings: readonly string[], things: string): void {
    this.out.count(strings.length, things);
    for (const text of strings) this.string(text);
  }

  private string(text: string): void {
    this.out.u16(this.strings.indexOf(text));
  }
}
