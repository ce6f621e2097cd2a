/** What lies among a mod's files and is no part of a release. */
import { basename, dirname } from 'node:path';
import type { FileTree } from '../../data/file-tree';
import { Plugin } from '../../plugin/plugin';
import { originOf } from '../../plugin/text/seal';
import { isBackup } from '../../project/layout';
import { readPluginBytes } from '../../project/plugins/plugin-files';
import { sameName } from '../../text/caseless';
import { unlessFaulty } from '../../text/diagnostic';
import type { Shipped } from './packer';

export const BINARY_PLUGIN: RegExp = /\.es[pml]$/i;
/** The text that a plugin is made from, in one file or a folder, and its record of ids. */
export const PLUGIN_SOURCE: RegExp = /\.es[pml]\.(?:jsonc|lock|d)(?:\/|$)/i;
/** Starfield's Creation Kit makes these beside those for the PC. */
export const CONSOLE_ARCHIVE: RegExp = /_(?:xbox|ps)\.ba2$/i;
/** What editors, xEdit, the Creation Kit, Windows and Vortex leave behind, and folders of backups. */
export const LEFTOVER: RegExp =
  /(?:\.(?:bak\d*|backup|orig|old|tmp|swp|vortex_backup|mohidden)|~| - copy(?: \(\d+\))?\.\w+|\.es[pml]\.(?:backup|save)\.[^/]*|(?:^|\/)(?:thumbs\.db|desktop\.ini|__folder_managed_by_vortex))$|(?:^|\/)_*(?:\w+ )?(?:back-?ups?|bkp)(?=\/)/i;

export interface StaleTwin {
  readonly stale: Shipped;
  readonly current: Shipped;
  /** It is a build's own leftover or is named as a backup, and not merely of the same name. */
  readonly isCertain: boolean;
}

export function stemOf(plugin: string): string {
  return basename(plugin).slice(0, -'.esp'.length);
}

/** The plugins that are an earlier form of another in the same folder. A player who enabled both would get all of it twice. */
export function staleTwins(shipped: readonly Shipped[], files: FileTree): StaleTwin[] {
  const plugins = shipped
    .filter(({ name }) => BINARY_PLUGIN.test(name))
    .flatMap((file) => {
      const hasText = ['jsonc', 'd'].some((ending) =>
        files.kindOf(files.resolve(dirname(file.path), `${file.path}.${ending}`)),
      );
      const bytes = unlessFaulty(() => readPluginBytes(file.path, files));
      const plugin = bytes && unlessFaulty(() => new Plugin(bytes, basename(file.name)));
      return bytes && plugin ? { file, plugin, hasText, isOrphan: !hasText && originOf(bytes) === 'sedge' } : [];
    });
  const masters = new Set(plugins.flatMap(({ plugin }) => plugin.masters.map((name) => name.toLowerCase())));
  const ownIds = (plugin: Plugin): (string | undefined)[] =>
    unlessFaulty(() =>
      plugin.records.filter(({ form }) => form.plugin === plugin.name).map(({ editorId }) => editorId),
    ) ?? [];

  return plugins.flatMap(({ file, plugin, hasText, isOrphan }): StaleTwin | [] => {
    if (hasText || masters.has(plugin.name.toLowerCase())) return [];
    const stem = stemOf(file.name);
    const ids = new Set(isOrphan ? ownIds(plugin) : []);
    for (const other of plugins) {
      const isBeside = other.file !== file && sameName(dirname(other.file.name), dirname(file.name));
      if (!isBeside || plugin.masters.some((master) => sameName(master, other.plugin.name))) continue;
      const otherStem = stemOf(other.file.name);
      const isNamesake = sameName(stem, otherStem);
      const isRenamed =
        isOrphan && other.hasText && (isNamesake || ownIds(other.plugin).some((id) => id && ids.has(id)));
      const ending = stem.toLowerCase().startsWith(otherStem.toLowerCase()) ? stem.slice(otherStem.length) : '';
      const isCopy = /^[^a-z]*[a-z]+[^a-z]*$/i.test(ending) && isBackup(ending, '');
      // Authors keep an .esp of their .esm or .esl, since the Creation Kit edits no other.
      if (isRenamed || isCopy || (isNamesake && (other.hasText || /\.esp$/i.test(file.name))))
        return { stale: file, current: other.file, isCertain: isRenamed || isCopy };
    }
    return [];
  });
}
