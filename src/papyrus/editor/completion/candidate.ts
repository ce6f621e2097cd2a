import type { Context } from '../../semantics/context';
import type { Entity } from '../../semantics/observer';
import { keywordsOf, keywordText, type Token } from '../../syntax/tokens';

/** The order in which candidates are shown: the nearer to the cursor, the sooner. */
export enum Rank {
  Local,
  Own,
  Inherited,
  Keyword,
  Script,
}

export interface Candidate {
  readonly label: string;
  readonly kind: Entity['kind'] | 'event' | 'keyword' | 'namespace' | 'snippet';
  readonly rank: Rank;
  /** Its declaration, if it has no entity to take one from. */
  readonly detail?: string;
  readonly entity?: Entity;
  /** What to write if not the label, and what to write after the cursor. */
  readonly insert?: readonly [string, string];
  /** A block with places to fill in, and the word that is typed for it. */
  readonly snippet?: { readonly trigger: string; readonly text: string };
}

export function entityCandidate(context: Context, entity: Entity, rank?: Rank): Candidate {
  return {
    label: entity.node.name.text,
    kind: entity.kind === 'function' && entity.node.isEvent ? 'event' : entity.kind,
    rank: rank ?? (entity.owner === context.self ? Rank.Own : Rank.Inherited),
    entity,
  };
}

export function wordCandidate(label: string): Candidate {
  return { label, kind: 'keyword', rank: Rank.Keyword };
}

/** Those of the keywords that the game has. */
export function keywordCandidates({ game }: Context, tokens: readonly Token[]): Candidate[] {
  const known = new Set(keywordsOf(game.syntax).values());
  return tokens.filter((token) => known.has(token)).map((token) => wordCandidate(keywordText(token)));
}
