// The least that any compiler in Node must do: start, read each script and write a file for it.
const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');

const [sources, output] = process.argv.slice(2);
mkdirSync(output, { recursive: true });
for (const name of readdirSync(sources)) writeFileSync(`${output}/${name}`, readFileSync(`${sources}/${name}`));
