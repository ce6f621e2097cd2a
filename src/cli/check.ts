import { Builder } from '../build/builder';
import { runJob } from '../build/run-job';
import { openMod } from '../project/mod';
import { counted, type Diagnostic, InputError, inputError, isError } from '../text/diagnostic';
import { type Registry, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import { describePlan, optionsFrom, type ProjectArguments } from './project-options';

interface CheckArguments extends ProjectArguments {
  readonly json?: boolean;
}

export function addCheckCommand({ program, host, action }: Registry): void {
  const games = 'skyrim, fallout4, starfield, oblivion, fallout3 or newvegas';
  withExample(withProjectOptions(program.command('check'), games), 'MyMod --json')
    .description('report errors, and what would load but fail in the game')
    .option('--json', 'print the findings as JSON')
    .action(action((path: string, args: CheckArguments) => checkCommand(path, args, host)));
}

async function checkCommand(path: string, args: CheckArguments, host: Host): Promise<number> {
  const { printer, diskThreadEntry } = host;
  const findings: Diagnostic[] = [];
  const report = (diagnostics: readonly Diagnostic[]): void => {
    for (const diagnostic of diagnostics) findings.push(diagnostic);
    if (!args.json) printer.diagnostics(diagnostics);
  };

  let checked = 0;
  const others: string[] = [];
  try {
    const mod = await openMod(path, optionsFrom(args));
    const { plan } = mod;
    const { CHECKERS } = await import('../check/checkers');
    const work = CHECKERS.map((checker) => ({ checker, files: checker.find(mod) })).filter(({ files }) => files.length);
    const compiled = plan.scripts.length === 0 && !mod.onlyFile ? mod.scripts.compiledNames() : [];
    const leftAside = (): Diagnostic[] => (mod.onlyFile ? mod.data.damagedArchives() : mod.data.findings());
    if (plan.scripts.length + compiled.length + work.length + leftAside().length === 0 && !plan.projectFile) {
      const lack = mod.onlyFile ? 'is not a kind of file that can be checked' : 'has no .psc files, plugins or menus';
      throw inputError('no-input', `${mod.path} ${lack}; sedge init makes a new mod`);
    }
    if (!args.json && plan.scripts.length > 0) printer.line(describePlan(plan));
    report(plan.diagnostics);
    printer.startProgress(plan.scripts.length);
    await runJob(plan.scripts, new Builder(plan, mod.files), { diskThreadEntry }, ({ diagnostics }) => {
      checked++;
      report(diagnostics);
      printer.advance();
    });
    report(compiled.flatMap((name) => mod.scripts.errorsOf(name)));
    if (compiled.length > 0) others.push(counted(compiled.length, 'compiled script'));
    for (const { checker, files } of work) {
      report(checker.check(mod, files));
      others.push(counted(files.length, checker.noun));
    }
    const isKnown = ({ file, code }: Diagnostic): boolean =>
      findings.some((known) => known.file === file && known.code === code);
    report(leftAside().filter((finding) => !isKnown(finding)));
  } catch (error) {
    // A program that asked for JSON gets JSON, whatever went wrong.
    if (!(error instanceof InputError) || !args.json) throw error;
    report([error.diagnostic]);
  }

  const errors = findings.filter(isError).length;
  if (args.json) {
    const rows = findings.map(({ file, line, column, severity, code, message, hint, fix, related }) => ({
      file,
      line,
      column,
      severity,
      code,
      message,
      hint,
      fix,
      related,
    }));
    printer.flush();
    printer.out.write(`${JSON.stringify(rows, undefined, 2)}\n`);
  } else {
    const kinds = checked > 0 || others.length === 0 ? [counted(checked, 'script'), ...others] : others;
    printer.line(
      `Checked ${kinds.join(', ')}: ${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`,
    );
  }
  return errors > 0 ? 1 : 0;
}
