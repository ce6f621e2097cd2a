import type { McmFiles, PlayerFiles } from '../../mcm/files/mcm-files';
import { stemOf } from '../../mcm/host';
import { Mcm } from '../../mcm/mcm';
import { HelperMenu } from '../../mcm/panels/helper-menu';
import type { SkyUiMenu } from '../../mcm/panels/skyui-menu';
import type { Value } from '../../mcm/values';
import { entryOf } from '../../text/maps';
import type { Instance } from '../../vm/instance';
import type { Form } from '../../world/core/objects';
import type { WorldPart } from '../../world/core/part';
import { Part } from '../../world/core/part';
import type { World } from '../../world/core/world';
import { type HostHooks, WorldHost } from './world-host';

/** The settings menus that the installed mods come with. */
export interface InstalledMenus {
  /** The mod's own config folders come before those of its libraries. */
  readonly files: McmFiles;
  /** The player's files as a session starts with them. */
  playerFiles(): PlayerFiles;
  /** The mod's own scripts that are menus. */
  menuScripts(): readonly string[];
}

const STAND_INS: WorldPart<Record<string, Value>> = new Part('menu stand-ins', () => ({}));

/** The settings menu of one world. It is never saved: as in the game, a load builds it anew from the scripts. */
export class WorldMenus {
  readonly mcm: Mcm;
  readonly host: WorldHost;
  private readonly world: World;
  private readonly installed: InstalledMenus;
  private readonly panels = new Map<Instance, SkyUiMenu>();
  private readonly helpers = new Map<Instance, HelperMenu>();

  constructor(world: World, installed: InstalledMenus, player: PlayerFiles, hooks: HostHooks) {
    this.world = world;
    this.installed = installed;
    this.host = new WorldHost(world, installed.files.rules, hooks);
    this.mcm = new Mcm(installed.files, player, this.host);
    this.mcm.stores.standIns = STAND_INS.of(world);
    for (const instance of world.instancesOf('SKI_ConfigBase')) if (instance.read('sedgeIsListed')) this.list(instance);
  }

  /** Puts a script's menu in the list of mods. */
  list(instance: Instance): void {
    if (instance.script.is('mcm_configbase')) this.helperOf(instance).load();
    this.mcm.list(this.panelOf(instance));
  }

  /** Whether scripts have more to do before the player would see the result of their last move. */
  isBusy(except?: Parameters<World['isBusy']>[0]): boolean {
    return this.world.isBusy(except) || this.host.hasFinishedCalls;
  }

  panelOf(instance: Instance): SkyUiMenu {
    const id = instance.script.is('mcm_configbase') ? this.modNameOf(instance) : instance.script.name;
    return entryOf(this.panels, instance, () => this.mcm.panelFor(id, this.host.wrapScript(instance)));
  }

  helperOf(instance: Instance): HelperMenu {
    const panel = this.panelOf(instance);
    return entryOf(this.helpers, instance, () => new HelperMenu(panel, this.mcm.folderNamed(panel.id), this.mcm));
  }

  /** A mod with no plugin has no quests, so each of its menu scripts is given one. */
  giveScriptsQuests(): void {
    const scripts = this.installed.menuScripts();
    if (scripts.some((name) => this.world.instancesOf(name).length > 0)) return;
    for (const name of scripts) this.host.standIn(name);
  }

  listConfigsWithoutScripts(): void {
    this.mcm.listConfigsWithoutScripts(this.unlisted());
  }

  /** The ids of the menus whose scripts exist and have not joined the list of mods. */
  unlisted(): string[] {
    const panels = this.world.instancesOf('SKI_ConfigBase').map((instance) => this.panelOf(instance));
    return panels.filter((panel) => !this.mcm.menus.includes(panel)).map(({ id }) => id);
  }

  /** MCM Helper goes by the quest's plugin. With none, it is the folder that the script is named after, or the first. */
  private modNameOf({ script, handle }: Instance): string {
    const plugin = (handle as Form).ref?.plugin;
    if (plugin) return stemOf(plugin);
    const letters = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
    const names = this.installed.files.folders.map(({ name }) => name);
    return names.findLast((name) => letters(script.name).startsWith(letters(name))) ?? names[0] ?? script.name;
  }
}
