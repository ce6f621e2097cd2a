import { gameNamed } from '../games/games';
import { openFiles } from '../host/files';
import { GAME_CHOICES, type Registry, withExample } from './command';
import type { Host } from './host';
import { shortPath } from './project-options';

export function addInitCommand({ program, host, action }: Registry): void {
  withExample(program.command('init'), 'MyMod --game fallout4')
    .description('make a new mod')
    .argument('<name>', 'the name of the mod and of its folder')
    .option('--game <game>', GAME_CHOICES, 'skyrim')
    .action(action((name: string, args: { game: string }) => initCommand(name, args, host)));
}

async function initCommand(name: string, args: { readonly game: string }, { printer }: Host): Promise<number> {
  const game = gameNamed(args.game);
  const folder = openFiles().resolve(process.cwd(), name);
  const { createMod } = await import('../build/new-mod');
  const files = createMod(folder, game);
  printer.line(`Made a ${game.title} mod in ${shortPath(folder)}:`);
  for (const file of files) printer.line(`  ${file}`);
  printer.line('In that folder, sedge test runs its tests and sedge build makes it ready for the game.');
  return 0;
}
