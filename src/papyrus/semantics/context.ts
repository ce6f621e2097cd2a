// A `Context` is what the checker has at hand for one script: the game's rules, the reporter and the other scripts.
// Each lookup of another script is recorded as a dependency, even one that finds nothing. An incremental build relies
// on that record being complete, so the checker must not go around it to the library.

import type { GameProfile } from '../../games/profile';
import type { Advice } from '../../text/advice';
import type { Diagnostic } from '../../text/diagnostic';
import { joinedName, type Name } from '../../text/names';
import type { Reporter, Span } from '../../text/reporter';
import { closestName } from '../../text/suggest';
import { laterGameHint } from '../syntax/tokens';
import type { FunctionNode, StructNode, Word } from '../syntax/tree';
import type { Library } from './library';
import { type Lineage, traceLineage } from './lineage';
import type { Observer } from './observer';
import { hasChangingData, type Member, type ParsedScript, type Script } from './script';
import { NONE, Type, VOID } from './types';

/** Everything outside a script that its compiled form depends on. */
export interface Dependencies {
  /** Scripts whose declarations were read. */
  readonly signatures: Set<string>;
  /** Names that were only tested for being a script or a namespace. */
  readonly names: Set<string>;
  /** Ancestors whose variables were looked at, which no other script can see. */
  readonly data: Set<string>;
  /** The scripts that names turned out to stand for. */
  readonly scripts: Set<string>;
  /** It calls a function that the script extender adds. */
  usesExtender: boolean;
}

export function noDependencies(): Dependencies {
  return { signatures: new Set(), names: new Set(), data: new Set(), scripts: new Set(), usesExtender: false };
}

function place({ file, line }: Diagnostic): string {
  return line ? `${file}, line ${line}` : file;
}

/** The view that one script has of all the others while it is checked. Every outside lookup passes through here. */
export class Context {
  readonly library: Library;
  readonly game: GameProfile;
  readonly reporter: Reporter;
  readonly self: ParsedScript;
  readonly selfType: Type;
  readonly lineage: Lineage;
  /** The type of a call that returns nothing. */
  readonly voidType: Type;
  /** Lines were dropped from the tree, so nothing can be concluded from what it lacks. */
  readonly hasSyntaxErrors: boolean;
  readonly observer: Observer | undefined;
  /** Rises with each error, even one that is not reported again. */
  faults = 0;
  private readonly dependencies: Dependencies | undefined;
  private imported: readonly Script[] | undefined = undefined;
  private reportedScripts: Set<string> | undefined = undefined;

  constructor(
    library: Library,
    self: ParsedScript,
    reporter: Reporter,
    dependencies: Dependencies | undefined,
    observer?: Observer,
  ) {
    this.library = library;
    this.game = library.game;
    this.reporter = reporter;
    this.self = self;
    this.observer = observer;
    // Most scripts are never named by another, so their types would only fill the library.
    this.selfType = new Type('object', self.key);
    this.voidType = library.game.rules.voidIsNone ? NONE : VOID;
    this.hasSyntaxErrors = reporter.errorCount > 0;
    this.dependencies = dependencies;
    this.lineage = traceLineage(self.node.header.name, this);
  }

  error(code: string, span: Span, message: string, advice?: Advice): void {
    this.faults++;
    this.reporter.error(code, span, message, advice);
  }

  scriptType(key: string): Type | undefined {
    this.dependencies?.names.add(key);
    const type = key === this.self.key ? this.selfType : this.library.scriptType(key);
    if (type) this.dependencies?.scripts.add(key);
    return type;
  }

  /** As `scriptType`, for the scripts that have a source or are the engine's. */
  sourceType(key: string): Type | undefined {
    this.dependencies?.names.add(key);
    const type = key === this.self.key ? this.selfType : this.library.sourceType(key);
    if (type) this.dependencies?.scripts.add(key);
    return type;
  }

  /** `name` is a script's key, or `script#struct`. */
  objectType(name: string): Type {
    return name === this.self.key ? this.selfType : this.library.type(name);
  }

  hasScript(key: string): boolean {
    return this.scriptType(key) !== undefined;
  }

  hasNamespace(key: string): boolean {
    this.dependencies?.names.add(key);
    return this.library.hasNamespace(key);
  }

  isReserved(key: string): boolean {
    this.dependencies?.names.add(key);
    return key === this.self.key || this.library.reserves(key);
  }

  script(key: string): Script | undefined {
    if (key === this.self.key) return this.self;
    this.dependencies?.signatures.add(key);
    const script = this.library.script(key);
    if (script) this.dependencies?.scripts.add(key);
    return script;
  }

  /** Whether the script is known only from its `.pex`, which has lost some of what its source said. */
  isCompiled(script: Script): boolean {
    return script !== this.self && this.library.originOf(script.key) === 'compiled';
  }

  noteCall({ node, owner }: Member<FunctionNode>): void {
    const { dependencies, library } = this;
    if (!dependencies || dependencies.usesExtender || owner === this.self) return;
    dependencies.usesExtender =
      library.engine.isExtension(owner.key) ||
      library.additionsTo(owner.key)?.findFunction(node.name.key) !== undefined;
  }

  /**
   * A member that these scripts lack only because they are the game's own, and the script extender adds it. It is
   * asked for last, so it never changes the meaning of a script that compiles without it. Under Bethesda's rule the
   * first import of a name is all there is, and then the member is reported at `use` with the code given.
   */
  fromExtender<Node extends Word>(
    scripts: readonly Script[],
    find: (script: Script) => Node | undefined,
    use: Span,
    code: string,
  ): Member<Node> | undefined {
    const { library, game } = this;
    for (const script of scripts) {
      const owner = script === this.self ? undefined : library.additionsTo(script.key);
      const node = owner && find(owner);
      if (!owner || !node) continue;
      if (!library.options.addsExtender) {
        const fault = `${game.extender} adds ${node.name.text} to ${owner.name}, but the imported ${owner.name}.psc lacks it`;
        this.error(code, use, `${fault}; put ${game.extender}'s scripts before the game's in the imports`);
      }
      return { node, owner };
    }
    return undefined;
  }

  /** Those that the script's Import lines name and that exist. */
  importedScripts(): readonly Script[] {
    this.imported ??= [...new Set(this.self.node.imports.flatMap(({ name }) => this.script(name.key) ?? []))];
    return this.imported;
  }

  hasChangingData(script: Script): boolean {
    this.dependencies?.data.add(script.key);
    return hasChangingData(script);
  }

  parentOf(script: Script): Name | undefined {
    return this.library.parentOf(script);
  }

  lineageOf(key: string): Lineage {
    if (key === this.self.key) return this.lineage;
    const shared = this.library.lineage(key);
    // The library's copy of this script may differ from the one being checked.
    const lineage =
      shared.includes(this.self.key) || shared.missing?.key === this.self.key
        ? traceLineage(joinedName(key), this)
        : shared;
    if (this.dependencies) this.noteUse(lineage);
    return lineage;
  }

  struct(type: Type): Member<StructNode> | undefined {
    const [scriptKey = '', structKey = ''] = type.name.split('#');
    const script = this.script(scriptKey);
    const owner = script?.whole.structs.has(structKey) ? script : this.library.additionsTo(scriptKey);
    const node = owner?.whole.structs.get(structKey);
    return owner && node && { node, owner };
  }

  /** A type as a message shows it. */
  describe(type: Type): string {
    if (type.element) return `${this.describe(type.element)}[]`;
    if (type.kind === 'object') return this.script(type.name)?.name ?? type.name;
    if (type.kind === 'struct') return this.struct(type)?.node.name.text ?? type.name;
    return type === VOID ? 'a call that returns nothing' : type.name;
  }

  /** Reports a script that cannot be had, once a file. `neighbours` are other names that may have been meant. */
  missingScript(span: Span, name: string, neededBy = '', neighbours: Iterable<string> = [], noun = 'script'): void {
    const key = name.toLowerCase();
    this.faults++;
    this.reportedScripts ??= new Set();
    if (this.reportedScripts.has(key) || this.reporter.full) return;
    this.reportedScripts.add(key);
    const subject = neededBy ? `${name}, which ${neededBy} needs` : name;
    const fault = this.library.fault(key);
    if (fault) {
      this.error('broken-import', span, `cannot use the script ${subject}: in ${place(fault)}, ${fault.message}`, {
        related: [fault],
      });
      return;
    }
    const closest = closestName(name, neighbours) ?? this.library.closestScript(key);
    const advice = 'add the folder or archive that has its .psc or .pex to the imports';
    const hint =
      laterGameHint(key, this.game.syntax)?.hint ?? (closest ? `did you mean ${closest}? If not, ${advice}` : advice);
    this.error('unknown-script', span, `cannot find the ${noun} ${subject}`, {
      hint: `${hint} (searched ${this.library.describeSearch()})`,
      fix: closest && !neededBy ? { written: name, meant: closest } : undefined,
    });
  }

  /**
   * Before a member is called missing: reports a likelier cause, and returns whether there was one.
   * The script's own syntax errors have been reported already.
   */
  explainsAbsence(lineage: Lineage, span: Span): boolean {
    if (lineage.isCircular && lineage === this.lineage) return true;
    if (lineage.missing !== undefined) {
      this.missingScript(span, lineage.missing.text, lineage.scripts.at(-1)?.name);
      return true;
    }
    const faulty = lineage.scripts.find((script) => script.whole.fault);
    if (faulty) this.brokenImport(span, faulty);
    return faulty !== undefined;
  }

  brokenImport(span: Span, { whole: { fault }, name, key }: Script): void {
    this.faults++;
    this.reportedScripts ??= new Set();
    if (!fault || key === this.self.key || this.reportedScripts.has(key)) return;
    this.reportedScripts.add(key);
    this.error('broken-import', span, `cannot use the script ${name}: in ${place(fault)}, ${fault.message}`, {
      related: [fault],
    });
  }

  private noteUse({ scripts, missing }: Lineage): void {
    for (const script of scripts) this.script(script.key);
    if (missing) this.script(missing.key);
  }
}
