import type { Dispatch, ScriptClass } from './script-class';
import type { Stack } from './stack';
import type { Value } from './values';

/** What scripts are attached to. The VM knows no more of a game object than this. */
export abstract class Handle {
  readonly instances: Instance[] = [];
  /** Stands for the object where none of its scripts has the type that is asked for. */
  plain: Instance | undefined = undefined;

  /** The engine's class of the object. */
  abstract get className(): string;

  /** As the log has it between brackets: `MyQuest (01000D62)`. */
  abstract describe(): string;

  /** False once the engine has let go of the object, after which its natives fail. */
  get isBound(): boolean {
    return true;
  }

  /** Lets an object whose class is not known take on the one that a cast asks for. */
  adapt(_script: ScriptClass): void {}
}

export interface HeldGuard {
  readonly owner: Stack;
  depth: number;
}

/** One script on one object, with its own variables, state and lock. */
export class Instance {
  readonly script: ScriptClass;
  readonly handle: Handle;
  readonly variables: Value[];
  state: string;
  dispatch: Dispatch;
  /** Whether a call must ask before entering: it is locked, or its OnInit has not ended. */
  isGated = false;
  /** The stopped stack that has the lock. A running stack needs no record, as no other can ask. */
  owner: Stack | undefined = undefined;
  initializer: Stack | undefined = undefined;
  waiters: Set<Stack> | undefined = undefined;
  guards: Map<string, HeldGuard> | undefined = undefined;

  constructor(script: ScriptClass, handle: Handle) {
    this.script = script;
    this.handle = handle;
    this.variables = script.variables.map(({ initial }) => initial);
    this.state = script.autoState;
    this.dispatch = script.dispatchFor(this.state);
  }

  setState(state: string): void {
    this.state = state;
    this.dispatch = this.script.dispatchFor(state);
  }

  /** Gives the variables and the state their first values again. */
  reset(): void {
    for (const { index, initial } of this.script.variables) this.variables[index] = initial;
    this.setState(this.script.autoState);
  }

  /** The value of a variable, or of an auto property by the property's name. */
  read(name: string): Value | undefined {
    const variable = this.script.findStorage(name);
    return variable && this.variables[variable.index];
  }
}
