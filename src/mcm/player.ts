import { sameName } from '../text/caseless';
import { didYouMean } from '../text/suggest';
import { translationsFor } from './files/translations';
import type { Key } from './keys';
import { withoutMarkup } from './markup';
import type { Mcm } from './mcm';
import { whyNotEnterable } from './panels/entries';
import { canBeUsed, type Editor, type Entry, type Menu, type MenuView, type Row } from './panels/model';
import { worded } from './panels/wording';

/** Something that a player could not do. */
export class PlayerError extends Error {}

/** It yields whenever scripts must be given time to answer. */
export type Move<Result = void> = Generator<void, Result, void>;

const MOST_NAMES_SHOWN = 12;

/** Uses a menu by the names of its pages and controls, and can do only what a player could. */
export class Player {
  private readonly mcm: Mcm;

  constructor(mcm: Mcm) {
    this.mcm = mcm;
  }

  /** An empty name will do if there is just one menu, or just one that is not a library's. */
  *open(name: string): Move {
    const { menus } = this.mcm;
    if (menus.length === 0) throw new PlayerError('the mod has no settings menu, or its script has not registered');
    const own = menus.filter(({ id }) => !this.mcm.isOfLibrary(id));
    const menu = name === '' ? [own, menus].find(({ length }) => length === 1)?.[0] : undefined;
    const chosen = menu ?? this.pick('menu', name, menus, (each) => [each.name, each.id]);
    const [refusal] = this.mcm.folderNamed(chosen.id)?.refusals ?? [];
    if (refusal) throw new PlayerError(`${refusal.file}(${refusal.line},${refusal.column}): ${refusal.message}`);
    yield* this.close();
    this.mcm.open(chosen);
    yield;
  }

  *close(): Move {
    this.mcm.close();
    yield;
  }

  *openPage(name: string): Move {
    const menu = this.readyMenu();
    const pages = [...menu.view().pages.entries()];
    menu.showPage(name === '' ? -1 : this.pick('page', name, pages, ([, page]) => [page])[0]);
    yield;
  }

  *click(control: string): Move {
    const row = this.usableRow(control);
    if (!['toggle', 'stepper', 'text', 'button'].includes(row.kind))
      throw new PlayerError(`${control} is of type ${row.kind}, which is set and not clicked`);
    this.readyMenu().select(row.slot);
    yield;
  }

  *setToggle(control: string, isOn: boolean): Move {
    if (Boolean(this.usableRow(control, 'toggle').value) !== isOn) yield* this.click(control);
  }

  *setNumber(control: string, kind: 'slider' | 'color', value: number): Move {
    yield* this.enter(control, [kind], () => value);
  }

  *setKey(control: string, key: Key): Move {
    yield* this.enter(control, ['keymap'], () => (key[0] > 0 ? key : [this.mcm.files.rules.unboundKey, 0]));
  }

  /** A positioner takes its numbers with commas between them. */
  *setText(control: string, text: string): Move {
    const number = (part: string): number => (part.trim() === '' ? Number.NaN : Number(part));
    yield* this.enter(control, ['input', 'number', 'positioner'], ({ kind }) =>
      kind === 'text' ? text : kind === 'parts' ? text.split(',').map(number) : number(text),
    );
  }

  *choose(control: string, option: string | number): Move {
    const indexIn = (options: readonly string[]): number =>
      typeof option === 'number'
        ? option
        : this.pick('option', option, [...options.entries()], ([, text]) => [text])[0];
    const { choices, editor } = this.usableRow(control);
    if (editor || !choices) {
      yield* this.enter(control, ['enum', 'menu', 'stepper'], (opened) =>
        indexIn(opened.kind === 'list' ? opened.options : []),
      );
      return;
    }
    // Skyrim's stepper can only be clicked round.
    const wanted = indexIn(choices.options);
    for (let clicks = 0; this.row(control).choices?.index !== wanted; clicks++) {
      if (clicks > choices.options.length) throw new PlayerError(`${control} never comes to the option ${option}`);
      yield* this.click(control);
    }
  }

  *reset(control: string): Move {
    const { slot, storage } = this.usableRow(control);
    if (this.mcm.files.rules.layout === 'list' && storage?.kind !== 'setting')
      throw new PlayerError(`${control} has no default: in Fallout 4, only a mod setting has one`);
    this.readyMenu().reset(slot);
    yield;
  }

  *answer(accepts: boolean): Move {
    const { message } = this.menu.view();
    if (!message) throw new PlayerError('the menu shows no message');
    if (!accepts && !message.cancel) throw new PlayerError('this message can only be accepted');
    this.menu.answer(accepts);
    yield;
  }

  *help(control: string): Move<string> {
    this.readyMenu().highlight(this.usableRow(control).slot);
    yield;
    return this.seen().info;
  }

  /** What a control's dialog starts at, or what its Default button gives. For a list it is an index. */
  *dialogValue(control: string, which: 'start' | 'fallback'): Move<string> {
    const { editor } = yield* this.look(control, ['slider', 'enum', 'menu', 'color', 'input']);
    return String((editor as Partial<Record<typeof which, unknown>>)[which] ?? '');
  }

  *press(key: Key, seconds: number): Move {
    if (this.mcm.current) throw new PlayerError('keybinds do not work while the menu is open; close it first');
    if (this.mcm.press(key, seconds) === 0) throw new PlayerError(`no keybind has the key ${key[0]}`);
    yield;
  }

  setLanguage(language: string): void {
    const { translations, rules } = this.mcm.files;
    const known = [...new Set([rules.english, ...translations.map((file) => file.language)])];
    this.mcm.translations = translationsFor(
      this.pick('language', language, known, (name) => [name]),
      translations,
      rules,
    );
  }

  /** The open menu, as the player reads it. */
  seen(): MenuView {
    return worded(this.menu.view(), this.mcm.translations, this.mcm.files.rules);
  }

  has(control: string): boolean {
    return this.shownRows().some((row) => this.isNamed(control, [row.label, row.id]));
  }

  /** As the player reads it. Of several with one label, it is the first that can be used. */
  row(control: string): Row {
    const rows = this.shownRows().sort((a, b) => Number(canBeUsed(b)) - Number(canBeUsed(a)));
    const { slot } = this.pick('control', control, rows, (row) => [row.label, row.id]);
    return this.seen().rows.find((row) => row.slot === slot) as Row;
  }

  rowOfKind(control: string, ...kinds: Row['kind'][]): Row {
    const row = this.row(control);
    if (kinds.length === 0 || kinds.includes(row.kind)) return row;
    throw new PlayerError(`${control} is of type ${row.kind}, not ${kinds.join(' or ')}`);
  }

  private get menu(): Menu {
    if (!this.mcm.current) throw new PlayerError('no menu is open');
    return this.mcm.current;
  }

  private readyMenu(): Menu {
    const { message } = this.seen();
    if (message) throw new PlayerError(`the menu shows a message that must be answered first: ${message.text}`);
    if (this.menu.isBusy)
      throw new PlayerError('the menu is locked, because its script has not returned from an event');
    return this.menu;
  }

  private shownRows(): Row[] {
    return this.menu.view().rows.filter(({ kind, isHidden }) => kind !== 'empty' && !isHidden);
  }

  private usableRow(control: string, ...kinds: Row['kind'][]): Row {
    const row = this.rowOfKind(control, ...kinds);
    if (!canBeUsed(row)) throw new PlayerError(`${control} ${row.isDisabled ? 'is disabled' : 'cannot be used'}`);
    return row;
  }

  /** Opens a control's dialog and closes it again. */
  private *look(control: string, kinds: Row['kind'][]): Move<{ menu: Menu; slot: number; editor: Editor }> {
    const menu = this.readyMenu();
    const { slot, editor: isInline } = this.usableRow(control, ...kinds);
    if (!isInline) {
      menu.select(slot);
      yield;
    }
    const { rows, dialog } = this.readyMenu().view();
    const editor = (dialog?.editor ?? rows.find((row) => row.slot === slot)?.editor) as Editor;
    menu.dismiss();
    return { menu, slot, editor };
  }

  private *enter(control: string, kinds: Row['kind'][], entryFor: (editor: Editor) => Entry): Move {
    const { menu, slot, editor } = yield* this.look(control, kinds);
    const entry = entryFor(editor);
    const fault = whyNotEnterable(entry, editor, this.mcm.files.rules.unboundKey);
    if (fault) throw new PlayerError(`${control} cannot be given ${entry}: ${fault}`);
    menu.change(slot, entry);
    yield;
  }

  private plain(text: string): string {
    return withoutMarkup(this.mcm.translate(text)).trim();
  }

  /** Papyrus keeps no string's letter case, so none counts here. */
  private isNamed(name: string, names: readonly string[]): boolean {
    return name !== '' && names.some((other) => [other, this.plain(other)].some((text) => sameName(text, name)));
  }

  /** The first of `namesOf` is the one that messages list. */
  private pick<Item>(noun: string, name: string, items: readonly Item[], namesOf: (item: Item) => string[]): Item {
    const found = items.find((item) => this.isNamed(name, namesOf(item)));
    if (found !== undefined) return found;
    const listed = items.map((item) => this.plain(namesOf(item).find(Boolean) ?? '')).filter(Boolean);
    const some = listed.slice(0, MOST_NAMES_SHOWN).join(', ') + (listed.length > MOST_NAMES_SHOWN ? ' and more' : '');
    const hint = didYouMean(name, [...listed, ...items.flatMap(namesOf)]) || (some ? `; there are ${some}` : '');
    throw new PlayerError(
      name === ''
        ? `name the ${noun}${hint}`
        : `there is no ${noun} "${name}"${noun === 'control' ? ' on this page' : ''}${hint}`,
    );
  }
}
