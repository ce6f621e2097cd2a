import { expect } from 'vitest';

/** Waits for what another process will show. */
export function eventually(read) {
  return expect.poll(read, { timeout: 20_000, interval: 10 });
}
