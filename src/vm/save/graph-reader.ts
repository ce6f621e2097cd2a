import { type Handle, Instance } from '../instance';
import type { Machine } from '../machine';
import type { Variable } from '../script-class';
import { isSameShape, type ValueType } from '../types';
import { defaultOf, PapyrusArray, Struct, type Value, VarFloat } from '../values';
import type { Encoded, SavedNode, SavedSlot } from './format';

const NUMBER_NAMES = ['-0', 'NaN', 'Infinity', '-Infinity'];

/** Thrown for a save that contradicts itself. */
export class DamagedSave extends Error {}

export interface HandleReviver {
  /** Null if the object no longer exists, as when its plugin is gone. */
  revive(identity: unknown): Handle | null;
  fill(handle: Handle, contents: unknown): void;
}

/** Makes the objects of a save under the scripts of today, and logs what those no longer have room for. */
export class GraphReader {
  /** The variables that each script has gained since. */
  readonly added: Map<Instance, Variable[]> = new Map();
  /** The variables that each has lost, which its stale code may still use. */
  readonly removed: Map<Instance, SavedSlot[]> = new Map();
  readonly objects: unknown[];
  private readonly machine: Machine;
  private readonly warned = new Set<string>();

  constructor(machine: Machine, nodes: readonly SavedNode[], reviver: HandleReviver) {
    this.machine = machine;
    // All are made before any is filled, since they refer to each other; an instance needs its handle even for that.
    this.objects = nodes.map((node) => (node.kind === 'handle' ? reviver.revive(node.identity) : null));
    for (const [index, node] of nodes.entries()) if (node.kind !== 'handle') this.objects[index] = this.shell(node);
    for (const [index, node] of nodes.entries()) if (this.objects[index]) this.fill(this.objects[index], node);
    for (const [index, node] of nodes.entries()) {
      const handle = this.objects[index] as Handle | null;
      if (node.kind === 'handle' && handle) reviver.fill(handle, this.decode(node.contents));
    }
  }

  readonly decode = (encoded: Encoded): unknown => {
    if (typeof encoded !== 'object' || encoded === null) return encoded;
    const [content] = encoded;
    if (content === undefined) return undefined;
    if (typeof content !== 'number') {
      if (!NUMBER_NAMES.includes(content)) throw new DamagedSave('one of its values is of no known kind');
      return Number(content);
    }
    if (this.objects[content] === undefined) throw new DamagedSave(`it refers to an object ${content} that it lacks`);
    return this.objects[content];
  };

  instance(encoded: Encoded): Instance | undefined {
    const value = this.decode(encoded) ?? undefined;
    if (value === undefined || value instanceof Instance) return value;
    throw new DamagedSave('something that is not a script stands where one must');
  }

  value(encoded: Encoded, type: ValueType): Value {
    const value = this.decode(encoded);
    if (!hasShape(value, type)) throw new DamagedSave(`a value that must be of type ${type.name} is not`);
    return value as Value;
  }

  private shell(node: SavedNode): unknown {
    const { program } = this.machine;
    switch (node.kind) {
      case 'instance': {
        const handle = this.decode(node.handle) as Handle | null;
        const script = program.findClass(node.script);
        if (handle && !script) this.warn(`Could not find type ${node.script} in the type table in save`);
        return handle && script ? new Instance(script, handle) : null;
      }
      case 'struct': {
        const layout = program.findLayout(program.types.named(node.type));
        if (!layout) this.warn(`Could not find type ${node.type} in the type table in save`);
        return layout ? new Struct(layout) : null;
      }
      case 'array':
        return new PapyrusArray(program.types.named(node.type), []);
      case 'float':
        return new VarFloat(Number(this.decode(node.value)));
      case 'list':
        return [];
      case 'set':
        return new Set();
      case 'map':
        return new Map();
      case 'record':
        return {};
      default:
        throw new DamagedSave(`it has an object of the unknown kind ${node.kind}`);
    }
  }

  private fill(object: unknown, node: SavedNode): void {
    const { decode } = this;
    // A form that is gone leaves None in a list, as in the game, and nothing in a set or a map.
    const isGone = (encoded: Encoded): boolean => encoded !== null && decode(encoded) === null;
    switch (node.kind) {
      case 'handle':
        for (const script of node.scripts) (object as Handle).instances.push(...[this.instance(script) ?? []].flat());
        return;
      case 'instance':
        this.fillInstance(object as Instance, node.state, node.variables);
        return;
      case 'struct': {
        const { layout, fields } = object as Struct;
        for (const [, name, type, value] of node.members) {
          const index = layout.indexes.get(name.toLowerCase()) ?? -1;
          const member = layout.members[index];
          if (member && this.isStill(type, member.type)) fields[index] = this.value(value, member.type);
          else this.warn(`Variable ${name} on struct ${node.type} loaded from save not found within the actual object`);
        }
        return;
      }
      case 'array': {
        const array = object as PapyrusArray;
        for (const item of node.items) array.items.push(this.value(item, array.element));
        return;
      }
      case 'list':
        for (const item of node.items) (object as unknown[]).push(decode(item));
        return;
      case 'set':
        for (const item of node.items) if (!isGone(item)) (object as Set<unknown>).add(decode(item));
        return;
      case 'map':
        for (const [key, item] of node.entries) {
          if (!isGone(key)) (object as Map<unknown, unknown>).set(decode(key), decode(item));
        }
        return;
      case 'record':
        for (const [key, item] of node.entries) {
          Object.defineProperty(object, `${key}`, {
            value: decode(item),
            writable: true,
            enumerable: true,
            configurable: true,
          });
        }
    }
  }

  private fillInstance(instance: Instance, state: string, saved: readonly SavedSlot[]): void {
    const { script } = instance;
    instance.setState(`${state}`);
    const fresh = new Set(script.variables);
    for (const slot of saved) {
      const [owner, name, type, value] = slot;
      const variable = script.is(owner.toLowerCase())
        ? this.machine.program.findClass(owner)?.findVariable(name.toLowerCase())
        : undefined;
      if (variable && this.isStill(type, variable.type)) {
        instance.variables[variable.index] = this.value(value, variable.type);
        fresh.delete(variable);
        continue;
      }
      this.removed.set(instance, [...(this.removed.get(instance) ?? []), slot]);
      const fate = variable
        ? `has the type ${type} in the save and ${variable.type.name} now. Its value is discarded`
        : 'loaded from save not found within the actual object';
      this.warn(`Variable ${name} on script ${owner} ${fate}`);
    }
    if (fresh.size > 0) this.added.set(instance, [...fresh]);
  }

  private isStill(savedType: string, type: ValueType): boolean {
    return this.machine.program.types.named(savedType) === type;
  }

  /** Once, however many objects have the script. */
  warn(message: string): void {
    if (!this.warned.has(message)) this.machine.report('warning', message);
    this.warned.add(message);
  }
}

function hasShape(value: unknown, type: ValueType): boolean {
  switch (type.kind) {
    case 'int':
      return typeof value === 'number' && (value | 0) === value;
    case 'float':
    case 'bool':
    case 'string':
      return typeof value === typeof defaultOf(type);
    case 'object':
      return value === null || value instanceof Instance;
    case 'struct':
      return value === null || value instanceof Struct;
    case 'array':
      return value === null || (value instanceof PapyrusArray && isSameShape(value.type, type));
    default: {
      const isKnown = [Instance, Struct, PapyrusArray, VarFloat].some((kind) => value instanceof kind);
      return value === null || isKnown || (typeof value !== 'object' && value !== undefined);
    }
  }
}
