/**
 * The only place that sets V8's flags. V8's defaults suit a server that will run for hours: it optimises early and
 * inlines much, and in a command that is over in a fraction of a second that work is never repaid.
 *
 * A process is tuned once, before its work starts. V8 may by then be optimising a function on another thread, so a flag
 * that it relies on staying the same cannot be listed here. `--max-inlined-bytecode-size` and `--no-maglev-osr` both
 * abort the process now and then; a test changes each listed flag under the optimiser's hands to find any other.
 */

export type Workload = 'mod' | 'game' | 'menu' | 'editor';

/** An unknown flag is reported on standard error, so only the versions that are known to have these are tuned. */
const NODE_20_V8 = '11.3';
const LATER_V8 = ['12', '13', '14'];

/** A parser is a web of small functions, and each would take in most of the others. */
const LESS_INLINING = ['--max-inlined-bytecode-size-cumulative=150', '--no-turbo-loop-peeling'];
/** The young generation starts at a megabyte, and would be collected many times on its way to sixteen. */
const QUICK_GROWTH = '--semi-space-growth-factor=16';
/**
 * The tree of a script outlives a collection now and then, from which V8 may conclude that all trees are long-lived.
 * Each key would then leave one in the old generation, at a cost of fifty megabytes.
 */
const NO_PRETENURING = '--no-allocation-site-pretenuring';

/** `version` is V8's. */
export function flagsFor(workload: Workload, version: string): string[] {
  const isNode20 = version.startsWith(`${NODE_20_V8}.`);
  if (!isNode20 && !LATER_V8.includes(version.slice(0, version.indexOf('.')))) return [];
  // Only the few hottest functions are then worth the best optimiser. Later versions have a quick one for the rest.
  const lateOptimising = isNode20 ? '--interrupt-budget=400000' : '--invocation-count-for-turbofan=60000';
  const flags = {
    mod: [lateOptimising],
    game: [],
    menu: ['--no-lazy-feedback-allocation'],
    editor: [lateOptimising, NO_PRETENURING],
  };
  return [...LESS_INLINING, QUICK_GROWTH, ...flags[workload]];
}

let isTuned = false;

/**
 * Only the first call does anything. Any of Node's own modules that is loaded after it loads slower, because V8 then
 * rejects its cached code.
 */
export function tuneV8(workload: Workload): void {
  if (!isTuned) setFlags(flagsFor(workload, process.versions.v8));
  isTuned = true;
}

/** V8 compiles a function when it is first called, but a code cache should hold them all. */
export function compilingEagerly<Result>(compile: () => Result): Result {
  setFlags(['--no-lazy']);
  try {
    return compile();
  } finally {
    setFlags(['--lazy']);
  }
}

function setFlags(flags: readonly string[]): void {
  // Loaded here because it brings in all of Node's streams, which a small job should not pay for.
  for (const flag of flags) (require('node:v8') as typeof import('node:v8')).setFlagsFromString(flag);
}
