// Writes the JSON Schema of a plugin's text, which follows from the record schema. The bundler runs this.
import { writeFileSync } from 'node:fs';
import { pluginSchema } from '../src/plugin/text/json-schema';

writeFileSync('schemas/plugin.schema.json', `${JSON.stringify(pluginSchema())}\n`);
