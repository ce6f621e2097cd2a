/**
 * The settings menus of the preview, as the pages see them. There is one game, and so one player: the tab that last did
 * something. Each tab keeps its own place in the menus, and another that only looks on is told so and changes nothing.
 * Whatever the player asks for is either done or answered with a refusal.
 */
import { withoutMarkup } from '../../mcm/markup';
import { whyNotEnterable } from '../../mcm/panels/entries';
import { canBeUsed, type Menu } from '../../mcm/panels/model';
import { worded } from '../../mcm/panels/wording';
import { InputError } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import type { MenuEntry } from '../protocol';
import { placedIn, shownPath } from '../shown-path';
import type { Game, Log } from './game';
import type { Loaded } from './loaded';
import { Playthrough, refused } from './playthrough';
import type { LogLine, McmRequest, McmState, PlayerAction } from './protocol';
import { Writes } from './writes';

const MOST_LOG_LINES = 300;
const LONGEST_LOG_LINE = 4000;
/** A page that was hidden for an hour should not have an hour of updates to run. */
const LONGEST_GAP_SECONDS = 1;

/** Where one tab is in the menus. */
interface Place {
  menu: string;
  wantsOpen: boolean;
  /** Undefined until the player has chosen one. */
  page: number | undefined;
}

export class Session {
  readonly playthrough: Playthrough;
  private readonly places = new Map<string, Place>();
  /** The player's. */
  private place: Place = { menu: '', wantsOpen: true, page: undefined };
  private readonly lines: LogLine[] = [];
  private readonly writes = new Writes();
  private lookedAt = performance.now();

  constructor(loaded: Loaded, setUp: string) {
    this.playthrough = new Playthrough(loaded, setUp, this.log);
  }

  get menus(): MenuEntry[] {
    const { mcm } = this.game;
    const rank = ({ id }: { id: string }): number => Number(mcm.isOfLibrary(id));
    // The page opens the first, which should be the user's own.
    const listed = mcm.menus
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ id, name }) => ({ id, title: withoutMarkup(mcm.translate(name)) }));
    const others = [...this.game.unlisted(), ...this.playthrough.loaded.brokenMenus.keys()];
    return [...listed, ...others.map((id) => ({ id, title: id }))];
  }

  act({ tab, menu, action }: McmRequest): McmState {
    // A page that is reloaded is a new tab, and should come back where it was.
    const place = entryOf(this.places, tab, () => ({ ...this.place, wantsOpen: true }));
    const isOnlooker = place !== this.place && this.place.menu !== '';
    if (isOnlooker && action.type === 'look') return { ...this.state(), view: undefined, isInOtherTab: true };
    const now = performance.now();
    let refusal: string | undefined;
    try {
      if (place !== this.place) this.game.mcm.close();
      this.place = Object.assign(place, { menu, page: place.menu === menu ? place.page : undefined });
      this.game.pass(Math.min((now - this.lookedAt) / 1000, LONGEST_GAP_SECONDS));
      this.followPlayer();
      this.writes.watch(this.game, action, () => {
        this.perform(action);
        this.game.settle();
      });
      this.followPlayer();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { file, message } = placedIn(this.playthrough.loaded.mod.dataFolder, error.diagnostic);
      refusal = file ? `${file}: ${message}` : message;
      this.log('error', refusal);
    }
    this.lookedAt = now;
    return { ...this.state(), refusal };
  }

  private get game(): Game {
    return this.playthrough.game;
  }

  private get menu(): Menu | undefined {
    return this.game.mcm.menus.find(({ id }) => id === this.place.menu);
  }

  private readonly log: Log = (level, text) => {
    const number = (this.lines.at(-1)?.number ?? 0) + 1;
    if (this.lines.push({ number, level, text: text.slice(0, LONGEST_LOG_LINE) }) > MOST_LOG_LINES) this.lines.shift();
  };

  /** Opens or closes the menu to be where the player last was. A blank front page is passed over. */
  private followPlayer(): void {
    const { game, place } = this;
    const menu = place.wantsOpen ? this.menu : undefined;
    if (menu === game.mcm.current) return;
    if (menu) game.mcm.open(menu);
    else game.mcm.close();
    game.settle();
    const view = menu?.view();
    const page = Math.min(place.page ?? (view?.rows.length ? -1 : 0), (view?.pages.length ?? 0) - 1);
    if (page >= 0) menu?.showPage(page);
    game.settle();
  }

  private perform(action: PlayerAction): void {
    const { playthrough, place } = this;
    const { current } = this.game.mcm;
    if (action.type === 'look' || action.type === 'resume') return;
    if (action.type === 'open' || action.type === 'close') place.wantsOpen = action.type === 'open';
    else if (action.type === 'press' && !place.wantsOpen) this.game.press(action.key);
    else if (action.type === 'language') playthrough.setLanguage(String(action.language));
    else if (action.type === 'startFrom') playthrough.restart(String(action.setUp));
    else if (action.type === 'save' || action.type === 'load' || action.type === 'restart') playthrough[action.type]();
    else if (current) this.performInMenu(current, action);
    else if (action.type !== 'highlight') throw refused('The menu is not open.');
  }

  /** As in the game, a menu takes no input while a script has yet to answer. */
  private performInMenu(menu: Menu, action: PlayerAction): void {
    const { rows, pages, dialog, message } = menu.view();
    const row = 'slot' in action ? rows.find((other) => other.slot === action.slot && canBeUsed(other)) : undefined;
    const isFree = !menu.isBusy && !message;
    if (action.type === 'answer') menu.answer(action.accepts === true);
    else if (action.type === 'dismiss') menu.dismiss();
    else if (action.type === 'highlight') {
      if (row && isFree) menu.highlight(row.slot);
    } else if (!isFree) throw refused('The menu takes no input until its script has answered.');
    else if (action.type === 'flip') menu.flip(action.index);
    else if (action.type === 'page' && (action.index === -1 || pages[action.index] !== undefined)) {
      this.place.page = action.index;
      menu.showPage(action.index);
    } else if (!row) throw refused('That is disabled, or no longer in the menu.');
    else if (action.type === 'select' || action.type === 'reset') menu[action.type](row.slot);
    else if (action.type === 'change') {
      const editor = dialog?.slot === row.slot ? dialog.editor : row.editor;
      const { unboundKey } = this.playthrough.loaded.files.rules;
      const fault = editor ? whyNotEnterable(action.entry, editor, unboundKey) : 'its dialog has closed';
      if (fault) throw refused(`That cannot be entered: ${fault}.`);
      menu.change(row.slot, action.entry);
    }
  }

  private state(): McmState {
    const { loaded, language, hasSave, setUp } = this.playthrough;
    const { mod, files, scriptFault, brokenMenus } = loaded;
    const { mcm } = this.game;
    const { menu } = this.place;
    const faults = mcm.folderNamed(menu)?.refusals ?? brokenMenus.get(menu) ?? [];
    const view = mcm.current?.view();
    const languages = new Set(files.translations.map(({ language }) => language));
    const folder =
      files.paths.folders[files.folders.findIndex(({ name }) => name.toLowerCase() === menu.toLowerCase())];
    const own = [folder?.config, folder?.defaults, folder?.keybinds].flatMap((path) => path ?? []);
    return {
      rules: files.rules,
      view: view && worded(this.writes.addedTo(view), mcm.translations, files.rules),
      isListed: this.menu !== undefined,
      isBusy: mcm.current?.isBusy ?? false,
      faults: faults.map((fault) => placedIn(mod.dataFolder, fault)),
      scriptFault: scriptFault && placedIn(mod.dataFolder, scriptFault),
      runsScripts: loaded.runs !== 'nothing',
      files: [...own, ...files.paths.translations, ...(scriptFault ? [scriptFault.file] : [])].map((path) =>
        shownPath(mod.dataFolder, path),
      ),
      languages: languages.size > 0 ? [...languages.add(files.rules.english).add(language)].sort() : [],
      language,
      setUps: [...new Set([...loaded.setUps.keys(), ...(setUp ? [setUp] : [])])],
      setUp,
      hasSave,
      log: this.lines,
    };
  }
}
