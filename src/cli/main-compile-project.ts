import { requireImports } from '../project/imports/dependencies';
import { planProject } from '../project/ppj/plan-project';
import { inputError } from '../text/diagnostic';
import { compileCommand, type Projects } from './compile';
import { entry, type Main } from './entry';
import { stepsOf } from './project-steps';

export { exit } from './entry';

const PROJECTS: Projects = {
  plan(request, files) {
    const { target, currentFolder } = request;
    const places = [currentFolder, ...requireImports(currentFolder, request.imports, files)];
    const [path] = places.flatMap((place) => files.findFile(place, target) ?? []);
    if (!path) throw inputError('no-input', `cannot find the project ${target}`);
    return planProject(path, request, 'compile', files);
  },
  stepsOf,
};

/** `compile` for a command line that names a `.ppj`, whose events and archives double the code to be loaded. */
export const main: Main = entry((words, host) => compileCommand(words.slice(1), host, PROJECTS));
