// The Debug Adapter Protocol, over a Debuggee. Once a run has begun, the adapter never returns to the event loop: the
// debuggee calls it to wait for a request while paused, and to look for one while running.

import type { DebugProtocol } from '@vscode/debugprotocol';
import type { OpenOptions } from '../testing/open';
import { openForTesting } from '../testing/open';
import type { TestFailure } from '../testing/results';
import { InputError } from '../text/diagnostic';
import { located } from '../vm/log';
import { AbandonedRun } from '../vm/observer';
import { BreakpointRequests } from './breakpoint-requests';
import type { Stop } from './breakpoints';
import { Arguments, Connection, Disconnected, type Transport } from './connection';
import { type Client, Debuggee, type Move } from './debuggee';
import { GAME_THREAD, Pause } from './pause';
import { Refusal, reasonOf } from './refusal';
import { functionTarget, type Target, testTarget } from './target';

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
  private readonly breakpoints: BreakpointRequests;
  private lineShift = 0;
  private takesInvalidated = false;
  private launched: Launched | undefined = undefined;
  private isConfigured = false;
  private pause: Pause | undefined = undefined;
  private lastStop: Stop | undefined = undefined;
  private move: Move | undefined = undefined;
  private wantsPause = false;

  constructor(connection: Connection, defaults: OpenOptions) {
    this.connection = connection;
    this.defaults = defaults;
    this.breakpoints = new BreakpointRequests(connection);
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
    this.breakpoints.attach(debuggee);
    debuggee.printsTimeline = args.flag('trace') ?? false;
    this.launched = {
      debuggee,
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
    if (this.takesInvalidated && request.arguments?.context === 'repl')
      this.connection.tell('invalidated', { areas: ['variables'] });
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
        this.takesInvalidated = args.flag('supportsInvalidatedEvent') ?? false;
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
        return this.breakpoints.onLines(args, this.lineShift);
      case 'setFunctionBreakpoints':
        return this.breakpoints.onFunctions(args);
      case 'dataBreakpointInfo':
        return this.breakpoints.offerVariable(this.paused.variableOf(args));
      case 'setDataBreakpoints':
        return this.breakpoints.onVariables(args);
      case 'setExceptionBreakpoints':
        return this.breakpoints.onFaults(args.texts('filters') ?? []);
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
}

function failureLines({ file, line, message, hint }: TestFailure): string[] {
  return [`  ${file && `${file}:${line}: `}${message}`, ...(hint ? [`  ${hint}`] : [])];
}
