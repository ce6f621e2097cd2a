import { pathInside } from '../host/paths';
import { Channel } from '../host/terminal';
import type { Diagnostic } from '../text/diagnostic';
import { annotation, plainDiagnostic, printable, richDiagnostic } from './diagnostic-text';

/** A run shorter than this is over before a bar could be read. */
const BAR_DELAY_MS = 250;
const BAR_INTERVAL_MS = 60;
const CLEAR_LINE = '\r\x1b[K';

/** Everything that a command prints: lines to standard output, findings and the progress bar to standard error. */
export class Printer {
  readonly out: Channel = new Channel(1);
  readonly errors: Channel = new Channel(2);
  private total = 0;
  private done = 0;
  private nextDraw = 0;
  private isBarShown = false;

  line(text: string): void {
    this.hideBar();
    this.errors.flush();
    this.out.write(`${printable(text)}\n`);
  }

  diagnostic(diagnostic: Diagnostic): void {
    const { errors } = this;
    this.hideBar();
    // The two may be the same pipe, where their order matters.
    this.out.flush();
    errors.write(errors.isTerminal ? richDiagnostic(diagnostic, errors.hasColour) : plainDiagnostic(diagnostic));
    const { GITHUB_ACTIONS, GITHUB_WORKSPACE = process.cwd() } = process.env;
    if (GITHUB_ACTIONS !== 'true') return;
    // The runner reads both streams, and standard output may be JSON.
    const file = diagnostic.file && (pathInside(GITHUB_WORKSPACE, diagnostic.file) ?? diagnostic.file);
    errors.write(annotation(diagnostic, file.replaceAll('\\', '/')));
  }

  diagnostics(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.diagnostic(diagnostic);
  }

  startProgress(total: number): void {
    this.total = total;
    this.done = 0;
    this.nextDraw = Date.now() + BAR_DELAY_MS;
  }

  advance(): void {
    this.done++;
    const now = Date.now();
    if (now < this.nextDraw) return;
    this.nextDraw = now + BAR_INTERVAL_MS;
    if (this.errors.isTerminal && process.env.TERM !== 'dumb') this.drawBar();
    else this.flush();
  }

  flush(): void {
    this.hideBar();
    this.out.flush();
    this.errors.flush();
  }

  private drawBar(): void {
    const count = ` ${this.done}/${this.total}`;
    const width = Math.max(0, Math.min(40, this.errors.columns - count.length - 3));
    const filled = Math.round((width * this.done) / this.total);
    this.errors.write(`${CLEAR_LINE}[${'#'.repeat(filled)}${'-'.repeat(width - filled)}]${count}`);
    this.isBarShown = true;
  }

  private hideBar(): void {
    if (this.isBarShown) this.errors.write(CLEAR_LINE);
    this.isBarShown = false;
  }
}
