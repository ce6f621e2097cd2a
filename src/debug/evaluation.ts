// Runs an expression in a paused game, and tells whether that may have changed the game. The debuggee undoes a change by
// replaying, so the answer may err towards yes, which costs only time.

import type { Callable } from '../vm/callable';
import { anyView } from '../vm/casts';
import { Instance } from '../vm/instance';
import type { NativeCall } from '../vm/natives';
import { Stack } from '../vm/stack';
import { runApart } from '../vm/turn';
import type { ValueType } from '../vm/types';
import type { Value } from '../vm/values';
import type { GameObject } from '../world/core/objects';
import type { World } from '../world/core/world';
import type { Expressions, Wanted } from './expressions';
import type { CallFrame } from './frames';
import { Refusal } from './refusal';

/** In instructions: a fraction of a second. */
const MOST_WORK = 20_000_000;
/** The engine functions that only answer. */
const QUESTION = /^(?:Math|StringUtil)\.|\.(?:Get|Is|Has|Can|Was)(?![a-z])/;

export interface Typed {
  readonly value: Value;
  readonly type: ValueType;
}

export class Evaluator {
  /** Whether anything that was done through it since this was cleared may have changed the game. */
  hasChanged = false;
  /** Whether what the world does now is the debugger's doing. */
  isLooking = false;
  private readonly expressions: Expressions;
  private readonly worldNow: () => World;
  /** Copies what the running expression has assigned to the locals of its frame. */
  private assignLocals: ((stack: Stack, depth: number) => void) | undefined = undefined;

  constructor(expressions: Expressions, worldNow: () => World) {
    this.expressions = expressions;
    this.worldNow = worldNow;
  }

  /** Throws a Refusal if it does not compile, has an error, would wait or does not end. */
  evaluate(text: string, frame: CallFrame, wanted: Wanted = {}): Typed {
    return this.looking((world) => {
      const formNamed = (editorId: string): Instance | null => {
        const form = world.forms.findByEditorId(editorId);
        return form ? anyView(world.program, form) : null;
      };
      const typeOfForm = (editorId: string): ValueType | undefined => formNamed(editorId)?.script.type;
      const { code, locals, forms } = this.expressions.compile(text, frame.code, frame.pc, { ...wanted, typeOfForm });
      const slots = frame.read();
      this.assignLocals = (stack, depth) => {
        const running = stack.live?.[depth];
        if (running?.code !== code) return;
        const values = running.read();
        for (const [at, index] of locals.entries()) slots[index] = values[at] as Value;
        frame.write(slots);
        this.hasChanged = true;
      };
      return this.call(code, frame.self, [...locals.map((index) => slots[index] as Value), ...forms.map(formNamed)]);
    });
  }

  call(code: Callable, self: Instance | null, values: Value[]): Typed {
    return this.looking(({ machine }) => {
      const stack = new Stack(0, machine);
      const faults: string[] = [];
      const partCounts = new Map<GameObject, number>();
      stack.apart = { faults, calling: (call) => this.noticeCall(call, partCounts) };
      stack.enter(code, self, values);
      stack.frames.push(...stack.unwound.splice(0));
      runApart(stack, MOST_WORK);
      // A part that is made sooner than it would have been may copy other values.
      for (const [{ parts }, count] of partCounts) this.hasChanged ||= parts.size !== count;
      if (faults.length > 0) {
        this.hasChanged = true;
        throw new Refusal(faults[0]);
      }
      return { value: stack.incoming ?? null, type: code.returnType };
    });
  }

  /** Does something that should only read the world, and notices if it did more. */
  looking<Result>(look: (world: World) => Result): Result {
    const world = this.worldNow();
    const { forms, machine, random, session, lastCall } = world;
    const gauge = (): string => `${forms.objects.size} ${world.parts.size} ${machine.nextStackId} ${random.state}`;
    const before = gauge();
    const notice = (): void => {
      this.hasChanged = true;
    };
    const { isLooking } = this;
    this.isLooking = true;
    session.logListeners.add(notice);
    session.timeline.listeners.add(notice);
    try {
      return look(world);
    } finally {
      this.isLooking = isLooking;
      session.logListeners.delete(notice);
      session.timeline.listeners.delete(notice);
      world.lastCall = lastCall;
      if (gauge() !== before) notice();
    }
  }

  /** For the observer to pass on each write of a stack that is apart. */
  wrote(stack: Stack, depth: number, isShared: boolean): void {
    if (isShared) this.hasChanged = true;
    else this.assignLocals?.(stack, depth);
  }

  private noticeCall({ code, self, values }: NativeCall, partCounts: Map<GameObject, number>): void {
    if (!QUESTION.test(code.fullName)) this.hasChanged = true;
    for (const value of [self, ...values]) {
      const object = value instanceof Instance ? (value.handle as GameObject) : undefined;
      if (object && !partCounts.has(object)) partCounts.set(object, object.parts.size);
    }
  }
}
