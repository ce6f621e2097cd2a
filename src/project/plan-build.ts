import { basename, dirname } from 'node:path';
import type { FileTree } from '../data/file-tree';
import { hasExtension } from '../data/paths';
import { inputError, unlessFaulty } from '../text/diagnostic';
import { rootOf } from './imports/import-roots';
import { findLayout, topOf } from './layout';
import type { Options, Plan } from './plan';
import { planFolder } from './plan-folder';
import { PLUGIN_TEXT } from './plugins/plugin-files';
import type { Settings } from './settings';

type Purpose = Settings['purpose'];

/** The names under which the editors' extensions make a project file. */
const USUAL_PROJECT = /^(?:skyrimse|fallout4|starfield)\.ppj$/i;
/** The project for every day is the one without such a word in its name. */
const SPECIAL_PROJECT = /\b(?:release|final|package|publish|dist|zip|tests?|template|example|sample)\b/i;

/** Works out the job for a mod's folder or archive, a project file, or one script of a mod. */
export async function planBuild(written: string, options: Options, purpose: Purpose, files: FileTree): Promise<Plan> {
  const path = topOf(files.resolve(options.currentFolder, written), files);
  const kind = files.isArchive(path) ? 'folder' : files.kindOf(path);
  if (!kind) throw inputError('no-input', `${written} does not exist`);
  if (kind === 'file' && hasExtension(path, '.psc')) {
    const plan =
      (await planOfProjectWith(path, options, purpose, files)) ??
      (await planBuild(projectAround(dirname(path), files), options, purpose, files));
    return { ...plan, scripts: [path], wholeProject: plan.scripts };
  }
  if (kind === 'file' && PLUGIN_TEXT.test(path)) return planBuild(dirname(path), options, purpose, files);
  if (kind === 'file' && !hasExtension(path, '.ppj'))
    throw inputError('no-input', `${written} is not a folder, an archive, a .ppj or a .psc file`);

  if (kind === 'file') return (await import('./ppj/plan-project')).planProject(path, options, purpose, files);
  const layout = findLayout(path, files);
  const projectFile = findProjectFile([path, ...layout.sourceFolders], files);
  if (!projectFile) return planFolder(path, layout, options, purpose, files);
  const plan = (await import('./ppj/plan-project')).planProject(projectFile, options, purpose, files, path);
  // A project that only packs says nothing of the scripts, which are still there to be checked and tested.
  const onlyPacks = plan.projectFile?.folders.length === 0 && plan.projectFile.scripts.length === 0;
  return onlyPacks && purpose === 'check' ? planFolder(path, layout, options, purpose, files) : plan;
}

/** The nearest project file above a script that lists it. Those that cannot be read are passed over. */
async function planOfProjectWith(
  script: string,
  options: Options,
  purpose: Purpose,
  files: FileTree,
): Promise<Plan | undefined> {
  for (let folder = dirname(script); folder !== dirname(folder); folder = dirname(folder)) {
    const listing = unlessFaulty(() => files.list(folder));
    for (const path of listing?.withExtension('.ppj').map((name) => listing.child(name)) ?? []) {
      const { planProject } = await import('./ppj/plan-project');
      const plan = unlessFaulty(() => planProject(path, options, purpose, files));
      if (plan?.scripts.includes(script)) return plan;
    }
  }
  return undefined;
}

/** The mod that a source folder belongs to. */
function projectAround(folder: string, files: FileTree): string {
  const { dataFolder } = findLayout(folder, files);
  return dataFolder === folder ? rootOf(folder, files, false).path : dataFolder;
}

function findProjectFile(places: readonly string[], files: FileTree): string | undefined {
  for (const listing of places.map((place) => files.list(place))) {
    const names = listing.withExtension('.ppj');
    if (names.length === 0) continue;
    const choices = [
      names,
      names.filter((name) => name.toLowerCase() === `${basename(listing.path).toLowerCase()}.ppj`),
      names.filter((name) => USUAL_PROJECT.test(name)),
      names.filter((name) => !SPECIAL_PROJECT.test(name.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' '))),
    ];
    const [only] = choices.find((choice) => choice.length === 1) ?? [];
    if (only) return listing.child(only);
    throw inputError('no-input', `${listing.path} has several project files; name one of ${names.join(', ')}`);
  }
  return undefined;
}
