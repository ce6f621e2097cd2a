import { disassemble } from '../../pex/assembly';
import { readPex } from '../../pex/reader';
import { isError } from '../../text/diagnostic';
import { refusal } from '../connection';
import type { ScriptRequest } from '../request';

/** The listing of the script as it is in the editor, saved or not. */
export function assembly({ project, view }: ScriptRequest): string {
  const pex = project.emit(view);
  if (pex) return disassemble(readPex(pex));
  const error = project.findings(view).find(isError);
  throw refusal(`The script does not compile: line ${error?.line}, ${error?.message}`);
}
