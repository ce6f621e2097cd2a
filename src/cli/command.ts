import { type Command, InvalidArgumentError } from 'commander';
import type { Host } from './host';

export const GAME_CHOICES = 'skyrim, fallout4 or starfield';

export const PEX_OPTION = ['--pex', "run the mod's compiled scripts, in place of its sources"] as const;

/** What a command's file needs to add itself to the program. */
export interface Registry {
  readonly program: Command;
  readonly host: Host;
  /** Makes a Commander action of a function that returns the exit code. */
  action<Words extends unknown[]>(
    run: (...words: Words) => number | Promise<number>,
  ): (...words: Words) => Promise<void>;
}

/** For an option that can be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function numberOption(value: string): number {
  if (!/^\d{1,9}(?:\.\d+)?$/.test(value)) throw new InvalidArgumentError('It must be a number, 0 or more.');
  return Number(value);
}

/** The options that say where other scripts are. */
export function withImportOptions(command: Command): Command {
  const addImports = (value: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...value.split(';').filter(Boolean),
  ];
  return command

    .option('--game-dir <folder>', 'where the game is installed, if not in a Steam library')
    .option(
      '-i, --import <folder>',
      'a folder or archive of scripts or data that the mod uses; can be repeated',
      addImports,
    );
}

/** The options of every command that works on a whole mod, less the path. */
export function withModOptions(command: Command, games: string = GAME_CHOICES): Command {
  return withImportOptions(command.option('--game <game>', `${games}, if the mod does not tell`))
    .option('--plugin <file>', 'a plugin of the mod, wherever it lies; can be repeated', repeated)
    .option('-f, --flags <file>', "the flags file, if not the game's own")
    .option('--encoding <name>', 'the code page of files that are not Unicode');
}

export function withProjectOptions(command: Command, games?: string): Command {
  return withModOptions(
    command.argument('[path]', "the mod's folder or archive, a .ppj, or one of its files", '.'),
    games,
  );
}

/** `example` is what follows the command's name. */
export function withExample(command: Command, example: string): Command {
  const names = [];
  for (let named: Command | null = command; named; named = named.parent) names.unshift(named.name());
  return command.addHelpText('after', `\nExample: ${names.join(' ')} ${example}`);
}
