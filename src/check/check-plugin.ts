import { dirname } from 'node:path';
import { ScriptChecker } from '../plugin/check-scripts';
import { FormClasses } from '../plugin/form-classes';
import { PLUGIN_FORMATS } from '../plugin/formats';
import { LoadOrder } from '../plugin/load-order';
import type { Plugin } from '../plugin/plugin';
import type { RawEntry } from '../plugin/records';
import type { MadePlugin } from '../plugin/text/make-plugin';
import { originOf } from '../plugin/text/seal';
import type { Mod } from '../project/mod';
import type { ModPlugins } from '../project/plugins/mod-plugins';
import { readPluginBytes } from '../project/plugins/plugin-files';
import { byPosition, type Diagnostic, fileDiagnostic, InputError } from '../text/diagnostic';

/** Every finding about one of the mod's plugins. */
export function checkPlugin(path: string, plugins: ModPlugins, mod: Mod): Diagnostic[] {
  const entry = plugins.byFile.get(path);
  if (!entry) return plugins.faults.filter(({ file }) => file === path);
  const { plugin } = entry;
  const { game } = mod.plan;
  const made = 'source' in entry ? entry : undefined;
  // A twin that the load order leaves out still refers to its own forms.
  const loadOrder = plugins.loadOrder.named(plugin.name)
    ? plugins.loadOrder
    : new LoadOrder([...plugins.loadOrder.plugins, plugin]);
  const classes = new FormClasses(loadOrder, plugins.catalog, PLUGIN_FORMATS[game.id], game.install.master);
  const checker = new ScriptChecker(classes, plugins.catalog, made !== undefined);
  if (plugin.game !== game.id) {
    return [
      fileDiagnostic(
        'warning',
        'plugin-other-game',
        `this plugin is not for ${game.title}, so it is not checked`,
        path,
      ),
    ];
  }
  try {
    for (const record of plugin.records) checker.check(record);
    const findings = checker.finish().map(({ severity, code, message, site }) => {
      if (!made) return fileDiagnostic(severity, code, message, path);
      const { start, end } = made.spanOf(site);
      return made.source.diagnostic(severity, code, message, start, end);
    });
    return [
      ...(made ? checkDestination(made, mod) : checkCount(plugin)),
      ...findings.concat(made?.warnings ?? []).sort(byPosition),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [error.diagnostic];
  }
}

/** Where a build writes the plugin: over the one that is there, in whatever letter case. */
export function destinationOf({ plugin, source }: MadePlugin, mod: Mod): string {
  return mod.files.resolve(dirname(source.path), plugin.name);
}

function checkDestination(made: MadePlugin, mod: Mod): Diagnostic[] {
  const path = destinationOf(made, mod);
  const origin = mod.files.kindOf(path) && originOf(readPluginBytes(path, mod.files));
  if (!origin || origin === 'sedge') return [];
  const cause = origin === 'edited' ? 'has been changed since Sedge wrote it' : 'was not written by Sedge';
  const message = `this plugin ${cause}, so it is never overwritten; move it away, or remove ${made.plugin.name}.jsonc to keep it`;
  return [fileDiagnostic('error', 'foreign-plugin', message, path)];
}

/** A file that is cut between two groups is whole in every other way. */
function checkCount({ entries, declaredCount, path }: Plugin): Diagnostic[] {
  const countIn = (all: readonly RawEntry[]): number =>
    all.reduce((sum, one) => sum + 1 + ('entries' in one ? countIn(one.entries) : 0), 0);
  const count = countIn(entries) - 1;
  if (count >= declaredCount) return [];
  const message = `this plugin may be truncated: its header counts ${declaredCount} groups and records, and it has ${count}`;
  return [fileDiagnostic('warning', 'plugin-count', message, path)];
}
