import { allControls, type Control } from '../files/config';
import { type Groups, groupsOf, holds } from '../files/groups';
import type { ConfigFolder } from '../files/mcm-files';
import { typed, type Value } from '../values';
import { type Choices, HelperControl } from './helper-controls';
import type { Services } from './services';
import { type Arguments, textsOf } from './skyui-functions';
import type { SkyUiMenu } from './skyui-menu';
import { FLAGS, type Option } from './skyui-page';

type Handler = (helper: HelperMenu, args: Arguments) => unknown;

/** The native functions of MCM_ConfigBase, less those for settings. */
export const HELPER_FUNCTIONS: Readonly<Record<string, Handler>> = {
  LoadConfig: (helper) => helper.load(),
  RefreshMenu: (helper) => helper.refresh(),
  SetMenuOptions: (helper, [id, options, shortNames]) =>
    helper.overrideChoices(String(id), { options: textsOf(options), shortNames: textsOf(shortNames) }),
  GetCustomControl: (helper, [code]) => helper.controlOfKey(Number(code)),
  OnPageReset: (helper, [page]) => helper.build(String(page)),
  OnOptionHighlight: (helper, [id]) => helper.highlight(Number(id)),
  OnOptionSelect: (helper, [id]) => helper.select(Number(id)),
  OnOptionDefault: (helper, [id]) => helper.reset(Number(id)),
  OnOptionKeyMapChange: (helper, [id, code, control, mod]) =>
    helper.remap(Number(id), Number(code), String(control), String(mod)),
  ...Object.fromEntries(
    ['Slider', 'Menu', 'Color', 'Input'].flatMap((word): [string, Handler][] => [
      [`OnOption${word}Open`, (helper, [id]) => helper.fillInDialog(Number(id))],
      [`OnOption${word}Accept`, (helper, [id, value]) => helper.accept(Number(id), value as Value)],
    ]),
  ),
};

/** MCM Helper: it answers SkyUI's events from a config file, in place of a script. */
export class HelperMenu {
  private readonly menu: SkyUiMenu;
  private readonly folder: ConfigFolder | undefined;
  private readonly services: Services;
  private readonly overrides = new Map<string, Choices>();
  private hasBeenShown = false;
  private controls: readonly HelperControl[] = [];
  /** Those of the page's controls that took a slot, by option id. */
  private readonly placed = new Map<number, HelperControl>();

  constructor(menu: SkyUiMenu, folder: ConfigFolder | undefined, services: Services) {
    this.menu = menu;
    this.folder = folder;
    this.services = services;
  }

  private get config(): ConfigFolder['config'] {
    return this.folder?.refusals.length ? undefined : this.folder?.config;
  }

  load(): void {
    const { config, menu } = this;
    menu.script.property('ModName')?.set(config?.displayName ?? menu.name);
    menu.script.property('Pages')?.set(config?.pages.map(({ name }) => name) ?? []);
  }

  overrideChoices(id: string, choices: Choices): void {
    if (this.hasBeenShown) this.overrides.set(id, choices);
    else this.services.host.log('warning', 'SetMenuOptions has no effect before the menu has been opened');
  }

  controlOfKey(code: number): string {
    const keymaps = (this.config ? allControls(this.config) : []).filter((control) => control.kind === 'keymap');
    const user = keymaps.find((control) => !ignoresConflicts(control) && this.join(control).value.value === code);
    if (!user) return '';
    return (!user.source && this.services.bindings.find(user.modName, user.id)?.description) || user.text;
  }

  build(name: string): void {
    const { config, menu } = this;
    const page = name === '' ? config?.front : config?.pages.find((other) => other.name === name);
    this.hasBeenShown = true;
    this.placed.clear();
    this.controls = page?.controls.map((control) => this.join(control)) ?? [];
    menu.page.switches = this.controls
      .filter(({ control }) => control.kind === 'hiddenToggle')
      .map((joined) => ({
        view: () => ({
          group: joined.control.group,
          isOn: Boolean(joined.value.value),
          storage: joined.store?.storage,
        }),
        flip: () => joined.write(Number(!joined.value.value)),
      }));
    menu.picture = page?.picture;
    menu.page.stride = page?.fillsDownwards ? 2 : 1;
    if (!config)
      menu.page.add({
        kind: 'text',
        label: 'This menu could not be loaded',
        value: 'Why?',
        format: '',
        flags: 0,
        state: '',
      });
    const groups = this.groups();
    for (const joined of this.controls) {
      const { json, kind, otherwise } = joined.control;
      const position = json.number('position');
      if (position !== undefined) menu.page.moveCursor(position);
      if (kind === 'hiddenToggle' || (otherwise === 'skip' && !isActive(joined.control, groups))) continue;
      const id = menu.page.add(joined.option(flagsOf(joined.control, groups)));
      if (id >= 0) this.placed.set(id, joined);
    }
    menu.script.call('OnPageSelect', [typed('string', name)]);
  }

  /** A control that is skipped comes or goes only when the page is built again. */
  refresh(ids: Iterable<number> = this.placed.keys()): void {
    const groups = this.groups();
    for (const id of ids) {
      const joined = this.placed.get(id) as HelperControl;
      const option = this.menu.page.find(id) as Option;
      const { control } = joined;
      const keepsFlags = !control.condition || (control.otherwise === 'skip' && !isActive(control, groups));
      Object.assign(option, joined.option(keepsFlags ? option.flags : flagsOf(control, groups)));
    }
  }

  highlight(id: number): void {
    this.menu.info = this.placed.get(id)?.help() ?? '';
  }

  select(id: number): void {
    const joined = this.placed.get(id);
    if (!this.config) this.menu.ask({ text: this.whyRefused(), accept: '$OK', cancel: '' }, () => {});
    if (!joined) return;
    const { kind, group, options } = joined.control;
    const { value } = joined.value;
    if (kind === 'toggle') joined.write(Number(!value));
    if (kind === 'stepper' && options.length > 0) joined.write((Number(value) + 1) % options.length);
    if (group > 0) this.refresh();
    if (kind === 'toggle' || kind === 'stepper') this.announce(id, joined);
    this.runAction(joined);
  }

  /** It runs no action, and leaves the controls of a group as they are. */
  reset(id: number): void {
    const joined = this.placed.get(id);
    if (!joined) return;
    const fallback = joined.store?.fallback;
    if (fallback !== undefined) joined.write(fallback);
    this.announce(id, joined);
  }

  fillInDialog(id: number): void {
    const { page } = this.menu;
    if (page.draft) page.fillIn(page.draft.kind, this.placed.get(id)?.editor() ?? {});
  }

  accept(id: number, value: Value): void {
    const joined = this.placed.get(id);
    if (!joined) return;
    const chosen = joined.control.kind === 'menu' ? joined.choices.options[Number(value)] : value;
    if (chosen !== undefined) joined.write(chosen);
    this.announce(id, joined);
    this.runAction(joined);
  }

  /** The action runs at once, without waiting for the player to settle a conflict. */
  remap(id: number, code: number, usedFor: string, usedBy: string): void {
    const joined = this.placed.get(id);
    if (!joined) return;
    const settle = (accepts: boolean): void => {
      if (!accepts) return;
      joined.write(code);
      this.announce(id, joined);
    };
    if (usedFor && !ignoresConflicts(joined.control) && code !== joined.value.value && code !== -1) {
      const user = [usedFor, usedBy].filter(Boolean).map((text) => this.services.translate(text));
      this.menu.ask(
        {
          text: `This key is already used for ${user.join(', in ')}. Use it anyway?`,
          accept: '$Accept',
          cancel: '$Cancel',
        },
        settle,
      );
    } else settle(true);
    this.runAction(joined);
  }

  private announce(id: number, joined: HelperControl): void {
    this.refresh([id]);
    this.menu.info = joined.help() || this.menu.info;
    if (joined.control.id) this.menu.script.call('OnSettingChange', [typed('string', joined.control.id)]);
  }

  private runAction({ control, value }: HelperControl): void {
    if (control.action) this.services.stores.run(control.action, value, this.menu.script);
  }

  private groups(): Groups {
    const switches = this.controls.filter(({ control }) => control.group > 0);
    return groupsOf(switches.map(({ control, value }) => [control.group, Boolean(value.value)]));
  }

  private join(control: Control): HelperControl {
    return new HelperControl(control, this.services, this.menu.script, this.overrides);
  }

  private whyRefused(): string {
    const [first] = this.folder?.refusals ?? [];
    return first
      ? `config.json, line ${first.line}: ${first.message}`
      : `MCM/Config/${this.menu.id}/config.json does not exist`;
  }
}

function ignoresConflicts({ json }: Control): boolean {
  return json.get('ignoreConflicts')?.value === true;
}

function isActive({ condition }: Control, groups: Groups): boolean {
  return !condition || holds(condition, groups, true);
}

function flagsOf(control: Control, groups: Groups): number {
  if (isActive(control, groups)) return control.kind === 'keymap' ? FLAGS.unmappable : 0;
  return FLAGS.disabled | (control.otherwise === 'hide' ? FLAGS.hidden : 0);
}
