import { type Advice, respelling } from '../../text/advice';
import { closestName } from '../../text/suggest';
import { brief, type Findings, type Place } from '../findings';
import { type MenuProfile, mayHoldText, type Value } from '../profiles/profile';
import type { Tag, Token } from './tokens';
import type { Link, TraitName } from './tree';

const NUMBER = /^[-\d.]+$/;
const ENTITY = /^&([\w-]+);$/;
const ENTITY_IN_TEXT = /&#?[\w-]+;/g;
/** NorthernUI replaces these inside a text. The games alone do not. */
const ESCAPES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&apos;': "'",
  '&quot;': '"',
  '&lt;': '<',
  '&gt;': '>',
  '&nbsp;': ' ',
  '&newline;': '\n',
  '&minus;': '-',
};
/** The games' parser stops at a plain `<` or `>` in a text. */
const PLAIN_CHARACTERS = ['&', '"', "'"];
const GAME_SETTING = /^(?:-|[sfi][A-Z])/;
const SELECTOR = /^(\w+)\s*(?:\(\s*([^)]*)\)?)?$/;

type Source = Pick<Link, 'selector' | 'tileKey'>;

/** What the words of a menu mean in one game. Each spelling is worked out once. */
export class Vocabulary {
  readonly profile: MenuProfile;
  private readonly findings: Findings;
  private readonly isWidescreen: boolean;
  private readonly hasEscapes: boolean;
  private readonly traitNames = new Map<string, TraitName>();
  private readonly links = new Map<Tag, Link>();
  private readonly sources = new Map<string, Source>();
  private readonly values = new Map<string, Value>();

  constructor(profile: MenuProfile, findings: Findings, isWidescreen: boolean, hasEscapes: boolean) {
    this.profile = profile;
    this.findings = findings;
    this.isWidescreen = isWidescreen;
    this.hasEscapes = hasEscapes;
  }

  /** Undefined for a name that the game discards. */
  traitName(written: string): TraitName | undefined {
    let name = this.traitNames.get(written);
    if (name) return name;
    const lower = written.toLowerCase();
    const key = lower.startsWith('_') ? lower : this.profile.traits.get(lower);
    if (key === undefined) return undefined;
    name = { text: lower.startsWith('_') ? written : key, key };
    this.traitNames.set(written, name);
    return name;
  }

  /** Reads text as the game does: as a number, as one entity, or else as text. */
  value(written: string): Value {
    let value = this.values.get(written);
    if (!value) {
      value = this.readValue(written);
      this.values.set(written, value);
    }
    return value;
  }

  private readValue(written: string): Value {
    const text = this.profile.collapsesSpace ? written.replace(/[\t\r\n]/g, '').replace(/ {2,}/g, ' ') : written;
    if (NUMBER.test(text)) return { number: Math.fround(Number.parseFloat(text) || 0), text: undefined };
    const entity = ENTITY.exec(text)?.[1]?.toLowerCase() ?? '';
    const number = this.profile.entities.get(entity) ?? this.profile.menuClasses.get(entity);
    if (number === undefined) {
      const shown = this.hasEscapes ? text.replace(ENTITY_IN_TEXT, (each) => ESCAPES[each] ?? each) : text;
      return { number: 0, text: shown || undefined };
    }
    return { number: entity === 'widescreen' ? Number(this.isWidescreen) : number, text: undefined };
  }

  /** The value of a constant trait, with a warning if it cannot be what was meant. */
  traitValue(name: TraitName, written: string, place: Place): Value {
    const value = this.value(written);
    if (value.text !== undefined) this.doubtText(value.text, place, mayHoldText(name.key) ? undefined : name.text);
    return value;
  }

  /** An operator's constant is only ever a number. */
  operand(tag: string, written: string, place: Place): number {
    const value = this.value(written);
    if (value.text !== undefined) this.doubtText(value.text, place, tag);
    return value.number;
  }

  /** Undefined, with a warning, if the game makes no link of an operator's attributes. */
  link(token: Token): Link | undefined {
    return this.links.get(token.tag) ?? this.readLink(token);
  }

  private readLink(token: Token): Link | undefined {
    const { src, trait: written, written: tag } = token.tag;
    if (src === undefined || written === undefined || token.tag.isTraitBeforeSrc) {
      this.findings.warning('lost-value', token, `this <${tag}> is lost: it needs src and then trait, in that order`);
      return undefined;
    }
    const trait = this.traitName(written);
    if (!trait) {
      const { traits, title } = this.profile;
      const advice = this.findings.suggest(written, () => traits.keys(), closestTag) ?? OWN_TRAIT;
      this.findings.warning('missing-trait', token, `${title} has no trait ${brief(written)}`, advice);
      return undefined;
    }
    const { selector, tileKey } = this.sources.get(src) ?? this.readSource(src);
    const link = { src, selector, tileKey, trait, isSwitch: trait.key.length > 2 && trait.key.endsWith('_') };
    this.links.set(token.tag, link);
    return link;
  }

  reportUnknownTag(token: Token, isInTrait: boolean): void {
    const { operators, traits, tileKinds, title } = this.profile;
    const [likely, others] = isInTrait ? [operators, traits] : [traits, operators];
    const tags = (): string[] => [...likely.keys(), ...tileKinds.keys(), 'include', 'template', ...others.keys()];
    const advice =
      withClosingTag(this.findings.suggest(token.tag.key, tags, closestTag), token) ??
      (isInTrait ? undefined : OWN_TRAIT);
    this.findings.warning(
      'unknown-tag',
      token,
      `${title} ignores the unknown tag <${brief(token.tag.written)}>`,
      advice,
    );
  }

  private readSource(src: string): Source {
    const { selectors, sharedFiles } = this.profile;
    const lower = src.trim().toLowerCase();
    const [, selector = '', argument = ''] = SELECTOR.exec(lower) ?? [];
    const isSelector = selectors.has(selector) || sharedFiles.has(selector);
    const source = isSelector ? { selector, tileKey: argument.trim() } : { selector: '', tileKey: lower };
    this.sources.set(src, source);
    return source;
  }

  /** `numericTag` names the element, if it can only use a number. */
  private doubtText(text: string, place: Place, numericTag: string | undefined): void {
    const { entities, menuClasses, hasSettingEntities, title } = this.profile;
    const entity = ENTITY.exec(text)?.[1];
    if (entity !== undefined) {
      if (entity === 'nbsp' || (hasSettingEntities && GAME_SETTING.test(entity))) return;
      const names = (): string[] => [...entities.keys(), ...menuClasses.keys()].map((name) => `&${name};`);
      const message = `${title} has no entity ${brief(text)}, so it counts as 0`;
      this.findings.warning('unknown-entity', place, message, plainly(text) ?? this.findings.suggest(text, names));
    } else if (numericTag !== undefined) {
      const bare = text.toLowerCase().replace(/^&|;$/g, '');
      const isCopy = numericTag.toLowerCase() === 'copy' && /[a-z]{2}/i.test(text);
      const advice = entities.has(bare)
        ? respelling(text, `&${bare};`)
        : { hint: isCopy ? 'put the text in a trait of its own and copy that' : 'a number has only digits, - and .' };
      this.findings.warning('not-a-number', place, `<${numericTag}> reads "${brief(text)}" as 0`, advice);
    } else {
      const [inner] = text.match(ENTITY_IN_TEXT) ?? [];
      if (!inner) return;
      const message = `an entity counts only as a whole value, so ${brief(inner)} stays in this text as it is written`;
      this.findings.warning('entity-in-text', place, message, plainly(inner));
    }
  }
}

function plainly(written: string): Advice | undefined {
  const meant = PLAIN_CHARACTERS.find((character) => character === ESCAPES[written]);
  return meant ? { hint: `write a plain ${meant}`, fix: { written, meant } } : undefined;
}

const OWN_TRAIT: Advice = { hint: 'a trait of your own must start with an underscore' };
const FARTHEST_CLOSING_TAG = 10_000;

/** An element's name is written twice. */
function withClosingTag(advice: Advice | undefined, { source, start, end, tag }: Token): Advice | undefined {
  if (!advice?.fix || !('meant' in advice.fix) || source.text.charAt(end - 2) === '/') return advice;
  const { meant: text } = advice.fix;
  const [opening, closing] = [
    source.text.indexOf(tag.written, start),
    source.text.slice(end, end + FARTHEST_CLOSING_TAG).indexOf(`</${tag.written}>`),
  ];
  if (closing < 0) return advice;
  const replacements = [opening, end + closing + '</'.length].map((at) => ({
    start: at,
    end: at + tag.written.length,
    text,
  }));
  return { ...advice, fix: { title: `Change to ${text}`, replacements } };
}

/** Beyond near spellings, people shuffle a name's words (`onlynotif`) or change its ending (`visibility`). */
function closestTag(written: string, candidates: Iterable<string>): string | undefined {
  const lower = written.toLowerCase();
  const letters = (name: string): string => [...name].sort().join('');
  const long = [...candidates].filter((name) => name.length >= 5);
  const shuffled = long.find((name) => name.length === lower.length && letters(name) === letters(lower));
  const akin = long.find((name) => lower.startsWith(name.slice(0, Math.max(5, name.length - 2))));
  return shuffled ?? closestName(lower, candidates) ?? akin;
}
