import { gameNamed } from '../games/games';
import { Folders } from '../project/disk/folders';
import { createMod } from '../project/new-mod';
import type { Host } from './host';
import { shortPath } from './project-options';

/** `sedge init`. Returns the exit code. */
export function initCommand(name: string, args: { readonly game: string }, { printer }: Host): number {
  const game = gameNamed(args.game);
  const folder = new Folders().resolve(process.cwd(), name);
  const files = createMod(folder, game);
  printer.line(`Made a ${game.title} mod in ${shortPath(folder)}:`);
  for (const file of files) printer.line(`  ${file}`);
  printer.line('Run sedge build in that folder to compile it.');
  return 0;
}
