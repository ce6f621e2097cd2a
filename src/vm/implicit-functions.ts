import { identifier, type PexFunction, type PexSlot } from '../pex/model';
import { Op } from '../pex/opcodes';

type Line = readonly [Op, ...string[]];

function implicit(
  name: string,
  returnType: string,
  parameters: PexSlot[],
  locals: PexSlot[],
  lines: Line[],
): PexFunction {
  const code = lines.map(([op, ...names]) => ({ op, operands: names.map(identifier) }));
  return { name, returnType, doc: '', userFlags: 0, isGlobal: false, isNative: false, parameters, locals, code };
}

/** An auto property is reached by a call like any other, so that it waits for the lock like any other. */
export function autoAccessor(kind: 'getter' | 'setter', variable: string, type: string): PexFunction {
  return kind === 'getter'
    ? implicit('Get', type, [], [], [[Op.Return, variable]])
    : implicit('Set', 'None', [{ name: '::value', type }], [], [[Op.Assign, variable, '::value']]);
}

/** The state functions of a game's root script, which the built-in API only declares. */
export function rootStateFunction(name: string): PexFunction | undefined {
  if (name.toLowerCase() === 'getstate') return implicit(name, 'String', [], [], [[Op.Return, '::State']]);
  if (name.toLowerCase() !== 'gotostate') return undefined;
  const locals = [
    { name: 'old', type: 'String' },
    { name: '::NoneVar', type: 'None' },
  ];
  return implicit(name, 'None', [{ name: 'next', type: 'String' }], locals, [
    [Op.Assign, 'old', '::State'],
    [Op.CallMethod, 'OnEndState', 'self', '::NoneVar', 'next'],
    [Op.Assign, '::State', 'next'],
    [Op.CallMethod, 'OnBeginState', 'self', '::NoneVar', 'old'],
  ]);
}
