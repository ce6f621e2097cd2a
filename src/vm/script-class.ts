import type { PexFile, PexFunction, PexObject, PexProperty, PexValue, PexVariable } from '../pex/model';
import { Callable, type FunctionIdentity, type Place } from './callable';
import { autoAccessor, rootStateFunction } from './implicit-functions';
import type { Program } from './program';
import type { ValueType } from './types';
import { defaultOf, folded, type Member, type StructLayout, type Value } from './values';

/** A compiled script, as the host finds it. */
export interface ClassFile {
  readonly pex: PexFile;
  readonly object: PexObject;
  /** Its source or its `.pex`; undefined if it comes with Sedge. */
  readonly path: string | undefined;
  /** An `engine` class only declares its functions. A `pex` comes from any compiler, and is verified. */
  readonly origin: 'source' | 'pex' | 'engine' | 'bundled';
}

export interface Variable extends Place, Member {
  readonly owner: ScriptClass;
  readonly isConst: boolean;
}

export interface Property {
  readonly name: string;
  readonly type: ValueType;
  /** What is behind an auto property. */
  readonly variable: Variable | undefined;
  readonly getter: Callable | undefined;
  readonly setter: Callable | undefined;
}

/** A script in one state. Call sites remember what they found by its identity. */
export interface Dispatch {
  readonly script: ScriptClass;
  readonly stateKey: string;
}

/** The built-in classes have no bodies. That is the truth for their events, and a gap for the rest. */
export function isHollow({ name, code }: PexFunction): boolean {
  return code.length === 0 && !/^on/i.test(name);
}

export class ScriptClass {
  readonly program: Program;
  readonly file: ClassFile;
  readonly name: string;
  readonly type: ValueType;
  readonly parent: ScriptClass | undefined;
  readonly autoState: string;
  /** Those of its ancestors first. */
  readonly variables: readonly Variable[];
  private readonly ancestry: ReadonlySet<string>;
  private readonly ownVariables = new Map<string, Variable>();
  /** By state, then by name. */
  private readonly bodies = new Map<string, Map<string, PexFunction>>();
  private readonly callables = new Map<PexFunction, Callable>();
  private readonly properties = new Map<string, Property | undefined>();
  private readonly dispatches = new Map<string, Dispatch>();
  private readonly layouts = new Map<string, StructLayout | undefined>();
  private readonly handlers = new Map<string, boolean>();
  private lineTables: Map<string, readonly number[]> | undefined = undefined;

  constructor(program: Program, file: ClassFile, parent: ScriptClass | undefined) {
    const { object } = file;
    this.program = program;
    this.file = file;
    this.name = object.name;
    this.type = program.types.named(object.name);
    this.parent = parent;
    this.autoState = object.autoState || (parent?.autoState ?? '');
    this.ancestry = new Set([...(parent?.ancestry ?? []), this.type.key]);
    const variables = [...(parent?.variables ?? [])];
    for (const declared of object.variables) {
      const place = { home: 'instance', index: variables.length, owner: this, isConst: declared.isConst } as const;
      const variable = { ...this.member(declared), ...place };
      variables.push(variable);
      this.ownVariables.set(declared.name.toLowerCase(), variable);
    }
    this.variables = variables;
    const isRoot = this.type.key === program.game.rules.rootScript?.toLowerCase();
    for (const { name, functions } of object.states) {
      const bodies = functions.map((body) => (isRoot && rootStateFunction(body.name)) || body);
      this.bodies.set(folded(name), new Map(bodies.map((body) => [body.name.toLowerCase(), body])));
    }
  }

  /** Whether it is, or extends, the script with this lower-case name. */
  is(key: string): boolean {
    return this.ancestry.has(key);
  }

  dispatchFor(state: string): Dispatch {
    const written = folded(state);
    const stateKey = this.hasState(written) ? written : '';
    let dispatch = this.dispatches.get(stateKey);
    if (!dispatch) {
      dispatch = { script: this, stateKey };
      this.dispatches.set(stateKey, dispatch);
    }
    return dispatch;
  }

  /** Finds the function that a call runs. */
  findFunction(key: string, stateKey = ''): Callable | undefined {
    // The whole chain is tried in the current state first, so a parent's state handler beats a child's override.
    return this.findInChain(key, stateKey) ?? (stateKey === '' ? undefined : this.findInChain(key, ''));
  }

  /** Whatever a call of the function may run, in any state. The empty state's is first. */
  versionsOf(key: string): Callable[] {
    const states = new Set(['']);
    for (let owner: ScriptClass | undefined = this; owner; owner = owner.parent) {
      for (const state of owner.bodies.keys()) states.add(state);
    }
    return [...new Set([...states].flatMap((state) => this.findFunction(key, state) ?? []))];
  }

  /** Whether the event would run any code, in any state. */
  handles(key: string): boolean {
    let handles = this.handlers.get(key);
    if (handles === undefined) {
      const isOwn = [...this.bodies.values()].some((bodies) => {
        const body = bodies.get(key);
        return body !== undefined && (body.code.length > 0 || this.program.findNative(`${this.name}.${key}`));
      });
      handles = isOwn || (this.parent?.handles(key) ?? false);
      this.handlers.set(key, handles);
    }
    return handles;
  }

  findVariable(key: string): Variable | undefined {
    return this.ownVariables.get(key) ?? this.parent?.findVariable(key);
  }

  /** A variable by its name, or by that of its auto property. */
  findStorage(name: string): Variable | undefined {
    const key = name.toLowerCase();
    return this.findProperty(key)?.variable ?? this.findVariable(key);
  }

  findProperty(key: string): Property | undefined {
    if (!this.properties.has(key)) {
      const declared = this.file.object.properties.find(({ name }) => name.toLowerCase() === key);
      this.properties.set(key, declared ? this.property(declared) : this.parent?.findProperty(key));
    }
    return this.properties.get(key);
  }

  findLayout(key: string): StructLayout | undefined {
    if (!this.layouts.has(key)) {
      const declared = this.file.object.structs.find(({ name }) => name.toLowerCase() === key);
      const members = declared?.members.map((member) => this.member(member));
      this.layouts.set(
        key,
        members && {
          type: this.program.types.named(`${this.name}#${key}`),
          members,
          indexes: new Map(members.map(({ name }, index) => [name.toLowerCase(), index])),
        },
      );
    }
    return this.layouts.get(key);
  }

  /** The function that this very script declares, with no regard to its ancestors. */
  findOwn({ state, name, kind }: FunctionIdentity): Callable | undefined {
    const key = name.toLowerCase();
    const found = kind === 'function' ? this.findInChain(key, folded(state)) : this.findProperty(key)?.[kind];
    return found?.owner === this ? found : undefined;
  }

  /** Every function and written accessor that it declares. */
  ownFunctions(): Callable[] {
    const functions = [...this.bodies].flatMap(([state, bodies]) =>
      Array.from(bodies.keys(), (key) => this.findInChain(key, state)),
    );
    const accessors = this.file.object.properties
      .filter(({ autoVariable }) => autoVariable === undefined)
      .map(({ name }) => this.findProperty(name.toLowerCase()))
      .flatMap((property) => [property?.getter, property?.setter]);
    return [...functions, ...accessors].filter((callable) => callable !== undefined);
  }

  private hasState(stateKey: string): boolean {
    return this.bodies.has(stateKey) || (this.parent?.hasState(stateKey) ?? false);
  }

  private findInChain(key: string, stateKey: string): Callable | undefined {
    const body = this.bodies.get(stateKey)?.get(key);
    if (!body) return this.parent?.findInChain(key, stateKey);
    return this.callable({ state: stateKey, name: body.name, kind: 'function' }, body);
  }

  private property(declared: PexProperty): Property {
    const { name, autoVariable } = declared;
    const accessor = (kind: 'getter' | 'setter'): Callable | undefined => {
      const body = autoVariable === undefined ? declared[kind] : autoAccessor(kind, autoVariable, declared.type);
      return body && this.callable({ state: '', name, kind }, body);
    };
    const variable = autoVariable === undefined ? undefined : this.findVariable(autoVariable.toLowerCase());
    const type = variable?.type ?? this.program.types.named(declared.type);
    return { name, type, variable, getter: accessor('getter'), setter: accessor('setter') };
  }

  private callable(identity: FunctionIdentity, body: PexFunction): Callable {
    let callable = this.callables.get(body);
    if (!callable) {
      callable = new Callable(this, identity, body, this.linesOf(identity));
      callable.native = this.program.findNative(callable.fullName);
      const isLeftOut = this.file.origin === 'engine' && isHollow(body);
      callable.isEngine = body.isNative || isLeftOut || callable.native !== undefined;
      this.callables.set(body, callable);
    }
    return callable;
  }

  private linesOf(identity: FunctionIdentity): readonly number[] {
    const keyOf = ({ state, name, kind }: FunctionIdentity): string => `${kind} ${state} ${name}`.toLowerCase();
    this.lineTables ??= new Map(this.file.pex.debug?.functions.map((table) => [keyOf(table), table.lines]));
    return this.lineTables.get(keyOf(identity)) ?? [];
  }

  private member({ name, type: typeName, initialValue }: PexVariable): Member {
    const type = this.program.types.named(typeName);
    return { name, type, initial: initialOf(initialValue, type) };
  }
}

function initialOf({ kind, value }: PexValue, type: ValueType): Value {
  if (kind === 'int' && type.kind === 'float') return Math.fround(value);
  return kind === type.kind ? value : defaultOf(type);
}
