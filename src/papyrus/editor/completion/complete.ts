import type { Span } from '../../../text/reporter';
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
  /** What a candidate takes the place of. */
  readonly typed: Span;
  readonly candidates: readonly Candidate[];
  /** Scripts were offered by what is typed so far, so the list must be asked for again as that changes. */
  readonly isPartial: boolean;
}

/** What can be written at an offset. Only scripts are narrowed to what is typed: editors match the rest in their own ways. */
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
  const query = { context: view.context, catalogue: { find }, prefix: text.slice(typed.start, offset).toLowerCase() };
  // A declaration that goes on after the cursor has its parameters and its body already.
  const isNameOnly = /^[ \t]*\(/.test(text.slice(endOfWord(text, offset)).slice(0, 40));
  const seen = new Set<string>();
  const candidates = candidatesAt(view, cursor, query).flatMap((candidate) => {
    const isCallable = candidate.kind === 'function' || candidate.kind === 'event';
    // A function, a variable and a namespace can share a name. Otherwise the first hides the rest.
    const key = `${isCallable} ${candidate.kind === 'namespace'} ${candidate.label.toLowerCase()}`;
    if (seen.has(key)) return [];
    seen.add(key);
    return isNameOnly && isCallable ? { ...candidate, insert: undefined } : candidate;
  });
  return { typed, candidates, isPartial };
}

function isAfterNumber({ before }: Cursor): boolean {
  const token = before.findLast((lexeme) => lexeme.token !== Token.Dot)?.token;
  return token === Token.IntLiteral || token === Token.FloatLiteral;
}

function candidatesAt(view: ScriptView, cursor: Cursor, query: TypeQuery): Candidate[] {
  const { before, place, offset } = cursor;
  if (place === 'code' && before.at(-1)?.token === Token.Colon) {
    return qualifiedCandidates(query, qualifiedKey(before, before.length - 2));
  }
  const isHeading = before.some(({ token }) => token === Token.Function || token === Token.Event);
  const probe = isHeading ? undefined : Probe.at(view, offset);
  if (probe && place === 'string') return bodyCandidates(view, cursor, probe, query);
  if (probe) return bodyCandidates(view, cursor, probe, query).map(withBrackets);
  return place === 'code' ? declarationCandidates(view, cursor, query) : [];
}

/** A function is no value in Papyrus, so its name is always followed by brackets. */
function withBrackets(candidate: Candidate): Candidate {
  const { kind, label, detail } = candidate;
  if (kind !== 'function' && kind !== 'event') return candidate;
  return { ...candidate, insert: detail?.includes(`${label}()`) ? [`${label}()`, ''] : [`${label}(`, ')'] };
}
