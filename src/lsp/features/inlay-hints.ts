import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { InlayHintKind } from 'vscode-languageserver-types';
import { argumentHints } from '../../papyrus/editor/argument-hints';
import { slotText } from '../../papyrus/editor/describe';
import type { ScriptRequest } from '../request';

/** Each reads as a named argument would. */
export function inlayHints({ view, ruler }: ScriptRequest, { range }: InlayHintParams): InlayHint[] {
  const span = { start: ruler.offset(range.start), end: ruler.offset(range.end) };
  return argumentHints(view, span).map(({ offset, parameter }) => ({
    position: ruler.position(offset),
    label: `${parameter.name.text} =`,
    kind: InlayHintKind.Parameter,
    tooltip: slotText(parameter),
    paddingRight: true,
  }));
}
