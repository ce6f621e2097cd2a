// condition-functions.txt has a line for each function that a condition can call: its name, the kinds of its two
// parameters, and then its number in Skyrim, Fallout 4 and Starfield, or `-` where the game lacks it. A kind in
// capitals is a form with that signature.

import type { GameId } from '../../games/profile';
import listing from './condition-functions.txt';

export interface ConditionFunction {
  readonly name: string;
  readonly number: number;
  readonly parameters: readonly string[];
}

const COLUMNS: Readonly<Record<GameId, number>> = { skyrim: 1, fallout4: 2, starfield: 3 };

/** The listing is read when a condition is first met. */
export class ConditionFunctions {
  private readonly game: GameId;
  private index: Map<string | number, ConditionFunction> | undefined = undefined;

  constructor(game: GameId) {
    this.game = game;
  }

  /** By its number, or its name in any letter case. */
  find(key: string | number): ConditionFunction | undefined {
    return this.byKey.get(typeof key === 'string' ? key.toLowerCase() : key);
  }

  get names(): string[] {
    return [...new Set(Array.from(this.byKey.values(), ({ name }) => name))];
  }

  private get byKey(): ReadonlyMap<string | number, ConditionFunction> {
    if (this.index) return this.index;
    this.index = new Map();
    for (const line of listing().trim().split(/\r?\n/)) {
      const columns = line.split(' ');
      const [name = '', ...parameters] = columns[0]?.match(/\w+/g) ?? [];
      const found = { name, number: Number(columns[COLUMNS[this.game]]), parameters };
      if (!Number.isNaN(found.number)) this.index.set(name.toLowerCase(), found).set(found.number, found);
    }
    return this.index;
  }
}
