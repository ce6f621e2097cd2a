import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { disassemble } from '../../pex/assembly';
import { isError } from '../../text/diagnostic';
import type { ScriptRequest } from '../request';

/** The listing of the script as it is in the editor, saved or not. */
export function assembly({ project, view }: ScriptRequest): string {
  const { pex, findings } = project.compile(view);
  if (pex) return disassemble(pex);
  const error = findings.find(isError);
  throw new ResponseError(
    LSPErrorCodes.RequestFailed,
    `The script does not compile: line ${error?.line}, ${error?.message}`,
  );
}
