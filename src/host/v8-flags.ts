/** An unknown flag is reported on standard error, so flags are kept to the versions that are known to have them. */
const NEWEST_KNOWN_V8 = 13;

/** Any of Node's own modules that is loaded after this loads slower, because V8 then rejects its cached code. */
export function setV8Flags(...flags: string[]): void {
  if (Number.parseInt(process.versions.v8, 10) > NEWEST_KNOWN_V8) return;
  const { setFlagsFromString } = require('node:v8') as typeof import('node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}

/**
 * V8 inlines as for a program that will run for hours. In a parser that makes each function take so long
 * to optimise that the job is over first, with the other core kept busy throughout.
 *
 * `--max-inlined-bytecode-size` must not be set here. V8 reads it twice while it optimises a function on another
 * thread, and aborts the process if it has changed in between.
 */
export function tuneOptimiser(): void {
  setV8Flags('--max-inlined-bytecode-size-cumulative=150');
}
