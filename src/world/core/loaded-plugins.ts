/**
 * The plugins as a running game numbers them. A world knows every form of the masters at hand, but only the mod's own
 * plugins start anything in it: a game has thousands of quests and scripts, which would make each test slow and could
 * fail it through no fault of the mod.
 */
import type { GameProfile } from '../../games/profile';
import { idWithin, type Master, type PluginSize, Slots } from '../../plugin/form-ids';
import { PLUGIN_FORMATS } from '../../plugin/formats';
import type { LoadOrder } from '../../plugin/load-order';
import { LOAD_RULES, sizeByName } from '../../plugin/load-rules';
import type { FormRef } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import { sameName } from '../../text/caseless';
import { entryOf } from '../../text/maps';

const PERSISTENT = 0x400;

export class LoadedPlugins {
  readonly loadOrder: LoadOrder;
  /** File names by load-order index. The game's own master comes first, at hand or not. */
  readonly full: readonly string[];
  readonly light: readonly string[];
  /** What subjects have worked out from the records alone. */
  readonly parts: Map<string, unknown> = new Map();
  private readonly game: GameProfile;
  private readonly slots: Slots;
  private readonly ownRecords = new Map<string, readonly PluginRecord[]>();
  private readonly editorIds = new Map<string, FormRef | undefined>();

  constructor(game: GameProfile, loadOrder: LoadOrder) {
    const { all, absentMasters } = loadOrder;
    const firstOwn = all.findIndex((plugin) => loadOrder.isOwn(plugin));
    const names = all.map(({ name }) => name).toSpliced(Math.max(firstOwn, 0), 0, ...absentMasters);
    this.loadOrder = loadOrder;
    this.game = game;
    const { master } = game.install;
    const listed = [master, ...names.filter((name) => !sameName(name, master))];
    this.slots = new Slots(
      listed.map((name): Master => ({ name, size: this.sizeOf(name) })),
      LOAD_RULES[game.id].mediumFlag ? ['medium', 'light'] : ['light'],
    );
    this.full = this.slots.names.full;
    this.light = this.slots.names.light;
  }

  /** What a plugin's form ids begin with. Undefined if it is not loaded. */
  prefixOf(plugin: string): number | undefined {
    return this.slots.prefixOf(plugin);
  }

  /** The form of an id that has its load order in front. Undefined if no plugin has that place. */
  formOf(id: number): FormRef | undefined {
    const form = this.slots.formOf(id, '');
    return form.plugin && id !== 0 ? form : undefined;
  }

  /** The form of a plugin with as much of an id as that plugin has room for, as scripts and JSON files name one. */
  formIn(plugin: string, id: number): FormRef {
    return { plugin, id: idWithin(id, this.slots.sizeOf(plugin) ?? 'full') };
  }

  /** The winning records of one engine class, such as `Quest`, that are in the mod's own plugins. In load order. */
  recordsOf(className: string): readonly PluginRecord[] {
    return this.ownRecordsOf(className, 0);
  }

  /** Of those references and actors, the ones that exist from the start of a game. */
  get persistentReferences(): PluginRecord[] {
    return ['ObjectReference', 'Actor'].flatMap((className) => this.ownRecordsOf(className, PERSISTENT));
  }

  /** Whether a record is a master's, whose scripts wait until the mod asks for one. */
  isDormant(record: PluginRecord | undefined): boolean {
    return record !== undefined && !this.loadOrder.isOwn(record.plugin);
  }

  /** `key` is in lower case. */
  findEditorId(key: string): FormRef | undefined {
    if (!this.editorIds.has(key)) this.editorIds.set(key, this.loadOrder.findEditorId(key)?.form);
    return this.editorIds.get(key);
  }

  /** As `findEditorId`, among the mod's own plugins. */
  findOwnEditorId(key: string): FormRef | undefined {
    return this.loadOrder.plugins.flatMap((plugin) => plugin.findEditorId(key) ?? []).at(-1)?.form;
  }

  private ownRecordsOf(className: string, flags: number): readonly PluginRecord[] {
    return entryOf(this.ownRecords, `${className} ${flags}`, () => {
      const { loadOrder } = this;
      const { classes } = PLUGIN_FORMATS[this.game.id];
      const signatures = Object.keys(classes).filter((signature) => classes[signature] === className);
      return loadOrder.plugins
        .flatMap((plugin) => signatures.flatMap((signature) => plugin.recordsOf(signature, flags)))
        .filter((record) => loadOrder.isInForce(record));
    });
  }

  /** That of an absent master is what its name tells, or else what a plugin that needs it takes it for. */
  private sizeOf(name: string): PluginSize {
    const { loadOrder } = this;
    const taken = (): Master | undefined =>
      loadOrder.plugins.flatMap(({ numbering }) => numbering.masters).find((master) => sameName(master.name, name));
    return loadOrder.named(name)?.size ?? sizeByName(name, this.game.id) ?? taken()?.size ?? 'full';
  }
}
