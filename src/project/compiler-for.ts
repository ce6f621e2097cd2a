import type { FlagTable } from '../games/flags';
import { parseFlagsFile } from '../games/flags-file';
import { gameNamed } from '../games/games';
import type { FileReader } from '../host/write';
import { Compiler } from '../papyrus/compiler';
import { Library } from '../papyrus/semantics/library';
import type { Memory } from './batch/memory';
import { ImportFolders } from './imports/import-folders';
import type { Settings } from './settings';

/** Throws an InputError if the flags file is faulty. */
export function flagsFor({ game, flagsFile }: Settings, reader: Pick<FileReader, 'text'>): FlagTable {
  return flagsFile ? parseFlagsFile(reader.text(flagsFile).source) : gameNamed(game).flags;
}

/** A compiler over a job's imports, which takes from the memory what is still fresh there. */
export function compilerFor(settings: Settings, memory: Memory, reader: FileReader): Compiler {
  const game = gameNamed(settings.game);
  const texts = { text: (path: string) => memory.texts.get(path, () => reader.text(path)) };
  const imports = new ImportFolders(settings.imports, memory.folders, texts);
  return new Compiler(new Library(game, imports, memory.parsedScripts(game.id)), flagsFor(settings, reader));
}
