import { type Rules, Run } from './run';
import type { Step, Trait } from './trait';

/**
 * Works out the given traits again, and then whatever depends on those that changed. Each is run at most once, after
 * its inputs. In a cycle, the trait by which the change enters goes first and reads the old values of the rest.
 * Returns the traits that were left with an old value in that way.
 * Every stack here is an array, so the length of a chain is no limit.
 */
export function update(stale: readonly Trait[], rules: Rules): Trait[] {
  const leftBehind: Trait[] = [];
  for (const trait of stale) trait.isStale = true;
  const reached = rankDependants(stale);
  for (let at = reached.length - 1; at >= 0; at--) {
    const trait = reached[at] as Trait;
    if (trait.phase !== 'waiting') continue;
    if (trait.isStale) settle(trait, rules, leftBehind);
    else trait.phase = 'settled';
  }
  return leftBehind;
}

/** All that the roots reach through their readers, each after its readers. `rank` is the index in the result. */
function rankDependants(roots: readonly Trait[]): Trait[] {
  const ranked: Trait[] = [];
  const path: Trait[] = [];
  const unvisited: (Iterator<Step, undefined> | undefined)[] = [];
  for (const root of roots) {
    let entered: Trait | undefined = root;
    do {
      if (entered?.phase === 'settled') {
        entered.phase = 'waiting';
        path.push(entered);
        unvisited.push(entered.readers?.values());
      }
      entered = unvisited[unvisited.length - 1]?.next().value?.owner;
      const finished = entered ? undefined : path.pop();
      if (finished) {
        unvisited.pop();
        finished.rank = ranked.push(finished) - 1;
      }
    } while (path.length > 0);
  }
  return ranked;
}

interface Frame {
  readonly trait: Trait;
  /** How many of its inputs are known to be settled. */
  checked: number;
  run: Run | undefined;
}

/** The ranks cannot know which case a switch will choose, so that case and its inputs may be settled out of turn. */
function settle(first: Trait, rules: Rules, leftBehind: Trait[]): void {
  const suspended: Frame[] = [];
  let frame: Frame | undefined = { trait: first, checked: first.steps.length, run: undefined };
  while (frame) {
    const { trait }: Frame = frame;
    trait.phase = 'running';
    let needed = nextWaitingInput(frame);
    if (!needed && trait.isStale) {
      frame.run ??= new Run(trait, rules);
      needed = frame.run.advance();
      if (!needed) commit(trait, frame.run, leftBehind);
    }
    if (needed) suspended.push(frame);
    else {
      trait.phase = 'settled';
      trait.isStale = false;
    }
    frame = needed ? { trait: needed, checked: 0, run: undefined } : suspended.pop();
  }
}

function nextWaitingInput(frame: Frame): Trait | undefined {
  const { steps, rank } = frame.trait;
  while (frame.checked < steps.length) {
    const { input } = steps[frame.checked++] as Step;
    if (input?.phase === 'waiting' && input.rank > rank) return input;
  }
  return undefined;
}

function commit(trait: Trait, { number, text }: Run, leftBehind: Trait[]): void {
  const isChanged = number !== trait.number || text !== trait.text;
  trait.start = trait.number;
  trait.number = number;
  trait.text = text;
  if (!isChanged || !trait.readers) return;
  for (const { owner } of trait.readers) {
    if (owner.phase === 'settled') leftBehind.push(owner);
    else owner.isStale = true;
  }
}
