import { floatText, quoted } from '../../pex/literal-text';
import { Halt } from '../../vm/natives';
import { textOf } from '../../vm/text';
import { folded, stringsEqual, type Value } from '../../vm/values';
import type { Feature } from '../../world/core/feature';
import { methods } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import { runOf } from '../test-run';

function check(holds: boolean, detail: () => string, message = ''): void {
  if (!holds) throw new Halt(message ? `${message}: ${detail()}` : detail());
}

function checkEqual(holds: boolean, show: (index: 0 | 1) => string, message: string): void {
  check(holds, () => `expected ${show(1)}, but got ${show(0)}`, message);
}

/** An argument of the present call, as Papyrus would print it. */
function printed({ call }: World): (index: number) => string {
  return (index) => textOf(call.values[index] as Value, call.code.slots[index]?.type ?? call.code.returnType);
}

export const ASSERTIONS: Feature = {
  natives: methods(
    'SedgeTest',
    {
      Assert: (_world, _, holds: boolean, message: string) => check(holds, () => message || 'the assertion failed'),
      FailTest: (_world, _, message: string) => check(false, () => message),
      AssertEqualInt: (world, _, actual: number, expected: number, message: string) =>
        checkEqual(actual === expected, printed(world), message),
      AssertEqualBool: (world, _, actual: boolean, expected: boolean, message: string) =>
        checkEqual(actual === expected, printed(world), message),
      AssertEqualForm: (world, _, actual: Form | null, expected: Form | null, message: string) =>
        checkEqual(actual === expected, printed(world), message),
      AssertEqualFloat(_world, _, actual: number, expected: number, tolerance: number, message: string) {
        const isNear = actual === expected || Math.abs(actual - expected) <= tolerance;
        checkEqual(isNear, (index) => floatText(index === 0 ? actual : expected), message);
      },
      AssertEqualString: (_world, _, actual: string, expected: string, message: string) =>
        checkEqual(stringsEqual(actual, expected), (index) => quoted(index === 0 ? actual : expected), message),
      AssertContains: (_world, _, text: string, part: string, message: string) =>
        check(
          folded(text).includes(folded(part)),
          () => `expected ${quoted(text)} to contain ${quoted(part)}`,
          message,
        ),
      AssertLogged(world, _, part: string) {
        const run = runOf(world);
        const cut = run.log.isCut ? `, but it was cut, and only its last ${run.log.items.length} entries are kept` : '';
        check(run.hasLogged(part), () => `expected the log to contain ${quoted(part)}${cut}`);
      },
      ExpectError: (world, _, part: string) => runOf(world).expectedErrors.push(part),
    },
    'stopped',
  ),
};
