import { STANDS_IN_AT_RUN_TIME } from '../games/bundled/mcm';
import { FileReader } from '../host/write';
import { Compiler } from '../papyrus/compiler';
import { Library } from '../papyrus/semantics/library';
import type { PexFunction, PexObject } from '../pex/model';
import { readPex } from '../pex/reader';
import { byPosition, type Diagnostic, InputError, inputError, isError } from '../text/diagnostic';
import type { SourceFile } from '../text/source-file';
import { type ClassFile, isHollow } from '../vm/script-class';
import type { Memory } from './batch/memory';
import { compilerFor } from './compiler-for';
import { ImportFolders } from './imports/import-folders';
import { locationOf } from './imports/import-roots';
import type { Plan } from './plan';
import { isScriptName } from './script-names';

export type CompiledClass = ClassFile;

/** The compiled form of any script that a mod can reach, made in memory on first use. Nothing is written. */
export class CompiledScripts {
  readonly library: Library;
  /** Take a `.pex` of the output folder even if the script's source is at hand. */
  prefersPex = false;
  private readonly plan: Plan;
  private readonly memory: Memory;
  private readonly reader: FileReader;
  private readonly compiler: Compiler;
  private builtInCompiler: Compiler | undefined = undefined;
  private readonly known = new Map<string, CompiledClass | readonly Diagnostic[] | undefined>();

  constructor(plan: Plan, memory: Memory) {
    this.plan = plan;
    this.memory = memory;
    this.reader = new FileReader(plan.settings.codePage);
    this.compiler = compilerFor(plan.settings, memory, this.reader);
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
    return found && builtIn && 'pex' in builtIn ? withFunctionsOf(builtIn.object, found) : found;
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
    const isOurs = STANDS_IN_AT_RUN_TIME.has(key) && library.game.bundledScripts.has(key);
    const hasSource = !isOurs && library.source.has(key);
    const published = isOurs || (hasSource && !this.prefersPex) ? undefined : this.readPublished(key);
    if (published) return published;
    if (!hasSource) return this.compileBuiltIn(key);
    const source = library.source.read(key);
    return this.compile(this.compiler, source, locationOf(source.path, this.plan.settings.imports), 'source');
  }

  /** What comes with Sedge stands for ready-made `.pex`, so no import of the mod may change how it compiles. */
  private compileBuiltIn(key: string): CompiledClass | readonly Diagnostic[] | undefined {
    const { game } = this.plan;
    const source = this.library.builtIn(key);
    if (!source) return undefined;
    this.builtInCompiler ??= new Compiler(
      new Library(game, new ImportFolders([], this.memory.folders, this.reader)),
      game.flags,
    );
    return this.compile(
      this.builtInCompiler,
      source,
      `${key}.psc`,
      this.library.engine.has(key) ? 'engine' : 'bundled',
    );
  }

  private compile(
    compiler: Compiler,
    source: SourceFile,
    location: string,
    origin: CompiledClass['origin'],
  ): CompiledClass | readonly Diagnostic[] {
    const analysis = compiler.analyze({ source, location, guessedEncoding: false });
    const pex = compiler.emit(analysis, this.plan.settings.code)?.pex;
    if (!pex) return analysis.context.reporter.diagnostics.filter(isError).sort(byPosition);
    return { pex, object: pex.objects[0] as PexObject, path: origin === 'source' ? source.path : undefined, origin };
  }

  private readPublished(key: string): CompiledClass | undefined {
    const { output, imports } = this.plan.settings;
    const { folders } = this.memory;
    const file = `${key.replaceAll(':', '/')}.pex`;
    // A miss is the usual case, and a listing answers it without a call to the file system.
    const entry = file.split('/', 1)[0] as string;
    for (const folder of [output, ...imports.map((root) => root.path)]) {
      const path = folders.list(folder).find(entry) && folders.findFile(folder, file);
      if (!path) continue;
      const pex = readPex(this.reader.bytes(path), path);
      const object = pex.objects.find(({ name }) => name.toLowerCase() === key);
      if (!object) throw inputError('bad-pex', `this file does not hold the script ${key}`, path);
      return { pex, object, path, origin: 'pex' };
    }
    return undefined;
  }
}

/** Adds to a class the functions that only the built-in declarations have, for the engine to run. */
function withFunctionsOf(declared: PexObject, found: CompiledClass): CompiledClass {
  const functionsOf = ({ states }: PexObject): PexFunction[] => states.find(({ name }) => name === '')?.functions ?? [];
  const own = functionsOf(found.object);
  const known = new Set(own.map(({ name }) => name.toLowerCase()));
  const added = functionsOf(declared)
    .filter(({ name }) => !known.has(name.toLowerCase()))
    .map((body) => ({ ...body, isNative: isHollow(body) }));
  const states = [
    { name: '', functions: [...own, ...added] },
    ...found.object.states.filter(({ name }) => name !== ''),
  ];
  return { ...found, object: { ...found.object, states } };
}
