import { InputError } from '../../text/diagnostic';
import { brief, type Findings, type Place } from '../findings';
import type { TileKind } from '../profiles/profile';
import type { Token } from './tokens';
import { TraitReader } from './trait-reader';
import { type Inclusion, type MenuDocument, TileNode } from './tree';
import { endWithoutTile, tileWithoutEnd } from './unpaired-tags';
import type { Vocabulary } from './vocabulary';

/** Real menus nest about a dozen deep. Paths and layout cost in proportion to depth. */
const DEEPEST_TILE = 200;
/** A tile's path is repeated for each of its traits. */
const LONGEST_PATH = 2000;

export function tooLarge({ source, start, end }: Place, message: string): InputError {
  return new InputError(source.diagnostic('error', 'menu-too-large', message, start, end));
}

/** Builds the tree of tiles from a stream of tokens in which the includes have been replaced. */
export class TreeBuilder {
  private readonly vocabulary: Vocabulary;
  private readonly findings: Findings;
  private readonly traits: TraitReader;
  private readonly top: TileNode;
  private readonly templates = new Map<string, TileNode>();
  private readonly open: TileNode[];
  private readonly tags = new Map<TileNode, { readonly start: Token; end?: Token }>();
  /** Where in `open` the template is, or 0. */
  private templateAt = 0;
  /** The tags that are open and were reported as unknown. What follows from them is not reported again. */
  private readonly unknown = new Map<string, number>();

  constructor(name: string, vocabulary: Vocabulary, findings: Findings) {
    this.vocabulary = vocabulary;
    this.findings = findings;
    this.traits = new TraitReader(vocabulary, findings);
    this.top = new TileNode('rect', name);
    this.open = [this.top];
  }

  /** The innermost open tile. */
  get tile(): TileNode {
    return this.open[this.open.length - 1] as TileNode;
  }

  take(token: Token, inclusion: Inclusion | undefined): void {
    const { traits, vocabulary } = this;
    if (token.tag.kind === 'text') {
      traits.text(token);
      return;
    }
    const isClose = token.tag.kind === 'close';
    const operator = vocabulary.profile.operators.get(token.tag.key);
    if (operator) {
      if (!traits.isInTrait) this.reportStrayOperator(token);
      else if (isClose) traits.closeOperator(token, operator);
      else traits.openOperator(token, operator);
      return;
    }
    const name = vocabulary.traitName(token.tag.written);
    if (name && isClose) traits.closeTrait(token, name);
    else if (name) traits.openTrait(token, name, this.tile, inclusion);
    else this.takeObject(token, inclusion);
  }

  /** Opens a tile that stands for one in a file that is not here. */
  openStandIn(kind: TileKind, name: string): void {
    const tile = new TileNode(kind, name);
    tile.isPartial = true;
    this.tile.children.push(tile);
    this.open.push(tile);
  }

  /** Runs `fill` inside a stand-in of this name, or in the open tile if there is no name. */
  withStandIn(name: string | undefined, fill: () => void): void {
    const { length } = this.open;
    if (name !== undefined) this.openStandIn('rect', name);
    fill();
    this.traits.interrupt(undefined);
    this.closeDownTo(length);
  }

  finish(): MenuDocument {
    this.traits.interrupt(undefined);
    this.closeDownTo(1);
    return { top: this.top, templates: this.templates };
  }

  private takeObject(token: Token, inclusion: Inclusion | undefined): void {
    const kind = this.vocabulary.profile.tileKinds.get(token.tag.key);
    if (!kind && token.tag.key !== 'template') {
      this.takeUnknown(token);
      return;
    }
    this.traits.interrupt(token);
    if (this.unknown.size > 0) this.unknown.clear();
    if (token.tag.kind !== 'close') {
      if (token.tag.name === undefined) {
        const message = `<${token.tag.written}> needs a name; the game skips this tag, and its end tag closes the tile around it`;
        this.findings.warning('unnamed-tile', token, message);
      } else this.openTile(token, new TileNode(kind ?? 'rect', token.tag.name, token, inclusion), !kind);
    }
    if (token.tag.kind === 'open') return;
    if (!kind && this.templateAt > 0) {
      this.closeDownTo(this.templateAt + 1);
      this.open.pop();
      this.templateAt = 0;
    } else if (kind && this.open.length > this.templateAt + 1) {
      const tags = this.tags.get(this.open.pop() as TileNode);
      if (tags) tags.end = token;
    } else {
      const surplus = endWithoutTile(this.tile, token, this.tags);
      this.findings.warning('mismatched-tag', surplus, `</${surplus.tag.written}> has no start tag`);
    }
  }

  private openTile(token: Token, tile: TileNode, isTemplate: boolean): void {
    if (this.open.length > DEEPEST_TILE) throw tooLarge(token, `tiles are nested more than ${DEEPEST_TILE} deep`);
    if (this.open.reduce((length, { name }) => length + name.length, tile.name.length) > LONGEST_PATH)
      throw tooLarge(token, `the path of this tile is longer than ${LONGEST_PATH} characters`);
    if (!isTemplate) this.tile.children.push(tile);
    else if (this.templateAt > 0) {
      this.findings.warning('mismatched-tag', token, 'a template cannot be inside another; the game skips this tag');
      return;
    } else {
      this.templates.set(tile.name, tile);
      this.templateAt = this.open.length;
    }
    this.open.push(tile);
    this.tags.set(tile, { start: token });
  }

  private closeDownTo(length: number): void {
    const left = this.open.splice(length);
    const innermost = left.at(-1);
    const culprit = innermost && tileWithoutEnd(innermost, this.tags, left);
    for (const tile of culprit ? [culprit] : left) {
      const { start, end } = this.tags.get(tile) ?? {};
      if (!start) continue;
      const related = end && [{ message: 'the game ends it here instead', span: end, source: end.source }];
      const advice = { hint: `add </${start.tag.written}>`, related };
      this.findings.warning('mismatched-tag', start, `${brief(tile.name)} has no end tag`, advice);
    }
  }

  private takeUnknown(token: Token): void {
    const { key, kind } = token.tag;
    const openCount = this.unknown.get(key) ?? 0;
    if (kind === 'close') {
      if (openCount > 1) this.unknown.set(key, openCount - 1);
      if (openCount > 1 || this.unknown.delete(key) || this.traits.closeUnknown(token)) return;
    } else if (kind === 'open') this.unknown.set(key, openCount + 1);
    if (key !== '?xml') this.vocabulary.reportUnknownTag(token, this.traits.isInTrait);
  }

  private reportStrayOperator(token: Token): void {
    // A prefab that is read by itself may be meant for the inside of a trait.
    if (token.tag.kind === 'close' || this.unknown.size > 0 || this.tile === this.top) return;
    this.findings.warning('lost-value', token, `this <${token.tag.written}> is lost: it is outside any trait`);
  }
}
