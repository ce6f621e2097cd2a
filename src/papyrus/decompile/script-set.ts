/**
 * What the decompiler knows of other scripts: those that are being decompiled together, over the imports. Types are
 * lower-case names, as a `.pex` has them.
 *
 * A `.pex` keeps no default values, modifiers or custom events, and does not say which functions are events. Every
 * script of the set gets those from here, so that an override and its original, or a call and its callee, agree.
 */
import type { GameProfile } from '../../games/profile';
import type { PexFunction, PexObject, PexProperty, PexValue } from '../../pex/model';
import { entryOf } from '../../text/maps';
import { MOST_ANCESTORS } from '../semantics/lineage';
import type { Imports, Signature } from './imports';
import { PRIMITIVES, qualifiedText } from './source-text';

export interface PropertyFacts {
  readonly name: string;
  /** Empty if it cannot be told. */
  readonly type: string;
  readonly isAuto: boolean;
}

export class SetMember {
  readonly key: string;
  readonly object: PexObject;
  /** It stands for a script that is not at hand, and declares only what the others use of it. */
  readonly isStandIn: boolean;
  /** By lower-case name. */
  readonly customEvents: Map<string, string> = new Map();
  /** The default values that calls give away, by function and then by position. */
  readonly defaults: Map<string, (PexValue | undefined)[]> = new Map();
  /** Of the empty state. */
  readonly functions: Map<string, PexFunction> = new Map();
  private knownProperties: Map<string, PexProperty> | undefined = undefined;

  constructor(object: PexObject, isStandIn: boolean) {
    this.key = object.name.toLowerCase();
    this.object = object;
    this.isStandIn = isStandIn;
    for (const { name, functions } of object.states)
      if (name === '') for (const fn of functions) this.functions.set(fn.name.toLowerCase(), fn);
  }

  get properties(): Map<string, PexProperty> {
    this.knownProperties ??= new Map(this.object.properties.map((each) => [each.name.toLowerCase(), each]));
    return this.knownProperties;
  }
}

const EVENT_NAME = /^(?:On[^a-z]|on[A-Z])/;

export class ScriptSet {
  readonly game: GameProfile;
  readonly imports: Imports;
  readonly members: Map<string, SetMember> = new Map();
  private readonly chains = new Map<string, readonly string[]>();
  private readonly signatures = new Map<string, Map<string, Signature | undefined>>();
  private readonly spellings = new Map<string, string>();

  constructor(imports: Imports) {
    this.game = imports.game;
    this.imports = imports;
  }

  has(key: string): boolean {
    return this.members.has(key) || this.imports.has(key);
  }

  /** Whether a variable must keep clear of the name. */
  reserves(key: string): boolean {
    return this.imports.isEngineScript(key)
      ? this.imports.reserves(key)
      : this.members.has(key) || this.imports.reserves(key);
  }

  /** The compiler of a game with no root script writes these into every script. */
  isGenerated(functionName: string): boolean {
    return !this.game.rules.rootScript && /^(?:getstate|gotostate)$/i.test(functionName);
  }

  /** Drops what was worked out before the members were complete. */
  forget(): void {
    this.chains.clear();
    this.signatures.clear();
  }

  /** A script and its ancestors, nearest first. It ends with one that is missing, if one is. */
  chainOf(key: string): readonly string[] {
    let known = this.chains.get(key);
    if (!known) {
      const chain = [key];
      for (let parent = this.parentOf(key); parent && !chain.includes(parent); parent = this.parentOf(parent))
        if (chain.push(parent) > MOST_ANCESTORS) break;
      known = chain;
      this.chains.set(key, chain);
    }
    return known;
  }

  /** Whether the cast can surely be left out. What a stand-in extends is only a guess. */
  convertsImplicitly(from: string, to: string): boolean {
    if (from === to || !from) return false;
    if (to === 'bool' || to === 'string' || from === 'none') return true;
    if (to === 'float') return from === 'int';
    if (to === 'var') return !from.endsWith('[]');
    return isScriptType(from) && this.chainOf(from).includes(to) && !this.members.get(to)?.isStandIn;
  }

  /** The function that a call on an object of the type runs. */
  findFunction(type: string, key: string): Signature | undefined {
    const known = entryOf(this.signatures, type, () => new Map());
    if (known.has(key)) return known.get(key);
    // Scripts that extend each other in a circle would otherwise ask for ever.
    known.set(key, undefined);
    for (const script of this.chainOf(type)) {
      const member = this.members.get(script);
      const fn = member?.functions.get(key);
      const signature = member ? fn && this.declare(member, fn) : this.imports.findFunction(script, key);
      if (!signature) continue;
      known.set(key, signature);
      return signature;
    }
    return undefined;
  }

  /** How a function of a member is declared, in any state. */
  signatureOf(member: SetMember, fn: PexFunction): Signature {
    const key = fn.name.toLowerCase();
    if (member.functions.get(key) === fn) return this.declare(member, fn);
    return modelledOn(fn, this.findFunction(member.key, key));
  }

  /** The member that first declares a function, unless an import does. */
  originOf(type: string, key: string): SetMember | undefined {
    const declares = (script: string): unknown =>
      this.members.has(script) ? this.members.get(script)?.functions.has(key) : this.imports.findFunction(script, key);
    return this.members.get(this.chainOf(type).findLast(declares) ?? '');
  }

  findProperty(type: string, key: string): PropertyFacts | undefined {
    for (const script of this.chainOf(type)) {
      const member = this.members.get(script);
      const own = member?.properties.get(key);
      if (own) return { name: own.name, type: own.type.toLowerCase(), isAuto: own.autoVariable !== undefined };
      const imported = member ? undefined : this.imports.findProperty(script, key);
      if (imported) return imported;
    }
    return undefined;
  }

  /** The engine knows a custom event as `script_Name`, and either half may have underscores of its own. */
  splitEventName(compiled: string, sender: string): { owner: string; name: string } | undefined {
    const lower = compiled.toLowerCase();
    const owner = this.chainOf(sender).find((script) => lower.startsWith(`${script}_`));
    return owner === undefined ? undefined : { owner, name: compiled.slice(owner.length + 1) };
  }

  /** A type as its author spelt it, since a `.pex` has it in lower case. */
  typeText(type: string): string {
    let text = this.spellings.get(type);
    if (text === undefined) {
      text = this.spell(type);
      this.spellings.set(type, text);
    }
    return text;
  }

  private spell(type: string): string {
    if (type.endsWith('[]')) return `${this.typeText(type.replace(/(?:\[\])+$/, ''))}[]`;
    const [script = '', struct] = type.toLowerCase().split('#');
    const primitive = PRIMITIVES.get(script);
    if (primitive) return primitive;
    const object = this.members.get(script)?.object;
    const name = object?.name ?? this.imports.nameOf(script) ?? script;
    if (struct === undefined) return qualifiedText(name);
    const structs = object ? object.structs.map((each) => each.name) : this.imports.structsOf(script);
    return qualifiedText(`${name}:${structs.find((each) => each.toLowerCase() === struct) ?? struct}`);
  }

  private parentOf(key: string): string | undefined {
    const member = this.members.get(key);
    const root = this.game.rules.rootScript?.toLowerCase();
    const parent = member ? member.object.parent.toLowerCase() : this.imports.parentOf(key);
    return parent || (key !== root && this.has(key) ? root : undefined);
  }

  private declare(member: SetMember, fn: PexFunction): Signature {
    const key = fn.name.toLowerCase();
    // Half of a game's functions are these, and the Creation Kit declares them all alike.
    if (key.startsWith('fragment_') && !member.defaults.has(key)) return modelledOn(fn, undefined);
    const parent = this.chainOf(member.key)[1];
    const inherited = parent === undefined ? undefined : this.findFunction(parent, key);
    if (inherited) return modelledOn(fn, inherited);

    const declared = this.imports.declarationOf(member.key, key);
    const isDeclared = declared?.parameters.length === fn.parameters.length && declared.agreesWith(fn);
    const signature = modelledOn(fn, isDeclared ? declared : undefined);
    const mayBeEvent = !this.game.rules.strictDeclarations || member.isStandIn || this.isNative(member);
    const looksLikeEvent = EVENT_NAME.test(fn.name) && !fn.isGlobal && !fn.isNative && /^none$/i.test(fn.returnType);
    const isEvent = mayBeEvent && (isDeclared ? declared.isEvent : looksLikeEvent);
    const defaults = isDeclared ? undefined : member.defaults.get(key);
    if (!defaults) return { ...signature, isEvent };
    const parameters = signature.parameters.map((parameter, index) => ({ ...parameter, initial: defaults[index] }));
    return { ...signature, isEvent, parameters, defaults: member.isStandIn ? 'nameless' : 'inferred' };
  }

  /** In a game whose scripts say so. */
  isNative({ key, object, functions }: SetMember): boolean {
    if (!this.game.syntax.extended || object.variables.length > 0) return false;
    return [...functions.values()].some((fn) => fn.isNative) || this.imports.scriptModifiers(key).includes('Native');
  }
}

export function isScriptType(type: string): boolean {
  return type !== '' && !PRIMITIVES.has(type) && !type.endsWith('[]') && !type.includes('#');
}

/** The function's own names, with all that it must share with the one that it replaces. */
function modelledOn(fn: PexFunction, model: Signature | undefined): Signature {
  const fits = model?.parameters.length === fn.parameters.length;
  return {
    name: fn.name,
    isEvent: model?.isEvent ?? false,
    modifiers: model?.modifiers ?? [],
    defaults: model?.defaults ?? 'declared',
    parameters: fn.parameters.map(({ name }, index) => {
      const theirs = fits ? model.parameters[index] : undefined;
      return { name, initial: theirs?.initial, checkedName: theirs?.checkedName };
    }),
  };
}
