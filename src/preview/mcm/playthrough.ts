import { translationsFor } from '../../mcm/files/translations';
import { sameName } from '../../text/caseless';
import { InputError, inputError } from '../../text/diagnostic';
import { didYouMean } from '../../text/suggest';
import type { Game, Log, Origin } from './game';
import type { Loaded } from './loaded';
import { changesTheGame } from './used-files';

/** An action that the preview will not do. Its message is shown to the player. */
export function refused(message: string): InputError {
  return inputError('bad-option', message);
}

/** The running game, with what outlasts it: how a new one starts, the player's language, and their one save. */
export class Playthrough {
  loaded: Loaded;
  game: Game;
  language: string;
  /** The name of the test's set-up that a new game starts from, or empty. */
  setUp: string;
  private saved: (Origin & Pick<Loaded, 'runs'>) | undefined = undefined;
  private origin: Origin = {};
  private readonly log: Log;

  /** Throws an InputError if the mod runs and has no such set-up. */
  constructor(loaded: Loaded, setUp: string, log: Log) {
    this.loaded = loaded;
    this.log = log;
    this.language = loaded.files.rules.english;
    this.setUp = loaded.scriptFault ? setUp : this.setUpNamed(setUp);
    this.game = this.newGame();
  }

  get hasSave(): boolean {
    return this.saved !== undefined;
  }

  /** An edit of what the game is made from starts a new one, since an old one would keep the old defaults. */
  reload(loaded: Loaded, changed: readonly string[]): void {
    const isChanged = changesTheGame(this.loaded, loaded, changed, this.setUp !== '');
    this.loaded = loaded;
    if (!isChanged) return;
    this.log('note', 'The mod has changed, so a new game starts');
    this.game = this.newGame();
  }

  restart(setUp: string = this.setUp): void {
    if (setUp !== this.setUp) this.setUp = this.setUpNamed(setUp);
    this.leaveMenu();
    this.log('note', 'New game');
    this.game = this.newGame();
  }

  /** A game in which scripts are missing must not replace a save that has their values. */
  save(): void {
    const { runs } = this.loaded;
    if (this.saved && this.saved.runs !== runs && (runs === 'nothing' || this.saved.runs === 'all'))
      throw refused(
        'Not saved: some of the mod is not running, so your earlier save would lose values. Mend it first.',
      );
    this.leaveMenu();
    this.saved = { ...this.origin, save: this.game.save(), runs };
    this.log('note', 'Game saved');
  }

  load(): void {
    const { saved, loaded } = this;
    if (!saved) throw refused('There is no save yet.');
    if (saved.runs !== 'nothing' && loaded.runs === 'nothing')
      throw refused("Not loaded: the mod's scripts are not running. The save is kept, so mend the mod and load again.");
    if (saved.runs === 'nothing' && loaded.runs !== 'nothing')
      throw refused("Not loaded: this save was made while the mod's scripts were not running.");
    this.leaveMenu();
    this.log('note', 'Loading the save');
    this.game = this.start(saved);
  }

  setLanguage(language: string, game: Game = this.game): void {
    const { translations, rules } = this.loaded.files;
    this.language = language;
    game.mcm.translations = translationsFor(language, translations, rules);
  }

  private setUpNamed(written: string): string {
    const names = [...this.loaded.setUps.keys()];
    const name = written === '' ? '' : names.find((other) => sameName(other, written));
    if (name !== undefined) return name;
    throw refused(
      `the mod has no test ${written}, and no test script of that name with a SetUp${didYouMean(written, names)}`,
    );
  }

  private newGame(): Game {
    const { setUp, log } = this;
    if (setUp === '') return this.start({});
    try {
      const outcome = this.loaded.setUps.get(setUp)?.();
      if (!outcome) throw refused('it is gone, or does not compile');
      log('note', `Starting from ${setUp}`);
      for (const line of outcome.log) log('trace', line);
      for (const failure of outcome.failures) log('error', `${setUp} failed: ${failure}`);
      return this.start(outcome);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      log('error', `${setUp} cannot be run, so this is a plain new game: ${error.message}`);
      return this.start({});
    }
  }

  private start({ save, files }: Origin): Game {
    const game = this.loaded.start(this.log, { save, files });
    this.origin = { files };
    this.setLanguage(this.language, game);
    return game;
  }

  private leaveMenu(): void {
    this.game.mcm.close();
    this.game.settle();
  }
}
