import type { Analysis } from '../compiler';
import { functionsOf } from '../semantics/walk';
import { lintDefaults } from './defaults';
import { lintEvents, type Neighbourhood } from './events';
import { lintExpressions } from './expressions';
import { lintFlow } from './flow';
import { lintLocals } from './locals';
import { lintNoneUses } from './none-uses';
import { removeSilenced } from './silencing';
import { lintStateChanges } from './states';

/** Adds warnings for code that compiles and then fails in the game. */
export function lintScript({ context, script }: Analysis, neighbourhood: Neighbourhood): void {
  const { reporter, lineage } = context;
  if (!context.hasSyntaxErrors && !reporter.full) {
    // What an error has left of a function would only mislead the rules.
    const functions = functionsOf(script).filter((fn) => !fn.hasErrors);
    for (const fn of functions) {
      lintFlow(context, fn);
      lintLocals(context, fn);
    }
    lintExpressions(context, script, functions);
    lintNoneUses(context, script, functions);
    if (lineage.missing === undefined) {
      lintDefaults(context, functions);
      lintEvents(context, functions, neighbourhood);
      lintStateChanges(context, functions, neighbourhood);
    }
  }
  removeSilenced(reporter);
}
