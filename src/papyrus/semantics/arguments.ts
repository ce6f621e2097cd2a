import { counted } from '../../text/diagnostic';
import { type Argument, type CallExpression, type Expression, nameSpan } from '../syntax/tree';
import type { FunctionScope } from './function-scope';
import type { Script } from './script';

export interface ParameterShape {
  readonly name: { readonly key: string; readonly text: string };
  /** Anything but undefined if the parameter has a default. */
  readonly initial: unknown;
}

/**
 * The argument for each parameter, which is undefined where the default applies. The whole result is
 * undefined if the arguments do not fit, which has then been reported.
 */
export function matchArguments(
  scope: FunctionScope,
  call: CallExpression,
  parameters: readonly ParameterShape[],
  owner?: Script,
): (Expression | undefined)[] | undefined {
  const { context } = scope;
  const callee = call.name.text;
  const faultsBefore = context.faults;
  const matched = new Array<Expression | undefined>(parameters.length);
  let hasLabels = false;
  for (let position = 0; position < call.args.length; position++) {
    const { label, value } = call.args[position] as Argument;
    if (label) {
      hasLabels = true;
      const { key, text } = label.name;
      const index = parameters.findIndex((parameter) => parameter.name.key === key);
      if (index < 0) {
        const advice = context.reporter.suggest(
          text,
          parameters.map((parameter) => parameter.name.text),
        );
        context.error('bad-arguments', label, `${callee} has no parameter ${text}`, advice);
      } else if (matched[index]) context.error('bad-arguments', label, `${text} is given twice`);
      else matched[index] = value;
    } else if (hasLabels) {
      context.error('bad-arguments', value, 'an argument without a name cannot follow one with a name');
    } else if (position < parameters.length) {
      matched[position] = value;
    } else if (position === parameters.length) {
      context.error(
        'bad-arguments',
        value,
        `${callee} takes ${counted(parameters.length, 'argument')}, but is given ${call.args.length}`,
      );
    }
  }
  if (context.faults === faultsBefore) {
    let first = 0;
    while (first < parameters.length && (matched[first] || parameters[first]?.initial !== undefined)) first++;
    if (first === parameters.length) return matched;
    const lacking = parameters.filter((parameter, index) => parameter.initial === undefined && !matched[index]);
    const cause =
      owner && context.isCompiled(owner)
        ? `; ${owner.name} is imported as a .pex, which keeps no default values, so give every argument or import its .psc`
        : '';
    context.error(
      'bad-arguments',
      nameSpan(call),
      `${callee} needs a value for ${lacking.map(({ name }) => name.text).join(', ')}${cause}`,
    );
  }
  return undefined;
}
