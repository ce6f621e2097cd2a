import { join } from 'node:path';
import { counted, inputError } from '../text/diagnostic';
import { PEX_OPTION, type Registry, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import { optionsFrom, type ProjectArguments } from './project-options';

interface PreviewArguments extends ProjectArguments {
  readonly port?: string;
  readonly pex?: boolean;
  readonly test?: string;
}

const HIGHEST_PORT = 65535;

export function addPreviewCommand({ program, host, action }: Registry): void {
  const games = 'skyrim, fallout4, oblivion, fallout3 or newvegas';
  withExample(withProjectOptions(program.command('preview'), games), 'MyMod --port 8080')
    .description("show the mod's menus, live, in a browser")
    .option('--port <number>', 'the port to listen on; 0 takes any that is free')
    .option('--test <name>', "start from a test script's SetUp, or from the end of Script.TestName")
    .option(...PEX_OPTION)
    .action(action((path: string, args: PreviewArguments) => previewCommand(path, args, host)));
}

async function previewCommand(path: string, args: PreviewArguments, { printer, distFolder }: Host): Promise<number> {
  const port = args.port === undefined ? undefined : readPort(args.port);
  const { startPreview } = await import('../preview/server');
  const { TEST_SET_UPS } = await import('../testing/mcm/set-ups');
  const settings = { appFolder: join(distFolder, 'preview'), port, tests: TEST_SET_UPS, setUp: args.test };
  const { url, state } = await startPreview(path, optionsFrom(args), settings);
  const menus = state.kinds.flatMap((kind) => kind.menus);
  printer.line(`Showing ${counted(menus.length, 'menu')} at ${url}`);
  printer.line('The page follows your edits; press Ctrl+C to stop.');
  printer.flush();
  return new Promise(() => {});
}

function readPort(written: string): number {
  if (/^\d+$/.test(written) && Number(written) <= HIGHEST_PORT) return Number(written);
  throw inputError('preview-port', `${written} is not a port; give a number from 0 to ${HIGHEST_PORT}`);
}
