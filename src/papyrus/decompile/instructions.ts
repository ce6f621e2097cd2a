/**
 * Turns the instructions that do not jump into expressions and statements. A result in a temporary waits until an
 * instruction reads it, and is then written in its place. One that nothing reads was a statement of its own.
 */
import type { PexInstruction, PexValue } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import { arrayMethodsOf } from '../semantics/array-methods';
import type { Body } from './body';
import { binary, CastRemover, type Expression, expression, operandText, Precedence } from './expressions';
import type { Parameter, Signature } from './imports';
import type { ScriptSet } from './script-set';
import { hexText, isNegative, literalText, nameText } from './source-text';
import type { FunctionVariables, ScriptVariables, Variable } from './variables';

const OPERATORS: Readonly<Partial<Record<Op, readonly [string, Precedence]>>> = {
  [Op.IAdd]: ['+', Precedence.Sum],
  [Op.FAdd]: ['+', Precedence.Sum],
  [Op.StrCat]: ['+', Precedence.Sum],
  [Op.ISubtract]: ['-', Precedence.Sum],
  [Op.FSubtract]: ['-', Precedence.Sum],
  [Op.IMultiply]: ['*', Precedence.Product],
  [Op.FMultiply]: ['*', Precedence.Product],
  [Op.IDivide]: ['/', Precedence.Product],
  [Op.FDivide]: ['/', Precedence.Product],
  [Op.IMod]: ['%', Precedence.Product],
  [Op.CompareEq]: ['==', Precedence.Comparison],
  [Op.CompareLt]: ['<', Precedence.Comparison],
  [Op.CompareLte]: ['<=', Precedence.Comparison],
  [Op.CompareGt]: ['>', Precedence.Comparison],
  [Op.CompareGte]: ['>=', Precedence.Comparison],
};

const TAKES_FORM_ID = /^get(?:form|formfromfile|formex)$/i;

const MOST_WAITING = 500;

interface Waiting {
  readonly temporary: Variable;
  readonly value: Expression;
}

export class InstructionLifter {
  /** Temporaries that were read when they held nothing that was waiting. */
  readonly misused: Set<Variable> = new Set();
  /** The expressions below this height belong to the left side of an `&&` or `||` whose right side is being read. */
  floor = 0;
  private readonly waiting: Waiting[] = [];
  private readonly script: ScriptVariables;
  private readonly set: ScriptSet;
  private readonly variables: FunctionVariables;
  private readonly body: Body;
  private readonly casts: CastRemover;
  /** Without `-optimize`, None and, in the later games, a negative number take an instruction of their own. */
  private readonly foldsConstants: boolean;
  private index = 0;

  constructor(script: ScriptVariables, variables: FunctionVariables, body: Body, foldsConstants: boolean) {
    this.script = script;
    this.set = script.set;
    this.variables = variables;
    this.body = body;
    this.casts = new CastRemover(script.set);
    this.foldsConstants = foldsConstants;
  }

  get height(): number {
    return this.waiting.length;
  }

  /** Returns how many instructions it took. */
  lift(instruction: PexInstruction, next: PexInstruction | undefined, index: number): number {
    const { op, operands } = instruction;
    const [first, second, third] = operands as [PexValue, PexValue, PexValue];
    this.index = index;
    const result = operands[opcodeOf(op).result];
    const type = result ? this.variableOf(result).type : '';
    const operator = OPERATORS[op];
    if (operator) {
      const isNegated =
        op === Op.CompareEq && next?.op === Op.Not && next.operands.every((each) => isSame(each, first));
      const [left, right] = this.casts.ofOperator(
        this.read(second, index),
        this.read(third, index),
        op === Op.StrCat,
        index,
      );
      const end = isNegated ? index + 1 : index;
      this.write(first, binary(left, isNegated ? '!=' : operator[0], right, operator[1], type, end), end);
      return isNegated ? 2 : 1;
    }
    if (op === Op.Assign) this.write(first, this.read(second, index), index);
    else if (result) this.write(result, this.value(instruction, type), index);
    else if (op !== Op.Nop) this.statement(this.effect(instruction), index);
    return 1;
  }

  read(operand: PexValue, index: number): Expression {
    if (operand.kind !== 'identifier') return this.literal(operand);
    const variable = this.variables.find(operand.value);
    if (variable.kind === 'local') this.body.noteUse(variable, index);
    else if (variable.kind === 'temporary') {
      const at = this.findWaiting(variable);
      if (at >= 0) return (this.waiting.splice(at, 1)[0] as Waiting).value;
      this.misused.add(variable);
    }
    return expression(variable.text, Precedence.Postfix, variable.type, -1);
  }

  write(result: PexValue, value: Expression, index: number): void {
    const variable = this.variableOf(result);
    if (variable.kind === 'temporary') {
      this.flush(this.findWaiting(variable) + 1);
      // One that no instruction can be waiting for any more, in code that never uses a temporary twice.
      if (this.waiting.length > MOST_WAITING) this.flush(this.floor + 1);
      this.waiting.push({ temporary: variable, value });
      return;
    }
    this.statement(assignment(variable.text, this.casts.ofValue(value), true), index);
    if (variable.kind === 'local') this.body.noteAssignment(variable, index);
  }

  statement(text: string, index: number): void {
    this.flush();
    this.body.add(text, index);
  }

  /** Writes the expressions that still wait, up to a height, as statements. */
  flush(height: number = this.waiting.length): void {
    if (height <= this.floor) return;
    for (const { value } of this.waiting.splice(this.floor, height - this.floor))
      this.body.add(value.text, value.index);
  }

  variableOf(operand: PexValue): Variable {
    return this.variables.find(String(operand.value));
  }

  /** Undefined if the name is not that of a parameter or a local. */
  ownVariable({ value }: PexValue): Variable | undefined {
    return this.variables.own.get(String(value).toLowerCase());
  }

  private findWaiting(temporary: Variable): number {
    let at = this.waiting.length - 1;
    while (at >= this.floor && (this.waiting[at] as Waiting).temporary !== temporary) at--;
    return at < this.floor ? -1 : at;
  }

  private literal(literal: PexValue): Expression {
    const isSigned = isNegative(literal);
    const needsHex = isSigned && literal.kind === 'int' && !this.canWrite(literal);
    const text = needsHex ? hexText(literal.value) : literalText(literal);
    const precedence = isSigned && !needsHex ? Precedence.Unary : Precedence.Literal;
    return { text, precedence, type: literal.kind, index: -1, literal, uncast: undefined, parts: undefined };
  }

  /** Whether writing the literal as an argument gives just that operand. */
  private canWrite(literal: PexValue): boolean {
    return this.foldsConstants || !needsDefault(literal, this.set);
  }

  private operand(operand: PexValue, lowest: Precedence = Precedence.Postfix): string {
    return operandText(this.read(operand, this.index), lowest);
  }

  private value({ op, operands }: PexInstruction, type: string): Expression {
    const { index } = this;
    const [first, second, third] = operands as [PexValue, PexValue, PexValue];
    const postfix = (text: string): Expression => expression(text, Precedence.Postfix, type, index);
    switch (op) {
      case Op.CallMethod:
      case Op.CallParent:
      case Op.CallStatic:
        return postfix(this.call(op, operands));
      case Op.Cast: {
        const uncast = this.read(second, index);
        const text = `${operandText(uncast, Precedence.Literal)} as ${this.typeText(type)}`;
        return { text, precedence: Precedence.Cast, type, index, literal: undefined, uncast, parts: undefined };
      }
      case Op.Is: {
        const text = `${this.operand(second, Precedence.Literal)} is ${this.typeText(String(third.value).toLowerCase())}`;
        return expression(text, Precedence.Cast, type, index);
      }
      case Op.Not:
        return expression(`!${this.operand(second, Precedence.Literal)}`, Precedence.Unary, type, index);
      case Op.INegate:
      case Op.FNegate: {
        const lowest = this.set.game.syntax.signedLiterals ? Precedence.Postfix : Precedence.Literal;
        return expression(`-${this.operand(second, lowest)}`, Precedence.Unary, type, index);
      }
      case Op.PropGet:
        return postfix(this.property(second, first));
      case Op.StructGet:
        return postfix(`${this.operand(second)}.${nameText(String(third.value))}`);
      case Op.StructCreate:
        return postfix(`new ${this.typeText(type)}`);
      case Op.ArrayCreate:
        return postfix(`new ${this.typeText(type.replace('[]', ''))}[${this.read(second, index).text}]`);
      case Op.ArrayLength:
        return postfix(`${this.operand(second)}.Length`);
      case Op.ArrayGetElement:
        return postfix(`${this.operand(second)}[${this.read(third, index).text}]`);
      case Op.TryLockGuards:
        return postfix(guardList(operands.slice(1)));
      default:
        return postfix(this.arrayCall(op, operands.toSpliced(1, 1)));
    }
  }

  private effect({ op, operands }: PexInstruction): string {
    const [first, second, third] = operands as [PexValue, PexValue, PexValue];
    const stored = (operand: PexValue): Expression => this.casts.ofValue(this.read(operand, this.index));
    switch (op) {
      case Op.Return:
        return first.kind === 'none' && !this.body.returnsValue ? 'Return' : `Return ${stored(first).text}`;
      case Op.PropSet:
        return assignment(this.property(second, first), stored(third), true);
      case Op.StructSet:
        return assignment(`${this.operand(first)}.${nameText(String(second.value))}`, stored(third), true);
      case Op.ArraySetElement: {
        const array = this.operand(first);
        const mayCompound =
          this.set.game.syntax.dynamicArrays &&
          first.kind === 'identifier' &&
          this.variableOf(first).kind !== 'temporary';
        return assignment(`${array}[${this.read(second, this.index).text}]`, stored(third), mayCompound);
      }
      default:
        return this.arrayCall(op, operands);
    }
  }

  private property(holder: PexValue, name: PexValue): string {
    const object = this.read(holder, this.index);
    const property = this.set.findProperty(object.type, String(name.value).toLowerCase());
    const text = nameText(property?.name ?? String(name.value));
    // By itself, the name of an Auto property means its variable.
    return object.text === 'Self' && property?.isAuto === false
      ? text
      : `${operandText(object, Precedence.Postfix)}.${text}`;
  }

  private call(op: Op, operands: readonly PexValue[]): string {
    const { set, index } = this;
    const own = this.script.member.key;
    const [first, second] = operands as [PexValue, PexValue];
    const name = String((op === Op.CallStatic ? second : first).value);
    let type = own;
    let prefix = '';
    if (op === Op.CallMethod) {
      const object = this.read(second, index);
      type = object.type;
      if (object.text !== 'Self') prefix = `${operandText(object, Precedence.Postfix)}.`;
    } else if (op === Op.CallParent) {
      type = set.chainOf(own)[1] ?? '';
      prefix = 'Parent.';
    } else {
      type = String(first.value).toLowerCase();
      if (type !== own) prefix = `${set.typeText(type)}.`;
    }
    const args = operands.slice(op === Op.CallParent ? 2 : 3).map((operand) => this.read(operand, index));
    const callee = set.findFunction(type, name.toLowerCase());
    const [formId] = args;
    if (op === Op.CallStatic && formId?.literal?.kind === 'int' && TAKES_FORM_ID.test(name))
      args[0] = { ...formId, text: hexText(formId.literal.value) };
    return `${prefix}${nameText(callee?.name ?? name)}(${args.length > 0 ? this.argumentList(args, type, callee) : ''})`;
  }

  private arrayCall(op: Op, operands: readonly PexValue[]): string {
    const method = arrayMethodsOf(this.set.game).find((each) => each.op === op);
    const [array, ...rest] = operands as [PexValue, ...PexValue[]];
    const holder = this.operand(array);
    const parameters = (method?.parameters ?? []).map(
      ({ name, initial }): Parameter => ({
        name: name.text,
        initial: initial === undefined ? undefined : { kind: 'int', value: initial },
        checkedName: undefined,
      }),
    );
    const args = rest.map((operand) => this.read(operand, this.index));
    return `${holder}.${method?.name ?? Op[op]}(${this.argumentList(args, '', { parameters, defaults: 'declared' })})`;
  }

  /** Leaves out the defaults at the end, and those that cannot be written; what follows such a gap is given by name. */
  private argumentList(
    args: Expression[],
    receiver: string,
    callee: Pick<Signature, 'parameters' | 'defaults'> | undefined,
  ): string {
    const types = args.map(({ type }) => type);
    this.casts.ofArguments(args, 0, this.index);
    if (!callee || callee.parameters.length < args.length) return args.map(({ text }) => text).join(', ');
    const { parameters, defaults } = callee;
    const isBare = (position: number): boolean => types[position] === args[position]?.type;
    const isDefault = (position: number): boolean => {
      const [literal, initial] = [args[position]?.literal, parameters[position]?.initial];
      if (!literal || !initial || !isBare(position) || !Object.is(literal.value, initial.value)) return false;
      // A default that was only inferred may not be the author's, so nothing relies on it that can be written.
      return defaults === 'declared' || !this.canWrite(literal);
    };
    let count = args.length;
    while (count > 0 && isDefault(count - 1)) count--;
    const written: string[] = [];
    let isByName = false;
    for (let position = 0; position < count; position++) {
      const { literal, text } = args[position] as Expression;
      const { name, checkedName } = parameters[position] as Parameter;
      if (literal && defaults !== 'nameless' && (isByName || !this.canWrite(literal)) && isDefault(position)) {
        isByName = true;
        continue;
      }
      const isEventName = checkedName === 'CustomEventName' && literal?.kind === 'string';
      const event = isEventName
        ? this.set.splitEventName(literal.value, args[position - 1]?.type ?? receiver)
        : undefined;
      const value = event ? literalText({ kind: 'string', value: event.name }) : text;
      written.push(isByName ? `${nameText(name)} = ${value}` : value);
    }
    return written.join(', ');
  }

  private typeText(type: string): string {
    return this.script.typeText(type);
  }
}

/** Whether, without `-optimize`, only a default value can have put the literal in a call as it is. */
export function needsDefault(literal: PexValue, { game }: ScriptSet): boolean {
  return literal.kind === 'none' || (!game.syntax.signedLiterals && isNegative(literal));
}

export function isSame(first: PexValue, second: PexValue): boolean {
  return (
    first.kind === 'identifier' &&
    second.kind === 'identifier' &&
    (first.value === second.value || first.value.toLowerCase() === second.value.toLowerCase())
  );
}

export function guardList(guards: readonly PexValue[]): string {
  return guards.map(({ value }) => nameText(String(value))).join(', ');
}

function assignment(target: string, { text, parts }: Expression, mayCompound: boolean): string {
  return mayCompound && parts?.[0] === target ? `${target} ${parts[1]}= ${parts[2]}` : `${target} = ${text}`;
}
