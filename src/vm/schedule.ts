import { Random } from './random';

/** How eagerly a seed switches stacks. Some races need a switch at every chance, and some need one long turn. */
const SWITCH_CHANCES = [0.5, 0.2, 0.05, 0.9];

/** Makes the choices that the game leaves open. With no seed, it is first come, first served. */
export class Schedule {
  readonly isExploring: boolean;
  private readonly random: Random;
  private readonly switchChance: number;

  constructor(seed?: number) {
    this.isExploring = seed !== undefined;
    this.random = new Random(seed ?? 0);
    this.switchChance = SWITCH_CHANCES[this.random.below(SWITCH_CHANCES.length)] as number;
  }

  /** Which of the stacks that can run goes next. */
  pick(count: number): number {
    return this.isExploring ? this.random.below(count) : 0;
  }

  /** Asked at each call, return and turn of a loop. */
  switches(): boolean {
    return this.isExploring && this.random.next() < this.switchChance;
  }

  /** Whether a stack that waits for a lock loses its place to a later one. */
  passesOver(): boolean {
    return this.isExploring && this.random.next() < 0.5;
  }

  /** The frames by which a wait overruns: the game promises only that it is not cut short. */
  lateness(): number {
    return this.isExploring ? this.random.below(2) : 0;
  }
}
