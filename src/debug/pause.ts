// The requests that look into one pause: threads, frames, variables and expressions. The numbers by which a client
// names frames and variables are good until the run goes on.

import type { DebugProtocol } from '@vscode/debugprotocol';
import { sameName } from '../text/caseless';
import { FRAMES_PER_SECOND } from '../vm/clock';
import type { Stack } from '../vm/stack';
import type { Value } from '../vm/values';
import { scriptLabel } from '../world/core/labels';
import { waitText } from '../world/core/timeline';
import { SECONDS_PER_HOUR } from '../world/time/calendar';
import type { Arguments } from './connection';
import type { Debuggee } from './debuggee';
import { type CallFrame, depthOf, frameAt } from './frames';
import { Refusal } from './refusal';
import type { View } from './sources';
import { type Children, Inspector, type Row, type Variable } from './variables';

/** Stands for the engine, when no stack is at fault or none has begun. */
export const GAME_THREAD: DebugProtocol.Thread = { id: 2 ** 31 - 1, name: 'The game' };
const MOST_THREADS = 200;
const MOST_FRAMES = 1000;

export interface FrameAddress {
  readonly stack: number;
  readonly depth: number;
}

export function sourceOf({ name, content, script }: View): DebugProtocol.Source {
  if (typeof content === 'string') return { name, path: content };
  return { name, sourceReference: content.reference, origin: `from ${script.file.path}` };
}

export class Pause {
  private readonly debuggee: Debuggee;
  private readonly inspector: Inspector;
  /** What a client adds to a line's number. */
  private readonly lineShift: number;
  private readonly frames: FrameAddress[] = [];
  private readonly containers: { readonly children: Children; readonly frame: FrameAddress }[] = [];

  constructor(debuggee: Debuggee, lineShift: number) {
    this.debuggee = debuggee;
    this.inspector = new Inspector(debuggee);
    this.lineShift = lineShift;
  }

  threads(): DebugProtocol.Thread[] {
    const { here, world } = this.debuggee;
    const { clock, stacks } = world.machine;
    const alarms = new Map(clock.pending().map((alarm) => [alarm.wakes, alarm]));
    const doing = (stack: Stack): string => {
      const alarm = alarms.get(stack);
      if (stack === here.stack) return 'running';
      if (!stack.wait) return 'ready to run';
      if (stack.wait.kind === 'frame') return 'waits for the next frame';
      if (!alarm) return waitText(stack);
      const seconds = (alarm.due - clock.now[alarm.clock]) / FRAMES_PER_SECOND;
      const [amount, unit] = alarm.clock === 'game' ? [seconds / SECONDS_PER_HOUR, 'game hours'] : [seconds, 's'];
      return `waits ${Number(amount.toFixed(2))} ${unit}`;
    };
    const shown = [...stacks].filter((stack, at) => at < MOST_THREADS || stack === here.stack);
    const threads = shown.map((stack) => {
      const name = frameAt(stack, 0, here)?.code.fullName;
      return { id: stack.id, name: `${stack.id} ${name}: ${doing(stack)}` };
    });
    return here.stack ? threads : [GAME_THREAD, ...threads];
  }

  stackTrace(args: Arguments): DebugProtocol.StackTraceResponse['body'] {
    const id = args.requiredNumber('threadId');
    const addresses = id === GAME_THREAD.id ? [] : this.visibleFrames(id);
    const start = args.number('startFrame') ?? 0;
    const stackFrames = addresses.slice(start, start + (args.number('levels') || MOST_FRAMES)).map((address) => {
      const { code, self, pc } = this.frame(address);
      const view = this.debuggee.sources.viewOf(code.owner);
      const line = this.debuggee.linesOf(code)[pc];
      const state = code.state && self ? ` in state ${self.state || code.state}` : '';
      const frame = { id: this.frames.push(address), name: code.fullName + state, line: 0, column: 0 };
      if (!view || !line) return { ...frame, presentationHint: 'subtle' as const };
      return { ...frame, source: sourceOf(view), line: line + this.lineShift, column: 1 + this.lineShift };
    });
    return { stackFrames, totalFrames: addresses.length };
  }

  scopes(args: Arguments): DebugProtocol.Scope[] {
    const { inspector } = this;
    const frame = this.addressOf(args);
    const { self } = this.frame(frame);
    const scope = (name: string, children: Children): DebugProtocol.Scope => {
      return { name, variablesReference: this.containers.push({ children, frame }), expensive: false };
    };
    const locals = scope('Locals', () => inspector.locals(frame.stack, frame.depth).map((one) => inspector.rowOf(one)));
    const own = inspector.self(frame.stack, frame.depth);
    const children = own && inspector.rowOf(own).children;
    return [
      { ...locals, presentationHint: 'locals' },
      ...(self && children ? [scope(scriptLabel(self), children)] : []),
    ];
  }

  variables(args: Arguments): DebugProtocol.Variable[] {
    const { children, frame } = this.container(args);
    const rows = children(args.number('start'), args.number('count') || undefined);
    const isIndexed = (row: Row): boolean => /^\[\d+\]$/.test(row.name);
    const filter = args.text('filter');
    return rows
      .filter((row) => !filter || isIndexed(row) === (filter === 'indexed'))
      .map((row) => ({ name: row.name, value: row.text, ...this.describe(row, frame) }));
  }

  evaluate(args: Arguments): DebugProtocol.EvaluateResponse['body'] {
    const { debuggee } = this;
    const text = args.requiredText('expression').trim();
    const frame = this.addressOf(args);
    const named = this.named(text, frame);
    if (named) return { result: named.text, ...this.describe(named, frame) };
    const allowsAssignment = args.text('context') === 'repl';
    const run = (): ReturnType<Debuggee['evaluator']['evaluate']> =>
      debuggee.evaluator.evaluate(text, this.frame(frame), { allowsAssignment });
    const { value, type } = allowsAssignment ? debuggee.edit(run) : run();
    if (type.kind === 'none') return { result: '', variablesReference: 0 };
    const row = this.inspector.rowOf({ name: text, type, read: () => value });
    return { result: row.text, ...this.describe(row, frame) };
  }

  setVariable(args: Arguments): DebugProtocol.SetVariableResponse['body'] {
    const { debuggee } = this;
    const text = args.requiredText('value');
    const { frame } = this.container(args);
    const variable = this.variableOf(args);
    if (!variable?.write) throw new Refusal(`${args.text('name')} cannot be set here; try the console`);
    debuggee.edit(() => {
      const value: Value = debuggee.evaluator.evaluate(text, this.frame(frame), { type: variable.type }).value;
      variable.write?.(value);
      debuggee.evaluator.hasChanged = true;
    });
    const row = this.inspector.rowOf(variable);
    return { value: row.text, ...this.describe(row, frame) };
  }

  /** By its `name` in a container, or with none in the frame. */
  variableOf(args: Arguments): Variable | undefined {
    const name = args.requiredText('name');
    if (!args.number('variablesReference')) return this.named(name, this.addressOf(args))?.variable;
    const index = /^\[(\d+)\]$/.exec(name)?.[1];
    const { children } = this.container(args);
    return (index ? children(Number(index), 1) : children()).find((row) => row.name === name)?.variable;
  }

  /** With no `frameId`, the innermost frame of the stack that stopped. */
  addressOf(args: Arguments): FrameAddress {
    const id = args.number('frameId');
    const { stack } = this.debuggee.here;
    const address = id === undefined ? stack && this.visibleFrames(stack.id)[0] : this.frames[id - 1];
    if (!address) throw new Refusal(id === undefined ? 'no script is running' : `there is no frame ${id}`);
    return address;
  }

  /** Where a step in this thread begins: in the frame that the user sees on top, or else below the engine's. */
  innermost(id: number): FrameAddress {
    const addresses = id === GAME_THREAD.id ? [] : this.visibleFrames(id);
    const own = addresses.find((address) => this.debuggee.linesOf(this.frame(address).code).length > 0);
    return { stack: id, depth: own?.depth ?? Infinity };
  }

  /** Innermost first. It begins at the user's own code, and leaves out the accessors of auto properties. */
  private visibleFrames(id: number): FrameAddress[] {
    const { debuggee } = this;
    const { here } = debuggee;
    const stack = debuggee.findStack(id);
    if (!stack) throw new Refusal(`there is no thread ${id}`);
    const all = Array.from({ length: depthOf(stack, here) + 1 }, (_, depth) => {
      const { code } = frameAt(stack, depth, here) as CallFrame;
      return { depth, kind: code.kind, hasLines: debuggee.linesOf(code).length > 0 };
    }).reverse();
    const top = all.findIndex(({ hasLines }) => hasLines);
    // A waiting stack shows the engine function that it waits in.
    const first = stack === here.stack ? Math.max(0, top) : 0;
    const shown = all.slice(first).filter(({ kind, hasLines }) => hasLines || kind === 'function' || top < 0);
    return shown.map(({ depth }) => ({ stack: id, depth }));
  }

  /** A bare name needs no compiler, and what it shows can be set and watched. */
  private named(name: string, { stack, depth }: FrameAddress): Row | undefined {
    const { inspector } = this;
    if (!/^\w+$/.test(name)) return undefined;
    const self = inspector.self(stack, depth);
    const local = [...inspector.locals(stack, depth), ...(self ? [self] : [])].find((one) => sameName(one.name, name));
    if (local) return inspector.rowOf(local);
    return (
      self &&
      inspector
        .rowOf(self)
        .children?.()
        .findLast((row) => row.variable && sameName(row.name, name))
    );
  }

  private frame({ stack, depth }: FrameAddress): CallFrame {
    const frame = this.debuggee.findFrame(stack, depth);
    if (!frame) throw new Refusal('that frame has ended');
    return frame;
  }

  private container(args: Arguments): Pause['containers'][number] {
    const reference = args.requiredNumber('variablesReference');
    const container = this.containers[reference - 1];
    if (!container) throw new Refusal(`there are no variables with the reference ${reference}`);
    return container;
  }

  private describe(
    { type, children, length, isLazy, variable }: Row,
    frame: FrameAddress,
  ): Omit<DebugProtocol.Variable, 'name' | 'value'> {
    return {
      type,
      variablesReference: children && length !== 0 ? this.containers.push({ children, frame }) : 0,
      indexedVariables: length,
      presentationHint: { lazy: isLazy, attributes: variable?.write ? undefined : ['readOnly'] },
    };
  }
}
