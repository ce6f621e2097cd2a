import type { Callable, Run } from './callable';
import type { Instance } from './instance';
import { toValue } from './marshal';
import { Halt, type HostValue, type NativeCall, Pause, ScriptError } from './natives';
import { type Stack, Stage } from './stack';
import { defaultOf, PapyrusArray, type Value } from './values';

/** What a call of an engine function counts as, in instructions, against the limit on endless loops. */
const NATIVE_COST = 100;
/** And each element of an array that it is given; a character of a string counts as one. */
const ELEMENT_COST = 4;

function costOf(value: Value): number {
  if (typeof value === 'string') return value.length;
  return value instanceof PapyrusArray ? value.items.length * ELEMENT_COST : 0;
}

/** What the host returned, as the function's result. Throws a ScriptError if it does not fit. */
export function resultOf({ owner: { program }, returnType }: Callable, given: HostValue): Value {
  const result = toValue(program, given, returnType);
  const isEmpty = result instanceof PapyrusArray && result.items.length === 0;
  return isEmpty && program.game.runtime.returnsNoneForEmpty ? null : result;
}

export function nativeRun(code: Callable): Run {
  if (code.native?.timing !== 'immediate') return (stack, _depth, self, ...values) => stack.enter(code, self, values);
  return (stack, _depth, self, ...values) => {
    if (stack.fuel < 0) return stack.enter(code, self, values);
    try {
      return resultOf(code, invoke({ stack, code, self, values }) as HostValue);
    } catch (error) {
      if (!(error instanceof ScriptError)) return stack.halt(error, code, self, values);
      stack.spill(code, self, Stage.Returning, values);
      return stack.fail(error.message, defaultOf(code.returnType));
    }
  };
}

/** The host's answer to a call of a function in Papyrus; undefined if its own code is to run. */
export function intercepted(stack: Stack, code: Callable, self: Instance | null, values: Value[]): Value | undefined {
  const call = { stack, code, self, values };
  const stub = stack.machine.host.intercept(call);
  return stub && resultOf(code, stub.run(call) as HostValue);
}

/** Runs an engine function, or whatever the host puts in its place. */
export function invoke(call: NativeCall): HostValue | Pause {
  const { stack, code, self } = call;
  const { machine } = stack;
  let cost = NATIVE_COST;
  for (const value of call.values) cost += costOf(value);
  if (stack.apart) stack.apart.calling(call);
  else machine.checkBudget();
  stack.charge(cost);
  if (self && !self.handle.isBound && !code.native?.allowsUnbound) {
    throw new ScriptError(
      `Unable to call ${code.name} - no native object bound to the script object, or object is of incorrect type`,
    );
  }
  const native = machine.host.intercept(call) ?? code.native;
  if (!native) throw new Halt(`${code.fullName} is not simulated`);
  const result = native.run(call);
  if (result instanceof Pause && code.native?.timing === 'immediate') throw new Halt(`${code.fullName} cannot wait`);
  return result;
}
