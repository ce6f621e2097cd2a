// The tree of values that a paused run shows. A replay makes every object anew, so a variable holds none: it is the way
// to its value, from a frame or from an object's key. That is what lets an edit be made again, and a breakpoint follow
// a variable backwards.

import { anyView } from '../vm/casts';
import { Instance } from '../vm/instance';
import type { ScriptClass } from '../vm/script-class';
import { STRING, VAR, type ValueType } from '../vm/types';
import { PapyrusArray, Struct, typeInVar, type Value } from '../vm/values';
import { formIdText, labelOf, valueText, writtenName } from '../world/core/labels';
import { Form, GameObject } from '../world/core/objects';
import { inventoryOf } from '../world/items/inventory';
import type { Debuggee } from './debuggee';
import { localsOf } from './expressions';
import { frameAt } from './frames';

/** Of a list that the world keeps. An array of a script is paged instead. */
const MOST_FACTS = 1000;
const FACTS_IN_A_LINE = 5;
/** What the engine is asked about an object of each class, with the functions that the games have for it. */
const QUESTIONS: readonly (readonly [className: string, name: string, functions: readonly string[]])[] = [
  ['Form', 'name', ['getname']],
  ['Quest', 'stage', ['getcurrentstageid', 'getstage']],
  ['GlobalVariable', 'value', ['getvalue']],
  ['Actor', 'dead', ['isdead']],
  ['ReferenceAlias', 'reference', ['getreference']],
];

/** A place that holds a Papyrus value. */
export interface Variable {
  readonly name: string;
  readonly type: ValueType;
  readonly isLocal?: boolean;
  /** Undefined if there is no such place at this moment. */
  read(): Value | undefined;
  write?(value: Value): void;
}

export interface Row {
  readonly name: string;
  readonly text: string;
  readonly type?: string;
  readonly variable?: Variable;
  readonly children?: Children;
  /** How many elements it has, if it is an array. */
  readonly length?: number;
  /** Its value is its one child, which takes running code to get. */
  readonly isLazy?: boolean;
}

export type Children = (start?: number, count?: number) => Row[];

export class Inspector {
  private readonly debuggee: Debuggee;

  constructor(debuggee: Debuggee) {
    this.debuggee = debuggee;
  }

  locals(stack: number, depth: number): Variable[] {
    const { debuggee } = this;
    const { code, pc } = debuggee.findFrame(stack, depth) ?? {};
    const frame = (): ReturnType<Debuggee['findFrame']> => {
      const found = debuggee.findFrame(stack, depth);
      return found?.code === code ? found : undefined;
    };
    return (code ? localsOf(code, pc ?? 0) : []).map(({ name, type, index }) => ({
      name,
      type,
      isLocal: true,
      read: () => frame()?.read()[index],
      write: (value) => frame()?.write(Object.assign(frame()?.read() ?? [], { [index]: value })),
    }));
  }

  /** Undefined in a global function. */
  self(stack: number, depth: number): Variable | undefined {
    const read = (): Instance | undefined => this.debuggee.findFrame(stack, depth)?.self ?? undefined;
    const type = read()?.script.type;
    return type && { name: 'Self', type, read };
  }

  rowOf(variable: Variable): Row {
    const { name, type } = variable;
    const value = variable.read() ?? null;
    const shownType = value !== null && (type.kind === 'var' || value instanceof Instance) ? typeInVar(value) : type;
    const row = { name, text: valueText(value, type), type: shownType.name.replace('#', ':'), variable };
    if (value instanceof Instance) return { ...row, children: () => this.objectRows(variable) };
    if (value instanceof Struct)
      return { ...row, children: () => membersOf(variable, value).map((one) => this.rowOf(one)) };
    if (!(value instanceof PapyrusArray)) return row;
    const { element, items } = value;
    const children: Children = (start = 0, count = items.length) =>
      items.slice(start, start + count).map((_, at) => this.rowOf(elementOf(variable, element, start + at)));
    return { ...row, length: items.length, children };
  }

  /** The state, variables and properties of the script that a variable holds, its other scripts, and its game object. */
  private objectRows(variable: Variable): Row[] {
    const held = variable.read();
    if (!(held instanceof Instance)) return [];
    const known = held.handle as GameObject;
    const object = this.follow(known, () => (variable.read() as Instance | undefined)?.handle);
    const scripts = known.instances.map(({ script }) => script);
    const own = scripts.includes(held.script) ? held.script : scripts.length === 1 ? scripts[0] : undefined;
    const others = scripts
      .filter((script) => script !== own)
      .map((script) => ({ name: `[${script.name}]`, text: 'script', children: () => this.scriptRows(object, script) }));
    const game = { name: '[game]', text: known.className, children: () => this.gameRows(object()) };
    return [...(own ? this.scriptRows(object, own) : []), ...others, game];
  }

  /** Finds an object's counterpart at any moment. One that the world does not list is found where it is in use. */
  private follow({ key }: GameObject, held: () => unknown): () => GameObject | undefined {
    const { debuggee } = this;
    let last: GameObject | undefined;
    return () => {
      const { world } = debuggee;
      if (last?.world === world) return last;
      const { here } = debuggee;
      const running = here.stack && frameAt(here.stack, here.depth, here)?.self?.handle;
      const found = [world.forms.objects.get(key), running, held()];
      last = found.find(
        (one): one is GameObject => one instanceof GameObject && one.key === key && one.world === world,
      );
      return last;
    };
  }

  private scriptRows(object: () => GameObject | undefined, script: ScriptClass): Row[] {
    const instance = (): Instance | undefined => object()?.instances.find((one) => one.script === script);
    const state: Variable = {
      name: '[state]',
      type: STRING,
      read: () => instance()?.state,
      write: (value) => instance()?.setState(String(value)),
    };
    const variables = script.variables.map(
      ({ name, type, index }): Variable => ({
        name: writtenName(name) ?? name,
        type,
        read: () => instance()?.variables[index],
        write(value) {
          (instance() as Instance).variables[index] = value;
        },
      }),
    );
    const lineage: ScriptClass[] = [];
    for (let owner: ScriptClass | undefined = script; owner?.file.path; owner = owner.parent) lineage.push(owner);
    const getters = lineage.flatMap((owner) => owner.ownFunctions()).filter(({ kind }) => kind === 'getter');
    const properties = getters.map((getter): Row => {
      const { name } = getter;
      const children = (): Row[] => {
        const { value, type } = this.debuggee.evaluator.call(getter, instance() ?? null, []);
        return [this.rowOf({ name, type, read: () => value })];
      };
      return { name, text: '', type: getter.returnType.name, isLazy: true, children };
    });
    return [...[state, ...variables].map((one) => this.rowOf(one)), ...properties];
  }

  /** What the world knows of an object. Its parts are shown as they are saved, so a new subject needs nothing here. */
  private gameRows(object: GameObject | undefined): Row[] {
    const { evaluator } = this.debuggee;
    if (!object) return [];
    return evaluator.looking(({ program }) => {
      const { size } = object.parts;
      const self = anyView(program, object);
      const answers = QUESTIONS.flatMap(([className, name, keys]) => {
        const code = keys.map((key) => self?.script.findFunction(key)).find((one) => one?.native);
        if (!code || !object.is(className) || !object.isBound) return [];
        const { value, type } = evaluator.call(code, self, []);
        return value === '' ? [] : this.rowOf({ name, type, read: () => value });
      });
      const facts = new Map<string, unknown>();
      if (object instanceof Form) {
        answers.unshift({ name: 'form id', text: formIdText(object) });
        if (object.isStandIn && !object.editorId) facts.set('stand-in for a form of', object.ref?.plugin);
        if (object.base) facts.set('base', object.base);
        if (object.is('ObjectReference')) facts.set('inventory', inventoryOf(object));
      }
      evaluator.hasChanged ||= object.parts.size !== size;
      for (const [name, part] of object.parts) {
        if (!facts.has(name) && !answers.some((row) => row.name === name)) facts.set(name, part);
      }
      return [...answers, ...this.factRows(facts)];
    });
  }

  private factRows(facts: unknown): Row[] {
    return entriesOf(facts)
      .slice(0, MOST_FACTS)
      .map(([key, fact]) => {
        const name = key instanceof GameObject ? labelOf(key) : String(key);
        const held = fact instanceof GameObject ? (fact.instances[0] ?? fact) : fact;
        if (held instanceof Instance) return this.rowOf({ name, type: held.script.type, read: () => held });
        if (held instanceof GameObject) {
          const object = this.follow(held, () => undefined);
          return { name, text: labelOf(held), children: () => this.gameRows(object()) };
        }
        const hasEntries = entriesOf(held).length > 0;
        return { name, text: factText(held, 0), children: hasEntries ? () => this.factRows(held) : undefined };
      });
  }
}

function entriesOf(fact: unknown): [unknown, unknown][] {
  if (fact instanceof Map) return [...fact];
  if (fact instanceof Set || Array.isArray(fact)) return [...[...fact].entries()];
  return fact && Object.getPrototypeOf(fact) === Object.prototype ? Object.entries(fact) : [];
}

function factText(fact: unknown, depth: number): string {
  if (fact instanceof GameObject) return labelOf(fact);
  if (typeof fact === 'number') return String(Number(fact.toPrecision(10)));
  const isList = fact instanceof Set || Array.isArray(fact);
  if (!isList && !(fact instanceof Map) && !(fact && Object.getPrototypeOf(fact) === Object.prototype)) {
    return valueText((fact ?? null) as Value, VAR);
  }
  const entries = entriesOf(fact);
  const shown = entries.slice(0, depth > 0 ? 0 : FACTS_IN_A_LINE).map(([key, item]) => {
    const name = key instanceof GameObject ? labelOf(key) : key;
    return `${isList ? '' : `${name}: `}${factText(item, depth + 1)}`;
  });
  const text = [...shown, ...(shown.length < entries.length ? ['…'] : [])].join(', ');
  return isList ? `[${text}]` : `{${text}}`;
}

function elementOf(array: Variable, type: ValueType, index: number): Variable {
  const items = (): Value[] => (array.read() as PapyrusArray | null | undefined)?.items ?? [];
  const write = (value: Value): unknown => items().fill(value, index, index + 1);
  return { name: `[${index}]`, type, isLocal: array.isLocal, read: () => items()[index], write: array.write && write };
}

function membersOf(struct: Variable, { layout }: Struct): Variable[] {
  const fields = (): Value[] => (struct.read() as Struct | null | undefined)?.fields ?? [];
  return layout.members.map(({ name, type }, index) => {
    const write = (value: Value): unknown => fields().fill(value, index, index + 1);
    return { name, type, isLocal: struct.isLocal, read: () => fields()[index], write: struct.write && write };
  });
}
