import type { ProjectSteps } from '../build/project-steps';
import type { ReleaseListener } from '../build/release/packer';
import type { Plan } from '../project/plan';
import { counted } from '../text/diagnostic';
import type { Printer } from './printer';
import { shortPath } from './project-options';

/** The build events and archives of the plan's project file, reporting to the printer; undefined if it has neither. */
export async function stepsOf(
  { projectFile }: Plan,
  printer: Printer,
  withheldFlag: string | undefined,
): Promise<ProjectSteps | undefined> {
  if (!projectFile || (projectFile.events.length === 0 && !projectFile.packs)) return undefined;
  const { ProjectSteps } = await import('../build/project-steps');
  return new ProjectSteps(projectFile, withheldFlag, {
    ...releaseListener(printer),
    packed: ({ path, fileCount, isUpToDate }) =>
      printer.line(isUpToDate ? `${path} is up to date` : `Wrote ${path} (${counted(fileCount, 'file')})`),
    running: (command) => {
      printer.line(`Running ${command}`);
      printer.flush();
    },
  });
}

export function releaseListener(printer: Printer): ReleaseListener {
  return {
    startProgress: (total) => printer.startProgress(total),
    advance: () => printer.advance(),
    diagnostic: (diagnostic) => printer.diagnostic(diagnostic),
    packed({ path, fileCount, isUpToDate }, leftOut = []) {
      const [files, file] = [counted(fileCount, 'file'), shortPath(path)];
      const rest = leftOut.length > 0 ? `; left out ${leftOut.join(', ')}` : '';
      printer.line((isUpToDate ? `${file} is up to date, with ${files}` : `Packed ${files} into ${file}`) + rest);
    },
  };
}
