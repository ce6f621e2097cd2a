import { DataOverlay } from '../../data/data-folder';
import type { PlayerFiles } from '../../mcm/files/mcm-files';
import type { Key } from '../../mcm/keys';
import type { Mcm } from '../../mcm/mcm';
import { MENU_OPTIONS, menusOf } from '../../packages/mcm/mcm-feature';
import type { WorldMenus } from '../../packages/mcm/world-menus';
import type { InstalledMod } from '../../project/simulation/install';
import { entryText, type LogEntry } from '../../vm/log';
import { Halt, type Native, type NativeCall } from '../../vm/natives';
import { isActive } from '../../vm/stack';
import { PapyrusArray } from '../../vm/values';
import { Session } from '../../world/core/session';
import { Spy } from '../../world/core/spy';
import { globalValue } from '../../world/forms/global-variables';
import { holdKey, releaseKey } from '../../world/player/input';
import { NOTIFICATIONS } from '../../world/ui/messages';
import type { Game, Log, Origin } from './game';

/** In instructions: about a second of a processor, after which the page must be answered. */
const WORK_FOR_A_MOVE = 200_000_000;
/** In virtual seconds. Scripts that are still busy go on as the page keeps looking. */
const LONGEST_SETTLING = 30;
const KEY_SECONDS = 0.1;
const LEVELS = { trace: 'trace', warning: 'warning', error: 'error', fatal: 'error' } as const;

/** A test must fail where the world cannot answer a script, but a menu is worth seeing without the answer. */
class LenientSpy extends Spy {
  log: Log = () => {};
  private readonly told = new Set<string>();

  override record({ code }: NativeCall): void {
    if (!this.stubs.has(code)) this.stubs.set(code, { timing: 'immediate', run: (call) => this.run(call) });
  }

  private run(call: NativeCall): ReturnType<Native['run']> {
    const { native, fullName } = call.code;
    try {
      return native ? native.run(call) : this.goOn(`${fullName} is not simulated`);
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      // What follows the semicolon is advice for a test.
      return this.goOn(`${fullName}: ${error.message.split(';', 1)[0]}`);
    }
  }

  private goOn(cause: string): undefined {
    if (!this.told.has(cause)) this.log('warning', `${cause}, so in the preview it returns 0 or nothing`);
    this.told.add(cause);
  }
}

class LenientSession extends Session {
  override readonly spy: LenientSpy = new LenientSpy();
}

/** A playthrough that runs the mod's scripts. Files other than the menu's own are written only to memory. */
export class WorldGame implements Game {
  private readonly session: LenientSession;

  /** Throws an InputError if the save cannot be loaded. */
  constructor({ installed, data }: InstalledMod, player: PlayerFiles, log: Log, { save, files }: Origin) {
    const logEntry = (entry: LogEntry): void => log(LEVELS[entry.severity], entryText(entry));
    this.session = new LenientSession(installed, { files: files ?? new DataOverlay(data), log: logEntry });
    this.session.spy.log = log;
    MENU_OPTIONS.set(this.session, { player: files ? undefined : player, sent: (text) => log('event', text) });
    if (save === undefined) this.session.newGame();
    else this.session.load(save);
    this.settle();
    this.menus.giveScriptsQuests();
    this.settle();
    this.menus.listConfigsWithoutScripts();
  }

  get mcm(): Mcm {
    return this.menus.mcm;
  }

  unlisted(): string[] {
    return this.menus.unlisted();
  }

  settle(): void {
    const { menus } = this;
    this.run(LONGEST_SETTLING, () => !menus.isBusy());
  }

  pass(seconds: number): void {
    this.run(seconds);
  }

  press(key: Key): void {
    const { world } = this.session;
    this.mcm.press(key, KEY_SECONDS);
    holdKey(world, key[0]);
    this.pass(KEY_SECONDS);
    releaseKey(world, key[0]);
  }

  save(): string {
    return this.session.save();
  }

  values(): Map<string, string> {
    const values = new Map<string, string>();
    for (const form of this.session.world.forms.live()) {
      if (form.className === 'GlobalVariable')
        values.set(`global ${form.editorId || form.describe().trim()}`, String(globalValue(form)));
      for (const { script, variables } of form.instances) {
        for (const { name, index } of script.variables) {
          const value = variables[index];
          const plain = (value instanceof PapyrusArray ? value.items : [value]).filter(
            (item) => typeof item !== 'object',
          );
          values.set(`${script.name}.${name.replace(/^::(.*)_var$/, '$1')}`, plain.join());
        }
      }
    }
    return values;
  }

  private get menus(): WorldMenus {
    return menusOf(this.session.world);
  }

  private run(seconds: number, until?: () => boolean): void {
    const { machine } = this.session.world;
    const end = machine.run({ seconds, until, work: machine.work + WORK_FOR_A_MOVE });
    for (const text of NOTIFICATIONS.of(this.session).splice(0)) this.session.spy.log('trace', `On screen: ${text}`);
    if (end !== 'overworked') return;
    const running = [...machine.stacks].filter(isActive);
    machine.abandon(running, 'endless loop: the preview has stopped these scripts');
  }
}
