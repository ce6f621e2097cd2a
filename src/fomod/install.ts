/** Runs an installer as a mod manager does: from a player's choices and setup to the files that end up in Data. */
import {
  type Condition,
  type Copy,
  evaluate,
  type FileState,
  type Group,
  type Installer,
  isExclusive,
  type Option,
  type OptionType,
  type Step,
} from './model';
import type { Sources } from './sources';

/** What the player has. */
export interface Setup {
  /** By lower-case name. A file that is not listed is missing. */
  readonly files: ReadonlyMap<string, FileState>;
  /** By subject. One that is not listed is taken to be new enough. */
  readonly versions: ReadonlyMap<string, string>;
}

/** The options that the player ticked. A group that is not listed is left as the installer offers it. */
export type Choices = ReadonlyMap<Group, readonly Option[]>;

export interface OptionOutcome {
  readonly option: Option;
  readonly type: OptionType;
  readonly isChosen: boolean;
}

export interface StepOutcome {
  readonly step: Step;
  readonly isShown: boolean;
  readonly groups: readonly { readonly group: Group; readonly options: readonly OptionOutcome[] }[];
}

export interface InstalledFile {
  readonly destination: string;
  readonly source: string;
  /** The option that brings it. Undefined for a required or a conditional file. */
  readonly option: Option | undefined;
  /** The other sources for the same destination, which lost. */
  readonly overrides: readonly string[];
}

export interface Outcome {
  readonly meetsPrerequisites: boolean;
  readonly steps: readonly StepOutcome[];
  readonly flags: ReadonlyMap<string, string>;
  /** Sorted by destination. */
  readonly files: readonly InstalledFile[];
}

/** Required files go first, then the steps', then the conditional ones. Priority counts only within one of these. */
interface Queued {
  readonly copy: Copy;
  readonly phase: number;
  readonly option?: Option;
}

export const PLAIN_SETUP: Setup = { files: new Map(), versions: new Map() };

export function install(installer: Installer, sources: Sources, choices: Choices, setup: Setup): Outcome {
  const flags = new Map<string, string>();
  const holds = (condition: Condition): boolean =>
    evaluate(condition, (test) => {
      if (test.kind === 'flag') return (flags.get(test.name) ?? '') === test.value;
      if (test.kind === 'file') return (setup.files.get(test.name.toLowerCase()) ?? 'Missing') === test.state;
      return isAtLeast(setup.versions.get(test.name) ?? test.least, test.least);
    }) === true;
  const meetsPrerequisites = holds(installer.prerequisites);

  const queue: Queued[] = installer.required.map((copy) => ({ copy, phase: 0 }));
  const steps = installer.steps.map((step) => {
    const isShown = holds(step.visible);
    const groups = step.groups.map((group) => {
      const types = group.options.map(({ types }) => types.find(({ when }) => holds(when))?.type ?? 'Optional');
      const chosen = isShown ? choose(group, types, choices.get(group)) : new Set();
      const options = group.options.map((option, at) => ({
        option,
        type: types[at] as OptionType,
        isChosen: chosen.has(option),
      }));
      for (const { option, type, isChosen } of isShown ? options : []) {
        if (isChosen) for (const [name, value] of option.flags) flags.set(name, value);
        for (const copy of option.copies)
          if (isChosen || copy.alwaysInstall || (copy.installIfUsable && type !== 'NotUsable'))
            queue.push({ copy, phase: 1, option });
      }
      return { group, options };
    });
    return { step, isShown, groups };
  });
  for (const { when, copies } of installer.conditional)
    if (holds(when)) for (const copy of copies) queue.push({ copy, phase: 2 });
  return { meetsPrerequisites, steps, flags, files: meetsPrerequisites ? copyAll(queue, sources) : [] };
}

function choose(group: Group, types: readonly OptionType[], ticked: readonly Option[] | undefined): Set<Option> {
  const having = (wanted: (type: OptionType) => boolean): Option[] =>
    group.options.filter((_, at) => wanted(types[at] as OptionType));
  const usable = having((type) => type !== 'NotUsable');
  if (group.type === 'SelectAll') return new Set(usable);
  const required = having((type) => type === 'Required');
  const wanted = new Set(ticked ?? having((type) => type === 'Recommended'));
  const picked = usable.filter((option) => wanted.has(option));
  if (!isExclusive(group.type)) return new Set([...required, ...picked]);
  if (required.length > 0) return new Set(required);
  // Of several recommended options, Vortex ticks the last.
  const only = picked.at(-1) ?? (group.type === 'SelectExactlyOne' ? usable[0] : undefined);
  return new Set(only ? [only] : []);
}

/** At equal priority a folder overwrites a single file, and then the source that is later in the alphabet wins. */
function copyAll(queue: readonly Queued[], sources: Sources): InstalledFile[] {
  const inOrder = queue.toSorted(
    (first, second) =>
      first.phase - second.phase ||
      first.copy.priority - second.copy.priority ||
      Number(first.copy.isFolder) - Number(second.copy.isFolder) ||
      first.copy.source.localeCompare(second.copy.source, 'en'),
  );
  const installed = new Map<string, InstalledFile & { readonly overrides: string[] }>();
  for (const { copy, option } of inOrder) {
    for (const { source, destination } of sources.expand(copy)) {
      const earlier = installed.get(destination.toLowerCase());
      if (earlier && earlier.source !== source) earlier.overrides.push(earlier.source);
      installed.set(destination.toLowerCase(), { destination, source, option, overrides: earlier?.overrides ?? [] });
    }
  }
  return [...installed.keys()].sort().map((key) => installed.get(key) as InstalledFile);
}

function isAtLeast(version: string, least: string): boolean {
  const [have, need] = [version, least].map((text) => text.split('.').map((part) => Number.parseInt(part, 10) || 0));
  const differences = [0, 1, 2, 3].map((at) => (have?.[at] ?? 0) - (need?.[at] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
