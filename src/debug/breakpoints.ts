// The user's breakpoints, and the decision whether one stops the run at a moment.

import { sameName } from '../text/caseless';
import { entryOf } from '../text/maps';
import type { Callable } from '../vm/callable';
import { type LiveFrame, lineStarts } from '../vm/observer';
import type { Program } from '../vm/program';
import type { ScriptClass } from '../vm/script-class';
import { textOf } from '../vm/text';
import { BOOL, VAR } from '../vm/types';
import { PapyrusArray, Struct, type Value } from '../vm/values';
import { valueText } from '../world/core/labels';
import type { Evaluator } from './evaluation';
import type { CallFrame } from './frames';
import { Refusal, reasonOf } from './refusal';
import type { View } from './sources';
import type { Variable } from './variables';

const HIT_TESTS: Readonly<Record<string, (count: number, wanted: number) => boolean>> = {
  '': (count, wanted) => count === wanted,
  '=': (count, wanted) => count === wanted,
  '==': (count, wanted) => count === wanted,
  '>': (count, wanted) => count > wanted,
  '>=': (count, wanted) => count >= wanted,
  '<': (count, wanted) => count < wanted,
  '<=': (count, wanted) => count <= wanted,
  '%': (count, wanted) => count % wanted === 0,
};

export interface Terms {
  readonly condition?: string;
  readonly hitCondition?: string;
  /** Printed in place of stopping, with each `{expression}` replaced by its value. */
  readonly logMessage?: string;
}

export interface Stop {
  readonly reason: 'entry' | 'step' | 'pause' | 'breakpoint' | 'function breakpoint' | 'data breakpoint' | 'exception';
  readonly text?: string;
  readonly breakpoint?: number;
}

export class Breakpoint {
  readonly id: number;
  readonly terms: Terms;
  /** The moments at which it was reached with its condition true, if they are counted. Going back forgets the later. */
  readonly hits: number[] = [];
  readonly acceptsCount: ((count: number) => boolean) | undefined;

  /** Throws a Refusal for a hit condition that makes no sense. */
  constructor(id: number, terms: Terms) {
    this.id = id;
    this.terms = terms;
    const written = terms.hitCondition?.trim();
    const [, sign = '?', wanted] = /^([<>=%]*)\s*(\d+)$/.exec(written ?? '') ?? [];
    const test = HIT_TESTS[sign];
    if (written && !test) throw new Refusal('a hit count is a number, alone or after ==, >, >=, <, <= or %');
    this.acceptsCount = test && ((count) => test(count, Number(wanted)));
  }
}

interface Watchpoint {
  readonly breakpoint: Breakpoint;
  readonly variable: Variable;
  /** Its value, and then its elements or members. Undefined while there is no such variable. */
  seen?: readonly Value[];
}

/** The first line from this one on at which a run can stop. */
export function stoppingLine(view: View, line: number): number {
  const lines = view.script.ownFunctions().flatMap((code) => {
    const table = code.isEngine ? [] : view.linesOf(code);
    return Array.from(lineStarts(code, table), (pc) => table[pc] as number);
  });
  const next = lines.reduce((nearest, other) => (other >= line && other < nearest ? other : nearest), Infinity);
  if (next === Infinity) throw new Refusal('no code runs on or after this line');
  return next;
}

/** Throws a Refusal if the name has a script that has no such function to stop in. */
export function checkFunctionName(program: Program, name: string): void {
  const [, scriptName, own] = /^(?:([\w:]+)\.)?(\w+)$/.exec(name) ?? [];
  if (!own) throw new Refusal('name a function as Script.Function, or as Function for every script');
  const script = scriptName && program.findClass(scriptName);
  if (scriptName && !script) throw new Refusal(`there is no script ${scriptName}`);
  const versions = script ? script.versionsOf(own.toLowerCase()) : undefined;
  if (versions?.length === 0) throw new Refusal(`${scriptName} has no function ${own}`);
  if (versions?.every(({ isEngine }) => isEngine)) throw new Refusal(`${name} is the engine's, and has no lines`);
}

export class Breakpoints {
  stopsAtErrors = true;
  stopsAtFailures = true;
  private readonly evaluator: Evaluator;
  private readonly linesOf: (code: Callable) => readonly number[];
  private readonly onLines = new Map<ScriptClass, Map<number, Breakpoint[]>>();
  private onFunctions: readonly (readonly [name: string, breakpoint: Breakpoint])[] = [];
  private watchpoints: Watchpoint[] = [];

  constructor(evaluator: Evaluator, linesOf: (code: Callable) => readonly number[]) {
    this.evaluator = evaluator;
    this.linesOf = linesOf;
  }

  setOnLines(script: ScriptClass, breakpoints: readonly (readonly [line: number, breakpoint: Breakpoint])[]): void {
    const byLine = new Map<number, Breakpoint[]>();
    for (const [line, breakpoint] of breakpoints) entryOf(byLine, line, () => []).push(breakpoint);
    this.onLines.set(script, byLine);
  }

  setOnFunctions(breakpoints: readonly (readonly [name: string, breakpoint: Breakpoint])[]): void {
    this.onFunctions = breakpoints;
  }

  setOnVariables(breakpoints: readonly (readonly [variable: Variable, breakpoint: Breakpoint])[]): void {
    this.watchpoints = breakpoints.map(([variable, breakpoint]) => ({ variable, breakpoint }));
  }

  get watchesVariables(): boolean {
    return this.watchpoints.length > 0;
  }

  /** Takes the variables as they are now for unchanged. */
  lookAtVariables(): void {
    for (const watchpoint of this.watchpoints) watchpoint.seen = contentsOf(watchpoint.variable.read());
  }

  /** Forgets the hits after this moment. */
  rewind(moment: number): void {
    const onLines = [...this.onLines.values()].flatMap((byLine) => [...byLine.values()].flat());
    const others = [...this.onFunctions.map(([, one]) => one), ...this.watchpoints.map((one) => one.breakpoint)];
    for (const { hits } of [...onLines, ...others]) while ((hits.at(-1) ?? 0) > moment) hits.pop();
    for (const watchpoint of this.watchpoints) watchpoint.seen = undefined;
  }

  /** Every breakpoint is tried, so that each counts its hits and prints its message. */
  atLine(frame: LiveFrame, moment: number, print: (text: string) => void): Stop | undefined {
    const { code, self, pc, isNew } = frame;
    let stop: Stop | undefined;
    const here = this.onLines.get(code.owner)?.get(this.linesOf(code)[pc] as number);
    if (here) for (const breakpoint of here) stop = this.reach(breakpoint, 'breakpoint', frame, moment, print) ?? stop;
    if (!isNew) return stop;
    for (const [name, breakpoint] of this.onFunctions) {
      const dot = name.indexOf('.');
      const isOfScript = dot < 0 || (self?.script ?? code.owner).is(name.slice(0, dot).toLowerCase());
      if (!isOfScript || !sameName(name.slice(dot + 1), code.name)) continue;
      stop = this.reach(breakpoint, 'function breakpoint', frame, moment, print) ?? stop;
    }
    return stop;
  }

  /** A local that differs at the start of a line belongs to a new call, and has not been changed. */
  atChange(frame: CallFrame, isWrite: boolean, moment: number, print: (text: string) => void): Stop | undefined {
    let stop: Stop | undefined;
    for (const watchpoint of this.watchpoints) {
      const { breakpoint, variable, seen } = watchpoint;
      const now = contentsOf(variable.read());
      watchpoint.seen = now;
      if (!seen || !now || (variable.isLocal && !isWrite) || isSame(seen, now)) continue;
      const [before, after] = [seen, now].map(([value = null]) => valueText(value, variable.type));
      const text = `${variable.name} changed ${before === after ? '' : `from ${before} `}to ${after}`;
      const reached = this.reach(breakpoint, 'data breakpoint', frame, moment, print);
      if (reached) stop = { text, ...reached };
    }
    return stop;
  }

  private reach(
    { id, terms: { condition, logMessage }, hits, acceptsCount }: Breakpoint,
    reason: Stop['reason'],
    frame: CallFrame,
    moment: number,
    print: (text: string) => void,
  ): Stop | undefined {
    try {
      if (condition?.trim() && !this.evaluator.evaluate(condition, frame, { type: BOOL }).value) return undefined;
    } catch (error) {
      return { reason, breakpoint: id, text: `The condition ${condition} failed: ${reasonOf(error)}` };
    }
    if (acceptsCount && !acceptsCount(hits.push(moment))) return undefined;
    if (!logMessage) return { reason, breakpoint: id };
    print(logMessage.replace(/\{([^{}]+)\}/g, (_, text: string) => this.interpolated(text, frame)));
    return undefined;
  }

  private interpolated(text: string, frame: CallFrame): string {
    try {
      const { value, type } = this.evaluator.evaluate(text, frame);
      return typeof value === 'string' ? value : valueText(value, type);
    } catch (error) {
      return `{${text}: ${reasonOf(error)}}`;
    }
  }
}

function contentsOf(value: Value | undefined): Value[] | undefined {
  if (value instanceof PapyrusArray) return [value, ...value.items];
  if (value instanceof Struct) return [value, ...value.fields];
  return value === undefined ? undefined : [value];
}

/** A reload makes every object anew, so those are told apart by how they are shown. */
function isSame(before: readonly Value[], after: readonly Value[]): boolean {
  const isSameValue = (one: Value, other: Value): boolean =>
    Object.is(one, other) || (typeof one === 'object' && textOf(one, VAR) === textOf(other, VAR));
  return before.length === after.length && before.every((value, at) => isSameValue(value, after[at] as Value));
}
