// The Debug Adapter Protocol, over a Debuggee. Once a run has begun, the adapter never returns to the event loop: the
// debuggee calls it to wait for a request while paused, and to look for one while running.

import type { DebugProtocol } from '@vscode/debugprotocol';
import type { OpenOptions } from '../testing/open';
import { openForTesting } from '../testing/open';
import type { TestFailure } from '../testing/results';
import { InputError } from '../text/diagnostic';
import { located } from '../vm/log';
import { AbandonedRun } from '../vm/observer';
import type { Program } from '../vm/program';
import { Breakpoint, checkFunctionName, type Stop, stoppingLine } from './breakpoints';
import { Arguments, Connection, Disconnected, type Transport } from './connection';
import { type Client, Debuggee, type Move } from './debuggee';
import { GAME_THREAD, Pause, sourceOf } from './pause';
import { Refusal, reasonOf } from './refusal';
import { functionTarget, type Target, testTarget } from './target';
import type { Variable } from './variables';

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsFunctionBreakpoints: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsDataBreakpoints: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsStepBack: true,
  supportsRestartFrame: true,
  supportsExceptionInfoRequest: true,
  supportsDelayedStackTraceLoading: true,
  exceptionBreakpointFilters: [
    { filter: 'errors', label: 'Runtime errors', description: 'Those that the test does not expect', default: true },
    {
      filter: 'failures',
      label: 'Failures',
      description: 'A failed assertion, or anything else that ends a stack',
      default: true,
    },
  ],
};

const STEPS = { next: 'over', stepIn: 'in', stepOut: 'out', stepBack: 'back' } as const;

interface Launched {
  readonly debuggee: Debuggee;
  readonly program: Program;
  readonly stopsOnEntry: boolean;
  readonly ignoresBreakpoints: boolean;
}

/** Serves one client until it leaves. `defaults` are the options of the command line. */
export async function serveDebugger(transport: Transport, defaults: OpenOptions): Promise<void> {
  try {
    await new Adapter(new Connection(transport), defaults).work();
  } catch (error) {
    if (!(error instanceof Disconnected)) throw error;
  }
}

class Adapter implements Client {
  private readonly connection: Connection;
  private readonly defaults: OpenOptions;
  private lineShift = 0;
  private launched: Launched | undefined = undefined;
  private isConfigured = false;
  /** Sets the breakpoints that came before the launch. */
  private readonly afterLaunch: (() => void)[] = [];
  private nextBreakpoint = 1;
  private readonly watchable: Variable[] = [];
  private pause: Pause | undefined = undefined;
  private lastStop: Stop | undefined = undefined;
  private move: Move | undefined = undefined;
  private wantsPause = false;

  constructor(connection: Connection, defaults: OpenOptions) {
    this.connection = connection;
    this.defaults = defaults;
  }

  async work(): Promise<never> {
    const { connection } = this;
    while (!this.launched || !this.isConfigured) {
      const request = connection.take();
      if (request.command !== 'launch' || this.launched) this.handle(request);
      else
        await this.launch(new Arguments(request.arguments)).then(
          () => connection.answer(request),
          (error) => this.refuse(request, error),
        );
      if (this.launched) for (const set of this.afterLaunch.splice(0)) set();
    }
    connection.tell('exited', { exitCode: this.run(this.launched) });
    connection.tell('terminated');
    for (;;) this.handle(connection.take());
  }

  stopped(stop: Stop): void {
    const { debuggee, ignoresBreakpoints } = this.launched as Launched;
    const { reason, text, breakpoint } = stop;
    if (ignoresBreakpoints) {
      this.move = { kind: 'continue' };
      return;
    }
    this.pause = new Pause(debuggee, this.lineShift);
    this.lastStop = stop;
    this.wantsPause = false;
    if (text && reason !== 'exception') this.connection.print(text, 'console');
    const threadId = debuggee.here.stack?.id ?? GAME_THREAD.id;
    const hitBreakpointIds = breakpoint === undefined ? undefined : [breakpoint];
    this.connection.tell('stopped', { reason, text, threadId, allThreadsStopped: true, hitBreakpointIds });
  }

  serve(): Move | undefined {
    if (!this.move) this.handle(this.connection.take());
    const { move } = this;
    this.move = undefined;
    if (move) this.pause = undefined;
    return move;
  }

  poll(isReplaying: boolean): boolean {
    const { connection } = this;
    const waiting = connection.waiting();
    const farewell = waiting.find(({ command }) => command === 'disconnect');
    if (isReplaying && farewell) this.handle(farewell);
    while (!isReplaying && waiting.length > 0) this.handle(connection.take());
    return this.wantsPause && !isReplaying;
  }

  print(text: string, isError: boolean): void {
    this.connection.print(text, isError ? 'stderr' : 'stdout');
  }

  private async launch(args: Arguments): Promise<void> {
    const { defaults, connection } = this;
    const [test, name, seed] = [args.text('test'), args.text('function'), args.number('seed')];
    if (!test === !name) throw new Refusal('give either "test", as Script.TestName, or "function", as Script.Function');
    const game = await openForTesting(args.text('path') ?? '.', {
      ...defaults,
      game: args.text('game') ?? defaults.game,
      imports: [...(args.texts('imports') ?? []), ...(defaults.imports ?? [])],
      plugins: [...(args.texts('plugins') ?? []), ...(defaults.plugins ?? [])],
      optimize: args.flag('optimize'),
      pex: args.flag('pex'),
    });
    for (const warning of game.warnings) connection.print(`warning: ${located(new InputError(warning))}`, 'console');
    const call = { words: args.texts('args') ?? [], seconds: args.number('seconds') ?? 0, load: args.text('load') };
    const target: Target = name
      ? functionTarget(game, { ...call, name }, seed)
      : testTarget(game, test as string, seed);
    const debuggee = new Debuggee(game, target, this);
    debuggee.printsTimeline = args.flag('trace') ?? false;
    this.launched = {
      debuggee,
      program: game.installed.program,
      stopsOnEntry: args.flag('stopOnEntry') ?? false,
      ignoresBreakpoints: args.flag('noDebug') ?? false,
    };
  }

  /** Returns the exit code that `sedge test` or `sedge run` would have. */
  private run({ debuggee, stopsOnEntry }: Launched): number {
    try {
      const { summary, failures } = debuggee.run(stopsOnEntry);
      this.print([summary, ...failures.flatMap(failureLines)].join('\n'), failures.length > 0);
      return failures.length > 0 ? 1 : 0;
    } catch (error) {
      this.print(reasonOf(error), true);
      return 1;
    } finally {
      this.pause = undefined;
    }
  }

  private handle(request: DebugProtocol.Request): void {
    try {
      this.connection.answer(request, this.bodyFor(request.command, new Arguments(request.arguments)));
    } catch (error) {
      this.refuse(request, error);
      return;
    }
    if (request.command === 'initialize') this.connection.tell('initialized');
    if (request.command === 'disconnect') throw new Disconnected();
    // The console may have changed what the client shows.
    if (request.arguments?.context === 'repl') this.connection.tell('invalidated', { areas: ['variables'] });
  }

  private refuse(request: DebugProtocol.Request, error: unknown): void {
    if (error instanceof AbandonedRun) throw error;
    const isExpected = error instanceof Refusal || error instanceof InputError;
    const reason = isExpected ? reasonOf(error) : `Sedge could not answer ${request.command}: ${error}`;
    this.connection.refuse(request, reason, request.command === 'launch');
  }

  private bodyFor(command: string, args: Arguments): object | undefined {
    switch (command) {
      case 'initialize':
        if ((args.text('pathFormat') ?? 'path') !== 'path') throw new Refusal('Sedge takes paths, and not URIs');
        this.lineShift = args.flag('linesStartAt1') === false ? -1 : 0;
        return CAPABILITIES;
      case 'launch':
        throw new Refusal('a run has been launched already');
      case 'attach':
        throw new Refusal('Sedge runs scripts in its own simulated game, and cannot attach to a real one');
      case 'configurationDone':
        this.isConfigured = true;
        return undefined;
      case 'disconnect':
        return undefined;
      case 'setBreakpoints':
        return this.setLineBreakpoints(args);
      case 'setFunctionBreakpoints':
        return this.setFunctionBreakpoints(args);
      case 'dataBreakpointInfo':
        return this.offerDataBreakpoint(args);
      case 'setDataBreakpoints':
        return this.setDataBreakpoints(args);
      case 'setExceptionBreakpoints':
        return this.setExceptionBreakpoints(args.texts('filters') ?? []);
      case 'source':
        return this.debuggee.sources.textOf(
          args.inner('source').number('sourceReference') ?? args.requiredNumber('sourceReference'),
        );
      case 'threads':
        return { threads: this.pause?.threads() ?? [GAME_THREAD] };
      case 'pause':
        this.wantsPause = !this.pause;
        return undefined;
      default:
        return this.bodyInPause(command, args);
    }
  }

  private bodyInPause(command: string, args: Arguments): object | undefined {
    switch (command) {
      case 'stackTrace':
        return this.paused.stackTrace(args);
      case 'scopes':
        return { scopes: this.paused.scopes(args) };
      case 'variables':
        return { variables: this.paused.variables(args) };
      case 'evaluate':
        return this.paused.evaluate(args);
      case 'setVariable':
        return this.paused.setVariable(args);
      case 'exceptionInfo':
        if (!this.pause || this.lastStop?.reason !== 'exception')
          throw new Refusal('the run has not stopped at an error');
        return { exceptionId: '', description: this.lastStop.text, breakMode: 'always' };
      case 'continue':
        return this.goOn(() => ({ kind: 'continue' }), { allThreadsContinued: true });
      case 'reverseContinue':
        return this.goOn(() => ({ kind: 'reverse' }));
      case 'restartFrame':
        return this.goOn((pause) => ({ kind: 'restart', ...pause.addressOf(args) }));
      case 'next':
      case 'stepIn':
      case 'stepOut':
      case 'stepBack':
        return this.goOn((pause) => ({ kind: STEPS[command], ...pause.innermost(args.requiredNumber('threadId')) }));
      default:
        throw new Refusal(`Sedge does not know the request ${command}`);
    }
  }

  private get paused(): Pause {
    if (!this.pause) throw new Refusal('the run is not paused');
    return this.pause;
  }

  private get debuggee(): Debuggee {
    if (!this.launched) throw new Refusal('nothing has been launched');
    return this.launched.debuggee;
  }

  private goOn(move: (pause: Pause) => Move, body?: object): object | undefined {
    this.move = move(this.paused);
    return body;
  }

  private setLineBreakpoints(args: Arguments): object {
    const source = args.inner('source');
    const written = source.number('sourceReference') ? source.requiredText('name') : source.requiredText('path');
    return this.setBreakpoints(args, ({ debuggee }, place) => {
      const find = (): ReturnType<Debuggee['sources']['find']> => debuggee.sources.find(written);
      const placed = place((one) => {
        const view = find();
        const line = stoppingLine(view, one.requiredNumber('line') - this.lineShift);
        return { where: line, shown: { line: line + this.lineShift, source: sourceOf(view) } };
      });
      try {
        debuggee.breakpoints.setOnLines(find().script, placed);
      } catch (error) {
        // Each of its breakpoints has been given the reason.
        reasonOf(error);
      }
    });
  }

  private setFunctionBreakpoints(args: Arguments): object {
    return this.setBreakpoints(args, ({ debuggee, program }, place) => {
      const placed = place((one) => {
        const name = one.requiredText('name').trim();
        checkFunctionName(program, name);
        return { where: name };
      });
      debuggee.breakpoints.setOnFunctions(placed);
    });
  }

  private offerDataBreakpoint(args: Arguments): DebugProtocol.DataBreakpointInfoResponse['body'] {
    const variable = this.paused.variableOf(args);
    if (!variable?.write) return { dataId: null, description: 'Only a variable of a script can be watched' };
    return { dataId: `${this.watchable.push(variable)}`, description: variable.name, accessTypes: ['write'] };
  }

  private setDataBreakpoints(args: Arguments): object {
    return this.setBreakpoints(args, ({ debuggee }, place) => {
      const placed = place((one) => {
        const variable = this.watchable[Number(one.requiredText('dataId')) - 1];
        if (!variable) throw new Refusal('this variable is from another run');
        return { where: variable };
      });
      debuggee.breakpoints.setOnVariables(placed);
    });
  }

  private setExceptionBreakpoints(filters: readonly string[]): undefined {
    const set = (): void => {
      this.debuggee.breakpoints.stopsAtErrors = filters.includes('errors');
      this.debuggee.breakpoints.stopsAtFailures = filters.includes('failures');
    };
    if (this.launched) set();
    else this.afterLaunch.push(set);
  }

  /**
   * Answers a request that replaces some breakpoints. `set` installs them, and gets from `place` those for which its
   * own function found a place. Before the launch none can be placed, so the client is told of each afterwards.
   */
  private setBreakpoints(args: Arguments, set: (launched: Launched, place: Placer) => void): object {
    const asked = args.list('breakpoints').map((one) => ({ one, id: this.nextBreakpoint++ }));
    const breakpoints: DebugProtocol.Breakpoint[] = asked.map(({ id }) => ({ id, verified: false, reason: 'pending' }));
    const place: Placer = (locate) =>
      asked.flatMap(({ one, id }, at) => {
        try {
          const [condition, hitCondition, logMessage] = ['condition', 'hitCondition', 'logMessage'].map((name) =>
            one.text(name),
          );
          const breakpoint = new Breakpoint(id, { condition, hitCondition, logMessage });
          const { where, shown } = locate(one);
          breakpoints[at] = { id, verified: true, ...shown };
          return [[where, breakpoint] as const];
        } catch (error) {
          breakpoints[at] = { id, verified: false, reason: 'failed', message: reasonOf(error) };
          return [];
        }
      });
    if (this.launched) set(this.launched, place);
    else {
      this.afterLaunch.push(() => {
        set(this.launched as Launched, place);
        for (const breakpoint of breakpoints) this.connection.tell('breakpoint', { reason: 'changed', breakpoint });
      });
    }
    return { breakpoints };
  }
}

type Placer = <Where>(
  locate: (asked: Arguments) => { readonly where: Where; readonly shown?: Partial<DebugProtocol.Breakpoint> },
) => (readonly [Where, Breakpoint])[];

function failureLines({ file, line, message, hint }: TestFailure): string[] {
  return [`  ${file && `${file}:${line}: `}${message}`, ...(hint ? [`  ${hint}`] : [])];
}
