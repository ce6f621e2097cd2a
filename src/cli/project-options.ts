import { pathInside } from '../host/paths';
import type { Options, Plan } from '../project/plan';

/** The options of the commands that work on a whole mod, as the parser gives them. */
export type ProjectArguments = Omit<Options, 'currentFolder' | 'environment' | 'imports' | 'plugins' | 'gameFolder'> & {
  readonly import?: readonly string[];
  readonly plugin?: readonly string[];
  readonly gameDir?: string;
};

const MOST_IMPORTS_SHOWN = 6;

export function optionsFrom(args: ProjectArguments): Options {
  return {
    ...args,
    imports: args.import,
    plugins: args.plugin,
    gameFolder: args.gameDir,
    currentFolder: process.cwd(),
    environment: process.env,
  };
}

/** Relative to the current folder if it is inside it. */
export function shortPath(path: string): string {
  const inside = pathInside(process.cwd(), path);
  return inside === undefined ? path : inside || '.';
}

/** One line on the game and the imports that were chosen. */
export function describePlan({ game, gameReason, settings, projectFile }: Plan): string {
  const paths = [...new Set(settings.imports.map(({ path }) => shortPath(path)))];
  const hidden = paths.length - MOST_IMPORTS_SHOWN;
  // The last is the likeliest to be the game's own.
  if (hidden > 1) paths.splice(MOST_IMPORTS_SHOWN - 1, hidden, `${hidden} more folders`);
  const project = projectFile ? `${shortPath(projectFile.path)}: ` : '';
  return `${project}${game.title} (${gameReason}); imports: ${[...paths, 'built-in API'].join(', ')}`;
}
