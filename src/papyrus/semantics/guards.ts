import type { Span } from '../../text/reporter';
import { type Declaration, hasModifier, Modifier, type Word } from '../syntax/tree';
import type { Context } from './context';
import { spellings } from './script';

/** The guard that a word names, which must be one of this script's. */
export function resolveGuard(context: Context, word: Word): Declaration | undefined {
  const { self } = context;
  const guard = self.guards.get(word.name.key);
  if (guard) context.observer?.note(word, { kind: 'guard', node: guard, owner: self });
  else if (word.name.key) {
    const advice = context.reporter.suggest(word.name.text, spellings(self.guards.values()));
    context.error('unknown-guard', word, `${self.name} has no guard ${word.name.text}`, advice);
  }
  return guard;
}

/** The guards that are locked at one point in a function. */
export class HeldGuards {
  private readonly context: Context;
  /** For each guard that is held, whether anything has needed it yet. */
  private readonly held = new Map<string, boolean>();

  constructor(context: Context) {
    this.context = context;
  }

  /** Returns those that were taken, for `release`. */
  take(guards: readonly Word[]): Word[] {
    return guards.filter((word) => {
      const guard = resolveGuard(this.context, word);
      if (!guard) return false;
      if (this.held.has(word.name.key)) {
        this.context.error('guard-already-locked', word, `${word.name.text} is already locked here`);
        return false;
      }
      this.held.set(word.name.key, hasModifier(guard, Modifier.ProtectsFunctionLogic));
      return true;
    });
  }

  /** Returns those that nothing needed. */
  release(guards: readonly Word[]): Word[] {
    const unneeded = guards.filter((word) => !this.held.get(word.name.key));
    for (const word of guards) this.held.delete(word.name.key);
    return unneeded;
  }

  /** Checks a use of something that may require guards. */
  require(declaration: Declaration, use: Span): void {
    for (const { name } of declaration.flags.requiredGuards) {
      if (this.held.has(name.key)) this.held.set(name.key, true);
      else if (this.context.self.guards.has(name.key)) {
        this.context.error(
          'guard-not-locked',
          use,
          `${declaration.name.text} needs the guard ${name.text} to be locked`,
        );
      }
    }
  }
}

export function reportUnneededGuards(context: Context, guards: readonly Word[]): void {
  for (const word of guards) {
    const hint = 'if it protects the steps themselves, flag the guard ProtectsFunctionLogic';
    context.error('unused-guard', word, `nothing here requires the guard ${word.name.text}; ${hint}`);
  }
}
