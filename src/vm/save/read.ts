import type { PexFunction } from '../../pex/model';
import { sameName } from '../../text/caseless';
import { unlessFaulty } from '../../text/diagnostic';
import { Callable } from '../callable';
import { CLOCK_NAMES } from '../clock';
import type { Instance } from '../instance';
import { hold, updateGate } from '../locks';
import type { Machine } from '../machine';
import type { Variable } from '../script-class';
import { type Frame, Stack, Stage, type Wait } from '../stack';
import { VAR } from '../types';
import type { SavedFrame, SavedFunction, SavedMachine, SavedStack, SavedWait } from './format';
import { DamagedSave, GraphReader, type HandleReviver } from './graph-reader';

const ENGINE_STAGES: ReadonlySet<number> = new Set([Stage.BeforeDelay, Stage.Ready, Stage.Returning]);

export interface LoadedMachine {
  readonly root: unknown;
  /** The variables that scripts have gained since the save, for the host to fill. */
  readonly added: ReadonlyMap<Instance, readonly Variable[]>;
}

/** Fills a new machine from a save, under the game's rules for scripts that have changed. Throws a DamagedSave. */
export function loadMachine(machine: Machine, saved: SavedMachine, reviver: HandleReviver): LoadedMachine {
  const { clock } = machine;
  for (const name of CLOCK_NAMES) clock.now[name] = finite(saved.now[name]);
  clock.timeScale = finite(saved.timeScale);
  clock.isPaused = saved.isPaused;
  machine.nextStackId = finite(saved.nextStackId);
  const graph = new GraphReader(machine, saved.nodes, reviver);
  const stacks = new StackReader(machine, graph, saved).read();

  for (const { clock: name, due, wakes } of saved.alarms) {
    const woken = typeof wakes === 'number' ? stacks.get(wakes) : { ...wakes, data: graph.decode(wakes.data) };
    if (woken) clock.setAt(name, finite(due), woken);
  }
  for (const [index, node] of saved.nodes.entries()) {
    const instance = graph.objects[index] as Instance | null;
    if (node.kind !== 'instance' || !instance) continue;
    for (const [name, id, depth] of node.guards) {
      const owner = stacks.get(id);
      if (owner) instance.guards = (instance.guards ?? new Map()).set(name, { owner, depth });
    }
  }
  return { root: graph.decode(saved.root), added: graph.added };
}

function finite(value: number): number {
  if (!Number.isFinite(value)) throw new DamagedSave('one of its times or counts is not a number');
  return value;
}

/** All that a frame depends on. */
function fingerprint({ parameters, locals, returnType, isGlobal, code }: PexFunction): string {
  const slots = [...parameters, ...locals].map(({ name, type }) => `${type} ${name}`.toLowerCase());
  const instructions = code.map(({ op, operands }) => [op, operands.map(({ kind, value }) => [kind, value])]);
  return JSON.stringify([parameters.length, slots, returnType.toLowerCase(), isGlobal, instructions]);
}

class StackReader {
  private readonly machine: Machine;
  private readonly graph: GraphReader;
  private readonly saved: SavedMachine;
  private readonly current = new Map<SavedFunction, Callable | undefined>();
  private readonly stale = new Map<string, Callable>();
  private readonly stacks = new Map<number, Stack>();

  constructor(machine: Machine, graph: GraphReader, saved: SavedMachine) {
    this.machine = machine;
    this.graph = graph;
    this.saved = saved;
  }

  read(): ReadonlyMap<number, Stack> {
    const { machine, graph, stacks } = this;
    const kept = this.saved.stacks.filter((saved) => this.revive(saved));
    for (const saved of kept) {
      const stack = stacks.get(saved.id) as Stack;
      stack.incoming = graph.decode(saved.incoming) === undefined ? undefined : graph.value(saved.incoming, VAR);
      stack.isOutside = saved.isOutside;
      stack.spent = finite(saved.spent);
      stack.initializing = graph.instance(saved.initializing);
      if (stack.initializing) {
        stack.initializing.initializer = stack;
        updateGate(stack.initializing);
      }
      const locked = graph.instance(saved.locked);
      if (locked) hold(stack, locked);
    }
    for (const saved of kept) {
      const stack = stacks.get(saved.id) as Stack;
      const wait = saved.wait && this.wait(saved.wait);
      if (wait) machine.enqueue(stack, wait);
      else machine.wake(stack);
    }
    for (const stack of [...stacks.values()].sort((a, b) => a.id - b.id)) machine.stacks.add(stack);
    return stacks;
  }

  private revive({ id, frames }: SavedStack): boolean {
    if (frames.length === 0 || this.stacks.has(id)) throw new DamagedSave(`its stack ${id} is empty or stands twice`);
    const stack = new Stack(id, this.machine);
    for (const [depth, saved] of frames.entries()) {
      const frame = this.frame(saved, `in stack frame ${depth} in stack ${id}`);
      if (!frame) return false;
      stack.frames.push(frame);
    }
    this.stacks.set(id, stack);
    return true;
  }

  private frame(saved: SavedFrame, place: string): Frame | undefined {
    const { graph } = this;
    const written = this.saved.functions[saved.code];
    if (!written) throw new DamagedSave(`the function ${place} is missing`);
    const self = graph.instance(saved.self) ?? null;
    const fullName = `${written.script}.${written.name}`;
    const owner = this.machine.program.findClass(written.script);
    if (!owner || (!written.body.isGlobal && !self?.script.is(owner.type.key))) {
      graph.warn(`Function ${fullName} ${place} has lost its script or its object - the stack is dropped`);
      return undefined;
    }

    const values = [...saved.slots];
    let code = this.unchanged(written);
    if (!code) {
      graph.warn(`Function ${fullName} ${place} differs from the in-game resource files - using version from save`);
      // The old code may use variables that are gone. It keeps them to itself, as locals.
      const { body } = written;
      const isLocal = (name: string): boolean =>
        [...body.parameters, ...body.locals].some((slot) => sameName(slot.name, name));
      const lost = ((self && graph.removed.get(self)) ?? []).filter(([, name]) => !isLocal(name));
      const locals = [...body.locals, ...lost.map(([, name, type]) => ({ name, type }))];
      const key = JSON.stringify([saved.code, locals]);
      code = this.stale.get(key) ?? new Callable(owner, written, { ...body, locals }, written.lines);
      code.isEngine = body.isNative;
      this.stale.set(key, code);
      values.push(...lost.map(([, , , value]) => value));
    }
    const { slots, parameterCount, isEngine } = code;
    const isWhole = values.length === slots.length || (isEngine && values.length >= parameterCount);
    const stops = isEngine ? ENGINE_STAGES : unlessFaulty(() => code.prepared().resumePoints);
    if (!isWhole || !stops?.has(saved.pc)) {
      throw new DamagedSave(`${fullName} ${place} does not fit its own code`);
    }
    return {
      code,
      self,
      pc: saved.pc,
      slots: values.slice(0, slots.length).map((value, index) => graph.value(value, slots[index]?.type ?? VAR)),
      calledIn: saved.calledIn,
    };
  }

  private unchanged(written: SavedFunction): Callable | undefined {
    if (!this.current.has(written)) {
      const code = this.machine.program.findClass(written.script)?.findOwn(written);
      // The engine runs its own functions, whatever body the game's sources or their absence gave them.
      const isSame = code?.isEngine
        ? code.parameterCount === written.body.parameters.length
        : code && fingerprint(code.body) === fingerprint(written.body);
      this.current.set(written, isSame ? code : undefined);
    }
    return this.current.get(written);
  }

  /** Undefined if what it waited for is gone. */
  private wait(saved: SavedWait): Wait | undefined {
    if (saved.kind === 'stacks') {
      const stacks = new Set(saved.stacks.flatMap((id) => this.stacks.get(id) ?? []));
      return stacks.size > 0 ? { kind: 'stacks', stacks } : undefined;
    }
    if (!('instance' in saved)) return { kind: saved.kind };
    const instance = this.graph.instance(saved.instance);
    if (!instance || (saved.kind === 'lock' && !instance.isGated)) return undefined;
    return saved.kind === 'lock' ? { kind: 'lock', instance } : { kind: 'guard', instance, guards: saved.guards };
  }
}
