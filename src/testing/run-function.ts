import type { InstalledMod } from '../project/simulation/install';
import { inputError } from '../text/diagnostic';
import type { Callable } from '../vm/callable';
import type { LogEntry } from '../vm/log';
import { Halt, type HostValue, ScriptError } from '../vm/natives';
import { textOf } from '../vm/text';
import type { Session } from '../world/core/session';
import type { World } from '../world/core/world';
import { newScripted, requireForm, requireNamedFunction } from '../world/fixtures';
import { withDefaults } from './default-arguments';
import type { TestFailure, TraceEntry } from './results';
import { type RunOptions, TestRun } from './test-run';
import { checkTracedScripts, followTimeline } from './tracing';

export interface FunctionRun extends RunOptions {
  /** `Script.Function`. */
  readonly name: string;
  /** As they were typed. A form is given by its editor id. */
  readonly words: readonly string[];
  readonly save: { readonly text: string; readonly file: string } | undefined;
  /** Virtual time to let pass after it returns. */
  readonly seconds: number;
  readonly log: (entry: LogEntry) => void;
  /** Gets the timeline, if a trace is asked for. */
  readonly note: (entry: TraceEntry) => void;
}

export interface FunctionOutcome {
  readonly session: Session;
  /** As Papyrus prints it; undefined if there is none. */
  readonly result: string | undefined;
  /** What ended the run early. */
  readonly fatal: TestFailure | undefined;
}

/** Calls one function in a new or a loaded game: on the first object that has its script, or else on a new one. */
export function runFunction(game: InstalledMod, request: FunctionRun): FunctionOutcome {
  const { name, words, save, seconds, seed, log, note } = request;
  checkTracedScripts(game, request);
  const run = new TestRun(game.openSession({ scheduleSeed: seed, log }), { attach: request.attach });
  followTimeline(run.session, request, note);
  try {
    const { script, code } = requireNamedFunction(run.world, name);
    if (save) run.load(save.text, save.file);
    else run.world.begin(false);
    const [known] = run.world.instancesOf(script.name);
    const self = code.body.isGlobal ? null : (known ?? newScripted(run.world, script));
    if (self && !known) run.world.scripts.initialize(self);
    run.settle();

    const { world } = run;
    const inState = self?.script.findFunction(code.name.toLowerCase(), self.dispatch.stateKey) ?? code;
    const stack = world.machine.call(inState, self, withDefaults(game.mod, code, parsed(world, code, words)));
    run.awaitStack(stack.id);
    run.passTime(seconds);
    run.settle();
    const { incoming } = stack;
    const result =
      incoming === undefined || code.returnType.kind === 'none' ? undefined : textOf(incoming, code.returnType);
    return { session: run.session, result, fatal: run.halts().at(-1) };
  } catch (error) {
    if (error instanceof ScriptError) throw inputError('bad-option', `${name}: ${error.message} Give each with --arg.`);
    throw error instanceof Halt ? inputError('bad-option', error.message) : error;
  }
}

function parsed(world: World, { parameters }: Callable, words: readonly string[]): HostValue[] {
  return words.map((word, index) => {
    const parameter = parameters[index];
    const kind = parameter?.type.kind;
    if (!parameter || kind === 'string' || kind === 'var') return word;
    if (kind === 'bool' && /^(?:true|false)$/i.test(word)) return word.toLowerCase() === 'true';
    if (kind === 'int' && /^-?\d+$|^0x[\da-f]+$/i.test(word)) return Number(word);
    if (kind === 'float' && /^-?\d+(?:\.\d+)?$/.test(word)) return Number(word);
    if (kind === 'object') return word.toLowerCase() === 'none' ? null : requireForm(world, word);
    throw new Halt(`${parameter.name} is of type ${parameter.type.name}, which "${word}" is not`);
  });
}
