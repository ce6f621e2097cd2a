import type { GameProfile } from '../../games/profile';
import { LIGHT_INDEX } from '../../plugin/form-ids';
import type { LoadOrder } from '../../plugin/load-order';
import type { FormRef } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import { sameName } from '../../text/caseless';

/** The plugins as the game numbers them, and what every world that is made from them needs to know. */
export class LoadedPlugins {
  readonly loadOrder: LoadOrder;
  /** File names by load-order index. The game's own master comes first, at hand or not. */
  readonly full: readonly string[];
  readonly light: readonly string[];
  private readonly prefixes: ReadonlyMap<string, number>;
  private readonly byClass = new Map<string, PluginRecord[]>();
  private editorIds: Map<string, FormRef> | undefined = undefined;

  constructor(game: GameProfile, loadOrder: LoadOrder) {
    this.loadOrder = loadOrder;
    const { master } = game.install;
    const others = [...loadOrder.absentMasters, ...loadOrder.plugins.map(({ name }) => name)];
    const names = [master, ...others.filter((name) => !sameName(name, master))];
    const isLight = (name: string): boolean => loadOrder.named(name)?.isLight ?? /\.esl$/i.test(name);
    this.full = names.filter((name) => !isLight(name));
    this.light = names.filter(isLight);
    this.prefixes = new Map([
      ...this.full.map((name, index) => [name.toLowerCase(), index << 24] as const),
      ...this.light.map((name, index) => [name.toLowerCase(), (LIGHT_INDEX << 24) | (index << 12)] as const),
    ]);
  }

  /** What a plugin's form ids begin with. Undefined if it is not loaded. */
  prefixOf(plugin: string): number | undefined {
    return this.prefixes.get(plugin.toLowerCase());
  }

  /** The winning records of one engine class, such as `Quest`, in load order. */
  recordsOf(className: string): readonly PluginRecord[] {
    let records = this.byClass.get(className);
    if (!records) {
      const { loadOrder } = this;
      records = loadOrder.plugins
        .flatMap((plugin) => plugin.records.filter((record) => record.scriptClass === className))
        .filter((record) => !record.isDeleted && loadOrder.find(record.form) === record);
      this.byClass.set(className, records);
    }
    return records;
  }

  /** `key` is in lower case. */
  findEditorId(key: string): FormRef | undefined {
    this.editorIds ??= new Map(
      this.loadOrder.plugins.flatMap(({ records }) =>
        records.flatMap(({ data: { editorId }, form }) => (editorId ? [[editorId.toLowerCase(), form] as const] : [])),
      ),
    );
    return this.editorIds.get(key);
  }
}
