// Prints the declarations of a game's engine, of its shared scripts, or of a library. See docs/architecture.md.
import { gameNamed } from '../src/games/games';
import { openFiles } from '../src/host/files';
import { Compiler } from '../src/papyrus/compiler';
import { noDependencies } from '../src/papyrus/semantics/context';
import { Library } from '../src/papyrus/semantics/library';
import type { Script } from '../src/papyrus/semantics/script';
import { signatureLines } from '../src/papyrus/syntax/signature-text';
import { ImportFolders } from '../src/project/imports/import-folders';
import { scriptNamer } from '../src/project/script-names';

const USAGE = `usage: npm run -s declarations -- engine GAME GAME_SOURCES ENGINE_CLASSES [EXTENDER_CLASSES]
       npm run -s declarations -- shared GAME GAME_SOURCES
       npm run -s declarations -- library GAME LIBRARY_SOURCES`;
/** The Creation Kit writes these, and only the game calls them. */
const FRAGMENT_SCRIPT = /(?:^|:)fragments:/;
const FRAGMENT = /^fFragment_\w+\(/i;

const [kind = '', gameName, ...folders] = process.argv.slice(2);
const make = { engine, shared, library: ofLibrary }[kind];
if (!make || !gameName || folders.length < (kind === 'engine' ? 2 : 1)) {
  console.error(USAGE);
  process.exit(2);
}
const game = gameNamed(gameName);
const files = openFiles();
const entries = make(...(folders.map((folder) => files.resolve('.', folder)) as [string, string]));
process.stdout.write(
  entries
    .map((lines) => `${lines.join('\n')}\n\n`)
    .sort((a, b) => (a.slice(1) < b.slice(1) ? -1 : 1))
    .join(''),
);

function libraryOver(...paths: (string | undefined)[]): Library {
  const roots = paths.flatMap((path) => (path ? [{ path, namespace: '' }] : []));
  return new Library(game, new ImportFolders(roots, files));
}

function keysUnder(folder: string): string[] {
  const nameOf = scriptNamer([{ path: folder, namespace: '' }]);
  const listings = game.syntax.extended ? files.walk(folder) : [files.list(folder)];
  return listings.flatMap((listing) =>
    listing.withExtension('.psc').map((name) => nameOf(listing.child(name)).toLowerCase()),
  );
}

function read(library: Library, key: string): Script {
  const script = library.script(key);
  if (script && !script.whole.fault) return script;
  throw new Error(`cannot read ${key}: ${(script?.whole.fault ?? library.fault(key))?.message}`);
}

/** The scripts that a script's signatures name, which its callers need too. */
function mentionedBy({ whole: { node } }: Script, { source }: Library): string[] {
  const slots = [
    ...node.properties,
    ...node.structs.flatMap((struct) => struct.members),
    ...node.functions.flatMap((fn) => fn.parameters),
  ];
  const types = [...slots.map((slot) => slot.type), ...node.functions.map((fn) => fn.returnType)];
  const keys = [node.parent, ...node.imports, ...types].flatMap((word) =>
    word && !word.name.keyword ? [word.name.key] : [],
  );
  return keys.map((key) => (source.has(key) ? key : key.replace(/:?[^:]*$/, ''))).filter((key) => source.has(key));
}

/** The listed classes and what they mention, each from the first of the extender, the game and the list that has it. */
function engine(gameSources: string, engineClasses: string, extenderClasses?: string): string[][] {
  const library = libraryOver(extenderClasses, gameSources, engineClasses);
  const plain = libraryOver(engineClasses);
  const listed = new Set([extenderClasses, engineClasses].flatMap((folder) => (folder ? keysUnder(folder) : [])));
  const keys = new Set(listed);
  for (const key of keys) for (const other of mentionedBy(read(library, key), library)) keys.add(other);
  const memberOf = (line: string): string => /^.(?:[^ ({=|]+ )?(\w+)/.exec(line)?.[1]?.toLowerCase() ?? '';
  return [...keys].map((key) => {
    const [header = '', ...members] = signatureLines(read(library, key).whole.node);
    if (!plain.source.has(key)) return [listed.has(key) ? `+${header.slice(1)}` : header, ...members];
    const own = new Set(signatureLines(read(plain, key).whole.node).slice(1).map(memberOf));
    const isAdded = (line: string): boolean => extenderClasses !== undefined && !own.has(memberOf(line));
    return [header, ...members.map((line) => (isAdded(line) ? line.charAt(0).toUpperCase() + line.slice(1) : line))];
  });
}

/** All but the fragment scripts that no other script names. Each of those belongs to one record of the game. */
function shared(gameSources: string): string[][] {
  const library = libraryOver(gameSources);
  const compiler = new Compiler(library, game.flags);
  const keys = new Set<string>();
  const broken = new Set<string>();
  for (const key of keysUnder(gameSources)) {
    const dependencies = noDependencies();
    const { context } = compiler.analyze(
      { source: library.source.read(key), location: `${key}.psc`, guessedEncoding: false },
      dependencies,
    );
    if (context.reporter.errorCount > 0) broken.add(key);
    for (const named of dependencies.scripts) if (named !== key) keys.add(named);
    if (!FRAGMENT_SCRIPT.test(key) && !/;BEGIN FRAGMENT CODE/i.test(library.source.read(key).text)) keys.add(key);
  }
  // A few of the games' scripts name one that was never shipped.
  const isWhole = (key: string): boolean => library.script(key) !== undefined && !broken.has(key);
  return [...keys]
    .filter((key) => !library.engine.has(key) && isWhole(key))
    .map((key) => signatureLines(read(library, key).whole.node).filter((line) => !FRAGMENT.test(line)));
}

function ofLibrary(sources: string): string[][] {
  const library = libraryOver(sources);
  return keysUnder(sources)
    .filter((key) => !library.engine.has(key))
    .map((key) => signatureLines(read(library, key).whole.node).filter((line) => !FRAGMENT.test(line)));
}
