import type { PexFunction } from '../../pex/model';
import type { FunctionIdentity } from '../callable';
import type { ClockName } from '../clock';

/** A primitive as itself; a node by its index; a number that JSON cannot hold, by its name. `[]` is undefined. */
export type Encoded = null | boolean | number | string | readonly [number] | readonly [string] | readonly [];

/** A variable or a member: its script (empty for a member), name, type and value. */
export type SavedSlot = readonly [owner: string, name: string, type: string, value: Encoded];

/** Whatever has an identity, so that sharing and cycles survive. */
export type SavedNode =
  | {
      readonly kind: 'handle';
      readonly identity: unknown;
      readonly contents: Encoded;
      readonly scripts: readonly Encoded[];
    }
  | {
      readonly kind: 'instance';
      readonly script: string;
      readonly handle: Encoded;
      readonly state: string;
      readonly variables: readonly SavedSlot[];
      readonly guards: readonly (readonly [name: string, stack: number, depth: number])[];
    }
  | { readonly kind: 'array'; readonly type: string; readonly items: readonly Encoded[] }
  | { readonly kind: 'struct'; readonly type: string; readonly members: readonly SavedSlot[] }
  | { readonly kind: 'float'; readonly value: Encoded }
  | { readonly kind: 'list' | 'set'; readonly items: readonly Encoded[] }
  | { readonly kind: 'map' | 'record'; readonly entries: readonly (readonly [Encoded, Encoded])[] };

/** A function that some stack is in. Its code is kept, since the mod's may have changed by the time of loading. */
export interface SavedFunction extends FunctionIdentity {
  readonly script: string;
  readonly body: PexFunction;
  readonly lines: readonly number[];
}

export interface SavedFrame {
  /** An index into the functions. */
  readonly code: number;
  readonly self: Encoded;
  readonly pc: number;
  readonly slots: readonly Encoded[];
  readonly calledIn?: string;
}

export type SavedWait =
  | { readonly kind: 'frame' | 'time' }
  | { readonly kind: 'lock' | 'guard'; readonly instance: Encoded; readonly guards: readonly string[] }
  | { readonly kind: 'stacks'; readonly stacks: readonly number[] };

export interface SavedStack {
  readonly id: number;
  readonly frames: readonly SavedFrame[];
  readonly incoming: Encoded;
  readonly isOutside: boolean;
  readonly spent: number;
  readonly initializing: Encoded;
  readonly locked: Encoded;
  readonly wait?: SavedWait;
}

export interface SavedAlarm {
  readonly clock: ClockName;
  readonly due: number;
  /** A stack's id, or a task. */
  readonly wakes: number | { readonly key: string; readonly action: string; readonly data: Encoded };
}

export interface SavedMachine {
  readonly now: Readonly<Record<ClockName, number>>;
  readonly timeScale: number;
  readonly isPaused: boolean;
  readonly nextStackId: number;
  /** Those that can run come first, in their order; those that wait for one object keep theirs. */
  readonly stacks: readonly SavedStack[];
  readonly alarms: readonly SavedAlarm[];
  readonly functions: readonly SavedFunction[];
  readonly nodes: readonly SavedNode[];
  /** The host's own data. */
  readonly root: Encoded;
}
