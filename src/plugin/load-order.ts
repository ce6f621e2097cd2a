/**
 * Some plugins, as the game would load them together: the last record of a form wins, whole. They are of two sorts.
 * `plugins` are the mod's own, which are small enough to go through. `masters` are the game's and other mods', which
 * are only ever searched.
 */
import { FIRST_ID, formKey, type PluginSize } from './form-ids';
import { LOAD_RULES } from './load-rules';
import type { FormRef } from './model';
import type { Plugin, PluginRecord } from './plugin';

/** The plugins at hand, by name: the mod's own, its imports' and the game's. */
export interface MasterSource {
  /** Those that the installed game loads before any mod, in order. There are none with no game. */
  readonly official: readonly Plugin[];
  find(name: string): Plugin | undefined;
  /** Known for a plugin at hand, and for some others by their names. */
  sizeOf(name: string): PluginSize | undefined;
}

export class LoadOrder {
  /** Every plugin at hand, in order. */
  readonly all: readonly Plugin[];
  /** The mod's own, in order. */
  readonly plugins: readonly Plugin[];
  /** The others, in order. */
  readonly masters: readonly Plugin[];
  /** The masters that are named and not at hand, such as the game's own when it is not installed. */
  readonly absentMasters: readonly string[];
  private readonly byName: ReadonlyMap<string, Plugin>;
  private readonly bySignature = new Map<string, readonly PluginRecord[]>();
  private readonly byParent = new Map<string, readonly PluginRecord[]>();

  /** `masters` begin with those that the game itself loads first, in its order. */
  constructor(plugins: readonly Plugin[], masters: readonly Plugin[] = []) {
    this.byName = new Map([...masters, ...plugins].map((plugin) => [plugin.name.toLowerCase(), plugin]));
    const ordered: Plugin[] = [];
    const seen = new Set<string>();
    const absent: string[] = [];
    const visit = (name: string): void => {
      if (seen.has(name.toLowerCase())) return;
      seen.add(name.toLowerCase());
      const plugin = this.named(name);
      for (const master of plugin?.masters ?? []) visit(master);
      if (plugin) ordered.push(plugin);
      else absent.push(name);
    };
    for (const { name } of [...masters, ...plugins].sort((a, b) => rankOf(a) - rankOf(b))) visit(name);
    this.all = ordered;
    this.plugins = ordered.filter((plugin) => plugins.includes(plugin));
    this.masters = ordered.filter((plugin) => !plugins.includes(plugin));
    this.absentMasters = absent;
  }

  named(name: string): Plugin | undefined {
    return this.byName.get(name.toLowerCase());
  }

  /** Whether a plugin is the mod's own. */
  isOwn(plugin: Plugin): boolean {
    return this.plugins.includes(plugin);
  }

  /** The record that the game would use for a form: the last one loaded. It may be a deleted one. */
  find(form: FormRef): PluginRecord | undefined {
    const original = this.named(form.plugin)?.find(form);
    return this.lastRecordOf(form, original);
  }

  /** The form's plugin is at hand and has no such form. The engine makes some forms itself, such as the player. */
  lacks(form: FormRef): boolean {
    const plugin = this.named(form.plugin);
    const isEngines = form.id < FIRST_ID && plugin?.masters.length === 0;
    return plugin !== undefined && !isEngines && !this.find(form);
  }

  /** The winning record of the form that some plugin gives this editor id, in any letter case. */
  findEditorId(name: string): PluginRecord | undefined {
    for (const plugin of this.all.toReversed()) {
      const record = plugin.findEditorId(name);
      if (record) return this.lastRecordOf(record.form, record);
    }
    return undefined;
  }

  /** The winning records of a kind that are not deleted, in load order. With a game, references are near a million. */
  recordsOf(signature: string): readonly PluginRecord[] {
    let records = this.bySignature.get(signature);
    if (!records) {
      records = this.all.flatMap((plugin) => plugin.recordsOf(signature)).filter((record) => this.isInForce(record));
      this.bySignature.set(signature, records);
    }
    return records;
  }

  /**
   * The winning records that stand under a worldspace, a cell, a topic or a quest and are not deleted. An override
   * keeps the place of what it overrides, and one that moves a reference to another cell takes it from this one.
   */
  childrenOf(form: FormRef): readonly PluginRecord[] {
    const key = formKey(form);
    let children = this.byParent.get(key);
    if (!children) {
      const signature = this.find(form)?.signature;
      const listed = this.all.flatMap((plugin) => plugin.childrenOf(form, signature));
      const latest = new Map(listed.map((record) => [formKey(record.form), record]));
      children = [...latest.values()].filter((record) => this.isInForce(record));
      this.byParent.set(key, children);
    }
    return children;
  }

  /** It is not deleted, and no later record overrides it. */
  isInForce(record: PluginRecord): boolean {
    return !record.isDeleted && this.lastRecordOf(record.form, record) === record;
  }

  /** A record of the form that is `known` tells its kind, so that only those groups of later plugins are read. */
  private lastRecordOf(form: FormRef, known: PluginRecord | undefined): PluginRecord | undefined {
    for (let index = this.all.length - 1; index >= 0; index--) {
      const record = this.all[index]?.find(form, known?.signature);
      if (record) return record;
    }
    return known;
  }
}

/** Master files load before other plugins, but for Starfield's blueprint masters, which load last. */
function rankOf({ isMaster, header, game }: Plugin): number {
  if (!isMaster) return 1;
  return header.flags & LOAD_RULES[game].blueprintFlag ? 2 : 0;
}
