import type { Diagnostic } from '../text/diagnostic';

/** Whether a finding only says that another script has an error, which `isReported` there already. */
export function isEcho({ code, related }: Diagnostic, isReported: (path: string) => boolean): boolean {
  return code === 'broken-import' && related?.[0] !== undefined && isReported(related[0].file);
}
