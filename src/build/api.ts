import type { FileTree, TextFile } from '../data/file-tree';
import { checkSize } from '../data/file-tree';
import { hasExtension } from '../data/paths';
import { parseFlagsFile } from '../games/flags-file';
import { gameNamed } from '../games/games';
import type { GameId } from '../games/profile';
import { openFiles } from '../host/files';
import { Compiler } from '../papyrus/compiler';
import { Library } from '../papyrus/semantics/library';
import { requireImports, sourceFoldersOf } from '../project/imports/dependencies';
import { ImportFolders } from '../project/imports/import-folders';
import { declaredName, distinctRoots, type ImportRoot, rootOf, rootOfScript } from '../project/imports/import-roots';
import { ScriptsInMemory } from '../project/imports/scripts-in-memory';
import { ModData } from '../project/mod-data';
import { packagesOf } from '../project/packages';
import { scriptKey } from '../project/plan-compile';
import { buildTimestamp } from '../project/settings';
import { canonicalEncoding, decodeText } from '../text/decode';
import { type Diagnostic, InputError, inputError, isError } from '../text/diagnostic';
import { SourceFile } from '../text/source-file';

export interface CompileOptions {
  readonly game: GameId;
  /** Folders or archives of scripts that these use. The first wins; what is built in comes last. */
  readonly imports?: readonly string[];
  /** The path of a flags file, in place of the game's built-in flags. */
  readonly flagsFile?: string;
  /** The code page of files that are not Unicode. */
  readonly encoding?: string;
  readonly optimize?: boolean;
  /** Leave out calls to DebugOnly functions. */
  readonly release?: boolean;
  /** Leave out calls to BetaOnly functions. */
  readonly final?: boolean;
  /** Seconds since 1970, for the header. The default is SOURCE_DATE_EPOCH, or else now. */
  readonly timestamp?: number;
}

export interface CompiledFile {
  /** As the script declares it. */
  readonly name: string;
  /** Where it belongs under the game's Scripts folder, with forward slashes. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface CompileResult {
  /** Whether every script compiled. */
  readonly ok: boolean;
  /** Those that did. */
  readonly files: readonly CompiledFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Compiles scripts that are held in memory, by file name: `{ 'Camp.psc': text, 'MyMod/Util.psc': bytes }`.
 * They can use each other. Faults in scripts are diagnostics; faulty options throw an InputError.
 */
export function compile(
  sources: Readonly<Record<string, string | Uint8Array>>,
  options: CompileOptions,
): CompileResult {
  const codePage = options.encoding === undefined ? undefined : canonicalEncoding(options.encoding);
  const readers = Object.entries(sources).map(([name, content]) => (): TextFile => {
    const path = hasExtension(name, '.psc') ? name : `${name}.psc`;
    checkSize(content.length, path);
    const { text, guessed } =
      typeof content === 'string'
        ? { text: content.replace(/^\ufeff/, ''), guessed: false }
        : decodeText(content, path, codePage);
    return { source: new SourceFile(path, text), guessedEncoding: guessed };
  });
  return compileAll(readers, [], options, openFiles(), codePage);
}

/** Compiles scripts on disk, which can also use the others in their folders. Nothing is written. */
export function compileFiles(paths: readonly string[], options: CompileOptions): CompileResult {
  const codePage = options.encoding === undefined ? undefined : canonicalEncoding(options.encoding);
  const tree = openFiles();
  const resolved = paths.map((path) => tree.resolve('.', path));
  const homes = resolved.map((path) => rootOfScript(path, tree));
  return compileAll(
    resolved.map((path) => () => tree.text(path, codePage)),
    homes,
    options,
    tree,
    codePage,
  );
}

function compileAll(
  readers: readonly (() => TextFile)[],
  homes: readonly ImportRoot[],
  options: CompileOptions,
  tree: FileTree,
  codePage: string | undefined,
): CompileResult {
  if (typeof options.game !== 'string')
    throw inputError('unknown-game', 'game must be given: skyrim, fallout4 or starfield');
  const game = gameNamed(options.game);
  const {
    optimize = false,
    release = false,
    final = false,
    timestamp = buildTimestamp(process.env.SOURCE_DATE_EPOCH),
  } = options;
  if (!Number.isSafeInteger(timestamp) || timestamp < 0)
    throw inputError('bad-option', `timestamp must be a whole number of seconds, not ${timestamp}`);
  const dependencies = requireImports('.', options.imports, tree);
  const named = sourceFoldersOf(dependencies, tree).map((path) => rootOf(path, tree));
  const flags = options.flagsFile ? parseFlagsFile(tree.text(tree.resolve('.', options.flagsFile)).source) : game.flags;

  const diagnostics: Diagnostic[] = [];
  const inputs = readers.flatMap((read) => {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      diagnostics.push(error.diagnostic);
      return [];
    }
  });
  const given = new Map<string, SourceFile>();
  for (const { source } of inputs) {
    const key = declaredName(source.text).toLowerCase();
    // A stray copy under another file name is an error of its own, and must not stand in for the script.
    if (!given.has(key) && `:${scriptKey(source.path)}`.endsWith(`:${key}`)) given.set(key, source);
  }
  const imports = new ScriptsInMemory(given, new ImportFolders(distinctRoots([...named, ...homes]), tree, codePage));
  const compiled = new ModData(tree, dependencies).compiledScripts();
  const compiler = new Compiler(new Library(game, imports, { compiled, packages: packagesOf(game) }), flags);

  const files: CompiledFile[] = [];
  for (const input of inputs) {
    const {
      name,
      bytes,
      diagnostics: found,
    } = compiler.compile({ ...input, location: input.source.path }, { optimize, release, final, timestamp });
    diagnostics.push(...found);
    if (bytes) files.push({ name, path: `${name.replaceAll(':', '/')}.pex`, bytes: bytes.slice() });
  }
  return { ok: !diagnostics.some(isError), files, diagnostics };
}
