import type { TestFailure, TestResult } from '../testing/results';
import { counted } from '../text/diagnostic';
import type { Printer } from './printer';
import { shortPath } from './project-options';

const LOG_LINES_SHOWN = 12;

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
    const { script, name, status, failures, log, notes, seed } = result;
    const { red, green, dim } = this.colours;
    if (this.passes[0]?.script !== script) this.flush();
    if (status === 'passed' && !this.isVerbose && notes.length === 0) {
      this.passes.push(result);
      return;
    }
    this.print(`${script}.${name}`, status === 'passed' ? green('PASS ') : red('FAIL '));
    for (const failure of failures) this.printFailure(failure);
    for (const note of notes) this.print(`  note: ${note}`);
    const isShown = (text: string): boolean =>
      text.startsWith('error: ') || notes.includes(text.slice('warning: '.length));
    const traces = this.isVerbose ? log : log.filter((text) => status === 'failed' && !isShown(text));
    const lines = traces.flatMap((text) => text.split('\n')).slice(this.isVerbose ? 0 : -LOG_LINES_SHOWN);
    for (const line of lines) this.print(line, dim('  log: '));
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

  private printFailure({ message, file, line, stacks }: TestFailure): void {
    const place = file && `${shortPath(file)}${line ? `(${line})` : ''}: `;
    this.print(`  ${place}${message}`);
    for (const [index, frames] of stacks.entries()) {
      if (index > 0) this.print('    and:');
      // The assertion's own frame says nothing.
      for (const frame of frames.filter((text) => !/\.(?:Assert\w*|FailTest)\(\) - "<native>"/.test(text)))
        this.print(`    ${frame}`);
    }
  }

  private print(text: string, colouredPrefix = ''): void {
    this.printer.out.write(colouredPrefix);
    this.printer.line(text);
  }
}
