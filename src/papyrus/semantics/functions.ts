import type { FlagTable } from '../../games/flags';
import { type FunctionNode, hasModifier, Modifier, type Word } from '../syntax/tree';
import { checkAccessModifiers } from './access';
import type { CheckedFunction, Local } from './checked';
import type { Context } from './context';
import { FunctionScope } from './function-scope';
import { HeldGuards } from './guards';
import { checkInitialValue } from './literals';
import { compiledName } from './remote-events';
import { checkStatements } from './statements';
import { resolveOwnType } from './type-names';
import { checkUserFlags } from './user-flags';

export interface FunctionResult extends CheckedFunction {
  /** The guards that it requires and does not use. Only if no state's version uses one is that an error. */
  readonly unneededGuards: readonly Word[];
}

const NO_WORDS: readonly Word[] = [];

/** Checks a function's own declaration and its body. */
export function checkFunction(context: Context, flags: FlagTable, node: FunctionNode): FunctionResult {
  const faultsBefore = context.faults;
  const returnType = node.returnType ? resolveOwnType(context, node.returnType) : context.voidType;
  const userFlags = checkUserFlags(context, flags, node, 'function');
  if (node.flags.modifiers) checkModifiers(context, node);

  const scope = new FunctionScope(context, node, returnType);
  const parameters = checkParameters(scope);
  const { requiredGuards } = node.flags;
  const held = requiredGuards.length > 0 ? (scope.guards ?? new HeldGuards(context)) : undefined;
  const taken = held?.take(requiredGuards) ?? NO_WORDS;
  // With the parameters in doubt, every use of one would be a further error.
  const body = node.broken ? [] : checkStatements(scope, node.body);
  const unneededGuards = held?.release(taken) ?? NO_WORDS;
  const hasErrors = context.faults > faultsBefore;
  return {
    node,
    name: compiledName(node),
    returnType,
    userFlags,
    parameters,
    locals: scope.locals,
    body,
    hasErrors,
    unneededGuards,
  };
}

function checkModifiers(context: Context, node: FunctionNode): void {
  checkAccessModifiers(context, node);
  const { header } = context.self.node;
  if (
    context.game.rules.strictDeclarations &&
    hasModifier(node, Modifier.Native) &&
    !hasModifier(header, Modifier.Native)
  ) {
    context.error('needs-native-script', node, `${node.name.text} is Native, so the script must be flagged Native too`);
  }
}

function checkParameters(scope: FunctionScope): Local[] {
  const { context, node } = scope;
  const parameters: Local[] = [];
  if (node.broken) return parameters;
  let followsDefault = false;
  for (const parameter of node.parameters) {
    const type = resolveOwnType(context, parameter.type);
    if (parameter.initial) checkInitialValue(context, parameter.initial, type);
    else if (followsDefault && context.game.rules.strictDeclarations) {
      context.error(
        'missing-default',
        parameter,
        `${parameter.name.text} needs a default, since the parameter before it has one`,
      );
    }
    followsDefault = parameter.initial !== undefined;
    parameters.push(scope.declareParameter(parameter, type));
  }
  return parameters;
}
