import { pathKey } from '../../host/paths';
import { findMcmPaths } from '../../mcm/files/find-files';
import { tellRules } from '../../mcm/files/read-files';
import type { Mod } from '../../project/mod';
import { PLUGIN_TEXT } from '../../project/plugins/plugin-files';
import type { JsonLanguage } from './language';
import { McmLanguage } from './mcm-language';
import { pluginTextFiles } from './plugin-forms';
import { PluginLanguage } from './plugin-language';
import type { ScriptChoices } from './script-choices';

export interface JsonFile {
  readonly path: string;
  readonly language: JsonLanguage;
}

/** The mod's plugins that are text, and its menus' configs and keybinds. With `mod.onlyFile`, that is among them if it is such a file. */
export function jsonFilesOf(mod: Mod, scripts: ScriptChoices): JsonFile[] {
  const texts = pluginTextFiles(mod);
  const { onlyFile = '' } = mod;
  if (PLUGIN_TEXT.test(onlyFile) && !texts.some((path) => pathKey(path) === pathKey(onlyFile))) texts.push(onlyFile);
  const plugin = new PluginLanguage(texts, mod, scripts);
  const menus = findMcmPaths(mod).flatMap((paths) => {
    const rules = paths.folders.length > 0 && tellRules(mod.plan, paths);
    if (!rules) return [];
    return paths.folders.flatMap((folder) =>
      [folder.config, folder.keybinds].flatMap((path) =>
        path ? { path, language: new McmLanguage({ path, folder, paths, rules }, mod, scripts) } : [],
      ),
    );
  });
  return [...texts.map((path) => ({ path, language: plugin })), ...menus];
}
