import { EngineApi } from '../../games/engine-api';
import type { GameProfile } from '../../games/profile';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { joinedName, type Name, namespaceOf } from '../../text/names';
import { SourceFile } from '../../text/source-file';
import { closestName } from '../../text/suggest';
import { Lexicon } from '../syntax/lexicon';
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

/** Parsed imports of one game by path, which a later library can take over for as long as their text is the same. */
export type ParsedScripts = Map<string, ImportedScript>;

const MOST_PLACES_SHOWN = 12;

const STATE_FUNCTIONS = `Scriptname Script
String Function GetState() Native
Function GotoState(String newState) Native
`;

/** The scripts that a compilation can import, each read on first use and kept. The built-in ones come last. */
export class Library {
  readonly game: GameProfile;
  readonly lexicon: Lexicon;
  readonly source: ScriptSource;
  readonly engine: EngineApi;
  /** What every script has in a game with no root script. */
  readonly stateFunctions: Script | undefined;
  /** A diagnostic stands for a file that is there but is not the script. */
  private readonly loaded = new Map<string, ImportedScript | Diagnostic | null>();
  private readonly parsed: ParsedScripts | undefined;
  private readonly root: Name | undefined;
  private readonly lineages = new Map<string, Lineage>();
  private readonly scriptTypes = new Map<string, Type>();
  private readonly types = new Map<string, Type>();
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(game: GameProfile, source: ScriptSource, parsed?: ParsedScripts) {
    this.parsed = parsed;
    this.game = game;
    this.lexicon = new Lexicon(game.syntax);
    this.root = game.rules.rootScript ? joinedName(game.rules.rootScript) : undefined;
    this.source = source;
    this.engine = new EngineApi(game.engineApi);
    this.stateFunctions = game.rules.rootScript
      ? undefined
      : new ImportedScript(new SourceFile('', STATE_FUNCTIONS), this.lexicon);
  }

  /** Answers without reading the script. */
  has(key: string): boolean {
    return this.source.has(key) || this.engine.has(key) || this.game.bundledScripts.has(key);
  }

  /** The text of an engine class or of a bundled script, whether or not an import hides it. */
  builtIn(key: string): SourceFile | undefined {
    const text = this.engine.declarations(key) ?? this.game.bundledScripts.get(key)?.text;
    return text === undefined ? undefined : new SourceFile(key, text);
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
    const lack = source.has('form')
      ? ''
      : ", which has only the engine's classes; the game's other scripts must be imported";
    return [...places, `the built-in ${game.title} API${lack}`].join(', ');
  }

  builtInNames(): string[] {
    return [...this.engine.names(), ...Array.from(this.game.bundledScripts.values(), ({ name }) => name)];
  }

  closestScript(key: string): string | undefined {
    if (!this.suggestions.has(key)) {
      const namespace = namespaceOf(key);
      this.suggestions.set(key, closestName(key, [...this.builtInNames(), ...this.source.namesIn(namespace)]));
    }
    return this.suggestions.get(key);
  }

  private load(key: string): ImportedScript | Diagnostic | null {
    if (!this.source.has(key)) {
      const builtIn = this.builtIn(key);
      return builtIn ? this.open(builtIn) : null;
    }
    try {
      const file = this.source.read(key);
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

  private open(file: SourceFile): ImportedScript {
    const earlier = this.parsed?.get(file.path);
    if (earlier?.source.text === file.text) return earlier;
    const script = new ImportedScript(file, this.lexicon);
    this.parsed?.set(file.path, script);
    return script;
  }
}
