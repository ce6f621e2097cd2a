import { Builder } from '../build/builder';
import { runJob } from '../build/run-job';
import { applySafeFixes } from '../check/apply-fixes';
import { isEcho } from '../check/echoes';
import { pathKey } from '../host/paths';
import { type Mod, openMod } from '../project/mod';
import { isSilenced, readPreferences } from '../project/preferences';
import { counted, type Diagnostic, InputError, inputError, isError } from '../text/diagnostic';
import { type Registry, repeated, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import { describePlan, optionsFrom, type ProjectArguments, shortPath } from './project-options';
import { RepeatFilter } from './repeats';

interface CheckArguments extends ProjectArguments {
  readonly json?: boolean;
  readonly fix?: boolean;
  readonly all?: boolean;
  readonly ignore?: readonly string[];
}

interface Checked {
  readonly findings: readonly Diagnostic[];
  /** How many files of each kind, in words. */
  readonly kinds: readonly string[];
}

/** One fix can uncover another, as when a misspelt keyword has hidden a whole function. */
const MOST_ROUNDS_OF_FIXES = 10;

export function addCheckCommand({ program, host, action }: Registry): void {
  const games = 'skyrim, fallout4, starfield, oblivion, fallout3 or newvegas';
  withExample(withProjectOptions(program.command('check'), games), 'MyMod --json')
    .description('report errors, and what would load but fail in the game')
    .option('--json', 'print the findings as JSON')
    .option('--fix', 'first correct what can only have been meant in one way')
    .option('--ignore <code>', 'leave out the warnings with this code; can be repeated', repeated)
    .option('--all', 'list every finding, however many are alike')
    .action(action((path: string, args: CheckArguments) => (args.json ? checkAsJson : checkAsText)(path, args, host)));
}

async function checkAsText(path: string, args: CheckArguments, host: Host): Promise<number> {
  const { printer } = host;
  const repeats = new RepeatFilter();
  const onFixed = ({ file, line, fix }: Diagnostic): void =>
    printer.line(`Fixed ${shortPath(file)}, line ${line}: ${fix?.title}`);
  if (args.fix) await fixSafely(path, args, host, onFixed);
  const mod = await openMod(path, optionsFrom(args));
  if (mod.plan.scripts.length > 0) printer.line(describePlan(mod.plan));
  const { findings, kinds } = await check(mod, args, host, (finding) => {
    if (args.all || repeats.shows(finding)) printer.diagnostic(finding);
  });
  printer.diagnostics(repeats.summaries('--all lists them'));
  const errors = findings.filter(isError).length;
  printer.line(
    `Checked ${kinds.join(', ')}: ${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`,
  );
  return errors > 0 ? 1 : 0;
}

async function checkAsJson(path: string, args: CheckArguments, host: Host): Promise<number> {
  const findings: Diagnostic[] = [];
  try {
    if (args.fix) await fixSafely(path, args, host);
    await check(await openMod(path, optionsFrom(args)), args, host, (finding) => findings.push(finding));
  } catch (error) {
    // A program that asked for JSON gets JSON, whatever went wrong.
    if (!(error instanceof InputError)) throw error;
    findings.push(error.diagnostic);
  }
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
  host.printer.flush();
  host.printer.out.write(`${JSON.stringify(rows, undefined, 2)}\n`);
  return findings.some(isError) ? 1 : 0;
}

async function fixSafely(
  path: string,
  args: CheckArguments,
  host: Host,
  onFixed?: (finding: Diagnostic) => void,
): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS_OF_FIXES; round++) {
    const mod = await openMod(path, optionsFrom(args));
    const { findings } = await check(mod, args, host, () => {});
    const fixed = applySafeFixes(findings, mod.files, mod.plan.settings.codePage);
    if (fixed.length === 0) return;
    for (const finding of fixed) onFixed?.(finding);
  }
}

/** Passes on each finding as it is made. */
async function check(
  mod: Mod,
  args: CheckArguments,
  { printer, diskThreadEntry }: Host,
  onFinding: (finding: Diagnostic) => void,
): Promise<Checked> {
  const { plan } = mod;
  const { CHECKERS } = await import('../check/checkers');
  const work = CHECKERS.map((checker) => ({ checker, files: checker.find(mod) })).filter(({ files }) => files.length);
  const compiled = plan.scripts.length === 0 && !mod.onlyFile ? mod.scripts.compiledNames() : [];
  const leftAside = (): Diagnostic[] => (mod.onlyFile ? mod.data.damagedArchives() : mod.data.findings());
  if (plan.scripts.length + compiled.length + work.length + leftAside().length === 0 && !plan.projectFile) {
    const lack = mod.onlyFile ? 'is not a kind of file that can be checked' : 'has no .psc files, plugins or menus';
    throw inputError('no-input', `${mod.path} ${lack}; sedge init makes a new mod`);
  }

  const named = args.ignore?.flatMap((codes) => codes.toLowerCase().split(',')) ?? [];
  const ignored = new Set([...(await readPreferences(plan, mod.files)).ignored, ...named]);
  let own: ReadonlySet<string> | undefined;
  const isChecked = (path: string): boolean => {
    own ??= new Set(plan.scripts.map(pathKey));
    return own.has(pathKey(path));
  };
  const findings: Diagnostic[] = [];
  const report = (diagnostics: readonly Diagnostic[]): void => {
    for (const diagnostic of diagnostics) {
      if (isSilenced(diagnostic, ignored) || isEcho(diagnostic, isChecked)) continue;
      findings.push(diagnostic);
      onFinding(diagnostic);
    }
  };

  report(plan.diagnostics);
  printer.startProgress(plan.scripts.length);
  await runJob(plan.scripts, new Builder(plan, mod.files), { diskThreadEntry }, ({ diagnostics }) => {
    report(diagnostics);
    printer.advance();
  });
  report(compiled.flatMap((name) => mod.scripts.errorsOf(name)));
  const others = compiled.length > 0 ? [counted(compiled.length, 'compiled script')] : [];
  for (const { checker, files } of work) {
    report(checker.check(mod, files));
    others.push(counted(files.length, checker.noun));
  }
  const isKnown = ({ file, code }: Diagnostic): boolean =>
    findings.some((known) => known.file === file && known.code === code);
  report(leftAside().filter((finding) => !isKnown(finding)));
  const hasScripts = plan.scripts.length > 0 || others.length === 0;
  return { findings, kinds: hasScripts ? [counted(plan.scripts.length, 'script'), ...others] : others };
}
