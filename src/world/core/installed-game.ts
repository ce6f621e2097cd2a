import { Declarations } from '../../games/declarations';
import type { GameProfile } from '../../games/profile';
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
  readonly features: readonly Feature[];
  readonly natives: ReadonlyMap<string, WorldNative>;
  readonly tasks: ReadonlyMap<string, TaskKind<never>>;
  readonly hooks: Map<object, HookHandler[]> = new Map();

  constructor(setup: InstallationSetup) {
    this.game = setup.game;
    this.engine = new Declarations(setup.game.engineApi());
    this.features = setup.features.filter(({ games }) => games?.includes(setup.game.id) ?? true);
    for (const handler of setup.features.flatMap(({ hooks = [] }) => hooks)) {
      entryOf(this.hooks, handler.hook, () => []).push(handler);
    }
    const natives = this.features.flatMap((feature) => feature.natives ?? []);
    this.natives = new Map(natives.map((native) => [native.name.toLowerCase(), native]));
    this.tasks = new Map(this.features.flatMap((feature) => feature.tasks ?? []).map((kind) => [kind.name, kind]));
    this.program = new Program({ ...setup, natives: this.natives });
    this.plugins = new LoadedPlugins(setup.game, setup.loadOrder);
  }
}
