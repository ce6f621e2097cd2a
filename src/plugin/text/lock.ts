// What a plugin's text took from its masters. A build writes it beside the text, so that a machine with no game makes
// the same plugin. A master that is at hand always wins over it.

import { Reporter } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import { type Json, type Plain, parseJson, printJson } from '../schema/json';

const LOCK_VERSION = 1;
const TABLES = ['forms', 'aliases', 'sizes', 'records'] as const;
const HEADING =
  '// sedge build writes this from the masters. Keep it with the mod, so that it builds where they are absent.\n';

export type LockTable = (typeof TABLES)[number];

export class Lock {
  readonly reporter: Reporter | undefined;
  private readonly before = new Map<string, Json>();
  private readonly now = new Map<LockTable, Map<string, Plain>>(TABLES.map((table) => [table, new Map()]));

  constructor(source: SourceFile | undefined) {
    this.reporter = source && new Reporter(source);
    const root = this.reporter && parseJson(this.reporter);
    if (!root) return;
    if (root.get('format')?.number !== LOCK_VERSION) root.report(`this is not a lock file of format ${LOCK_VERSION}`);
    for (const table of TABLES) {
      for (const { name, value } of root.table(table)) this.before.set(`${table} ${name.toLowerCase()}`, value);
    }
  }

  /** Records what a master says now. */
  note(table: LockTable, key: string, value: Plain): void {
    const all = this.now.get(table) as Map<string, Plain>;
    all.set(table === 'forms' || table === 'aliases' ? key.toLowerCase() : key, value);
  }

  /** What was recorded, which is then kept. */
  recall(table: LockTable, key: string): Json | undefined {
    const found = this.before.get(`${table} ${key.toLowerCase()}`);
    if (found) this.note(table, key, found.toPlain());
    return found;
  }

  /** Undefined if nothing was taken from a master. */
  print(): string | undefined {
    const tables = [...this.now].filter(([, all]) => all.size > 0);
    const sorted = tables.map(
      ([table, all]) => [table, new Map([...all].sort(([a], [b]) => (a < b ? -1 : 1)))] as const,
    );
    return sorted.length > 0
      ? `${HEADING}${printJson(new Map<string, Plain>([['format', LOCK_VERSION], ...sorted]))}\n`
      : undefined;
  }
}
