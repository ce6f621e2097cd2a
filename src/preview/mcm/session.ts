import { translationsFor } from '../../mcm/files/translations';
import { withoutMarkup } from '../../mcm/markup';
import { whyNotEnterable } from '../../mcm/panels/entries';
import { canBeUsed, type Menu } from '../../mcm/panels/model';
import { worded } from '../../mcm/panels/wording';
import { InputError } from '../../text/diagnostic';
import type { MenuEntry } from '../protocol';
import { placedIn } from '../shown-path';
import type { Game, Log } from './game';
import type { Loaded } from './loaded';
import type { LogLine, McmState, PlayerAction } from './protocol';
import { Writes } from './writes';

const MOST_LOG_LINES = 300;
const LONGEST_LOG_LINE = 4000;
/** A page that was hidden for an hour should not have an hour of updates to run. */
const LONGEST_GAP_SECONDS = 1;

/** What lasts through the edits of a mod: the player's place in its menu, their language, their save, and the log. */
export class Session {
  private loaded: Loaded;
  private game: Game;
  private chosen = '';
  private wantsOpen = true;
  /** Undefined until the player has chosen one. */
  private page: number | undefined = undefined;
  private language: string;
  private saved: string | undefined = undefined;
  private readonly lines: LogLine[] = [];
  private readonly writes = new Writes();
  private lookedAt = performance.now();

  constructor(loaded: Loaded) {
    this.loaded = loaded;
    this.language = loaded.files.rules.english;
    this.game = this.start(undefined);
  }

  get menus(): MenuEntry[] {
    const { mcm } = this.game;
    const rank = ({ id }: { id: string }): number => Number(mcm.isOfLibrary(id));
    // The page opens the first, which should be the user's own.
    const listed = mcm.menus
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ id, name }) => ({ id, title: withoutMarkup(mcm.translate(name)) }));
    const others = [...this.game.unlisted(), ...this.loaded.brokenMenus.keys()];
    return [...listed, ...others.map((id) => ({ id, title: id }))];
  }

  /** An edit starts a new game, since an old one would keep the old defaults. */
  reload(loaded: Loaded): void {
    this.loaded = loaded;
    this.log('note', 'The mod has changed, so a new game starts');
    this.game = this.start(undefined);
  }

  act(menuId: string, action: PlayerAction): McmState {
    const now = performance.now();
    if (menuId !== this.chosen) this.page = undefined;
    this.chosen = menuId;
    try {
      this.game.pass(Math.min((now - this.lookedAt) / 1000, LONGEST_GAP_SECONDS));
      this.followPlayer();
      this.writes.watch(this.game, action, () => {
        this.perform(action);
        this.game.settle();
      });
      this.followPlayer();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.log('error', error.message);
    }
    this.lookedAt = now;
    return this.state();
  }

  private get menu(): Menu | undefined {
    return this.game.mcm.menus.find(({ id }) => id === this.chosen);
  }

  private readonly log: Log = (level, text) => {
    const number = (this.lines.at(-1)?.number ?? 0) + 1;
    if (this.lines.push({ number, level, text: text.slice(0, LONGEST_LOG_LINE) }) > MOST_LOG_LINES) this.lines.shift();
  };

  private start(saved: string | undefined): Game {
    const { files } = this.loaded;
    const game = this.loaded.start(this.log, saved);
    game.mcm.translations = translationsFor(this.language, files.translations, files.rules);
    return game;
  }

  /** Opens or closes the menu to be where the player last was. A blank front page is passed over. */
  private followPlayer(): void {
    const { game } = this;
    const menu = this.wantsOpen ? this.menu : undefined;
    if (menu === game.mcm.current) return;
    if (menu) game.mcm.open(menu);
    else game.mcm.close();
    game.settle();
    const view = menu?.view();
    const page = Math.min(this.page ?? (view?.rows.length ? -1 : 0), (view?.pages.length ?? 0) - 1);
    if (page >= 0) menu?.showPage(page);
    game.settle();
  }

  private perform(action: PlayerAction): void {
    const { files } = this.loaded;
    if (action.type === 'open' || action.type === 'close') this.wantsOpen = action.type === 'open';
    else if (action.type === 'press' && !this.wantsOpen) this.game.press(action.key);
    else if (action.type === 'language') {
      this.language = String(action.language);
      this.game.mcm.translations = translationsFor(this.language, files.translations, files.rules);
    } else if (action.type === 'save' || action.type === 'load' || action.type === 'restart') {
      this.game.mcm.close();
      this.game.settle();
      this.log('note', { save: 'Game saved', load: 'Loading the save', restart: 'New game' }[action.type]);
      if (action.type === 'save') this.saved = this.game.save();
      else this.game = this.start(action.type === 'load' ? this.saved : undefined);
    } else if (this.game.mcm.current) this.performInMenu(this.game.mcm.current, action);
  }

  /** As in the game, a menu takes no input while a script has yet to answer. */
  private performInMenu(menu: Menu, action: PlayerAction): void {
    const { rows, pages, dialog, message } = menu.view();
    if (action.type === 'answer') menu.answer(action.accepts === true);
    if (action.type === 'dismiss') menu.dismiss();
    if (menu.isBusy || message) return;
    if (action.type === 'page' && (action.index === -1 || pages[action.index] !== undefined)) {
      this.page = action.index;
      menu.showPage(action.index);
    }
    if (action.type === 'flip') menu.flip(action.index);
    const row = 'slot' in action ? rows.find(({ slot }) => slot === action.slot) : undefined;
    if (!row || !canBeUsed(row)) return;
    if (action.type === 'highlight' || action.type === 'select' || action.type === 'reset') menu[action.type](row.slot);
    const editor = dialog?.slot === row.slot ? dialog.editor : row.editor;
    if (action.type !== 'change' || !editor) return;
    const fault = whyNotEnterable(action.entry, editor, this.loaded.files.rules.unboundKey);
    if (fault) this.log('warning', `That cannot be entered: ${fault}`);
    else menu.change(row.slot, action.entry);
  }

  private state(): McmState {
    const { mod, files, scriptFault, brokenMenus } = this.loaded;
    const { mcm } = this.game;
    const faults = mcm.folderNamed(this.chosen)?.refusals ?? brokenMenus.get(this.chosen) ?? [];
    const view = mcm.current?.view();
    const languages = new Set(files.translations.map(({ language }) => language));
    return {
      rules: files.rules,
      view: view && worded(this.writes.addedTo(view), mcm.translations, files.rules),
      isListed: this.menu !== undefined,
      isBusy: mcm.current?.isBusy ?? false,
      faults: faults.map((fault) => placedIn(mod.dataFolder, fault)),
      scriptFault: scriptFault && placedIn(mod.dataFolder, scriptFault),
      languages: languages.size > 0 ? [...languages.add(files.rules.english).add(this.language)].sort() : [],
      language: this.language,
      hasSave: this.saved !== undefined,
      log: this.lines,
    };
  }
}
