// Prints an unpacked plugin as files: one, or a short one with a folder of others beside it.

import { type Plain, printJson } from '../schema/json';
import { RECORD_TYPES } from '../types';
import { partsFolderOf } from './file-names';
import { CHILDREN, OTHER, TABLE_NAMES } from './outline';

const HOLDERS = RECORD_TYPES.filter(({ signature }) => signature in CHILDREN).map(({ table }) => table);

type Table = Map<string, Plain>;

/** In characters. Sedge reads text files of up to 16 MB, and an editor is slow long before that. */
const LARGEST_SINGLE_FILE = 8 << 20;
const LARGEST_PART = 1 << 20;

/** By their paths from the plugin's folder. A text that is too large for one file is split even if that is not asked. */
export function printText(plugin: string, root: Table, schema: string, isSplit: boolean): Map<string, string> {
  const print = (table: Table, schemaPath: string): string =>
    `${printJson(new Map([['$schema', schemaPath], ...table]))}\n`;
  const whole = isSplit ? undefined : print(root, schema);
  if (whole && whole.length <= LARGEST_SINGLE_FILE) return new Map([[`${plugin}.jsonc`, whole]]);

  const settings = new Map([...root].filter(([key]) => !TABLE_NAMES.includes(key)));
  const files = new Map([[`${plugin}.jsonc`, print(settings, schema)]]);
  const byTable = new Map<string, [string, Plain][]>();
  collect(root, undefined, byTable);
  for (const [path, records] of byTable) {
    const chunks = chunked(records);
    for (const [index, chunk] of chunks.entries()) {
      // Files are read in the order of their names, which keeps that of the records.
      const number = chunks.length > 1 ? `-${`${index + 1}`.padStart(4, '0')}` : '';
      const table = path.split('-').reduceRight<Table>((inner, key) => new Map([[key, inner]]), chunk);
      files.set(`${partsFolderOf(plugin)}/${path}${number}.jsonc`, print(table, `../${schema}`));
    }
  }
  return files;
}

/** A record that is too large with its children in it has them apart, each naming it under `in`. */
function collect(holder: Table, parent: string | undefined, byTable: Map<string, [string, Plain][]>): void {
  for (const [name, table] of [...holder].filter(
    ([key, value]) => TABLE_NAMES.includes(key) && value instanceof Map,
  ) as [string, Table][]) {
    const tables =
      name === OTHER ? [...table].map(([signature, inner]) => [`${OTHER}-${signature}`, inner]) : [[name, table]];
    for (const [path, records] of tables as [string, Map<string, Table>][]) {
      const all = byTable.get(path) ?? [];
      byTable.set(path, all);
      for (const [key, shown] of records) {
        const record: Table = new Map(parent ? [['in', parent], ...shown] : shown);
        const within = HOLDERS.includes(name) && printJson(record).length > LARGEST_PART;
        if (within) collect(record, key, byTable);
        all.push([
          key,
          within
            ? new Map([...record].filter(([inner, value]) => !(TABLE_NAMES.includes(inner) && value instanceof Map)))
            : record,
        ]);
      }
    }
  }
}

function chunked(records: readonly [string, Plain][]): Table[] {
  const chunks: Table[] = [];
  let room = 0;
  for (const [key, record] of records) {
    const { length } = printJson(record);
    if (length > room) {
      chunks.push(new Map());
      room = LARGEST_PART;
    }
    chunks.at(-1)?.set(key, record);
    room -= length;
  }
  return chunks;
}
