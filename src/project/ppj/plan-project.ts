import { dirname } from 'node:path';
import { type Folders, hasExtension, isForeignPath, type Listing } from '../../data/file-tree';
import { findGame } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { FileReader } from '../../host/write';
import { type Diagnostic, fileDiagnostic, inputError, type Severity } from '../../text/diagnostic';
import { findFlagsFile } from '../imports/flags-lookup';
import { gameOfFlagsFile, gameOfImports, gameOfPaths } from '../imports/game-evidence';
import { findGameSources } from '../imports/game-install';
import { ImportFolders } from '../imports/import-folders';
import { distinctRoots, type ImportRoot, rootOf, rootOfScript } from '../imports/import-roots';
import { type ToldGame, tellGame } from '../imports/tell-game';
import { holdsScripts } from '../layout';
import { type Options, type Plan, settingsFrom } from '../plan';
import { requireImportFolders, scriptKey, scriptsIn } from '../plan-compile';
import { withoutNamesakes } from '../script-names';
import type { Settings } from '../settings';
import type { FolderSetting, ProjectFile, Setting } from './project-file';
import { readProjectFile } from './read-project';

const REMOTE = /^https?:\/\//i;
/** How the folders of the games' and their extenders' sources are usually named. Only a message depends on it. */
const GAME_SOURCES = /skyrim|fallout|starfield|skse|f4se|sfse|vanilla|\b(?:base|data)\b/i;

/** Works out the job that a `.ppj` describes. */
export function planProject(path: string, options: Options, purpose: Settings['purpose'], folders: Folders): Plan {
  const project = readProjectFile(new FileReader().text(path).source, options.environment);
  return new ProjectPlanner(project, options, folders).plan(purpose);
}

class ProjectPlanner {
  private readonly project: ProjectFile;
  private readonly options: Options;
  private readonly folders: Folders;
  private readonly base: string;
  private readonly reader = new FileReader();
  private readonly diagnostics: Diagnostic[];
  /** The imports that cannot be used here, as they are written. */
  private readonly lacking: string[] = [];

  constructor(project: ProjectFile, options: Options, folders: Folders) {
    this.project = project;
    this.options = options;
    this.folders = folders;
    this.base = dirname(project.path);
    this.diagnostics = [...project.warnings];
  }

  plan(purpose: Settings['purpose']): Plan {
    const { project, options, folders, base, diagnostics } = this;
    const named = [
      ...project.imports.flatMap((setting) => this.importFolder(setting) ?? []),
      // Unlike the other flags, these yield to the project, as they do in Bethesda's compiler.
      ...requireImportFolders(options, folders),
    ];
    const [game, gameReason] = this.gameOfProject(named);
    const toRoot = (path: string): ImportRoot =>
      game.syntax.extended ? rootOf(path, folders, this.reader) : { path, namespace: '' };
    const namedRoots = named.map(toRoot);
    const installed = findGameSources(game, named, options.gameFolder, options.environment, folders);

    const reachable = [...namedRoots, toRoot(base)];
    const listings = project.folders.flatMap((setting) => this.sourceFolders(setting, named, reachable));
    const filled = listings.filter(holdsScripts);
    const searched = new ImportFolders(reachable, folders, this.reader);
    const listed = project.scripts.flatMap((setting) => this.script(setting, searched) ?? []);
    const homes = [...filled.map(({ path }) => toRoot(path)), ...listed.map((path) => rootOfScript(path, this.reader))];
    const unnamed = homes.filter((home) => !namedRoots.some((root) => root.path === home.path));
    const imports = distinctRoots([...unnamed, ...namedRoots, ...installed.map(toRoot)]);

    const scripts = withoutNamesakes([...listed, ...filled.flatMap(scriptsIn)], imports, diagnostics);
    if (scripts.length === 0 && !diagnostics.some(({ severity }) => severity === 'error')) {
      throw inputError('no-input', 'this project has no scripts; name some under Folders or Scripts', project.path, 1);
    }
    const flagsFolders = [...new Set([base, ...named, ...installed, options.currentFolder])];
    const flagsFile =
      options.flags === undefined
        ? findFlagsFile(project.flags?.text, flagsFolders, folders, game, {
            file: project.path,
            line: project.flags?.line ?? 0,
          })
        : findFlagsFile(options.flags, flagsFolders, folders, game);
    const merged: Options = {
      ...options,
      assembly: options.assembly ?? project.assembly,
      optimize: options.optimize ?? project.optimize,
      release: options.release ?? project.release,
      final: options.final ?? project.final,
    };
    const settings = settingsFrom(game, { imports, flagsFile, output: this.output() }, merged, purpose);
    diagnostics.sort((a, b) => a.line - b.line);
    return { settings, scripts, game, gameReason, folder: base, projectFile: project, diagnostics };
  }

  private gameOfProject(imports: readonly string[]): ToldGame {
    const { project, folders } = this;
    const told = tellGame(this.options, [
      ['from the project', () => project.game && this.gameNamedBy(project.game)],
      ['from the flags file', () => gameOfFlagsFile(project.flags?.text)],
      [
        'from the imports',
        () => gameOfImports([...imports, this.base], folders) ?? gameOfPaths(project.imports.map(({ text }) => text)),
      ],
    ]);
    if (told) return told;
    throw inputError(
      'unknown-game',
      'cannot tell which game this is for; add Game="sse", "fo4" or "sf1" to PapyrusProject',
      project.path,
      1,
    );
  }

  private gameNamedBy({ text, line }: Setting): GameProfile {
    const game = findGame(text);
    if (game) return game;
    throw inputError('bad-project', `Game must be one of sse, tes5, fo4, sf1, not ${text}`, this.project.path, line);
  }

  private importFolder(setting: Setting): string | undefined {
    const { text } = setting;
    const path = REMOTE.test(text) ? undefined : this.folders.findFolder(this.base, text);
    if (path) return path;
    this.lacking.push(text);
    if (REMOTE.test(text)) {
      this.report(
        'warning',
        'unsupported',
        setting,
        `the remote import ${text} is not fetched; download it and import its folder instead`,
      );
    } else {
      const effect = GAME_SOURCES.test(text)
        ? "the engine's own classes come from an installed game or the built-in API instead"
        : 'scripts that need it will not compile';
      this.report('warning', 'missing-import', setting, `the import ${text} ${whyAbsent(setting)}; ${effect}`);
    }
    return undefined;
  }

  /** A Folder is a path from the project or from an import, or else a namespace. */
  private sourceFolders(setting: FolderSetting, imports: readonly string[], roots: readonly ImportRoot[]): Listing[] {
    const { folders } = this;
    const [path] = [
      ...[this.base, ...imports].flatMap((base) => folders.findFolder(base, setting.text) ?? []),
      ...roots.flatMap((root) => namespaceFolder(root, setting.text, folders) ?? []),
    ];
    if (path) return setting.recurses ? folders.walk(path) : [folders.list(path)];
    const cause = REMOTE.test(setting.text) ? 'is remote, and Sedge does not fetch folders' : whyAbsent(setting);
    this.report('error', 'missing-folder', setting, `the folder ${setting.text} ${cause}`);
    return [];
  }

  private script(setting: Setting, imports: ImportFolders): string | undefined {
    const { text } = setting;
    const fileName = hasExtension(text, '.psc') ? text : `${text}.psc`;
    const path =
      (/[\\/]/.test(text) ? this.folders.findFile(this.base, fileName) : undefined) ?? imports.pathOf(scriptKey(text));
    if (path) return path;
    const elsewhere =
      this.lacking.length > 0 ? `; it may be in an import that is missing: ${this.lacking.join(', ')}` : '';
    this.report(
      'error',
      'unknown-script',
      setting,
      `cannot find the script ${text} (searched ${[...new Set(imports.places)].join(', ')})${elsewhere}`,
    );
    return undefined;
  }

  private output(): string {
    const { options, folders, base } = this;
    const { output } = this.project;
    if (options.output !== undefined) return folders.resolve(options.currentFolder, options.output);
    if (!output) return base;
    if (!isForeignPath(output.text) && !output.unsetVariable) return folders.resolve(base, output.text);
    const standIn = folders.resolve(base, 'Scripts');
    this.report(
      'warning',
      'missing-output',
      output,
      `the output folder ${output.text} ${whyAbsent(output)}; using ${standIn}`,
    );
    return standIn;
  }

  private report(severity: Severity, code: string, { line }: Setting, message: string): void {
    this.diagnostics.push(fileDiagnostic(severity, code, message, this.project.path, line));
  }
}

function namespaceFolder(root: ImportRoot, written: string, folders: Folders): string | undefined {
  if (!/^\w+(?:[\\/:]\w+)*[\\/]?$/.test(written) || isForeignPath(written)) return undefined;
  const parts = written.toLowerCase().split(/[\\/:]/);
  const mounted = root.namespace ? root.namespace.split(':') : [];
  if (mounted.some((part, index) => part !== parts[index])) return undefined;
  return folders.findFolder(root.path, parts.slice(mounted.length).join('/'));
}

export function whyAbsent({ text, unsetVariable }: Setting): string {
  if (unsetVariable) return `uses the environment variable ${unsetVariable}, which is not set`;
  return /^(?:[a-z]:|[\\/])/i.test(text) ? 'is not on this machine' : 'does not exist';
}
