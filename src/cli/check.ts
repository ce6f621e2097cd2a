import { Builder } from '../project/batch/builder';
import { Memory } from '../project/batch/memory';
import { runJob } from '../project/batch/run-job';
import { planBuild } from '../project/build/plan-build';
import { counted, type Diagnostic, InputError, isError } from '../text/diagnostic';
import type { Host } from './host';
import { describePlan, optionsFrom, type ProjectArguments } from './project-options';

export interface CheckArguments extends ProjectArguments {
  readonly json?: boolean;
}

/** `sedge check`. Returns the exit code. */
export async function checkCommand(path: string, args: CheckArguments, host: Host): Promise<number> {
  const { printer, diskThreadEntry } = host;
  const findings: Diagnostic[] = [];
  const report = (diagnostics: readonly Diagnostic[]): void => {
    for (const diagnostic of diagnostics) findings.push(diagnostic);
    if (!args.json) printer.diagnostics(diagnostics);
  };

  let checked = 0;
  try {
    const memory = new Memory();
    const plan = await planBuild(path, optionsFrom(args), 'check', memory.folders);
    if (!args.json) printer.line(describePlan(plan));
    report(plan.diagnostics);
    printer.startProgress(plan.scripts.length);
    await runJob(plan.scripts, new Builder(plan, memory), { diskThreadEntry }, ({ status, diagnostics }) => {
      if (status !== 'test') checked++;
      report(diagnostics);
      printer.advance();
    });
  } catch (error) {
    // A program that asked for JSON gets JSON, whatever went wrong.
    if (!(error instanceof InputError) || !args.json) throw error;
    report([error.diagnostic]);
  }

  const errors = findings.filter(isError).length;
  if (args.json) {
    const rows = findings.map(({ file, line, column, severity, code, message }) => ({
      file,
      line,
      column,
      severity,
      code,
      message,
    }));
    printer.flush();
    printer.out.write(`${JSON.stringify(rows, undefined, 2)}\n`);
  } else {
    printer.line(
      `Checked ${counted(checked, 'script')}: ${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`,
    );
  }
  return errors > 0 ? 1 : 0;
}
