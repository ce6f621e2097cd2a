import type { PlayerFiles } from '../../mcm/files/mcm-files';
import { InputError } from '../../text/diagnostic';
import { located } from '../../vm/log';
import type { Feature, TaskKind } from '../../world/core/feature';
import { task } from '../../world/core/feature';
import type { WorldNative } from '../../world/core/natives';
import { Part } from '../../world/core/part';
import type { Session } from '../../world/core/session';
import type { World } from '../../world/core/world';
import { mcmNatives } from './natives';
import { PlayerFilesInData } from './player-files';
import { type InstalledMenus, WorldMenus } from './world-menus';

/** Whoever opens a session may give it files of their own, and hear what its menus send to scripts. */
export const MENU_OPTIONS: Part<Session, { player?: PlayerFiles; sent?: (text: string) => void }> = new Part(
  'menu options',
  () => ({}),
);

const AWAIT_CALLS: TaskKind<null> = task('await menu calls', (world) => {
  try {
    if (menusOf(world).host.finishCalls()) awaitCalls(world);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    world.machine.report('error', located(error));
  }
});

function awaitCalls(world: World): void {
  AWAIT_CALLS.schedule(world, '', 'real', 0, null);
}

const NATIVES = mcmNatives(menusOf);

/** SkyUI and MCM Helper, or Fallout 4's MCM. No file is read until a script or a player first needs it. */
export class McmFeature implements Feature {
  readonly natives: readonly WorldNative[] = NATIVES;
  readonly tasks: readonly TaskKind<never>[] = [AWAIT_CALLS];
  private readonly read: () => InstalledMenus;
  private installed: InstalledMenus | undefined = undefined;
  private readonly byWorld = new WeakMap<World, WorldMenus>();

  constructor(read: () => InstalledMenus) {
    this.read = read;
  }

  /** The game cannot be saved from inside the menu. */
  saving(world: World): void {
    this.byWorld.get(world)?.mcm.close();
  }

  /** MCM Helper reads its configs again at each load, whether or not a script tells it to. */
  begin(world: World, isLoad: boolean): void {
    if (isLoad && world.instancesOf('MCM_ConfigBase').length > 0) this.menusOf(world);
  }

  menusOf(world: World): WorldMenus {
    let menus = this.byWorld.get(world);
    if (!menus) {
      this.installed ??= this.read();
      const options = MENU_OPTIONS.of(world.session);
      options.player ??= new PlayerFilesInData(world.session.files, this.installed.playerFiles());
      const hooks = { startWaiting: () => awaitCalls(world), sent: (text: string) => options.sent?.(text) };
      menus = new WorldMenus(world, this.installed, options.player, hooks);
      this.byWorld.set(world, menus);
    }
    return menus;
  }
}

/** For a world of a game that has a settings menu. */
export function menusOf(world: World): WorldMenus {
  const feature = world.session.installed.features.find((each) => each instanceof McmFeature);
  return (feature as McmFeature).menusOf(world);
}
