import type { Command } from 'commander';
import { hasExtension } from '../data/paths';
import { openFiles } from '../host/files';
import { tuneV8 } from '../host/v8-flags';
import { reportAbsentAssets } from '../menus/check/check-menus';
import { openScene } from '../menus/files/menu-folder';
import { parseScreen } from '../menus/screen';
import { forEachTrait } from '../menus/tiles/listing';
import { findTemplate, findTile, findTrait } from '../menus/tiles/paths';
import type { Scene } from '../menus/tiles/scene';
import { typedValue } from '../menus/tiles/typed-value';
import { counted, inputError, isError } from '../text/diagnostic';
import { type Registry, withExample } from './command';
import type { Host } from './host';
import { outputFile, writeOutput } from './named-outputs';
import { optionsFrom, type ProjectArguments, shortPath } from './project-options';

interface MenuArguments extends ProjectArguments {
  readonly screen?: string;
  readonly seed?: string;
  readonly add?: readonly string[];
  readonly set?: readonly string[];
}

interface EvalArguments extends MenuArguments {
  readonly json?: boolean;
}

interface RenderArguments extends MenuArguments {
  readonly output: string;
  readonly reveal?: boolean;
}

/** Without the game's files a large menu has dozens, which would bury the result. */
const MOST_WARNINGS_SHOWN = 12;

export function addMenuCommand({ program, host, action }: Registry): void {
  const menu = withExample(program.command('menu'), 'render menus/main/hud_main_menu.xml -o hud.png').description(
    'evaluate or draw a menu of Oblivion, Fallout 3 or New Vegas',
  );
  withMenuOptions(withExample(menu.command('eval'), 'menus/main/hud_main_menu.xml --set HUDMainMenu/_Fuel=40 --json'))
    .description('print the value of every trait')
    .option('--json', 'print one JSON object, keyed by Menu/tile/trait')
    .action(action((file: string, args: EvalArguments) => evalCommand(file, args, host)));
  withMenuOptions(withExample(menu.command('render'), 'menus/main/hud_main_menu.xml -o hud.png'))
    .description('draw the menu into a picture')
    .requiredOption('-o, --output <file>', 'the .png to write')
    .option('--reveal', 'draw hidden and transparent tiles too, faintly')
    .action(action((file: string, args: RenderArguments) => renderCommand(file, args, host)));
}

function withMenuOptions(command: Command): Command {
  const gather = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .argument('<file>', 'a menu, or a prefab that UIO injects')
    .option('--screen <WxH>', 'the size of the screen in pixels (default: 1920x1080)')
    .option('--set <PATH=VALUE>', 'write a trait, as SetUIFloat or SetUIString does; can be repeated', gather)
    .option('--add <PATH=TEMPLATE>', "add a template's tiles to a tile, before any --set; can be repeated", gather)
    .option('--seed <number>', 'the seed of <rand> (default: 0)')
    .option('--game <game>', 'oblivion, fallout3 or newvegas, if the files do not tell')
    .option('--game-dir <folder>', 'where the game is installed, for its own prefabs, textures and fonts')
    .option('-i, --import <folder>', 'another data folder with menus, textures or fonts; can be repeated', gather)
    .option('--encoding <name>', 'the code page of files that are not Unicode');
}

function evalCommand(file: string, args: EvalArguments, host: Host): number {
  const { printer } = host;
  const scene = sceneFor(file, args);
  const members: string[] = [];
  forEachTrait(scene, (path, { value, origin, firstReader }) => {
    // JSON has no way to write an infinite number.
    const json = JSON.stringify(typeof value === 'number' && !Number.isFinite(value) ? String(value) : value);
    if (args.json) members.push(`\n  ${JSON.stringify(path)}: ${json}`);
    else if (origin !== 'default' || firstReader) printer.line(`${path} = ${json}`);
  });
  if (args.json) printer.out.write(`{${members.join(',')}\n}\n`);
  return printFindings(scene, host);
}

async function renderCommand(file: string, args: RenderArguments, host: Host): Promise<number> {
  if (!hasExtension(args.output, '.png'))
    throw inputError('bad-option', `the picture is a PNG, so ${args.output} must end in .png`);
  const output = outputFile(args.output, { flag: '-o', noun: 'a PNG', start: /^\x89PNG/ });
  const scene = sceneFor(file, args);
  const { render } = await import('../menus/drawing/render');
  const { encodePng } = await import('../host/png');
  const canvas = render(scene, { reveals: args.reveal });
  writeOutput(output, encodePng(canvas));
  reportAbsentAssets(scene.workshop, true);
  const exitCode = printFindings(scene, host);
  host.printer.line(
    `Drew ${shortPath(output)}: ${canvas.width}x${canvas.height}, by the rules of ${scene.profile.title}`,
  );
  return exitCode;
}

function sceneFor(file: string, args: MenuArguments): Scene {
  const { screen, seed = '0' } = args;
  if (!/^-?\d{1,10}$/.test(seed)) throw inputError('bad-option', `--seed takes a whole number, not ${seed}`);
  tuneV8('menu');
  const scene = openScene(
    file,
    optionsFrom(args),
    openFiles(),
    screen === undefined ? undefined : parseScreen(screen),
    Number(seed),
  );
  for (const [path, name] of pairsOf('--add', args.add))
    scene.instantiate(findTemplate(scene, name), findTile(scene, path));
  for (const [path, typed] of pairsOf('--set', args.set)) {
    const trait = findTrait(scene, path);
    scene.set(trait, typedValue(typed, trait, scene));
  }
  return scene;
}

function pairsOf(flag: string, written: readonly string[] = []): [string, string][] {
  return written.map((pair) => {
    const at = pair.indexOf('=');
    if (at < 1) throw inputError('bad-option', `${flag} takes a path, = and a value, not ${pair}`);
    return [pair.slice(0, at).trim(), pair.slice(at + 1)];
  });
}

/** Returns the exit code. */
function printFindings({ workshop }: Scene, { printer }: Host): number {
  const { diagnostics } = workshop.findings;
  const errors = diagnostics.filter(isError);
  const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic));
  printer.diagnostics([...errors, ...warnings.slice(0, MOST_WARNINGS_SHOWN)]);
  const unshown = warnings.length - MOST_WARNINGS_SHOWN;
  if (unshown > 0) printer.errors.write(`... and ${counted(unshown, 'more warning')}\n`);
  return errors.length > 0 ? 1 : 0;
}
