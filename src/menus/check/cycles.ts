import type { Findings } from '../findings';
import type { Tile } from '../tiles/tile';
import type { Step, Trait } from '../tiles/trait';

const LONGEST_CHAIN_SHOWN = 12;

interface Visit {
  readonly trait: Trait;
  /** How many of its steps have been followed. */
  followed: number;
}

/** Reports the cycles among the traits of some tiles, each at an operator in it and with its whole chain. */
export function checkCycles(tiles: readonly Tile[], findings: Findings): void {
  /** A trait's index in `path` while it is there, and -1 afterwards. */
  const positions = new Map<Trait, number>();
  const path: Visit[] = [];
  const enter = (trait: Trait): unknown => positions.set(trait, path.push({ trait, followed: 0 }) - 1);
  for (const start of tiles.flatMap(({ traits }) => [...traits.values()])) {
    if (!positions.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const step = visit.trait.steps[visit.followed++];
      const input = step?.input;
      const position = input && positions.get(input);
      if (!step) positions.set((path.pop() as Visit).trait, -1);
      else if (input && position === undefined) enter(input);
      else if (position !== undefined && position >= 0) report(path, position, findings);
    }
  }
}

function report(path: readonly Visit[], from: number, findings: Findings): void {
  const shown = path.slice(from, from + LONGEST_CHAIN_SHOWN);
  const steps = shown.map(({ trait, followed }) => trait.steps[followed - 1] as Step);
  const names = shown.map(({ trait }) => `${trait.tile.name}/${trait.name.text}`);
  const hidden = path.length - from - shown.length;
  const chain = [...names, ...(hidden > 0 ? [`${hidden} more`] : []), names[0]].join(' -> ');
  const place = steps.find(({ operation }) => operation)?.operation?.place;
  if (place)
    findings.warning('trait-cycle', place, `this trait depends on itself, so it works from an old value: ${chain}`);
}
