import type { PexInstruction, PexValue } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import { type CallShape, CallSite } from '../call-site';
import type { Place } from '../callable';
import { MemberSite } from '../collections';
import { BOOL, FLOAT, INT, isPrimitive, type Kind, STRING, type ValueType } from '../types';
import { labelOf } from './control-flow';
import { castExpression, comparison, truthiness } from './expressions';
import type { FunctionScope, Operand } from './function-scope';
import { LONGEST_STRING } from './runtime';

const ARITHMETIC: Partial<Record<Op, readonly [ValueType, (a: string, b: string) => string]>> = {
  [Op.IAdd]: [INT, (a, b) => `${a}+${b}|0`],
  [Op.ISubtract]: [INT, (a, b) => `${a}-${b}|0`],
  [Op.IMultiply]: [INT, (a, b) => `imul(${a},${b})`],
  [Op.IDivide]: [INT, (a, b) => `${a}/${b}|0`],
  [Op.IMod]: [INT, (a, b) => `${a}%${b}|0`],
  [Op.FAdd]: [FLOAT, (a, b) => `fround(${a}+${b})`],
  [Op.FSubtract]: [FLOAT, (a, b) => `fround(${a}-${b})`],
  [Op.FMultiply]: [FLOAT, (a, b) => `fround(${a}*${b})`],
  [Op.FDivide]: [FLOAT, (a, b) => `fround(${a}/${b})`],
};

/** Turns each instruction into statements of the function that translate.ts lays out. */
export class InstructionWriter {
  /** The instructions at which the code can be resumed. */
  readonly resumePoints: Set<number> = new Set([0]);
  private readonly scope: FunctionScope;
  private destination: Place | undefined = undefined;

  constructor(scope: FunctionScope) {
    this.scope = scope;
  }

  write({ op, operands }: PexInstruction, destination: Place | undefined): string {
    this.destination = destination;
    const { scope } = this;
    const [a, b, c] = operands;
    const arithmetic = ARITHMETIC[op];
    if (arithmetic) {
      const [type, combine] = arithmetic;
      const right = scope.typed(c, type);
      const mayFail =
        (op === Op.IDivide || op === Op.FDivide || op === Op.IMod) && !(typeof c?.value === 'number' && c.value);
      const check = mayFail ? this.stopIf(`${right}===0`, 'divisionByZero(s)') : '';
      return check + this.result(combine(scope.typed(b, type), right), type);
    }
    switch (op) {
      case Op.Nop:
        return '';
      case Op.Not:
        return this.result(`!${truthiness(scope.operand(b))}`, BOOL);
      case Op.INegate:
        return this.result(`-${scope.typed(b, INT)}|0`, INT);
      case Op.FNegate:
        return this.result(`-${scope.typed(b, FLOAT)}`, FLOAT);
      case Op.Assign:
        return scope.store(this.target, scope.operand(b));
      case Op.Cast:
        return this.cast(scope.operand(b));
      case Op.CompareEq:
      case Op.CompareLt:
      case Op.CompareLte:
      case Op.CompareGt:
      case Op.CompareGte:
        return this.result(comparison(scope, op, scope.operand(b), scope.operand(c)), BOOL);
      case Op.Jump:
        return this.jump(a, '');
      case Op.JumpT:
        return this.jump(b, `if(${truthiness(scope.operand(a))})`);
      case Op.JumpF:
        return this.jump(b, `if(!${truthiness(scope.operand(a))})`);
      case Op.Return:
        return this.returning(scope.operand(a));
      case Op.StrCat:
        return `r=${scope.typed(b, STRING)}+${scope.typed(c, STRING)};${this.stopIf(`r.length>${LONGEST_STRING}`, 'stringTooLong(s)')}${this.result('r', STRING)}`;
      case Op.Is: {
        const { js, type } = scope.operand(b);
        const { program } = scope.code.owner;
        const asked = scope.constant(program.types.named(scope.name(c)));
        return this.result(`hasType(${scope.constant(program)},${js},${scope.constant(type)},${asked})`, BOOL);
      }
      case Op.CallMethod:
        return this.call('method', a, b, operands.slice(3));
      case Op.CallParent:
        return this.call('parent', a, { kind: 'identifier', value: 'self' }, operands.slice(2));
      case Op.CallStatic:
        return this.call('static', b, a, operands.slice(3));
      case Op.PropGet:
        return this.call('getter', a, b, []);
      case Op.PropSet:
        return this.call('setter', a, b, operands.slice(2));
      case Op.LockGuards:
        // It is tried again when the stack wakes.
        this.resumePoints.add(scope.pc);
        return `if(lockGuards(s,${this.guards(operands)})===STOPPED){pc=${scope.pc};break run}`;
      case Op.UnlockGuards:
        return `unlockGuards(s,${this.guards(operands)});`;
      case Op.TryLockGuards:
        return this.result(`tryGuards(s,${this.guards(operands.slice(1))})`, BOOL);
      default:
        return this.onCollection(op, operands);
    }
  }

  /** For the end of a function, or a bare Return. */
  returning(value: Operand): string {
    const { returnType } = this.scope.code;
    if (returnType.kind === 'none') return 'return null;';
    if (value.type.kind === 'none' && isPrimitive(returnType)) return 'return s.returnNothing();';
    return `return ${this.scope.coerced(value, returnType)};`;
  }

  private onCollection(op: Op, operands: readonly PexValue[]): string {
    const { scope } = this;
    const [a, b, c, d, e, f] = operands;
    const int = (value: PexValue | undefined): string => scope.typed(value, INT);
    switch (op) {
      case Op.ArrayCreate:
        return this.attempt(`createArray(s,${this.created('array')},${int(b)})`);
      case Op.StructCreate:
        return this.attempt(`createStruct(s,${this.created('struct')})`);
      case Op.StructGet:
        return this.attempt(`${this.member(c, this.target.type)}.get(s,${this.ofKind(b, 'struct').js})`);
      case Op.StructSet: {
        const { js, type } = scope.operand(c);
        return this.attempt(`${this.member(b, type)}.set(s,${this.ofKind(a, 'struct').js},${js})`);
      }
    }
    const { js: array, type } = this.ofKind(op === Op.ArrayLength || op === Op.ArrayGetElement ? b : a, 'array');
    const element = type.element ?? type;
    const checkIndex = (index: string, result: string): string =>
      `t=${array};${this.stopIf(`t===null||${index}>>>0>=t.items.length`, `badIndex(s,t,${index}${result})`)}`;
    const step = op === Op.ArrayRFindElement || op === Op.ArrayRFindStruct ? -1 : 1;
    const byMember = (): string => {
      const wanted = scope.operand(d);
      return `s,${array},${scope.constant(scope.name(c))},${wanted.js},${scope.constant(wanted.type)},${int(e)}`;
    };
    switch (op) {
      case Op.ArrayLength:
        return this.result(`${array}===null?0:${array}.items.length`, INT);
      case Op.ArrayGetElement:
        return (
          checkIndex(int(c), `,${scope.literalDefault(this.target.type)}`) + this.result(`t.items[${int(c)}]`, element)
        );
      case Op.ArraySetElement:
        return `${checkIndex(int(b), '')}t.items[${int(b)}]=${scope.typed(c, element)};`;
      case Op.ArrayFindElement:
      case Op.ArrayRFindElement:
        return this.attempt(`findElement(s,${array},${scope.typed(c, element)},${int(d)},${step})`, INT);
      case Op.ArrayFindStruct:
      case Op.ArrayRFindStruct:
        return this.attempt(`findStruct(${byMember()},${step})`, INT);
      case Op.ArrayGetAllMatchingStructs:
        return this.attempt(`matchingStructs(${byMember()},${int(f)})`, type);
      case Op.ArrayAddElements:
        return this.attempt(`addElements(s,${array},${scope.typed(b, element)},${int(c)})`);
      case Op.ArrayInsertElement:
        return this.attempt(`insertElement(s,${array},${scope.typed(b, element)},${int(c)})`);
      case Op.ArrayRemoveElements:
        return this.attempt(`removeElements(s,${array},${int(b)},${int(c)})`);
      case Op.ArrayRemoveLastElement:
        return this.attempt(`removeLastElement(s,${array})`);
      case Op.ArrayClearElements:
        return this.attempt(`clearElements(s,${array})`);
      default:
        return scope.refuse(`${opcodeOf(op).mnemonic} is not an instruction of this game`);
    }
  }

  private get target(): Place {
    return this.destination as Place;
  }

  private result(js: string, type: ValueType): string {
    return this.scope.store(this.target, { js: `(${js})`, type });
  }

  /** Leaves the function with its frame, to be resumed at the next instruction. */
  private stopIf(condition: string, action = ''): string {
    const next = this.scope.pc + 1;
    this.resumePoints.add(next);
    return `if(${condition}){${action};pc=${next};break run}`;
  }

  /** For an expression that may stop the stack. Its value has the destination's type, unless `type` says otherwise. */
  private attempt(js: string, type?: ValueType): string {
    const { destination } = this;
    const store = destination ? this.result('r', type ?? destination.type) : '';
    return `r=${js};${this.stopIf('r===STOPPED')}${store}`;
  }

  private cast(value: Operand): string {
    const { scope, target } = this;
    const js = castExpression(scope, value, target.type);
    if (js !== undefined) return this.result(js, target.type);
    return this.attempt(`castOrFail(s,${value.js},${scope.constant(value.type)},${scope.constant(target.type)})`);
  }

  private jump(distance: PexValue | undefined, condition: string): string {
    const { scope } = this;
    const to = distance?.kind === 'int' ? scope.pc + distance.value : -1;
    if (to < 0 || to > scope.code.body.code.length) scope.refuse('a jump leaves the function');
    if (to > scope.pc) return `${condition}break ${labelOf('block', to)};`;
    // Every loop passes here, so this is where a long one gives way.
    this.resumePoints.add(to);
    return `${condition}{pc=${to};if(s.fuel<0)break run;continue ${labelOf('loop', to)}}`;
  }

  private call(
    kind: CallShape['kind'],
    name: PexValue | undefined,
    on: PexValue | undefined,
    given: PexValue[],
  ): string {
    const { scope } = this;
    if (this.destination?.type.kind === 'none') this.destination = undefined;
    const values = given.map((value) => scope.operand(value));
    const site = scope.constant(
      new CallSite(scope.code, {
        kind,
        name: scope.name(name),
        script: kind === 'static' ? scope.name(on) : '',
        argumentTypes: values.map(({ type }) => type),
        resultType: this.destination?.type,
      }),
    );
    // A variable of type None may hold what was cast into it.
    const list = values.map(({ js, type }) => `,${type.kind === 'none' ? 'null' : js}`).join('');
    if (kind === 'static') return this.attempt(`(${site}.target??${site}.linkStatic()).run(s,d+1,null${list})`);
    const call = `(t.dispatch===${site}.dispatch?${site}.target:${site}.link(t)).run(s,d+1,t${list})`;
    return `t=${this.ofKind(on, 'object').js};${this.attempt(`t===null?${site}.onNone(s):${call}`)}`;
  }

  private ofKind(value: PexValue | undefined, kind: Kind): Operand {
    const operand = this.scope.operand(value);
    if (operand.type.kind === 'none') return { js: 'null', type: operand.type };
    return operand.type.kind === kind ? operand : this.scope.refuse(`${value?.value} is no ${kind}`);
  }

  private created(kind: Kind): string {
    const { name, type } = this.target;
    return type.kind === kind ? this.scope.constant(type) : this.scope.refuse(`${name} is no ${kind}`);
  }

  private member(name: PexValue | undefined, type: ValueType): string {
    return this.scope.constant(new MemberSite(this.scope.name(name), type));
  }

  private guards(names: readonly PexValue[]): string {
    const { scope } = this;
    if (scope.code.body.isGlobal) scope.refuse('a global function has no guards');
    return `self,${scope.constant(names.map((name) => scope.name(name).toLowerCase()))}`;
  }
}
