import { isBelow } from '../../data/paths';
import { filesOf } from '../../mcm/files/find-files';
import { partsOfText } from '../../project/plugins/plugin-files';
import { unlessFaulty } from '../../text/diagnostic';
import type { Loaded } from './loaded';

const LOADED_BY_THE_GAME = /\.(?:psc|pex|es[pml]|jsonc|bsa|ba2|zip)$/i;

/** Whether an edit changed what a running game is made from. A note, a test or the output of a build is not that. */
export function changesTheGame(before: Loaded, after: Loaded, changed: readonly string[], usesTests: boolean): boolean {
  const [was, is] = [usedFiles(before), usedFiles(after)];
  if (before.runs !== after.runs || was.join('\n') !== is.join('\n')) return true;
  const { mod, player } = after;
  const { folder, settings } = mod.plan;
  const isIn = (top: string, path: string): boolean => path === top || isBelow(top, path);
  const isImported = (path: string): boolean =>
    LOADED_BY_THE_GAME.test(path) && ![folder, mod.dataFolder, settings.output].some((own) => isIn(own, path));
  const wholeFolders = [player.path, ...(usesTests ? mod.testFolders : [])];
  return changed.some(
    (path) => is.some((used) => isIn(path, used)) || wholeFolders.some((top) => isIn(top, path)) || isImported(path),
  );
}

/** The player's own files are left out, since the preview itself makes them. */
function usedFiles({ mod, files, scripts }: Loaded): string[] {
  const sourceOf = (name: string): string | undefined =>
    mod.scripts.errorsOf(name)[0]?.file ?? unlessFaulty(() => mod.scripts.find(name))?.path;
  const running =
    mod.scripts.prefersPex || scripts.length === 0 ? [...scripts, ...mod.scripts.compiledNames()] : scripts;
  return [
    ...filesOf({ ...files.paths, overrides: [] }),
    ...mod.data.plugins.flatMap((path) => [path, ...partsOfText(path, mod.files)]),
    ...running.flatMap((name) => sourceOf(name) ?? []),
    ...(mod.plan.projectFile ? [mod.plan.projectFile.path] : []),
  ];
}
