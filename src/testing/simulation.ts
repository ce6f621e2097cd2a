import type { InstalledMod } from '../project/simulation/install';
import { counted, inputError } from '../text/diagnostic';
import type { Callable } from '../vm/callable';
import { anyView } from '../vm/casts';
import type { Instance } from '../vm/instance';
import { entryText, type LogEntry } from '../vm/log';
import { toHost } from '../vm/marshal';
import { Halt, type HostValue, ScriptError } from '../vm/natives';
import { newActor } from '../world/actors/actor';
import { GameObject } from '../world/core/objects';
import type { Session } from '../world/core/session';
import type { RecordedCall } from '../world/core/spy';
import type { World } from '../world/core/world';
import { WORK_LIMIT } from '../world/core/world';
import { attachScript, newForm, newScripted, requireClass, requireForm, requireFunction } from '../world/fixtures';
import { withDefaults } from './default-arguments';
import { raiseByName } from './natives/fixtures';
import { watchedFunction } from './natives/stubs';
import { type ModOptions, openForTesting } from './open';

/** An object of the simulated game. It stays good over a save and a load. */
export interface GameForm {
  readonly key: string;
  readonly className: string;
}

/** None is null, and a struct is an object with its members. */
export type ScriptValue =
  null | boolean | number | string | GameForm | readonly ScriptValue[] | { readonly [member: string]: ScriptValue };

/** Starts a new game with the mod in it. `seed` picks one of the interleavings that the game allows. */
export async function simulate(
  path: string,
  options: ModOptions & { readonly seed?: number } = {},
): Promise<Simulation> {
  return new Simulation(await openForTesting(path, options), options.seed);
}

/** A game for TypeScript to drive. A name that is wrong, and a script that cannot go on, throw an InputError. */
export class Simulation {
  /** The Papyrus log, less its times. */
  readonly log: string[] = [];
  /** The runtime errors among it. */
  readonly errors: string[] = [];
  private readonly game: InstalledMod;
  private readonly session: Session;
  private readonly fatal: LogEntry[] = [];

  /** @internal */
  constructor(game: InstalledMod, seed?: number) {
    this.game = game;
    this.session = game.openSession({ scheduleSeed: seed, log: (entry) => this.notice(entry) });
    this.world.begin(false);
  }

  get player(): GameForm {
    return this.world.player;
  }

  /** A form of the mod's plugins. */
  form(editorId: string): GameForm {
    return this.guarded(() => requireForm(this.world, editorId));
  }

  newActor(name = ''): GameForm {
    return newActor(this.world, name);
  }

  /** A form of an engine class, or one that carries a script. The properties are set before its OnInit. */
  create(script: string, properties: Readonly<Record<string, ScriptValue>> = {}): GameForm {
    return this.guarded(() => {
      const found = requireClass(this.world, script);
      if (this.world.scripts.isEngineClass(found)) return newForm(this.world, script);
      return this.start(newScripted(this.world, found), properties);
    });
  }

  attach(target: GameForm, script: string, properties: Readonly<Record<string, ScriptValue>> = {}): void {
    this.guarded(() => this.start(attachScript(this.object(target), requireClass(this.world, script)), properties));
  }

  /** Calls a function of an object, or a global one of the script with that name, and runs until it returns. */
  call(target: GameForm | string, name: string, ...given: readonly ScriptValue[]): ScriptValue {
    return this.guarded(() => {
      const self =
        typeof target === 'string' ? null : this.having(target, (one) => one.script.findFunction(name.toLowerCase()));
      const code = requireFunction(
        self?.script ?? requireClass(this.world, target as string),
        name,
        self?.dispatch.stateKey,
      );
      if (!self && !code.body.isGlobal) throw new Halt(`${code.fullName} must be called on an object`);
      return this.runCall(code, self, withDefaults(this.game.mod, code, this.hostValues(given)));
    });
  }

  get(target: GameForm, property: string): ScriptValue {
    return this.guarded(() => this.runCall(...this.accessor(target, property, 'getter'), []));
  }

  set(target: GameForm, property: string, value: ScriptValue): void {
    this.guarded(() => this.runCall(...this.accessor(target, property, 'setter'), this.hostValues([value])));
  }

  /** Sends an event as the engine would, and settles. */
  raise(target: GameForm, event: string, ...given: readonly ScriptValue[]): void {
    this.guarded(() => raiseByName(this.object(target), event, this.hostValues(given)));
    this.passTime(0);
  }

  /** Lets virtual seconds pass, then runs until every script has ended or waits for a timer. */
  passTime(seconds: number): void {
    this.guarded(() => {
      const { machine } = this.world;
      const work = machine.work + WORK_LIMIT;
      machine.run({ seconds, work });
      if (this.world.settle(work) === 'overworked') throw new Halt('endless loop: the scripts never came to rest');
    });
  }

  /** Replaces a function, named as `Actor.IsSneaking`. A method's object comes before its arguments. */
  stub(name: string, replacement: (...given: never[]) => unknown): void {
    const versions = this.guarded(() => watchedFunction(this.world, name));
    const [code] = versions;
    this.session.spy.stub(versions, {
      timing: 'immediate',
      run: (call) => this.hostValues([replacement(...(this.argumentsOf(code, call) as never[])) as ScriptValue])[0],
    });
  }

  /**
   * The arguments of the latest thousand calls to a function. A method's object comes first. Calls of a function in
   * Papyrus are kept from when it is first named, here or to `stub`.
   */
  calls(name: string): ScriptValue[][] {
    const versions = this.guarded(() => watchedFunction(this.world, name));
    return this.session.spy.recorded(versions).map((call) => this.argumentsOf(versions[0], call));
  }

  save(): string {
    return this.session.save();
  }

  /** The save may come from an earlier release of the mod; the log then tells what was lost. */
  load(save: string): void {
    this.session.load(save);
  }

  private get world(): World {
    return this.session.world;
  }

  private notice(entry: LogEntry): void {
    this.log.push(entryText(entry));
    if (entry.severity === 'error') this.errors.push(entry.message);
    if (entry.severity === 'fatal') this.fatal.push(entry);
  }

  private guarded<Result>(action: () => Result): Result {
    try {
      const result = action();
      const [fatal] = this.fatal.splice(0);
      if (fatal) throw new Halt(entryText(fatal));
      return result;
    } catch (error) {
      throw error instanceof Halt || error instanceof ScriptError
        ? inputError('script-failed', error.message)
        : this.session.blame(error);
    }
  }

  private object(form: GameForm): GameObject {
    const object = form instanceof GameObject ? this.world.counterpart(form) : undefined;
    if (!object) throw new Halt('this object is not in the present game');
    return object;
  }

  private having(target: GameForm, has: (instance: Instance) => unknown): Instance {
    const object = this.object(target);
    return object.instances.find(has) ?? (anyView(this.world.program, object) as Instance);
  }

  private accessor(target: GameForm, property: string, kind: 'getter' | 'setter'): [Callable, Instance] {
    const find = ({ script }: Instance): Callable | undefined => script.findProperty(property.toLowerCase())?.[kind];
    const self = this.having(target, find);
    const code = find(self);
    if (!code)
      throw new Halt(
        `${self.script.name} has no property ${property} that can be ${kind === 'getter' ? 'read' : 'set'}`,
      );
    return [code, self];
  }

  private start(instance: Instance, properties: Readonly<Record<string, ScriptValue>>): GameForm {
    const form = instance.handle as GameObject;
    for (const [name, value] of Object.entries(properties)) this.set(form, name, value);
    this.world.scripts.initialize(instance);
    this.passTime(0);
    return form;
  }

  private runCall(code: Callable, self: Instance | null, given: readonly HostValue[]): ScriptValue {
    const { machine } = this.world;
    const stack = machine.call(code, self, given);
    machine.run({ until: () => stack.isDone, work: machine.work + WORK_LIMIT });
    if (!stack.isDone)
      machine.abandon([stack], `${code.fullName} did not return within ${counted(WORK_LIMIT, 'instruction')}`);
    return toHost(stack.incoming ?? null, code.returnType) as ScriptValue;
  }

  private hostValues(given: readonly ScriptValue[]): HostValue[] {
    return given.map((value) =>
      value instanceof GameObject
        ? this.object(value)
        : Array.isArray(value)
          ? this.hostValues(value)
          : (value as HostValue),
    );
  }

  private argumentsOf({ parameters }: Callable, { self, values }: RecordedCall): ScriptValue[] {
    const given = parameters.map(({ type }, index) => toHost(values[index] ?? null, type));
    return (self ? [self.handle, ...given] : given) as ScriptValue[];
  }
}
