import type { FileTree } from '../data/file-tree';
import type { FlagTable } from '../games/flags';
import { parseFlagsFile } from '../games/flags-file';
import { gameNamed } from '../games/games';
import { Compiler } from '../papyrus/compiler';
import type { ScriptSource } from '../papyrus/semantics/library';
import { Library, type ParsedScripts } from '../papyrus/semantics/library';
import { entryOf } from '../text/maps';
import { ImportFolders } from './imports/import-folders';
import { packagesOf } from './packages';
import type { Job, Settings } from './settings';

/** Under a watch, one round's parsed imports serve the next. They are by game. */
const parsedScripts = new WeakMap<FileTree, Map<string, ParsedScripts>>();

function flagsFor({ game, flagsFile, codePage }: Settings, files: FileTree): FlagTable {
  return flagsFile ? parseFlagsFile(files.text(flagsFile, codePage).source) : gameNamed(game).flags;
}

/** A compiler over a job's imports. Throws an InputError if the flags file is faulty. */
export function compilerFor(
  { settings, data }: Pick<Job, 'settings' | 'data'>,
  files: FileTree,
  sources: ScriptSource = new ImportFolders(settings.imports, files, settings.codePage),
): Compiler {
  const game = gameNamed(settings.game);
  const byGame = files.isWatched ? (parsedScripts.get(files) ?? new Map<string, ParsedScripts>()) : undefined;
  if (byGame) parsedScripts.set(files, byGame);
  const library = new Library(game, sources, {
    compiled: data?.compiledScripts(),
    spare: data?.spareScripts(settings.codePage),
    packages: packagesOf(game),
    parsed: byGame && entryOf(byGame, game.id, () => new Map()),
    addsExtender: settings.purpose !== 'compile',
  });
  return new Compiler(library, flagsFor(settings, files));
}
