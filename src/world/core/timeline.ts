// What has happened in a run, in order: `--trace` prints all of it, and a failing test the end of it. Every run keeps
// that end, so a note must cost next to nothing until it is read. Noting and reading change nothing in the world.

import type { Callable } from '../../vm/callable';
import { Instance } from '../../vm/instance';
import type { Happening } from '../../vm/machine';
import type { Stack } from '../../vm/stack';
import type { Value } from '../../vm/values';
import { labelOf, scriptLabel, valueText } from './labels';
import type { GameObject } from './objects';

const NOTES_KEPT = 8;
const GAPS_KEPT = 100;

/**
 * One short word, such as `stage` or `timer`. `skipped` and `guessed` mark the gaps, where the simulation falls short
 * of the game. A failing test tells those however long ago they were, so that users can tell their bug from our gap.
 * It also tells each object's latest `refused`, which says why the game's rules kept something from happening. One
 * with no text takes that back.
 */
export type NoteKind = 'skipped' | 'guessed' | 'refused' | (string & {});

export interface Note {
  /** Seconds of virtual time since the game began. */
  readonly time: number;
  readonly kind: NoteKind;
  /** Undefined if it is about the whole game. */
  readonly about: GameObject | Instance | undefined;
  readonly text: string | (() => string);
}

export interface TraceEntry {
  /** Seconds of virtual time since the game began. */
  readonly time: number;
  readonly kind: string;
  /** The object or the script that it is about; empty if it is about the whole game. */
  readonly subject: string;
  readonly text: string;
}

export class Timeline {
  readonly listeners: Set<(note: Note) => void> = new Set();
  private readonly latest: Note[] = [];
  private count = 0;
  private readonly distinctGaps = new Map<string, TraceEntry>();
  private readonly latestRefusals = new Map<string, Note>();

  add(note: Note): void {
    if (note.kind === 'skipped' || note.kind === 'guessed') this.addGap(traceEntry(note));
    else if (note.kind !== 'refused') this.latest[this.count++ % NOTES_KEPT] = note;
    else if (!this.addRefusal(note)) return;
    for (const listener of this.listeners) listener(note);
  }

  /** The last few notes that are not gaps, oldest first. */
  recent(): Note[] {
    const oldest = this.count % NOTES_KEPT;
    return [...this.latest.slice(oldest), ...this.latest.slice(0, oldest)];
  }

  /** Each once, in the order in which they were last met. */
  gaps(): TraceEntry[] {
    return [...this.distinctGaps.values()];
  }

  /** Those that still stand, oldest first, and last those about an object among `atHand`, or about its aliases. */
  refusals(atHand: readonly Value[] = []): TraceEntry[] {
    const keys = new Set(
      atHand.flatMap((value) => (value instanceof Instance ? (value.handle as GameObject).key : [])),
    );
    const isAtHand = ([key]: [string, Note]): number => Number(keys.has(key) || keys.has(key.replace(/\/\d+$/, '')));
    return [...this.latestRefusals].sort((a, b) => isAtHand(a) - isAtHand(b)).map(([, note]) => traceEntry(note));
  }

  private addGap(entry: TraceEntry): void {
    keepLatest(this.distinctGaps, `${entry.subject}\n${entry.text}`, entry);
  }

  /** Returns whether the listeners have not heard it yet. An effect that is off says so every second. */
  private addRefusal(note: Note): boolean {
    const key = (note.about instanceof Instance ? (note.about.handle as GameObject) : note.about)?.key ?? '';
    const before = this.latestRefusals.get(key);
    if (note.text === '') this.latestRefusals.delete(key);
    else keepLatest(this.latestRefusals, key, note);
    if (note.text === '' || this.listeners.size === 0) return false;
    return !before || traceEntry(before).text !== traceEntry(note).text;
  }
}

function keepLatest<Entry>(entries: Map<string, Entry>, key: string, entry: Entry): void {
  entries.delete(key);
  entries.set(key, entry);
  if (entries.size > GAPS_KEPT) entries.delete(entries.keys().next().value as string);
}

export function traceEntry({ time, kind, about, text }: Note): TraceEntry {
  const subject = about === undefined ? '' : about instanceof Instance ? scriptLabel(about) : labelOf(about);
  return { time: Math.round(time * 1000) / 1000, kind, subject, text: typeof text === 'string' ? text : text() };
}

export function traceText({ time, kind, subject, text }: TraceEntry): string {
  return `${time.toFixed(3).padStart(8)}  ${kind.padEnd(7)}  ${subject && `${subject}: `}${text}`;
}

/** The scripts that a note is about: its own, or all those of its object. */
export function scriptsOf({ about }: Note): readonly Instance[] {
  return about instanceof Instance ? [about] : (about?.instances ?? []);
}

export function noteOf(happening: Happening, time: number): Note {
  const { kind, instance } = happening;
  const { state } = instance;
  const note = (text: Note['text']): Note => ({ time, kind, about: instance, text });
  switch (happening.kind) {
    case 'event':
      return note(() => callText(happening.code, happening.values));
    case 'dropped':
      return note(() => `${callText(happening.code, happening.values)} does nothing in ${stateText(state)}`);
    case 'state':
      return note(() => `goes from ${stateText(happening.previous)} to ${stateText(state)}`);
    case 'lock':
      return note(`${stackLabel(happening.stack)} ${waitText(happening.stack)}`);
  }
}

function callText({ name, parameters }: Callable, values: readonly Value[]): string {
  const given = parameters.map(({ type }, at) => valueText(values[at] as Value, type));
  return `${name.replace(/^::remote_(.+?)_/i, '$1.')}(${given.join(', ')})`;
}

function stateText(state: string): string {
  return state ? `state ${state}` : 'the empty state';
}

/** `stack 3 (Kettle.OnActivate)`. */
export function stackLabel({ id, frames: [first] }: Stack): string {
  return first ? `stack ${id} (${first.code.fullName})` : `stack ${id}`;
}

/** For a stack that waits for other stacks: what it needs of them. */
export function waitText({ wait }: Stack): string {
  const others = (stacks: Iterable<Stack | undefined>): string =>
    [...new Set(stacks)].flatMap((other) => (other ? stackLabel(other) : [])).join(' and ');
  switch (wait?.kind) {
    case 'lock': {
      const { owner, initializer } = wait.instance;
      return owner ? `waits for the lock, which ${others([owner])} has` : `waits for ${others([initializer])} to end`;
    }
    case 'guard': {
      const owners = others(wait.guards.map((guard) => wait.instance.guards?.get(guard)?.owner));
      return `waits for the guard ${wait.guards.join(' and ')}, which ${owners} has`;
    }
    case 'stacks':
      return `waits for ${wait.stacks.size > 2 ? `${wait.stacks.size} stacks` : others(wait.stacks)} to end`;
    default:
      return '';
  }
}
