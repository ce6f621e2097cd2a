import { basename, dirname } from 'node:path';
import { filesIn, type NamedFile } from '../data/archives/archive';
import type { BinaryFile } from '../data/disk';
import { ARCHIVE_NAME, hasExtension } from '../data/paths';
import { gameNamed } from '../games/games';
import { openFiles } from '../host/files';
import { counted, inputError } from '../text/diagnostic';
import { type Registry, withExample } from './command';
import type { Host } from './host';
import { shortPath } from './project-options';
import { releaseListener } from './project-steps';

export function addArchiveCommand({ program, host, action }: Registry): void {
  const archive = program.command('archive').description("list, extract and pack the games' BSA and BA2 archives");
  withExample(archive.command('list'), 'MyMod.bsa')
    .description('print the size and the path of each file')
    .argument('<file>', 'a .bsa, .ba2 or .zip')
    .action(action((file: string) => list(file, host)));
  withExample(archive.command('extract'), 'MyMod.bsa -o Loose')
    .description('write the files into a folder')
    .argument('<file>', 'a .bsa, .ba2 or .zip')
    .requiredOption('-o, --output <folder>', 'where the files go')
    .action(action((file: string, { output }: { output: string }) => extract(file, output, host)));
  withExample(archive.command('pack'), 'Loose -o MyMod.bsa --game skyrim')
    .description('pack all the files of a folder')
    .argument('<folder>', 'the folder that stands for Data')
    .requiredOption('-o, --output <file>', 'the archive to write')
    .requiredOption('--game <game>', 'skyrim, tes5 for the original Skyrim, fallout4 or starfield')
    .action(
      action((folder: string, args: { output: string; game: string }) => pack(folder, args.output, args.game, host)),
    );
}

async function list(written: string, { printer }: Host): Promise<number> {
  const { entries } = await open(written);
  const sizes = entries.map(({ file }) => file.size());
  const total = sizes.reduce((sum, size) => sum + size, 0);
  for (const [at, { name }] of entries.entries())
    printer.line(`${String(sizes[at]).padStart(String(total).length)}  ${name}`);
  printer.line(`${counted(entries.length, 'file')}, ${counted(total, 'byte')}`);
  return 0;
}

async function extract(written: string, output: string, { printer }: Host): Promise<number> {
  const { archive, entries } = await open(written);
  const { extractArchive } = await import('../host/archives/extract-archive');
  if (openFiles().archiveOf(dirname(archive.path)))
    throw inputError('bad-option', 'this archive is inside another; extract that one first', archive.path);
  const folder = openFiles().resolve(process.cwd(), output);
  printer.startProgress(entries.length);
  await extractArchive(archive, entries, folder, () => printer.advance());
  printer.line(`Extracted ${counted(entries.length, 'file')} into ${shortPath(folder)}`);
  return 0;
}

async function open(written: string): Promise<{ archive: BinaryFile; entries: NamedFile[] }> {
  const files = openFiles();
  const archive = files.open(files.resolve(process.cwd(), written));
  const { openArchive } = await import('../data/archives/open-archive');
  return { archive, entries: filesIn(openArchive(archive)) };
}

async function pack(written: string, output: string, game: string, { printer }: Host): Promise<number> {
  const { archiveProfileOf } = await import('../build/release/archive-profiles');
  const { packFolder } = await import('../build/release/chosen-archive');
  const files = openFiles();
  const [folder, path] = [written, output].map((each) => files.resolve(process.cwd(), each)) as [string, string];
  if (files.kindOf(folder) !== 'folder' || files.archiveOf(folder))
    throw inputError('missing-folder', `${written} is not a folder`);
  const profile = archiveProfileOf(gameNamed(game), game);
  if (ARCHIVE_NAME.test(path) && !hasExtension(path, profile.extension))
    throw inputError(
      'bad-option',
      `the archives of ${gameNamed(game).title} end in ${profile.extension}, and ${basename(path)} does not`,
    );
  await packFolder(folder, path, profile, releaseListener(printer));
  return 0;
}
