import type { FileTree } from '../data/file-tree';
import { hasExtension } from '../data/paths';
import { inputError } from '../text/diagnostic';
import { namespaceOf } from '../text/names';
import { didYouMean } from '../text/suggest';
import { requireImports, sourceFoldersOf } from './imports/dependencies';
import { findFlagsFile } from './imports/flags-lookup';
import { gameOfImports, gameOfPaths } from './imports/game-evidence';
import { ImportFolders } from './imports/import-folders';
import { distinctRoots, type ImportRoot, rootOf, rootOfScript } from './imports/import-roots';
import { type ToldGame, tellGame } from './imports/tell-game';
import { holdsScripts, scriptsIn } from './layout';
import { ModData } from './mod-data';
import { type Options, type Plan, settingsFrom } from './plan';

export interface CompileRequest extends Options {
  /** A script's name or path, or with `all` a folder. */
  readonly target: string;
  readonly all?: boolean;
  readonly noRecurse?: boolean;
  readonly ignoreCurrentFolder?: boolean;
}

/** Works out a job as Bethesda's compiler reads its command line. */
export function planCompile(request: CompileRequest, files: FileTree): Plan {
  const { currentFolder, target } = request;
  const given = requireImports(currentFolder, request.imports, files);
  const named = sourceFoldersOf(given, files);
  const implied = request.ignoreCurrentFolder ? [] : [currentFolder];
  const folder = request.all ? files.findFolder(currentFolder, target) : undefined;
  if (request.all && !folder) throw inputError('missing-folder', `the folder ${target} does not exist`);

  const [game, gameReason] = gameOfRequest(request, [...named, ...(folder ? [folder] : []), ...implied], files);
  const toRoot = (path: string, looksDeeper: boolean): ImportRoot =>
    game.syntax.extended ? withoutMount(rootOf(path, files, looksDeeper), path) : { path, namespace: '' };
  const first = implied.map((path) => toRoot(path, false));
  const rest = named.map((path) => toRoot(path, true));

  let scripts: string[];
  let homes: ImportRoot[];
  if (folder) {
    const listings = game.syntax.extended && !request.noRecurse ? files.walk(folder) : [files.list(folder)];
    scripts = listings.flatMap(scriptsIn);
    if (scripts.length === 0) throw inputError('no-input', `there are no .psc files in ${folder}`);
    homes = listings.filter(holdsScripts).map(({ path }) => toRoot(path, false));
  } else {
    const script = findScript(request, new ImportFolders([...first, ...rest], files), files);
    scripts = [script];
    homes = [withoutMount(rootOfScript(script, files))];
  }
  // A script's neighbours are always in reach, even if their folder was not named.
  const unnamed = homes.filter((home) => !rest.some((root) => root.path === home.path));
  const imports = distinctRoots([...first, ...unnamed, ...rest]);

  const flagsFile = findFlagsFile(
    request.flags,
    [...new Set([currentFolder, ...named, ...imports.map(({ path }) => path)])],
    files,
    game,
  );
  const output = files.resolve(currentFolder, request.output ?? '.');
  const settings = settingsFrom(game, { imports, flagsFile, output }, request, 'compile');
  const data = new ModData(files, given);
  return { settings, scripts, data, game, gameReason, folder: currentFolder, projectFile: undefined, diagnostics: [] };
}

/** On the command line a namespace must be a folder of its name, as Bethesda's compiler insists. */
function withoutMount(root: ImportRoot, path = root.path): ImportRoot {
  return root.namespace ? { path, namespace: '' } : root;
}

function gameOfRequest(request: CompileRequest, imports: readonly string[], files: FileTree): ToldGame {
  const told = tellGame(request, [
    ['from the imports', () => gameOfImports(imports, files) ?? gameOfPaths(request.imports ?? [])],
  ]);
  if (told) return told;
  throw inputError(
    'unknown-game',
    'cannot tell which game this is for; add -game=skyrim, -game=fallout4 or -game=starfield',
  );
}

/** The key of a script that is written as `Name`, `Name.psc`, `Space:Name` or `Space\Name.psc`. */
export function scriptKey(written: string): string {
  return (hasExtension(written, '.psc') ? written.slice(0, -4) : written).replace(/[\\/]/g, ':').toLowerCase();
}

function findScript(
  { target, currentFolder, ignoreCurrentFolder }: CompileRequest,
  imports: ImportFolders,
  files: FileTree,
): string {
  const fileName = hasExtension(target, '.psc') ? target : `${target}.psc`;
  const isPath = /[\\/]/.test(target);
  const key = scriptKey(target);
  const path =
    (isPath || !ignoreCurrentFolder ? files.findFile(currentFolder, fileName) : undefined) ?? imports.pathOf(key);
  if (path) return path;
  if (files.findFolder(currentFolder, target))
    throw inputError('no-input', `${target} is a folder; add -all to compile the scripts in it`);
  if (isPath) throw inputError('unknown-script', `cannot find the script ${fileName}`);
  const hint = didYouMean(key, imports.namesIn(namespaceOf(key)));
  throw inputError(
    'unknown-script',
    `cannot find the script ${target}${hint} (searched ${imports.places.join(', ') || 'no folders'})`,
  );
}
