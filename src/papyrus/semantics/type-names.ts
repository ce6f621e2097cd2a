import { namespaceOf } from '../../text/names';
import type { Span } from '../../text/reporter';
import type { TypeNode } from '../syntax/tree';
import type { Context } from './context';
import { type Script, spellings } from './script';
import { keywordType, type Type, UNKNOWN } from './types';

/** The last three, when they are misspelt, pass for the type of a variable. */
const KEYWORDS = ['Int', 'Float', 'Bool', 'String', 'Return', 'ElseIf', 'Import'];

/**
 * The type that `node` names in the script `owner`. An unknown one is reported at `use`, which for a
 * declaration in another script is the place that needs it.
 */
export function resolveType(context: Context, node: TypeNode, owner: Script, use: Span): Type {
  const { keyword, key } = node.name;
  const type = keyword ? keywordType(keyword) : (context.sourceType(key) ?? resolveIndirect(context, node, owner, use));
  return node.isArray ? type.array : type;
}

/** A type written in the script that is being checked. */
export function resolveOwnType(context: Context, node: TypeNode): Type {
  const type = resolveType(context, node, context.self, node);
  context.observer?.noteType(node, type);
  return type;
}

/** A script that is only compiled or built in comes after all that the sources themselves can mean by the name. */
function resolveIndirect(context: Context, node: TypeNode, owner: Script, use: Span): Type {
  const { key, text } = node.name;
  if (!key) return UNKNOWN;
  const { extended } = context.game.syntax;
  const [first, second] = extended ? candidates(context, key, owner, true) : [];
  if (first !== undefined && second === undefined) return context.objectType(first);
  const other =
    first === undefined ? (context.scriptType(key) ?? (extended && otherType(context, key, owner, use))) : undefined;
  if (other) return other;

  if (first !== undefined) {
    const choices = `${first} or ${second}`.replaceAll('#', ':');
    context.error('ambiguous-name', use, `${text} could be ${choices}; write the one you mean in full`);
  } else if (owner !== context.self) {
    context.missingScript(use, text, owner.name);
  } else {
    reportUnknown(context, node);
  }
  return UNKNOWN;
}

function reportUnknown(context: Context, node: TypeNode): void {
  const { key, text } = node.name;
  const colon = key.lastIndexOf(':');
  const holder = colon > 0 ? context.script(key.slice(0, colon)) : undefined;
  if (holder) {
    context.error('unknown-member', node, `${holder.name} has no struct ${text.slice(colon + 1)}`);
  } else if (context.lineage.missing === undefined || !context.game.syntax.extended) {
    // Otherwise it may be a struct of the missing ancestor.
    context.missingScript(node, text, '', [...KEYWORDS, ...spellings(context.self.structs.values())]);
  }
}

/** A type that needs a compiled or built-in script, or the script extender. */
function otherType(context: Context, key: string, owner: Script, use: Span): Type | undefined {
  const [first] = candidates(context, key, owner, false);
  if (first !== undefined) return context.objectType(first);
  const structKey = key.slice(key.lastIndexOf(':') + 1);
  const holders = holdersOfStruct(context, key, owner, (holder) => context.script(holder));
  const added = context.fromExtender(holders, (script) => script.whole.structs.get(structKey), use, 'unknown-member');
  return added && context.objectType(`${added.owner.key}#${structKey}`);
}

/** The structs, and the scripts of its own and its imported namespaces, that a name can stand for. */
function candidates(context: Context, key: string, owner: Script, needsSource: boolean): Set<string> {
  const has = (other: string): boolean =>
    (needsSource ? context.sourceType(other) : context.scriptType(other)) !== undefined;
  const structKey = key.slice(key.lastIndexOf(':') + 1);
  const holders = holdersOfStruct(context, key, owner, (holder) => (has(holder) ? context.script(holder) : undefined));
  return new Set([
    ...holders.filter((script) => script.whole.structs.has(structKey)).map((script) => `${script.key}#${structKey}`),
    ...namespacesOf(owner)
      .map((namespace) => `${namespace}:${key}`)
      .filter(has),
  ]);
}

/** The scripts in which a name is looked for as a struct. */
function holdersOfStruct(
  context: Context,
  key: string,
  owner: Script,
  find: (key: string) => Script | undefined,
): Script[] {
  const prefix = namespaceOf(key);
  const keys = prefix
    ? [prefix, ...namespacesOf(owner).map((namespace) => `${namespace}:${prefix}`)]
    : importsOf(owner);
  return [...(prefix ? [] : context.lineageOf(owner.key).scripts), ...keys.flatMap((other) => find(other) ?? [])];
}

function importsOf(script: Script): string[] {
  return script.whole.node.imports.map(({ name }) => name.key);
}

/** An Import line may name a namespace, as well as a script. */
function namespacesOf(script: Script): string[] {
  const own = namespaceOf(script.key);
  return own ? [own, ...importsOf(script)] : importsOf(script);
}
