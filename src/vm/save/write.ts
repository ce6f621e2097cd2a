import type { Callable } from '../callable';
import { Handle, Instance } from '../instance';
import type { Machine } from '../machine';
import { Stack, type Wait } from '../stack';
import { PapyrusArray, Struct, VarFloat } from '../values';
import type { Encoded, SavedMachine, SavedNode, SavedStack, SavedWait } from './format';

/** `identity` must be JSON, and enough to make the object again. `contents` is any data that a save can hold. */
export type DescribeHandle = (handle: Handle) => { readonly identity: unknown; readonly contents: unknown };

/**
 * Writes a stopped machine, and all that can be reached from its stacks, its alarms and `root`. The host's data may
 * be made of primitives, arrays, Maps, Sets, plain objects, handles and Papyrus values.
 */
export function saveMachine(machine: Machine, root: unknown, describe: DescribeHandle): SavedMachine {
  const graph = new GraphWriter(describe);
  const functions = new Map<Callable, number>();
  const indexOf = (code: Callable): number => functions.get(code) ?? functions.set(code, functions.size).size - 1;
  const stacks = inTurnOrder(machine).map(
    (stack): SavedStack => ({
      id: stack.id,
      frames: stack.frames.map(({ code, self, pc, slots, calledIn }) => ({
        code: indexOf(code),
        self: graph.encode(self),
        pc,
        slots: slots.map(graph.encode),
        calledIn,
      })),
      incoming: graph.encode(stack.incoming),
      isOutside: stack.isOutside,
      spent: stack.spent,
      initializing: graph.encode(stack.initializing),
      locked: graph.encode(stack.locked),
      wait: stack.wait && savedWait(stack.wait, graph),
    }),
  );
  const { now, timeScale, isPaused } = machine.clock;
  return {
    now: { ...now },
    timeScale,
    isPaused,
    nextStackId: machine.nextStackId,
    stacks,
    alarms: machine.clock.pending().map(({ clock, due, wakes }) => ({
      clock,
      due,
      wakes: wakes instanceof Stack ? wakes.id : { ...wakes, data: graph.encode(wakes.data) },
    })),
    functions: Array.from(functions.keys(), ({ owner, state, name, kind, body, lines }) => ({
      script: owner.name,
      state,
      name,
      kind,
      body,
      lines,
    })),
    root: graph.encode(root),
    nodes: graph.finish(),
  };
}

function inTurnOrder(machine: Machine): Stack[] {
  const awaited = new Set([...machine.stacks].flatMap(({ wait }) => (wait && 'instance' in wait ? wait.instance : [])));
  const waiters = [...awaited].flatMap((instance) => [...(instance.waiters ?? [])]);
  return [...new Set([...machine.readyStacks(), ...waiters, ...machine.stacks])].filter(({ isDone }) => !isDone);
}

function savedWait(wait: Wait, graph: GraphWriter): SavedWait {
  if (wait.kind === 'stacks') return { kind: 'stacks', stacks: Array.from(wait.stacks, ({ id }) => id) };
  if (!('instance' in wait)) return wait;
  return { kind: wait.kind, instance: graph.encode(wait.instance), guards: wait.kind === 'guard' ? wait.guards : [] };
}

class GraphWriter {
  private readonly describe: DescribeHandle;
  private readonly indexes = new Map<object, number>();

  constructor(describe: DescribeHandle) {
    this.describe = describe;
  }

  readonly encode = (value: unknown): Encoded => {
    if (value === undefined) return [];
    if (typeof value === 'number') return Object.is(value, -0) ? ['-0'] : Number.isFinite(value) ? value : [`${value}`];
    if (typeof value !== 'object' || value === null) return value as Encoded;
    const { indexes } = this;
    return [indexes.get(value) ?? indexes.set(value, indexes.size).size - 1];
  };

  /** Iterating over a Map reaches what is added meanwhile, so a long chain of structs needs no recursion. */
  finish(): SavedNode[] {
    return Array.from(this.indexes.keys(), (value) => this.node(value));
  }

  private node(value: object): SavedNode {
    const { encode } = this;
    if (value instanceof Handle) {
      const { identity, contents } = this.describe(value);
      return { kind: 'handle', identity, contents: encode(contents), scripts: value.instances.map(encode) };
    }
    if (value instanceof Instance) {
      const { script, handle, state, variables, guards } = value;
      return {
        kind: 'instance',
        script: script.name,
        handle: encode(handle),
        state,
        variables: script.variables.map(({ owner, name, type, index }) => [
          owner.name,
          name,
          type.name,
          encode(variables[index]),
        ]),
        guards: Array.from(guards ?? [], ([name, { owner, depth }]) => [name, owner.id, depth]),
      };
    }
    if (value instanceof Struct) {
      const { layout, fields } = value;
      const members = layout.members.map(({ name, type }, at) => ['', name, type.name, encode(fields[at])] as const);
      return { kind: 'struct', type: layout.type.name, members };
    }
    if (value instanceof PapyrusArray) return { kind: 'array', type: value.type.name, items: value.items.map(encode) };
    if (value instanceof VarFloat) return { kind: 'float', value: encode(value.value) };
    if (Array.isArray(value)) return { kind: 'list', items: Array.from(value, encode) };
    if (value instanceof Set) return { kind: 'set', items: Array.from(value, encode) };
    const isMap = value instanceof Map;
    if (!isMap && Object.getPrototypeOf(value) !== Object.prototype) {
      throw new TypeError(`a save cannot hold a ${value.constructor.name}`);
    }
    const entries = Array.from(
      isMap ? value : Object.entries(value),
      ([key, item]) => [encode(key), encode(item)] as const,
    );
    return { kind: isMap ? 'map' : 'record', entries };
  }
}
