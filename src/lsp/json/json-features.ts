import { getLocation } from 'jsonc-parser';
import type {
  CompletionItem,
  CompletionList,
  Hover,
  Location,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import { pathKey } from '../../host/paths';
import { declarationText, documentation } from '../../papyrus/editor/describe';
import type { Context } from '../../papyrus/semantics/context';
import { unlessFaulty } from '../../text/diagnostic';
import { parseLooseJson } from '../../text/json-tree';
import type { Span } from '../../text/reporter';
import { locationOf } from '../features/locations';
import { markup } from '../features/markup';
import type { Session } from '../request';
import { Ruler } from '../workspace/documents';
import { jsonFilesOf } from './json-files';
import { type Choice, entriesOf, nodeAt, type Place, type Slot } from './language';
import { ScriptChoices } from './script-choices';

/** The name under the cursor, in a plugin's text or a menu's file. */
interface Pointed {
  readonly context: Context;
  readonly ruler: Ruler;
  readonly place: Place;
  readonly slot: Slot;
  /** The slot's place in the file. */
  readonly span: Span;
  readonly isQuoted: boolean;
  /** Its text so far, and all of it, in lower case. */
  readonly typed: string;
  readonly written: string;
}

async function pointed(
  { workspace }: Session,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<Pointed | undefined> {
  const document = workspace.documents.withUri(textDocument.uri);
  const text = document && unlessFaulty(() => document.file)?.source.text;
  const root = text === undefined ? undefined : parseLooseJson(text);
  if (!document || text === undefined || !root) return undefined;
  const project = await workspace.projectOf(document.path);
  const scripts = new ScriptChoices(project);
  const file = unlessFaulty(() => jsonFilesOf(project.mod(document.path), scripts))?.find(
    ({ path }) => pathKey(path) === pathKey(document.path),
  );
  const ruler = new Ruler(document.text);
  const offset = ruler.offset(position);
  const { path, isAtPropertyKey: isKey, previousNode: node } = getLocation(text, offset);
  const { span, isQuoted } = tokenAt(text, offset, node);
  const place = { root, path, isKey, text: text.slice(span.start, span.end) };
  const slot =
    offset <= span.end
      ? file?.language.slots(place).find(({ start, end }) => start <= offset - span.start && offset - span.start <= end)
      : undefined;
  if (!slot) return undefined;
  const [start, end] = [span.start + slot.start, span.start + slot.end];
  const [typed, written] = [text.slice(start, offset).toLowerCase(), text.slice(start, end).toLowerCase()];
  return { context: scripts.context, ruler, place, slot, span: { start, end }, isQuoted, typed, written };
}

/** The inside of the string at the cursor, or else the bare word there. A string that is not closed ends at the cursor. */
function tokenAt(
  text: string,
  offset: number,
  node: { offset: number; length: number } | undefined,
): { span: Span; isQuoted: boolean } {
  if (node && text[node.offset] === '"' && node.offset < offset && offset <= node.offset + node.length) {
    const last = node.offset + node.length - 1;
    return {
      span: { start: node.offset + 1, end: last > node.offset && text[last] === '"' ? last : offset },
      isQuoted: true,
    };
  }
  let [start, end] = [offset, offset];
  while (/\w/.test(text.charAt(start - 1))) start--;
  while (/\w/.test(text.charAt(end))) end++;
  return { span: { start, end }, isQuoted: false };
}

function chosen({ slot, written }: Pointed): Choice[] {
  return slot.choices(written).filter(({ label }) => label.toLowerCase() === written);
}

export async function jsonCompletion(
  session: Session,
  params: TextDocumentPositionParams,
): Promise<CompletionList | null> {
  const at = await pointed(session, params);
  if (!at) return null;
  const { context, ruler, place, slot, span, isQuoted, typed, written } = at;
  const siblings = place.isKey ? entriesOf(nodeAt(place, place.path.slice(0, -1))) : [];
  const seen = new Set(siblings.map(({ name }) => name.toLowerCase()).filter((name) => name !== written));
  const items = slot.choices(typed).flatMap(({ label, kind, detail, doc, entity, isBare }): CompletionItem[] => {
    if (seen.size === seen.add(label.toLowerCase()).size || (isBare && isQuoted)) return [];
    const quoted = JSON.stringify(label);
    const newText = isBare ? label : isQuoted ? quoted.slice(1, -1) : place.isKey ? `${quoted}: ` : quoted;
    const textEdit = { range: ruler.range(span), newText };
    return [{ label, kind, detail: entity ? declarationText(context, entity) : detail, documentation: doc, textEdit }];
  });
  // Scripts and the game's forms are offered by what is typed so far.
  return { isIncomplete: true, items };
}

export async function jsonHover(session: Session, params: TextDocumentPositionParams): Promise<Hover | null> {
  const at = await pointed(session, params);
  const [choice] = at ? chosen(at) : [];
  if (!at || !choice) return null;
  const { context, ruler, span } = at;
  const { entity, detail = '', doc = '' } = choice;
  const formats = session.client.textDocument?.hover?.contentFormat;
  if (!entity && !detail && !doc) return null;
  const origin = entity?.kind === 'script' ? '' : `From ${entity?.owner.name}.`;
  const contents = entity
    ? markup(formats, declarationText(context, entity), documentation(context, entity), origin)
    : markup(formats, '', detail, doc);
  return { contents, range: ruler.range(span) };
}

export async function jsonDefinition(session: Session, params: TextDocumentPositionParams): Promise<Location[] | null> {
  const { workspace } = session;
  const at = await pointed(session, params);
  const choices = at ? chosen(at) : [];
  const locations: Location[] = [];
  // Of an override and its original only the first is meant, but any of the guesses may be.
  for (const { entity, target } of choices[0]?.isGuess ? choices : choices.slice(0, 1)) {
    const ruler = target && workspace.documents.rulerOf(target.source);
    const location =
      entity && at
        ? await locationOf(workspace, at.context, entity)
        : ruler && { uri: ruler.uri, range: ruler.range(target.span) };
    if (location) locations.push(location);
  }
  return locations.length > 0 ? locations : null;
}
