/**
 * The only place that sets V8's flags. V8's defaults suit a server that will run for hours: it optimises early and
 * inlines much, and in a command that is over in a fraction of a second that work is never repaid.
 *
 * A process is tuned once, before its work starts. V8 may by then be optimising a function on another thread, so a flag
 * that it relies on staying the same cannot be listed here. `--max-inlined-bytecode-size` and `--no-maglev-osr` both
 * abort the process now and then; a test changes each listed flag under the optimiser's hands to find any other.
 */

export type Workload = 'script' | 'mod' | 'game' | 'menu' | 'editor';

/** An unknown flag is reported on standard error, so only the versions that are known to have these are tuned. */
const NODE_20_V8 = '11.3.';
const NODE_22_V8 = 12;
const NEWEST_KNOWN_V8 = 14;

/** A parser is a web of small functions, and each would take in most of the others. */
const LESS_INLINING = [
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
];
/** Only the few hottest functions are worth the best optimiser. Node 24 has a quick one, Maglev, for the rest. */
const LATE_OPTIMISING_IN_NODE_20 = ['--interrupt-budget=400000'];
const LATE_OPTIMISING = [
  '--invocation-count-for-turbofan=60000',
  '--invocation-count-for-maglev=800',
  '--no-maglev-inlining',
];
/** The young generation starts at a megabyte, and would be collected many times on its way up. */
const QUICK_GROWTH = '--semi-space-growth-factor=16';
/** From Node 24 it may reach 64 MB twice over, which a whole game's job would fill for a gain of a twentieth. */
const NO_GROWTH = '--semi-space-growth-factor=1';
/**
 * The tree of a script outlives a collection now and then, from which V8 may conclude that all trees are long-lived.
 * Each key would then leave one in the old generation, at a cost of fifty megabytes.
 */
const NO_PRETENURING = '--no-allocation-site-pretenuring';

/** `version` is V8's. */
export function flagsFor(workload: Workload, version: string): string[] {
  const isNode20 = version.startsWith(NODE_20_V8);
  const major = Number.parseInt(version, 10);
  if (!isNode20 && (major < NODE_22_V8 || major > NEWEST_KNOWN_V8)) return [];
  // Maglev suits one script as it is, and in some builds of Node loading `node:v8` takes a tenth of such a job.
  if (workload === 'script') return isNode20 ? ['--interrupt-budget=1200000', QUICK_GROWTH] : [];
  const lateOptimising = isNode20 ? LATE_OPTIMISING_IN_NODE_20 : LATE_OPTIMISING;
  const flags = {
    mod: [QUICK_GROWTH, ...lateOptimising],
    game: [major > NODE_22_V8 ? NO_GROWTH : QUICK_GROWTH],
    menu: [QUICK_GROWTH, '--no-lazy-feedback-allocation'],
    editor: [QUICK_GROWTH, NO_PRETENURING, ...lateOptimising],
  };
  return [...LESS_INLINING, ...flags[workload]];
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
