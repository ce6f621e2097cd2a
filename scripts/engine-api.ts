// Prints a game's built-in engine API from folders of engine classes. See docs/architecture.md.

import { Folders } from '../src/data/file-tree';
import { gameNamed } from '../src/games/games';
import { FileReader } from '../src/host/write';
import { Library } from '../src/papyrus/semantics/library';
import type { Script } from '../src/papyrus/semantics/script';
import { signatureText } from '../src/papyrus/syntax/signature-text';
import { ImportFolders } from '../src/project/imports/import-folders';

const [gameName, allSources, engineClasses, extenderClasses] = process.argv.slice(2);
if (!gameName || !allSources || !engineClasses) {
  console.error('usage: npm run engine-api -- GAME ALL_SOURCES ENGINE_CLASSES [EXTENDER_CLASSES]');
  process.exit(2);
}

const folders = new Folders();
const importsOf = (...paths: (string | undefined)[]): ImportFolders =>
  new ImportFolders(
    paths.flatMap((path) => (path ? [{ path, namespace: '' }] : [])),
    folders,
    new FileReader(),
  );
const imports = importsOf(extenderClasses, allSources, engineClasses);
const withoutExtender = importsOf(engineClasses);
const library = new Library(gameNamed(gameName), imports);

/** The scripts that a class's signatures name, which callers need too. */
function mentionedBy({ whole: { node } }: Script): string[] {
  const slots = [
    ...node.properties,
    ...node.structs.flatMap((struct) => struct.members),
    ...node.functions.flatMap((fn) => fn.parameters),
  ];
  const types = [...slots.map((slot) => slot.type), ...node.functions.map((fn) => fn.returnType)];
  const keys = [node.parent, ...node.imports, ...types].flatMap((word) =>
    word && !word.name.keyword ? [word.name.key] : [],
  );
  return keys.map((key) => (imports.has(key) ? key : key.replace(/:?[^:]*$/, ''))).filter((key) => imports.has(key));
}

const listed = new Set(
  importsOf(extenderClasses, engineClasses)
    .namesIn('')
    .map((name) => name.toLowerCase()),
);
const keys = new Set(listed);
const entries: string[] = [];
for (const key of keys) {
  const script = library.script(key);
  if (!script || script.whole.fault)
    throw new Error(`cannot read ${key}: ${(script?.whole.fault ?? library.fault(key))?.message}`);
  for (const other of mentionedBy(script)) keys.add(other);
  entries.push(`${signatureText(script.whole.node, listed.has(key) && !withoutExtender.has(key) ? '+' : '@')}\n\n`);
}
process.stdout.write(entries.sort((a, b) => (a.slice(1) < b.slice(1) ? -1 : 1)).join(''));
