import type { Range, TextDocumentIdentifier, TextEdit } from 'vscode-languageserver';
import { formatScript } from '../../papyrus/format/format';
import type { ScriptRequest } from '../request';

/** The whole script, or the lines of a range. The style is the mod's and not the editor's, so that `sedge format` agrees. */
export async function formatting(
  { view, ruler, project }: ScriptRequest,
  { range }: { textDocument: TextDocumentIdentifier; range?: Range },
): Promise<TextEdit[]> {
  const { game, library } = view.context;
  const result = formatScript(view.source, game, library.lexicon, (await project.preferences()).style);
  // The syntax error is on the screen already, and a message at every save would only be in the way.
  if (!Array.isArray(result)) return [];
  const lastLine = range && range.end.line - Number(range.end.character === 0 && range.end.line > range.start.line);
  // The blank that stands for a byte-order mark is not the formatter's to remove.
  const first = Number(ruler.startsWithMark);
  return result
    .map(({ start, end, text }) => ({ range: ruler.range({ start: Math.max(first, start), end }), newText: text }))
    .filter(({ range: { start } }) => !range || (start.line >= range.start.line && start.line <= (lastLine as number)))
    .filter(({ range: { start, end }, newText }) => newText || start.character < end.character);
}
