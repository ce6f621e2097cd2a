/**
 * A FOMOD installer: the pages of choices that a mod manager shows, and the files that each choice copies into Data.
 * The model is what Mod Organizer would make of the file, so it exists even for one that Vortex refuses. Its lists are
 * in the order in which they are shown, which is not always the order in which they are written.
 */
import type { Span } from '../text/reporter';

export const OPTION_TYPES = ['Required', 'Optional', 'Recommended', 'NotUsable', 'CouldBeUsable'] as const;
export type OptionType = (typeof OPTION_TYPES)[number];

export const GROUP_TYPES = [
  'SelectAtLeastOne',
  'SelectAtMostOne',
  'SelectExactlyOne',
  'SelectAll',
  'SelectAny',
] as const;
export type GroupType = (typeof GROUP_TYPES)[number];

export const FILE_STATES = ['Missing', 'Inactive', 'Active'] as const;
export type FileState = (typeof FILE_STATES)[number];

export type Condition =
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Condition[] }
  /** An empty value stands for a flag that is not set. */
  | { readonly kind: 'flag'; readonly name: string; readonly value: string }
  | { readonly kind: 'file'; readonly name: string; readonly state: FileState }
  /** `name` is `game`, `fomm` for the mod manager, or an extender such as `skse`. */
  | { readonly kind: 'version'; readonly name: string; readonly least: string };

export type Test = Exclude<Condition, { readonly parts: readonly Condition[] }>;

/** A file or a folder to copy. Both paths are as the author wrote them. */
export interface Copy {
  readonly isFolder: boolean;
  readonly source: string;
  readonly destination: string;
  readonly priority: number;
  /** Even if its option is not chosen, or cannot be. */
  readonly alwaysInstall: boolean;
  /** Even if its option is not chosen, as long as it could be. */
  readonly installIfUsable: boolean;
  readonly span: Span;
}

export interface Picture {
  readonly path: string;
  readonly span: Span;
}

export interface Option {
  readonly name: string;
  readonly description: string;
  readonly picture: Picture | undefined;
  readonly copies: readonly Copy[];
  readonly flags: ReadonlyMap<string, string>;
  /** The first whose condition holds decides. The last has an empty condition, which always does. */
  readonly types: readonly { readonly when: Condition; readonly type: OptionType }[];
  readonly span: Span;
}

export interface Group {
  readonly name: string;
  readonly type: GroupType;
  readonly options: readonly Option[];
  readonly span: Span;
}

export interface Step {
  readonly name: string;
  readonly visible: Condition;
  readonly groups: readonly Group[];
  readonly span: Span;
}

export interface ConditionalCopies {
  readonly when: Condition;
  readonly copies: readonly Copy[];
  readonly span: Span;
}

export interface Installer {
  readonly name: string;
  readonly picture: Picture | undefined;
  /** The installer refuses to start unless it holds. */
  readonly prerequisites: Condition;
  readonly required: readonly Copy[];
  readonly steps: readonly Step[];
  readonly conditional: readonly ConditionalCopies[];
}

export const ALWAYS: Condition = { kind: 'all', parts: [] };

export function optionsOf({ steps }: Installer): Option[] {
  return steps.flatMap(({ groups }) => groups.flatMap(({ options }) => options));
}

export function copiesOf(installer: Installer): Copy[] {
  const others = [...optionsOf(installer), ...installer.conditional];
  return [...installer.required, ...others.flatMap(({ copies }) => copies)];
}

export function picturesOf(installer: Installer): Picture[] {
  return [installer, ...optionsOf(installer)].flatMap(({ picture }) => picture ?? []);
}

export function testsIn(condition: Condition): Test[] {
  return 'parts' in condition ? condition.parts.flatMap(testsIn) : [condition];
}

export function testsOf(installer: Installer): Test[] {
  return [
    installer.prerequisites,
    ...installer.steps.map(({ visible }) => visible),
    ...optionsOf(installer).flatMap(({ types }) => types.map(({ when }) => when)),
    ...installer.conditional.map(({ when }) => when),
  ].flatMap(testsIn);
}

/** Whether a condition holds. A test may answer undefined for "not known", and so may the whole. */
export function evaluate(condition: Condition, answer: (test: Test) => boolean | undefined): boolean | undefined {
  if (!('parts' in condition)) return answer(condition);
  const decisive = condition.kind === 'any';
  const results = condition.parts.map((part) => evaluate(part, answer));
  return results.includes(decisive) ? decisive : results.includes(undefined) ? undefined : !decisive;
}

/** Whether choosing one option of a group drops the others. */
export function isExclusive(type: GroupType): boolean {
  return type === 'SelectExactlyOne' || type === 'SelectAtMostOne';
}

/** A condition in words. */
export function describeCondition(condition: Condition, isPart = false): string {
  if (!('parts' in condition)) {
    if (condition.kind === 'flag')
      return condition.value
        ? `the flag ${condition.name} is "${condition.value}"`
        : `the flag ${condition.name} is not set`;
    if (condition.kind === 'file') return `${condition.name} is ${condition.state.toLowerCase()}`;
    return `the version of ${versionSubject(condition.name)} is at least ${condition.least}`;
  }
  const { kind, parts } = condition;
  if (parts.length === 0) return kind === 'all' ? 'nothing is asked' : 'one of an empty list holds';
  const text = parts.map((part) => describeCondition(part, isPart || parts.length > 1));
  const joined = text.join(kind === 'all' ? ' and ' : ' or ');
  return isPart && parts.length > 1 ? `(${joined})` : joined;
}

export function versionSubject(name: string): string {
  return name === 'game' ? 'the game' : name === 'fomm' ? 'the mod manager' : name.toUpperCase();
}
