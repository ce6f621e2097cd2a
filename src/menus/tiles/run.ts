import type { MenuProfile, Value } from '../profiles/profile';
import type { Operation, TraitName } from '../syntax/tree';
import type { Tile } from './tile';
import type { Step, Trait } from './trait';

export interface Rules {
  readonly profile: MenuProfile;
  /** From 0 up to 1. */
  random(): number;
}

/** Told of each operator, with the working value after it. */
export type Witness = (step: Step, argument: number, result: Value) => void;

interface Outer {
  readonly number: number;
  readonly outer: Outer | undefined;
}

/** One pass over a trait's operators. It can stop at a switch, so that the chosen case is worked out first. */
export class Run implements Value {
  number: number;
  text: string | undefined = undefined;
  private readonly trait: Trait;
  private readonly rules: Rules;
  /** With a witness, the last pass is repeated and nothing is changed. */
  private readonly witness: Witness | undefined;
  /** The working values of the lists around the present one. */
  private outer: Outer | undefined = undefined;
  private next = 0;
  private hasCopied = false;

  constructor(trait: Trait, rules: Rules, witness?: Witness) {
    this.trait = trait;
    this.rules = rules;
    this.witness = witness;
    // The games start from the old value, so a list with no copy adds up over time.
    this.number = witness ? trait.start : trait.number;
  }

  /** Goes on to the end, or else returns the trait that must be settled before it can. */
  advance(): Trait | undefined {
    const { steps, measure } = this.trait;
    if (measure) this.number = Math.fround(measure());
    for (; !measure && this.next < steps.length; this.next++) {
      const step = steps[this.next] as Step;
      const operation = step.operation as Operation;
      if (operation.link?.isSwitch && step.tile) {
        const waiting = this.choose(step, step.tile, operation.link.trait);
        if (waiting) return waiting;
      }
      const argument = this.perform(step, operation);
      this.witness?.(step, argument, this);
    }
    this.text ??= this.textWithoutCopy();
    return undefined;
  }

  /** Returns the argument. */
  private perform(step: Step, { form, operator, constant }: Operation): number {
    const { profile } = this.rules;
    let argument = constant;
    let text: string | undefined;
    if (form === 'begin') {
      this.outer = { number: this.number, outer: this.outer };
      if (!profile.nestedListsInherit) this.number = 0;
      return 0;
    }
    if (form === 'link') {
      if (!step.from) {
        this.number = step.assumed ?? this.number;
        return step.assumed ?? 0;
      }
      argument = step.from.number;
      text = step.from.text;
    } else if (form !== 'constant') {
      argument = this.number;
      this.number = (this.outer as Outer).number;
      this.outer = this.outer?.outer;
      if (form === 'abandon') return argument;
    }

    if (operator.role === 'copy') {
      this.hasCopied = true;
      if (text !== undefined || (profile.linksCarryText && form === 'link')) this.text = text;
      if (text === undefined || profile.linksCarryText) this.number = argument;
      return argument;
    }
    if (text !== undefined && profile.linksCarryText) this.text = text;
    const isRandom = operator.role === 'random';
    if (isRandom && !this.witness) step.rolled = this.rules.random();
    this.number = Math.fround(
      operator.apply(isRandom ? (step.rolled ?? 0) : this.number, argument, text !== undefined),
    );
    return argument;
  }

  /** Points a switch at the case that the working value names. Returns that case if it is not yet settled. */
  private choose(step: Step, tile: Tile, { text }: TraitName): Trait | undefined {
    const { hasFaultySwitch, toInteger } = this.rules.profile;
    if (hasFaultySwitch && this.number === 0) return undefined;
    if (!this.witness) {
      const name = `${hasFaultySwitch ? text.slice(0, text.indexOf('_', 1) + 1) : text}${toInteger(this.number)}`;
      const chosen = tile.declare({ text: name, key: name.toLowerCase() });
      if (chosen !== step.from) step.read(chosen);
      if (chosen.phase === 'waiting') return chosen;
    }
    if (hasFaultySwitch) this.number = 0;
    return undefined;
  }

  private textWithoutCopy(): string | undefined {
    const { name, number, text } = this.trait;
    if (name.key !== 'string' || this.trait.steps.length === 0) return this.hasCopied ? undefined : text;
    const shown = String(this.rules.profile.toInteger(this.number));
    // A string shows its number only once that has changed, so a 0 that was always 0 stays blank.
    return this.number !== number ? shown : !this.hasCopied || text === shown ? text : undefined;
  }
}
