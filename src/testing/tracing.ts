import type { InstalledMod } from '../project/simulation/install';
import { inputError } from '../text/diagnostic';
import { entryText } from '../vm/log';
import type { Session } from '../world/core/session';
import { type Note, scriptsOf, type TraceEntry, traceEntry } from '../world/core/timeline';

export interface TraceOptions {
  /** Gives each result the timeline of its run. */
  readonly trace?: boolean;
  /** As `trace`, with only what is about these scripts, those that extend them, and their objects. */
  readonly traceScript?: readonly string[];
}

export function isTraced({ trace = false, traceScript = [] }: TraceOptions): boolean {
  return trace || traceScript.length > 0;
}

/** Throws an InputError for a name that is no script's, which would otherwise give an empty trace. */
export function checkTracedScripts({ installed }: InstalledMod, { traceScript = [] }: TraceOptions): void {
  const unknown = traceScript.find((name) => !installed.program.findClass(name));
  if (unknown !== undefined) throw inputError('bad-option', `there is no script ${unknown} to trace`);
}

/** Hands over each entry of the timeline that the options ask for, as it happens. */
export function followTimeline(session: Session, options: TraceOptions, take: (entry: TraceEntry) => void): void {
  if (isTraced(options)) session.timeline.listeners.add((note) => isWanted(note, options) && take(traceEntry(note)));
}

/** Likewise for the Papyrus log, as entries of the kind `log`. */
export function followLog(session: Session, options: TraceOptions, take: (entry: TraceEntry) => void): void {
  if (!isTraced(options)) return;
  session.logListeners.add((entry) => {
    const note = { time: entry.time, kind: 'log', about: undefined, text: entryText({ ...entry, stacks: [] }) };
    if (entry.severity !== 'fatal' && isWanted(note, options)) take(traceEntry(note));
  });
}

function isWanted(note: Note, { traceScript = [] }: TraceOptions): boolean {
  if (traceScript.length === 0) return true;
  return scriptsOf(note).some(({ script }) => traceScript.some((name) => script.is(name.toLowerCase())));
}
