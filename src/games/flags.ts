/** The kinds of declaration that a user flag can be put on. */
export type FlagTarget = 'script' | 'property' | 'variable' | 'structvar' | 'function' | 'group';

export const FLAG_TARGETS: readonly FlagTarget[] = ['script', 'property', 'variable', 'structvar', 'function', 'group'];

export interface UserFlag {
  readonly name: string;
  /** The bits that it sets: several for a flag that stands for others. */
  readonly mask: number;
  /** Undefined for a flag that stands for others, which is not written to a `.pex`. */
  readonly bit: number | undefined;
  readonly targets: readonly FlagTarget[];
}

/** By lower-case name. */
export type FlagTable = ReadonlyMap<string, UserFlag>;

export function simpleFlag(name: string, bit: number, targets: readonly FlagTarget[]): UserFlag {
  return { name, mask: 1 << bit, bit, targets };
}

export function combinedFlag(name: string, parts: readonly UserFlag[]): UserFlag {
  const mask = parts.reduce((bits, part) => bits | part.mask, 0);
  const targets = FLAG_TARGETS.filter((target) => parts.every((part) => part.targets.includes(target)));
  return { name, mask, bit: undefined, targets };
}

export function flagTable(flags: readonly UserFlag[]): FlagTable {
  return new Map(flags.map((flag) => [flag.name.toLowerCase(), flag]));
}
