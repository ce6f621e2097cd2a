import type { FlagTable, FlagTarget } from '../../games/flags';
import { laterGameHint } from '../syntax/tokens';
import type { Declaration, Flags } from '../syntax/tree';
import type { Context } from './context';

const TARGET_NAMES: Readonly<Record<FlagTarget, string>> = {
  script: 'a script',
  property: 'this property',
  variable: 'a variable',
  structvar: 'a struct member',
  function: 'a function',
  group: 'a group',
};

/**
 * The bits of a declaration's flags that apply to `target`. An auto property is a property and a
 * variable at once, and takes the flags of either: `alsoAllowed` names the other.
 */
export function checkUserFlags(
  context: Context,
  table: FlagTable,
  { flags }: Declaration,
  target: FlagTarget,
  alsoAllowed: FlagTarget = target,
): number {
  return flags.user.length === 0 ? 0 : maskOf(context, table, flags, target, alsoAllowed);
}

function maskOf(context: Context, table: FlagTable, flags: Flags, target: FlagTarget, alsoAllowed: FlagTarget): number {
  let mask = 0;
  flags.user.forEach((word, index) => {
    const { key, text } = word.name;
    const flag = table.get(key);
    if (!flag) {
      const known = [...table.values()].map(({ name }) => name);
      const advice =
        laterGameHint(key, context.game.syntax) ??
        context.reporter.suggest(text, [...known, 'Auto', 'AutoReadOnly', 'Global', 'Native', 'Extends']);
      context.error('unknown-flag', word, `${text} is not a flag`, advice);
    } else if (!flag.targets.includes(target) && !flag.targets.includes(alsoAllowed)) {
      context.error('bad-flag', word, `${flag.name} cannot be put on ${TARGET_NAMES[target]}`);
    } else if (!context.game.syntax.orderedFlags && flags.user.findIndex((other) => other.name.key === key) < index) {
      context.error('bad-flag', word, `${flag.name} is given twice`);
    } else if (flag.targets.includes(target)) {
      mask |= flag.mask;
    }
  });
  return mask;
}

/** The flags of an auto property that go to its variable. */
export function variableFlagsOf(table: FlagTable, { flags }: Declaration): number {
  let mask = 0;
  for (const word of flags.user) {
    const flag = table.get(word.name.key);
    if (flag?.targets.includes('variable')) mask |= flag.mask;
  }
  return mask;
}
