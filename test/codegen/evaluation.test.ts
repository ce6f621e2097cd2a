import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Op } from '../../src/index';
import { holds } from '../support/property';
import { GAME_IDS, pexOf } from '../support/scripts';

// The listings hide which temporary is which, so only running the code shows that none is reused too early.
const INPUTS = { a: 3, b: -7, zero: 0 };
const OPERATORS = {
  '+': [Op.IAdd, (x, y) => (x + y) | 0],
  '-': [Op.ISubtract, (x, y) => (x - y) | 0],
  '*': [Op.IMultiply, Math.imul],
  '<': [Op.CompareLt, (x, y) => Number(x < y)],
  '&&': [undefined, (x, y) => Number(x !== 0 && y !== 0)],
  '||': [undefined, (x, y) => Number(x !== 0 || y !== 0)],
};

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof({ maxDepth: 4 }, fc.constantFrom(...Object.entries(INPUTS), ['0', 0], ['2', 2]), {
    weight: 3,
    arbitrary: tie('binary'),
  }),
  binary: fc
    .tuple(tie('expression'), fc.constantFrom(...Object.keys(OPERATORS)), tie('expression'))
    .map(([[left, x], symbol, [right, y]]) => {
      const text = `(${left} ${symbol} ${right})`;
      return ['+-*'.includes(symbol) ? text : `(${text} as Int)`, OPERATORS[symbol][1](x, y)];
    }),
}));

/** Runs the few instructions that these expressions need, with Bools as 0 and 1. */
function run({ code, locals }) {
  const slots = { ...INPUTS };
  for (let at = 0; ; at++) {
    const { op, operands } = code[at];
    const [first, second, third] = operands.map(({ kind, value }) =>
      Number(kind === 'identifier' ? slots[value] : value),
    );
    const target = operands[0].value;
    if (op === Op.Return) return first;
    if (op === Op.JumpT || op === Op.JumpF) {
      if ((first !== 0) === (op === Op.JumpT)) at += second - 1;
    } else if (op === Op.Assign || op === Op.Cast) {
      const isBool = locals.some(({ name, type }) => name === target && type.toLowerCase() === 'bool');
      slots[target] = isBool ? Number(second !== 0) : second;
    } else slots[target] = Object.values(OPERATORS).find(([known]) => known === op)[1](second, third);
  }
}

test.each(GAME_IDS)('the code for an expression gives its value in %s', (game) => {
  holds(
    fc.property(expression, fc.boolean(), ([text, value], optimize) => {
      const source = `Scriptname Case\nInt Function F(Int a, Int b, Int zero)\na = ${text}\nReturn a\nEndFunction\n`;
      const { functions } = pexOf(source, game, { optimize }).objects[0].states[0];
      expect(run(functions.find(({ name }) => name === 'F'))).toBe(value);
    }),
  );
});
