import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { textModule } from './scripts/inline-texts.mjs';

/** Imports a .txt file as a function that gives its text, as the bundler does. Vite would otherwise give its URL. */
const textFiles = {
  name: 'text-files',
  enforce: 'pre',
  load: (id) => (/\.txt$/.test(id) ? textModule(id) : undefined),
};

export default defineConfig({
  plugins: [textFiles],
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 60_000,
    // The source keeps no state in its modules, and importing it anew for each file took half of the run.
    isolate: false,
    // By default one core is left idle, which of two is half.
    maxWorkers: Math.min(8, availableParallelism()),
  },
});
