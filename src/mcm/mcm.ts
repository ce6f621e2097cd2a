// The entry point of the settings menus. files/ reads what a mod ships, check/ finds its faults, and panels/ gives each
// kind of menu one interface, which the tests and the preview both drive. Nothing here knows the VM: scripts are
// reached only through `Host`.

import { sameName } from '../text/caseless';
import type { Config } from './files/config';
import type { ConfigFolder, McmFiles, PlayerFiles } from './files/mcm-files';
import { type Translations, translationsFor } from './files/translations';
import type { Host, HostScript, Variable } from './host';
import { KeyBindings } from './key-bindings';
import type { Key } from './keys';
import { Fallout4Menu } from './panels/fallout4-menu';
import { HELPER_FUNCTIONS, HelperMenu } from './panels/helper-menu';
import type { Menu } from './panels/model';
import type { Services } from './panels/services';
import { SkyUiMenu } from './panels/skyui-menu';
import { Settings } from './settings';
import { Stores } from './stores';
import { typed, type Value } from './values';

/** The settings menu as a running game has it: every mod's menu, settings and keybinds. */
export class Mcm implements Services {
  readonly files: McmFiles;
  readonly host: Host;
  readonly settings: Settings;
  readonly bindings: KeyBindings;
  readonly stores: Stores;
  translations: Translations;
  /** The menu that the player has open. */
  current: Menu | undefined = undefined;
  private readonly listed: Menu[] = [];

  constructor(files: McmFiles, player: PlayerFiles, host: Host) {
    this.files = files;
    this.host = host;
    this.settings = new Settings(files, player, (message) => host.log('crash', message));
    this.bindings = new KeyBindings(files, player);
    this.stores = new Stores(files.rules, this.settings, host);
    this.translations = translationsFor(files.rules.english, files.translations, files.rules);
    if (files.rules.layout === 'list') this.listed.push(...this.fallout4Menus());
  }

  get menus(): readonly Menu[] {
    return this.listed;
  }

  readonly translate = (text: string): string => this.translations.translate(text);

  folderNamed(name: string): ConfigFolder | undefined {
    return this.files.folders.find((folder) => sameName(folder.name, name));
  }

  isOfLibrary(id: string): boolean {
    return this.files.libraryMenus?.some((name) => sameName(name, id)) ?? false;
  }

  /** SkyUI's panel for a script. It is in the list of mods once it has been passed to `list`. */
  panelFor(id: string, script: HostScript): SkyUiMenu {
    return new SkyUiMenu(id, script, () => this.listed.filter((menu) => menu instanceof SkyUiMenu));
  }

  list(menu: Menu): void {
    if (!this.listed.includes(menu)) this.listed.push(menu);
  }

  /** Lists each Skyrim config that has no menu yet, as if it had a script that adds nothing. */
  listConfigsWithoutScripts(except: readonly string[] = []): void {
    for (const folder of this.files.folders.filter(hasMenu)) {
      const isListed = [...this.listed.map(({ id }) => id), ...except].some((id) => this.folderNamed(id) === folder);
      if (isListed || this.files.rules.layout === 'list') continue;
      const variables: Record<string, Variable> = { ModName: variableOf('string'), Pages: variableOf('string[]') };
      const menu = this.panelFor(folder.name, {
        name: '',
        state: '',
        form: undefined,
        is: () => false,
        property: (name) => variables[name],
        call: (name, args, done) => {
          const result = HELPER_FUNCTIONS[name]?.(
            helper,
            args.map(({ value }) => value),
          );
          if (name === 'OnSettingChange')
            this.host.log('info', `A script would now get OnSettingChange("${args[0]?.value}")`);
          done?.(result as Value | undefined);
        },
      });
      const helper: HelperMenu = new HelperMenu(menu, folder, this);
      helper.load();
      this.list(menu);
    }
  }

  open(menu: Menu): void {
    this.close();
    this.current = menu;
    this.host.showGameMenu(this.files.rules.gameMenu, true);
    menu.open();
  }

  close(): void {
    const { current } = this;
    if (!current) return;
    this.current = undefined;
    this.host.showGameMenu(this.files.rules.gameMenu, false);
    current.close();
  }

  /** A key goes down and, after `seconds`, up. Returns how many keybinds it ran; none run while the menu is open. */
  press(key: Key, seconds: number): number {
    const bound = this.current ? [] : this.bindings.boundTo(key);
    for (const { keybind } of bound) {
      const { action } = keybind;
      const id = typed('string', keybind.id);
      if (action?.type === 'SendEvent') {
        this.stores.call(action, 'OnControlDown', [id], undefined);
        this.stores.call(action, 'OnControlUp', [id, typed('float', seconds)], undefined);
      } else if (action) this.stores.run(action, typed('int', 0), undefined);
    }
    return bound.length;
  }

  /** Pages whose owner is not at hand get a menu of their own, so that they can still be seen. */
  private fallout4Menus(): Menu[] {
    const folders = this.files.folders.filter(hasMenu);
    const configs = folders.flatMap(({ config, refusals }) => (config && refusals.length === 0 ? [config] : []));
    const ownerOf = (guest: Config): Config | undefined =>
      configs.find(({ modName, owner }) => !owner && modName === guest.owner);
    return folders
      .filter(({ config, refusals }) => !config || refusals.length > 0 || !ownerOf(config))
      .map((folder) => {
        const guests = configs.filter((guest) => folder.config && ownerOf(guest) === folder.config);
        return new Fallout4Menu(
          folder,
          guests.flatMap(({ pages }) => pages),
          this,
        );
      });
  }
}

function hasMenu({ config, refusals }: ConfigFolder): boolean {
  return config !== undefined || refusals.length > 0;
}

function variableOf(type: string): Variable {
  let held: ReturnType<Variable['get']>;
  return {
    type,
    get: () => held,
    set: (value) => {
      held = value;
    },
  };
}
