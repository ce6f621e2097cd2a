import { readFileSync } from 'node:fs';

/** The module that a `.txt` file is imported as: a function that gives its text. */
export function textModule(path) {
  return `export default () => ${JSON.stringify(readFileSync(path, 'utf8'))};`;
}

/** An esbuild plugin that puts each imported text inside the bundle. */
export const inlineTexts = {
  name: 'inline-texts',
  setup: (bundler) => bundler.onLoad({ filter: /\.txt$/ }, ({ path }) => ({ contents: textModule(path) })),
};
