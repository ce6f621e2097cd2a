import { sep } from 'node:path';
import { ProjectNeighbourhood } from '../check/script-index';
import { TEST_BASE } from '../games/bundled/testing';
import { OutputFolder } from '../host/output-folder';
import { FileReader, type FileWrite, type TextFile, writeFile } from '../host/write';
import type { CompiledScript, Compiler } from '../papyrus/compiler';
import { lintScript } from '../papyrus/lint/lint-script';
import type { Dependencies } from '../papyrus/semantics/context';
import { namesAncestor } from '../papyrus/semantics/lineage';
import { disassemble } from '../pex/assembly';
import type { Memory } from '../project/batch/memory';
import { compilerFor } from '../project/compiler-for';
import { locationOf } from '../project/imports/import-roots';
import type { Job, Outcome, Settings } from '../project/settings';
import { byPosition, InputError } from '../text/diagnostic';
import { digest, LibraryFacts } from './fingerprints';

/** Writes a file, or has it written. The bytes are valid only during the call. */
export type Write = (file: FileWrite, bytes: Uint8Array) => void;

export function sourceDigest({ source, guessedEncoding }: TextFile): string {
  return digest(source.text) + (guessedEncoding ? '?' : '');
}

/** Takes scripts from their files to their outputs. */
export class Builder {
  readonly facts: LibraryFacts;
  readonly reader: FileReader;
  private readonly settings: Settings;
  private readonly compiler: Compiler;
  private readonly neighbourhood: ProjectNeighbourhood;
  /** This process has built into the output folder before, and so has cleared it of what a killed one left. */
  private readonly isRebuilding: boolean;
  private readonly output: OutputFolder;

  /** Throws an InputError if the flags file is faulty. */
  constructor({ settings, scripts, wholeProject }: Job, memory: Memory) {
    this.settings = settings;
    this.reader = new FileReader(settings.codePage);
    this.compiler = compilerFor(settings, memory, this.reader);
    this.facts = new LibraryFacts(this.compiler.library, memory.signatureDigests);
    this.neighbourhood = new ProjectNeighbourhood(wholeProject ?? scripts, this.reader);
    this.isRebuilding = memory.watched.has(settings.output);
    this.output = new OutputFolder(settings.output, settings.purpose === 'build');
  }

  /** `content` is the script's, if it has been read already. */
  build(path: string, index: number, write: Write = writeFile, content?: Uint8Array): Outcome {
    try {
      return this.buildOrThrow(this.reader.text(path, content), index, write);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { index, status: 'failed', diagnostics: [error.diagnostic], fingerprint: undefined };
    }
  }

  private buildOrThrow(file: TextFile, index: number, write: Write): Outcome {
    const { purpose, code } = this.settings;
    const { path } = file.source;
    const dependencies: Dependencies | undefined =
      purpose === 'build' ? { signatures: new Set(), names: new Set(), data: new Set() } : undefined;
    const input = {
      source: file.source,
      guessedEncoding: file.guessedEncoding,
      location: locationOf(path, this.settings.imports),
    };
    const analysis = this.compiler.analyze(input, dependencies);
    const isTest = purpose === 'build' && namesAncestor(analysis.context.lineage, TEST_BASE);
    const compiled = isTest ? undefined : this.compiler.emit(analysis, code);
    if (purpose === 'check') lintScript(analysis, this.neighbourhood);

    const outputs =
      compiled && purpose !== 'check' ? this.write(path, analysis.context.self.name, compiled, write) : {};
    const status = isTest ? 'test' : compiled ? 'compiled' : 'failed';
    const fingerprint =
      dependencies && status !== 'failed'
        ? { source: sourceDigest(file), outputs, facts: this.facts.record(dependencies) }
        : undefined;
    return {
      index,
      status,
      diagnostics: isTest ? [] : analysis.context.reporter.diagnostics.sort(byPosition),
      fingerprint,
    };
  }

  /** Returns the digests of the files by path, if a build needs them. */
  private write(
    path: string,
    scriptName: string,
    { pex, bytes }: NonNullable<CompiledScript['output']>,
    write: Write,
  ): Record<string, string> {
    const { assembly, purpose } = this.settings;
    const stem = path.slice(path.lastIndexOf(sep) + 1, -'.psc'.length);
    const namespace = scriptName.includes(':') ? namespaceAsOnDisk(path, scriptName) : '';
    const outputs: Record<string, string> = {};
    const save = (extension: string, content: Uint8Array): void => {
      const known = this.isRebuilding ? this.output.existingPlace(namespace, stem + extension) : undefined;
      const file = known ?? this.output.place(namespace, stem + extension);
      write(file, content);
      if (purpose === 'build') outputs[file.path] = digest(content);
    };
    if (assembly === 'discard' || assembly === 'keep') save('.pex', bytes);
    if (assembly === 'keep' || assembly === 'only') save('.pas', Buffer.from(disassemble(pex)));
    return outputs;
  }
}

/** Scripts spell a namespace in many cases, but it has one folder, whose spelling the output takes. */
function namespaceAsOnDisk(path: string, scriptName: string): string {
  const declared = scriptName.split(':').slice(0, -1);
  const folders = path.split(sep).slice(-1 - declared.length, -1);
  return declared
    .map((part, index) => (folders[index]?.toLowerCase() === part.toLowerCase() ? folders[index] : part))
    .join(':');
}
