import { openFiles } from '../host/files';
import { disassemble } from '../pex/assembly';
import { readPex } from '../pex/reader';
import { type Registry, withExample } from './command';
import type { Host } from './host';

export function addDisasmCommand({ program, host, action }: Registry): void {
  withExample(program.command('disasm'), 'Scripts/MyQuest.pex')
    .description('print the assembly listing of a compiled script')
    .argument('<file>', 'a .pex of any of the games')
    .action(action((file: string) => disasmCommand(file, host)));
}

function disasmCommand(file: string, { printer }: Host): number {
  const files = openFiles();
  const path = files.resolve(process.cwd(), file);
  printer.out.write(disassemble(readPex(files.bytes(path), path)));
  return 0;
}
