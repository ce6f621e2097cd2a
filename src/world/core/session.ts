import { DataOverlay } from '../../data/data-folder';
import { inputError } from '../../text/diagnostic';
import type { LogEntry } from '../../vm/log';
import { Schedule } from '../../vm/schedule';
import type { Stack } from '../../vm/stack';
import type { InstalledGame } from './installed-game';
import { forgetUnchanged, loadWorld, saveWorld } from './save';
import { Spy } from './spy';
import { Timeline } from './timeline';
import { World } from './world';

export interface SessionSetup {
  /** By default there are none, and writes stay in memory. */
  readonly files?: DataOverlay;
  /** Explores the interleavings that the game allows. With none, stacks run first come, first served. */
  readonly scheduleSeed?: number;
  readonly log?: (entry: LogEntry) => void;
}

/** One run of the game's program: a world at a time, and all that outlasts a load or a new game. */
export class Session {
  readonly installed: InstalledGame;
  readonly files: DataOverlay;
  readonly schedule: Schedule;
  readonly spy: Spy = new Spy();
  readonly timeline: Timeline = new Timeline();
  readonly logListeners: Set<(entry: LogEntry, stacks: readonly Stack[]) => void> = new Set();
  /** For a Part that is not saved. It must hold no object of a world. */
  readonly parts: Map<string, unknown> = new Map();
  /** Its game has not begun until `begin`, `newGame` or `load` is called. */
  world: World;
  /** The save from outside that the present game descends from. */
  private origin: string | undefined = undefined;

  constructor(installed: InstalledGame, { files, scheduleSeed, log }: SessionSetup = {}) {
    this.installed = installed;
    this.files = files ?? new DataOverlay();
    this.schedule = new Schedule(scheduleSeed);
    if (log) this.logListeners.add(log);
    this.world = new World(this);
  }

  newGame(): void {
    this.world = new World(this);
    this.origin = undefined;
    this.world.begin(false);
  }

  /** Between runs of the machine only. */
  save(): string {
    try {
      forgetUnchanged(this.world);
      for (const feature of this.installed.features) feature.saving?.(this.world);
      return saveWorld(this.world);
    } catch (error) {
      throw this.blame(error);
    }
  }

  /** Throws an InputError that names `file` if the save is faulty, and then keeps the present world. */
  load(text: string, file = ''): void {
    const before = { world: this.world, origin: this.origin };
    try {
      this.origin = file;
      this.enter(text, file);
    } catch (error) {
      const blamed = this.blame(error);
      Object.assign(this, before);
      throw blamed;
    }
  }

  /** Saves and loads. Returns the length of the save. */
  reload(): number {
    const text = this.save();
    this.enter(text, '');
    return text.length;
  }

  /** Parts have no schema, so one that a save has wrong shows only when it is used, as a fault of the code that uses it. */
  blame(thrown: unknown): unknown {
    if (this.origin === undefined || !(thrown instanceof TypeError || thrown instanceof RangeError)) return thrown;
    return inputError('bad-save', `this save is inconsistent, or Sedge has a fault: ${thrown.message}`, this.origin);
  }

  private enter(text: string, file: string): void {
    const world = new World(this);
    loadWorld(world, text, file);
    this.world = world;
    world.note('load', undefined, 'the game is loaded from a save');
    world.begin(true);
  }
}
