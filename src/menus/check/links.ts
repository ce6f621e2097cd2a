import type { Advice } from '../../text/advice';
import { brief, closestSlip, type Findings } from '../findings';
import type { Inclusion, Link, Operation, TileNode } from '../syntax/tree';
import { tilePath } from '../tiles/paths';
import type { Scene } from '../tiles/scene';
import { mayBeElsewhere } from '../tiles/selectors';
import type { Tile } from '../tiles/tile';
import type { Step } from '../tiles/trait';

/** Reports each `src` that finds no tile and each trait that its tile lacks, unless a file or script may supply it. */
export class LinkChecker {
  private readonly scene: Scene;
  private readonly findings: Findings;
  /** The names of the tiles that templates make while the game runs. */
  private readonly laterTiles = new Set<string>();
  /** For each tile that a switch reads, the prefixes of its numbered traits. */
  private readonly switches = new Map<Tile, Set<string>>();

  constructor(scene: Scene) {
    this.scene = scene;
    this.findings = scene.workshop.findings;
    const note = (node: TileNode): void => {
      this.laterTiles.add(node.name.toLowerCase());
      node.children.forEach(note);
    };
    for (const template of scene.templates.values()) template.children.forEach(note);
  }

  check(tile: Tile): void {
    for (const trait of tile.traits.values()) {
      for (const step of trait.steps) {
        const { operation } = step;
        if (!operation?.link) continue;
        if (step.tile) this.checkTrait(step, step.tile, operation, operation.link);
        else this.checkSource(step, operation, operation.link);
      }
    }
  }

  private checkSource(step: Step, { place, operator }: Operation, link: Link): void {
    const { src, selector, tileKey } = link;
    const { tile } = step.owner;
    const { profile, screen } = this.scene;
    const { parent = screen, root } = tile;
    if (profile.sharedFiles.has(selector) || (tileKey !== '' && this.laterTiles.has(tileKey))) return;
    const isBelow = selector === 'child' || selector === 'descendant';
    const isUnknownSelector = selector === '' && src.includes('(');
    const mayBeSupplied = mayBeElsewhere(tile, link);

    const near = (): Tile[] => (selector === 'sibling' ? parent.children : (isBelow ? tile : root).family());
    const slip = this.findings.suggest(
      tileKey,
      () => near().map(({ name }) => name),
      mayBeSupplied ? closestSlip : undefined,
    );
    if (mayBeSupplied && !slip) return;
    const selectors = (): string[] => [...profile.selectors, ...profile.sharedFiles.keys()].map((name) => `${name}()`);
    const advice = isUnknownSelector
      ? this.findings.suggest(src.replace(/\(.*/s, '()'), selectors)
      : (slip ?? elsewhere(root, tileKey));
    const cause = isUnknownSelector ? `: ${profile.title} has no such selector` : '';
    const message = `src="${brief(src)}" finds no tile from ${context(step)}, so the game drops this <${operator.name}>`;
    this.findings.warning('missing-tile', place, message + cause, advice);
  }

  private checkTrait(step: Step, tile: Tile, { place }: Operation, { trait, selector, isSwitch }: Link): void {
    if (!trait.key.startsWith('_')) return;
    const isDefined = (key: string): boolean => (tile.traits.get(key)?.origin ?? 'absent') !== 'absent';
    if (isDefined(trait.key) || (isSwitch && this.hasCases(tile, trait.key))) return;
    const defined = (): string[] =>
      [...tile.traits.values()].flatMap(({ name }) => (isDefined(name.key) ? name.text : []));
    const { isPartial } = tile.node;
    const advice = this.findings.suggest(
      trait.text,
      defined,
      isPartial || /\d$/.test(trait.key) ? closestSlip : undefined,
    );
    // Reading a trait through io() is how a menu offers it to scripts.
    if ((isPartial || selector === 'io') && !advice) return;
    const lack = isSwitch ? `no case of the switch ${brief(trait.text)}` : `no trait ${brief(trait.text)}`;
    const where = tile === step.owner.tile ? context(step) : `${brief(tile.name)}, read from ${context(step)},`;
    this.findings.warning('missing-trait', place, `${where} has ${lack}, so it is 0 until something sets it`, advice);
  }

  private hasCases(tile: Tile, prefix: string): boolean {
    const written = (): string[] =>
      [...tile.traits.values()].flatMap(({ name, origin }) => (origin === 'absent' ? [] : name.key));
    const prefixes = this.switches.get(tile) ?? new Set(written().map((key) => key.slice(0, key.lastIndexOf('_') + 1)));
    this.switches.set(tile, prefixes);
    return prefixes.has(prefix);
  }
}

function elsewhere(root: Tile, key: string): Advice | undefined {
  const found = key === '' ? undefined : root.descendant(key);
  return found && { hint: `there is one at ${tilePath(found)}` };
}

/** The tile that holds a link, and for a prefab the place that included it, since the fault may lie there. */
function context({ owner }: Step): string {
  const inclusion: Inclusion | undefined = owner.definition?.inclusion;
  if (!inclusion) return brief(owner.tile.name);
  const { source, start } = inclusion.place;
  return `${brief(owner.tile.name)} (included at ${source.path.replace(/.*[\\/]/, '')}:${source.lineAt(start)})`;
}
