import { addArchiveCommand } from './archive';
import { addBuildCommand } from './build';
import { addCheckCommand } from './check';
import type { Registry } from './command';
import { runCommand } from './commands';
import { compileCommand } from './compile';
import { addDebugCommand } from './debug';
import { addDecompileCommand } from './decompile';
import { addDisasmCommand } from './disasm';
import { entry, type Main } from './entry';
import { addFormatCommand } from './format';
import { addInitCommand } from './init';
import { addLspCommand } from './lsp';
import { addMenuCommand } from './menu';
import { addPluginCommand } from './plugin';
import { addPreviewCommand } from './preview';
import { addRunCommand } from './run';
import { addTestCommand } from './test';

export { exit } from './entry';

/** Only for the help: its syntax is Bethesda's, and has a parser of its own. */
function listCompileCommand({ program }: Registry): void {
  program.command('compile').description("Bethesda's command line; sedge compile -? lists its flags");
}

const COMMANDS = [
  addInitCommand,
  addBuildCommand,
  addCheckCommand,
  addFormatCommand,
  addTestCommand,
  addRunCommand,
  addPreviewCommand,
  addMenuCommand,
  addArchiveCommand,
  addPluginCommand,
  listCompileCommand,
  addDisasmCommand,
  addDecompileCommand,
  addLspCommand,
  addDebugCommand,
];

export const main: Main = entry((words, host) =>
  words[0] === 'help' && words[1] === 'compile' ? compileCommand(['-?'], host) : runCommand(words, host, COMMANDS),
);
