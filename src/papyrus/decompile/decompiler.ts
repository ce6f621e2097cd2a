/**
 * Turns compiled scripts back into Papyrus, and proves each function by compiling it again. Nothing rests on the lifting
 * being right: a function counts as proved only if the compiler gives the same instructions for the text that is
 * returned. Any other is marked, with its listing, and the text as a whole still compiles.
 *
 * Scripts are given together because each shows what the others' declarations were.
 */

import { FLAG_TARGETS, type FlagTable, simpleFlag } from '../../games/flags';
import { listInstructions } from '../../pex/assembly';
import type { PexFile, PexFunction, PexLineTable, PexObject, PexUserFlag } from '../../pex/model';
import { Op } from '../../pex/opcodes';
import { type Diagnostic, isError } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import { SourceFile } from '../../text/source-file';
import { Compiler } from '../compiler';
import { Library, type ScriptSource } from '../semantics/library';
import type { Line } from './body';
import { liftFunction } from './control-flow';
import { gatherEvidence, wasOptimized } from './evidence';
import { amendedSource, Imports } from './imports';
import { type Amendments, findAmendments } from './other-versions';
import { isSameFunction } from './same-code';
import { ScriptSet, SetMember } from './script-set';
import { type Placement, type Routine, routineKey, ScriptWriter, type WrittenScript } from './script-writer';
import { commentText, INDENT, qualifiedText } from './source-text';
import { addStandIns, UNKNOWN_TYPE } from './stand-ins';
import { ScriptVariables } from './variables';

export interface UnprovedFunction {
  /** With its state or its property, if it has one. */
  readonly name: string;
  readonly line: number;
  readonly reason: string;
}

export interface DecompiledScript {
  /** With its namespaces. It holds nothing but letters, digits, underscores and colons. */
  readonly name: string;
  readonly text: string;
  /** Of those that have a body. */
  readonly functionCount: number;
  readonly unproved: readonly UnprovedFunction[];
  /** The scripts of which it was compiled against another version. Its source will not compile as it is against these. */
  readonly otherVersions: readonly string[];
  /** As a `.pex` has them, for the lines of `text`. */
  lineTables(): PexLineTable[];
}

interface Attempt {
  readonly written: WrittenScript;
  readonly bodies: Map<PexFunction, readonly Line[]>;
  /** Why each function that is not proved is not. */
  readonly faults: Map<PexFunction, string>;
  readonly optimize: boolean;
}

/** One error can hide another, so a script is compiled again without the functions that had some. */
const MOST_ROUNDS = 4;
const NO_FILE = { debug: undefined, userFlags: [] };

export class Decompiler {
  private readonly set: ScriptSet;
  private readonly library: Library;
  private readonly compilers = new Map<string, Compiler>();
  private readonly optimized = new Map<PexObject, boolean>();
  private readonly files = new Map<PexObject, PexFile>();

  /** `files` are of the game that `imports` is for. The first script of each name is the one that the others see. */
  constructor(files: readonly PexFile[], imports: Library) {
    const set = new ScriptSet(new Imports(imports));
    this.set = set;
    for (const file of files) {
      for (const object of file.objects) {
        this.files.set(object, file);
        if (!set.members.has(object.name.toLowerCase()))
          set.members.set(object.name.toLowerCase(), new SetMember(object, false));
      }
    }
    this.tellOptimized();
    const members = [...set.members.values()];
    addStandIns(set);
    for (const member of members) gatherEvidence(set, member, this.optimized.get(member.object) ?? false);
    set.forget();
    const source = overlay(
      imports.source,
      (key) => set.members.has(key),
      (key) => declarationsOf(set, key),
    );
    this.library = new Library(imports.game, source, {
      ...imports.options,
      parsed: undefined,
    });
  }

  /** The scripts that are used and are neither among those given nor imported. Proofs assume that they are as they are used. */
  get missingScripts(): string[] {
    const missing = [...this.set.members.values()].filter(
      ({ isStandIn, key }) => isStandIn && !key.startsWith(UNKNOWN_TYPE),
    );
    return missing.map(({ object }) => qualifiedText(object.name)).sort();
  }

  /** `object` is of one of the files that were given. */
  decompile(object: PexObject): DecompiledScript {
    const { set } = this;
    const known = set.members.get(object.name.toLowerCase());
    const script = new ScriptVariables(set, known?.object === object ? known : new SetMember(object, false));
    const file = this.files.get(object) as PexFile;
    let best = this.bestAttempt(script, file, this.compilerFor(file));
    let otherVersions: string[] = [];
    const amendments = best.faults.size > 0 ? findAmendments(script) : undefined;
    if (amendments?.size) {
      const amended = this.bestAttempt(
        script,
        file,
        new Compiler(this.amendedLibrary(amendments), this.flagsWith(file.userFlags)),
      );
      if (amended.faults.size < best.faults.size) {
        best = amended;
        otherVersions = [...amendments.keys()].map((key) => set.typeText(key));
      }
    }
    const { faults, bodies, optimize } = best;
    for (const [fn, reason] of faults) bodies.set(fn, [...markOf(fn, reason), ...(bodies.get(fn) ?? [])]);
    const { text, placements } = faults.size === 0 ? best.written : write(script, file, bodies, optimize);
    return {
      name: qualifiedText(object.name),
      text,
      functionCount: placements.length,
      otherVersions,
      unproved: placements.flatMap(({ routine, firstLine }) => {
        const reason = faults.get(routine.fn);
        return reason === undefined ? [] : { name: titleOf(routine), line: firstLine, reason };
      }),
      lineTables: () =>
        placements.map((placement) => lineTableOf(object, placement, bodies.get(placement.routine.fn) ?? [])),
    };
  }

  /** A script that does not show whether it was optimised is taken to be like most of the others. */
  private tellOptimized(): void {
    if (!this.set.game.emission.optimizesCopies) return;
    const told = [...this.files.keys()].map((object) => [object, wasOptimized(object)] as const);
    const balance = told.reduce(
      (sum, [, isOptimized]) => sum + (isOptimized === undefined ? 0 : isOptimized ? 1 : -1),
      0,
    );
    for (const [object, isOptimized] of told) this.optimized.set(object, isOptimized ?? balance > 0);
  }

  private bestAttempt(script: ScriptVariables, file: PexFile, compiler: Compiler): Attempt {
    const first = this.attempt(script, file, compiler, this.optimized.get(script.member.object) ?? false);
    if (first.faults.size === 0 || !this.set.game.emission.optimizesCopies) return first;
    const second = this.attempt(script, file, compiler, !first.optimize);
    return second.faults.size < first.faults.size ? second : first;
  }

  private attempt(script: ScriptVariables, file: PexFile, compiler: Compiler, optimize: boolean): Attempt {
    const bodies = new Map<PexFunction, readonly Line[]>();
    const faults = new Map<PexFunction, string>();
    let written = write(script, file, bodies, optimize, (fn) => {
      const lines = liftFunction(script, fn, optimize);
      if (!lines) faults.set(fn, 'its instructions do not nest as those of any source do');
      return lines ?? [];
    });
    for (let round = 1; ; round++) {
      const { recompiled, errors } = recompile(compiler, written.text, script.member.object, optimize);
      const placed = errors.map((error) => [error, placementAt(written.placements, error.line)] as const);
      const inBodies = placed.filter(
        ([{ line }, place]) => place && line >= place.bodyLine && !faults.has(place.routine.fn),
      );
      if (recompiled || inBodies.length === 0 || round === MOST_ROUNDS) {
        for (const { routine } of written.placements) {
          const twin = recompiled?.get(routineKey(routine));
          if (faults.has(routine.fn) || (twin && isSameFunction(routine.fn, twin))) continue;
          faults.set(
            routine.fn,
            recompiled ? 'this compiles to other instructions' : `the script does not compile: ${errors[0]?.message}`,
          );
        }
        return { written, bodies, faults, optimize };
      }
      for (const [{ message }, place] of inBodies) {
        const { fn } = (place as Placement).routine;
        if (faults.has(fn)) continue;
        faults.set(fn, `this does not compile: ${message}`);
        bodies.set(
          fn,
          (bodies.get(fn) ?? []).map((line) => ({
            ...line,
            depth: 0,
            text: commentText(`${INDENT.repeat(line.depth)}${line.text}`),
          })),
        );
      }
      written = write(script, file, bodies, optimize);
    }
  }

  private compilerFor({ userFlags }: PexFile): Compiler {
    let key = '';
    for (const { name, bit } of userFlags) key += name + bit;
    return entryOf(this.compilers, key, () => new Compiler(this.library, this.flagsWith(userFlags)));
  }

  private amendedLibrary(amendments: Amendments): Library {
    const { library } = this;
    const source = overlay(
      library.source,
      (key) => amendments.has(key),
      (key) => amendedSource(library, key, amendments.get(key) ?? new Map()),
    );
    return new Library(library.game, source, library.options);
  }

  /** A script may have been compiled with a flags file of its author's own. */
  private flagsWith(listed: readonly PexUserFlag[]): FlagTable {
    const own = listed.map(({ name, bit }) => [name.toLowerCase(), simpleFlag(name, bit, FLAG_TARGETS)] as const);
    return new Map([...own, ...this.set.game.flags]);
  }
}

function overlay(below: ScriptSource, has: (key: string) => boolean, read: (key: string) => SourceFile): ScriptSource {
  return {
    places: below.places,
    has: (key) => has(key) || below.has(key),
    hasNamespace: (key) => below.hasNamespace(key),
    namesIn: (namespace) => below.namesIn(namespace),
    read: (key) => (has(key) ? read(key) : below.read(key)),
  };
}

function declarationsOf(set: ScriptSet, key: string): SourceFile {
  const script = new ScriptVariables(set, set.members.get(key) as SetMember);
  return new SourceFile(key, new ScriptWriter(script, NO_FILE, () => []).write().text);
}

/** The functions by their `routineKey`, or else the errors. */
function recompile(
  compiler: Compiler,
  text: string,
  object: PexObject,
  optimize: boolean,
): { recompiled?: Map<string, PexFunction>; errors: Diagnostic[] } {
  const location = `${qualifiedText(object.name).replaceAll(':', '/')}.psc`;
  const analysis = compiler.analyze({ source: new SourceFile(location, text), location, guessedEncoding: false });
  const [result] =
    compiler.emitModel(analysis, { optimize, release: false, final: false, timestamp: 0 })?.objects ?? [];
  if (!result) return { errors: analysis.context.reporter.diagnostics.filter(isError) };
  const recompiled = new Map<string, PexFunction>();
  for (const { name: state, functions } of result.states)
    for (const fn of functions) recompiled.set(routineKey({ state, name: fn.name, kind: 'function' }), fn);
  for (const { name, getter, setter } of result.properties) {
    if (getter) recompiled.set(routineKey({ state: '', name, kind: 'getter' }), getter);
    if (setter) recompiled.set(routineKey({ state: '', name, kind: 'setter' }), setter);
  }
  return { recompiled, errors: [] };
}

function write(
  script: ScriptVariables,
  file: PexFile,
  bodies: Map<PexFunction, readonly Line[]>,
  optimize: boolean,
  lift: (fn: PexFunction) => Line[] = () => [],
): WrittenScript {
  const remarks = optimize ? ['Compile this with -optimize to get the instructions that it was decompiled from.'] : [];
  return new ScriptWriter(script, file, ({ fn }) => entryOf(bodies, fn, () => lift(fn))).write(remarks);
}

/** Placements are in the order of their lines. */
function placementAt(placements: readonly Placement[], line: number): Placement | undefined {
  return placements.find(({ firstLine, lastLine }) => line >= firstLine && line <= lastLine);
}

function titleOf({ state, name, kind, fn }: Routine): string {
  return kind === 'function' ? [state, name].filter(Boolean).join('.') : `${name}.${fn.name}`;
}

function markOf(fn: PexFunction, reason: string): Line[] {
  const lines = [
    `NOT PROVED: ${reason}. The original instructions are:`,
    ...listInstructions(fn).map((line) => `  ${line}`),
  ];
  return lines.map((line) => ({ depth: 0, text: commentText(line), index: -1 }));
}

/** An instruction belongs to the first line that ends at or after it. */
function lineTableOf(object: PexObject, { routine, bodyLine }: Placement, body: readonly Line[]): PexLineTable {
  const { state, name, kind, fn } = routine;
  const lines: number[] = [];
  body.forEach(({ index }, offset) => {
    // A jump that only leaves a block is no place to stop.
    for (let at = lines.length; at <= index; at++)
      lines.push((fn.code[at]?.op === Op.Jump && lines.at(-1)) || bodyLine + offset);
  });
  while (lines.length < fn.code.length) lines.push(lines.at(-1) ?? bodyLine);
  return { object: object.name, state, name, kind, lines };
}
