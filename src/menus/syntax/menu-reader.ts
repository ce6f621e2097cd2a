import { baseName } from '../../data/paths';
import type { MenuData } from '../files/menu-data';
import { brief, type Findings, type Place } from '../findings';
import { type Injection, injectionLists, isSame, menuOf, readInjections } from './injections';
import { PrefabFinder } from './prefab-finder';
import { type Tag, type Token, tokenize } from './tokens';
import type { Inclusion, MenuDocument } from './tree';
import { TreeBuilder, tooLarge } from './tree-builder';
import type { Vocabulary } from './vocabulary';

/** Dozens of times what the largest real menu takes from its prefabs. */
const MOST_INCLUDED_TAGS = 500_000;
const MOST_INCLUDED_TEXT = 32 << 20;
const DEEPEST_INCLUDE = 100;

/** The state of reading one menu. */
interface Reading {
  readonly builder: TreeBuilder;
  /** The files that are being read, outermost first. */
  readonly chain: string[];
  includedTags: number;
  includedText: number;
  /** Why a fault that would crash the game may not, as the end of a sentence; or empty. */
  readonly reprieve: string;
}

/** Reads menus with their includes and UIO's injections. A file is cut into tokens once, however often it is used. */
export class MenuReader {
  readonly injections: readonly Injection[];
  private readonly files: MenuData;
  private readonly vocabulary: Vocabulary;
  private readonly findings: Findings;
  /** UIO replaces the game's parser with one that survives faults and missing files. */
  private readonly usesUio: boolean;
  private readonly tokens = new Map<string, readonly Token[]>();
  private readonly spellings = new Map<string, Tag>();
  private readonly prefabs: PrefabFinder;
  /** The files that some menu has included. */
  readonly included: Set<string> = new Set();

  constructor(files: MenuData, vocabulary: Vocabulary, findings: Findings) {
    this.files = files;
    this.vocabulary = vocabulary;
    this.findings = findings;
    const { profile } = vocabulary;
    const lists = profile.hasInjections ? injectionLists(files) : [];
    this.usesUio = lists.length > 0;
    this.prefabs = new PrefabFinder(files, profile, findings);
    this.injections = lists.flatMap(
      (list) => findings.unlessFaulty(() => readInjections(files.text(list), files, profile, findings)) ?? [],
    );
  }

  /** Throws an InputError if the file cannot be read or is past a limit. `isUnused` is for a prefab that no menu is known to include. */
  read(file: string, isUnused = false): MenuDocument {
    const reading = this.startReading(baseName(file).replace(/\.xml$/i, ''), isUnused);
    this.readFile(file, undefined, reading);
    return reading.builder.finish();
  }

  /** What UIO would add to a menu that is not here, inside tiles that stand for the menu's own. */
  readInjected(menu: string): MenuDocument {
    const reading = this.startReading(menu, false);
    const { builder } = reading;
    builder.openStandIn('menu', menu);
    const waiting = this.injections.filter((injection) => isSame(menuOf(injection), menu));
    for (const tile of new Set(waiting.map((injection) => injection.tile.toLowerCase()))) {
      const group = waiting.filter((injection) => isSame(injection.tile, tile));
      builder.withStandIn(isSame(tile, menu) ? undefined : group[0]?.tile, () =>
        this.inject(group, undefined, reading),
      );
    }
    return builder.finish();
  }

  private startReading(name: string, isUnused: boolean): Reading {
    const reprieve = isUnused ? 'if a menu includes this file' : this.usesUio ? 'unless UIO is installed' : '';
    return {
      reprieve,
      builder: new TreeBuilder(name, this.vocabulary, this.findings),
      chain: [],
      includedTags: 0,
      includedText: 0,
    };
  }

  private readFile(file: string, inclusion: Inclusion | undefined, reading: Reading): void {
    const { builder, chain } = reading;
    const tokens = this.tokensOf(file);
    if (inclusion) countIncluded(tokens, inclusion, reading);
    chain.push(file);
    let waiting = this.injectionsInto(file, inclusion ? undefined : tokens);
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at] as Token;
      const { kind, key } = token.tag;
      if (key === 'include') {
        if (kind !== 'close') this.includeTag(token, waiting, inclusion, reading);
      } else if (kind === 'fault' || kind === 'endless') this.reportFault(token, reading);
      else {
        if (kind === 'close' && waiting.length > 0) waiting = this.injectBefore(token, waiting, inclusion, reading);
        builder.take(token, inclusion);
      }
    }
    for (const injection of waiting) {
      const message = `UIO skips this line: ${baseName(file)} has no tile ${brief(injection.tile)}`;
      if (injection.tile !== '') this.findings.warning('bad-injection', injection.place, message);
      else this.inject([injection], inclusion, reading);
    }
    chain.pop();
  }

  private tokensOf(file: string): readonly Token[] {
    let tokens = this.tokens.get(file);
    if (!tokens) {
      tokens = tokenize(this.files.text(file), this.spellings);
      this.tokens.set(file, tokens);
    }
    return tokens;
  }

  /** `menuTokens` are the file's, if it is being read as a menu. */
  private injectionsInto(file: string, menuTokens: readonly Token[] | undefined): readonly Injection[] {
    if (this.injections.length === 0) return this.injections;
    const name = menuTokens?.find(({ tag }) => tag.key === 'menu')?.tag.name;
    return this.injections.filter(({ menu, hostPath }) =>
      hostPath ? this.files.find(hostPath) === file : name !== undefined && isSame(menu, name),
    );
  }

  /** Makes the injections that are due at an end tag, and returns the rest. */
  private injectBefore(
    end: Token,
    waiting: readonly Injection[],
    outer: Inclusion | undefined,
    reading: Reading,
  ): readonly Injection[] {
    const { name, place } = reading.builder.tile;
    const endsTile = this.vocabulary.profile.tileKinds.has(end.tag.key) || end.tag.key === 'template';
    // UIO patches a file's own text, so it never sees the tiles of the prefabs in it.
    if (!endsTile || place?.source !== end.source) return waiting;
    this.inject(
      waiting.filter(({ tile }) => isSame(tile, name)),
      outer,
      reading,
    );
    return waiting.filter(({ tile }) => !isSame(tile, name));
  }

  private inject(injections: readonly Injection[], outer: Inclusion | undefined, reading: Reading): void {
    const once = new Map(injections.map((injection) => [injection.file, injection]));
    for (const { file, place } of once.values()) this.include(file, { place, outer }, reading);
  }

  private includeTag(
    token: Token,
    waiting: readonly Injection[],
    outer: Inclusion | undefined,
    reading: Reading,
  ): void {
    const { tile } = reading.builder;
    const file = this.prefabs.find(token, reading.reprieve);
    // UIO removes an include of what it is about to inject.
    if (waiting.some((injection) => injection.file === file && isSame(injection.tile, tile.name))) return;
    if (file) this.include(file, { place: token, outer }, reading);
    else tile.isPartial = true;
  }

  private include(file: string, inclusion: Inclusion, reading: Reading): void {
    const { chain, builder } = reading;
    this.included.add(file);
    if (chain.length > DEEPEST_INCLUDE)
      throw tooLarge(inclusion.place, `includes are nested more than ${DEEPEST_INCLUDE} deep`);
    if (chain.includes(file)) {
      const loop = [...chain.slice(chain.indexOf(file)), file].map(baseName).join(' -> ');
      this.findings.error('include-loop', inclusion.place, `these includes form a loop, which never ends: ${loop}`);
    } else if (this.findings.unlessFaulty(() => this.tokensOf(file))) this.readFile(file, inclusion, reading);
    else builder.tile.isPartial = true;
  }

  private reportFault(token: Token, { reprieve }: Reading): void {
    const { findings } = this;
    const message = `${token.tag.text}, which stops the game's parser`;
    if (token.tag.kind === 'endless')
      findings.warning('menu-syntax', token, `this ${token.tag.text} never ends, so the rest of the file is lost`);
    else if (reprieve) findings.warning('menu-syntax', token, `${message} ${reprieve}`);
    else findings.error('menu-syntax', token, message);
  }
}

function countIncluded(tokens: readonly Token[], inclusion: Inclusion, reading: Reading): void {
  reading.includedTags += tokens.length + 1;
  reading.includedText += tokens.at(-1)?.end ?? 0;
  if (reading.includedTags <= MOST_INCLUDED_TAGS && reading.includedText <= MOST_INCLUDED_TEXT) return;
  const limit =
    reading.includedTags > MOST_INCLUDED_TAGS ? `${MOST_INCLUDED_TAGS} tags` : `${MOST_INCLUDED_TEXT >> 20} MB`;
  throw tooLarge(outermost(inclusion), `the includes multiply to more than ${limit} from here`);
}

function outermost(inclusion: Inclusion): Place {
  return inclusion.outer ? outermost(inclusion.outer) : inclusion.place;
}
