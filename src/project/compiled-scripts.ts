import { relative } from 'node:path';
import type { FileTree } from '../data/file-tree';
import type { PackageStore } from '../packages/store';
import { Compiler } from '../papyrus/compiler';
import { readCompiledScript } from '../papyrus/semantics/compiled-import';
import { noDependencies } from '../papyrus/semantics/context';
import { Library } from '../papyrus/semantics/library';
import type { Script } from '../papyrus/semantics/script';
import type { PexFunction, PexObject } from '../pex/model';
import { Op } from '../pex/opcodes';
import { byPosition, type Diagnostic, InputError, isError, unlessFaulty } from '../text/diagnostic';
import type { SourceFile } from '../text/source-file';
import { type ClassFile, isHollow } from '../vm/script-class';
import { compilerFor } from './compiler-for';
import type { CompiledImports } from './imports/compiled-imports';
import { ImportFolders } from './imports/import-folders';
import { locationOf } from './imports/import-roots';
import { packagesOf } from './packages';
import type { Plan } from './plan';
import { isScriptName } from './script-names';

export type CompiledClass = ClassFile;

/** The compiled form of any script that a mod can reach, made in memory on first use. Nothing is written. */
export class CompiledScripts {
  readonly library: Library;
  /** Take a `.pex` of the output folder even if the script's source is at hand. */
  prefersPex = false;
  private readonly plan: Plan;
  private readonly files: FileTree;
  private readonly packages: PackageStore;
  private readonly published: CompiledImports;
  private readonly compiler: Compiler;
  private builtInCompiler: Compiler | undefined = undefined;
  private readonly known = new Map<string, CompiledClass | readonly Diagnostic[] | undefined>();

  constructor(plan: Plan, files: FileTree) {
    this.plan = plan;
    this.files = files;
    this.packages = packagesOf(plan.game);
    this.published = plan.data.compiledScripts(true);
    this.compiler = compilerFor(plan, files);
    this.library = this.compiler.library;
  }

  /** Undefined if there is no such script. Throws an InputError, the script's first, if it does not compile. */
  find(name: string): CompiledClass | undefined {
    const entry = this.entry(name.toLowerCase());
    if (entry === undefined || 'pex' in entry) return entry;
    throw new InputError(entry[0] as Diagnostic);
  }

  /** As `find`, for a game that has its script extender, whether or not the imported engine classes know of it. */
  findToRun(name: string): CompiledClass | undefined {
    const found = this.find(name);
    const key = name.toLowerCase();
    const builtIn = found?.origin !== 'engine' && this.library.engine.has(key) ? this.compileBuiltIn(key) : undefined;
    return found && builtIn && 'pex' in builtIn ? withMembersOf(builtIn.object, found) : found;
  }

  /** Every error that keeps a script from being used. */
  errorsOf(name: string): readonly Diagnostic[] {
    const entry = this.entry(name.toLowerCase());
    return entry === undefined || 'pex' in entry ? [] : entry;
  }

  /** A script and its ancestors, nearest first, as far as they can be found. */
  lineage(name: string): CompiledClass[] {
    const found: CompiledClass[] = [];
    for (let next = this.find(name); next && !found.includes(next); next = this.find(next.object.parent)) {
      found.push(next);
    }
    return found;
  }

  /** The names of the scripts that are in the mod's own folder of compiled scripts, loose or packed. */
  compiledNames(): string[] {
    const { files, plan } = this;
    const { output } = plan.settings;
    const packed = plan.data
      .archives()
      .flatMap((archive) => unlessFaulty(() => files.findFolder(archive, 'scripts')) ?? []);
    return [files.findFolder(output, '.') ?? [], packed].flat().flatMap((folder) =>
      files
        .walk(folder)
        .flatMap((listing) => listing.withExtension('.pex').map((name) => listing.child(name)))
        .map((path) => relative(folder, path).slice(0, -'.pex'.length).replace(/[\\/]/g, ':')),
    );
  }

  /** The keys of the scripts that names in a source file stand for. */
  namedBySource(path: string): string[] {
    const dependencies = noDependencies();
    const { codePage, imports } = this.plan.settings;
    const file = unlessFaulty(() => this.files.text(path, codePage));
    if (file) this.compiler.analyze({ ...file, location: locationOf(path, imports) }, dependencies);
    return [...dependencies.scripts];
  }

  /** The same for all of the mod's scripts that will run from a `.pex`. */
  namedByCompiled(): string[] {
    const names = this.compiledNames().filter(
      (name) => this.prefersPex || !this.library.source.has(name.toLowerCase()),
    );
    return names.flatMap((name) => {
      const object = unlessFaulty(() => this.find(name))?.object;
      return object ? scriptsNamedIn(object) : [];
    });
  }

  private entry(key: string): CompiledClass | readonly Diagnostic[] | undefined {
    if (!this.known.has(key)) {
      try {
        this.known.set(key, isScriptName(key) ? this.load(key) : undefined);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.known.set(key, [error.diagnostic]);
      }
    }
    return this.known.get(key);
  }

  private load(key: string): CompiledClass | readonly Diagnostic[] | undefined {
    const { library } = this;
    const ours = library.engine.has(key) ? undefined : this.packages.find(key);
    const isOurs = ours?.package.replacesImports === true && !ours.isDeclaration;
    const holder = isOurs ? undefined : library.holderOf(key);
    // A spare source is often a header with no bodies, so a .pex is the better one to run.
    const published = isOurs || (holder === library.source && !this.prefersPex) ? undefined : this.readPublished(key);
    if (published) return published;
    if (!holder) return this.compileBuiltIn(key);
    const source = holder.read(key);
    const location = holder === library.source ? locationOf(source.path, this.plan.settings.imports) : `${key}.psc`;
    return this.compile(this.compiler, source, location, 'source');
  }

  /** What comes with Sedge stands for ready-made `.pex`, so no import of the mod may change how it compiles. */
  private compileBuiltIn(key: string): CompiledClass | readonly Diagnostic[] | undefined {
    const { game } = this.plan;
    const source = this.library.builtIn(key);
    if (!source) return undefined;
    this.builtInCompiler ??= new Compiler(
      new Library(game, new ImportFolders([], this.files), { packages: this.packages }),
      game.flags,
    );
    const { library } = this.builtInCompiler;
    const isEngine = library.engine.has(key);
    const compiled = this.compile(this.builtInCompiler, source, `${key}.psc`, isEngine ? 'engine' : 'bundled');
    const declared = !isEngine && this.packages.find(key)?.isDeclaration ? library.script(key) : undefined;
    if (declared && 'pex' in compiled) leaveToEngine(compiled.object, declared);
    return compiled;
  }

  private compile(
    compiler: Compiler,
    source: SourceFile,
    location: string,
    origin: CompiledClass['origin'],
  ): CompiledClass | readonly Diagnostic[] {
    const analysis = compiler.analyze({ source, location, guessedEncoding: false });
    const pex = compiler.emitModel(analysis, this.plan.settings.code);
    if (!pex) return analysis.context.reporter.diagnostics.filter(isError).sort(byPosition);
    return { pex, object: pex.objects[0] as PexObject, path: origin === 'source' ? source.path : undefined, origin };
  }

  private readPublished(key: string): CompiledClass | undefined {
    const path = this.published.pathOf(key);
    return path === undefined
      ? path
      : { ...readCompiledScript(this.files.bytes(path), path, key), path, origin: 'pex' };
  }
}

/** Makes each function of a script that is only declared a native, so that calling it fails by name. Events do nothing. */
function leaveToEngine({ states, properties }: PexObject, declared: Script): void {
  const functions = states
    .flatMap((state) => state.functions)
    .filter(({ name }) => declared.findFunction(name.toLowerCase())?.isEvent === false);
  const accessors = properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat());
  for (const fn of [...functions, ...accessors]) if (fn.code.length === 0) fn.isNative = true;
}

/** The keys of the scripts that a compiled one extends, holds in a variable, or calls a global function of. */
export function scriptsNamedIn({ parent, variables, properties, states }: PexObject): string[] {
  const functions = states.flatMap((state) => state.functions);
  const slots = [...variables, ...properties, ...functions.flatMap((fn) => [...fn.parameters, ...fn.locals])];
  const called = functions.flatMap(({ code }) => code.filter(({ op }) => op === Op.CallStatic));
  const names = [parent, ...slots.map(({ type }) => type), ...called.map(({ operands }) => String(operands[0]?.value))];
  return names.map((name) => name.toLowerCase().replace(/[#[].*/, ''));
}

/** Adds to a class the members that only the built-in declarations have. Its added functions are for the engine to run. */
function withMembersOf(declared: PexObject, found: CompiledClass): CompiledClass {
  const lacking = <Member extends { name: string }>(own: readonly Member[], all: readonly Member[]): Member[] => {
    const known = new Set(own.map(({ name }) => name.toLowerCase()));
    return all.filter(({ name }) => !known.has(name.toLowerCase()));
  };
  const functionsOf = ({ states }: PexObject): PexFunction[] => states.find(({ name }) => name === '')?.functions ?? [];
  const own = functionsOf(found.object);
  const added = lacking(own, functionsOf(declared)).map((body) => ({ ...body, isNative: isHollow(body) }));
  const states = [
    { name: '', functions: [...own, ...added] },
    ...found.object.states.filter(({ name }) => name !== ''),
  ];
  const { structs, properties } = found.object;
  const constants = lacking(properties, declared.properties).filter(({ getter }) => getter?.code.length);
  const members = {
    structs: [...structs, ...lacking(structs, declared.structs)],
    properties: [...properties, ...constants],
  };
  return { ...found, object: { ...found.object, ...members, states } };
}
