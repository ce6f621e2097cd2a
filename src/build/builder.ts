import { sep } from 'node:path';
import { ScriptIndex } from '../check/script-index';
import type { FileTree, TextFile } from '../data/file-tree';
import { checkSize, decodeFile } from '../data/file-tree';
import { digest } from '../host/digest';
import { OutputFolder } from '../host/output-folder';
import { type FileWrite, writeFile } from '../host/write';
import { TEST_BASE } from '../packages/package';
import type { Compiler } from '../papyrus/compiler';
import { lintScript } from '../papyrus/lint/lint-script';
import type { Dependencies } from '../papyrus/semantics/context';
import { noDependencies } from '../papyrus/semantics/context';
import { namesAncestor } from '../papyrus/semantics/lineage';
import { disassemble } from '../pex/assembly';
import { readPex } from '../pex/reader';
import type { Fingerprint } from '../project/build-cache';
import { compilerFor } from '../project/compiler-for';
import { ImportFolders } from '../project/imports/import-folders';
import { locationOf } from '../project/imports/import-roots';
import type { Job, Settings } from '../project/settings';
import type { Diagnostic } from '../text/diagnostic';
import { byPosition, InputError } from '../text/diagnostic';
import { LibraryFacts } from './fingerprints';

export interface Outcome {
  /** The script's place in the job. */
  readonly index: number;
  readonly status: 'compiled' | 'failed' | 'test';
  readonly diagnostics: readonly Diagnostic[];
  readonly fingerprint: Fingerprint | undefined;
}

/** Writes a file, or has it written. The bytes are valid only during the call. */
export type Write = (file: FileWrite, bytes: Uint8Array) => void;

export function sourceDigest({ source, guessedEncoding }: TextFile): string {
  return digest(source.text) + (guessedEncoding ? '?' : '');
}

/** Takes scripts from their files to their outputs. */
export class Builder {
  readonly facts: LibraryFacts;
  private readonly files: FileTree;
  private readonly settings: Settings;
  private readonly compiler: Compiler;
  private readonly index: ScriptIndex;
  private readonly output: OutputFolder;

  /** Throws an InputError if the flags file is faulty. */
  constructor(job: Job, files: FileTree) {
    const { settings, scripts, wholeProject } = job;
    this.settings = settings;
    this.files = files;
    this.compiler = compilerFor(job, files);
    this.facts = new LibraryFacts(this.compiler.library);
    this.index = new ScriptIndex(wholeProject ?? scripts, (path) => this.text(path));
    this.output = new OutputFolder(settings.output, settings.purpose === 'build');
  }

  /** The file that a script is imported from, if it has a source. */
  sourcePathOf(key: string): string | undefined {
    const holder = this.compiler.library.holderOf(key);
    return holder instanceof ImportFolders ? holder.pathOf(key) : undefined;
  }

  text(path: string): TextFile {
    return this.files.text(path, this.settings.codePage);
  }

  /** `content` is the script's, if it has been read already. */
  build(path: string, index: number, write: Write = writeFile, content?: Uint8Array): Outcome {
    try {
      if (content) checkSize(content.length, path);
      return this.buildOrThrow(
        content ? decodeFile(path, content, this.settings.codePage) : this.text(path),
        index,
        write,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { index, status: 'failed', diagnostics: [error.diagnostic], fingerprint: undefined };
    }
  }

  private buildOrThrow(file: TextFile, index: number, write: Write): Outcome {
    const { purpose, code } = this.settings;
    const { path } = file.source;
    const dependencies = purpose === 'build' ? noDependencies() : undefined;
    const input = {
      source: file.source,
      guessedEncoding: file.guessedEncoding,
      location: locationOf(path, this.settings.imports),
    };
    const analysis = this.compiler.analyze(input, dependencies);
    const isTest = purpose === 'build' && namesAncestor(analysis.context.lineage, TEST_BASE);
    const compiled = isTest ? undefined : this.compiler.emit(analysis, code);
    if (purpose === 'check') lintScript(analysis, this.index);

    const outputs =
      compiled && purpose !== 'check' ? this.write(path, analysis.context.self.name, compiled, write) : {};
    const status = isTest ? 'test' : compiled ? 'compiled' : 'failed';
    const fingerprint = dependencies && status !== 'failed' ? this.fingerprint(file, outputs, dependencies) : undefined;
    return {
      index,
      status,
      diagnostics: isTest ? [] : analysis.context.reporter.diagnostics.sort(byPosition),
      fingerprint,
    };
  }

  private fingerprint(file: TextFile, outputs: Fingerprint['outputs'], dependencies: Dependencies): Fingerprint {
    const { engine } = this.compiler.library;
    return {
      source: sourceDigest(file),
      outputs,
      facts: this.facts.record(dependencies),
      uses: [...dependencies.scripts].filter((key) => !engine.has(key)),
      usesExtender: dependencies.usesExtender,
    };
  }

  /** Returns the digests of the files by path, if a build needs them. */
  private write(path: string, scriptName: string, bytes: Uint8Array, write: Write): Record<string, string> {
    const { assembly, purpose } = this.settings;
    const stem = path.slice(path.lastIndexOf(sep) + 1, -'.psc'.length);
    const namespace = scriptName.includes(':') ? namespaceAsOnDisk(path, scriptName) : '';
    const outputs: Record<string, string> = {};
    const save = (extension: string, content: Uint8Array): void => {
      const known = this.files.isWatched ? this.output.existingPlace(namespace, stem + extension) : undefined;
      const file = known ?? this.output.place(namespace, stem + extension);
      write(file, content);
      if (purpose === 'build') outputs[file.path] = digest(content);
    };
    if (assembly === 'discard' || assembly === 'keep') save('.pex', bytes);
    if (assembly === 'keep' || assembly === 'only') save('.pas', Buffer.from(disassemble(readPex(bytes))));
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
