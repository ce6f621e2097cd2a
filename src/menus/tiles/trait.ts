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
  /** What a `copy` gives whose tile is in a file that is not here. Were it skipped, the list would add up over time. */
  assumed: number | undefined = undefined;
  /** The last random fraction, so that the value can be explained. */
  rolled: number | undefined = undefined;

  /** Whether changes of `from` reach it. Its readers are then a chain through these two, which costs no allocation. */
  private isListening = false;
  private previousReader: Step | undefined = undefined;
  nextReader: Step | undefined = undefined;

  constructor(owner: Trait, operation: Operation | undefined) {
    this.owner = owner;
    this.operation = operation;
  }

  /** The trait whose changes reach this step's owner. */
  get input(): Trait | undefined {
    return this.isListening ? this.from : undefined;
  }

  read(trait: Trait): void {
    if (this.isListening) this.release();
    this.from = trait;
    this.isListening = true;
    this.previousReader = trait.lastReader;
    if (trait.lastReader) trait.lastReader.nextReader = this;
    else trait.firstReader = this;
    trait.lastReader = this;
  }

  /** Goes on reading its trait, but is no longer woken by it. */
  release(): void {
    const { input, previousReader, nextReader } = this;
    if (!input) return;
    if (previousReader) previousReader.nextReader = nextReader;
    else input.firstReader = nextReader;
    if (nextReader) nextReader.previousReader = previousReader;
    else input.lastReader = previousReader;
    this.isListening = false;
    this.previousReader = this.nextReader = undefined;
  }
}

const NO_STEPS: readonly Step[] = [];

export class Trait implements Value {
  readonly tile: Tile;
  readonly name: TraitName;
  origin: Origin = 'absent';
  number = 0;
  text: string | undefined = undefined;
  /** The last element that defined it. */
  definition: Definition | undefined = undefined;
  steps: readonly Step[] = NO_STEPS;
  /** The ends of the chain of steps that read it, in the order in which they were linked. */
  firstReader: Step | undefined = undefined;
  lastReader: Step | undefined = undefined;
  /** How the engine works it out from the traits that `steps` read. */
  measure: (() => number) | undefined = undefined;
  /** The number that the operators last started from. Were it a whole number at first, V8 would remake every trait. */
  start: number = Number.NaN;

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

  readers(): Step[] {
    const steps: Step[] = [];
    for (let step = this.firstReader; step; step = step.nextReader) steps.push(step);
    return steps;
  }

  /** It keeps the array if it has none yet, which spares nearly every trait a copy. */
  addSteps(steps: Step[]): void {
    if (this.steps === NO_STEPS) this.steps = steps;
    else for (const step of steps) (this.steps as Step[]).push(step);
  }

  cancelSteps(): void {
    for (const step of this.steps) step.release();
    this.steps = NO_STEPS;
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
