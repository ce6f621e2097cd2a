import type { ProjectSteps } from '../build/project-steps';
import type { Plan } from '../project/plan';
import type { Printer } from './printer';

/** The build events and archives of the plan's project file, reporting to the printer; undefined if it has neither. */
export async function stepsOf(
  { projectFile }: Plan,
  printer: Printer,
  withheldFlag: string | undefined,
): Promise<ProjectSteps | undefined> {
  if (!projectFile || (projectFile.events.length === 0 && !projectFile.packs)) return undefined;
  const { ProjectSteps } = await import('../build/project-steps');
  return new ProjectSteps(projectFile, withheldFlag, {
    warning: (diagnostic) => printer.diagnostic(diagnostic),
    wrote: (path) => printer.line(`Wrote ${path}`),
    running: (command) => {
      printer.line(`Running ${command}`);
      printer.flush();
    },
  });
}
