// One turn of one stack: its frames are resumed from the top until it ends, waits or gives way. Translated code calls
// other code directly, and writes frames only when it stops, so between turns a stack is plain data that a save can
// hold.

import { InputError } from '../text/diagnostic';
import type { Callable } from './callable';
import { FRAMES_PER_SECOND } from './clock';
import { hold, mayEnter } from './locks';
import { located } from './log';
import type { Machine } from './machine';
import { invoke, resultOf } from './native-calls';
import { Halt, Pause, ScriptError } from './natives';
import { AbandonedRun } from './observer';
import { type Frame, newFrame, STOPPED, type Stack, Stage } from './stack';
import { isPrimitive } from './types';
import { defaultOf, type Value, VarFloat } from './values';

/** The instructions that a stack may run in one frame. It then pauses with its lock held, as on the game's budget. */
const SLICE = 200_000;
/** What resuming a frame counts as, in instructions, against the limit on endless loops. */
const RESUME_COST = 100;
/** Deeper than this is taken for runaway recursion. */
const DEEPEST_STACK = 100_000;

/** Runs a stack until it ends, waits or gives way. */
export function takeTurn(stack: Stack): void {
  const { machine, frames } = stack;
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    machine.overhead += RESUME_COST;
    if (frame.code.isEngine) stepNative(stack, frame);
    else stepScript(stack, frame);
    if (stack.isDone) return;
    if (frames.length === 0) break;
    if (!stack.wait && stack.spent > SLICE) machine.sleep(stack, 'frame');
    if (
      stack.wait ||
      machine.isInterrupted ||
      machine.isOverworked ||
      (machine.hasRival && machine.schedule.switches())
    ) {
      keepLock(stack);
      if (!stack.wait) machine.wake(stack);
      return;
    }
  }
  machine.finish(stack);
}

/** Runs a stack that is apart to its end, or until it has done this much work. Its instructions are not counted. */
export function runApart(stack: Stack, work: number): void {
  const { machine, frames } = stack;
  const { instructions, overhead } = machine;
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    machine.overhead += RESUME_COST;
    stack.spent = 0;
    if (frame.code.isEngine) stepNative(stack, frame);
    else stepScript(stack, frame);
    if (stack.wait) machine.abandon([stack], 'it would have to wait for another stack');
    else if (machine.work > instructions + overhead + work)
      machine.abandon([stack], `it had not ended after ${work} instructions`);
  }
  Object.assign(machine, { instructions, overhead });
}

function keepLock(stack: Stack): void {
  const { frames, isOutside } = stack;
  const self = frames.at(-1)?.self;
  if (self && !isOutside) hold(stack, self);
}

function stepScript(stack: Stack, frame: Frame): void {
  const { machine, frames, unwound } = stack;
  const { self } = frame;
  if (self?.isGated && !mayEnter(stack, self)) {
    stack.isOutside = true;
    machine.block(stack, { kind: 'lock', instance: self });
    return;
  }
  let outcome: Value | typeof STOPPED;
  try {
    if (frame.calledIn === undefined) deliver(stack, frame);
    else if (self && self.state !== frame.calledIn && redirect(stack, frame, self.dispatch.stateKey)) return;
    stack.incoming = undefined;
    stack.resumed = frames.pop();
    stack.granted = stack.fuel = machine.hasRival ? -1 : SLICE - stack.spent;
    outcome = frame.code.run(stack, -1, self);
    stack.resumed = undefined;
    stack.spent += stack.granted - stack.fuel;
    machine.instructions += stack.granted - stack.fuel;
  } catch (thrown) {
    // A script that was first reached just now is faulty.
    if (frames.at(-1) !== frame) frames.push(frame);
    stack.resumed = undefined;
    haltStack(stack, thrown);
    return;
  }
  if (outcome !== STOPPED) stack.incoming = frames.at(-1)?.code.isEngine ? boxed(outcome, frame.code) : outcome;
  if (unwound.length === 0) stack.isOutside = frames.at(-1)?.self !== self;
  else afterUnwinding(stack);
  if (stack.thrown !== undefined) haltStack(stack, stack.thrown);
}

/** A call that waited for its object runs in the state that the object has by then. Returns whether it changed. */
function redirect({ machine, frames }: Stack, frame: Frame, stateKey: string): boolean {
  const { code, self } = frame;
  const current = code.kind === 'function' ? self?.script.findFunction(code.name.toLowerCase(), stateKey) : undefined;
  frame.calledIn = self?.state;
  if (!current || current === code || current.parameterCount !== code.parameterCount) return false;
  frame.slots = newFrame(current, self, frame.slots.slice(0, code.parameterCount)).slots;
  frame.code = current;
  if (frames.length === 1 && current.body.code.length === 0) machine.noticeEvent(frame);
  return true;
}

function afterUnwinding(stack: Stack): void {
  const { machine, frames, unwound } = stack;
  while (unwound.length > 0) frames.push(unwound.pop() as Frame);
  const top = frames.at(-1) as Frame;
  const isCall = top.calledIn !== undefined || top.code.isEngine;
  stack.isOutside = isCall && frames.at(-2)?.self !== top.self;
  if (stack.error !== undefined) machine.report('error', stack.error, [stack]);
  stack.error = undefined;
  if (stack.wait) {
    stack.isOutside = true;
    machine.block(stack, stack.wait);
  }

  const { deepestStack } = machine.program.game.runtime;
  if (frames.length > DEEPEST_STACK) {
    stack.thrown = new Halt(`runaway recursion: this stack is more than ${DEEPEST_STACK} calls deep`);
  } else if (deepestStack && frames.length > deepestStack && top.calledIn !== undefined) {
    frames.pop();
    stack.incoming = null;
    machine.report('error', 'Stack too deep (infinite recursion likely) - aborting call and returning None', [stack]);
    stack.isOutside = frames.at(-1)?.self !== top.self;
  }
}

/** Gives the result of a call to the instruction that made it. */
function deliver(stack: Stack, { code, self, pc, slots }: Frame): void {
  let { incoming } = stack;
  const place = code.prepared().destinations[pc - 1];
  if (incoming === undefined || !place || place.type.kind === 'none') return;
  if (incoming === null && isPrimitive(place.type)) {
    stack.machine.report('warning', `Assigning None to a non-object variable named "${place.name}"`, [stack]);
    incoming = defaultOf(place.type);
  }
  if (place.home === 'frame') slots[place.index] = incoming;
  else if (self && place.home === 'state') stack.machine.changeState(self, String(incoming));
  else if (self) self.variables[place.index] = incoming;
}

function stepNative(stack: Stack, frame: Frame): void {
  const { machine, frames } = stack;
  const { code, self } = frame;
  if (frame.pc === Stage.BeforeDelay && code.native?.timing === 'frame' && !stack.apart) {
    frame.pc = Stage.Ready;
    machine.delayedCalls++;
    machine.sleep(stack, 'frame');
    return;
  }
  if (frame.pc !== Stage.Returning) {
    try {
      const result = invoke({ stack, code, self, values: frame.slots });
      stack.incoming = resultOf(code, result instanceof Pause ? result.result : result);
      if (result instanceof Pause) {
        pause(stack, frame, result);
        if (stack.wait || stack.isDone || frames.at(-1) !== frame) return;
      }
    } catch (thrown) {
      if (!(thrown instanceof ScriptError)) {
        haltStack(stack, thrown);
        return;
      }
      machine.report('error', thrown.message, [stack]);
      stack.incoming = defaultOf(code.returnType);
    }
  }
  frames.pop();
  if (frames.at(-1)?.code.isEngine) stack.incoming = boxed(stack.incoming ?? null, code);
  stack.isOutside ||= frames.at(-1)?.self !== self;
}

/** An engine function that calls another hands its result on as a Var. */
function boxed(result: Value, { returnType }: Callable): Value {
  return returnType.kind === 'float' ? new VarFloat(result as number) : result;
}

function pause(stack: Stack, frame: Frame, { until }: Pause): void {
  const { machine } = stack;
  stack.isOutside = true;
  frame.pc = until === 'retry' || 'retries' in until ? Stage.Ready : Stage.Returning;
  if (stack.apart && (until === 'retry' || 'clock' in until))
    throw new Halt(`${frame.code.fullName} would have to wait`);
  if (until === 'retry') {
    machine.sleep(stack, 'time');
  } else if ('call' in until) {
    stack.frames.push(machine.frameFor(until.call, until.self, until.given));
    stack.incoming = undefined;
  } else if ('clock' in until) {
    machine.sleep(stack, 'time', until.clock, until.seconds + machine.schedule.lateness() / FRAMES_PER_SECOND);
  } else {
    const stacks = new Set(until.stacks.filter(({ isDone }) => !isDone));
    if (stacks.size > 0 && !stack.apart) machine.block(stack, { kind: 'stacks', stacks });
  }
}

function haltStack(stack: Stack, thrown: unknown): void {
  halt(stack.machine, [stack], thrown, stack.frames.at(-1)?.code.fullName);
}

/** Ends the stacks for what was thrown while the function or task with this name ran. */
export function halt(machine: Machine, stacks: readonly Stack[], thrown: unknown, name = ''): void {
  if (thrown instanceof AbandonedRun) throw thrown;
  const fault = thrown instanceof Halt ? thrown : machine.host.blame(thrown);
  const cause = fault instanceof InputError ? located(fault) : fault instanceof Error ? fault.message : String(fault);
  const isExpected = fault instanceof Halt || fault instanceof InputError;
  machine.abandon(stacks, isExpected ? cause : `Sedge could not run ${name}: ${cause}`);
}
