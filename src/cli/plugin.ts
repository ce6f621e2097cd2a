import { counted } from '../text/diagnostic';
import { type Registry, withExample, withImportOptions } from './command';
import type { Host } from './host';
import { optionsFrom, type ProjectArguments, shortPath } from './project-options';

interface UnpackArguments extends ProjectArguments {
  readonly output: string;
  readonly split?: boolean;
  readonly force?: boolean;
}

export function addPluginCommand({ program, host, action }: Registry): void {
  const plugin = program.command('plugin').description('work with .esp, .esm and .esl files');
  withImportOptions(withExample(plugin.command('unpack'), 'MyMod.esp -o MyMod'))
    .description('turn a plugin into text, from which sedge build makes it again')
    .argument('<file>', 'a plugin of any of the games')
    .requiredOption('-o, --output <folder>', 'where to write the text')
    .option('--split', 'write a file for each kind of record')
    .option('--force', 'replace the text that is there')
    .action(action((file: string, args: UnpackArguments) => unpackCommand(file, args, host)));
}

async function unpackCommand(file: string, args: UnpackArguments, { printer }: Host): Promise<number> {
  const { unpackPlugin } = await import('../build/unpack-plugin');
  const { paths, recordCount, inTheWay } = await unpackPlugin(file, args, optionsFrom({ ...args, output: undefined }));
  const [first = '', ...parts] = paths;
  const others = parts.length > 0 ? ` and ${counted(parts.length, 'file')} beside it` : '';
  printer.line(`Wrote ${counted(recordCount, 'record')} to ${shortPath(first)}${others}`);
  if (inTheWay)
    printer.line(
      `Move ${shortPath(inTheWay)} away before you build: a plugin that Sedge did not write is never replaced.`,
    );
  return 0;
}
