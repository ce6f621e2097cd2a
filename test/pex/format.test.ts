import fc from 'fast-check';
import { expect, test } from 'vitest';
import { disassemble, InputError, Op, readPex, writePex } from '../../src/index';
import { floatText } from '../../src/pex/literal-text';
import { OPCODES } from '../../src/pex/opcodes';
import { holds } from '../support/property';
import { readText } from '../support/repository';
import { compileCase } from '../support/scripts';

const record = (shape) => fc.record(shape, { noNullPrototype: true });
const few = (item) => fc.array(item, { maxLength: 2 });
const optional = (item) => fc.option(item, { nil: undefined });
const tagged = (kind, value) => record({ kind: fc.constant(kind), value });
const name = fc.oneof(fc.constantFrom('', 'a', 'A'), fc.string({ unit: 'grapheme', maxLength: 3 }));
const userFlags = fc.nat(0xffffffff);
const value = fc.oneof(
  tagged('none', fc.constant(null)),
  tagged('int', fc.integer()),
  tagged('float', fc.float()),
  tagged('bool', fc.boolean()),
  ...['identifier', 'string', 'arrayType'].map((kind) => tagged(kind, name)),
);

function models(gameNumber, lastOp) {
  const since = (first, item) => (gameNumber >= first ? few(item) : fc.constant([]));
  const isConst = gameNumber > 1 ? fc.boolean() : fc.constant(false);
  const instruction = fc.tuple(fc.nat(lastOp), fc.array(value, { minLength: 6, maxLength: 8 })).map(([op, values]) => {
    const { arity, variadic, jump } = OPCODES[op];
    const operands = variadic ? values : values.slice(0, arity);
    return { op, operands: jump < 0 ? operands : operands.with(jump, { kind: 'int', value: 1 }) };
  });
  const slot = { name, type: name };
  const variable = { ...slot, userFlags, initialValue: value, isConst };
  const fn = (called) =>
    record({
      name: called,
      returnType: name,
      doc: name,
      userFlags,
      isGlobal: fc.boolean(),
      isNative: fc.boolean(),
      parameters: few(record(slot)),
      locals: few(record(slot)),
      code: fc.array(instruction),
    });
  const absent = fc.constant(undefined);
  const head = { ...slot, doc: name, userFlags };
  const property = fc.oneof(
    record({ ...head, autoVariable: name, getter: absent, setter: absent }),
    record({
      ...head,
      autoVariable: absent,
      getter: optional(fn(fc.constant('Get'))),
      setter: optional(fn(fc.constant('Set'))),
    }),
  );
  const time = fc.bigInt(0n, 2n ** 64n - 1n);
  const kind = fc.constantFrom('function', 'getter', 'setter');
  return record({
    gameNumber: fc.constant(gameNumber),
    majorVersion: fc.constant(3),
    minorVersion: fc.nat(255),
    compileTime: time,
    sourceName: name,
    userName: name,
    computerName: name,
    encoding: fc.constant('utf-8'),
    strings: few(name),
    debug: optional(
      record({
        modifyTime: time,
        functions: few(record({ object: name, state: name, name, kind, lines: few(fc.nat(0xffff)) })),
        propertyGroups: since(2, record({ object: name, name, doc: name, userFlags, properties: few(name) })),
        structOrders: since(2, record({ object: name, name, members: few(name) })),
      }),
    ),
    userFlags: few(record({ name, bit: fc.nat(31) })),
    objects: few(
      record({
        name,
        parent: name,
        doc: name,
        isConst,
        userFlags,
        autoState: name,
        structs: since(2, record({ name, members: few(record({ ...variable, doc: name })) })),
        variables: few(record(variable)),
        guards: since(4, name),
        properties: few(property),
        states: few(record({ name, functions: few(fn(name)) })),
      }),
    ),
  });
}

test.each([
  [1, Op.ArrayRFindElement],
  [2, Op.ArrayClearElements],
  [4, Op.TryLockGuards],
])('a model of game %i is read as it was written, and rewritten to the same bytes', (gameNumber, lastOp) => {
  holds(
    fc.property(models(gameNumber, lastOp), (model) => {
      const bytes = writePex(model);
      const read = readPex(bytes);
      expect({ ...read, strings: model.strings }).toEqual(model);
      expect(writePex(read).join()).toBe(bytes.join());
    }),
    40,
  );
});

const sample = (file, game) => compileCase(readText(`test/codegen/cases/${file}.psc`), game).files[0].bytes;

test.each([
  ['constants', 'skyrim', 'fa57c0de03020001'],
  ['extended', 'fallout4', 'dec057fa03090200'],
  ['guards', 'starfield', 'dec057fa030c0400'],
])('%s for %s has the right header, and damage to it is an InputError', (file, game, header) => {
  const bytes = sample(file, game);
  expect(Buffer.from(bytes.subarray(0, 8)).toString('hex')).toBe(header);
  for (let length = 0; length < bytes.length; length++) {
    expect(() => readPex(bytes.subarray(0, length))).toThrow('truncated');
  }
  holds(
    fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
      try {
        return disassemble(readPex(bytes.with(at, byte))).endsWith('.endObjectTable\n');
      } catch (error) {
        return error instanceof InputError && error.diagnostic.code === 'bad-pex';
      }
    }),
  );
});

test('floatText is a plain decimal that reads back as the same float', () => {
  expect([0.1, 1, -0, 1e10].map((number) => floatText(Math.fround(number)))).toEqual([
    '0.1',
    '1.0',
    '-0.0',
    '10000000000.0',
  ]);
  holds(
    fc.property(fc.float({ noNaN: true, noDefaultInfinity: true }), (number) => {
      const text = floatText(number);
      return /^-?\d+\.\d+$/.test(text) && Object.is(Math.fround(Number(text)), number);
    }),
    2000,
  );
});
