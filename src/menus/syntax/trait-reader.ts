import { brief, type Findings } from '../findings';
import type { Operator } from '../profiles/operators';
import type { Token } from './tokens';
import type { Inclusion, Link, Operation, TileNode, TraitName } from './tree';
import type { Vocabulary } from './vocabulary';

interface OpenTrait {
  readonly token: Token;
  readonly name: TraitName;
  readonly tile: TileNode;
  readonly inclusion: Inclusion | undefined;
  /** The slip that leaves it without an end tag has been reported already. */
  isExcused: boolean;
}

const NO_OPERATIONS: readonly Operation[] = [];

/**
 * Makes definitions of trait and operator tags. Like the games it keeps no stack of names: text is a value only
 * between a start tag and its own end tag, and any trait's end tag ends a list of operators.
 */
export class TraitReader {
  private readonly vocabulary: Vocabulary;
  private readonly findings: Findings;
  private trait: OpenTrait | undefined = undefined;
  /** Those of the open trait are the first `count`. Each trait gets a copy of just the right size. */
  private readonly operations: Operation[] = [];
  private count = 0;
  /** The beginnings of the nested lists that are open. */
  private readonly lists: Operation[] = [];
  /** The last start tag, until it is known whether a value or more operators follow it. */
  private undecided: Token | undefined = undefined;
  private content: string | undefined = undefined;

  constructor(vocabulary: Vocabulary, findings: Findings) {
    this.vocabulary = vocabulary;
    this.findings = findings;
  }

  get isInTrait(): boolean {
    return this.trait !== undefined;
  }

  openTrait(token: Token, name: TraitName, tile: TileNode, inclusion: Inclusion | undefined): void {
    // `<x>5<x>` is one slip, not two traits without an end.
    const isExcused = this.trait?.name.key === name.key;
    if (this.trait) this.interrupt(token);
    if (token.tag.kind === 'whole') {
      const constant = token.tag.text ? this.vocabulary.traitValue(name, token.tag.text, token) : undefined;
      tile.definitions.push({ name, constant, operations: NO_OPERATIONS, place: token, inclusion });
      if (token.tag.src !== undefined)
        this.lose(token, `<${token.tag.written}> is a trait, and only an operator can have src`);
      return;
    }
    this.trait = { token, name, tile, inclusion, isExcused };
    this.undecided = token;
    this.content = token.tag.text;
  }

  closeTrait(token: Token, name: TraitName): void {
    const { trait, undecided, content } = this;
    if (!trait) return;
    if (undecided === trait.token && content !== undefined && name.key === trait.name.key) {
      const constant = this.vocabulary.traitValue(name, content, trait.token);
      trait.tile.definitions.push({
        name,
        constant,
        operations: NO_OPERATIONS,
        place: trait.token,
        inclusion: trait.inclusion,
      });
      this.trait = this.undecided = this.content = undefined;
    } else this.finish(token);
  }

  openOperator(token: Token, operator: Operator): void {
    if (this.undecided) this.decideOnList(token);
    if (token.tag.kind === 'whole') this.addOperand(token, operator, token.tag.text);
    else {
      this.undecided = token;
      this.content = token.tag.text;
    }
  }

  closeOperator(token: Token, operator: Operator): void {
    const { undecided, content } = this;
    if (undecided) {
      if (this.vocabulary.profile.operators.get(undecided.tag.key) !== operator) this.loseUndecided(token);
      else this.addOperand(undecided, operator, content);
      this.undecided = this.content = undefined;
      return;
    }
    const list = this.lists.pop();
    if (!list) {
      this.findings.warning('mismatched-tag', token, `</${token.tag.written}> has no start tag`);
      return;
    }
    if (list.operator !== operator) {
      const message = `</${token.tag.written}> ends a <${list.operator.name}>, and the game applies the end tag's operator`;
      this.findings.warning('mismatched-tag', token, message);
    }
    this.add('end', operator, token, 0, undefined);
  }

  /** An end tag that the game ignores still comes between a value and the right one. */
  closeUnknown(token: Token): boolean {
    if (!this.undecided || this.content === undefined) {
      if (this.trait && this.lists.length === 0) this.trait.isExcused = true;
      return false;
    }
    const isTrait = this.undecided === this.trait?.token;
    this.loseUndecided(token);
    if (isTrait) this.trait = undefined;
    return true;
  }

  text(token: Token): void {
    if (this.undecided)
      this.content = this.content === undefined ? token.tag.text : `${this.content} ${token.tag.text}`;
    else if (this.trait) this.lose(token, `"${brief(token.tag.text ?? '')}" is lost among operators; put it in one`);
  }

  /** Ends the open trait, if any, at a tag that cannot be inside it or at the end of the menu. */
  interrupt(token: Token | undefined): void {
    const { trait } = this;
    if (!trait) return;
    if (this.content === undefined && !trait.isExcused)
      this.findings.warning('mismatched-tag', trait.token, `<${trait.token.tag.written}> has no end tag`);
    this.finish(token);
  }

  private finish(token: Token | undefined): void {
    const { name, tile, inclusion, token: place } = this.trait as OpenTrait;
    if (this.undecided) this.loseUndecided(token);
    for (let list = this.lists.pop(); list; list = this.lists.pop()) {
      this.findings.warning('lost-value', list.place, `this <${list.operator.name}> is lost: it has no end tag`);
      this.add('abandon', list.operator, list.place, 0, undefined);
    }
    tile.definitions.push({
      name,
      constant: undefined,
      operations: this.operations.slice(0, this.count),
      place,
      inclusion,
    });
    this.count = 0;
    this.trait = undefined;
  }

  /** An operator has followed the last start tag. */
  private decideOnList(next: Token): void {
    const token = this.undecided as Token;
    const operator = this.vocabulary.profile.operators.get(token.tag.key);
    if (operator && (this.content !== undefined || token.tag.src !== undefined)) this.loseUndecided(next);
    else if (this.content !== undefined)
      this.lose(token, `"${brief(this.content)}" is lost among operators; put it in <copy>`);
    if (operator) this.lists.push(this.add('begin', operator, token, 0, undefined));
    this.undecided = this.content = undefined;
  }

  private addOperand(token: Token, operator: Operator, content: string | undefined): void {
    if (token.tag.src === undefined && token.tag.trait === undefined) {
      const isRead = content && operator.role !== 'extension';
      this.add(
        'constant',
        operator,
        token,
        isRead ? this.vocabulary.operand(token.tag.written, content, token) : 0,
        undefined,
      );
      return;
    }
    const link = this.vocabulary.link(token);
    if (link) this.add('link', operator, token, 0, link);
  }

  private add(
    form: Operation['form'],
    operator: Operator,
    place: Operation['place'],
    constant: number,
    link: Link | undefined,
  ): Operation {
    const operation = { form, operator, constant, link, place };
    this.operations[this.count++] = operation;
    return operation;
  }

  private loseUndecided(next: Token | undefined): void {
    const { undecided, content } = this;
    this.undecided = this.content = undefined;
    if (!undecided || (content === undefined && undecided.tag.src === undefined)) return;
    const cause = next?.tag.kind === 'close' ? `is ended by </${brief(next.tag.written)}>` : 'has no end tag';
    const what = content === undefined ? 'the link' : `the value ${brief(content)}`;
    this.lose(undecided, `${what} is lost, because <${undecided.tag.written}> ${cause}`);
  }

  private lose(token: Token, message: string): void {
    this.findings.warning('lost-value', token, message);
  }
}
