import type { Instance } from './instance';
import { STOPPED, type Stack } from './stack';

/** Takes all of the guards or none. That a stack may take one again, and keeps it while it waits, is a guess. */
export function tryGuards(stack: Stack, instance: Instance, guards: readonly string[]): boolean {
  instance.guards ??= new Map();
  if (guardOwners(stack, instance, guards).length > 0) return false;
  for (const guard of guards) {
    const held = instance.guards.get(guard) ?? { owner: stack, depth: 0 };
    held.depth++;
    instance.guards.set(guard, held);
  }
  return true;
}

export function lockGuards(stack: Stack, instance: Instance, guards: readonly string[]): null | typeof STOPPED {
  if (tryGuards(stack, instance, guards)) return null;
  stack.wait = { kind: 'guard', instance, guards };
  return STOPPED;
}

export function unlockGuards(stack: Stack, instance: Instance, guards: readonly string[]): void {
  for (const guard of guards) {
    const held = instance.guards?.get(guard);
    if (held?.owner === stack && --held.depth === 0) instance.guards?.delete(guard);
  }
  for (const waiter of instance.waiters ?? []) {
    if (waiter.wait?.kind !== 'guard') continue;
    instance.waiters?.delete(waiter);
    stack.machine.wake(waiter);
  }
}

/** The other stacks that hold any of the guards. */
export function guardOwners(stack: Stack, instance: Instance, guards: readonly string[]): Stack[] {
  return guards.flatMap((guard) => instance.guards?.get(guard)?.owner ?? []).filter((owner) => owner !== stack);
}
