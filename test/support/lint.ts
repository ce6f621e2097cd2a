import { ScriptIndex } from '../../src/check/script-index';
import { gameNamed } from '../../src/games/games';
import { Compiler } from '../../src/papyrus/compiler';
import { lintScript } from '../../src/papyrus/lint/lint-script';
import { Library } from '../../src/papyrus/semantics/library';
import { packagesOf } from '../../src/project/packages';
import { SourceFile } from '../../src/text/source-file';

/** The errors and warnings of scripts in memory, by file name. The library API has no warnings, so this goes below it. */
export function lint(sources: Record<string, string>, gameId) {
  const keyOf = (path) => path.slice(0, -'.psc'.length).replaceAll('/', ':').toLowerCase();
  const files = new Map(Object.entries(sources).map(([path, text]) => [keyOf(path), new SourceFile(path, text)]));
  const game = gameNamed(gameId);
  const library = new Library(
    game,
    {
      has: (key) => files.has(key),
      hasNamespace: (key) => [...files.keys()].some((other) => other.startsWith(`${key}:`)),
      read: (key) => files.get(key),
      namesIn: () => files.keys(),
      places: [],
    },
    { packages: packagesOf(game) },
  );
  const compiler = new Compiler(library, game.flags);
  const neighbourhood = new ScriptIndex(Object.keys(sources), (path) => ({ source: files.get(keyOf(path)) }));
  return [...files.values()].flatMap((source) => {
    const analysis = compiler.analyze({ source, location: source.path, guessedEncoding: false });
    lintScript(analysis, neighbourhood);
    return analysis.context.reporter.diagnostics;
  });
}
