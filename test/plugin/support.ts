import { PLUGIN_CHECKER } from '../../src/check/plugin-checker';
import { openMod } from '../../src/project/mod';
import { type Files, Mod } from '../support/mod';

export async function open(files: Files | Mod, game = 'skyrim', path = '.') {
  const { root } = files instanceof Mod ? files : new Mod(files);
  return openMod(path, { currentFolder: root, environment: { SEDGE_STEAM_DIR: root }, game });
}

/** Each as `line severity code: message`. */
export async function findings(files: Files | Mod, game?: string, path?: string) {
  const mod = await open(files, game, path);
  return PLUGIN_CHECKER.check(mod, PLUGIN_CHECKER.find(mod)).map(
    ({ line, severity, code, message }) => `${line} ${severity} ${code}: ${message}`,
  );
}

/** A plugin's text whose first setting is on line 2. */
export function pluginText(...lines: string[]) {
  return `{ "format": 1,\n${lines.join('\n')}\n}`;
}
