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
  const reached = rankDependants(stale);
  for (let at = reached.length - 1; at >= 0; at--) {
    const trait = reached[at] as Trait;
    if (trait.phase !== 'waiting') continue;
    trait.phase = 'running';
    const run = trait.isStale ? new Run(trait, rules) : undefined;
    if (run?.advance()) settleOutOfTurn({ trait, checked: trait.steps.length, run }, rules, leftBehind);
    else finish(trait, run, leftBehind);
  }
  return leftBehind;
}

/** All that the stale traits reach through their readers, each after its readers. `rank` is the index in the result. */
function rankDependants(stale: readonly Trait[]): Trait[] {
  const ranked: Trait[] = [];
  /** The steps by which the search has come from its root. */
  const path: Step[] = [];
  for (let at = 0; at < stale.length; at++) {
    let trait = stale[at] as Trait;
    trait.isStale = true;
    if (trait.phase !== 'settled') continue;
    trait.phase = 'waiting';
    for (let step = trait.firstReader; ; step = step.nextReader) {
      while (step?.owner.phase === 'settled') {
        path.push(step);
        trait = step.owner;
        trait.phase = 'waiting';
        step = trait.firstReader;
      }
      if (step) continue;
      trait.rank = ranked.push(trait) - 1;
      step = path.pop();
      if (!step) break;
      trait = step.from as Trait;
    }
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
function settleOutOfTurn(first: Frame, rules: Rules, leftBehind: Trait[]): void {
  const stack = [first];
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const { trait } = frame;
    trait.phase = 'running';
    const input = nextWaitingInput(frame);
    if (!input && trait.isStale) frame.run ??= new Run(trait, rules);
    const needed = input ?? frame.run?.advance();
    if (needed) stack.push({ trait: needed, checked: 0, run: undefined });
    else finish(trait, stack.pop()?.run, leftBehind);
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

/** `run` is undefined if none of the trait's inputs changed. */
function finish(trait: Trait, run: Run | undefined, leftBehind: Trait[]): void {
  if (run) {
    const isChanged = run.number !== trait.number || run.text !== trait.text;
    trait.start = trait.number;
    trait.number = run.number;
    trait.text = run.text;
    for (let step = trait.firstReader; isChanged && step; step = step.nextReader) {
      if (step.owner.phase === 'settled') leftBehind.push(step.owner);
      else step.owner.isStale = true;
    }
  }
  trait.phase = 'settled';
  trait.isStale = false;
}
