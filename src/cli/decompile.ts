import type { Write } from '../build/builder';
import type { FileTree } from '../data/file-tree';
import { GAMES } from '../games/games';
import { openFiles } from '../host/files';
import { OutputFolder } from '../host/output-folder';
import { type DecompiledScript, Decompiler } from '../papyrus/decompile/decompiler';
import type { PexFile, PexObject } from '../pex/model';
import { readPex } from '../pex/reader';
import { findCompiledFiles, importsForDecompiling, scriptsFolderOf } from '../project/plan-decompile';
import {
  counted,
  type Diagnostic,
  fileDiagnostic,
  InputError,
  inputError,
  isError,
  withHint,
} from '../text/diagnostic';
import { encodeText } from '../text/encode';
import { type Registry, withExample, withImportOptions } from './command';
import { printable } from './diagnostic-text';
import { eachFile, type FileWork } from './each-file';
import type { Host } from './host';
import { optionsFrom, type ProjectArguments, shortPath } from './project-options';
import { RepeatFilter } from './repeats';

interface DecompileArguments extends ProjectArguments {
  readonly force?: boolean;
}

interface Compiled {
  readonly path: string;
  readonly file: PexFile;
  readonly object: PexObject;
}

const MOST_NAMES_SHOWN = 8;

export function addDecompileCommand({ program, host, action }: Registry): void {
  withExample(withImportOptions(program.command('decompile')), 'Data/SomeMod.bsa -o Sources')
    .description('turn compiled scripts back into Papyrus, and prove each function by compiling it again')
    .argument('<path>', 'a .pex, or a folder or archive that has some')
    .option('-o, --output <folder>', 'where the sources go; without it, one script is printed')
    .option('--force', 'replace sources that are already there')
    .action(action((path: string, args: DecompileArguments) => new Decompilation(args, host).run(path)));
}

class Decompilation {
  private readonly args: DecompileArguments;
  private readonly host: Host;
  private readonly files: FileTree = openFiles();
  private readonly repeats = new RepeatFilter();
  private readonly counts = { scripts: 0, functions: 0, unproved: 0, errors: 0 };

  constructor(args: DecompileArguments, host: Host) {
    this.args = args;
    this.host = host;
  }

  async run(written: string): Promise<number> {
    const { args, files, counts } = this;
    const { printer } = this.host;
    const path = files.resolve(process.cwd(), written);
    const faults: Diagnostic[] = [];
    const paths = findCompiledFiles(path, files, faults);
    if (args.output === undefined && paths.length > 1)
      throw inputError(
        'bad-option',
        `${written} has ${counted(paths.length, 'script')}; name a folder for their sources with -o`,
      );
    this.report(faults);
    const scripts = await this.read(paths);
    const missing: string[] = [];
    for (const game of GAMES) {
      const own = scripts.filter(({ file }) => file.gameNumber === game.pex.gameNumber);
      const neighbours = own[0]?.path === path ? [scriptsFolderOf(path, own[0].object.name)] : [];
      if (own.length === 0) continue;
      const imports = importsForDecompiling(game, neighbours, optionsFrom(args), files);
      const decompiler = new Decompiler([...new Set(own.map(({ file }) => file))], imports);
      missing.push(...decompiler.missingScripts);
      await this.write(own, decompiler);
    }
    if (missing.length > 0) this.report([missingScripts(missing)]);
    printer.diagnostics(this.repeats.summaries('each is marked NOT PROVED in its source'));
    if (args.output !== undefined) {
      const { scripts: count, functions, unproved } = counts;
      const proved = `${functions - unproved} of ${counted(functions, 'function')} proved, ${unproved} not`;
      printer.line(
        `Decompiled ${counted(count, 'script')} into ${shortPath(files.resolve(process.cwd(), args.output))}: ${proved}`,
      );
    }
    return counts.errors > 0 ? 1 : 0;
  }

  private async read(paths: readonly string[]): Promise<Compiled[]> {
    const byName = new Map<string, Compiled>();
    await this.each(paths, (path, _index, _write, content) => {
      const file = readPex(content ?? this.files.bytes(path), path);
      return file.objects.flatMap((object) => {
        const first = byName.get(object.name.toLowerCase());
        if (!first) byName.set(object.name.toLowerCase(), { path, file, object });
        return first
          ? fileDiagnostic(
              'warning',
              'duplicate-script',
              `this is left out, since ${first.path} is the same script`,
              path,
            )
          : [];
      });
    });
    return [...byName.values()];
  }

  private async write(scripts: readonly Compiled[], decompiler: Decompiler): Promise<void> {
    const { args, files, counts } = this;
    const { printer } = this.host;
    const output =
      args.output === undefined ? undefined : new OutputFolder(files.resolve(process.cwd(), args.output), false);
    printer.startProgress(scripts.length);

    await this.each(
      scripts.map(({ path }) => path),
      (_path, index, write) => {
        const { path, file, object } = scripts[index] as Compiled;
        const script = decompiler.decompile(object);
        const place = output ? this.save(script, file, output, write) : path;
        if (!output) printer.out.write(script.text.replace(/.+/g, printable));
        counts.scripts++;
        counts.functions += script.functionCount;
        counts.unproved += script.unproved.length;
        printer.advance();
        const findings = script.unproved.map(({ name, line, reason }) =>
          fileDiagnostic('warning', 'unproved-function', `${name} is not proved: ${reason}`, place, line),
        );
        if (script.otherVersions.length === 0) return findings;
        const message = `this was compiled against another version of ${script.otherVersions.join(', ')}, and is proved against that`;
        return [...findings, fileDiagnostic('warning', 'other-version', message, place)];
      },
    );
  }

  /** The text keeps the code page of the strings that it came from. */
  private save({ name, text }: DecompiledScript, { encoding }: PexFile, output: OutputFolder, write: Write): string {
    const colon = name.lastIndexOf(':');
    const place = output.place(name.slice(0, Math.max(0, colon)), `${name.slice(colon + 1)}.psc`);
    const bytes = encoding === 'utf-8' ? Buffer.from(text) : encodeText(text, encoding);
    const isThere = place.scratch !== undefined;
    if (isThere && !this.args.force && Buffer.compare(this.files.bytes(place.path), bytes) !== 0)
      throw new InputError(
        withHint(
          fileDiagnostic('error', 'source-exists', 'this source is already there, and is kept', place.path),
          '--force replaces it',
        ),
      );
    write(place, bytes);
    return place.path;
  }

  private each(paths: readonly string[], work: FileWork): Promise<void> {
    return eachFile(paths, this.host, work, (findings) => this.report(findings));
  }

  private report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      if (isError(diagnostic)) this.counts.errors++;
      if (this.repeats.shows(diagnostic)) this.host.printer.diagnostic(diagnostic);
    }
  }
}

function missingScripts(names: readonly string[]): Diagnostic {
  const more = names.length - MOST_NAMES_SHOWN;
  const list = names.slice(0, MOST_NAMES_SHOWN).join(', ') + (more > 0 ? ` and ${more} more` : '');
  const message = `these scripts are not at hand, so the proofs take them to be as they are used: ${list}`;
  return withHint(fileDiagnostic('warning', 'missing-import', message), 'add them with --import');
}
