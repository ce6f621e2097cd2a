/**
 * A mod is often decompiled without the other mods that it calls, and a function cannot be compiled again without them.
 * So each missing script gets a stand-in, which declares just what the instructions show: the functions, properties and
 * structs that are used, with their types, and a parent that allows every cast.
 */

import {
  NONE_VALUE,
  type PexFunction,
  type PexInstruction,
  type PexObject,
  type PexProperty,
  type PexSlot,
  type PexValue,
} from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import { entryOf } from '../../text/maps';
import { callSiteOf, isCall, operandTypes, remoteEventOf } from './evidence';
import { isScriptType, type ScriptSet, SetMember } from './script-set';
import { PRIMITIVES } from './source-text';
import { allFunctions, propertyBehind, ScriptVariables } from './variables';

/** What is declared where nothing shows the type, since None fits it. */
export const ANY_OBJECT = 'form';

/** How the name of a type starts when nothing shows which it is. */
export const UNKNOWN_TYPE = 'unknown_';

/** Adds them to the set. */
export function addStandIns(set: ScriptSet): void {
  const members = [...set.members.values()];
  const types = new Set<string>();
  for (const { object } of members) collectTypes(object, types);
  const standIns = new StandIns(set);
  for (const type of types) standIns.require(type);
  if (set.members.size === members.length) return;
  set.forget();
  // Each step needs the last: what an object is, what its script inherits, and only then what it must declare itself.
  for (const member of members) standIns.visit(member, (each, typeOf) => standIns.noteInherited(member, each, typeOf));
  for (const member of members) standIns.visit(member, (each, typeOf) => standIns.noteArguments(member, each, typeOf));
  standIns.typeArguments();
  for (const member of members) standIns.visit(member, (each, typeOf) => standIns.noteCast(each, typeOf));
  for (const member of members) standIns.noteOverrides(member);
  for (const member of members) standIns.visit(member, (each, typeOf) => standIns.noteUse(member, each, typeOf));

  set.forget();
}

function collectTypes(object: PexObject, types: Set<string>): void {
  const add = (slots: readonly PexSlot[]): void => {
    for (const { type } of slots) types.add(type);
  };
  types.add(object.parent);
  add(object.variables);
  add(object.properties);
  for (const { members } of object.structs) add(members);
  for (const { returnType, parameters, locals, code } of allFunctions(object)) {
    types.add(returnType);
    add(parameters);
    add(locals);
    for (const { op, operands } of code)
      if (op === Op.CallStatic || op === Op.Is) types.add(String(operands[op === Op.Is ? 2 : 0]?.value));
  }
}

type TypeOf = (operand: PexValue) => string;

/** The type that an operand must have, given the instruction's other operands. */
export function typeFromFellows(
  { op, operands }: PexInstruction,
  position: number,
  typeOf: TypeOf,
): string | undefined {
  if (op === Op.ArrayGetElement && position === 1) return `${typeOf(operands[0] as PexValue)}[]`;
  if (op === Op.ArraySetElement && position === 0) return `${typeOf(operands[2] as PexValue)}[]`;
  const isSymmetric = op === Op.Assign || op === Op.StrCat || (op >= Op.IAdd && op <= Op.FNegate && op !== Op.Not);
  const isComparison = op >= Op.CompareEq && op <= Op.CompareGte;
  const fellows = isSymmetric ? operands : isComparison ? operands.slice(1) : [];
  return fellows.map(typeOf).find((type) => !isUntyped(type) && type !== 'none');
}

function isUntyped(type: string): boolean {
  return type === '' || type.startsWith(UNKNOWN_TYPE);
}

class StandIns {
  private readonly set: ScriptSet;
  /** The type that each temporary was last cast from, which for the sender of an event is what counts. */
  private readonly castFrom = new Map<unknown, string>();
  /** By a function's name and a position, the type that is passed there, and the inherited properties of unknown type that are. */
  private readonly passed = new Map<string, { type: string; readonly untyped: PexProperty[] }>();

  constructor(set: ScriptSet) {
    this.set = set;
  }

  require(type: string): void {
    const [name = '', struct] = type.replace('[]', '').split('#');
    const key = name.toLowerCase();
    if (!key || PRIMITIVES.has(key)) return;
    if (!this.set.has(key)) {
      const lists = { structs: [], variables: [], guards: [], properties: [], states: [{ name: '', functions: [] }] };
      const object = { name, parent: '', doc: '', isConst: false, userFlags: 0, autoState: '', ...lists };
      this.set.members.set(key, new SetMember(object, true));
    }
    const member = this.set.members.get(key);
    if (struct && member?.isStandIn && !this.structOf(type.replace('[]', '').toLowerCase()))
      member.object.structs.push({ name: struct, members: [] });
  }

  visit(member: SetMember, note: (instruction: PexInstruction, typeOf: TypeOf) => void): void {
    const script = new ScriptVariables(this.set, member);
    for (const fn of allFunctions(member.object)) {
      const typeOf = operandTypes(() => script, fn);
      for (const instruction of fn.code) note(instruction, typeOf);
    }
  }

  /** An Auto property of a missing ancestor shows only as a variable. Its type is that of what it is used with. */
  noteInherited(member: SetMember, instruction: PexInstruction, typeOf: TypeOf): void {
    const holder = this.nearest(member.key);
    instruction.operands.forEach((operand, position) => {
      const name = holder && operand.kind === 'identifier' ? propertyBehind(operand.value) : undefined;
      if (!holder || name === undefined || !isUntyped(typeOf(operand))) return;
      const type = typeFromFellows(instruction, position, typeOf);
      const known = holder.properties.get(name.toLowerCase());
      if (!known) this.addProperty(holder, name, type ?? this.unknownType());
      else if (type) known.type = type;
      // Only text, a truth or another number can be cast to a number, and text keeps the cast written.
      const becomesNumber =
        instruction.op === Op.Cast &&
        position === 1 &&
        /^(?:int|float)$/.test(typeOf(instruction.operands[0] as PexValue));
      const property = holder.properties.get(name.toLowerCase());
      if (becomesNumber && property?.type.startsWith(UNKNOWN_TYPE)) property.type = 'string';
    });
  }

  noteArguments(member: SetMember, instruction: PexInstruction, typeOf: TypeOf): void {
    const { set } = this;
    const holder = isCall(instruction.op) ? this.nearest(member.key) : undefined;
    if (!holder) return;
    const { receiver, name, args } = callSiteOf(instruction, member, typeOf);
    const key = name.toLowerCase();
    const declaredIn = (script: string): string[] | undefined =>
      set.members
        .get(script)
        ?.functions.get(key)
        ?.parameters.map(({ type }) => type) ?? set.imports.parameterTypes(script, key);
    const declared = set.chainOf(receiver).map(declaredIn).find(Boolean);
    args.forEach((argument, position) => {
      const passed = entryOf(this.passed, `${receiver} ${key} ${position}`, () => ({
        type: declared?.[position] ?? '',
        untyped: [] as PexProperty[],
      }));
      const type = typeOf(argument);
      const property = type.startsWith(UNKNOWN_TYPE)
        ? holder.properties.get(propertyBehind(String(argument.value))?.toLowerCase() ?? '')
        : undefined;
      if (property) passed.untyped.push(property);
      else if (type !== 'none') passed.type ||= type;
    });
  }

  /** An argument that is not cast has the type of its parameter. */
  typeArguments(): void {
    const all = [...this.passed.values()];
    for (const { type, untyped } of all) for (const property of type ? untyped : []) property.type = type;
    for (const { untyped } of all) {
      const model = untyped.find(({ type }) => !type.startsWith(UNKNOWN_TYPE)) ?? untyped[0];
      for (const property of untyped) if (model && property.type.startsWith(UNKNOWN_TYPE)) property.type = model.type;
    }
  }

  /** A script that is at hand cannot extend one that is missing, unless it says so itself. */
  noteCast({ op, operands }: PexInstruction, typeOf: TypeOf): void {
    if (op !== Op.Cast && op !== Op.Is) return;
    const { set } = this;
    const to = op === Op.Is ? String(operands[2]?.value).toLowerCase() : typeOf(operands[0] as PexValue);
    const [first, second] = [typeOf(operands[1] as PexValue).replace('[]', ''), to.replace('[]', '')];
    if (!isScriptType(first) || !isScriptType(second)) return;
    if (set.chainOf(first).includes(second) || set.chainOf(second).includes(first)) return;
    const [child, parent] = this.nearest(first) ? [first, second] : [second, first];
    const top = set.members.get(set.chainOf(child).findLast((key) => set.members.get(key)?.isStandIn) ?? '');
    if (!top || set.chainOf(parent).includes(top.key)) return;
    const former = top.object.parent;
    top.object.parent = parent;
    set.forget();
    const above = set.members.get(set.chainOf(parent).findLast((key) => set.members.get(key)?.isStandIn) ?? '');
    if (above && former && !set.chainOf(parent).includes(former)) above.object.parent = former;
    set.forget();
  }

  noteUse(member: SetMember, instruction: PexInstruction, typeOf: TypeOf): void {
    const { op, operands } = instruction;
    const [first, second, third] = operands as [PexValue, PexValue, PexValue];
    if (isCall(op)) {
      const { receiver, name, args } = callSiteOf(instruction, member, typeOf);
      const parameters = args.map((argument, index) => ({ name: `a${index + 1}`, type: typeOf(argument) }));
      const returnType = typeOf(operands[opcodeOf(op).result] as PexValue);
      this.addFunction(receiver, { name, returnType, parameters, isGlobal: op === Op.CallStatic });
      const [sender, event] = /^(?:un)?registerforremoteevent$/i.test(name) ? args : [];
      if (sender && event?.kind === 'string')
        this.addFunction(this.castFrom.get(sender.value) ?? typeOf(sender), {
          name: event.value,
          returnType: 'None',
          parameters: [],
          isGlobal: false,
        });
    } else if (op === Op.PropGet || op === Op.PropSet) {
      const [holder, name] = [this.nearest(typeOf(second)), String(first.value)];
      if (holder && !this.set.findProperty(typeOf(second), name.toLowerCase()))
        this.addProperty(holder, name, typeOf(third));
    } else if (op === Op.Cast) this.castFrom.set(first.value, typeOf(second));
    else if (op === Op.StructGet) this.addMember(typeOf(second), third, typeOf(first));
    else if (op === Op.StructSet) this.addMember(typeOf(first), second, typeOf(third));
    else if (op === Op.ArrayFindStruct || op === Op.ArrayRFindStruct || op === Op.ArrayGetAllMatchingStructs)
      this.addMember(typeOf(first).replace('[]', ''), third, typeOf(operands[3] as PexValue));
  }

  /** A function that is only in a state, or an event where only natives may start one, is the missing ancestor's. */
  noteOverrides({ object, functions }: SetMember): void {
    for (const state of object.states) {
      for (const fn of state.functions) {
        const remote = remoteEventOf(fn);
        const isCustom = fn.parameters[1]?.type.toLowerCase() === 'var[]';
        if (remote && !isCustom)
          this.addFunction(remote.sender, { ...fn, name: remote.name, parameters: fn.parameters.slice(1) });
        else if (!remote && (/^on/i.test(fn.name) || !functions.has(fn.name.toLowerCase())))
          this.addFunction(object.parent.toLowerCase(), fn);
      }
    }
  }

  private nearest(type: string): SetMember | undefined {
    const { members } = this.set;
    return isScriptType(type)
      ? members.get(this.set.chainOf(type).find((key) => members.get(key)?.isStandIn) ?? '')
      : undefined;
  }

  /** A script of its own, which casts can relate to others. */
  private unknownType(): string {
    const name = UNKNOWN_TYPE + this.set.members.size;
    this.require(name);
    return name;
  }

  private addFunction(
    receiver: string,
    head: Pick<PexFunction, 'name' | 'returnType' | 'parameters' | 'isGlobal'>,
  ): void {
    const { set } = this;
    const key = head.name.toLowerCase();
    const holder = this.nearest(receiver);
    if (!holder || set.isGenerated(key)) return;
    const known = set.originOf(receiver, key);
    const earlier = known?.isStandIn ? known.functions.get(key) : undefined;
    earlier?.parameters.forEach((parameter, index) => {
      const { type = '' } = head.parameters[index] ?? {};
      if (parameter.type === ANY_OBJECT && type && type !== 'none') parameter.type = type;
    });
    if (known || set.chainOf(receiver).some((script) => set.imports.findFunction(script, key))) return;
    const parameters = head.parameters.map(({ name, type }) => ({
      name,
      type: type && type !== 'none' ? type : ANY_OBJECT,
    }));
    const fn = { ...head, parameters, doc: '', userFlags: 0, isNative: false, locals: [], code: [] };
    holder.functions.set(key, fn);
    holder.object.states[0]?.functions.push(fn);
  }

  private addProperty(holder: SetMember, name: string, type: string): void {
    const property = {
      name,
      type,
      doc: '',
      userFlags: 0,
      autoVariable: `::${name}_var`,
      getter: undefined,
      setter: undefined,
    };
    holder.properties.set(name.toLowerCase(), property);
    holder.object.properties.push(property);
  }

  private structOf(type: string): PexObject['structs'][number] | undefined {
    const [script = '', key] = type.split('#');
    const member = this.set.members.get(script);
    return member?.isStandIn ? member.object.structs.find(({ name }) => name.toLowerCase() === key) : undefined;
  }

  private addMember(structType: string, { value }: PexValue, type: string): void {
    const name = String(value);
    const members = this.structOf(structType)?.members;
    if (members && !members.some((member) => member.name.toLowerCase() === name.toLowerCase()))
      members.push({ name, type, userFlags: 0, initialValue: NONE_VALUE, isConst: false, doc: '' });
  }
}
