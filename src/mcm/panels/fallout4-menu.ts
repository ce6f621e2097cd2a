import type { Page } from '../files/config';
import { groupsOf, holds } from '../files/groups';
import type { ConfigFolder } from '../files/mcm-files';
import type { Key } from '../keys';
import { typed } from '../values';
import { Fallout4Control } from './fallout4-control';
import { blankRow, type Entry, type Menu, type MenuView, type Message, type Row } from './model';
import type { Services } from './services';

/** Fallout 4's MCM for one mod: a list that is built from its config, and needs no script. */
export class Fallout4Menu implements Menu {
  readonly id: string;
  readonly name: string;
  readonly isBusy: boolean = false;
  private readonly modName: string;
  private readonly folder: ConfigFolder;
  private readonly services: Services;
  /** The front page first. */
  private readonly pages: readonly Page[];
  private controls: readonly (readonly Fallout4Control[])[] = [];
  private page = -1;
  private info = '';
  private dialog: MenuView['dialog'] = undefined;
  private question: { message: Message; accepted: () => void } | undefined = undefined;

  /** `guests` are the pages that other mods add to this one's. */
  constructor(folder: ConfigFolder, guests: readonly Page[], services: Services) {
    const config = folder.refusals.length > 0 ? undefined : folder.config;
    this.id = folder.name;
    this.name = config?.displayName ?? folder.name;
    this.modName = config?.modName ?? folder.name;
    this.folder = folder;
    this.services = services;
    this.pages = config ? [config.front, ...config.pages, ...guests] : [];
  }

  view(): MenuView {
    const { name, page, info, dialog } = this;
    const pages = this.pages.slice(1).map((each) => each.name);
    const title = pages[page] ?? name;
    return {
      layout: 'list',
      name,
      title,
      pages,
      page,
      rows: this.rows(),
      switches: this.hidden.map((joined) => ({
        group: joined.control.group,
        isOn: joined.isOn,
        storage: joined.storage(),
      })),
      picture: undefined,
      info,
      dialog,
      message: this.question?.message,
    };
  }

  open(): void {
    this.controls = this.pages.map(({ controls }) =>
      controls.map((control) => new Fallout4Control(control, this.services)),
    );
    this.services.host.sendEvent('OnMCMOpen', []);
    this.showPage(-1);
    this.services.host.sendEvent(`OnMCMMenuOpen|${this.modName}`, [typed('string', this.modName)]);
  }

  close(): void {
    this.dismiss();
    this.answer(false);
    this.controls = [];
    this.services.host.sendEvent(`OnMCMMenuClose|${this.modName}`, [typed('string', this.modName)]);
    this.services.host.sendEvent('OnMCMClose', []);
  }

  refresh(): void {
    for (const control of this.controls.flat()) control.read();
  }

  showPage(index: number): void {
    this.page = index;
    this.info = '';
    this.dismiss();
    if (this.pages[index + 1]?.json.get('content'))
      this.services.host.sendEvent('OnMCMMenuOpen', [typed('string', this.modName)]);
  }

  highlight(slot: number): void {
    this.info = this.shown[slot]?.help ?? '';
  }

  select(slot: number): void {
    const joined = this.shown[slot];
    if (!joined) return;
    const { kind, action } = joined.control;
    const editor = joined.editor();
    if (kind === 'button' && action) this.services.stores.run(action, joined.argument, undefined);
    else if (kind === 'toggle') this.change(slot, !joined.isOn);
    else if (kind === 'stepper' && editor?.kind === 'list')
      this.change(slot, (editor.start + 1) % Math.max(1, editor.options.length));
    else if (editor && kind !== 'slider') this.dialog = { slot, editor };
  }

  change(slot: number, entry: Entry): void {
    const joined = this.shown[slot];
    this.dismiss();
    if (!joined) return;
    const { bindings, translate } = this.services;
    const [rival] = joined.isHotkey ? bindings.boundTo(entry as Key) : [];
    if (!rival || rival.keybind === bindings.find(joined.control.modName, joined.control.id)) {
      this.store(joined, entry);
      return;
    }
    const text = `This key is already used for ${translate(rival.keybind.description)}, in ${rival.modName}. Use it here instead?`;
    const accepted = (): void => {
      bindings.assign(rival.modName, rival.keybind.id, [0, 0]);
      for (const other of this.controls.flat()) if (other.isHotkey) other.read();
      this.store(joined, entry);
    };
    this.question = { message: { text, accept: '$Yes', cancel: '$Cancel' }, accepted };
  }

  dismiss(): void {
    this.dialog = undefined;
  }

  /** The game has no such button, so this enters a mod setting's default as the player would. */
  reset(slot: number): void {
    const fallback = this.shown[slot]?.fallback;
    if (fallback !== undefined) this.change(slot, fallback);
    else this.services.host.log('warning', 'in Fallout 4, only a mod setting has a default to go back to');
  }

  answer(accepts: boolean): void {
    const { question } = this;
    this.question = undefined;
    if (accepts) question?.accepted();
  }

  flip(index: number): void {
    const joined = this.hidden[index];
    joined?.write(!joined.isOn);
    this.refresh();
  }

  private get hidden(): Fallout4Control[] {
    return this.shown.filter(({ control }) => control.kind === 'hiddenToggle');
  }

  private get shown(): readonly Fallout4Control[] {
    return this.controls[this.page + 1] ?? [];
  }

  /** The action comes before the event, which is the reverse of Skyrim's order. */
  private store(joined: Fallout4Control, entry: Entry): void {
    const { action, id, modName, json } = joined.control;
    const { host, stores } = this.services;
    joined.write(entry);
    if (action) stores.run(action, joined.argument, undefined);
    const args = [typed('string', modName), typed('string', id)];
    if (id) for (const event of ['OnMCMSettingChange', `OnMCMSettingChange|${modName}`]) host.sendEvent(event, args);
    if (json.get('refreshMenu')?.value) host.afterScripts(() => this.refresh());
  }

  private rows(): Row[] {
    const [refusal] = this.folder.refusals;
    if (refusal)
      return [{ ...blankRow(0), kind: 'paragraph', label: `config.json, line ${refusal.line}: ${refusal.message}` }];
    const groups = groupsOf(this.shown.map(({ control, isOn }) => [control.group, isOn]));
    return this.shown.flatMap((joined, slot) => {
      const { kind, condition } = joined.control;
      return kind === 'hiddenToggle' || (condition && !holds(condition, groups, false)) ? [] : joined.row(slot);
    });
  }
}
