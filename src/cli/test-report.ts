import type { Circumstances, TestFailure, TestResult } from '../testing/results';
import { counted } from '../text/diagnostic';
import { traceText } from '../world/core/timeline';
import type { Printer } from './printer';
import { shortPath } from './project-options';

const LOG_LINES_SHOWN = 12;
const GAPS_SHOWN = 5;
/** In characters, for one script. */
const LONGEST_VARIABLES = 160;

/** Prints results for a person: a line for each script, and all that is known of each failure. */
export class TestReport {
  private readonly printer: Printer;
  private readonly isVerbose: boolean;
  private readonly colours: ReturnType<typeof import('picocolors').createColors>;
  private passes: TestResult[] = [];

  constructor(printer: Printer, isVerbose: boolean) {
    this.printer = printer;
    this.isVerbose = isVerbose;
    this.colours = (require('picocolors') as typeof import('picocolors')).createColors(printer.out.hasColour);
  }

  add(result: TestResult): void {
    const { script, name, status, failures, notes, seed, circumstances, trace } = result;
    const { red, green, dim } = this.colours;
    if (this.passes[0]?.script !== script) this.flush();
    if (status === 'passed' && !this.isVerbose && notes.length === 0 && !trace) {
      this.passes.push(result);
      return;
    }
    this.print(`${script}.${name}`, status === 'passed' ? green('PASS ') : red('FAIL '));
    for (const failure of failures) this.printFailure(failure);
    for (const note of notes) this.print(`  note: ${note}`);
    // A whole trace has the log in it.
    if (this.isVerbose || (status === 'failed' && !trace?.some(({ kind }) => kind === 'log'))) this.printLog(result);
    for (const entry of trace ?? circumstances?.recent ?? []) this.print(traceText(entry), dim('  trace: '));
    if (circumstances) this.printCircumstances(circumstances);
    if (seed !== undefined)
      this.print(`  It fails under one schedule. Replay it with --seed ${seed} --filter "=${script}.${name}"`);
    this.printer.flush();
  }

  flush(): void {
    const [first] = this.passes;
    const ms = Math.round(this.passes.reduce((sum, result) => sum + result.ms, 0));
    const count = counted(this.passes.length, 'test');
    if (first) this.print(`${first.script}: ${count} (${ms} ms)`, this.colours.green('PASS '));
    this.passes = [];
    this.printer.flush();
  }

  private printLog({ log, notes }: TestResult): void {
    const isShown = (text: string): boolean =>
      text.startsWith('error: ') || notes.includes(text.slice('warning: '.length));
    const lines = log.filter((text) => this.isVerbose || !isShown(text)).flatMap((text) => text.split('\n'));
    const isCut = !this.isVerbose && lines.length > LOG_LINES_SHOWN;
    const shown = isCut
      ? ['… earlier lines are left out; --verbose shows more', ...lines.slice(-LOG_LINES_SHOWN)]
      : lines;
    for (const line of shown) this.print(line, this.colours.dim('  log: '));
  }

  private printCircumstances({ gaps, refusals, scripts }: Circumstances): void {
    const { dim } = this.colours;
    for (const { script, object, state, variables } of scripts) {
      const values = Object.entries(variables).map(([name, value]) => `${name} = ${value}`);
      const fitting = values.findIndex(
        (_, at) => at > 0 && values.slice(0, at + 1).join(', ').length > LONGEST_VARIABLES,
      );
      const hidden = this.isVerbose || fitting < 0 ? [] : values.splice(fitting);
      if (hidden.length > 0) values.push(`and ${hidden.length} more`);
      const heading = `${script}${object === script ? '' : ` on ${object}`}${state && `, in state ${state}`}`;
      if (state || values.length > 0)
        this.print(`${heading}${values.length > 0 ? ': ' : ''}${values.join(', ')}`, dim('  script: '));
    }
    this.printNotes(refusals, 'refused');
    this.printNotes(gaps, 'skipped or guessed');
  }

  private printNotes(notes: Circumstances['gaps'], what: string): void {
    // A mod has many stand-ins, which must not crowd out the rest.
    const varied = [...new Map(notes.map((note) => [note.text, note])).values()];
    const shown = this.isVerbose || notes.length <= GAPS_SHOWN ? notes : varied.slice(-GAPS_SHOWN);
    for (const { kind, subject, text } of shown)
      this.print(`${subject && `${subject}: `}${text}`, this.colours.dim(`  ${kind}: `));
    if (shown.length < notes.length)
      this.print(`  … and ${notes.length - shown.length} more that were ${what}; --verbose shows them`);
  }

  private printFailure({ message, file, line, stacks, hint }: TestFailure): void {
    const place = file && `${shortPath(file)}${line ? `(${line})` : ''}: `;
    this.print(`  ${place}${message}`);
    for (const [index, frames] of stacks.entries()) {
      if (index > 0) this.print('    and:');
      // The assertion's own frame says nothing.
      for (const frame of frames.filter((text) => !/\.(?:Assert\w*|FailTest)\(\) - "<native>"/.test(text)))
        this.print(`    ${frame}`);
    }
    if (hint) this.print(`  ${hint}`);
  }

  private print(text: string, colouredPrefix = ''): void {
    this.printer.out.write(colouredPrefix);
    this.printer.line(text);
  }
}
