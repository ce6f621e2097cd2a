import { basename } from 'node:path';
import { isConfined, lastPart } from '../../papyrus/editor/entities';
import { unresolvedLines } from '../../papyrus/editor/leftovers';
import type { Renaming } from '../../papyrus/editor/rehearsal';
import { hasModifier, Modifier } from '../../papyrus/syntax/tree';
import { isError } from '../../text/diagnostic';
import type { ScriptRequest } from '../request';
import type { OutsideNames } from './outside-names';

const MOST_SHOWN = 5;

function listed(places: readonly string[]): string {
  const hidden = places.length - MOST_SHOWN;
  return (hidden > 1 ? [...places.slice(0, MOST_SHOWN), `${hidden} more`] : places).join('; ');
}

/** What the user must see to after a rename. */
export function* warningsOf(request: ScriptRequest, renaming: Renaming, outside: OutsideNames): Iterable<string> {
  const { project, workspace } = request;
  const { entity, scripts } = renaming;
  const left = placesLeft(renaming, outside);
  if (left.length > 0)
    yield `${entity.node.name.text} is also named in places that the rename does not change: ${listed(left)}.`;

  if (outside.guessed.length > 0)
    yield `No plugin at hand says which script is meant in ${listed(outside.guessed)}. It was renamed too, as no other script of the mod has ${entity.node.name.text}.`;

  const fault = isConfined(entity) ? undefined : project.plan.diagnostics.find(isError);
  if (fault) yield `The rename may have missed some of the mod's scripts: ${fault.message}.`;

  const legacy = scripts
    .filter(
      ({ view, spans }) => spans.length > 0 && view.input.guessedEncoding && !workspace.documents.at(view.source.path),
    )
    .map(({ view }) => basename(view.source.path));
  if (legacy.length > 0)
    yield `Some changed files are not Unicode, so see that the editor keeps their code page: ${listed(legacy)}.`;
}

/** Where the old name stays, and may still be meant. */
function placesLeft({ entity, newName, scripts }: Renaming, outside: OutsideNames): string[] {
  const { key } = entity.node.name;
  // Whatever looks a name up ignores its case.
  if (newName.toLowerCase() === lastPart(key)) return [];
  const inCode = scripts.flatMap(({ view }) =>
    unresolvedLines(view, [key, lastPart(key)], !isConfined(entity)).map(
      (line) => `${basename(view.source.path)}, line ${line}`,
    ),
  );
  if (isConfined(entity)) return inCode;
  const isNative = entity.kind === 'function' && hasModifier(entity.node, Modifier.Native);
  return [...(isNative ? ['the DLL that provides it'] : []), ...outside.left, ...inCode];
}
