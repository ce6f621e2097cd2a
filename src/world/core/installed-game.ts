import { Declarations } from '../../games/declarations';
import type { GameProfile } from '../../games/profile';
import { BorrowedForms } from '../../plugin/borrowed-forms';
import type { LoadOrder } from '../../plugin/load-order';
import { entryOf } from '../../text/maps';
import type { ProgramSetup } from '../../vm/program';
import { Program } from '../../vm/program';
import type { Feature, HookHandler, TaskKind } from './feature';
import { LoadedPlugins } from './loaded-plugins';
import type { WorldNative } from './natives';

export interface InstallationSetup extends Omit<ProgramSetup, 'natives'> {
  readonly loadOrder: LoadOrder;
  /** Of two natives with one name, the later wins. */
  readonly features: readonly Feature[];
}

/** A game with a mod installed: its code, plugins and engine. It never changes, so every test's world shares it. */
export class InstalledGame {
  readonly game: GameProfile;
  readonly engine: Declarations;
  readonly program: Program;
  readonly plugins: LoadedPlugins;
  readonly borrowed: BorrowedForms;
  readonly features: readonly Feature[];
  readonly tasks: ReadonlyMap<string, TaskKind<never>>;
  readonly hooks: Map<object, HookHandler[]> = new Map();
  private readonly bound = new Map<string, WorldNative>();
  private readonly unloaded: Set<NonNullable<Feature['onDemand']>>;

  constructor(setup: InstallationSetup) {
    this.game = setup.game;
    this.engine = new Declarations(setup.game.engineApi());
    this.features = setup.features.filter(({ games }) => games?.includes(setup.game.id) ?? true);
    for (const handler of setup.features.flatMap(({ hooks = [] }) => hooks)) {
      entryOf(this.hooks, handler.hook, () => []).push(handler);
    }
    this.bind(this.features.flatMap((feature) => feature.natives ?? []));
    this.unloaded = new Set(this.features.flatMap((feature) => feature.onDemand ?? []));
    this.tasks = new Map(this.features.flatMap((feature) => feature.tasks ?? []).map((kind) => [kind.name, kind]));
    const findScript: ProgramSetup['findScript'] = (key) => {
      this.load(key);
      return setup.findScript(key);
    };
    this.program = new Program({ ...setup, findScript, natives: this.bound });
    this.plugins = new LoadedPlugins(setup.game, setup.loadOrder);
    this.borrowed = new BorrowedForms(setup.loadOrder);
  }

  /** By lower-case name. Asking for it loads those that would have waited for a mod to reach them. */
  get natives(): ReadonlyMap<string, WorldNative> {
    this.load();
    return this.bound;
  }

  /** Binds the natives that wait for a script, or with none given, all that wait. */
  private load(script?: string): void {
    for (const waiting of this.unloaded) {
      if (script !== undefined && !waiting.scripts.includes(script)) continue;
      this.unloaded.delete(waiting);
      this.bind(waiting.natives());
    }
  }

  private bind(natives: readonly WorldNative[]): void {
    for (const native of natives) this.bound.set(native.name.toLowerCase(), native);
  }
}
