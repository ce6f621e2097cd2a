import { LARGEST_INT, type Literal, type LiteralValue, SMALLEST_INT } from '../syntax/tree';
import type { Constant } from './checked';
import type { Context } from './context';
import { isReference, LITERAL_TYPES, NONE, type Type, UNKNOWN, VAR } from './types';

/** The literal's value in 32 bits. */
export function literalValue({ type, value }: Literal): LiteralValue {
  if (type === 'float') return Math.fround(value as number);
  return type === 'int' ? Math.max(SMALLEST_INT, Math.min(LARGEST_INT, value as number)) | 0 : value;
}

export function checkLiteral(context: Context, literal: Literal): Constant {
  const { type, start, end } = literal;
  if (type === 'int' && Math.abs(literal.value as number) > LARGEST_INT && !context.game.rules.oversizedIntegers) {
    const text = context.reporter.source.text.slice(start, Math.min(end, start + 40));
    if (!/^0x/i.test(text)) {
      context.error(
        'literal-out-of-range',
        literal,
        `${text} is beyond the largest Int that can be written, ${LARGEST_INT}`,
      );
    }
  }
  return { kind: 'constant', type: LITERAL_TYPES[type], at: start, value: literalValue(literal), length: end - start };
}

/** A default or an initial value. Nothing converts here, not even an Int to a Float. */
export function checkInitialValue(context: Context, literal: Literal, type: Type): Constant {
  const constant = checkLiteral(context, literal);
  const fits =
    constant.type === type ||
    type === UNKNOWN ||
    (constant.type === NONE && (isReference(type) || type === VAR)) ||
    (type.kind === 'object' && !context.game.rules.strictDeclarations);
  if (!fits) {
    const text = `${literal.value}.0`;
    const fix = {
      title: `Change to ${text}`,
      isSafe: true,
      replacements: [{ start: literal.start, end: literal.end, text }],
    };
    const advice = literal.type === 'int' && type.kind === 'float' ? { hint: `write ${text}`, fix } : undefined;
    const wanted = isReference(type) || type === VAR ? 'None' : context.describe(type);
    context.error('type-mismatch', literal, `this value must be ${wanted}, but it is ${constant.type.name}`, advice);
  }
  return constant;
}
