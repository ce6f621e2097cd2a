import { expect } from 'vitest';
import { PLUGIN_CHECKER } from '../../src/check/plugin-checker';
import { gameNamed } from '../../src/games/games';
import { NO_SCRIPTS } from '../../src/plugin/declarations';
import { makePlugin } from '../../src/plugin/text/make-plugin';
import { openMod } from '../../src/project/mod';
import { SourceFile } from '../../src/text/source-file';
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

/** A plugin from a text that needs no script, or else the text's errors. */
export function make(source: string, game = 'skyrim', name = 'Mod.esp', others = {}) {
  return makePlugin(new SourceFile(`${name}.jsonc`, source), name, gameNamed(game), NO_SCRIPTS, others);
}

export function made(source: string | object, game?: string, name?: string, others?: object) {
  const result = make(
    typeof source === 'string' ? source : JSON.stringify({ format: 2, ...source }),
    game,
    name,
    others,
  );
  return result.plugin ?? expect.fail(result.map(({ message }) => message).join('\n'));
}
