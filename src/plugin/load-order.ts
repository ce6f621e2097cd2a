import type { FormRef } from './model';
import type { Plugin, PluginRecord } from './plugin';

/** Some plugins, as the game would load them together. */
export class LoadOrder {
  /** Master files first, and each after the plugins that it depends on. */
  readonly plugins: readonly Plugin[];
  /** The masters that are named and not at hand, such as the game's own. */
  readonly absentMasters: readonly string[];
  private readonly byName: ReadonlyMap<string, Plugin>;

  constructor(plugins: readonly Plugin[]) {
    this.byName = new Map(plugins.map((plugin) => [plugin.name.toLowerCase(), plugin]));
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
    for (const { name } of plugins.toSorted((a, b) => Number(b.isMaster) - Number(a.isMaster))) visit(name);
    this.plugins = ordered;
    this.absentMasters = absent;
  }

  named(name: string): Plugin | undefined {
    return this.byName.get(name.toLowerCase());
  }

  /** The record that the game would use for a form: the last one loaded. */
  find(form: FormRef): PluginRecord | undefined {
    return this.plugins.findLast((plugin) => plugin.find(form))?.find(form);
  }
}
