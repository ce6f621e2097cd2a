import { namespaceOf } from '../../../text/names';
import type { Context } from '../../semantics/context';
import type { Script } from '../../semantics/script';
import { Token } from '../../syntax/tokens';
import { type Candidate, entityCandidate, keywordCandidates, Rank } from './candidate';

/** Finds scripts and namespaces by the start of their names. A game has too many to offer all. */
export interface Catalogue {
  /** What the namespace ('' for none) holds, without the namespace. Both arguments are in lower case. */
  find(namespace: string, prefix: string): readonly { readonly name: string; readonly isNamespace: boolean }[];
  /** The name, with its namespaces, that a script at the path must have. */
  nameFor(path: string): string;
}

export interface TypeQuery {
  readonly context: Context;
  readonly catalogue: Catalogue;
  /** What is typed of the name, in lower case. */
  readonly prefix: string;
}

export function scriptCandidates({ catalogue, prefix }: TypeQuery, namespace = ''): Candidate[] {
  return catalogue
    .find(namespace, prefix)
    .map(({ name, isNamespace }) => ({ label: name, kind: isNamespace ? 'namespace' : 'script', rank: Rank.Script }));
}

function structsOf(context: Context, scripts: readonly Script[]): Candidate[] {
  return scripts.flatMap((owner) =>
    owner.whole.node.structs.map((node) => entityCandidate(context, { kind: 'struct', node, owner })),
  );
}

export function typeCandidates(query: TypeQuery): Candidate[] {
  const { context } = query;
  const primitives = keywordCandidates(context, [Token.Int, Token.Float, Token.Bool, Token.String, Token.Var]);
  if (!context.game.syntax.extended) return [...primitives, ...scriptCandidates(query)];
  const { key, node } = context.self;
  const namespaces = ['', namespaceOf(key), ...node.imports.map(({ name }) => name.key)];
  return [
    ...primitives,
    ...structsOf(context, [...context.lineage.scripts, ...context.importedScripts()]),
    ...[...new Set(namespaces)].flatMap((namespace) => scriptCandidates(query, namespace)),
  ];
}

/** What can follow `qualifier:`. */
export function qualifiedCandidates(query: TypeQuery, qualifier: string): Candidate[] {
  const holder = query.context.script(qualifier);
  return [...structsOf(query.context, holder ? [holder] : []), ...scriptCandidates(query, qualifier)];
}
