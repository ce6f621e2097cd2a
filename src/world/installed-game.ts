import { Declarations } from '../games/declarations';
import type { GameProfile } from '../games/profile';
import type { LoadOrder } from '../plugin/load-order';
import { Program, type ProgramSetup } from '../vm/program';
import { Content } from './content';
import type { Feature, WorldNative } from './feature';
import { featuresOf } from './features';
import type { TaskKind } from './tasks';

export interface InstallationSetup extends Omit<ProgramSetup, 'natives'> {
  readonly loadOrder: LoadOrder;
  /** Beyond the game's own. Their natives win. */
  readonly features?: readonly Feature[];
}

/** A game with a mod installed: its code, plugins and engine. It never changes, so every test's world shares it. */
export class InstalledGame {
  readonly game: GameProfile;
  readonly engine: Declarations;
  readonly program: Program;
  readonly content: Content;
  readonly features: readonly Feature[];
  readonly natives: ReadonlyMap<string, WorldNative>;
  readonly tasks: ReadonlyMap<string, TaskKind<never>>;

  constructor(setup: InstallationSetup) {
    this.game = setup.game;
    this.engine = new Declarations(setup.game.engineApi());
    this.features = [...featuresOf(setup.game), ...(setup.features ?? [])];
    const natives = this.features.flatMap((feature) => feature.natives ?? []);
    this.natives = new Map(natives.map((native) => [native.name.toLowerCase(), native]));
    this.tasks = new Map(this.features.flatMap((feature) => feature.tasks ?? []).map((kind) => [kind.name, kind]));
    this.program = new Program({ ...setup, natives: this.natives });
    this.content = new Content(setup.game, setup.loadOrder);
  }
}
