import type { FileTree } from '../data/file-tree';
import { decodeFile } from '../data/file-tree';
import { replaceFile } from '../host/write';
import type { Replacement } from '../text/advice';
import { byPosition, type Diagnostic } from '../text/diagnostic';
import { encodingOf } from '../text/encode';
import { entryOf } from '../text/maps';
import { replacedInBytes, replacementOf } from '../text/rewrite';

/**
 * Applies the safe fixes, and returns the findings that they were for. Of two that touch the same text, the second waits
 * for the next check. Throws an InputError if a file cannot be written.
 */
export function applySafeFixes(
  findings: readonly Diagnostic[],
  files: FileTree,
  codePage: string | undefined,
): Diagnostic[] {
  const byFile = new Map<string, Diagnostic[]>();
  for (const finding of findings)
    if (finding.fix?.isSafe && !files.archiveOf(finding.file)) entryOf(byFile, finding.file, () => []).push(finding);
  const fixed: Diagnostic[] = [];
  for (const [path, own] of byFile) {
    const bytes = files.bytes(path);
    const { source } = decodeFile(path, bytes, codePage);
    const takesUnicode = encodingOf(bytes) !== 'windows-1252';
    const chosen: Replacement[] = [];
    for (const finding of own.sort(byPosition)) {
      const replacements = finding.fix?.edits.map((edit) => replacementOf(source, edit)) ?? [];
      const isFree = replacements.every(({ start }) => start > (chosen.at(-1)?.end ?? -1));
      // The file may have been saved again since it was checked.
      const isCurrent = source.text.startsWith(finding.excerpt, source.startOfLine(finding.line));
      if (!isFree || !isCurrent || !(takesUnicode || replacements.every(({ text }) => /^[ -~]*$/.test(text)))) continue;
      chosen.push(...replacements);
      fixed.push(finding);
    }
    if (chosen.length > 0) replaceFile(path, replacedInBytes(bytes, source.text.length, chosen, codePage));
  }
  return fixed;
}
