import { defineConfig } from 'vitest/config';

/** Imports a .txt file as its text, as the bundler does. */
const textFiles = {
  name: 'text-files',
  transform: (text, id) => (id.endsWith('.txt') ? `export default ${JSON.stringify(text)};` : undefined),
};

export default defineConfig({
  plugins: [textFiles],
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
});
