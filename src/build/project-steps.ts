import { dirname } from 'node:path';
import { runInShell } from '../host/programs';
import type { Plan } from '../project/plan';
import type { ProjectFile } from '../project/ppj/project-file';
import { fileDiagnostic, InputError } from '../text/diagnostic';
import type { ReleaseListener } from './release/packer';

export interface StepListener extends ReleaseListener {
  /** Called before the command starts, which then writes straight to the terminal. */
  running(command: string): void;
}

/** What a project does around compiling: its build events and its archives. A step that the project gets wrong throws an InputError. */
export class ProjectSteps {
  private readonly project: ProjectFile;
  /** The flag that would run the events, if the user did not pass it. */
  private readonly withheldFlag: string | undefined;
  private readonly listener: StepListener;

  constructor(project: ProjectFile, withheldFlag: string | undefined, listener: StepListener) {
    this.project = project;
    this.withheldFlag = withheldFlag;
    this.listener = listener;
  }

  /** Scripts may be made by these commands, so the job must be planned again if any ran. Returns whether one did. */
  beforeCompiling(): boolean {
    const { project, withheldFlag, listener } = this;
    for (const { name, line, commands, fault } of withheldFlag ? project.events : []) {
      if (commands.length === 0 && !fault) continue;
      const message = `the commands of ${name} are not run; pass ${withheldFlag} if you trust this project`;
      listener.diagnostic(fileDiagnostic('warning', 'skipped-event', message, project.path, line));
    }
    return this.run('PreBuildEvent', 'PreImportEvent', 'PostImportEvent', 'PreCompileEvent');
  }

  /** Returns false if a release would be incomplete, which has then been reported. `writtenGame` is the user's word for the game. */
  async afterCompiling(plan: Plan, writtenGame?: string): Promise<boolean> {
    const { project, listener } = this;
    this.run('PostCompileEvent', 'PreAnonymizeEvent', 'PostAnonymizeEvent');
    if (project.packFault) throw new InputError(project.packFault);
    if (project.packages.length > 0) {
      this.run('PrePackageEvent');
      await (await import('./release/index')).writePackages(plan, writtenGame, listener);
      this.run('PostPackageEvent');
    }
    if (project.zips.length > 0) {
      this.run('PreZipEvent');
      if (!(await (await import('./release/index')).writeZips(plan, listener))) return false;
      this.run('PostZipEvent');
    }
    this.run('PostBuildEvent');
    return true;
  }

  private run(...names: string[]): boolean {
    const { project } = this;
    const events = this.withheldFlag
      ? []
      : names.flatMap((name) => project.events.filter((event) => event.name === name));
    for (const { name, commands, fault } of events) {
      if (fault) throw new InputError(fault);
      for (const { text, line } of commands) {
        // As in Pyro, a command may be wrapped over several lines, and its exit code stops nothing: robocopy's is 1 when it works.
        const command = text.replace(/\s*\n\s*/g, ' ');
        if (!command) continue;
        this.listener.running(command);
        const failure = runInShell(command, dirname(project.path));
        const message = `this command of ${name} ended with ${failure}; the build goes on, as it does in Pyro`;
        if (failure) this.listener.diagnostic(fileDiagnostic('warning', 'failed-event', message, project.path, line));
      }
    }
    return events.length > 0;
  }
}
