import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import type { ProjectFile } from '../project/ppj/project-file';
import { type Diagnostic, fileDiagnostic, inputError } from '../text/diagnostic';
import { writeZip } from './project-zips';

export interface StepListener {
  warning(diagnostic: Diagnostic): void;
  /** Called before the command starts, which then writes straight to the terminal. */
  running(command: string): void;
  wrote(path: string): void;
}

/** What a project does around compiling: its build events and its archives. Each step throws an InputError if it fails. */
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
    for (const { name, line, commands } of withheldFlag ? project.events : []) {
      if (commands.length === 0) continue;
      const message = `the commands of ${name} are not run; pass ${withheldFlag} if you trust this project`;
      listener.warning(fileDiagnostic('warning', 'skipped-event', message, project.path, line));
    }
    return this.run('PreBuildEvent', 'PreImportEvent', 'PostImportEvent', 'PreCompileEvent');
  }

  afterCompiling(timestamp: number): void {
    const { project, listener } = this;
    this.run('PostCompileEvent', 'PreAnonymizeEvent', 'PostAnonymizeEvent');
    if (project.zips.length > 0) {
      this.run('PreZipEvent');
      for (const zip of project.zips) {
        const warnings: Diagnostic[] = [];
        const path = writeZip(project, zip, timestamp, warnings);
        for (const warning of warnings) listener.warning(warning);
        if (path) listener.wrote(path);
      }
      this.run('PostZipEvent');
    }
    this.run('PostBuildEvent');
  }

  private run(...names: string[]): boolean {
    const { project } = this;
    const events = this.withheldFlag
      ? []
      : names.flatMap((name) => project.events.filter((event) => event.name === name));
    for (const { name, commands } of events) {
      for (const { text, line } of commands) {
        const command = text
          .split('\n')
          .map((part) => part.trim())
          .filter(Boolean)
          .join(' && ');
        if (!command) continue;
        this.listener.running(command);
        const { status, error } = spawnSync(command, { shell: true, cwd: dirname(project.path), stdio: 'inherit' });
        if (status !== 0)
          throw inputError(
            'failed-event',
            `this command of ${name} failed: ${error?.message ?? `exit code ${status}`}`,
            project.path,
            line,
          );
      }
    }
    return events.length > 0;
  }
}
