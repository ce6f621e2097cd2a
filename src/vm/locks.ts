import { guardOwners } from './guards';
import type { Instance } from './instance';
import type { Stack } from './stack';

export function updateGate(instance: Instance): void {
  instance.isGated = instance.owner !== undefined || instance.initializer !== undefined;
}

export function mayEnter(stack: Stack, { owner, initializer }: Instance): boolean {
  if (stack.apart) return true;
  return owner === undefined && (initializer === undefined || stack.initializing !== undefined);
}

/** Records the lock of a stack that is about to stop. A stack has at most one: calling out lets go of it. */
export function hold(stack: Stack, instance: Instance): void {
  stack.locked = instance;
  instance.owner = stack;
  updateGate(instance);
}

/** Forgets the lock of a stack that is about to run, and returns its object. */
export function unhold(stack: Stack): Instance | undefined {
  const instance = stack.locked;
  if (!instance) return undefined;
  stack.locked = undefined;
  instance.owner = undefined;
  updateGate(instance);
  return instance;
}

export function queueFor(stack: Stack, instance: Instance): void {
  instance.waiters ??= new Set();
  instance.waiters.add(stack);
}

/** Gives a free lock to one stack that waits for it. The game promises no order. */
export function handOver(instance: Instance): void {
  if (instance.owner || !instance.waiters) return;
  let chosen: Stack | undefined;
  for (const waiter of instance.waiters) {
    if (waiter.wait?.kind !== 'lock' || !mayEnter(waiter, instance)) continue;
    chosen = waiter;
    if (!waiter.machine.schedule.passesOver()) break;
  }
  if (!chosen) return;
  instance.waiters.delete(chosen);
  hold(chosen, instance);
  chosen.machine.wake(chosen);
}

/** The stacks that must go on before this one can. */
function blockersOf(stack: Stack): Stack[] {
  const { wait } = stack;
  switch (wait?.kind) {
    case 'lock': {
      const { owner, initializer } = wait.instance;
      return [owner, stack.initializing ? undefined : initializer].filter((other) => other !== undefined);
    }
    case 'guard':
      return guardOwners(stack, wait.instance, wait.guards);
    case 'stacks':
      return [...wait.stacks];
    default:
      return [];
  }
}

/** The stacks that wait for each other, if this one has just closed such a circle. */
export function findDeadlock(stack: Stack): Stack[] | undefined {
  const reachedFrom = new Map(blockersOf(stack).map((blocker) => [blocker, stack]));
  for (const other of reachedFrom.keys()) {
    for (const blocker of blockersOf(other)) if (!reachedFrom.has(blocker)) reachedFrom.set(blocker, other);
  }
  if (!reachedFrom.has(stack)) return undefined;
  const circle = [stack];
  for (let at = reachedFrom.get(stack); at && at !== stack; at = reachedFrom.get(at)) circle.push(at);
  return circle;
}
