import { dirname } from 'node:path';
import { archivesIn } from '../data/data-folder';
import { checkDialogue } from '../plugin/check-dialogue';
import { checkForms } from '../plugin/check-forms';
import { ScriptChecker } from '../plugin/check-scripts';
import { recordName } from '../plugin/findings';
import { FormClasses } from '../plugin/form-classes';
import { PLUGIN_FORMATS } from '../plugin/formats';
import { LoadOrder } from '../plugin/load-order';
import type { Plugin } from '../plugin/plugin';
import { questsNeedingSeq, questsNotListed, seqPathOf } from '../plugin/seq';
import type { MadePlugin } from '../plugin/text/make-plugin';
import { originOf } from '../plugin/text/seal';
import type { Mod } from '../project/mod';
import type { ModPlugins } from '../project/plugins/mod-plugins';
import { lockOfText, partsOfText, readPluginBytes } from '../project/plugins/plugin-files';
import { sameName } from '../text/caseless';
import { byPosition, type Diagnostic, fileDiagnostic, InputError, unlessFaulty, withHint } from '../text/diagnostic';

/** Every finding about one of the mod's plugins. */
export function checkPlugin(path: string, plugins: ModPlugins, mod: Mod): Diagnostic[] {
  const entry = plugins.byFile.get(path);
  if (!entry) {
    const own = [path, ...partsOfText(path, mod.files), lockOfText(path, mod.files)];
    return plugins.faults.filter(({ file }) => own.includes(file));
  }
  const { plugin } = entry;
  const { game } = mod.plan;
  const made = 'source' in entry ? entry : undefined;
  // A twin that the load order leaves out still refers to its own forms.
  const loadOrder = plugins.loadOrder.named(plugin.name)
    ? plugins.loadOrder
    : new LoadOrder([...plugins.loadOrder.plugins, plugin], plugins.loadOrder.masters);
  const classes = new FormClasses(loadOrder, plugins.catalog, PLUGIN_FORMATS[game.id], game.install.master);
  const isUnpacked = made?.isUnpacked ?? false;
  const isHandWritten = made !== undefined && !isUnpacked;
  const hasForm = (name: string): boolean =>
    (made?.hasName(name) ?? sameName(name, 'PlayerRef')) || loadOrder.plugins.some((one) => one.findEditorId(name));
  const checker = new ScriptChecker(classes, plugins.catalog, { isHandWritten, isUnpacked, hasForm });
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
    const ofForms = plugin.records.flatMap((record) => {
      checker.check(record);
      return checkForms(record, loadOrder, classes, isHandWritten && record.form.plugin === plugin.name);
    });
    const findings = [...checker.finish(), ...ofForms, ...checkDialogue(plugin, loadOrder)].map(
      ({ severity, code, message, site, advice }) =>
        made?.findingAt(site, severity, code, message, advice) ??
        withHint(fileDiagnostic(severity, code, message, path), advice?.hint),
    );
    return [
      ...(made ? checkDestination(made, mod) : [...checkCount(plugin), ...checkSeq(plugin, mod)]),
      ...findings.concat(made?.warnings ?? []).sort((a, b) => a.file.localeCompare(b.file) || byPosition(a, b)),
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
function checkCount(plugin: Plugin): Diagnostic[] {
  const { declaredCount, path } = plugin;
  const count = plugin.countEntries();
  if (count >= declaredCount) return [];
  const message = `this plugin may be truncated: its header counts ${declaredCount} groups and records, and it has ${count}`;
  return [fileDiagnostic('warning', 'plugin-count', message, path)];
}
/** A build writes the SEQ file of a plugin that it makes, so only another's can be stale. */
function checkSeq(plugin: Plugin, mod: Mod): Diagnostic[] {
  const folder = dirname(plugin.path);
  const places = [folder, ...mod.data.shippedFolders].flatMap((root) => [root, ...archivesIn(mod.files, root)]);
  const [path] =
    questsNeedingSeq(plugin).length > 0
      ? places.flatMap((root) => unlessFaulty(() => mod.files.findFile(root, seqPathOf(plugin))) ?? [])
      : [];
  const quests = questsNotListed(plugin, path ? mod.files.bytes(path) : new Uint8Array()).map(recordName);
  if (quests.length === 0) return [];
  const message = `the dialogue of ${quests.join(', ')} will not start with a new game, since ${seqPathOf(plugin)} ${path ? 'is stale' : 'is missing'}`;
  return [
    withHint(
      fileDiagnostic('warning', 'plugin-seq', message, path ?? plugin.path),
      'make it with xEdit, or unpack the plugin and build it',
    ),
  ];
}
