import type { InputError } from '../text/diagnostic';
import type { Frame, Stack } from './stack';

const MOST_FRAMES_SHOWN = 24;

export interface TraceLine {
  /** As the game's log has it, less the tab. */
  readonly text: string;
  /** The script's source or `.pex`; undefined for the engine and for what comes with Sedge. */
  readonly file: string | undefined;
  /** 0 if unknown. */
  readonly line: number;
}

export interface LogEntry {
  /** `fatal` is Sedge's own: a stack that could not go on. */
  readonly severity: 'trace' | 'warning' | 'error' | 'fatal';
  readonly message: string;
  /** Seconds of virtual time since the game began. */
  readonly time: number;
  /** The stacks that it is about, each innermost first. */
  readonly stacks: readonly (readonly TraceLine[])[];
}

/** The instruction that a frame is at. Each is just past the one that stopped it, but for one that only gave way. */
export function instructionOf({ frames, error, incoming, resumed }: Stack, frame: Frame): number {
  const gaveWay = error === undefined && incoming === undefined && !resumed && frame === frames.at(-1);
  return Math.max(0, gaveWay ? frame.pc : frame.pc - 1);
}

export function traceOf(stack: Stack): TraceLine[] {
  const { frames } = stack;
  const traceLine = (frame: Frame): TraceLine => lineAt(frame, instructionOf(stack, frame));
  const hidden = frames.length - MOST_FRAMES_SHOWN;
  if (hidden <= 1) return frames.map(traceLine).reverse();
  const gap = { text: `... ${hidden} more frames`, file: undefined, line: 0 };
  const kept = MOST_FRAMES_SHOWN / 2;
  return [...frames.slice(0, kept).map(traceLine), gap, ...frames.slice(-kept).map(traceLine)].reverse();
}

function lineAt({ code, self }: Frame, pc: number): TraceLine {
  const { name, file } = code.owner;
  const call = `${self ? `[${self.handle.describe()}]` : '<unknown self>'}.${self?.script.name ?? name}.${code.name}()`;
  if (code.isEngine) return { text: `${call} - "<native>" Line ?`, file: undefined, line: 0 };
  const line = code.lines[pc] ?? 0;
  const source = `${name.slice(name.lastIndexOf(':') + 1)}.psc`;
  return { text: `${call} - "${source}" Line ${line || '?'}`, file: file.path, line };
}

/** A script's fault, with its place, as one line of the log. */
export function located({ diagnostic: { file, line, column, message } }: InputError): string {
  return file ? `${file}${line ? `(${line},${column})` : ''}: ${message}` : message;
}

/** The message and its stacks, with no time. */
export function entryText({ severity, message, stacks }: LogEntry): string {
  const traces = stacks.map((lines) => `\nstack:${lines.map(({ text }) => `\n\t${text}`).join('')}`);
  return `${severity === 'trace' ? '' : `${severity}: `}${message}${traces.join('')}`;
}

/** An entry as the game writes it. Every run begins at the same noon, so that logs can be compared. */
export function logText(entry: LogEntry): string {
  const at = new Date(Date.UTC(2011, 10, 11, 12) + Math.min(entry.time, 1e11) * 1000);
  const [month, day, hour, minute, second] = [
    at.getUTCMonth() + 1,
    at.getUTCDate(),
    at.getUTCHours() % 12 || 12,
    at.getUTCMinutes(),
    at.getUTCSeconds(),
  ].map((part) => String(part).padStart(2, '0'));
  const half = at.getUTCHours() < 12 ? 'AM' : 'PM';
  return `[${month}/${day}/${at.getUTCFullYear()} - ${hour}:${minute}:${second}${half}] ${entryText(entry)}`;
}
