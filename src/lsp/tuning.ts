import { setV8Flags, tuneOptimiser } from '../project/batch/v8-flags';

/** Nothing that the optimiser begins is ready before the first findings, and its threads would hold them up. */
export function tuneForFirstAnswer(): void {
  setV8Flags('--no-opt', '--no-lazy-feedback-allocation', '--semi-space-growth-factor=16');
}

export function tuneForTyping(): void {
  setV8Flags('--opt');
  tuneOptimiser();
}
