import { signatureOf } from '../syntax/signature-text';
import { type FunctionNode, hasModifier, type Literal, Modifier, type ParameterNode } from '../syntax/tree';
import { accessName } from './access';
import type { Context } from './context';
import { literalValue } from './literals';
import type { Member } from './script';
import { resolveOwnType, resolveType } from './type-names';
import { type Type, UNKNOWN } from './types';

type Original = Member<FunctionNode>;

function sameType(first: Type | undefined, second: Type | undefined): boolean {
  return first === second || first === UNKNOWN || second === UNKNOWN;
}

function sameDefault(first: Literal | undefined, second: Literal | undefined): boolean {
  return first && second ? literalValue(first) === literalValue(second) : first === second;
}

/** Whether `parameters` of this script have the types and defaults of the original's. Their names may differ. */
export function parametersMatch(
  context: Context,
  parameters: readonly ParameterNode[],
  { node, owner }: Original,
): boolean {
  const knowsDefaults = !context.isCompiled(owner);
  return (
    parameters.length === node.parameters.length &&
    parameters.every((parameter, index) => {
      const theirs = node.parameters[index] as ParameterNode;
      const theirType = resolveType(context, theirs.type, owner, parameter);
      return (
        sameType(resolveOwnType(context, parameter.type), theirType) &&
        (!knowsDefaults || sameDefault(parameter.initial, theirs.initial))
      );
    })
  );
}

/** Checks a function against the one that it replaces: an ancestor's, or this script's in the empty state. */
export function checkOverride(context: Context, fn: FunctionNode, original: Original): void {
  const { node, owner } = original;
  if (fn.broken || node.broken) return;
  const where = owner === context.self ? 'the empty state' : owner.name;
  const problem =
    whyNotOverridable(context, fn, original) ??
    (context.isCompiled(owner) ? undefined : modifierMismatch(context, fn, node));
  if (problem) {
    context.error('bad-override', fn, `${fn.name.text} cannot replace the one in ${where}: ${problem}`);
    return;
  }
  const ownResult = fn.returnType && resolveOwnType(context, fn.returnType);
  const theirResult = node.returnType && resolveType(context, node.returnType, owner, fn);
  if (!sameType(ownResult, theirResult) || !parametersMatch(context, fn.parameters, original)) {
    context.error(
      'bad-override',
      fn,
      `${fn.name.text} must have the same types and defaults as in ${where}: ${signatureOf(node)}`,
    );
  }
}

export function whyNotOverridable(context: Context, fn: FunctionNode, { node, owner }: Original): string | undefined {
  const { self, game } = context;
  if (game.rules.strictDeclarations && fn.isEvent !== node.isEvent && !context.isCompiled(owner))
    return `that one is ${node.isEvent ? 'an event' : 'a function'}`;
  if (owner === self) return undefined;
  if (hasModifier(fn, Modifier.Global)) return 'a Global function needs a name that no ancestor uses';
  if (hasModifier(node, Modifier.Private | Modifier.RequiresGuard)) return 'that one is private to its script';
  if (!game.rules.sealedNativeScripts || node.isEvent || !hasModifier(owner.header, Modifier.Native)) return undefined;
  if (!hasModifier(self.node.header, Modifier.Native)) return "the engine's own functions cannot be overridden";
  return hasModifier(node, Modifier.Native) && !hasModifier(fn, Modifier.Native) ? 'that one is Native' : undefined;
}

function modifierMismatch(context: Context, fn: FunctionNode, original: FunctionNode): string | undefined {
  if (!context.game.syntax.extended) return undefined;
  const differing = fn.flags.modifiers ^ original.flags.modifiers;
  if (differing & Modifier.Access) return `that one is ${accessName(original)}`;
  if (differing & (Modifier.DebugOnly | Modifier.BetaOnly)) return 'they differ in DebugOnly or BetaOnly';
  const guardsOf = ({ flags }: FunctionNode): string =>
    flags.requiredGuards
      .map(({ name }) => name.key)
      .sort()
      .join();
  return guardsOf(fn) === guardsOf(original) ? undefined : 'they require different guards';
}
