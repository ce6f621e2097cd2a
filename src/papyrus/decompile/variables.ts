import type { PexFunction, PexObject } from '../../pex/model';
import { namespaceOf } from '../../text/names';
import type { ScriptSet, SetMember } from './script-set';
import { nameText } from './source-text';

/** What an instruction's operand names. */
export interface Variable {
  /** A temporary holds one part of an expression, and has no name in the source. */
  readonly kind: 'temporary' | 'local' | 'other';
  readonly text: string;
  /** In lower case; empty if it cannot be told. */
  readonly type: string;
}

/** What the compiler calls a local whose name another block of the function has used. */
const MANGLED = /^::mangled_(.+)_\d+$/i;

/** Of a function's locals. */
export function isTemporary(name: string): boolean {
  return name.startsWith('::') && !MANGLED.test(name);
}

/** The property that a variable of the compiler's own holds. */
export function propertyBehind(variable: string): string | undefined {
  return variable.startsWith('::') && variable.slice(-4).toLowerCase() === '_var' ? variable.slice(2, -4) : undefined;
}

export function allFunctions({ states, properties }: PexObject): PexFunction[] {
  const all: PexFunction[] = [];
  for (const { functions } of states) for (const fn of functions) all.push(fn);
  for (const { getter, setter } of properties) {
    if (getter) all.push(getter);
    if (setter) all.push(setter);
  }
  return all;
}

/** The variables of one script and of its ancestors. */
export class ScriptVariables {
  readonly set: ScriptSet;
  readonly member: SetMember;
  private readonly known = new Map<string, Variable>();

  constructor(set: ScriptSet, member: SetMember) {
    this.set = set;
    this.member = member;
    const { variables, properties } = member.object;
    for (const { name, type } of variables) if (!propertyBehind(name)) this.add(name, nameText(name), type);
    for (const { name, type, autoVariable } of properties)
      if (autoVariable) this.add(autoVariable, nameText(name), type);
    this.add('self', 'Self', member.key);
    this.add('::state', '__state', 'string');
  }

  /** Whether a local of the function cannot have the name. */
  hides(key: string, fn: PexFunction): boolean {
    const { set, member } = this;
    if (this.known.has(key) || key === 'parent' || set.imports.isKeyword(key) || set.reserves(key)) return true;
    return !fn.isGlobal && set.findProperty(member.key, key) !== undefined;
  }

  /** The script's own structs need no more than their names. */
  typeText(type: string): string {
    const { set, member } = this;
    const text = set.typeText(type);
    if (!type.includes('#') || !type.startsWith(`${member.key}#`)) return text;
    const bare = text.slice(text.lastIndexOf(':') + 1);
    const key = bare.replace('[]', '').toLowerCase();
    return set.has(key) || set.has(`${namespaceOf(member.key)}:${key}`) ? text : bare;
  }

  find(name: string, key: string): Variable {
    const known = this.known.get(key);
    if (known) return known;
    const behind = propertyBehind(name);
    const property = behind === undefined ? undefined : this.set.findProperty(this.member.key, behind.toLowerCase());
    if (property) return this.add(key, nameText(property.name), property.type);
    return this.add(key, nameText(behind ?? name), '');
  }

  private add(name: string, text: string, type: string): Variable {
    const variable: Variable = { kind: 'other', text, type: type.toLowerCase() };
    this.known.set(name.toLowerCase(), variable);
    return variable;
  }
}

/** How the locals of a function are to be written, when a first attempt has shown that the plain way fails. */
export interface Naming {
  /** Temporaries that are used as variables. */
  readonly promoted: Set<string>;
  /** Locals that cannot have their own name. */
  readonly renamed: Set<string>;
}

/** The variables in reach of one function. */
export class FunctionVariables {
  /** Parameters and locals, by lower-case name. */
  readonly own: Map<string, Variable> = new Map();
  private readonly asSpelt = new Map<string, Variable>();
  private readonly script: ScriptVariables;

  constructor(script: ScriptVariables, fn: PexFunction, naming?: Naming) {
    this.script = script;
    for (const { name, type } of fn.parameters)
      this.own.set(name.toLowerCase(), { kind: 'other', text: nameText(name), type: type.toLowerCase() });
    fn.locals.forEach(({ name, type }, index) => {
      const key = name.toLowerCase();
      if (isTemporary(name) && !naming?.promoted.has(key)) {
        this.own.set(key, { kind: 'temporary', text: '', type: type.toLowerCase() });
        return;
      }
      const text = nameText(MANGLED.exec(name)?.[1] ?? name);
      this.own.set(key, {
        kind: 'local',
        text: naming?.renamed.has(key) ? `${text}_${index}` : text,
        type: type.toLowerCase(),
      });
    });
  }

  find(name: string): Variable {
    let variable = this.asSpelt.get(name);
    if (!variable) {
      const key = name.toLowerCase();
      variable = this.own.get(key) ?? this.script.find(name, key);
      this.asSpelt.set(name, variable);
    }
    return variable;
  }
}
