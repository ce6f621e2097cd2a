import type { Assets } from '../assets/assets';
import type { MenuProfile, Value } from '../profiles/profile';
import { inMenuUnits } from '../screen';
import {
  type Definition,
  type Link,
  type MenuDocument,
  type Operation,
  TileNode,
  type TraitName,
} from '../syntax/tree';
import type { Workshop } from '../workshop';
import { engineTrait } from './engine-traits';
import { releaseOverridden } from './overridden';
import { seededRandom } from './random';
import type { Rules } from './run';
import { mayBeElsewhere, select } from './selectors';
import { isGamesOwn, readSharedFile, reportAbsence } from './shared-files';
import { Tile } from './tile';
import { Step, type Trait } from './trait';
import { update } from './update';

/** The games work a trait out again at each link that they make, so most cycles have come to rest when a menu opens. */
const PASSES_WHEN_BUILDING = 3;

/** The live tiles of one menu, with the screen above them and the shared files that they read. */
export class Scene implements Rules {
  readonly workshop: Workshop;
  readonly profile: MenuProfile;
  readonly assets: Assets;
  readonly screen: Tile;
  readonly templates: ReadonlyMap<string, TileNode>;
  readonly random: () => number;
  /** The tiles that links reach outside the menu, by selector or by the name of a menu. Undefined if not here. */
  readonly outside: Map<string, Tile | undefined> = new Map();
  private unsettled: Trait[] = [];
  /** Some of those are new, and not yet linked. */
  private isBuilding = false;

  constructor(workshop: Workshop, { top, templates }: MenuDocument, seed = 0) {
    this.workshop = workshop;
    this.profile = workshop.profile;
    this.assets = workshop.assets;
    this.templates = templates;
    this.random = seededRandom(seed);
    this.screen = this.makeScreen();
    // A prefab has traits outside any tile, and gets a tile named after its file.
    const isPrefab = top.definitions.length > 0 && !top.children.some(({ kind }) => kind === 'menu');
    for (const node of isPrefab ? [top] : top.children) this.build(node, this.screen, true);
    this.settle();
  }

  /** Finds or makes a trait, with its value worked out. */
  trait(tile: Tile, name: TraitName): Trait {
    const trait = this.need(tile, name);
    this.settle();
    return trait;
  }

  /** The number of a standard trait, which the engine may have to work out. */
  number(tile: Tile, key: string): number {
    return this.trait(tile, { text: key, key }).number;
  }

  /** Writes as a script does: the trait loses its operators, and what depends on it follows. */
  set(trait: Trait, value: number | string): void {
    const isText = typeof value === 'string';
    const number = isText ? 0 : Math.fround(value);
    const shown = trait.name.key === 'string' && !isText ? String(this.profile.toInteger(number)) : undefined;
    const text = isText ? value || undefined : shown;
    trait.cancelSteps();
    trait.origin = 'set';
    if (number === trait.number && text === trait.text) return;
    trait.number = number;
    trait.text = text;
    for (const { owner } of trait.readers()) this.unsettled.push(owner);
    this.settle();
  }

  /** Makes the tiles of a template, as the last children of a tile. Like a row of the engine's lists, they get the next `listindex`. */
  instantiate(template: TileNode, parent: Tile): Tile[] {
    const previous = parent.children.findLast((child) => child.has('listindex'));
    const number = previous ? Math.max(0, previous.number('listindex') + 1) : 0;
    const tiles = template.children.map((node) => this.build(node, parent, true));
    for (const tile of tiles) {
      const index = tile.declare({ text: 'listindex', key: 'listindex' });
      if (index.steps.length === 0) Object.assign(index, { number, origin: 'engine' });
    }
    const count = parent.traits.get('childcount');
    if (count?.measure) this.unsettled.push(count);
    this.settle();
    return tiles;
  }

  /** Stands for a tile of which nothing is known. It is no child of its parent, so no search finds it. */
  standIn(kind: 'menu' | 'rect', name: string, parent: Tile): Tile {
    const node = new TileNode(kind, name);
    node.isPartial = true;
    return new Tile(node, parent, this.profile);
  }

  otherMenu(name: string): Tile {
    const tile = this.outside.get(name.toLowerCase()) ?? this.standIn('menu', name, this.screen);
    this.outside.set(tile.key, tile);
    return tile;
  }

  /** A file of the game's own that is not here gets a stand-in, as the game would always have it. */
  sharedTile(selector: string): Tile | undefined {
    if (this.outside.has(selector)) return this.outside.get(selector);
    const path = this.profile.sharedFiles.get(selector) as string;
    const file = this.workshop.files.find(path);
    const own = this.screen.children.find(({ node }) => file !== undefined && node.place?.source.path === file);
    const node = own ? undefined : readSharedFile(selector, path, this.workshop);
    const standIn = isGamesOwn(path) ? this.standIn('rect', selector, this.screen) : undefined;
    const tile = own ?? (node ? this.build(node, this.screen, false) : standIn);
    this.outside.set(selector, tile);
    return tile;
  }

  private makeScreen(): Tile {
    const { screenSize } = this.workshop;
    const { width, height } = inMenuUnits(screenSize);
    const { safeZone, traits } = this.profile;
    const screen = new Tile(new TileNode('rect', 'screen'), undefined, this.profile);
    const resolutionconverter = Math.fround(height / screenSize.height);
    const values = { width, height, cropx: safeZone, cropy: safeZone, resolutionconverter };
    for (const [key, number] of Object.entries(values))
      if (traits.has(key)) Object.assign(screen.declare({ text: key, key }), { number, origin: 'engine' });
    return screen;
  }

  private build(node: TileNode, parent: Tile, isChild: boolean): Tile {
    const tile = new Tile(node, parent, this.profile);
    if (isChild) parent.adopt(tile);
    this.isBuilding = true;
    const { definitions, children } = node;
    for (let at = 0; at < definitions.length; at++) this.define(tile, definitions[at] as Definition);
    for (let at = 0; at < children.length; at++) this.build(children[at] as TileNode, tile, true);
    return tile;
  }

  /** A later constant replaces an earlier one, but lists of operators are joined. */
  private define(tile: Tile, definition: Definition): void {
    const { name, constant, operations } = definition;
    const trait = tile.declare(name);
    trait.origin = 'written';
    trait.definition = definition;
    if (constant) {
      if (this.profile.constantCancelsOperators && trait.steps.length > 0) trait.cancelSteps();
      trait.number = constant.number;
      trait.text = constant.text ?? this.numericString(trait, constant);
    }
    if (operations.length === 0) return;
    const steps = operations.map((operation) => new Step(trait, operation));
    if (trait.steps.length === 0) this.unsettled.push(trait);
    trait.addSteps(steps);
  }

  private numericString({ name }: Trait, { number }: Value): string | undefined {
    const { showsNumericStrings, toInteger } = this.profile;
    return name.key === 'string' && showsNumericStrings ? String(toInteger(number)) : undefined;
  }

  /** Links wait until all the tiles are built, so that one may name a tile further down the file. */
  private settle(): void {
    if (this.unsettled.length === 0 && !this.isBuilding) return;
    const { isBuilding, unsettled } = this;
    // A link may bring in a shared file, whose traits then join the list.
    for (let at = 0; isBuilding && at < unsettled.length; at++) this.link(unsettled[at] as Trait);
    this.unsettled = [];
    this.isBuilding = false;
    let stale = unsettled;
    for (let passes = isBuilding ? PASSES_WHEN_BUILDING : 1; passes > 0 && stale.length > 0; passes--)
      stale = update(stale, this).filter(({ steps }) => steps[0]?.operation?.operator.role === 'copy');
  }

  private link(trait: Trait): void {
    const { steps } = trait;
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at] as Step;
      if (step.operation?.link && !step.tile) this.linkStep(step, step.operation, step.operation.link);
    }
    if (steps.length > 1) releaseOverridden(trait);
  }

  private linkStep(step: Step, { operator, place }: Operation, link: Link): void {
    step.tile = select(step.owner.tile, link, this);
    const { tile } = step;
    const from = tile && operator.role !== 'reference' ? this.need(tile, link.trait) : undefined;
    if (from) step.read(from);
    if (!tile && operator.role === 'copy' && mayBeElsewhere(step.owner.tile, link))
      step.assumed = Number(step.owner.tile.defaults[link.trait.key]) || 0;
    const path = tile?.node.place ? undefined : this.profile.sharedFiles.get(link.selector);
    if (path === undefined || tile?.node.isPartial === false) return;
    reportAbsence(link.selector, path, place, this.workshop.findings);
    // Without the game's strings a button would be blank, so it shows the name of the string instead.
    if (from && link.selector === 'strings') from.text = `[${from.name.text.slice(1)}]`;
  }

  private need(tile: Tile, name: TraitName): Trait {
    const known = tile.traits.get(name.key);
    if (known) return known;
    const trait = tile.declare(name);
    const engine = engineTrait(tile, name.key, this.assets);
    if (!engine) return trait;
    trait.origin = 'engine';
    trait.measure = engine.measure;
    const steps = engine.inputs.map((key) => {
      const step = new Step(trait, undefined);
      step.read(tile.declare({ text: key, key }));
      return step;
    });
    trait.addSteps(steps);
    this.unsettled.push(trait);
    return trait;
  }
}
