import type { Value } from '../profiles/profile';
import type { Definition, Operation, TraitName } from '../syntax/tree';
import type { Tile } from './tile';

/** Where a trait's value comes from. An `absent` one exists only because something reads it. */
export type Origin = 'absent' | 'default' | 'written' | 'engine' | 'set';

/** One trait's use of another: an operator, or an input of what the engine works out. */
export class Step {
  readonly owner: Trait;
  readonly operation: Operation | undefined;
  /** What `src` found. A link that found nothing is skipped. */
  tile: Tile | undefined = undefined;
  /** The trait that is read now; a switch changes it. */
  from: Trait | undefined = undefined;
  /** The last random fraction, so that the value can be explained. */
  rolled = 0;
  /** False once a constant or a script has removed it. */
  isLive = true;

  constructor(owner: Trait, operation: Operation | undefined) {
    this.owner = owner;
    this.operation = operation;
  }

  /** The trait whose changes reach this step's owner. */
  get input(): Trait | undefined {
    return this.from?.readers?.has(this) ? this.from : undefined;
  }

  /** Goes on reading its trait, but is no longer woken by it. */
  release(): void {
    this.from?.readers?.delete(this);
  }

  read(trait: Trait | undefined): void {
    this.release();
    this.from = trait;
    if (!trait) return;
    trait.readers ??= new Set();
    trait.readers.add(this);
  }
}

export class Trait implements Value {
  readonly tile: Tile;
  readonly name: TraitName;
  origin: Origin = 'absent';
  number = 0;
  text: string | undefined = undefined;
  /** The last element that defined it. */
  definition: Definition | undefined = undefined;
  steps: Step[] = [];
  /** In the order in which they were linked. */
  readers: Set<Step> | undefined = undefined;
  /** How the engine works it out from the traits that `steps` read. */
  measure: (() => number) | undefined = undefined;
  /** The number that the operators last started from. */
  start = 0;

  /** These belong to the update that is under way. */
  phase: 'settled' | 'waiting' | 'running' = 'settled';
  rank = 0;
  isStale = false;

  constructor(tile: Tile, name: TraitName) {
    this.tile = tile;
    this.name = name;
  }

  /** The text if it has any, or else the shortest number that has the same 32 bits. */
  get value(): number | string {
    const { key } = this.name;
    if (this.text !== undefined) return this.text;
    return this.number === 0 && (key === 'string' || key === 'filename') ? '' : shortest(this.number);
  }

  cancelSteps(): void {
    for (const step of this.steps) {
      step.read(undefined);
      step.isLive = false;
    }
    this.steps = [];
    this.measure = undefined;
  }
}

export function shortest(float: number): number {
  if (Number.isInteger(float) || !Number.isFinite(float)) return float + 0;
  for (let digits = 6; ; digits++) {
    const rounded = Number(float.toPrecision(digits));
    if (digits === 9 || Math.fround(rounded) === float) return rounded;
  }
}

/** A link to such a name reads `_name_N`, where N is the working value. */
export function isSwitch({ key }: TraitName): boolean {
  return key.length > 2 && key.endsWith('_');
}
