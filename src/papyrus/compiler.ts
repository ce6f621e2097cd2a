// The compiler's entry point. A script is parsed by syntax/, checked by semantics/ and emitted by codegen/. The linter
// and the editor start from the same `Analysis`, so none of them can disagree with a build. A fault in a script is a
// finding, and does not stop the scripts after it.

import type { FlagTable } from '../games/flags';
import type { PexFile, PexUserFlag } from '../pex/model';
import { readPex } from '../pex/reader';
import { PexWriter } from '../pex/writer';
import { byPosition, type Diagnostic, InputError } from '../text/diagnostic';
import { Reporter } from '../text/reporter';
import type { SourceFile } from '../text/source-file';
import { type CodeOptions, emitScript, listUserFlags } from './codegen/emit-script';
import { checkScript } from './semantics/check-script';
import type { CheckedScript } from './semantics/checked';
import { Context, type Dependencies } from './semantics/context';
import { parseSignatures } from './semantics/imported-script';
import type { Library } from './semantics/library';
import type { Observer } from './semantics/observer';
import { ParsedScript } from './semantics/script';
import { parseScript } from './syntax/parser';
import type { ScriptNode } from './syntax/tree';

export interface ScriptInput {
  readonly source: SourceFile;
  /** The path that must end in the script's name, with a folder for each namespace. */
  readonly location: string;
  /** Its code page was a guess. */
  readonly guessedEncoding: boolean;
}

export interface Analysis {
  readonly context: Context;
  readonly script: CheckedScript;
}

export interface CompiledScript {
  /** As the script declares it; empty if it does not. */
  readonly name: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The `.pex`, which is valid until the next script is compiled. Undefined if there are errors. */
  readonly bytes: Uint8Array | undefined;
}

/** Takes one script at a time from text to `.pex`, against a library that they all share. */
export class Compiler {
  readonly library: Library;
  readonly flags: FlagTable;
  private readonly listedFlags: PexUserFlag[];
  private readonly writer = new PexWriter();

  constructor(library: Library, flags: FlagTable) {
    this.library = library;
    this.flags = flags;
    this.listedFlags = listUserFlags(flags);
  }

  /** Parses and checks a script; the findings are in the context's reporter. */
  analyze(input: ScriptInput, dependencies?: Dependencies, observer?: Observer): Analysis {
    const { library } = this;
    const reporter = new Reporter(input.source);
    const node = parseScript(reporter, library.lexicon, 'bodies', observer?.extents);
    // An error inside a body cannot have cost a declaration, so only the others count as a fault.
    const fault = reporter.errorCount > 0 ? parseSignatures(input.source, library.lexicon).fault : undefined;
    const context = new Context(library, new ParsedScript(node, fault), reporter, dependencies, observer);
    checkFile(reporter, node, input);
    return { context, script: checkScript(context, this.flags) };
  }

  compile(input: ScriptInput, options: CodeOptions): CompiledScript {
    const analysis = this.analyze(input);
    const { reporter, self } = analysis.context;
    const bytes = this.emit(analysis, options);
    return { name: self.name, diagnostics: reporter.diagnostics.sort(byPosition), bytes };
  }

  /** As `emit`, for one that needs the instructions and not their bytes. */
  emitModel(analysis: Analysis, options: CodeOptions): PexFile | undefined {
    const bytes = this.emit(analysis, options);
    return bytes && readPex(bytes);
  }

  emit({ context: { reporter, game }, script }: Analysis, options: CodeOptions): CompiledScript['bytes'] {
    if (reporter.errorCount > 0) return undefined;
    const pex = emitScript(script, game, this.listedFlags, options, reporter, this.writer.code);
    if (reporter.errorCount > 0) return undefined;
    try {
      return this.writer.write(pex);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reporter.error(error.diagnostic.code, script.node.header, error.diagnostic.message);
      return undefined;
    }
  }
}

function checkFile(reporter: Reporter, { header, firstForeignString }: ScriptNode, input: ScriptInput): void {
  const { key, text } = header.name;
  if (!header.broken && !isFileOf(input.location, key)) {
    const wanted = `${text.replaceAll(':', '/')}.psc`;
    reporter.error('wrong-script-name', header, `a script named ${text} must be in the file ${wanted}`);
  }
  if (input.guessedEncoding && firstForeignString) {
    const advice = 'save the file as UTF-8, or name its code page with the encoding option';
    reporter.warning(
      'guessed-encoding',
      firstForeignString,
      `this file is not Unicode, so this string was read as Windows-1252; ${advice}`,
    );
  }
}

function isFileOf(path: string, key: string): boolean {
  const start = path.length - key.length - '.psc'.length;
  if (start < 0 || (start > 0 && !'/\\'.includes(path.charAt(start - 1)))) return false;
  const name = path.slice(start, start + key.length).toLowerCase();
  return name === key || name.replace(/[\\/]/g, ':') === key;
}
