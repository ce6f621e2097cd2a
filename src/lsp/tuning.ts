import { setV8Flags, tuneOptimiser } from '../host/v8-flags';

/** Nothing that the optimiser begins is ready before the first findings, and its threads would hold them up. */
export function tuneForFirstAnswer(): void {
  setV8Flags('--no-opt', '--no-lazy-feedback-allocation', '--semi-space-growth-factor=16');
}

/**
 * The tree of a script outlives a collection now and then, from which V8 may conclude that all trees are long-lived.
 * Each key would then leave one in the old generation, at a cost of fifty megabytes.
 */
export function tuneForTyping(): void {
  setV8Flags('--opt', '--no-allocation-site-pretenuring');
  tuneOptimiser();
}
