/**
 * Finds the steps, options and conditional files that no player can reach, whatever they choose and have installed.
 *
 * For each condition, the groups before it are played in every way, keeping only the flags and files that the condition
 * asks about. All else is unknown and is taken in the installer's favour, as is a search that grows too large. So a
 * part may be dead and go unreported, but what is reported is dead.
 */
import { entryOf } from '../text/maps';
import type { Reporter, Span } from '../text/reporter';
import { closestName } from '../text/suggest';
import {
  type Condition,
  describeCondition,
  evaluate,
  FILE_STATES,
  type Group,
  type Installer,
  isExclusive,
  type Option,
  type OptionType,
  optionsOf,
  type Step,
  type Test,
  testsIn,
  testsOf,
} from './model';

/** The value of each flag and file that is followed, by `keyOf`. */
type State = ReadonlyMap<string, string>;

/** A group, with the options of it that can be chosen at all. */
interface Played {
  readonly step: Step;
  readonly group: Group;
  readonly options: readonly Option[];
}

const MOST_STATES = 512;
/** For a whole installer, in options tried. */
const MOST_WORK = 500_000;

export function checkReach(installer: Installer, reporter: Reporter): void {
  const search = new Search();
  const asked = new Set(testsOf(installer).map(keyOf));
  const report = (span: Span, what: string, condition: Condition): void => {
    const message = `${what}: ${search.explain(condition, installer)}`;
    reporter.warning('installer-unreachable', span, message);
  };
  if (!search.canHold(installer.prerequisites))
    report({ start: 0, end: 0 }, 'this installer can never start', installer.prerequisites);

  for (const step of installer.steps) {
    if (!search.canHold(step.visible)) {
      report(step.span, `the step "${step.name}" is never shown`, step.visible);
      continue;
    }
    // An option's type follows what is ticked on its own page, too.
    const earlier = search.played.length;
    search.played.push(...step.groups.map((group) => ({ step, group, options: group.options })));
    const groups = step.groups.map((group) => {
      const options = group.options.filter((option) => search.canBeChosen(option, step));
      const usable = new Set(options);
      for (const option of group.options) {
        // An option that does nothing and cannot be ticked is how authors show a note.
        const matters =
          option.copies.some(({ source, alwaysInstall }) => source !== '' && !alwaysInstall) ||
          [...option.flags.keys()].some((name) => asked.has(flagKey(name)));
        const enabling = option.types.filter(({ type }) => type !== 'NotUsable').map(({ when }) => when);
        if (matters && !usable.has(option))
          report(option.span, `the option "${option.name}" can never be chosen`, { kind: 'any', parts: enabling });
      }
      if (options.length === 0 && group.options.length > 0 && /ExactlyOne|AtLeastOne/.test(group.type)) {
        const message = `the group "${group.name}" needs a choice, and none of its options can be chosen`;
        reporter.warning('installer-unreachable', group.span, message);
      }
      return { step, group, options };
    });
    search.played.splice(earlier, groups.length, ...groups);
  }
  for (const { when, span, copies } of installer.conditional)
    if (copies.length > 0 && !search.canHold(when)) report(span, 'these files are never installed', when);
}

class Search {
  readonly played: Played[] = [];
  private work = 0;

  canHold(condition: Condition): boolean {
    return this.statesFor([condition])?.some((state) => holds(condition, state) !== false) ?? true;
  }

  canBeChosen(option: Option, step: Step): boolean {
    const conditions = option.types.map(({ when }) => when);
    return this.statesFor(conditions, step)?.some((state) => isUsable(option, state)) ?? true;
  }

  /** The commonest causes have a word of their own: a misspelled flag or value, and steps in the wrong order. */
  explain(condition: Condition, installer: Installer): string {
    const tests = testsIn(condition);
    if (tests.length === 0) return 'it is always NotUsable, or its condition is an empty Or';
    const valuesOf = (options: readonly Option[], name: string): string[] =>
      options.flatMap(({ flags }) => flags.get(name) ?? []);
    const plainly = `no choices make it so that ${describeCondition(condition)}`;
    if (this.work > MOST_WORK) return plainly;
    const [earlier, all] = [this.played.flatMap(({ options }) => options), optionsOf(installer)];
    for (const test of tests) {
      this.work += all.length;
      if (this.work > MOST_WORK) break;
      if (test.kind !== 'flag' || !test.value || valuesOf(earlier, test.name).includes(test.value)) continue;
      const { name, value } = test;
      const values = [...new Set(valuesOf(all, name))];
      if (values.includes(value))
        return `the flag ${name} becomes "${value}" only in a later step or one that is never reached; steps go by name unless their order is Explicit`;
      if (values.length > 0) return `the flag ${name} is never "${value}", only "${values.join('" or "')}"`;
      const names = all.flatMap(({ flags }) => [...flags.keys()]);
      const meant = names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closestName(name, names);
      return `no option sets the flag ${name}${meant ? `; did you mean ${meant}?` : ''}`;
    }
    return plainly;
  }

  /** Undefined if there are too many. Each group of `openStep` may also be left untouched so far. */
  private statesFor(conditions: readonly Condition[], openStep?: Step): State[] | undefined {
    const tests = conditions.flatMap(testsIn);
    const keysOf = (kind: Test['kind']): Set<string> => new Set(tests.filter((test) => test.kind === kind).map(keyOf));
    const flags = keysOf('flag');
    let states: State[] = [new Map([...flags].map((key) => [key, '']))];
    for (const key of keysOf('file')) {
      states = states.flatMap((state) => FILE_STATES.map((value) => new Map(state).set(key, value)));
      this.work += states.length;
      if (states.length > MOST_STATES || this.work > MOST_WORK) return undefined;
    }
    const setsOne = (option: Option): boolean => [...option.flags.keys()].some((name) => flags.has(flagKey(name)));
    const shownIn = new Map<Step, State[]>();
    for (const played of flags.size > 0 ? this.played : []) {
      const { step, options } = played;
      this.work += options.length;
      if (this.work > MOST_WORK) return undefined;
      const setters = options.filter(setsOne);
      if (setters.length === 0) continue;
      // A step's condition is asked once, before any of its groups can change the answer.
      const before = entryOf(shownIn, step, () => states);
      const mayBeSkipped = step === openStep || before.some((state) => holds(step.visible, state) !== true);
      const entering = states === before ? states.filter((state) => holds(step.visible, state) !== false) : states;
      const after = this.play(played, setters, entering);
      states = distinct([...(mayBeSkipped ? states : []), ...(after ?? [])]);
      if (!after || states.length > MOST_STATES) return undefined;
    }
    return states;
  }

  private play({ group, options }: Played, setters: readonly Option[], before: State[]): State[] | undefined {
    const ticking = (option: Option, states: readonly State[]): State[] => {
      this.work += states.length;
      return states.map((state) => withFlagsOf(option, state));
    };
    const mayBe = (option: Option, type: OptionType): boolean => option.types.some((each) => each.type === type);
    // Vortex lets a group have several options once it requires several.
    if (isExclusive(group.type) && options.filter((option) => mayBe(option, 'Required')).length < 2) {
      const mustSet =
        group.type === 'SelectExactlyOne' &&
        setters.length === options.length &&
        options.some((option) => !mayBe(option, 'NotUsable'));
      return [...(mustSet ? [] : before), ...setters.flatMap((option) => ticking(option, before))];
    }
    let states = before;
    for (const option of setters) {
      const isRequired = option.types.every(({ type }) => type === 'Required');
      const isForced = isRequired || (group.type === 'SelectAll' && !mayBe(option, 'NotUsable'));
      states = distinct([...(isForced ? [] : states), ...ticking(option, states)]);
      if (states.length > MOST_STATES) return undefined;
    }
    return states;
  }
}

function flagKey(name: string): string {
  return `flag ${name}`;
}

function keyOf({ kind, name }: Test): string {
  return kind === 'flag' ? flagKey(name) : `${kind} ${name.toLowerCase()}`;
}

function holds(condition: Condition, state: State): boolean | undefined {
  return evaluate(condition, (test) => {
    const value = state.get(keyOf(test));
    if (value === undefined || test.kind === 'version') return undefined;
    return value === (test.kind === 'flag' ? test.value : test.state);
  });
}

function isUsable({ types }: Option, state: State): boolean {
  for (const { when, type } of types) {
    const result = holds(when, state);
    if (result !== false && type !== 'NotUsable') return true;
    if (result === true) return false;
  }
  return false;
}

function withFlagsOf({ flags }: Option, state: State): State {
  const next = new Map(state);
  for (const [name, value] of flags) if (next.has(flagKey(name))) next.set(flagKey(name), value);
  return next;
}

function distinct(states: readonly State[]): State[] {
  return [...new Map(states.map((state) => [[...state.values()].join('\0'), state])).values()];
}
