import { hasInOrder } from '../../../text/suggest';
import { Token } from '../../syntax/tokens';
import { type Cursor, cursorAt } from '../cursor';
import { endOfWord } from '../pointing';
import { Probe } from '../probe';
import type { ScriptView } from '../script-view';
import type { Candidate } from './candidate';
import { declarationCandidates, qualifiedKey } from './declarations';
import { bodyCandidates } from './statements';
import { type Catalogue, qualifiedCandidates, type TypeQuery } from './types';

export interface Completions {
  readonly candidates: readonly Candidate[];
  /** In lower case. */
  readonly typed: string;
  /** Scripts were offered by what is typed so far, so the list must be asked for again as that changes. */
  readonly isPartial: boolean;
}

/** What can be written at an offset. Editors match in their own ways, so only what lacks the typed letters is left out. */
export function complete(view: ScriptView, offset: number, catalogue: Catalogue): Completions | undefined {
  const cursor = cursorAt(view, offset);
  if (!cursor) return undefined;
  const { text } = view.source;
  const { typed, before, place } = cursor;
  const isInNumber = before.at(-1)?.end === typed.start && isAfterNumber(cursor);
  if (place === 'code' && isInNumber) return undefined;

  let isPartial = false;
  const find: Catalogue['find'] = (namespace, prefix) => {
    isPartial = true;
    return catalogue.find(namespace, prefix);
  };
  const query = {
    context: view.context,
    catalogue: { find, nameFor: (path: string) => catalogue.nameFor(path) },
    prefix: text.slice(typed.start, offset).toLowerCase(),
  };
  // What has brackets after it has its parameters or its arguments already.
  const isNameOnly = /^[ \t]*\(/.test(text.slice(endOfWord(text, offset)).slice(0, 40));
  // A closing word that is typed in full has ended its block by the time of the cursor, so places go by the word's start.
  const probe = isOnHeading(cursor) ? undefined : Probe.at(view, typed.start);
  const seen = new Set<string>();
  const candidates: Candidate[] = [];
  for (const candidate of candidatesAt(view, cursor, probe, query)) {
    const { kind, label } = candidate;
    const isCallable = kind === 'function' || kind === 'event';
    const key = label.toLowerCase();
    // A function, a variable and a namespace can share a name. Otherwise the first hides the rest.
    const slot = isCallable ? `${key}(` : kind === 'namespace' ? `${key}:` : key;
    if (!hasInOrder(candidate.snippet?.trigger.toLowerCase() ?? key, query.prefix) || seen.has(slot)) continue;
    seen.add(slot);
    if (isCallable && isNameOnly) candidates.push({ ...candidate, insert: undefined });
    else candidates.push(isCallable && probe && place === 'code' ? withBrackets(candidate) : candidate);
  }
  return { candidates, isPartial, typed: query.prefix };
}

function isOnHeading({ before }: Cursor): boolean {
  return before.some(({ token }) => token === Token.Function || token === Token.Event);
}

function isAfterNumber({ before }: Cursor): boolean {
  const token = before.findLast((lexeme) => lexeme.token !== Token.Dot)?.token;
  return token === Token.IntLiteral || token === Token.FloatLiteral;
}

function candidatesAt(view: ScriptView, cursor: Cursor, probe: Probe | undefined, query: TypeQuery): Candidate[] {
  const { before, place } = cursor;
  if (place === 'code' && before.at(-1)?.token === Token.Colon) {
    return qualifiedCandidates(query, qualifiedKey(before, before.length - 2));
  }
  if (probe) return bodyCandidates(view, cursor, probe, query);
  return place === 'code' ? declarationCandidates(view, cursor, query) : [];
}

/** A function is no value in Papyrus, so its name is always followed by brackets. */
function withBrackets({ label, kind, rank, detail, entity }: Candidate): Candidate {
  const takesNothing = entity?.kind === 'function' ? entity.node.parameters.length === 0 : detail?.endsWith('()');
  return { label, kind, rank, detail, entity, insert: takesNothing ? [`${label}()`, ''] : [`${label}(`, ')'] };
}
