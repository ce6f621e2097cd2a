import { namespaceOf } from '../../text/names';
import type { Span } from '../../text/reporter';
import type { TypeNode } from '../syntax/tree';
import type { Context } from './context';
import { type Script, spellings } from './script';
import { keywordType, type Type, UNKNOWN } from './types';

const PRIMITIVE_NAMES = ['Int', 'Float', 'Bool', 'String'];

/**
 * The type that `node` names in the script `owner`. An unknown one is reported at `use`, which for a
 * declaration in another script is the place that needs it.
 */
export function resolveType(context: Context, node: TypeNode, owner: Script, use: Span): Type {
  const { keyword, key } = node.name;
  const type = keyword ? keywordType(keyword) : (context.scriptType(key) ?? resolveIndirect(context, node, owner, use));
  return node.isArray ? type.array : type;
}

/** A type written in the script that is being checked. */
export function resolveOwnType(context: Context, node: TypeNode): Type {
  const type = resolveType(context, node, context.self, node);
  context.observer?.noteType(node, type);
  return type;
}

function resolveIndirect(context: Context, node: TypeNode, owner: Script, use: Span): Type {
  const { key, text } = node.name;
  if (!key) return UNKNOWN;
  const [first, second] = context.game.syntax.extended ? candidates(context, key, owner) : [];
  if (first !== undefined && second === undefined) return context.objectType(first);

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
    context.missingScript(node, text, '', [...PRIMITIVE_NAMES, ...spellings(context.self.structs.values())]);
  }
}

/** The structs, and the scripts of its own and its imported namespaces, that a name can stand for. */
function candidates(context: Context, key: string, owner: Script): Set<string> {
  const found = new Set<string>();
  const addStruct = (script: Script | undefined, structKey: string): void => {
    if (script?.whole.structs.has(structKey)) found.add(`${script.key}#${structKey}`);
  };
  const [prefix, last] = [namespaceOf(key), key.slice(key.lastIndexOf(':') + 1)];
  if (prefix) addStruct(context.script(prefix), last);
  else for (const script of context.lineageOf(owner.key).scripts) addStruct(script, key);

  const imports = owner.whole.node.imports.map(({ name }) => name.key);
  if (!prefix) for (const imported of imports) addStruct(context.script(imported), key);
  const ownNamespace = namespaceOf(owner.key);
  for (const namespace of ownNamespace ? [ownNamespace, ...imports] : imports) {
    if (context.hasScript(`${namespace}:${key}`)) found.add(`${namespace}:${key}`);
    if (prefix) addStruct(context.script(`${namespace}:${prefix}`), last);
  }
  return found;
}
