import { Op } from '../../pex/opcodes';
import type { Span } from '../../text/reporter';
import type { CheckedFunction, CheckedScript, Operation, Step, Value } from '../semantics/checked';
import type { Context } from '../semantics/context';
import { FLOAT, INT } from '../semantics/types';
import { forEachStep, forEachValue } from '../semantics/walk';
import { LARGEST_INT, SMALLEST_INT } from '../syntax/tree';

const FLOAT_ARITHMETIC: readonly Op[] = [Op.FAdd, Op.FSubtract, Op.FMultiply, Op.FDivide];
const DIVISIONS: readonly Op[] = [Op.IDivide, Op.FDivide, Op.IMod];

/** `literal-overflow`, `division-by-zero`, `bad-arithmetic` and `no-effect`. */
export function lintExpressions(context: Context, script: CheckedScript, functions: readonly CheckedFunction[]): void {
  const variables = [
    ...script.variables,
    ...script.structs.flatMap(({ members }) => members),
    ...script.properties.map(({ variable }) => variable),
  ];
  for (const variable of variables) if (variable?.node.initial) lintLiteral(context, variable.node.initial);
  for (const { node, body } of functions) {
    for (const { initial } of node.parameters) if (initial) lintLiteral(context, initial);
    forEachStep(body, (step) => lintStatement(context, step));
    forEachValue(body, (value) => {
      if (value.kind === 'operation') lintArithmetic(context, value);
      else if (value.kind === 'constant' && typeof value.value === 'number')
        lintLiteral(context, { start: value.at, end: value.at + value.length });
    });
  }
}

function lintLiteral({ reporter, game }: Context, span: Span): void {
  const text = reporter.source.text.slice(span.start, span.end);
  if (!/^-?\d+(\.\d+)?$/.test(text)) return;
  const value = Number(text);
  if (text.includes('.')) {
    if (!Number.isFinite(Math.fround(value)))
      reporter.warning('literal-overflow', span, 'this is too large for a Float, and becomes infinity');
  } else if ((value > LARGEST_INT || value < SMALLEST_INT) && game.rules.oversizedIntegers) {
    const message = `this does not fit in an Int, and becomes ${value < 0 ? SMALLEST_INT : LARGEST_INT}`;
    reporter.warning('literal-overflow', span, message, {
      hint: 'add .0 if it is meant as a Float',
      fix: { written: text, meant: `${text}.0` },
    });
  }
}

function lintArithmetic(context: Context, { op, type, at, operands }: Operation): void {
  const operator = { start: at, end: at + 1 };
  if (FLOAT_ARITHMETIC.includes(op) && type !== FLOAT) {
    const message = `the compiler lets this pass, but converts both sides to ${context.describe(type)} and then does arithmetic on them`;
    context.reporter.warning('bad-arithmetic', operator, message, { hint: 'cast to a number' });
  } else if (DIVISIONS.includes(op) && operands[1] && isZero(operands[1])) {
    context.reporter.warning('division-by-zero', operator, 'this divides by zero');
  }
}

function isZero(value: Value): boolean {
  const [converted] = value.kind === 'operation' && value.op === Op.Cast ? value.operands : [];
  return converted?.type === INT ? isZero(converted) : value.kind === 'constant' && value.value === 0;
}

function lintStatement({ reporter }: Context, step: Step): void {
  if (step.kind !== 'evaluate' || step.value.kind !== 'operation') return;
  const { op, form, at } = step.value;
  const fix = { title: 'Change to =', replacements: [{ start: at, end: at + '=='.length, text: '=' }] };
  if (op === Op.CompareEq && form === 'plain')
    reporter.warning('no-effect', step.source, 'this compares and then drops the result', {
      hint: 'write = to assign',
      fix,
    });
  else if (op >= Op.IAdd && op <= Op.IMod)
    reporter.warning('no-effect', step.source, 'this works out a value and then drops it');
}
