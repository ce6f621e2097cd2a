import { ScriptIndex } from '../../check/script-index';
import type { FileTree, ReadText } from '../../data/file-tree';
import { isWithin, pathKey } from '../../host/paths';
import type { Compiler } from '../../papyrus/compiler';
import { ScriptView } from '../../papyrus/editor/script-view';
import type { Neighbourhood } from '../../papyrus/lint/events';
import { lintScript } from '../../papyrus/lint/lint-script';
import { compilerFor } from '../../project/compiler-for';
import { ImportFolders } from '../../project/imports/import-folders';
import { declaredName, locationOf } from '../../project/imports/import-roots';
import { Mod } from '../../project/mod';
import type { Options, Plan } from '../../project/plan';
import { NO_PREFERENCES, PREFERENCES_FILE, type Preferences, readPreferences } from '../../project/preferences';
import { scriptNamer } from '../../project/script-names';
import { byPosition, type Diagnostic, InputError, unlessFaulty } from '../../text/diagnostic';
import { SourceFile } from '../../text/source-file';
import { ScriptCatalogue } from './catalogue';
import type { Documents } from './documents';

/** One mod's scripts, kept analysed as they are edited. It is replaced when a script is added or removed. */
export class Project {
  readonly id: string;
  /** Its scripts are all of the mod's. */
  readonly plan: Plan;
  readonly text: ReadText;
  readonly catalogue: ScriptCatalogue;
  private readonly options: Options;
  private readonly files: FileTree;
  private readonly documents: Documents;
  private readonly compiler: Compiler;
  private readonly folders: ImportFolders;
  private readonly own: ReadonlySet<string>;
  private readonly nameOf: (path: string) => string;
  /**
   * Those of open scripts only, so that memory does not grow with the mod. It is replaced and not cleared: a cleared
   * map's old table leads to its next, which keeps every version of a script alive until a full collection.
   */
  private views = new Map<string, ScriptView>();
  private readonly linted = new WeakSet<ScriptView>();
  private neighbourhood: Neighbourhood;
  private knownPreferences: Promise<Preferences & { readonly fault?: Diagnostic }> | undefined = undefined;

  /** Throws an InputError if the flags file is faulty. */
  constructor(plan: Plan, options: Options, files: FileTree, documents: Documents) {
    const { settings } = plan;
    this.id = pathKey(plan.projectFile?.path ?? plan.folder);
    this.plan = { ...plan, scripts: plan.wholeProject ?? plan.scripts, wholeProject: undefined };
    this.options = options;
    this.files = files;
    this.documents = documents;
    this.text = (path) => files.text(path, settings.codePage);
    this.folders = new ImportFolders(settings.imports, files, settings.codePage);
    this.compiler = compilerFor(plan, files, this.folders);
    this.own = new Set(this.plan.scripts.map(pathKey));
    this.nameOf = scriptNamer(settings.imports);
    this.catalogue = new ScriptCatalogue(this.plan, this.compiler.library, files);
    this.neighbourhood = new ScriptIndex(this.plan.scripts, this.text);
  }

  /** The mod as it is now, or one file of it, for the checkers of files that are not scripts. */
  mod(path: string = this.plan.folder): Mod {
    return new Mod(path, this.options, this.plan, this.files);
  }

  /** A faulty file counts as none. */
  preferences(): Promise<Preferences & { readonly fault?: Diagnostic }> {
    this.knownPreferences ??= readPreferences(this.plan, this.files).catch((error) =>
      error instanceof InputError ? { ...NO_PREFERENCES, fault: error.diagnostic } : Promise.reject(error),
    );
    return this.knownPreferences;
  }

  scriptNames(): string[] {
    return this.plan.scripts.map(this.nameOf);
  }

  /** That of a script with no name, from which a file of another kind can ask about the others. */
  outsideView(): ScriptView {
    return new ScriptView(this.compiler, { source: new SourceFile('', ''), location: '', guessedEncoding: false });
  }

  owns(path: string): boolean {
    return this.own.has(pathKey(path));
  }

  /** Whether the file is one that the mod uses and does not build. */
  imports(path: string): boolean {
    const found = this.owns(path) ? undefined : this.folders.pathOf(this.nameOf(path).toLowerCase());
    return found !== undefined && pathKey(found) === pathKey(path);
  }

  /** Whether a change at the path could matter. */
  reaches(path: string): boolean {
    return [this.plan.folder, ...this.folders.places].some((folder) => isWithin(folder, path));
  }

  /** Throws an InputError if the script cannot be read. */
  view(path: string): ScriptView {
    const key = pathKey(path);
    let view = this.views.get(key);
    if (!view) {
      const document = this.documents.at(path);
      const file = this.text(path);
      const location = document?.isUntitled
        ? `${declaredName(file.source.text)}.psc`
        : locationOf(path, this.plan.settings.imports);
      view = new ScriptView(this.compiler, { ...file, location });
      if (document) this.views.set(key, view);
    }
    return view;
  }

  /** The view of each of the mod's scripts whose text matches, after `first`. One that cannot be read is passed over. */
  *viewsMatching(pattern: RegExp, first?: ScriptView): Iterable<ScriptView> {
    if (first) yield first;
    const unsaved = this.documents
      .all()
      .filter(({ path, isScript }) => isScript && !this.owns(path) && this.reaches(path) && !this.files.kindOf(path));
    for (const path of [...this.plan.scripts, ...unsaved.map((document) => document.path)]) {
      if (first && pathKey(path) === pathKey(first.source.path)) continue;
      if (pattern.test(unlessFaulty(() => this.text(path))?.source.text ?? '')) yield this.view(path);
    }
  }

  /** What `sedge check` reports of the script. The few errors that only generating its code can show are added by `emit`. */
  findings(view: ScriptView): Diagnostic[] {
    if (!this.linted.has(view)) {
      // Indexing the whole mod at each key would be too slow, so only this script is read afresh.
      const [whole, fresh] = [this.neighbourhood, new ScriptIndex([view.source.path], this.text)];
      lintScript(view.analysis, {
        mentions: (key) => fresh.mentions(key) || whole.mentions(key),
        descendantHasState: (script, state) => whole.descendantHasState(script, state),
        scriptsWithNatives: () => whole.scriptsWithNatives(),
      });
      this.linted.add(view);
    }
    return view.context.reporter.diagnostics.toSorted(byPosition);
  }

  /** Its `.pex`, which is valid until the next. Undefined if the script has errors. */
  emit(view: ScriptView): Uint8Array | undefined {
    return this.compiler.emit(view.analysis, this.plan.settings.code);
  }

  /** The text of a file has changed. */
  forget(path: string): void {
    const key = pathKey(path);
    if (path.toLowerCase().endsWith(PREFERENCES_FILE)) this.knownPreferences = undefined;
    this.compiler.library.forget((loaded) => pathKey(loaded) === key);
    this.views = new Map();
  }

  /** For when other scripts than the one being typed in may have changed. */
  forgetNeighbours(): void {
    this.neighbourhood = new ScriptIndex(this.plan.scripts, this.text);
    this.views = new Map();
  }
}
