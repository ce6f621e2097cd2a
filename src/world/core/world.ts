import type { Declarations } from '../../games/declarations';
import type { GameProfile } from '../../games/profile';
import type { Task } from '../../vm/clock';
import type { Instance } from '../../vm/instance';
import type { LogEntry } from '../../vm/log';
import type { Happening, MachineHost, RunEnd } from '../../vm/machine';
import { Machine } from '../../vm/machine';
import type { Native, NativeCall } from '../../vm/natives';
import type { Program } from '../../vm/program';
import { Random } from '../../vm/random';
import type { Stack } from '../../vm/stack';
import { Hook } from './feature';
import { Forms } from './forms';
import type { LoadedPlugins } from './loaded-plugins';
import { Form, type GameObject } from './objects';
import { Scripts } from './scripts';
import type { Session } from './session';
import { type Note, type NoteKind, noteOf } from './timeline';

// A `World` is one game in progress: a machine, the objects that its scripts have reached, and their parts. All of it
// is in a save, and a load makes a new one, so nothing that outlasts a load may hold a world or one of its objects.
// The core knows objects, scripts, events and saves, and no rule of the game: those are the features of the subjects.
/** Work, in instructions, past which scripts are taken to be in an endless loop: some seconds of a processor. */
export const WORK_LIMIT = 1_000_000_000;
/** Scripts still busy after this many virtual seconds are left to it. A loop that never waits reaches WORK_LIMIT first. */
export const LONGEST_SETTLING = 120;
const RANDOM_SEED = 0x5ed6e;

/** Asks whether the engine has work in hand that a test must wait for. */
export const IS_ENGINE_BUSY: Hook<[world: World], boolean> = new Hook();

/** One game in progress: all that a save holds. */
export class World implements MachineHost {
  readonly session: Session;
  readonly game: GameProfile;
  readonly engine: Declarations;
  readonly program: Program;
  readonly plugins: LoadedPlugins;
  readonly machine: Machine;
  readonly forms: Forms = new Forms(this);
  readonly scripts: Scripts = new Scripts(this);
  readonly random: Random = new Random(RANDOM_SEED);
  parts: Map<string, unknown> = new Map();
  private readonly notedStandIns = new Set<Form>();
  lastCall: NativeCall | undefined = undefined;

  constructor(session: Session) {
    const { installed } = session;
    this.session = session;
    this.game = installed.game;
    this.engine = installed.engine;
    this.program = installed.program;
    this.plugins = installed.plugins;
    this.machine = new Machine(this.program, this, session.schedule);
  }

  /** The call that a native is running for. */
  get call(): NativeCall {
    return this.lastCall as NativeCall;
  }

  get player(): Forms['player'] {
    return this.forms.player;
  }

  /** Starts what the plugins start. No script runs until the machine does. */
  begin(isLoad: boolean): void {
    for (const feature of this.session.installed.features) feature.begin?.(this, isLoad);
  }

  /** Runs until every script has ended or waits for a timer. */
  settle(work: number = this.machine.work + WORK_LIMIT): RunEnd {
    const { machine } = this;
    return machine.run({ until: () => !this.isBusy(), seconds: LONGEST_SETTLING, work });
  }

  isBusy(except?: NativeCall['stack']): boolean {
    return this.machine.isBusy(except) || IS_ENGINE_BUSY.call(this, this).includes(true);
  }

  /** The scripts in the world that are, or extend, this one. */
  instancesOf(script: string): Instance[] {
    const key = script.toLowerCase();
    return [...this.forms.objects.values()].flatMap(({ instances }) => instances.filter((one) => one.script.is(key)));
  }

  /** This world's counterpart of an object from before a load. */
  counterpart(object: GameObject): GameObject | undefined {
    return object.world === this ? object : this.forms.objects.get(object.key);
  }

  /**
   * Adds a line to the timeline, which `--trace` and a failing test show after the name of what it is `about`:
   * `world.note('stage', quest, 'reaches stage 20')`, `world.note('skipped', alias, 'stays empty: …')`. Text that is
   * costly to make can be a function, which is called later or never, and must change nothing.
   */
  note(kind: NoteKind, about: Note['about'], text: Note['text']): void {
    this.session.timeline.add({ time: this.machine.clock.seconds('real'), kind, about, text });
  }

  notice(happening: Happening): void {
    this.session.timeline.add(noteOf(happening, this.machine.clock.seconds('real')));
  }

  intercept(call: NativeCall): Native | undefined {
    const { spy } = this.session;
    this.lastCall = call;
    if (call.stack.apart) return spy.stubs.get(call.code);
    spy.record(call);
    const stub = spy.stubs.get(call.code);
    const asked = call.self?.handle;
    if (!stub && call.code.isEngine && asked instanceof Form && asked.isStandIn) this.noteStandIn(asked);
    return stub;
  }

  blame(thrown: unknown): unknown {
    return this.session.blame(thrown);
  }

  perform({ action, data }: Task): void {
    this.session.installed.tasks.get(action)?.perform(this, data as never);
  }

  log(entry: LogEntry, stacks: readonly Stack[]): void {
    for (const listener of this.session.logListeners) listener(entry, stacks);
  }

  /** Those with an editor id are the engine's own, such as the player, and need no master. */
  private noteStandIn(form: Form): void {
    if (form.editorId || this.notedStandIns.has(form)) return;
    this.notedStandIns.add(form);
    this.note(
      'guessed',
      form,
      `is a stand-in with none of the real form's data, as ${form.ref?.plugin} is not at hand`,
    );
  }
}
