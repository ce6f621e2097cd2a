// Papyrus that the user types while debugging. It is compiled as one more function of the frame's script, so that names
// mean what they do there, with the locals that it uses as parameters. A script with no source is known to the compiler
// only by its declarations, so its variables are parameters too. Those are dropped from the result, which makes the
// names stand for the real variables again.

import type { Analysis, Compiler } from '../papyrus/compiler';
import type { ImportedScript } from '../papyrus/semantics/imported-script';
import type { PexFunction } from '../pex/model';
import { compilerFor } from '../project/compiler-for';
import type { Mod } from '../project/mod';
import { isError } from '../text/diagnostic';
import { entryOf } from '../text/maps';
import { SourceFile } from '../text/source-file';
import { Callable, type Slot } from '../vm/callable';
import type { ValueType } from '../vm/types';
import { writtenName } from '../world/core/labels';
import { Refusal } from './refusal';

const FUNCTION = 'SedgeExpression';
const LONGEST_EXPRESSION = 10_000;

export interface Expression {
  /** Its parameters are the locals, and then the forms. */
  readonly code: Callable;
  /** The slots of the frame that it reads. */
  readonly locals: readonly number[];
  /** The editor ids that it uses as names. */
  readonly forms: readonly string[];
}

export interface Wanted {
  /** The type that its value must be given. */
  readonly type?: ValueType;
  readonly allowsAssignment?: boolean;
  /** The script of the form with this editor id, if there is one. It is asked only of names that mean nothing else. */
  readonly typeOfForm?: (editorId: string) => ValueType | undefined;
}

/** A frame's named parameters and locals. Of two in different blocks with one name, it has the later that was reached. */
export function localsOf({ slots, body, destinations }: Callable, pc: number): (Slot & { readonly index: number })[] {
  const byName = new Map<string, Slot & { index: number }>();
  for (const [index, slot] of slots.entries()) {
    const name = /^::mangled_|^(?!::)/i.test(slot.name) && writtenName(slot.name);
    if (!name) continue;
    const isReached = (): boolean =>
      destinations.some((place, at) => at < pc && place?.home === 'frame' && place.index === index);
    const earlier = byName.get(name.toLowerCase());
    if (earlier && index >= body.parameters.length && !isReached()) continue;
    byName.set(name.toLowerCase(), { name: earlier?.name ?? name, type: slot.type, index });
  }
  return [...byName.values()];
}

export class Expressions {
  private readonly mod: Mod;
  private knownCompiler: Compiler | undefined = undefined;
  private readonly known = new Map<Callable, Map<string, Expression>>();

  constructor(mod: Mod) {
    this.mod = mod;
  }

  /** Throws a Refusal if it does not compile at this instruction of the function. */
  compile(text: string, within: Callable, pc: number, wanted: Wanted = {}): Expression {
    const known = entryOf(this.known, within, () => new Map());
    const key = `${pc} ${wanted.type?.key} ${wanted.allowsAssignment} ${text}`;
    return entryOf(known, key, () => this.make(text.trim(), within, pc, wanted));
  }

  private make(text: string, within: Callable, pc: number, wanted: Wanted): Expression {
    if (text === '' || /[\r\n]/.test(text)) throw new Refusal('an expression must be one line of Papyrus');
    if (text.length > LONGEST_EXPRESSION) throw new Refusal(`an expression can have ${LONGEST_EXPRESSION} characters`);
    const { owner, body } = within;
    const words = new Map(text.match(/[a-z_]\w*/gi)?.map((word) => [word.toLowerCase(), word]));
    const locals = localsOf(within, pc).filter(({ name }) => words.delete(name.toLowerCase()));
    const declared = this.declarationOf(within).whole.variables;
    const undeclared = body.isGlobal ? [] : [...words.keys()].filter((key) => !declared.has(key));
    const variables = undeclared.flatMap((key) => owner.findVariable(key) ?? []);
    const forms: Slot[] = [];
    const compile = (): PexFunction => this.functionFor(text, within, [...locals, ...forms, ...variables], wanted);
    let compiled: PexFunction;
    try {
      compiled = compile();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      for (const [key, name] of words) {
        const isTaken = owner.findStorage(key) || owner.findProperty(key) || owner.program.findClass(key);
        const type = isTaken ? undefined : wanted.typeOfForm?.(name);
        if (type) forms.push({ name, type });
      }
      if (forms.length === 0) throw error;
      compiled = compile();
    }
    const parameters = compiled.parameters.slice(0, locals.length + forms.length);
    return {
      code: new Callable(owner, { state: '', name: 'expression', kind: 'function' }, { ...compiled, parameters }, []),
      locals: locals.map(({ index }) => index),
      forms: forms.map(({ name }) => name),
    };
  }

  private functionFor(text: string, within: Callable, names: readonly Slot[], wanted: Wanted): PexFunction {
    const analyze = (line: string, type = ''): Analysis => this.analyze(within, names, line, type);
    if (wanted.type) return this.emit(analyze(`Return ${text}`, sourceName(wanted.type)));
    // The statement tells the type of the value, which a second function can then return.
    const statement = analyze(text);
    const [step] = statement.script.states[0]?.functions.find(({ name }) => name === FUNCTION)?.body ?? [];
    if (step?.kind === 'evaluate') {
      const { type } = step.value;
      if (type.kind === 'unknown' || type.kind === 'void') return this.emit(statement);
      if (type.kind === 'none' && step.value.kind === 'call') return this.emit(statement);
      return this.emit(analyze(`Return ${text}`, type.kind === 'none' ? 'Form' : sourceName(type)));
    }
    const compiled = this.emit(statement);
    if (step?.kind !== 'assign' && step?.kind !== 'store') throw new Refusal('this is not an expression');
    if (!wanted.allowsAssignment) throw new Refusal('only the console can assign; to compare, write ==');
    return compiled;
  }

  private get compiler(): Compiler {
    this.knownCompiler ??= compilerFor(this.mod.plan, this.mod.files);
    return this.knownCompiler;
  }

  private declarationOf({ owner }: Callable): ImportedScript {
    const script = this.compiler.library.script(owner.type.key);
    if (!script) throw new Refusal(`the source of ${owner.name} is faulty`);
    return script;
  }

  private analyze(within: Callable, names: readonly Slot[], line: string, type: string): Analysis {
    const { key, source, whole } = this.declarationOf(within);
    const parameters = names.map((slot) => `${sourceName(slot.type)} ${slot.name}`);
    const location = `${key.replaceAll(':', '/')}.psc`;
    const flagged = (flags: string): Analysis => {
      const header = `${type} Function ${FUNCTION}(${parameters.join(', ')}) ${flags}`;
      const text = [source.text, '', header, line, 'EndFunction\n'].join('\n');
      return this.compiler.analyze({ source: new SourceFile(location, text), location, guessedEncoding: false });
    };
    const isSound = ({ context }: Analysis): boolean => context.reporter.errorCount === 0;
    const plain = flagged(within.body.isGlobal ? 'Global' : '');
    if (isSound(plain) || within.body.isGlobal) return plain;
    // The debugger passes every lock, so it may use what a guard protects. To claim a guard that is not needed is an error.
    const guards = [...whole.guards.keys()];
    const claims = guards.length > 1 ? [...guards, guards.join(', ')] : guards;
    return claims.map((claim) => flagged(`RequiresGuard(${claim})`)).find(isSound) ?? plain;
  }

  private emit(analysis: Analysis): PexFunction {
    const options = { optimize: false, release: false, final: false, timestamp: 0 };
    const pex = this.compiler.emitModel(analysis, options);
    const compiled = pex?.objects[0]?.states
      .flatMap(({ functions }) => functions)
      .find(({ name }) => name === FUNCTION);
    if (compiled) return compiled;
    const message = analysis.context.reporter.diagnostics.find(isError)?.message ?? 'this is not an expression';
    throw new Refusal(message);
  }
}

/** A `.pex` puts `#` between a script and its struct. */
function sourceName({ name }: { readonly name: string }): string {
  return name.replace('#', ':');
}
