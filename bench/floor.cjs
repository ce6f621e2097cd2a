// The least that any compiler in Node must do: start, read each script and write a file for it.
const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');

function copy(sources, output) {
  mkdirSync(output, { recursive: true });
  for (const name of readdirSync(sources)) {
    if (/\.psc$/i.test(name)) writeFileSync(`${output}/${name}`, readFileSync(`${sources}/${name}`));
    else copy(`${sources}/${name}`, `${output}/${name}`);
  }
}

copy(...process.argv.slice(2));
