/**
 * What compiling loses from a script's declarations, other scripts often give away. Before anything is written, every
 * call in the set is read for it: a None that no instruction converts was a default value, and a custom event is named
 * with the script that declares it.
 */
import type { PexFunction, PexInstruction, PexObject, PexValue } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import { isSame, needsDefault } from './instructions';
import type { ScriptSet, SetMember } from './script-set';
import { zeroOf } from './source-text';
import { allFunctions, FunctionVariables, isTemporary, propertyBehind, ScriptVariables } from './variables';

const REMOTE_PREFIX = '::remote_';

const CUSTOM_EVENT_CALLS = /^(?:sendcustomevent|(?:un)?registerforcustomevent)$/i;

/** Whether the script was compiled with `-optimize`, or undefined if nothing in it tells. */
export function wasOptimized(object: PexObject): boolean | undefined {
  for (const { code } of allFunctions(object)) {
    let latest: PexValue | undefined;
    for (const { op, operands } of code) {
      const [result, source] = [operands[opcodeOf(op).result], operands[1]];
      if (op === Op.Assign && latest && source && isSame(latest, source)) return false;
      latest = op === Op.Assign ? undefined : result;
      if (!latest) continue;
      const name = String(latest.value);
      if (!isTemporary(name) || propertyBehind(name)) return true;
      if (op === Op.Cast && source?.kind === 'none') return false;
      if ((op === Op.INegate || op === Op.FNegate) && source?.kind !== 'identifier') return false;
    }
  }
  return undefined;
}

/** `Event Actor.OnDeath`, which a `.pex` calls `::remote_Actor_OnDeath`. Its first parameter is the sender. */
export function remoteEventOf({ name, parameters }: PexFunction): { sender: string; name: string } | undefined {
  if (!name.toLowerCase().startsWith(REMOTE_PREFIX)) return undefined;
  const sender = parameters[0]?.type.toLowerCase() ?? '';
  const rest = name.slice(REMOTE_PREFIX.length);
  return rest.toLowerCase().startsWith(`${sender}_`) ? { sender, name: rest.slice(sender.length + 1) } : undefined;
}

export interface CallSite {
  readonly receiver: string;
  readonly name: string;
  readonly args: readonly PexValue[];
}

export function callSiteOf(
  { op, operands }: PexInstruction,
  member: SetMember,
  typeOf: (operand: PexValue) => string,
): CallSite {
  const [first, second] = operands as [PexValue, PexValue];
  if (op === Op.CallParent)
    return { receiver: member.object.parent.toLowerCase(), name: String(first.value), args: operands.slice(2) };
  if (op === Op.CallMethod) return { receiver: typeOf(second), name: String(first.value), args: operands.slice(3) };
  return { receiver: String(first.value).toLowerCase(), name: String(second.value), args: operands.slice(3) };
}

export function isCall(op: Op): boolean {
  return op === Op.CallMethod || op === Op.CallParent || op === Op.CallStatic;
}

/** Gives the type of any operand of the function, and costs nothing until it is asked. */
export function operandTypes(script: () => ScriptVariables, fn: PexFunction): (operand: PexValue) => string {
  let variables: FunctionVariables | undefined;
  return (operand) => {
    if (operand.kind !== 'identifier') return operand.kind;
    variables ??= new FunctionVariables(script(), fn);
    return variables.find(operand.value).type;
  };
}

export function gatherEvidence(set: ScriptSet, member: SetMember, isOptimized: boolean): void {
  let script: ScriptVariables | undefined;
  const variables = (): ScriptVariables => {
    script ??= new ScriptVariables(set, member);
    return script;
  };
  const { extended } = set.game.syntax;
  const isUnwritable = (operand: PexValue): boolean => needsDefault(operand, set);
  for (const fn of allFunctions(member.object)) {
    const typeOf = operandTypes(variables, fn);
    const remote = extended ? remoteEventOf(fn) : undefined;
    if (remote && fn.parameters[1]?.type.toLowerCase() === 'var[]') noteCustomEvent(set, remote.sender, remote.name);
    for (let index = 0; index < fn.code.length; index++) {
      const instruction = fn.code[index] as PexInstruction;
      const { op, operands } = instruction;
      if (!isCall(op)) continue;
      if (!isOptimized && operands.some(isUnwritable)) noteDefaults(set, callSiteOf(instruction, member, typeOf));
      if (!extended || op !== Op.CallMethod || !CUSTOM_EVENT_CALLS.test(String(operands[0]?.value))) continue;
      const position = operands.findIndex(({ kind }) => kind === 'string');
      const sender = operands[position === 3 ? 1 : 3];
      if (position >= 0 && sender) noteCompiledName(set, String(operands[position]?.value), typeOf(sender));
    }
  }
}

function noteCompiledName(set: ScriptSet, compiled: string, senderType: string): void {
  // The sender may have been cast to ScriptObject, so any script whose name starts the string will do.
  const lower = compiled.toLowerCase();
  const event = set.splitEventName(compiled, senderType);
  if (event) noteCustomEvent(set, event.owner, event.name);
  else
    for (let end = lower.lastIndexOf('_'); end > 0; end = lower.lastIndexOf('_', end - 1)) {
      if (!set.has(lower.slice(0, end))) continue;
      noteCustomEvent(set, lower.slice(0, end), compiled.slice(end + 1));
      return;
    }
}

function noteCustomEvent(set: ScriptSet, owner: string, name: string): void {
  const member = set.members.get(owner);
  const key = name.toLowerCase();
  if (member && !member.functions.has(key) && !member.customEvents.has(key)) member.customEvents.set(key, name);
}

function noteDefaults(set: ScriptSet, { receiver, name, args }: CallSite): void {
  const key = name.toLowerCase();
  const origin = set.originOf(receiver, key);
  const parameters = origin?.functions.get(key)?.parameters;
  if (!origin || parameters?.length !== args.length) return;
  const defaults = origin.defaults.get(key) ?? [];
  origin.defaults.set(key, defaults);
  let mustHaveOne = false;
  parameters.forEach(({ type }, position) => {
    const argument = args[position] as PexValue;
    const known = defaults[position];
    // A large negative Int is more likely a form's id, written in hexadecimal.
    const isGivenAway = needsDefault(argument, set) && !(argument.kind === 'int' && argument.value < -0xffff);
    if (isGivenAway && !(known && needsDefault(known, set))) defaults[position] = argument;
    // In the later games, every parameter after one with a default needs one too.
    else if (mustHaveOne) defaults[position] ??= argument.kind === type.toLowerCase() ? argument : zeroOf(type);
    mustHaveOne ||= isGivenAway && set.game.rules.strictDeclarations;
  });
}
