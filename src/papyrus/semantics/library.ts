// A `Library` decides what a script's name stands for in one compilation: a source, the built-in API, a package or a
// `.pex`, in the order that docs/dependencies.md gives. It reads a script only when something asks for it, and every
// script of the compilation shares what it has read.

import { Declarations } from '../../games/declarations';
import type { GameProfile } from '../../games/profile';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { joinedName, type Name, namespaceOf } from '../../text/names';
import { SourceFile } from '../../text/source-file';
import { closestName } from '../../text/suggest';
import { Lexicon } from '../syntax/lexicon';
import { declareCompiled } from './compiled-import';
import { ImportedScript } from './imported-script';
import { type Lineage, traceLineage } from './lineage';
import type { Script } from './script';
import { Type } from './types';

/** Where imported scripts come from. Keys are lower-case script names, with colons after namespaces. */
export interface ScriptSource {
  has(key: string): boolean;
  hasNamespace(key: string): boolean;
  /** Throws an InputError if the script cannot be read. */
  read(key: string): SourceFile;
  /** The scripts in a namespace ('' for none), for suggestions. */
  namesIn(namespace: string): Iterable<string>;
  /** The places that are searched, for messages. */
  readonly places: readonly string[];
}

/** Scripts that are at hand only as `.pex` files. */
export interface CompiledSource {
  pathOf(key: string): string | undefined;
  hasNamespace(key: string): boolean;
  /** Throws an InputError if the file cannot be read. The bytes are valid until the next read. */
  read(path: string): Uint8Array;
}

/** The scripts of the packages that come with Sedge. */
export interface PackageSource {
  has(key: string): boolean;
  hasNamespace(key: string): boolean;
  textOf(key: string): string | undefined;
  /** Those of the libraries and the test API. A game's own shared scripts are too many to suggest. */
  familiarNames(): string[];
}

export interface LibraryOptions {
  readonly compiled?: CompiledSource;
  readonly packages?: PackageSource;
  /** Sources that nobody named as imports, which never hide a built-in script. */
  readonly spare?: () => ScriptSource;
  readonly parsed?: ParsedScripts;
  /** An imported class of the engine has the script extender's functions too, though its file lacks them. */
  readonly addsExtender?: boolean;
}

/** Where a script is taken from. */
export type Origin = 'source' | 'engine' | 'compiled' | 'package' | 'spare';

/** Parsed imports of one game by path, which a later library can take over for as long as their text is the same. */
export type ParsedScripts = Map<string, ImportedScript>;

const MOST_PLACES_SHOWN = 12;

const STATE_FUNCTIONS = `Scriptname Script
String Function GetState() Native
Function GotoState(String newState) Native
`;

/** The scripts that a compilation can import, each read on first use and kept. */
export class Library {
  readonly game: GameProfile;
  readonly lexicon: Lexicon;
  readonly source: ScriptSource;
  readonly options: LibraryOptions;
  readonly engine: Declarations;
  /** What every script has in a game with no root script. */
  readonly stateFunctions: Script | undefined;
  /** A diagnostic stands for a file that is there but is not the script. */
  private readonly loaded = new Map<string, ImportedScript | Diagnostic | null>();
  private readonly additions = new Map<string, ImportedScript | undefined>();
  private readonly root: Name | undefined;
  private readonly lineages = new Map<string, Lineage>();
  private readonly sourceTypes = new Map<string, Type>();
  private readonly scriptTypes = new Map<string, Type>();
  private readonly types = new Map<string, Type>();
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(game: GameProfile, source: ScriptSource, options: LibraryOptions = {}) {
    this.options = options;
    this.game = game;
    this.lexicon = new Lexicon(game.syntax);
    this.root = game.rules.rootScript ? joinedName(game.rules.rootScript) : undefined;
    this.source = source;
    this.engine = new Declarations(game.engineApi());
    this.stateFunctions = game.rules.rootScript
      ? undefined
      : new ImportedScript(new SourceFile('', STATE_FUNCTIONS), this.lexicon);
  }

  /** Answers without reading the script. */
  has(key: string): boolean {
    return this.originOf(key) !== undefined;
  }

  originOf(key: string): Origin | undefined {
    if (this.source.has(key)) return 'source';
    if (this.engine.has(key)) return 'engine';
    const { compiled, packages, spare } = this.options;
    const isCompiled = compiled?.pathOf(key) !== undefined;
    if (packages?.has(key)) return isCompiled ? 'compiled' : 'package';
    // A source says more than its .pex does.
    return spare?.().has(key) ? 'spare' : isCompiled ? 'compiled' : undefined;
  }

  hasNamespace(key: string): boolean {
    const { compiled, packages, spare } = this.options;
    if (this.source.hasNamespace(key)) return true;
    return Boolean(compiled?.hasNamespace(key) || packages?.hasNamespace(key) || spare?.().hasNamespace(key));
  }

  /** The imports or the spare sources, whichever the script is taken from. */
  holderOf(key: string): ScriptSource | undefined {
    if (this.source.has(key)) return this.source;
    return this.originOf(key) === 'spare' ? this.options.spare?.() : undefined;
  }

  /** The text of an engine class or of a package's script, whether or not an import hides it. */
  builtIn(key: string): SourceFile | undefined {
    const text = this.engine.papyrusOf(key) ?? this.options.packages?.textOf(key);
    return text === undefined ? undefined : new SourceFile(key, text);
  }

  /** What the script extender adds to a class of the engine, as a script of the same name. */
  additionsTo(key: string): ImportedScript | undefined {
    if (!this.engine.has(key)) return undefined;
    if (!this.additions.has(key)) {
      const text = this.engine.additionsTo(key);
      this.additions.set(key, text === undefined ? text : new ImportedScript(new SourceFile(key, text), this.lexicon));
    }
    return this.additions.get(key);
  }

  /**
   * Whether a variable must keep clear of the name. A class that comes with a script extender leaves
   * its name free: scripts written for the game alone, Bethesda's among them, use names such as Input.
   */
  reserves(key: string): boolean {
    if (this.engine.has(key)) return !this.engine.isExtension(key);
    return this.source.has(key) && this.script(key) !== undefined;
  }

  script(key: string): ImportedScript | undefined {
    let entry = this.loaded.get(key);
    if (entry === undefined) {
      entry = this.load(key);
      this.loaded.set(key, entry);
    }
    return entry instanceof ImportedScript ? entry : undefined;
  }

  /** Drops what was read from a file whose text has changed, so that it is read again when it is next needed. */
  forget(isStale: (path: string) => boolean): void {
    for (const [key, entry] of this.loaded) {
      if (!entry || !isStale(entry instanceof ImportedScript ? entry.source.path : entry.file)) continue;
      this.loaded.delete(key);
      this.lineages.clear();
    }
  }

  parentOf(script: Script): Name | undefined {
    return script.parent?.name ?? (script.key === this.root?.key ? undefined : this.root);
  }

  lineage(key: string): Lineage {
    let lineage = this.lineages.get(key);
    if (!lineage) {
      lineage = traceLineage(joinedName(key), this);
      this.lineages.set(key, lineage);
    }
    return lineage;
  }

  /** Why a script whose file exists could not be loaded. */
  fault(key: string): Diagnostic | undefined {
    const entry = this.loaded.get(key);
    return entry instanceof ImportedScript ? undefined : (entry ?? undefined);
  }

  /** As `scriptType`, for the scripts that Bethesda's compiler would see too, given the game's sources. */
  sourceType(key: string): Type | undefined {
    let type = this.sourceTypes.get(key);
    if (!type && (this.source.has(key) || this.engine.has(key))) {
      type = this.type(key);
      this.sourceTypes.set(key, type);
    }
    return type;
  }

  /** The type of a script, if there is one. Answers without reading it. */
  scriptType(key: string): Type | undefined {
    let type = this.scriptTypes.get(key);
    if (!type && this.has(key)) {
      type = this.type(key);
      this.scriptTypes.set(key, type);
    }
    return type;
  }

  /** `name` is a script's key, or `script#struct`. */
  type(name: string): Type {
    let type = this.types.get(name);
    if (!type) {
      type = new Type(name.includes('#') ? 'struct' : 'object', name);
      this.types.set(name, type);
    }
    return type;
  }

  /** Where a script that was not found was looked for. */
  describeSearch(): string {
    const { source, game } = this;
    const hidden = source.places.length - MOST_PLACES_SHOWN;
    const places =
      hidden > 1 ? source.places.toSpliced(MOST_PLACES_SHOWN / 2, hidden, `${hidden} more folders`) : source.places;
    return [...places, `the built-in ${game.title} API`].join(', ');
  }

  builtInNames(): string[] {
    return [...this.engine.names(), ...(this.options.packages?.familiarNames() ?? [])];
  }

  closestScript(key: string): string | undefined {
    if (!this.suggestions.has(key)) {
      const namespace = namespaceOf(key);
      this.suggestions.set(key, closestName(key, [...this.builtInNames(), ...this.source.namesIn(namespace)]));
    }
    return this.suggestions.get(key);
  }

  private load(key: string): ImportedScript | Diagnostic | null {
    try {
      const file = this.holderOf(key)?.read(key) ?? this.declarationsOf(key);
      if (!file) return null;
      const script = this.open(file);
      if (script.key === key) return script;
      const { start, end } = script.header;
      return (
        script.whole.fault ?? file.diagnostic('error', 'wrong-script-name', `it is named ${script.name}`, start, end)
      );
    } catch (error) {
      if (error instanceof InputError) return error.diagnostic;
      throw error;
    }
  }

  private declarationsOf(key: string): SourceFile | undefined {
    const { compiled } = this.options;
    const builtIn = this.builtIn(key);
    const path = this.engine.has(key) ? undefined : compiled?.pathOf(key);
    if (!compiled || path === undefined) return builtIn;
    return new SourceFile(
      path,
      declareCompiled(compiled.read(path), path, key, this.game, builtIn && this.open(builtIn)),
    );
  }

  private open(file: SourceFile): ImportedScript {
    const earlier = this.options.parsed?.get(file.path);
    if (earlier?.source.text === file.text) return earlier;
    const script = new ImportedScript(file, this.lexicon);
    this.options.parsed?.set(file.path, script);
    return script;
  }
}
