/**
 * A `.pex` is often older or newer than the scripts around it, and uses a function or a property that they lack or
 * declare otherwise. Its source is no less right for that. So it is proved against those scripts as it uses them: their
 * text, with the declarations that its instructions show in place of their own.
 */
import type { PexFunction, PexValue } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import { entryOf } from '../../text/maps';
import { callSiteOf, isCall, operandTypes } from './evidence';
import { isScriptType, type ScriptSet } from './script-set';
import { literalText, nameText } from './source-text';
import { ANY_OBJECT, typeFromFellows } from './stand-ins';
import { allFunctions, propertyBehind, type ScriptVariables } from './variables';

/** By script, and then by lower-case name, the lines that declare what is lacking. */
export type Amendments = Map<string, Map<string, string>>;

export function findAmendments(script: ScriptVariables): Amendments {
  const { set, member } = script;
  const amendments: Amendments = new Map();
  const amend = (type: string, name: string, line: string): void => {
    // What the script itself lacks, its parent had.
    const holder = type === member.key ? set.chainOf(type)[1] : type;
    if (holder && isScriptType(holder)) entryOf(amendments, holder, () => new Map()).set(name.toLowerCase(), line);
  };
  const amendProperty = (holder: string, name: string, type: string): void => {
    if (!set.findProperty(holder, name.toLowerCase()))
      amend(holder, name, `${set.typeText(type)} Property ${nameText(name)} Auto`);
  };
  const inherited = new Map<string, string | undefined>();
  for (const fn of allFunctions(member.object)) {
    const typeOf = operandTypes(() => script, fn);
    for (const instruction of fn.code) {
      const { op, operands } = instruction;
      const [first, second, third] = operands as [PexValue, PexValue, PexValue];
      if (op === Op.PropGet || op === Op.PropSet) amendProperty(typeOf(second), String(first.value), typeOf(third));
      else if (isCall(op)) {
        const { receiver, name, args } = callSiteOf(instruction, member, typeOf);
        const result = typeOf(operands[opcodeOf(op).result] as PexValue);
        const head = { name, returnType: result, isGlobal: op === Op.CallStatic };
        const line = declarationAsCalled(set, receiver, head, args.map(typeOf));
        if (line) amend(receiver, name, line);
      }
      operands.forEach((operand, position) => {
        const name = operand.kind === 'identifier' && !typeOf(operand) ? propertyBehind(operand.value) : undefined;
        if (name) inherited.set(name, inherited.get(name) ?? typeFromFellows(instruction, position, typeOf));
      });
    }
  }
  for (const [name, type = ANY_OBJECT] of inherited) amendProperty(member.key, name, type);
  return amendments;
}

/** Undefined if the function is declared with as many parameters already. */
function declarationAsCalled(
  set: ScriptSet,
  receiver: string,
  { name, returnType, isGlobal }: Pick<PexFunction, 'name' | 'returnType' | 'isGlobal'>,
  types: readonly string[],
): string | undefined {
  const known = set.findFunction(receiver, name.toLowerCase());
  if (known?.parameters.length === types.length || set.isGenerated(name)) return undefined;
  const parameters = types.map((type, index) => {
    const { name: parameter = `a${index + 1}`, initial, checkedName } = known?.parameters[index] ?? {};
    const typeText = checkedName ?? set.typeText(type && type !== 'none' ? type : ANY_OBJECT);
    return `${typeText} ${nameText(parameter)}${initial ? ` = ${literalText(initial)}` : ''}`;
  });
  const result = returnType === 'none' ? '' : `${set.typeText(returnType)} `;
  return `${result}Function ${nameText(name)}(${parameters.join(', ')})${isGlobal ? ' Global' : ''} Native`;
}
