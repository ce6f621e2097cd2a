import type { Callable, Run } from './callable';
import type { Instance } from './instance';
import type { Dispatch } from './script-class';
import type { Outcome, Stack } from './stack';
import { isPrimitive, isSameShape, type ValueType } from './types';

export interface CallShape {
  readonly kind: 'method' | 'parent' | 'static' | 'getter' | 'setter';
  readonly name: string;
  /** For a static call. */
  readonly script: string;
  readonly argumentTypes: readonly ValueType[];
  /** Undefined if the result is dropped. */
  readonly resultType: ValueType | undefined;
}

interface Target {
  readonly run: Run;
}

const ABORTING = 'Aborting call and returning None';

/** One call in the code. It remembers what it found, for as long as its objects have the same script and state. */
export class CallSite {
  dispatch: Dispatch | undefined = undefined;
  target: Target | undefined = undefined;
  private readonly caller: Callable;
  private readonly shape: CallShape;
  private others: Map<Dispatch, Target> | undefined = undefined;

  constructor(caller: Callable, shape: CallShape) {
    this.caller = caller;
    this.shape = shape;
  }

  link({ dispatch }: Instance): Target {
    if (this.dispatch && this.target) {
      this.others ??= new Map();
      this.others.set(this.dispatch, this.target);
    }
    this.target = this.others?.get(dispatch) ?? this.checked(this.resolve(dispatch));
    this.dispatch = dispatch;
    return this.target;
  }

  linkStatic(): Target {
    const { script, name } = this.shape;
    const owner = this.caller.owner.program.findClass(script);
    const callee = owner?.findFunction(name.toLowerCase());
    const lack = owner
      ? `Static function ${name} not found on object ${script}. ${ABORTING}`
      : `Cannot open store for class "${script}", missing file?`;
    this.target = this.checked(callee?.body.isGlobal ? callee : lack);
    return this.target;
  }

  onNone(stack: Stack): Outcome {
    const { kind, name } = this.shape;
    if (kind === 'getter') return stack.fail(`Cannot get property "${name}" on a None object.`, null);
    if (kind === 'setter') return stack.fail(`Cannot set property "${name}" on a None object.`);
    return stack.fail(`Cannot call ${name}() on a None object, aborting function call`, null);
  }

  private resolve({ script, stateKey }: Dispatch): Callable | string {
    const { kind, name } = this.shape;
    const key = name.toLowerCase();
    if (kind === 'getter' || kind === 'setter') {
      return script.findProperty(key)?.[kind] ?? `Property ${name} not found on ${script.name}. ${ABORTING}`;
    }
    const start = kind === 'parent' ? this.caller.owner.parent : script;
    return start?.findFunction(key, stateKey) ?? `Method ${name} not found on ${(start ?? script).name}. ${ABORTING}`;
  }

  private checked(callee: Callable | string): Target {
    const fault = typeof callee === 'string' ? callee : this.mismatch(callee);
    return fault === undefined ? (callee as Callable) : { run: (stack) => stack.fail(fault, null) };
  }

  /** A caller that was compiled against another version of the callee. */
  private mismatch({ parameters, returnType, fullName }: Callable): string | undefined {
    const { argumentTypes, resultType } = this.shape;
    if (parameters.length !== argumentTypes.length) {
      return `Incorrect number of arguments passed. Expected ${parameters.length}, got ${argumentTypes.length}.`;
    }
    const wrong = parameters.find(({ type }, index) => !fits(argumentTypes[index] as ValueType, type));
    if (wrong) return `Mismatched types: ${fullName} takes ${wrong.name} as ${wrong.type.name}. ${ABORTING}`;
    if (!resultType || fits(returnType, resultType)) return undefined;
    return `Mismatched types: ${fullName} returns ${returnType.name}, not ${resultType.name}. ${ABORTING}`;
  }
}

function fits(given: ValueType, wanted: ValueType): boolean {
  if (given.kind === 'none') return !isPrimitive(wanted);
  return isSameShape(given, wanted) || (wanted.kind === 'var' && given.kind !== 'float');
}
