import type { HostScript } from '../host';
import { type Key, skyrimControlOf } from '../keys';
import { type TypedValue, typed, type Value } from '../values';
import type { Editor, Entry, Menu, MenuView, Message } from './model';
import { FLAGS, type Option, SkyUiPage } from './skyui-page';
import { type Call, StepQueue, type Steps } from './steps';

/** For each kind of option with a dialog: its word in the events' names, and the dialog before a script fills it in. */
const DIALOGS: Readonly<Partial<Record<Option['kind'], [string, Editor, TypedValue['type']]>>> = {
  slider: ['Slider', { kind: 'slider', start: 0, fallback: 0, min: 0, max: 1, step: 1, format: '' }, 'float'],
  menu: ['Menu', { kind: 'list', start: -1, options: [] }, 'int'],
  color: ['Color', { kind: 'color', start: -1 }, 'int'],
  input: ['Input', { kind: 'text', start: '' }, 'string'],
};

/** A script that asks for a new page each time that one is built would never let go. */
const MOST_REBUILDS = 8;

/** SkyUI's panel for one script: it sends the script what the player does, and shows what the script then asks for. */
export class SkyUiMenu implements Menu {
  readonly id: string;
  readonly script: HostScript;
  page: SkyUiPage = new SkyUiPage('', -1);
  title: string = '';
  info: string = '';
  picture: string | undefined = undefined;
  wantsRebuild: boolean = false;
  private readonly allMenus: () => readonly SkyUiMenu[];
  private pages: readonly string[] = [];
  private dialog: MenuView['dialog'] = undefined;
  private question: { message: Message; answered: (accepts: boolean) => void } | undefined = undefined;
  private isOpen = false;
  private queue = new StepQueue();

  constructor(id: string, script: HostScript, allMenus: () => readonly SkyUiMenu[]) {
    this.id = id;
    this.script = script;
    this.allMenus = allMenus;
    this.page.isBeingBuilt = false;
  }

  get name(): string {
    return String(this.script.property('ModName')?.get() || this.id);
  }

  get isBusy(): boolean {
    return this.queue.isBusy;
  }

  view(): MenuView {
    const { name, title, pages, page, picture, info, dialog } = this;
    const rows = picture === undefined ? page.rows() : [];
    return {
      layout: 'columns',
      name,
      title,
      pages,
      page: page.index,
      rows,
      switches: page.switches.map((each) => each.view()),
      picture,
      info,
      dialog,
      message: this.question?.message,
    };
  }

  open(): void {
    this.isOpen = true;
    this.picture = undefined;
    this.interact(this.opening());
  }

  /** It does not wait its turn, since a script may itself be waiting for the menu to close. */
  close(): void {
    this.isOpen = false;
    this.dismiss();
    this.answer(false);
    this.queue = new StepQueue();
    this.queue.add(this.calling('OnConfigClose'));
  }

  showPage(index: number): void {
    this.dismiss();
    this.interact(this.building(index));
  }

  highlight(slot: number): void {
    this.queue.add(this.highlighting(slot));
  }

  select(slot: number): void {
    this.interact(this.selecting(slot));
  }

  change(slot: number, entry: Entry): void {
    this.dismiss();
    this.interact(this.changing(slot, entry));
  }

  dismiss(): void {
    this.dialog = undefined;
  }

  reset(slot: number): void {
    this.interact(this.sending(slot, 'Default'));
  }

  answer(accepts: boolean): void {
    const { question } = this;
    this.question = undefined;
    question?.answered(accepts);
  }

  flip(index: number): void {
    this.page.switches[index]?.flip();
    this.showPage(this.page.index);
  }

  /** A message is refused at once if the menu is closed, or shows another. */
  ask(message: Message, answered: (accepts: boolean) => void): void {
    if (this.isOpen && !this.question) this.question = { message, answered };
    else answered(false);
  }

  private interact(steps: Steps): void {
    this.queue.add(this.thenRebuilding(steps));
  }

  private *thenRebuilding(steps: Steps): Steps {
    yield* steps;
    for (let count = 0; this.wantsRebuild && this.isOpen && !this.dialog && count < MOST_REBUILDS; count++) {
      this.wantsRebuild = false;
      yield* this.building(this.page.index);
    }
  }

  private *opening(): Steps {
    yield* this.building(-1);
    yield* this.calling('OnConfigOpen');
    this.pages = ((this.script.property('Pages')?.get() ?? []) as readonly Value[]).map(String);
  }

  private *building(index: number): Steps {
    const page = new SkyUiPage(this.pages[index] ?? '', index);
    this.page = page;
    this.title = page.name || this.name;
    this.info = '';
    yield* this.calling('OnPageReset', typed('string', page.name));
    page.isBeingBuilt = false;
  }

  private *highlighting(slot: number): Steps {
    this.info = '';
    yield* this.sending(slot, 'Highlight');
  }

  private *selecting(slot: number): Steps {
    const { page } = this;
    const option = page.options[slot];
    const [word, blank] = (option && DIALOGS[option.kind]) ?? [];
    if (option?.kind === 'keymap') {
      const allowsNone = (option.flags & FLAGS.unmappable) !== 0;
      this.dialog = { slot, editor: { kind: 'key', allowsModifiers: false, allowsNone } };
    } else if (option && blank) {
      page.draft = blank;
      page.fillIn('slider', { format: option.format });
      yield* this.sending(slot, `${word}Open`);
      this.dialog = { slot, editor: page.draft };
      page.draft = undefined;
    } else yield* this.sending(slot, 'Select');
  }

  private *changing(slot: number, entry: Entry): Steps {
    const kind = this.page.options[slot]?.kind;
    const [word, , type] = (kind && DIALOGS[kind]) ?? [];
    if (type) yield* this.sending(slot, `${word}Accept`, typed(type, entry as Value));
    if (kind !== 'keymap') return;
    const [code] = entry as Key;
    const conflict = yield* this.findingConflict(code);
    yield* this.sending(slot, 'KeyMapChange', typed('int', code), ...conflict.map((text) => typed('string', text)));
  }

  private *findingConflict(code: number): Steps<[control: string, mod: string]> {
    if (skyrimControlOf(code)) return [skyrimControlOf(code), ''];
    for (const { script, name } of this.allMenus()) {
      const control = yield { script, name: 'GetCustomControl', args: [typed('int', code)] };
      if (control) return [String(control), name];
    }
    return ['', ''];
  }

  private *sending(slot: number, event: string, ...args: TypedValue[]): Steps {
    const state = this.page.options[slot]?.state;
    if (!state) return yield* this.calling(`OnOption${event}`, typed('int', this.page.idOf(slot)), ...args);
    const before = this.script.state;
    yield* this.calling('GotoState', typed('string', state));
    yield* this.calling(`On${event}ST`, ...args);
    yield* this.calling('GotoState', typed('string', before));
  }

  private *calling(name: string, ...args: TypedValue[]): Steps {
    yield { script: this.script, name, args } satisfies Call;
  }
}
