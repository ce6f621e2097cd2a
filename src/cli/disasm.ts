import { disassemble } from '../pex/assembly';
import { readPex } from '../pex/reader';
import { FileReader } from '../project/disk/files';
import { Folders } from '../project/disk/folders';
import type { Host } from './host';

/** `sedge disasm`. Returns the exit code. */
export function disasmCommand(file: string, { printer }: Host): number {
  const path = new Folders().resolve(process.cwd(), file);
  printer.out.write(disassemble(readPex(new FileReader().bytes(path), path)));
  return 0;
}
